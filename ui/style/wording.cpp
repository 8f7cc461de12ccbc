#include "ui/style/wording.h"

#include "ui/style/theme.h"

#include <QEvent>
#include <QLabel>

namespace epi {
namespace {

class AppearanceWatcher : public QObject {
public:
    AppearanceWatcher(QWidget* widget, std::function<void()> refresh) : QObject(widget), refresh_(std::move(refresh)) {
        widget->installEventFilter(this);
    }

    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::LanguageChange)
            refresh_();
        return false;
    }

private:
    std::function<void()> refresh_;
};

} // namespace

void onAppearance(QWidget* widget, std::function<void()> refresh) {
    refresh();
    new AppearanceWatcher(widget, std::move(refresh));
}

void keepWidth(QWidget* widget, int pixels) {
    onAppearance(widget, [widget, pixels] { widget->setFixedWidth(zoomed(pixels)); });
}

void keepHeight(QWidget* widget, int pixels) {
    onAppearance(widget, [widget, pixels] { widget->setFixedHeight(zoomed(pixels)); });
}

void stopFollowingAppearance(QWidget* widget) {
    for (QObject* child : widget->findChildren<QObject*>())
        delete dynamic_cast<AppearanceWatcher*>(child);
}

QLabel* makeLabel(const char* role, QWidget* parent) {
    auto* label = new QLabel(parent);
    label->setTextFormat(Qt::PlainText);
    label->setProperty("role", role);
    label->setWordWrap(std::string_view(role) == "error");
    return label;
}

} // namespace epi
