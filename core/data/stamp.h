#pragma once

#include <cstdint>
#include <string_view>

namespace epi {

/// What one cell says about time. Ambiguities, such as the order of day and month, are resolved later from other cells.
struct Stamp {
    enum class Form : std::uint8_t {
        None,
        /// Any plain number. `first` holds it if it is whole and small enough, else −1.
        Number,
        /// Day 3, in `first`.
        Count,
        Year,
        /// In `first`, with or without a year.
        Week,
        Month,
        /// 2020-07: `first` is a month, a week or the next year.
        YearAndPart,
        /// The month in `first` and the day in `second`, with or without a year.
        Date,
        /// 1/2/2021 or 1/2, where it is not yet known which of `first` and `second` is the month.
        OpenDate,
    };
    static constexpr int noYear = -1;

    Form form = Form::None;
    bool dotted = false;
    /// Below 100 if it was written with two digits.
    int year = noYear;
    int first = 0;
    int second = 0;

    explicit operator bool() const { return form != Form::None; }
    /// Whether it can only be a time, and not a measurement.
    bool isCalendar() const { return form != Form::None && form != Form::Number; }
};

Stamp stampOf(std::string_view cell);

/// What a column's name says that it holds.
enum class TimeUnit : std::uint8_t { None, Other, Date, Day, Week, Month, Year };

TimeUnit timeUnitOf(std::string_view name);

/// The same, but it also knows names such as “epiweek” and “MMWR year”.
TimeUnit surveillanceUnitOf(std::string_view name);

} // namespace epi
