#pragma once

#include "ui/figures/export_source.h"

#include <QWidget>

class QVBoxLayout;

namespace epi {

class PlotView;

/// One of the window's views: Explore, Sweep and so on.
class Page : public QWidget {
    Q_OBJECT

public:
    explicit Page(QWidget* parent = nullptr);

    /// Zooms the plot that has the focus, or all plots if none has.
    void zoom(double factor);
    void refit();
    [[nodiscard]] virtual bool busy() const = 0;
    virtual void cancelWork() = 0;

    /// Calls `action` as soon as nothing on the page is provisional, with what can be exported of it.
    void whenReady(QObject* context, const std::function<void(const ExportSource&)>& action);

    /// Writes this page's part of the view state, such as the zoom of its plots.
    virtual void record(ViewState& viewState) const;
    /// Applies a view state. The plots are zoomed, or else fitted, once they show the document's scenario.
    virtual void restore(const ViewState& viewState);
    void catchUp();

signals:
    void workEnded();
    /// Something that the user asked for could not be done.
    void refused(const epi::Failure& failure);

protected:
    /// There is no value if nothing finished can be shown. The caller fills in ExportSource::snapshot.
    [[nodiscard]] virtual std::optional<ExportSource> exportSource() const = 0;

    /// Adds a widget to the page's column, in line with the text of the others.
    void addInset(QWidget* widget);
    [[nodiscard]] QVBoxLayout& column() const { return *column_; }

private:
    QVBoxLayout* column_;
    std::optional<std::map<std::string, ViewState::Zoom>> awaitedZooms_;
};

} // namespace epi
