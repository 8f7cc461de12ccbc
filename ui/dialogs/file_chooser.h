#pragma once

#include <QString>
#include <vector>

class QWidget;

namespace epi {

struct FileKind {
    QString title;
    QString suffix;
};

/// Empty if the user cancels. A name without a suffix gets that of the chosen kind, before the question about
/// overwriting. The first kind is chosen at first.
QString chooseFileToSave(QWidget* parent, const QString& suggestion, const std::vector<FileKind>& kinds);

/// The folder that was last remembered under `key`, if it still exists; otherwise `usual`, or else the home folder.
QString rememberedFolder(const char* key, const QString& usual = {});
void rememberFolderOf(const char* key, const QString& path);

} // namespace epi
