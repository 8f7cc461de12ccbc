#include "ui/export/exporter.h"

#include "ui/document/document.h"
#include "ui/export/export_dialog.h"
#include "ui/style/wording.h"
#include "ui/window/notice_bar.h"
#include "ui/window/page.h"

#include <QClipboard>
#include <QDir>
#include <QGuiApplication>
#include <QSettings>
#include <QStandardPaths>

namespace epi {
namespace {

constexpr const char* folderKey = "export/folder";

} // namespace

Exporter::Exporter(Document& document, std::function<Page&()> page, NoticeBar& notices, QWidget* window)
    : QObject(window), document_(document), page_(std::move(page)), notices_(notices), window_(window) {}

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
    page_().whenReady(this, [this](const SheetMaker& makeSheet) {
        const QString path = freePath();
        if (const auto failure = attempt([&] { savePicture(path.toStdString(), makeSheet(options_), options_); }))
            notices_.warn(*failure);
        else
            notices_.tell([path] { return tr("Saved as %1").arg(QDir::toNativeSeparators(path)); });
    });
}

void Exporter::copy() {
    page_().whenReady(this, [this](const SheetMaker& makeSheet) {
        if (const auto failure =
                attempt([&] { QGuiApplication::clipboard()->setImage(renderPicture(makeSheet(options_), options_)); }))
            notices_.warn(*failure);
        else
            notices_.tell([] { return tr("The picture is on the clipboard."); });
    });
}

void Exporter::openDialog() {
    page_().whenReady(this, [this](const SheetMaker& makeSheet) {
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
