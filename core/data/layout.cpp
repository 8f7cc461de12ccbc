#include "core/data/layout.h"

#include "core/base/error.h"
#include "core/data/cell_number.h"
#include "core/data/spelling.h"
#include "core/data/stamp.h"
#include "engine/base/limits.h"

#include <QString>

#include <algorithm>
#include <unordered_map>

namespace epi {
namespace {

/// The times that a row would give as a header.
struct HeaderTimes {
    int first = -1;
    int count = 0;
    /// Whether all of them are calendar times, and not plain numbers.
    bool calendar = false;
    bool years = true;
};

class BlockFinder {
public:
    BlockFinder(const Grid& grid, const ImportOptions& options, const Progress& progress)
        : grid_(grid), options_(options), progress_(progress),
          counts_(options.repeats == ImportOptions::Repeats::Count) {}

    std::vector<TableBlock> find() {
        std::vector<TableBlock> blocks;
        for (int top = 0; top < grid_.rows();) {
            const bool given = top == 0 && options_.headerRow;
            auto block = given ? startAsGiven() : start(top);
            if (!block)
                break;
            block->fewestValues = fewestValues();
            block->end = endOf(*block);
            block->title = titleOf(*block);
            // A lone row of numbers without a header, above a table, is part of the title.
            const bool stray =
                !given && block->header < 0 && block->end - block->begin == 1 && block->end < grid_.rows();
            top = block->end;
            if (!stray)
                blocks.push_back(*block);
            if (blocks.size() > limits::stackedTables)
                fail(Fault::NoTable);
        }
        if (blocks.empty())
            fail(Fault::NoTable);
        blocks.front().top = 0;
        return blocks;
    }

private:
    int fewestValues() const { return counts_ ? 1 : 2; }

    int nextValues(int row) const {
        for (; row < grid_.rows() && !holdsValues(grid_, row, fewestValues()); ++row)
            pause(row);
        return row;
    }

    void pause(int row) const {
        if (row % 8192 == 0)
            orThrow(progress_.reach(0.3 + 0.1 * row / grid_.rows()));
    }

    HeaderTimes timesOf(int row) const {
        HeaderTimes times;
        int numbers = 0;
        int rising = 0;
        int falling = 0;
        double before = NAN;
        for (int column = 0; column < grid_.width(row); ++column) {
            const Stamp stamp = stampOf(grid_.cell(row, column));
            if (!stamp)
                continue;
            times.first = times.count++ == 0 ? column : times.first;
            const bool number = stamp.form == Stamp::Form::Number;
            times.years &= stamp.form == Stamp::Form::Year || (number && stamp.first >= 1500 && stamp.first <= 2200);
            if (number) {
                const CellNumber read = cellNumber(grid_.cell(row, column));
                const double value = std::isnan(read.withPoint) ? read.withComma : read.withPoint;
                ++numbers;
                rising += value > before ? 1 : 0;
                falling += value < before ? 1 : 0;
                before = value;
            }
        }
        times.calendar = numbers == 0;
        const bool ordered = numbers == times.count && std::max(rising, falling) == numbers - 1;
        const bool weeks = numbers == times.count && timeUnitOf(grid_.cell(row, 0)) != TimeUnit::None;
        return times.count >= 2 && (times.calendar || ordered || weeks) ? times : HeaderTimes{};
    }

    /// Whether the times are in this row rather than in a column below it.
    bool runsAcross(int row, bool namedAbove) const {
        const HeaderTimes times = timesOf(row);
        const int below = nextValues(row + 1);
        if (times.count == 0 || below == grid_.rows() || grid_.width(below) <= times.first ||
            stampOf(grid_.cell(below, times.first)).isCalendar())
            return false;
        const Stamp label = stampOf(grid_.cell(below, 0));
        const bool timeWord = timeUnitOf(grid_.cell(row, 0)) != TimeUnit::None;
        if (label.isCalendar() && label.form != Stamp::Form::Year)
            return false;
        if (times.calendar && !times.years)
            return true;
        if (times.first == 0)
            return times.calendar;
        if (label && (timeWord || (times.first == 1 && !times.years)))
            return false;
        // With an empty corner, the names above only divide the years.
        return timeWord || !namedAbove || (!options_.asInVersion1 && !label && grid_.cell(row, 0).empty());
    }

    /// The row above the first values that looks most like their names; −1 if none does.
    int namesAbove(int top, int values) const {
        int best = -1;
        int bestScore = 0;
        for (int row = values - 1; row >= std::max(top, values - 1000); --row) {
            const int filled = grid_.filled(row);
            if (filled < 2 && grid_.width(values) > 1 && (grid_.width(row) != 2 || !grid_.cell(row, 0).empty()))
                continue;
            bool covers = true;
            bool timeWord = false;
            bool data = false;
            for (int column = 0; column < grid_.width(row); ++column) {
                const std::string_view name = grid_.cell(row, column);
                const std::string_view value = grid_.cell(values, column);
                covers &= column == 0 || !name.empty() || value.empty();
                timeWord |= timeUnitOf(name) != TimeUnit::None;
                data |= stampOf(name) && stampOf(name).form == stampOf(value).form;
            }
            const bool fits = grid_.width(row) == grid_.width(values);
            if ((data && !timeWord) || (grid_.isComment(row) && !(fits && timeWord)))
                continue;
            const int score =
                1 + (fits ? 4 : 0) + (covers ? 3 : 0) + (timeWord ? 4 : 0) - (grid_.isComment(row) ? 5 : 0);
            if (score > bestScore) {
                best = row;
                bestScore = score;
            }
        }
        return best;
    }

    /// Whether a row of numbers, such as years, names groups of the columns whose own names stand below it.
    bool namesGroups(int row) const {
        return !options_.asInVersion1 && row + 2 < grid_.rows() && grid_.cell(row, 0).empty() &&
               !holdsValues(grid_, row + 1) && timeUnitOf(grid_.cell(row + 1, 0)) != TimeUnit::None &&
               stampOf(grid_.cell(row + 2, 0));
    }

    std::optional<TableBlock> start(int top) const {
        int values = nextValues(top);
        while (values < grid_.rows() && (holdsCodes(grid_, values) || namesGroups(values)))
            values = nextValues(values + 1);
        if (values == grid_.rows())
            return std::nullopt;
        int header = namesAbove(top, values);
        const bool named = header >= 0 && grid_.filled(header) >= grid_.filled(values) - 1;
        const bool across = !counts_ && options_.timeAcross.value_or(runsAcross(values, named));
        // Names may be numbers, as in "week, 2019, 2020".
        const std::string_view corner = grid_.cell(values, 0);
        const bool subheaded = !options_.asInVersion1 && values + 2 < grid_.rows() &&
                               nextValues(values + 1) == values + 2 && timeUnitOf(corner) != TimeUnit::None;
        const int below = values + (subheaded ? 2 : 1);
        const bool heads = !stampOf(corner) && below < grid_.rows() && stampOf(grid_.cell(below, 0)) &&
                           (!named || timeUnitOf(corner) != TimeUnit::None);
        if (across || heads)
            header = values;
        int begin = header + 1;
        if (header < 0)
            for (begin = values; begin > top && !grid_.isComment(begin - 1) && stampOf(grid_.cell(begin - 1, 0));)
                --begin;
        return TableBlock{{}, top, header, begin, 0, across};
    }

    std::optional<TableBlock> startAsGiven() const {
        if (*options_.headerRow <= 0)
            return TableBlock{};
        for (int row = 0; row < grid_.rows(); ++row)
            if (grid_.line(row) == *options_.headerRow) {
                const bool across = !counts_ && options_.timeAcross.value_or(runsAcross(row, false));
                return TableBlock{{}, 0, row, row + 1, 0, across};
            }
        return std::nullopt;
    }

    bool repeats(int row, int header) const {
        if (header < 0 || grid_.width(row) != grid_.width(header))
            return false;
        for (int column = 0; column < grid_.width(header); ++column)
            if (grid_.cell(row, column) != grid_.cell(header, column))
                return false;
        return true;
    }

    bool hasGroupsAbove(const TableBlock& block) const {
        return !options_.asInVersion1 && block.header > block.top && !grid_.followsBlank(block.header) &&
               grid_.cell(block.header - 1, 0).empty();
    }

    bool startsAnother(int row, const TableBlock& block) const {
        if (grid_.isComment(row) || row + 1 == grid_.rows())
            return false;
        const bool titled = isTitle(grid_, row - 1);
        if (titled && hasGroupsAbove(block) && repeats(row, block.header - 1) && repeats(row + 1, block.header))
            return true;
        // A repeated header without a title is only a page break within the same table.
        if (repeats(row, block.header))
            return titled || block.across;
        if (!titled && !grid_.followsBlank(row) && block.header >= 0)
            return false;
        if (holdsValues(grid_, row))
            return !counts_ && (titled || grid_.followsBlank(row)) && timesOf(row).calendar && runsAcross(row, false);
        for (int column = 0; column < grid_.width(row); ++column)
            if (stampOf(grid_.cell(row, column)))
                return false;
        if (grid_.filled(row) < 2 || !holdsValues(grid_, row + 1))
            return false;
        // To tell it from a remark between rows, a new header must have a title or name the time column.
        return titled || block.header < 0 || timeUnitOf(grid_.cell(row, 0)) != TimeUnit::None ||
               grid_.cell(row, 0) == grid_.cell(block.header, 0);
    }

    int endOf(const TableBlock& block) const {
        const int values = nextValues(block.begin);
        for (int row = values + 1; row < grid_.rows(); ++row) {
            pause(row);
            if (startsAnother(row, block))
                return isTitle(grid_, row - 1) && row - 1 > values ? row - 1 : row;
        }
        return grid_.rows();
    }

    std::string titleOf(const TableBlock& block) const {
        const int above = (block.header < 0 ? block.begin : block.header) - (hasGroupsAbove(block) ? 2 : 1);
        return above >= block.top && isTitle(grid_, above) ? excerptOf(grid_.cell(above, 0)) : "";
    }

    const Grid& grid_;
    const ImportOptions& options_;
    const Progress& progress_;
    bool counts_;
};

} // namespace

bool holdsValues(const Grid& grid, int row, int fewest) {
    int values = 0;
    for (int column = 0; column < grid.width(row) && values < fewest && !grid.isComment(row); ++column)
        values += stampOf(grid.cell(row, column)) ? 1 : 0;
    return values == fewest;
}

bool isTitle(const Grid& grid, int row) {
    return grid.isComment(row) || (grid.filled(row) == 1 && !grid.cell(row, 0).empty());
}

bool holdsCodes(const Grid& grid, int row) {
    int label = 0;
    while (label < grid.width(row) && grid.cell(row, label).empty())
        ++label;
    const std::string text = plainCell(grid.cell(row, label));
    return text.starts_with('/') && (text.ends_with("コード") || text.ends_with(" code"));
}

std::vector<TableBlock> findBlocks(const Grid& grid, const ImportOptions& options, const Progress& progress) {
    return BlockFinder(grid, options, progress).find();
}

std::vector<std::string> distinctNames(std::vector<std::string> names) {
    std::unordered_map<std::string, int> uses;
    for (std::size_t i = 0; i < names.size(); ++i) {
        std::string name = QString::fromStdString(names[i]).simplified().toStdString();
        if (name.empty())
            name = "#" + std::to_string(i + 1);
        names[i] = name;
        for (int& count = uses[name]; ++count > 1;) {
            names[i] = name + " (" + std::to_string(count) + ")";
            if (uses.emplace(names[i], 1).second)
                break;
        }
    }
    return names;
}

} // namespace epi
