#pragma once

#include "ui/window/main_window.h"

#include <QCoreApplication>
#include <QFileOpenEvent>

namespace epi {

/// macOS does not name a double-clicked file on the command line, but sends it to the application as an event.
class FileOpenFilter : public QObject {
public:
    explicit FileOpenFilter(MainWindow& window) : window_(window) {
        QCoreApplication::instance()->installEventFilter(this);
    }

    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() != QEvent::FileOpen)
            return false;
        window_.openLater(static_cast<QFileOpenEvent*>(event)->file());
        return true;
    }

private:
    MainWindow& window_;
};

} // namespace epi
