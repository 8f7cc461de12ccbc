#pragma once

#include "core/store/scenario_file.h"

#include <QStackedWidget>

class QActionGroup;

namespace epi {

class Document;
class Page;

/// The views, of which one is in front, and where the user stands in them.
class Pages : public QStackedWidget {
    Q_OBJECT

public:
    explicit Pages(Document& document, QWidget* parent = nullptr);

    /// In the order of PageId.
    void add(Page* page, const char* name, const std::function<QString()>& title);
    [[nodiscard]] QList<QAction*> tabs() const;
    [[nodiscard]] Page& front() const { return at(currentIndex()); }
    [[nodiscard]] Snapshot snapshot() const;
    void bringForward(PageId id);

private:
    [[nodiscard]] Page& at(int index) const;

    Document& document_;
    QActionGroup* tabs_;
};

} // namespace epi
