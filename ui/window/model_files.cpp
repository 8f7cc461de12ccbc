#include "ui/window/model_files.h"

#include "core/base/files.h"
#include "core/model/catalogue.h"
#include "core/scenario/source.h"
#include "ui/document/document.h"
#include "ui/editor/model_editor.h"
#include "ui/style/wording.h"
#include "ui/window/file_chooser.h"
#include "ui/window/notice_bar.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QSettings>

namespace epi {
namespace {

constexpr const char* modelFolderKey = "models/folder";

} // namespace

ModelFiles::ModelFiles(Document& document, ModelEditor& editor, NoticeBar& notices, QWidget* window)
    : QObject(window), document_(document), editor_(editor), notices_(notices), window_(window) {}

QString ModelFiles::folder() const {
    const QString last = QSettings().value(modelFolderKey).toString();
    return !document_.path().isEmpty()              ? QFileInfo(document_.path()).absolutePath()
           : !last.isEmpty() && QDir(last).exists() ? last
                                                    : QDir::homePath();
}

bool ModelFiles::confirmLeaving() {
    if (safeTexts_.contains(editor_.text()) ||
        (!document_.model().id.empty() && editor_.text() == document_.model().text))
        return true;
    QMessageBox question(QMessageBox::Question, tr("Unsaved model"),
                         tr("Do you want to save the model that you edited?"),
                         QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, window_);
    const int answer = question.exec();
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

void ModelFiles::open(const QString& source) {
    if (!confirmLeaving())
        return;
    notices_.hide();
    if (const ModelPtr model = builtInModel(source.toStdString())) {
        document_.open(Scenario::of(model));

    } else if (const auto failure = attempt([&] { openFile(source); })) {
        notices_.warn([failure, source] {
            return failure->where.line > 0 ? QFileInfo(source).fileName() + ": " + qs(*failure) : qs(*failure);
        });
    }
}

void ModelFiles::openFile(const QString& path) {
    static constexpr std::size_t mostNotes = 4;
    const ModelFile file = readModelFile(path.toStdString());
    const QString home = file.native ? QFileInfo(path).absoluteFilePath() : QString();
    QSettings().setValue(modelFolderKey, QFileInfo(path).absolutePath());
    const bool broken = attempt([&] {
                            document_.open(Scenario::of(buildModel(file.text, UnknownNames::BecomeSliders)), home);
                        }).has_value();
    if (broken) {
        // The editor shows the mistake in place, beside the last good plot.
        document_.open(document_.scenario(), home);
        editor_.setDraft(file.text);
    }
    safeTexts_.insert(editor_.text());
    if (broken || !document_.model().notes.empty())
        emit editorWanted();
    if (!file.notes.empty())
        notices_.warn([notes = file.notes] {
            QStringList lines;
            for (const Failure& note : std::span(notes).first(std::min(notes.size(), mostNotes)))
                lines << qs(note);
            if (notes.size() > mostNotes)
                lines << tr("… and %1 more.").arg(notes.size() - mostNotes);
            return lines.join('\n');
        });
}

void ModelFiles::openWithDialog() {
    const QString filters = tr("Models and XPPAUT files (*.model *.ode)") + ";;" + tr("All files (*)");
    if (const QString path = QFileDialog::getOpenFileName(window_, {}, folder(), filters); !path.isEmpty())
        open(path);
}

void ModelFiles::startNew() {
    if (!confirmLeaving())
        return;
    document_.open(Scenario::of(buildModel(exampleModelText())));
    safeTexts_.insert(editor_.text());
    emit editorWanted();
}

bool ModelFiles::save() {
    return document_.path().isEmpty() ? saveAs() : writeTo(document_.path());
}

bool ModelFiles::saveAs() {
    const QString suggestion =
        document_.path().isEmpty() ? QDir(folder()).filePath("my-model.model") : document_.path();
    const QString path = chooseFileToSave(window_, suggestion, tr("Models (*.model)"), "model");
    return !path.isEmpty() && writeTo(path);
}

bool ModelFiles::writeTo(const QString& path) {
    const std::string text = editor_.text();
    if (const auto failure = attempt([&] { writeFile(path.toStdString(), text); })) {
        notices_.warn(*failure);
        return false;
    }
    safeTexts_.insert(text);
    QSettings().setValue(modelFolderKey, QFileInfo(path).absolutePath());
    document_.setPath(path);
    notices_.tell([path] { return tr("Saved as %1").arg(QDir::toNativeSeparators(path)); });
    return true;
}

} // namespace epi
