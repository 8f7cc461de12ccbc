#pragma once

#include "engine/scenario/scenario.h"

class QAction;
class QMenu;
class QObject;
class QString;
class QWidget;

/// The choice of sliders that show while presenting.
namespace epi {

class Document;

/// The sliders that the user chose, as far as the model has them, or else the model's first three.
std::vector<std::string> presentedSliders(const Scenario& scenario);

/// Adds one slider to the choice, or takes it out.
QAction* makePresentedAction(Document& document, const std::string& name, const QString& text, QObject* parent);

QMenu* makePresentedMenu(Document& document, QWidget* window);

} // namespace epi
