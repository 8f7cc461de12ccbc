#include "ui/style/wording.h"

#include <QEvent>
#include <QLabel>

namespace epi {
namespace {

constexpr const char* watcherName = "languageWatcher";

class LanguageWatcher : public QObject {
public:
    LanguageWatcher(QWidget* widget, std::function<void()> setTexts) : QObject(widget), setTexts_(std::move(setTexts)) {
        setObjectName(watcherName);
        widget->installEventFilter(this);
    }

    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::LanguageChange)
            setTexts_();
        return false;
    }

private:
    std::function<void()> setTexts_;
};

} // namespace

void onLanguage(QWidget* widget, std::function<void()> setTexts) {
    setTexts();
    new LanguageWatcher(widget, std::move(setTexts));
}

void stopFollowingLanguage(QWidget* widget) {
    qDeleteAll(widget->findChildren<QObject*>(watcherName));
}

QLabel* makeLabel(const char* role, QWidget* parent) {
    auto* label = new QLabel(parent);
    label->setTextFormat(Qt::PlainText);
    label->setProperty("role", role);
    label->setWordWrap(std::string_view(role) == "error");
    return label;
}

} // namespace epi
