#pragma once

#include "engine/base/failure.h"

#include <QMenu>

namespace epi {

class Document;

/// Adds interventions, a capacity line, chance and the flow diagram, each with sensible first values.
class WhatIfMenu : public QMenu {
    Q_OBJECT

public:
    explicit WhatIfMenu(Document& document, QWidget* parent = nullptr);

signals:
    void refused(const epi::Failure& failure);

private:
    void addPeriod();
    void addTransfer();
    void setCapacity(bool on);
    /// A round time, early enough to matter: a share of the way to the main peak.
    [[nodiscard]] double earlyTime(double share) const;

    Document& document_;
};

} // namespace epi
