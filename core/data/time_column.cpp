#include "core/data/time_column.h"

#include "core/base/error.h"
#include "core/data/cell_number.h"
#include "core/data/spelling.h"

#include <algorithm>
#include <ranges>

namespace epi {
namespace {

/// How likely a column is to hold the time, judging by its cells and its name, from least to most.
enum class TimeRank : std::uint8_t { None, Ordered, First, SameDate, Named, NamedYears, Periods, Dates };

std::vector<int> sampleRows(const Grid& grid, const TableBlock& block) {
    std::vector<int> rows;
    const int stride = std::max(1, (block.end - block.begin) / 100);
    for (int row = block.begin; row < block.end; ++row)
        if (holdsValues(grid, row, block.fewestValues)) {
            rows.push_back(row);
            row += stride - 1;
        }
    return rows;
}

TimeRank rankOf(const Grid& grid, std::vector<int> rows, int column, TimeUnit unit, const ImportOptions& options) {
    using Form = Stamp::Form;
    // In a list of patients, a date such as that of onset is often unknown.
    if (options.repeats == ImportOptions::Repeats::Count)
        std::erase_if(rows, [&](int row) { return isMissingMark(grid.cell(row, column)); });
    std::size_t dates = 0;
    std::size_t periods = 0;
    std::size_t years = 0;
    bool varies = rows.size() == 1;
    std::vector<double> numbers;
    for (const int row : rows) {
        const std::string_view cell = grid.cell(row, column);
        const Stamp stamp = stampOf(cell);
        varies |= cell != grid.cell(rows[0], column);
        const bool number = stamp.form == Form::Number;
        const bool compact = number && stamp.first >= 1500'01'01 && stamp.first <= 2200'12'31;
        dates += stamp.form == Form::Date || stamp.form == Form::OpenDate || (compact && unit == TimeUnit::Date);
        const bool week = number && unit == TimeUnit::Week && stamp.first >= 1500'01 && stamp.first <= 2200'53;
        periods += stamp.isCalendar() || (week && !options.asInVersion1);
        years += number && stamp.first >= 1500 && stamp.first <= 2200;
        if (number)
            numbers.push_back(std::fmin(cellNumber(cell).withPoint, cellNumber(cell).withComma));
    }
    const auto most = [&](std::size_t count) { return count > 0 && 2 * count >= rows.size(); };
    if (most(dates) || most(periods))
        return !varies ? TimeRank::SameDate : most(dates) ? TimeRank::Dates : TimeRank::Periods;
    if (!most(numbers.size()))
        return TimeRank::None;
    if (unit != TimeUnit::None)
        return !varies ? TimeRank::SameDate : most(years) ? TimeRank::NamedYears : TimeRank::Named;
    if (!varies || (!std::ranges::is_sorted(numbers) && !std::ranges::is_sorted(numbers, std::greater{})))
        return TimeRank::None;
    return column == 0 ? TimeRank::First : TimeRank::Ordered;
}

/// Year and month, with or without the day, or year and week, in columns of their own.
std::optional<TimeColumn> inParts(const Grid& grid, int row, const std::vector<TimeUnit>& units) {
    const auto find = [&](TimeUnit unit, int low, int high) {
        for (int column = 0; column < std::ssize(units); ++column) {
            const Stamp stamp = units[column] == unit ? stampOf(grid.cell(row, column)) : Stamp{};
            const int value = stamp.year == Stamp::noYear       ? stamp.first
                              : stamp.form == Stamp::Form::Year ? stamp.year
                                                                : 0;
            if (stamp && value >= low && value <= high)
                return column;
        }
        return -1;
    };
    TimeColumn time{find(TimeUnit::Year, 1000, 2200), TimeUnit::Date, find(TimeUnit::Month, 1, 12)};
    time.day = time.month < 0 ? -1 : find(TimeUnit::Day, 1, 31);
    time.week = time.day < 0 ? find(TimeUnit::Week, 1, 53) : -1;
    if (time.column < 0 || (time.month < 0 && time.week < 0))
        return std::nullopt;
    return time;
}

} // namespace

Stamp TimeColumn::stampAt(const Grid& grid, int row) const {
    const Stamp stamp = stampOf(grid.cell(row, column));
    if (month < 0 && week < 0)
        return stamp;
    const int year = stamp.form == Stamp::Form::Year ? stamp.year : stamp.first;
    const auto part = [&](int place) { return stampOf(grid.cell(row, place)).first; };
    if (year < 1000)
        return {};
    if (week >= 0)
        return {Stamp::Form::Week, false, year, part(week)};
    return {Stamp::Form::Date, false, year, part(month), day < 0 ? 1 : part(day)};
}

TimeColumn findTimeColumn(const Grid& grid, const TableBlock& block, const std::vector<std::string>& names,
                          Import& import) {
    const std::vector<int> rows = sampleRows(grid, block);
    if (rows.empty())
        fail(Fault::NoTable);
    const ImportOptions& options = import.detected;
    std::vector<TimeUnit> units;
    std::vector<TimeRank> ranks;
    for (int column = 0; column < std::ssize(names); ++column) {
        units.push_back((options.asInVersion1 ? timeUnitOf : surveillanceUnitOf)(names[column]));
        ranks.push_back(rankOf(grid, rows, column, units.back(), options));
        if (ranks.back() != TimeRank::None)
            import.timeColumns.push_back(names[column]);
    }
    const auto best = static_cast<int>(std::ranges::max_element(ranks) - ranks.begin());
    const auto parts = inParts(grid, rows[rows.size() / 2], units);
    std::string partsName;
    if (parts) {
        partsName = names[parts->column];
        for (const int part : {parts->month, parts->week, parts->day})
            partsName += part < 0 ? "" : "/" + names[part];
        import.timeColumns.push_back(partsName);
    }
    std::string& name = import.detected.timeColumn;
    if (parts && (name.empty() ? ranks[best] < TimeRank::Dates : name == partsName)) {
        name = partsName;
        return *parts;
    }
    const int column = name.empty() ? best : findName(names, name);
    if (column < 0)
        fail(Fault::UnknownColumn, {name, listOfNames(names)});
    if (name.empty() && ranks[best] <= TimeRank::First) {
        // A column named as a time that cannot be read is an error. A column of rising counts must not be used instead.
        for (int other = 0; other < std::ssize(names); ++other)
            if (units[other] != TimeUnit::None && !grid.cell(rows[0], other).empty())
                fail(Fault::NotATime, {excerptOf(grid.cell(rows[0], other))}, {grid.line(rows[0])});
        if (ranks[best] < TimeRank::First)
            fail(Fault::NoTimeColumn, {listOfNames(names)});
        import.notes.push_back({Fault::TimeAssumed, {names[best]}});
    }
    const auto isTime = [&](int row) { return bool(stampOf(grid.cell(row, column))); };
    if (std::ranges::none_of(std::views::iota(block.begin, block.end), isTime))
        fail(Fault::NotATime, {excerptOf(grid.cell(rows[0], column))}, {grid.line(rows[0])});
    std::vector<std::string> otherDates;
    for (int other = 0; other < std::ssize(names); ++other)
        if (other != column && ranks[other] == TimeRank::Dates)
            otherDates.push_back(names[other]);
    if (name.empty() && options.repeats == ImportOptions::Repeats::Count && !otherDates.empty())
        import.notes.push_back({Fault::CountedBy, {names[column], listOfNames(otherDates)}});
    name = names[column];
    return {column, units[column]};
}

} // namespace epi
