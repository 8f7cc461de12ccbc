#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace epi {

/// How a table is read from a file. The importer detects every option that is unset or empty.
struct ImportOptions {
    /// YearFirst is for dates such as 20/2/15. A four-digit year is recognised without it.
    enum class DateOrder : std::uint8_t { Detect, DayFirst, MonthFirst, YearFirst };

    /// One of encodingNames().
    std::string encoding{};
    /// A space stands for runs of spaces.
    std::optional<char> separator{};
    /// The line number of the header, counted from 1; 0 for no header.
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

} // namespace epi
