#pragma once

#include <QColor>
#include <QFont>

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

    /// A colour of the models' palette (Okabe and Ito's, darkened to serve for text too); the accent for −1.
    [[nodiscard]] QColor colour(int index) const;
};

const Theme& theme();

/// Sets the application's style, palette and font.
void applyTheme();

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
