#include "ui/files/recent_files.h"

#include "ui/actions/actions.h"
#include "ui/style/wording.h"

#include <QCoreApplication>
#include <QDir>
#include <QMenu>
#include <QSettings>

namespace epi {
namespace {

constexpr const char* recentKey = "files/recent";
constexpr int mostRecent = 9;

} // namespace

void rememberRecentFile(const QString& path) {
    QSettings settings;
    QStringList paths = QStringList{QFileInfo(path).absoluteFilePath()} + settings.value(recentKey).toStringList();
    paths.removeDuplicates();
    settings.setValue(recentKey, paths.mid(0, mostRecent));
}

QMenu* makeRecentMenu(QWidget* window, const std::function<void(const QString& path)>& open) {
    const auto fill = [open](QMenu& menu) {
        for (const QString& path : QSettings().value(recentKey).toStringList().mid(0, mostRecent)) {
            const QString shown = menu.fontMetrics().elidedText(QDir::toNativeSeparators(path), Qt::ElideMiddle, 600);
            menu.addAction("&" + QString::number(menu.actions().size() + 1) + "  " + withoutMnemonic(shown),
                           [open, path] { open(path); });
        }
        if (menu.isEmpty())
            menu.addAction(QCoreApplication::translate("RecentFiles", "None yet"))->setEnabled(false);
    };
    return makeMenu(
        window, ActionId::RecentFiles, [] { return QCoreApplication::translate("RecentFiles", "Open &recent"); }, fill);
}

} // namespace epi
