#pragma once

#include "core/jobs/background_task.h"

#include <QLockFile>
#include <QTimer>

class QWidget;

namespace epi {

class FileController;
class NoticeBar;

/// Keeps a copy of unsaved work, which is removed on a clean exit, and offers to restore copies left by a crash.
class Recovery : public QObject {
    Q_OBJECT

public:
    Recovery(FileController& files, NoticeBar& notices, QWidget* window);
    ~Recovery() override;
    Recovery(const Recovery&) = delete;
    Recovery& operator=(const Recovery&) = delete;

private:
    void keepCopy();
    void restore(const QString& path);

    FileController& files_;
    NoticeBar& notices_;
    QString path_;
    /// Held for as long as the copy belongs to a running window.
    QLockFile lock_;
    /// A copy that has been restored, to be removed once this window has its own.
    QString restored_;
    bool warned_ = false;
    QTimer pause_;
    std::optional<BackgroundTask> writing_;
};

} // namespace epi
