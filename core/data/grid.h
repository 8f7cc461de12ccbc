#pragma once

#include "engine/base/progress.h"
#include "engine/scenario/import_options.h"

#include <cstdint>
#include <string_view>

namespace epi {

/// Text cut into rows of trimmed, unquoted cells, at four bytes a cell beyond the text itself.
/// Rows with nothing in them are left out.
class Grid {
public:
    /// Reports progress from 0 to 0.3.
    Grid(std::string_view text, char separator, const Progress& progress = {});

    /// With the cells that were typed for this sheet in place of its own. Throws if it would grow too large.
    Grid withTyped(const std::vector<TypedCell>& typed, const std::string& sheet) const;

    int rows() const { return static_cast<int>(rows_.size()) - 1; }
    int width(int row) const { return static_cast<int>(rows_[row + 1].firstCell - rows_[row].firstCell); }
    int line(int row) const { return rows_[row].line; }
    /// The row that starts on a line; −1 if none does.
    int rowAt(int line) const;
    /// The width of the widest row.
    int widest() const;
    bool followsBlank(int row) const { return rows_[row].followsBlank; }
    /// Whether the row starts with #.
    bool isComment(int row) const { return rows_[row].comment; }
    bool startsQuoted(int row) const { return rows_[row].quoted; }

    /// Empty beyond the end of the row.
    std::string_view cell(int row, int column) const {
        if (column >= width(row))
            return {};
        const std::size_t index = rows_[row].firstCell + column;
        return {text_.data() + starts_[index], starts_[index + 1] - starts_[index]};
    }

    /// How many cells are not empty.
    int filled(int row) const;

    /// A quotation mark that was never closed, and so was taken literally.
    const std::optional<Failure>& unclosed() const { return unclosed_; }

private:
    struct Row {
        std::uint32_t firstCell = 0;
        int line = 0;
        bool followsBlank = false;
        bool comment = false;
        bool quoted = false;
    };

    Grid() = default;
    /// Leaves out a row with nothing in it.
    void addRow(Row row, const std::vector<std::string_view>& cells);
    std::size_t readQuoted(std::string_view text, std::size_t at, char separator, int& line);
    std::size_t readCell(std::string_view text, std::size_t at, char separator, bool quotes, int& line);

    std::string text_;
    std::vector<std::uint32_t> starts_{0};
    std::vector<Row> rows_;
    std::optional<Failure> unclosed_;
};

/// The separator with which most of the first rows can be read as times and numbers. If no row has two, as in a
/// list of patients, one is enough.
char detectSeparator(std::string_view text);

} // namespace epi
