#pragma once

#include "core/scenario/report.h"

#include <QWidget>

namespace epi {

/// The headline figures, the sentence and any warnings. One painted widget, so that a drag causes no layout.
class HeadlineStrip : public QWidget {
    Q_OBJECT

public:
    explicit HeadlineStrip(QWidget* parent = nullptr);

    void setReport(Report report);
    [[nodiscard]] const Report& report() const { return report_; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void arrange();
    [[nodiscard]] double zoom() const { return width() >= 1400 ? 1.15 : 1; }

    Report report_;
    QRect sentence_;
    double sentenceSize_ = 15;
    std::vector<QRect> warnings_;
};

} // namespace epi
