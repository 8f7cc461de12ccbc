#pragma once

#include <QString>

class QWidget;

namespace epi {

/// Empty if the user cancels. A name without a suffix gets `suffix`, before the question about overwriting.
QString chooseFileToSave(QWidget* parent, const QString& suggestion, const QString& filter, const QString& suffix);

} // namespace epi
