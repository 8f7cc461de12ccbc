#include "core/data/weeks.h"

#include "core/base/error.h"
#include "core/data/spelling.h"

#include <algorithm>
#include <chrono>
#include <set>

namespace epi {
namespace {

using Weeks = ImportOptions::Weeks;

/// In both systems, week 1 is the one that holds 4 January.
double firstDayOfWeekOne(int year, Weeks weeks) {
    const int toThursday = weeks == Weeks::Mmwr ? 4 : 3; // day 0 is a Thursday
    return 7 * std::floor((dayOf(year, 1, 4) + toThursday) / 7) - toThursday;
}

bool hasWeek53(int year, Weeks weeks) {
    return firstDayOfWeekOne(year + 1, weeks) - firstDayOfWeekOne(year, weeks) > 7 * 52;
}

Weeks weeksNamedIn(const std::string& heading) {
    std::string plain = plainCell(heading);
    std::erase_if(plain, [](char c) { return c == ' ' || c == '_' || c == '-' || c == '.'; });
    const auto says = [&](std::string_view word) { return plain.find(word) != std::string::npos; };
    if (says("mmwr") || says("epiw") || says("epiyearweek") || says("cdcweek"))
        return Weeks::Mmwr;
    return says("isoweek") ? Weeks::Iso : Weeks::Detect;
}

} // namespace

double dayOf(int year, int month, int day) {
    if (year < 1 || year > 9999 || month < 1 || month > 12 || day < 1 || day > 31)
        return NAN;
    const auto date = std::chrono::year(year) / month / day;
    return date.ok() ? static_cast<double>(std::chrono::sys_days(date).time_since_epoch().count()) : NAN;
}

double dayOf(const Stamp& stamp, Weeks weeks) {
    if (stamp.form == Stamp::Form::Date || stamp.form == Stamp::Form::Month)
        return dayOf(stamp.year, stamp.first, stamp.form == Stamp::Form::Date ? stamp.second : 1);
    if (stamp.form != Stamp::Form::Week || stamp.first < 1 || stamp.first > 53)
        return NAN;
    return firstDayOfWeekOne(stamp.year, weeks) + 7 * (stamp.first - 1);
}

void settleWeeks(const std::vector<TimeCell>& cells, const std::string& heading, Import& import) {
    std::set<int> longYears;
    std::set<int> begunYears;
    bool any = false;
    for (const TimeCell& cell : cells)
        if (cell.stamp.form == Stamp::Form::Week && cell.stamp.year != Stamp::noYear) {
            any = true;
            if (cell.stamp.first == 1 || cell.stamp.first == 53)
                (cell.stamp.first == 1 ? begunYears : longYears).insert(cell.stamp.year);
        }
    Weeks& weeks = import.detected.weeks;
    if (any && import.detected.asInVersion1 && weeks == Weeks::Detect)
        weeks = Weeks::Iso;
    if (!any || import.detected.asInVersion1)
        return;
    const auto fits = [&](Weeks system) {
        return std::ranges::all_of(longYears, [&](int year) { return hasWeek53(year, system); });
    };
    if (weeks == Weeks::Detect) {
        weeks = weeksNamedIn(heading);
        if (weeks == Weeks::Detect)
            weeks = fits(Weeks::Mmwr) && !fits(Weeks::Iso) ? Weeks::Mmwr : Weeks::Iso;
        if (weeks == Weeks::Mmwr)
            import.notes.push_back({Fault::MmwrWeeks});
    }
    for (const int year : longYears)
        if (!hasWeek53(year, weeks)) {
            const Failure misfit{Fault::NoSuchWeek, {std::to_string(year), weeks == Weeks::Mmwr ? "MMWR" : "ISO"}};
            if (begunYears.contains(year + 1))
                throw Error(misfit);
            import.notes.push_back(misfit);
            return;
        }
}

} // namespace epi
