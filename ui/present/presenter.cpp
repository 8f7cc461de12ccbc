#include "ui/present/presenter.h"

#include "ui/actions/actions.h"
#include "ui/page/notice_bar.h"
#include "ui/style/theme.h"

#include <QEvent>
#include <QScreen>
#include <QSettings>

namespace epi {
namespace {

constexpr const char* darkKey = "look/dark";
constexpr const char* zoomKey = "look/zoom";
constexpr int leastPercent = 80;
constexpr int mostPercent = 200;

/// How many times a page of this size fits on the screen.
double timesOn(const QScreen& screen, QSizeF page) {
    return std::min(screen.size().width() / page.width(), screen.size().height() / page.height());
}

} // namespace

Presenter::Presenter(NoticeBar& notices, QWidget* window) : QObject(window), notices_(notices), window_(window) {
    makeAction(
        window, ActionId::Present, "F5; F11", [] { return tr("&Present"); },
        [this] { setPresenting(!end_->isEnabled()); });
    end_ = makeAction(
        window, ActionId::EndPresenting, "Esc", [] { return tr("End presenting") + '\t' + tr("End"); },
        [this] { setPresenting(false); });
    dark_ = makeAction(
        window, ActionId::DarkTheme, "Ctrl+Shift+D", [] { return tr("&Dark theme"); },
        [this] {
            QSettings().setValue(darkKey, dark_->isChecked());
            apply();
        });
    makeAction(
        window, ActionId::LargerText, "Ctrl++; Ctrl+=", [] { return tr("&Larger text"); }, [this] { stepZoom(1); });
    makeAction(window, ActionId::SmallerText, "Ctrl+-", [] { return tr("&Smaller text"); }, [this] { stepZoom(-1); });
    end_->setEnabled(false);
    window->addAction(end_);
    window->installEventFilter(this);
    const QSettings settings;
    dark_->setCheckable(true);
    dark_->setChecked(settings.value(darkKey).toString() == "true");
    if (const int percent = settings.value(zoomKey).toInt(); percent >= leastPercent && percent <= mostPercent)
        percent_ = percent;
    apply();
}

double Presenter::zoomFor(int percent) const {
    const QScreen& screen = *window_->screen();
    if (end_->isEnabled())
        return std::max(1.0, timesOn(screen, {820, 580})) * std::min(percent, 130) / 100;
    return std::min(percent / 100.0, std::max(1.2, timesOn(screen, {1000, 540})));
}

void Presenter::apply() {
    const bool presenting = end_->isEnabled();
    setDisplaySettings({dark_->isChecked(), zoomFor(presenting ? presentingPercent_ : percent_), presenting});
}

void Presenter::stepZoom(int steps) {
    int& percent = end_->isEnabled() ? presentingPercent_ : percent_;
    const int next = std::clamp(percent + 10 * steps, leastPercent, mostPercent);
    if (steps < 0 || zoomFor(next) > zoomFor(percent))
        percent = next;
    QSettings().setValue(zoomKey, percent_);
    apply();
    notices_.tell([shown = percent] { return tr("Text size %1 %").arg(shown); });
}

void Presenter::setPresenting(bool presenting) {
    end_->setEnabled(presenting);
    notices_.hide();
    apply();
    if (presenting) {
        stateBefore_ = window_->windowState();
        geometryBefore_ = window_->geometry();
        // Set the geometry explicitly, because showFullScreen() does not resize the window if there is
        // no window manager.
        window_->setGeometry(window_->screen()->geometry());
        window_->showFullScreen();
    } else {
        window_->setWindowState(stateBefore_);
        if (stateBefore_ == Qt::WindowNoState)
            window_->setGeometry(geometryBefore_);
    }
}

bool Presenter::eventFilter(QObject* /*watched*/, QEvent* event) {
    // The window has been sent to another screen, or a projector has changed this one.
    if (event->type() == QEvent::Resize)
        QMetaObject::invokeMethod(this, &Presenter::apply, Qt::QueuedConnection);
    return false;
}

} // namespace epi
