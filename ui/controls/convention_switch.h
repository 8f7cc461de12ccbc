#pragma once

#include "core/store/conventions.h"

#include <functional>

class QAction;
class QWidget;

namespace epi {

class Document;

/// The form in which built-in models open: the one that the user last switched to.
Convention rememberedConvention();

/// A checkable action of `window` that switches the document's built-in epidemic between βSI and βSI/N.
QAction* makeConventionSwitch(Document& document, QWidget* window,
                              const std::function<void(const Failure&)>& onRefusal);

} // namespace epi
