#pragma once

#include "engine/scenario/scenario.h"

class QAction;
class QObject;
class QToolButton;
class QWidget;

namespace epi {

class Document;

/// A checkable action that mirrors one flag of the view.
QAction* makeViewAction(Document& document, const char* name, bool View::* flag, QObject* parent);

/// A button for an action, or for the menu that it opens; and a flat one.
QToolButton* makeButton(QAction* action);
QWidget* makeQuietButton(QAction* action);

} // namespace epi
