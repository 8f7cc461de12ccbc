#pragma once

#include "core/base/failure.h"
#include "core/data/table.h"
#include "core/solve/solve.h"

#include <iosfwd>
#include <optional>
#include <string_view>

namespace epi {

/// Whatever is unset or empty is detected.
struct ImportOptions {
    /// YearFirst is for 20/2/15; a year of four digits needs no help.
    enum class DateOrder : std::uint8_t { Detect, DayFirst, MonthFirst, YearFirst };

    /// One of encodingNames().
    std::string encoding{};
    /// A space stands for runs of spaces.
    std::optional<char> separator{};
    /// The line as the user counts it; 0 for none.
    std::optional<int> headerRow{};
    std::optional<bool> timeAcross{};
    std::string timeColumn{};
    /// Which of several stacked tables, from 0.
    int table = 0;
    DateOrder dates = DateOrder::Detect;
    std::optional<bool> decimalComma{};
    /// The year of the earliest date, where the file gives none.
    std::optional<int> year{};
    /// Column and value. Several values for one column are alternatives. {"table", title} picks a stacked table.
    std::vector<std::pair<std::string, std::string>> where{};
    /// Inclusive: a date in any form that is read, or a number.
    std::string from{};
    std::string to{};

    bool operator==(const ImportOptions&) const = default;
};

struct Import {
    struct Filter {
        std::string column;
        /// Distinct, in the file's order, and at most limits::filterValues.
        std::vector<std::string> values;
    };

    /// Everything as it was used. What the file never called for stays unset.
    ImportOptions detected;
    /// The title of each stacked table.
    std::vector<std::string> tables;
    std::vector<std::string> timeColumns;
    /// Text columns that `where` can use.
    std::vector<Filter> filters;
    /// The first rows as they are written, and the line on which each starts.
    std::vector<std::vector<std::string>> preview;
    std::vector<int> previewLines;
    /// Titles, comments, totals and notes. Blank rows and rows left out by a filter do not count.
    int skippedRows = 0;
    /// The first few.
    std::vector<int> skippedLines;
    std::vector<Failure> notes;
    std::optional<Table> table;
    /// Why there is no table. The rest is filled in as far as it is known, so that the window can ask.
    std::optional<Failure> failure;
};

/// `name` stands for the bytes in messages. Throws only if cancelled.
Import importTable(std::string_view bytes, const std::string& name, const ImportOptions& options,
                   const Progress& progress = {});

/// The raw bytes. A file beyond limits::dataBytes is refused unread.
std::string readDataFile(const std::string& path);

std::vector<std::string> encodingNames();

/// Time first, then the columns; a missing value is an empty cell.
void writeCsv(std::ostream& stream, const Table& table);

} // namespace epi
