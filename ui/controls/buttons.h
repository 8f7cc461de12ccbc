#pragma once

#include "core/scenario/scenario.h"

class QAction;
class QObject;
class QWidget;

namespace epi {

class Document;

/// A checkable action that mirrors one flag of the view.
QAction* makeViewAction(Document& document, const char* name, bool View::* flag, QObject* parent);

/// A flat button for an action, or for the menu that it opens.
QWidget* makeQuietButton(QAction* action);

} // namespace epi
