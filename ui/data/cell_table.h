#pragma once

#include "core/data/import.h"

#include <QTableView>

namespace epi {

class CellModel;

/// The cells of a data file, line by line, which can be typed in as in a spreadsheet.
class CellTable : public QTableView {
    Q_OBJECT

public:
    explicit CellTable(QWidget* parent = nullptr);

    /// A cell that is being typed in stays open, since the file is read anew after each one.
    void display(const std::shared_ptr<const Import>& import, const std::vector<TypedCell>& typed);
    void beginAtFirstEmptyRow();

signals:
    void typed(const std::vector<epi::TypedCell>& cells);

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override;

private:
    void clearSelectedCells();

    CellModel* cells_;
    /// The column in which a run of Tab keys began, and to which Enter returns; −1 if there is none.
    int homeColumn_ = -1;
};

} // namespace epi
