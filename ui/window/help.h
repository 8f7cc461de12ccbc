#pragma once

class QWidget;

namespace epi {

/// A card of the gestures and the equation language, which stays open beside the window.
void showHelp(QWidget* window);
void showAbout(QWidget* window);

} // namespace epi
