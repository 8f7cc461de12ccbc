#include "ui/export/export_dialog.h"

#include "core/base/error.h"
#include "engine/base/limits.h"
#include "engine/base/number_text.h"
#include "engine/figures/sliders.h"
#include "engine/scenario/varied.h"
#include "engine/script/script.h"
#include "engine/sweep/sweep_choice.h"
#include "ui/dialogs/file_chooser.h"
#include "ui/dialogs/progress_dialog.h"
#include "ui/export/export_files.h"
#include "ui/export/picture.h"
#include "ui/style/japanese_font.h"
#include "ui/style/theme.h"
#include "ui/style/wording.h"

#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QGuiApplication>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QPushButton>

namespace epi {
namespace {

using ExportKind = ExportChoice::Kind;

constexpr QSize previewSize(540, 304);

enum Preset : std::uint8_t { Slide, Print, Custom };

QSize presetSize(int preset, ShownPlots plots, ExportKind kind) {
    const bool both = plots == ShownPlots::Both;
    if (kind == ExportKind::Gif && preset == Slide)
        return {both ? usualGifSize.width() : 960, usualGifSize.height()};
    return preset == Slide ? QSize(both ? 1920 : 1440, 1080) : both ? QSize(2100, 1050) : QSize(1200, 1050);
}

QString hintFor(ExportKind kind) {
    switch (kind) {
    case ExportKind::Png:
        return ExportDialog::tr("The picture carries its scenario: drop it on the window, and the live model is back.");
    case ExportKind::Csv:
        return ExportDialog::tr("The numbers behind this view, in a form that Excel opens in any language.");
    case ExportKind::Python:
    case ExportKind::R:
        return ExportDialog::tr("A script with the current values and interventions, which draws the two plots.");
    case ExportKind::Frames:
        return ExportDialog::tr("Numbered pictures from the start to the end of the run, for making a video.");
    case ExportKind::Gif: return ExportDialog::tr("An animation that plays by itself in slides and on web pages.");
    default: return ExportDialog::tr("Lines and text stay sharp at any size.");
    }
}

} // namespace

ExportDialog::ExportDialog(ExportSource exportSource, const ExportChoice& first, QString stem, QWidget* parent)
    : QDialog(parent), source_(std::move(exportSource)), stem_(std::move(stem)), form_(new QFormLayout),
      kind_(new QComboBox), language_(new QComboBox), plots_(new QComboBox), preset_(new QComboBox),
      moving_(new QComboBox), width_(new QLineEdit), height_(new QLineEdit), frames_(new QLineEdit),
      forPrint_(new QCheckBox(tr("Larger text and line &patterns"))),
      caption_(new QCheckBox(tr("&Equations and values below"))), dark_(new QCheckBox(tr("Dark &background"))),
      withData_(new QCheckBox(tr("Include the &imported table"))), preview_(new QLabel), script_(new QPlainTextEdit),
      hint_(makeLabel("muted")), mistake_(makeLabel("error")) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Export"));
    fill(first);
    arrange();
    for (QComboBox* box : {plots_, preset_})
        connect(box, &QComboBox::currentIndexChanged, this, &ExportDialog::applyPreset);
    connect(kind_, &QComboBox::currentIndexChanged, this, [this] {
        // A GIF has a smaller usual size, but the other choices stay.
        const bool forPrint = forPrint_->isChecked();
        applyPreset();
        forPrint_->setChecked(forPrint);
    });
    for (QComboBox* box : {language_, moving_})
        connect(box, &QComboBox::currentIndexChanged, this, &ExportDialog::showChoice);
    for (QLineEdit* side : {width_, height_})
        connect(side, &QLineEdit::textEdited, this, [this] {
            preset_->setCurrentIndex(Custom);
            showChoice();
        });
    connect(frames_, &QLineEdit::textEdited, this, &ExportDialog::chosen);
    for (QCheckBox* box : {forPrint_, caption_, dark_})
        connect(box, &QCheckBox::toggled, this, &ExportDialog::showChoice);
    showChoice();
}

void ExportDialog::fill(const ExportChoice& first) {
    const PictureOptions& options = first.picture;
    kind_->addItems({"PNG", "PDF", "SVG", tr("CSV: the numbers")});
    if (source_.plays)
        kind_->addItems({tr("Python script (SciPy)"), tr("R script (deSolve)"), tr("PNG frames of the playback"),
                         tr("GIF animation")});
    moving_->addItem(tr("The playback"));
    const Scenario& scenario = source_.snapshot.scenario;
    for (const std::string& name : source_.plays ? sweepableNames(scenario) : std::vector<std::string>()) {
        travels_.push_back({name, sweptRangeOf(scenario, name)});
        moving_->addItem(qs(lookOf(scenario, name).full()), qs(name));
    }
    moving_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    kind_->setCurrentIndex(static_cast<int>(first.kind) < kind_->count() ? static_cast<int>(first.kind) : 0);
    language_->addItems({nameOf(Language::English), nameOf(Language::Japanese)});
    language_->setCurrentIndex(static_cast<int>(options.language.value_or(currentLanguage())));
    plots_->addItems({tr("All plots"), tr("The first plot"), tr("The second plot")});
    plots_->setCurrentIndex(static_cast<int>(options.plots));
    preset_->addItems({tr("Slide"), tr("Print (300 dpi)"), tr("Custom size")});
    const Preset usual = options.forPrint ? Print : Slide;
    preset_->setCurrentIndex(options.size == presetSize(usual, options.plots, first.kind) ? usual : Custom);
    width_->setText(QString::number(options.size.width()));
    height_->setText(QString::number(options.size.height()));
    frames_->setText(QString::number(first.frames));
    forPrint_->setChecked(options.forPrint);
    caption_->setChecked(options.caption);
    dark_->setChecked(options.dark);

    withData_->setToolTip(
        tr("Whoever has the picture can then read the whole file, with the rows and columns that are not shown."));
}

void ExportDialog::arrange() {
    const auto addRow = [this](const char* name, const QString& label, QWidget* field) {
        field->setObjectName(name);
        if (label.isEmpty())
            form_->addRow(field);
        else
            form_->addRow(label, field);
    };
    addRow("kind", tr("F&ormat"), kind_);
    addRow("exportLanguage", tr("Lan&guage"), language_);
    addRow("moving", tr("What &moves"), moving_);
    addRow("plots", tr("P&lots"), plots_);
    addRow("preset", tr("&For"), preset_);
    addRow("width", tr("&Width (px)"), width_);
    addRow("height", tr("&Height (px)"), height_);
    addRow("frames", tr("F&rames"), frames_);
    addRow("caption", {}, caption_);
    addRow("forPrint", {}, forPrint_);
    addRow("darkPicture", {}, dark_);
    addRow("withData", {}, withData_);
    mistake_->setObjectName("mistake");
    hint_->setWordWrap(true);
    preview_->setFixedSize(previewSize + QSize(2, 2));
    preview_->setAlignment(Qt::AlignCenter);
    preview_->setFrameShape(QFrame::StyledPanel);
    preview_->setAccessibleName(tr("Preview"));

    script_->setObjectName("script");
    script_->setFixedSize(preview_->size());
    script_->setReadOnly(true);
    script_->setTabChangesFocus(true);
    script_->setLineWrapMode(QPlainTextEdit::NoWrap);
    script_->setFont(codeFont(zoomed(12)));
    script_->setAccessibleName(tr("Preview"));

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    copy_ = buttons->addButton(tr("&Copy"), QDialogButtonBox::ActionRole);
    QPushButton* saveAs = buttons->addButton(tr("&Save…"), QDialogButtonBox::AcceptRole);
    saveAs->setObjectName("save");
    copy_->setObjectName("copy");
    saveAs->setDefault(true);
    auto* layout = new QGridLayout(this);
    layout->setHorizontalSpacing(14);
    form_->setHorizontalSpacing(zoomed(10));
    layout->addLayout(form_, 0, 0, 3, 1);
    layout->addWidget(preview_, 0, 1);
    layout->addWidget(script_, 0, 1);
    hint_->setAlignment(Qt::AlignTop);
    layout->addWidget(hint_, 1, 1);
    layout->setRowMinimumHeight(1, 2 * fontMetrics().lineSpacing());
    layout->addWidget(mistake_, 2, 1);
    layout->addWidget(buttons, 3, 0, 1, 2);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, &ExportDialog::save);
    connect(copy_, &QPushButton::clicked, this, [this] {
        if (const auto choice = chosen()) {
            if (choice->isScript())
                QGuiApplication::clipboard()->setText(script_->toPlainText());
            else
                emit copyRequested(*choice);
            accept();
        }
    });
}

std::optional<ExportChoice> ExportDialog::chosen() {
    const auto language = static_cast<Language>(language_->currentIndex());
    ExportChoice choice{static_cast<ExportKind>(kind_->currentIndex()),
                        {.plots = static_cast<ShownPlots>(plots_->currentIndex()),
                         .caption = caption_->isChecked(),
                         .forPrint = forPrint_->isChecked(),
                         .language = language == currentLanguage() ? std::nullopt : std::optional(language),
                         .dark = dark_->isChecked(),
                         .withData = withData_->isChecked()}};
    const auto numberIn = [](const QLineEdit* field) {
        return qRound(std::clamp(orThrow(parseNumber(field->text().toStdString())), -1e9, 1e9));
    };
    const auto failure = attempt([&] {
        if (choice.isPicture())
            choice.picture.size = {numberIn(width_), numberIn(height_)};
        checkPictureSize(choice.picture.size);
        if (choice.isPicture())
            checkDrawable(language);
        if (choice.kind == ExportKind::Gif && moving_->currentIndex() > 0)
            choice.travel = travels_[moving_->currentIndex() - 1];
        if (choice.kind == ExportKind::Frames || choice.kind == ExportKind::Gif)
            choice.frames = numberIn(frames_);
        if (choice.frames < 2 || choice.frames > limits::frames)
            fail(Fault::BadOption,
                 {tr("Frames").toStdString(), std::to_string(choice.frames), "2 … " + formatNumber(limits::frames)});
    });
    mistake_->setText(failure ? qs(*failure) : QString());
    return failure ? std::nullopt : std::optional(choice);
}

void ExportDialog::applyPreset() {
    if (const int preset = preset_->currentIndex(); preset != Custom) {
        const QSize size = presetSize(preset, static_cast<ShownPlots>(plots_->currentIndex()),
                                      static_cast<ExportKind>(kind_->currentIndex()));
        width_->setText(QString::number(size.width()));
        height_->setText(QString::number(size.height()));
        forPrint_->setChecked(preset == Print);
    }
    showChoice();
}

void ExportDialog::showChoice() {
    const auto kind = static_cast<ExportKind>(kind_->currentIndex());
    const ExportChoice format{kind};
    preview_->setVisible(!format.isScript());
    script_->setVisible(format.isScript());
    for (QWidget* field : std::initializer_list<QWidget*>{plots_, preset_, width_, height_, caption_, forPrint_, dark_})
        form_->setRowVisible(field, format.isPicture());
    form_->setRowVisible(frames_, kind == ExportKind::Frames || kind == ExportKind::Gif);
    form_->setRowVisible(moving_, kind == ExportKind::Gif);
    form_->setRowVisible(withData_, (kind == ExportKind::Png || kind == ExportKind::Frames) &&
                                        holdsImportedData(source_.snapshot.scenario));
    copy_->setEnabled(kind == ExportKind::Png);
    hint_->setText(hintFor(kind));
    if (auto choice = chosen(); choice && choice->isScript()) {
        showScript(*choice);
    } else if (choice && canDraw(choice->picture.language.value_or(currentLanguage()))) {
        PictureOptions& options = choice->picture;
        if (kind == ExportKind::Frames || (kind == ExportKind::Gif && !choice->travel))
            options.played = 0.5;
        ExportSource shown = source_;
        if (const auto& travel = choice->travel) {
            const VariedLook look = lookOf(source_.snapshot.scenario, travel->name);
            hint_->setText(tr("The slider travels from %1 to %2. To change that, right-click it and change its limits.")
                               .arg(qs(look.text(travel->range.low)), qs(look.text(travel->range.high))));
            if (const auto failure = attempt([&] { shown = exportSourceAlong(source_.snapshot, *travel, 0.5); }))
                mistake_->setText(qs(*failure));
        }
        const double ratio = devicePixelRatioF();
        const double reduction = std::min(1.0 * previewSize.width() / options.size.width(),
                                          1.0 * previewSize.height() / options.size.height());
        QImage image = renderPicture(shown, options, reduction * ratio);
        image.setDevicePixelRatio(ratio);
        preview_->setPixmap(QPixmap::fromImage(image));
    }
}

void ExportDialog::showScript(const ExportChoice& choice) {
    const Expected<std::string> script = [&] {
        const ScopedLanguage language(choice.picture.language.value_or(currentLanguage()));
        return scriptFor(source_.snapshot.scenario,
                         choice.kind == ExportKind::Python ? ScriptLanguage::Python : ScriptLanguage::R);
    }();
    script_->setPlainText(script ? qs(*script) : QString());
    mistake_->setText(script ? QString() : qs(*script.failure()));
    copy_->setEnabled(static_cast<bool>(script));
}

bool ExportDialog::mayReplaceFrames(const QString& path, int count) {
    for (int index = 0; index < count; ++index)
        if (const QFileInfo frame(framePath(path, index)); frame.exists()) {
            QMessageBox question(QMessageBox::Question, tr("Export"),
                                 tr("%1 exists. Replace the frames of that name?").arg(frame.fileName()),
                                 QMessageBox::Yes | QMessageBox::No, this);
            question.setTextFormat(Qt::PlainText);
            return question.exec() == QMessageBox::Yes;
        }
    return true;
}

void ExportDialog::saveGif(const ExportChoice& choice) {
    const QString path = chooseFileToSave(this, stem_ + ".gif", {{"GIF", "gif"}});
    if (path.isEmpty())
        return;
    if (const auto failure = attempt([&] {
            workInSteps(this, tr("Saving the frames…"), [&](const Progress& progress) {
                exportGif(path, source_, choice.picture, {choice.frames, choice.travel}, progress);
            });
        })) {
        mistake_->setText(qs(*failure));
        return;
    }
    emit saved(path, choice);
    accept();
}

void ExportDialog::save() {
    const auto choice = chosen();
    if (choice && choice->kind == ExportKind::Gif)
        saveGif(*choice);
    if (!choice || choice->kind == ExportKind::Gif)
        return;
    const bool frames = choice->kind == ExportKind::Frames;
    const ExportFormat format = frames ? ExportFormat::Png : static_cast<ExportFormat>(choice->kind);
    const QString suffix = exportSuffixes[static_cast<int>(format)];
    const QString path = chooseFileToSave(this, stem_ + "." + suffix, {{suffix.toUpper(), suffix}});
    if (path.isEmpty() || (frames && !mayReplaceFrames(path, choice->frames)))
        return;
    const bool replacing = frames && QFileInfo::exists(framePath(path, 0));
    // If the user typed the suffix of another format that the dialog offers, that format is used.
    const ExportFormat typed = formatOf(path).value_or(format);
    const auto failure = attempt([&] {
        if (frames)
            workInSteps(this, tr("Saving the frames…"), [&](const Progress& progress) {
                exportFrames(path, choice->frames, source_, choice->picture, progress);
            });
        else
            exportFile(path, typed == ExportFormat::Scenario ? format : typed, source_, choice->picture);
    });
    if (failure) {
        mistake_->setText(failure->kind == Fault::Cancelled ? tr("Stopped. The frames so far have been kept.")
                                                            : qs(*failure));
        return;
    }
    // Remove leftover frames of a longer export that was replaced, or they would end up in the same video.
    for (int index = choice->frames; replacing && QFile::remove(framePath(path, index));)
        ++index;
    emit saved(path, *choice);
    accept();
}

} // namespace epi
