#pragma once

#include "ui/export/picture.h"

#include <QWidget>

class QVBoxLayout;

namespace epi {

class PlotView;

/// One of the window's views: Explore, Sweep and so on.
class Page : public QWidget {
    Q_OBJECT

public:
    explicit Page(QWidget* parent = nullptr);

    /// The plot that has the focus, and otherwise all.
    void zoom(double factor);
    void refit();
    [[nodiscard]] virtual bool busy() const = 0;
    virtual void cancelWork() = 0;

    /// Calls `action` as soon as nothing on the page is provisional, with a way to make its picture.
    void whenReady(QObject* context, const std::function<void(const SheetMaker&)>& action);

signals:
    void workEnded();
    /// Something that the user asked for could not be done.
    void refused(const epi::Failure& failure);

protected:
    /// Null if there is nothing finished to show.
    [[nodiscard]] virtual SheetMaker sheetMaker() const = 0;

    /// Adds a widget to the page's column, in line with the text of the others.
    void addInset(QWidget* widget);
    [[nodiscard]] QVBoxLayout& column() const { return *column_; }

private:
    QVBoxLayout* column_;
};

} // namespace epi
