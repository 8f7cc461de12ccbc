#pragma once

#include "engine/colour/colour_scheme.h"

#include <QColor>
#include <QFont>

namespace epi {

QColor toQColor(Colour colour);
Colour toColour(const QColor& colour);

/// A ColourScheme converted to Qt's colours, for widgets and painters.
struct Theme {
    const ColourScheme& scheme;
    QColor paper = toQColor(scheme.paper);
    QColor panel = toQColor(scheme.panel);
    QColor ink = toQColor(scheme.ink);
    QColor muted = toQColor(scheme.muted);
    QColor border = toQColor(scheme.border);
    QColor grid = toQColor(scheme.grid);
    QColor accent = toQColor(scheme.accent);
    QColor error = toQColor(scheme.error);
    QColor warning = toQColor(scheme.warning);
    QColor warningPaper = toQColor(scheme.warningPaper);

    [[nodiscard]] QColor colour(int index) const { return toQColor(scheme.colour(index)); }
};

const Theme& theme();

/// How all windows look.
struct DisplaySettings {
    bool dark = false;
    /// The factor by which text is enlarged, along with whatever is sized to fit text.
    double zoom = 1;
    bool presenting = false;
    bool operator==(const DisplaySettings&) const = default;
};

const DisplaySettings& displaySettings();

/// Sets the application's style, palette and font, and has the widgets follow; see onAppearance.
void setDisplaySettings(const DisplaySettings& wanted);

/// A size in pixels, at the text zoom.
inline int zoomed(double pixels) {
    return qRound(pixels * displaySettings().zoom);
}

/// Switches theme() and colourScheme() for one scope without telling the widgets, so that an exported picture can have
/// another theme than the screen.
class ScopedTheme {
public:
    explicit ScopedTheme(bool dark);
    ~ScopedTheme();
    ScopedTheme(const ScopedTheme&) = delete;
    ScopedTheme& operator=(const ScopedTheme&) = delete;

private:
    bool outer_;
};

QFont textFont(double pixels, bool bold = false);
QFont mathFont(double pixels, bool italic, bool bold = false);
QFont codeFont(double pixels);

/// The engine's paled and faded, for Qt's colours.
QColor paled(const QColor& colour, double strength);

inline QColor faded(QColor colour, double opacity) {
    colour.setAlphaF(static_cast<float>(opacity));
    return colour;
}

} // namespace epi
