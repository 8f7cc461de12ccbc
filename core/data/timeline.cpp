#include "core/data/timeline.h"

#include "core/base/error.h"
#include "core/data/spelling.h"
#include "core/data/weeks.h"

#include <algorithm>
#include <chrono>

namespace epi {
namespace {

using Form = Stamp::Form;
using DateOrder = ImportOptions::DateOrder;

Stamp inOrder(const Stamp& open, DateOrder order) {
    if (order == DateOrder::YearFirst && open.year != Stamp::noYear)
        return open.year < 100 ? Stamp{Form::Date, false, open.first, open.second, open.year} : Stamp{};
    if (order == DateOrder::DayFirst)
        return {Form::Date, false, open.year, open.second, open.first};
    return {Form::Date, false, open.year, open.first, open.second};
}

bool fitsOrder(const Stamp& open, DateOrder order) {
    const Stamp date = inOrder(open, order);
    return date.first >= 1 && date.first <= 12 && date.second >= 1 && date.second <= 31;
}

[[noreturn]] void failAtCell(Fault kind, const TimeCell& cell) {
    fail(kind, {excerptOf(cell.text)}, {cell.line});
}

Stamp compactDate(int digits) {
    return {Form::Date, false, digits / 10000, digits / 100 % 100, digits % 100};
}

class TimelineReader {
public:
    TimelineReader(std::vector<TimeCell>& cells, TimeUnit unit, Import& import)
        : cells_(cells), unit_(unit), import_(import), options_(import.detected), notes_(import.notes) {}

    Timeline read(const std::string& heading, const std::function<std::optional<bool>()>& decimalComma) {
        inferNumbers();
        inferParts();
        const auto onCalendar = [](const TimeCell& cell) {
            const Stamp& stamp = cell.stamp;
            return stamp.form == Form::Date || stamp.form == Form::OpenDate || stamp.form == Form::Week ||
                   stamp.form == Form::Month;
        };
        const auto calendar = std::ranges::count_if(cells_, onCalendar);
        if (calendar > 0 && 2 * calendar >= std::ranges::count_if(cells_, [](auto& c) { return bool(c.stamp); })) {
            inferShortMonths();
            inferOrder();
            inferCenturies();
            line_.dated = inferYears();
        }
        if (line_.dated) {
            settleWeeks(cells_, heading, import_);
            for (const TimeCell& cell : cells_)
                line_.times.push_back(firstDayOf(cell.stamp));
        } else {
            readPlain(decimalComma);
        }
        choose();
        return std::move(line_);
    }

private:
    double firstDayOf(const Stamp& stamp) const { return dayOf(stamp, options_.weeks); }

    /// Whether numbers such as 202052 and 202101 can only be weeks, because they jump at New Year.
    bool weeksPassNewYear() const {
        const auto has = [&](int low, int high) {
            return std::ranges::any_of(cells_, [&](const TimeCell& cell) {
                return cell.stamp.form == Form::Number && cell.stamp.first % 100 >= low &&
                       cell.stamp.first % 100 <= high;
            });
        };
        const auto newYear = [](const TimeCell& a, const TimeCell& b) {
            const auto [earlier, later] = std::minmax(a.stamp.first, b.stamp.first);
            return earlier % 100 >= 52 && later == earlier / 100 * 100 + 101;
        };
        return !options_.asInVersion1 && !has(0, 0) && !has(54, 99) &&
               std::ranges::adjacent_find(cells_, newYear) != cells_.end();
    }

    /// Whether there are cells of the form, and all pass.
    template <class Test>
    bool all(Form form, const Test& test) const {
        const auto is = [&](const TimeCell& cell) { return cell.stamp.form == form; };
        return std::ranges::any_of(cells_, is) &&
               std::ranges::all_of(cells_, [&](const TimeCell& cell) { return !is(cell) || test(cell.stamp); });
    }

    template <class Change>
    void change(Form form, const Change& changed) {
        for (TimeCell& cell : cells_)
            if (cell.stamp.form == form)
                cell.stamp = changed(cell.stamp);
    }

    /// Whole numbers that stand for dates: 20200215, 202007, a spreadsheet's count of days, or weeks and months.
    void inferNumbers() {
        const auto between = [&](int low, int high) {
            return all(Form::Number, [&](const Stamp& s) { return s.first >= low && s.first <= high; });
        };
        if (unit_ != TimeUnit::Month && between(1500'01, 2200'53) && weeksPassNewYear())
            unit_ = TimeUnit::Week;
        const Form part = unit_ == TimeUnit::Week ? Form::Week : Form::Month;
        const bool inParts = unit_ == TimeUnit::Week || unit_ == TimeUnit::Month;
        const auto compact = [&](const Stamp& s) { return !std::isnan(firstDayOf(compactDate(s.first))); };
        if (between(1500'01'01, 2200'12'31) && (unit_ == TimeUnit::Date || all(Form::Number, compact))) {
            change(Form::Number, [](const Stamp& s) { return compactDate(s.first); });
        } else if (inParts && between(1500'01, 2200'53)) {
            change(Form::Number, [&](const Stamp& s) { return Stamp{part, false, s.first / 100, s.first % 100}; });
        } else if (inParts && between(1, part == Form::Week ? 53 : 12)) {
            change(Form::Number, [&](const Stamp& s) { return Stamp{part, false, Stamp::noYear, s.first}; });
        } else if (unit_ == TimeUnit::Date && between(20'000, 80'000)) {
            const int serialOf1970 = import_.countsFrom1904 ? 24'107 : 25'569;
            const TimeCell& example = *std::ranges::find(cells_, Form::Number, [](auto& c) { return c.stamp.form; });
            noteReading(example, example.stamp.first - serialOf1970);
            change(Form::Number, [&](const Stamp& s) {
                using namespace std::chrono;
                const year_month_day date{sys_days(days(s.first - serialOf1970))};
                return Stamp{Form::Date, false, int(date.year()), int(unsigned(date.month())),
                             int(unsigned(date.day()))};
            });
        }
    }

    void inferParts() {
        const auto isMonth = [](const Stamp& s) { return s.first >= 1 && s.first <= 12; };
        Form form = unit_ != TimeUnit::Week && all(Form::YearAndPart, isMonth) ? Form::Month : Form::Week;
        if (unit_ != TimeUnit::Week && unit_ != TimeUnit::Month &&
            all(Form::YearAndPart, [](const Stamp& s) { return s.first == (s.year + 1) % 100; }))
            form = Form::Year; // seasons such as 2019/20
        else if (unit_ == TimeUnit::Month)
            form = Form::Month;
        change(Form::YearAndPart, [&](const Stamp& s) { return Stamp{form, false, s.year, s.first}; });
    }

    /// Jan-20, Feb-20 is how a spreadsheet writes months; a series of days would stay in one month for a while.
    void inferShortMonths() {
        int months = 0;
        int before = 0;
        for (const TimeCell& cell : cells_) {
            if (cell.stamp.form != Form::Date || !cell.wanted)
                continue;
            if (cell.text.size() != 6 || cell.text[3] != '-' || cell.stamp.first == before)
                return;
            before = cell.stamp.first;
            ++months;
        }
        if (months > 1)
            change(Form::Date, [](const Stamp& s) { return Stamp{Form::Date, false, s.second, s.first, 1}; });
    }

    void inferOrder() {
        const auto isOpen = [](const TimeCell& cell) { return cell.stamp.form == Form::OpenDate; };
        const auto example = std::ranges::find_if(cells_, isOpen);
        if (example == cells_.end())
            return;
        if (options_.dates == DateOrder::Detect)
            options_.dates = detectOrder(*example);
        for (const TimeCell& cell : cells_)
            if (isOpen(cell) && !fitsOrder(cell.stamp, options_.dates))
                failAtCell(Fault::NotATime, cell);
        change(Form::OpenDate, [&](const Stamp& s) { return inOrder(s, options_.dates); });
    }

    DateOrder detectOrder(const TimeCell& example) const {
        const auto fits = [&](DateOrder order) {
            return all(Form::OpenDate, [&](const Stamp& s) { return fitsOrder(s, order); });
        };
        const bool dayFirst = fits(DateOrder::DayFirst);
        const bool monthFirst = fits(DateOrder::MonthFirst);
        const bool yearFirst = example.stamp.year != Stamp::noYear && fits(DateOrder::YearFirst);
        if (!dayFirst && !monthFirst) {
            if (yearFirst)
                return DateOrder::YearFirst;
            const DateOrder order = example.stamp.second > 12 ? DateOrder::MonthFirst : DateOrder::DayFirst;
            for (const TimeCell& cell : cells_)
                if (cell.stamp.form == Form::OpenDate && !fitsOrder(cell.stamp, order))
                    failAtCell(fitsOrder(cell.stamp, DateOrder::MonthFirst) ||
                                       fitsOrder(cell.stamp, DateOrder::DayFirst)
                                   ? Fault::MixedDates
                                   : Fault::NotATime,
                               cell);
        }
        // Dates with dots are never month first, so they are not ambiguous.
        if ((dayFirst && monthFirst && !example.stamp.dotted) || (yearFirst && !firstFieldMovesMore()))
            failAtCell(Fault::AmbiguousDates, example);
        return dayFirst ? DateOrder::DayFirst : DateOrder::MonthFirst;
    }

    /// Whether the first field of the dates changes more often than the last, in which case it is not the year.
    bool firstFieldMovesMore() const {
        int lead = 0;
        const Stamp* before = nullptr;
        for (const TimeCell& cell : cells_)
            if (cell.stamp.form == Form::OpenDate) {
                if (before)
                    lead += int(cell.stamp.first != before->first) - int(cell.stamp.year != before->year);
                before = &cell.stamp;
            }
        return lead > 0;
    }

    int fullYear(int year) const {
        if (year < 0 || year >= 100)
            return year;
        const int earliest = options_.year.value_or(1969);
        return earliest + ((year - earliest % 100) % 100 + 100) % 100;
    }

    void inferCenturies() {
        bool noted = false;
        for (TimeCell& cell : cells_) {
            if (cell.stamp.form != Form::Date || fullYear(cell.stamp.year) == cell.stamp.year)
                continue;
            cell.stamp.year = fullYear(cell.stamp.year);
            if (!std::exchange(noted, true))
                noteReading(cell, firstDayOf(cell.stamp));
        }
    }

    /// Gives a year to each cell that has none, counting on past New Year. False if weeks or months stay numbers.
    bool inferYears() {
        std::vector<TimeCell*> open;
        std::size_t known = 0;
        for (TimeCell& cell : cells_)
            if (cell.stamp.isCalendar() && cell.stamp.year != Stamp::noYear)
                ++known;
            else if (cell.wanted && cell.stamp.isCalendar() && cell.stamp.form != Form::Count)
                open.push_back(&cell);
        if (open.empty() || (known > open.size() && !options_.year))
            return true;
        const auto place = [](const TimeCell* cell) {
            const Stamp& s = cell->stamp;
            return s.form == Form::Week ? 7 * s.first : 31 * s.first + s.second;
        };
        constexpr int halfYear = 186;
        int ascending = 0;
        for (std::size_t i = 1; i < open.size(); ++i)
            if (const int step = place(open[i]) - place(open[i - 1]); step != 0)
                ascending += (step > 0) == (std::abs(step) <= halfYear) ? 1 : -1;
        if (ascending < 0)
            std::ranges::reverse(open);
        const auto newYear = [&](const TimeCell* a, const TimeCell* b) { return place(a) - place(b) > halfYear; };
        if (!options_.year) {
            const bool days = std::ranges::any_of(open, [](auto* cell) { return cell->stamp.form == Form::Date; });
            if (days || known > 0 || std::ranges::adjacent_find(open, newYear) != open.end())
                failAtCell(Fault::MissingYear, *open.front());
            return false;
        }
        int year = *options_.year;
        for (std::size_t i = 0; i < open.size(); ++i) {
            year += i > 0 && newYear(open[i - 1], open[i]) ? 1 : 0;
            open[i]->stamp.year = year;
        }
        return true;
    }

    void readPlain(const std::function<std::optional<bool>()>& decimalComma) {
        NumberSeries numbers(options_.decimalComma, cells_.size());
        for (const TimeCell& cell : cells_)
            numbers.add(cell.stamp.form == Form::Number ? cell.text : "", cell.line);
        line_.times = numbers.take(numbers.isTwofold() ? decimalComma() : std::nullopt);
        for (std::size_t i = 0; i < cells_.size(); ++i) {
            double& time = line_.times[i];
            if (cells_[i].stamp.isCalendar())
                time = plainTime(cells_[i].stamp);
            else if (unit_ == TimeUnit::Date && time < 32 && time != std::floor(time))
                failAtCell(Fault::NotATime, cells_[i]); // 28.02 is a day and a month, and would sort after 1.03
        }
    }

    static double plainTime(const Stamp& stamp) {
        if (stamp.form == Form::Year)
            return stamp.year;
        const bool counts = stamp.form == Form::Count || stamp.form == Form::Week || stamp.form == Form::Month;
        return counts && stamp.year == Stamp::noYear ? static_cast<double>(stamp.first) : NAN;
    }

    /// A year, a month or a week as the end of a range includes all its days.
    double datedBound(const std::string& text, Stamp stamp, bool isEnd) const {
        if (stamp.form == Form::Number && stamp.first >= 1000'01 && stamp.first <= 9999'53)
            stamp = {Form::YearAndPart, false, stamp.first / 100, stamp.first % 100};
        if (stamp.form == Form::Number && stamp.first > 9999)
            stamp = compactDate(stamp.first);
        if (stamp.form == Form::Number || stamp.form == Form::Year) {
            const int year = stamp.form == Form::Year ? stamp.year : stamp.first;
            return year < 1000 ? NAN : isEnd ? dayOf(year, 12, 31) : dayOf(year, 1, 1);
        }
        if (stamp.form == Form::OpenDate) {
            const bool dayFirst = fitsOrder(stamp, DateOrder::DayFirst);
            const bool open = dayFirst && fitsOrder(stamp, DateOrder::MonthFirst) && stamp.first != stamp.second;
            if (options_.dates == DateOrder::Detect && open && !stamp.dotted)
                fail(Fault::AmbiguousDates, {text});
            const DateOrder evident = dayFirst ? DateOrder::DayFirst : DateOrder::MonthFirst;
            stamp = inOrder(stamp, options_.dates == DateOrder::Detect ? evident : options_.dates);
        }
        if (stamp.form == Form::YearAndPart)
            stamp.form = unit_ == TimeUnit::Week ? Form::Week : Form::Month;
        stamp.year = fullYear(stamp.year == Stamp::noYear ? options_.year.value_or(Stamp::noYear) : stamp.year);
        const double first = firstDayOf(stamp);
        if (!isEnd || stamp.form == Form::Date || std::isnan(first))
            return first;
        return stamp.form == Form::Week ? first + 6 : dayOf(stamp.year + stamp.first / 12, stamp.first % 12 + 1, 1) - 1;
    }

    double bound(const std::string& text, bool isEnd) const {
        const std::string_view cell = trimmedCell(text);
        if (cell.empty())
            return isEnd ? HUGE_VAL : -HUGE_VAL;
        const Stamp stamp = stampOf(cell);
        const double time = line_.dated                  ? datedBound(text, stamp, isEnd)
                            : stamp.form == Form::Number ? cellNumber(cell).withPoint
                                                         : plainTime(stamp);
        if (std::isnan(time))
            fail(Fault::NotATime, {excerptOf(text)});
        return time;
    }

    void choose() {
        const double from = line_.from = bound(options_.from, false);
        const double to = line_.to = bound(options_.to, true);
        if (from > to)
            fail(Fault::EmptyRange, {options_.from, options_.to});
        for (std::size_t i = 0; i < cells_.size(); ++i)
            if (cells_[i].wanted && line_.times[i] >= from && line_.times[i] <= to)
                line_.chosen.push_back(i);
        const auto timeAt = [&](std::size_t i) { return line_.times[i]; };
        if (!std::ranges::is_sorted(line_.chosen, {}, timeAt))
            std::ranges::stable_sort(line_.chosen, {}, timeAt);
    }

    void noteReading(const TimeCell& cell, double day) {
        if (!std::isnan(day))
            notes_.push_back({Fault::TimeReadAs, {excerptOf(cell.text), isoDate(day)}, {cell.line}});
    }

    std::vector<TimeCell>& cells_;
    TimeUnit unit_;
    Import& import_;
    ImportOptions& options_;
    std::vector<Failure>& notes_;
    Timeline line_;
};

} // namespace

Timeline readTimeline(std::vector<TimeCell>& cells, TimeUnit unit, const std::string& heading,
                      const std::function<std::optional<bool>()>& decimalComma, Import& import) {
    return TimelineReader(cells, unit, import).read(heading, decimalComma);
}

} // namespace epi
