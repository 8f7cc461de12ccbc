#pragma once

#include "engine/model/presentation.h"

#include <QDialog>

namespace epi {

/// Asks for a slider's ends and scale. Deletes itself when closed.
class RangeDialog : public QDialog {
    Q_OBJECT

public:
    RangeDialog(const QString& name, SliderRange range, bool percent, QWidget* parent);

    [[nodiscard]] const SliderRange& range() const { return range_; }

private:
    SliderRange range_;
};

} // namespace epi
