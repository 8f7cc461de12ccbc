#pragma once

#include "engine/base/failure.h"
#include "engine/base/text.h"

#include <QString>

#include <functional>

class QLabel;
class QWidget;

namespace epi {

inline QString qs(const std::string& text) {
    return QString::fromStdString(text);
}

inline QString qs(const Text& text) {
    return qs(text.get());
}

inline QString qs(const Failure& failure) {
    return qs(describe(failure));
}

/// Runs `refresh` now, and again whenever the language or the DisplaySettings changes while the widget lives.
void onAppearance(QWidget* widget, std::function<void()> refresh);

/// Fixed sizes that follow the text zoom.
void keepWidth(QWidget* widget, int pixels);
void keepHeight(QWidget* widget, int pixels);

/// Undoes onAppearance for a widget and all within it.
void stopFollowingAppearance(QWidget* widget);

/// A label that never takes its text for HTML. `role` is "heading", "muted" or "error".
QLabel* makeLabel(const char* role, QWidget* parent = nullptr);

/// A user's words in a menu or on a button, where & would mark a shortcut.
inline QString withoutMnemonic(QString text) {
    return text.replace('&', "&&");
}

/// A user's words in a tooltip, which Qt may take for HTML.
inline QString asToolTip(const QString& text) {
    return text.isEmpty() ? text : "<p>" + text.toHtmlEscaped().replace('\n', "<br>") + "</p>";
}

} // namespace epi
