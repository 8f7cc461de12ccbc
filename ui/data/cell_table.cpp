#include "ui/data/cell_table.h"

#include "core/data/grid.h"
#include "core/data/spelling.h"
#include "engine/base/limits.h"
#include "ui/style/theme.h"
#include "ui/style/wording.h"

#include <QHeaderView>
#include <QKeyEvent>

#include <map>

namespace epi {

/// One row for each line of the file, and some empty rows and a column to type in.
class CellModel : public QAbstractTableModel {
public:
    explicit CellModel(CellTable* table) : QAbstractTableModel(table), table_(table) {}

    [[nodiscard]] const Import* import() const { return import_.get(); }
    [[nodiscard]] int lastLine() const { return lastLine_; }
    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : rows_; }
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : columns_;
    }

    void display(const std::shared_ptr<const Import>& import, const std::vector<TypedCell>& typed) {
        constexpr int spareRows = 30;
        const Grid* grid = import ? import->cells.get() : nullptr;
        if (std::exchange(import_, import) != import)
            widest_ = grid ? grid->widest() : 0;
        typed_.clear();
        lastLine_ = grid && grid->rows() > 0 ? grid->line(grid->rows() - 1) : 0;
        int width = widest_;
        for (const TypedCell& cell : typed)
            if (grid && cell.sheet == import->detected.sheet) {
                typed_[{cell.line - 1, cell.column}] = cell.text;
                lastLine_ = std::max(lastLine_, cell.line);
                width = std::max(width, cell.column + 1);
            }
        resize(grid ? std::min(lastLine_ + spareRows, limits::shownLines) : 0,
               grid ? std::clamp(width + 1, 3, static_cast<int>(limits::dataColumns)) : 0);
    }

    [[nodiscard]] TypedCell cellAt(int row, int column, const std::string& text) const {
        return {import_->detected.sheet, row + 1, column, text};
    }

    [[nodiscard]] std::string_view textAt(int row, int column) const {
        const auto typed = typed_.find({row, column});
        return typed == typed_.end() ? writtenAt(row, column) : typed->second;
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        if (!import_ || !import_->cells)
            return {};
        const int line = index.row() + 1;
        const std::string_view text = textAt(index.row(), index.column());
        const std::string_view written = writtenAt(index.row(), index.column());
        const bool corrected = text != written && !written.empty();
        const int row = import_->cells->rowAt(line);
        const bool comment = index.column() == 0 && !corrected && row >= 0 && import_->cells->isComment(row);
        switch (role) {
        case Qt::DisplayRole: return qs((comment ? "# " : "") + excerptOf(text));
        case Qt::EditRole: return qs(std::string(text));
        case Qt::FontRole: return textFont(zoomed(12), std::ranges::count(import_->headerLines, line) > 0);
        case Qt::ForegroundRole: return corrected ? theme().accent : QVariant();
        case Qt::ToolTipRole:
            return corrected ? "<qt>" + CellTable::tr("The file has “%1”.").arg(qs(excerptOf(written))).toHtmlEscaped()
                             : QVariant();
        case Qt::BackgroundRole:
            return std::ranges::count(import_->skippedLines, line) > 0 ? theme().warningPaper : QVariant();
        default: return {};
        }
    }

    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override {
        return QAbstractTableModel::flags(index) | Qt::ItemIsEditable;
    }

    bool setData(const QModelIndex& index, const QVariant& value, int /*role*/) override {
        if (import_ && import_->cells)
            emit table_->typed({cellAt(index.row(), index.column(), value.toString().trimmed().toStdString())});
        return true;
    }

private:
    [[nodiscard]] std::string_view writtenAt(int row, int column) const {
        const int place = import_->cells->rowAt(row + 1);
        return place < 0 ? "" : import_->cells->cell(place, column);
    }

    void resize(int rows, int columns) {
        if (rows < rows_) {
            beginRemoveRows({}, rows, rows_ - 1);
            rows_ = rows;
            endRemoveRows();
        }
        if (columns < columns_) {
            beginRemoveColumns({}, columns, columns_ - 1);
            columns_ = columns;
            endRemoveColumns();
        }
        if (rows > rows_) {
            beginInsertRows({}, rows_, rows - 1);
            rows_ = rows;
            endInsertRows();
        }
        if (columns > columns_) {
            beginInsertColumns({}, columns_, columns - 1);
            columns_ = columns;
            endInsertColumns();
        }
    }

    CellTable* table_;
    std::shared_ptr<const Import> import_;
    /// By row and column.
    std::map<std::pair<int, int>, std::string> typed_;
    int widest_ = 0;
    int lastLine_ = 0;
    int rows_ = 0;
    int columns_ = 0;
};

CellTable::CellTable(QWidget* parent) : QTableView(parent), cells_(new CellModel(this)) {
    setObjectName("cells");
    setModel(cells_);
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    setSelectionMode(ContiguousSelection);
    setTabKeyNavigation(false);
    setWordWrap(false);
    setCornerButtonEnabled(false);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
    horizontalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(18);
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    connect(this, &CellTable::pressed, this, [this] { homeColumn_ = -1; });
    onAppearance(this, [this] {
        setAccessibleName(tr("The cells of the table"));
        setFont(textFont(zoomed(12)));
        verticalHeader()->setDefaultSectionSize(zoomed(21));
        horizontalHeader()->setDefaultSectionSize(zoomed(86));
    });
}

void CellTable::display(const std::shared_ptr<const Import>& import, const std::vector<TypedCell>& typed) {
    const auto placeOf = [](const Import* shown) {
        return shown ? std::pair{shown->detected.sheet, shown->detected.table} : std::pair{std::string(), -1};
    };
    const bool moved = placeOf(cells_->import()) != placeOf(import.get());
    cells_->display(import, typed);
    if (moved && import) {
        scrollToTop();
        // A stacked table is shown with its title.
        if (import->detected.table > 0 && !import->headerLines.empty())
            scrollTo(cells_->index(std::max(import->headerLines[0] - 2, 0), 0), PositionAtTop);
    }
    viewport()->update();
}

void CellTable::beginAtFirstEmptyRow() {
    setCurrentIndex(cells_->index(cells_->lastLine(), 0));
    setFocus();
}

bool CellTable::event(QEvent* event) {
    // A character begins a cell's text here, although it may be a shortcut elsewhere.
    if (event->type() == QEvent::ShortcutOverride) {
        const auto* key = static_cast<QKeyEvent*>(event);
        const bool plain = (key->modifiers() & (Qt::ControlModifier | Qt::AltModifier | Qt::MetaModifier)) == 0;
        if (plain && key->key() != Qt::Key_Escape &&
            (key->key() < Qt::Key_F1 || key->key() > Qt::Key_F35 || key->key() == Qt::Key_F2)) {
            event->accept();
            return true;
        }
    }
    return QTableView::event(event);
}

void CellTable::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Delete || event->key() == Qt::Key_Backspace)
        clearSelectedCells();
    else if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && state() != EditingState)
        edit(currentIndex());
    else
        QTableView::keyPressEvent(event);
}

void CellTable::closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) {
    const QModelIndex at = currentIndex();
    QTableView::closeEditor(editor, QAbstractItemDelegate::NoHint);
    if (hint == QAbstractItemDelegate::EditNextItem) {
        homeColumn_ = homeColumn_ < 0 ? at.column() : homeColumn_;
        setCurrentIndex(at.siblingAtColumn(std::min(at.column() + 1, cells_->columnCount() - 1)));
    } else if (hint == QAbstractItemDelegate::EditPreviousItem) {
        setCurrentIndex(at.siblingAtColumn(std::max(at.column() - 1, 0)));
    } else if (hint == QAbstractItemDelegate::SubmitModelCache) {
        const int home = std::exchange(homeColumn_, -1);
        setCurrentIndex(cells_->index(std::min(at.row() + 1, cells_->rowCount() - 1), home < 0 ? at.column() : home));
    }
}

void CellTable::clearSelectedCells() {
    std::vector<TypedCell> cleared;
    for (const QItemSelectionRange& range : selectionModel()->selection())
        for (int row = range.top(); row <= range.bottom() && cleared.size() <= limits::typedCells; ++row)
            for (int column = range.left(); column <= range.right(); ++column)
                if (!cells_->textAt(row, column).empty())
                    cleared.push_back(cells_->cellAt(row, column, {}));
    if (!cleared.empty())
        emit typed(cleared);
}

} // namespace epi
