#pragma once

#include <QString>

namespace epi {

class Document;

/// What the window calls the document's model.
QString modelTitle(const Document& document);

} // namespace epi
