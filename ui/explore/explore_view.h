#pragma once

#include "ui/export/picture.h"

#include <QWidget>

class QBoxLayout;

namespace epi {

class CurveOptions;
class Document;
class HeadlineStrip;
class PlotView;
class ProgressRow;
class TimeBar;

/// The headline figures, the two plots and the time bar, kept in step with the document.
class ExploreView : public QWidget {
    Q_OBJECT

public:
    explicit ExploreView(Document& document, QWidget* parent = nullptr);

    [[nodiscard]] QList<QAction*> menuActions() const;
    void zoom(double factor);
    void refit();
    /// The plots of a result as they are framed on screen, in the current language.
    [[nodiscard]] Sheet sheet(const ResultPtr& result, bool forPrint) const;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void showResult();
    void showCursor();
    void showStaleness();
    void dragStart(Point to);
    [[nodiscard]] std::optional<double> cursorTime() const;

    Document& document_;
    HeadlineStrip* headlines_;
    CurveOptions* curveOptions_;
    PlotView* timePlot_;
    PlotView* phasePlot_;
    TimeBar* timeBar_;
    ProgressRow* progress_;
    QBoxLayout* plots_;
    std::optional<double> hovered_;
    View shownView_;
    /// As it was at the start of the drag, which in per cent may change the population that the axes refer to.
    std::optional<Handle> grabbed_;
};

} // namespace epi
