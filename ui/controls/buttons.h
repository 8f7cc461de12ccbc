#pragma once

#include "engine/scenario/scenario.h"
#include "ui/actions/action_id.h"

class QAction;
class QObject;
class QToolButton;
class QWidget;

namespace epi {

class Document;

/// A checkable action that mirrors one flag of the view.
QAction* makeViewAction(Document& document, ActionId id, bool View::* flag, QObject* parent);

/// A button that triggers an action, or opens its menu if it has one.
QToolButton* makeButton(QAction* action);
/// The same button, drawn flat and without a border.
QWidget* makeQuietButton(QAction* action);

/// Disables an action if there is a reason, which its tooltip then gives.
void offerUnless(QAction& action, const QString& reason);

} // namespace epi
