#pragma once

#include "core/data/timeline.h"

namespace epi {

/// Days since 1970-01-01; NaN if there is no such day.
double dayOf(int year, int month, int day);

/// The first day of a date, a month or a week. Weeks are ISO weeks unless they are said to be MMWR weeks.
double dayOf(const Stamp& stamp, ImportOptions::Weeks weeks);

/// Sets `import.detected.weeks` if the cells are weeks, from their heading or from the years that have a week 53.
/// Throws if a week 53 would be the next year's first week, and that is there too.
void settleWeeks(const std::vector<TimeCell>& cells, const std::string& heading, Import& import);

} // namespace epi
