#pragma once

class QWidget;

namespace epi {

/// A card of the gestures and the equation language, which stays open beside the window.
QWidget* makeHelpCard(QWidget* window);
void showAbout(QWidget* window);

} // namespace epi
