#pragma once

#include "engine/report/report.h"

#include <QWidget>

namespace epi {

/// The headline figures, the sentence and any warnings. One painted widget, so that a drag causes no layout.
class HeadlineStrip : public QWidget {
    Q_OBJECT

public:
    explicit HeadlineStrip(QWidget* parent = nullptr);

    struct PinnedRow {
        std::string name;
        std::string difference;
        std::vector<Report::Headline> headlines;
        bool operator==(const PinnedRow&) const = default;
    };
    void setReport(Report report, std::vector<PinnedRow> pinned);
    /// A brief strip omits the notes and the sentence, to leave room for a lesson's text.
    void setBrief(bool brief);
    [[nodiscard]] const std::vector<PinnedRow>& pinned() const { return pinned_; }
    [[nodiscard]] const Report& report() const { return report_; }

signals:
    void pinClicked(int index, QPoint onScreen);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void arrange();
    void paintPinned(QPainter& painter, double left, double column);
    [[nodiscard]] double zoom() const;
    [[nodiscard]] int figuresHeight() const;

    Report report_;
    std::vector<PinnedRow> pinned_;
    bool brief_ = false;
    QRect sentence_;
    double sentenceSize_ = 15;
    std::vector<QRect> warnings_;
};

} // namespace epi
