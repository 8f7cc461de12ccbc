#include "ui/files/recovery.h"

#include "core/base/files.h"
#include "core/store/scenario_io.h"
#include "ui/actions/actions.h"
#include "ui/files/file_controller.h"
#include "ui/page/notice_bar.h"
#include "ui/style/wording.h"

#include <QDateTime>
#include <QDir>
#include <QMenu>
#include <QSettings>
#include <QStandardPaths>
#include <QUuid>

namespace epi {
namespace {

constexpr const char* offeredKey = "files/offered";
constexpr int mostCopies = 10;

QDir recoveryFolder() {
    return {QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery"};
}

/// The copies whose windows are gone, the latest first.
QFileInfoList abandonedCopies() {
    QFileInfoList copies = recoveryFolder().entryInfoList({"*.epiphase"}, QDir::Files, QDir::Time);
    copies.removeIf([](const QFileInfo& copy) {
        QLockFile lock(copy.filePath() + ".lock");
        lock.setStaleLockTime(0);
        return !lock.tryLock() && lock.error() == QLockFile::LockFailedError;
    });
    while (copies.size() > mostCopies)
        QFile::remove(copies.takeLast().filePath());
    return copies;
}

QString timeOf(const QFileInfo& copy) {
    return copy.lastModified().toString("yyyy-MM-dd hh:mm");
}

} // namespace

Recovery::Recovery(FileController& files, NoticeBar& notices, QWidget* window)
    : QObject(window), files_(files), notices_(notices),
      path_(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".epiphase")),
      lock_(path_ + ".lock") {
    pause_.setSingleShot(true);
    pause_.setInterval(2000);
    connect(&pause_, &QTimer::timeout, this, &Recovery::keepCopy);
    connect(&files, &FileController::workChanged, this, [this] {
        if (!pause_.isActive())
            pause_.start();
    });
    const QMenu* menu = makeMenu(
        window, ActionId::UnsavedWork, [] { return tr("Restore &unsaved work"); },
        [this](QMenu& entries) {
            for (const QFileInfo& copy : abandonedCopies())
                entries.addAction(timeOf(copy), this, [this, copy] { restore(copy.filePath()); });
        });
    const QFileInfoList copies = abandonedCopies();
    menu->menuAction()->setVisible(!copies.empty());
    // Each copy is offered in a notice only once. After that it is still listed in the menu.
    if (QSettings settings; !copies.empty() && settings.value(offeredKey) != copies[0].fileName()) {
        settings.setValue(offeredKey, copies[0].fileName());
        QTimer::singleShot(0, this, [this, copy = copies[0]] {
            notices_.offer(
                [copy] { return tr("Unsaved work from %1 was left when epiphase ended.").arg(timeOf(copy)); },
                [] { return tr("Restore"); }, [this, copy] { restore(copy.filePath()); });
        });
    }
}

Recovery::~Recovery() {
    writing_.reset();
    if (std::uncaught_exceptions() == 0)
        QFile::remove(path_);
}

void Recovery::restore(const QString& path) {
    if (!files_.recover(path))
        return;
    restored_ = path;
    keepCopy();
}

void Recovery::keepCopy() {
    const std::optional<ScenarioFile> work = files_.modified() ? std::optional(files_.contents()) : std::nullopt;
    if (!work && !writing_)
        return;
    if (!writing_) {
        writing_.emplace();
        recoveryFolder().mkpath(".");
        lock_.tryLock();
    }
    const auto write = [work, path = path_](const Progress& /*progress*/, const BackgroundTask::Deliver& /*deliver*/) {
        if (work)
            writeFile(path.toStdString(), encodeScenarioFile(*work));
        else
            QFile::remove(path);
    };
    writing_->start(write, [this](const std::optional<Failure>& failure) {
        if (!failure && !restored_.isEmpty())
            QFile::remove(std::exchange(restored_, {}));
        if (failure && !std::exchange(warned_, true))
            notices_.warn([failure] { return tr("No copy can be kept for recovery.") + " " + qs(*failure); });
    });
}

} // namespace epi
