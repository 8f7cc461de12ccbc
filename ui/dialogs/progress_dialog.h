#pragma once

#include "engine/base/progress.h"

class QString;
class QWidget;

/// For work that must end before the user goes on. If it takes a while, a dialog shows how far it is and cancels it.
/// Both throw what the work throws.
namespace epi {

using LongWork = std::function<void(const Progress&)>;

/// On a thread of its own.
void waitFor(QWidget* window, const QString& words, const LongWork& work);

/// On this thread, as painting must be. The window answers only when the work reports.
void workInSteps(QWidget* window, const QString& words, const LongWork& work);

} // namespace epi
