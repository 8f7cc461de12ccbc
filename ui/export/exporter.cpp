#include "ui/export/exporter.h"

#include "ui/document/document.h"
#include "ui/export/export_dialog.h"
#include "ui/style/wording.h"
#include "ui/window/notice_bar.h"

#include <QClipboard>
#include <QDir>
#include <QGuiApplication>
#include <QSettings>
#include <QStandardPaths>

namespace epi {
namespace {

constexpr const char* folderKey = "export/folder";

} // namespace

Exporter::Exporter(Document& document, ViewSheet viewSheet, NoticeBar& notices, QWidget* window)
    : QObject(window), document_(document), viewSheet_(std::move(viewSheet)), notices_(notices), window_(window) {}

QString Exporter::freePath() const {
    QDir folder = QDir::home();
    for (const QString& candidate :
         {QStandardPaths::writableLocation(QStandardPaths::PicturesLocation), QSettings().value(folderKey).toString()})
        if (!candidate.isEmpty() && QDir(candidate).exists())
            folder = candidate;
    const QString& file = document_.path();
    const QString stem = !file.isEmpty()                ? QFileInfo(file).completeBaseName()
                         : document_.model().id.empty() ? "model"
                                                        : qs(document_.model().id);
    for (int number = 1;; ++number)
        if (const QString name = stem + "-" + QString::number(number) + ".png"; !folder.exists(name))
            return folder.filePath(name);
}

void Exporter::saveAtOnce() {
    document_.whenSettled(this, [this](const ResultPtr& result) {
        const QString path = freePath();
        if (const auto failure =
                attempt([&] { savePicture(path.toStdString(), viewSheet_(result, options_.forPrint), options_); }))
            notices_.warn(*failure);
        else
            notices_.tell([path] { return tr("Saved as %1").arg(QDir::toNativeSeparators(path)); });
    });
}

void Exporter::copy() {
    document_.whenSettled(this, [this](const ResultPtr& result) {
        if (const auto failure = attempt([&] {
                QGuiApplication::clipboard()->setImage(renderPicture(viewSheet_(result, options_.forPrint), options_));
            }))
            notices_.warn(*failure);
        else
            notices_.tell([] { return tr("The picture is on the clipboard."); });
    });
}

void Exporter::openDialog() {
    document_.whenSettled(this, [this](const ResultPtr& result) {
        const auto makeSheet = [this, result](const PictureOptions& options) {
            return viewSheet_(result, options.forPrint);
        };
        auto* dialog = new ExportDialog(makeSheet, options_, freePath(), window_);
        connect(dialog, &ExportDialog::saved, this, [this](const QString& path, const PictureOptions& options) {
            options_ = options;
            QSettings().setValue(folderKey, QFileInfo(path).absolutePath());
            notices_.tell([path] { return tr("Saved as %1").arg(QDir::toNativeSeparators(path)); });
        });
        connect(dialog, &ExportDialog::copyRequested, this, [this](const PictureOptions& options) {
            options_ = options;
            copy();
        });
        dialog->open();
    });
}

} // namespace epi
