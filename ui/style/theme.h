#pragma once

#include <QColor>
#include <QFont>
#include <array>

namespace epi {

struct Theme {
    QColor paper;
    QColor panel;
    QColor ink;
    QColor muted;
    QColor border;
    QColor grid;
    QColor accent;
    QColor error;
    QColor warning;
    QColor warningPaper;
    /// Okabe and Ito's colours, shifted to serve for text on this paper too.
    std::array<QRgb, 8> palette;

    /// A colour of the palette; the accent for −1.
    [[nodiscard]] QColor colour(int index) const;
};

const Theme& theme();

/// How all windows look.
struct DisplaySettings {
    bool dark = false;
    /// Of text, and of whatever is sized to go with it.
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

/// Switches theme() for one scope, unseen by the window: a picture may differ from the screen.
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

/// An opaque colour between the paper (0) and `colour` (1). Unlike a transparent one, it does not darken at joints.
QColor paled(const QColor& colour, double strength);

inline QColor faded(QColor colour, double opacity) {
    colour.setAlphaF(static_cast<float>(opacity));
    return colour;
}

} // namespace epi
