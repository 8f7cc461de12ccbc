#include "ui/dialogs/file_chooser.h"

#include <QFileDialog>
#include <QSettings>

namespace epi {

QString chooseFileToSave(QWidget* parent, const QString& suggestion, const std::vector<FileKind>& kinds) {
    QStringList filters;
    for (const FileKind& kind : kinds)
        filters << kind.title + " (*." + kind.suffix + ")";
    QFileDialog dialog(parent, {}, suggestion, filters.join(";;"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(kinds[0].suffix);
    QObject::connect(&dialog, &QFileDialog::filterSelected, [&](const QString& filter) {
        dialog.setDefaultSuffix(kinds[std::max<qsizetype>(0, filters.indexOf(filter))].suffix);
    });
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
}

QString rememberedFolder(const char* key, const QString& usual) {
    for (const QString& folder : {QSettings().value(key).toString(), usual})
        if (!folder.isEmpty() && QDir(folder).exists())
            return folder;
    return QDir::homePath();
}

void rememberFolderOf(const char* key, const QString& path) {
    QSettings().setValue(key, QFileInfo(path).absolutePath());
}

} // namespace epi
