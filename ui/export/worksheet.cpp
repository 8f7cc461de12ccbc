#include "ui/export/worksheet.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/store/lessons.h"
#include "engine/report/task_check.h"
#include "ui/export/pdf_text.h"
#include "ui/export/picture.h"
#include "ui/export/svg_writer.h"
#include "ui/figures/page_plot.h"
#include "ui/figures/scene_export.h"
#include "ui/plots/axes.h"
#include "ui/style/japanese_font.h"
#include "ui/style/theme.h"
#include "ui/style/wording.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QPainter>
#include <QPdfWriter>

namespace epi {
namespace {

/// A4 at this resolution, at which text of 15 pixels is 9 points.
constexpr int sheetDots = 120;
constexpr QSize sheetSize(992, 1403);
constexpr int sheetMargin = 72;
constexpr int sheetWidth = sheetSize.width() - 2 * sheetMargin;
constexpr QSize sheetPlot(580, 285);

/// Among Latin letters, shaping picks digits that the font gives no character, so a PDF reader could not copy them.
QFont sheetFont(int size, bool bold) {
    QFont font = textFont(size, bold);
    font.setStyleStrategy(static_cast<QFont::StyleStrategy>(font.styleStrategy() | QFont::PreferNoShaping));
    return font;
}

/// One step on the sheet. Its words run across the page, and under them the plot stands beside the answer or the lines
/// to write it on.
struct Exercise {
    QString prompt;
    QString answer;
    PictureContent::Plot plot;
};

class Worksheet {
    Q_DECLARE_TR_FUNCTIONS(Worksheet)

public:
    Worksheet(const Lesson& lesson, bool withAnswers, const Progress& progress)
        : lesson_(lesson), withAnswers_(withAnswers) {
        const auto isExercise = [](const LessonStep& step) {
            return !step.question.empty() || !step.task.goals.empty();
        };
        const bool hasExercises = std::ranges::any_of(lesson.steps, isExercise);
        for (int step = 0; step < std::ssize(lesson.steps); ++step) {
            orThrow(progress.reach(step / static_cast<double>(lesson.steps.size())));
            if (isExercise(lesson.steps[step]) || withAnswers || !hasExercises)
                exercises_.push_back(exerciseOf(step, progress));
        }
    }

    void paint(QPaintDevice& device, const std::function<void()>& turnPage) const {
        Canvas canvas(device, false);
        QPainter& painter = canvas.painter();
        int top = paintHeading(painter);
        for (const Exercise& exercise : exercises_) {
            const int besideWidth = sheetWidth - sheetPlot.width() - 16;
            // An answer that is too long to stand beside its plot goes above it.
            const bool beside = heightOf(exercise.answer, 15, besideWidth) <= sheetPlot.height();
            const QString words = beside ? exercise.prompt : exercise.prompt + "\n" + exercise.answer;
            const int room = sheetSize.height() - 2 * sheetMargin - sheetPlot.height();
            int size = 17;
            while (size > 6 && heightOf(words, size, sheetWidth) > room)
                --size;
            if (top + heightOf(words, size, sheetWidth) > room + sheetMargin) {
                turnPage();
                top = sheetMargin;
            }
            top = write(painter, words, {sheetMargin, top}, size, sheetWidth) + 4;
            painter.save();
            painter.translate(sheetMargin, top);
            paintPlot(canvas, exercise.plot, sheetPlot, 4, std::nullopt);
            painter.restore();
            const int left = sheetMargin + sheetWidth - besideWidth;
            if (withAnswers_ && beside)
                write(painter, exercise.answer, {left, top + 18}, 15, besideWidth);
            painter.setPen(theme().border);
            for (int y = top + 56; !withAnswers_ && y < top + sheetPlot.height() - 10; y += 40)
                painter.drawLine(left, y, sheetMargin + sheetWidth, y);
            top += sheetPlot.height() + 18;
        }
    }

private:
    static int heightOf(const QString& text, int size, int width, bool bold = false) {
        return QFontMetrics(sheetFont(size, bold)).boundingRect(0, 0, width, 0, Qt::TextWordWrap, text).height();
    }

    /// Returns the bottom of the text.
    static int write(QPainter& painter, const QString& text, QPoint at, int size, int width, bool bold = false) {
        painter.setPen(theme().ink);
        painter.setFont(sheetFont(size, bold));
        QRect used;
        painter.drawText(QRect(at, QSize(width, sheetSize.height())), Qt::TextWordWrap | Qt::TextDontClip, text, &used);
        return used.bottom();
    }

    int paintHeading(QPainter& painter) const {
        const QString title = qs(wordsOf(lesson_.title));
        const QString heading = withAnswers_ ? tr("%1: answers").arg(title) : title;
        int top = write(painter, heading.left(200), {sheetMargin, sheetMargin - 12}, 28, sheetWidth, true) + 4;
        if (!lesson_.aim.empty())
            top = write(painter, qs(wordsOf(lesson_.aim)), {sheetMargin, top}, 15, sheetWidth);
        if (withAnswers_)
            return top + 18;
        write(painter, tr("Class"), {sheetMargin, top + 20}, 15, sheetWidth);
        top = write(painter, tr("Name"), {sheetMargin + sheetWidth / 3, top + 20}, 15, sheetWidth) + 4;
        painter.setPen(theme().muted);
        painter.drawLine(sheetMargin, top, sheetMargin + sheetWidth, top);
        return top + 18;
    }

    [[nodiscard]] PictureContent::Plot plotOf(const Snapshot& shown, const ResultPtr& result,
                                              const Progress& progress) const {
        const ViewState& view = shown.viewState;
        if (const auto plot = view.page == PageId::Sweep  ? sweepPlotOf(shown.scenario, {progress.stop})
                              : view.page == PageId::Data ? dataPlotOf(shown.scenario, view.dataStep, {progress.stop})
                                                          : std::nullopt)
            return withAnswers_ ? *plot : emptied(*plot);
        return exportSourceOf(shown, result).makePicture({.forPrint = true}).plots[0];
    }

    [[nodiscard]] Exercise exerciseOf(int index, const Progress& progress) const {
        const LessonStep& step = lesson_.steps[index];
        Snapshot shown = withAnswers_ ? step.shown : lesson_.shownAt({index, true});
        shown.viewState.cursor.reset();
        shown.scenario.view.hideFuture = !withAnswers_;
        shown.scenario.view.sketch.clear();
        shown.scenario.view.crowd.on &= withAnswers_ && shown.scenario.view.plots != ShownPlots::Phase;
        shown.scenario.view.chance.on &= withAnswers_;
        const ResultPtr result = orThrow(run(shown.scenario, Accuracy::Full, {progress.stop}));
        Exercise exercise{{}, {}, plotOf(shown, result, progress)};

        const bool asks = !step.question.empty();
        const bool hasTask = !step.task.goals.empty() && checkTask(step.task, step.shown.scenario);
        QStringList parts{qs(changeOfModelAt(lesson_, index)), qs(wordsOf(step.question))};
        // The words of a question are its answer, and those of a task say what to do.
        if (asks || (withAnswers_ && !hasTask))
            exercise.answer = qs(wordsOf(step.words));
        else
            parts << qs(wordsOf(step.words));
        // As in the window, a goal is not shown before the question that it might answer.
        if (hasTask && (withAnswers_ || !asks)) {
            QStringList goals;
            for (const TaskState::Line& line : judgeTask(step.task, step.shown.scenario, *result).lines)
                goals << qs(line.goal);
            parts << tr("Task: %1.").arg(goals.join("; "));
        }
        parts.removeAll(QString());
        exercise.prompt = tr("Step %1.").arg(index + 1) + "  " + parts.join(' ');
        return exercise;
    }

    const Lesson& lesson_;
    bool withAnswers_;
    std::vector<Exercise> exercises_;
};

} // namespace

void exportWorksheet(const QString& path, const Lesson& lesson, bool withAnswers, const Progress& progress) {
    checkDrawable(currentLanguage());
    const ScopedTheme light(false);
    const Worksheet sheet(lesson, withAnswers, progress);
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&bytes);
    pdf.setCreator("epiphase");
    pdf.setTitle(qs(wordsOf(lesson.title)));
    pdf.setResolution(sheetDots);
    pdf.setPageSize(QPageSize(QPageSize::A4));
    pdf.setPageMargins({});
    sheet.paint(pdf, [&] { pdf.newPage(); });
    // The same sheet as SVG holds every drawn character as text.
    SvgWriter svg(sheetSize, sheetDots);
    sheet.paint(svg, [] {});
    writeFile(path.toStdString(), withSearchableText(bytes.data(), QString::fromUtf8(svg.bytes())).toStdString());
}

} // namespace epi
