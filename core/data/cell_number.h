#pragma once

#include "engine/base/failure.h"

#include <cmath>
#include <string_view>

namespace epi {

/// A cell's value with a decimal point and with a decimal comma; NaN where it cannot be read that way.
struct CellNumber {
    double withPoint = NAN;
    double withComma = NAN;

    bool isNumber() const { return !std::isnan(withPoint) || !std::isnan(withComma); }
};

CellNumber cellNumber(std::string_view cell);

/// Empty, or a mark such as NA or a dash.
bool isMissingMark(std::string_view cell);

/// Which decimal marks have been seen in cells that can be read in only one way.
struct DecimalMarks {
    bool point = false;
    bool comma = false;

    /// Whether the decimal mark is a comma. There is no value if neither mark or both have been seen.
    std::optional<bool> isComma() const { return point == comma ? std::nullopt : std::optional(comma); }
};

/// Gathers a series whose decimal mark may be known only once the whole table has been seen.
/// It refers to the cells' text, which must outlive it.
class NumberSeries {
public:
    NumberSeries(std::optional<bool> decimalComma, std::size_t expected);

    /// A cell that is not `kept` adds no value, but still helps to detect the decimal mark.
    void add(std::string_view cell, int line, bool kept = true);

    bool hasNumbers() const { return numbers_ > 0; }
    bool isNumeric() const { return numbers_ > 0 && numbers_ >= texts_; }
    /// Whether a value that is kept depends on the decimal mark.
    bool isTwofold() const { return !twofold_.empty(); }
    /// Whether values such as 1.204 appear among whole numbers, which suggests that the point separates thousands.
    bool mayGroupByPoints() const { return hasWhole_ && either_.cell.find('.') != std::string_view::npos; }
    DecimalMarks marks() const { return {point_.line > 0, comma_.line > 0}; }

    /// Returns the values. The series' own decimal mark takes precedence over `decimalComma`. Throws if the mark
    /// matters and neither gives it.
    std::vector<double> take(std::optional<bool> decimalComma);
    /// A note about the kept cells that were not numbers, if there were any.
    std::optional<Failure> note(const std::string& name) const;

private:
    struct Witness {
        std::string_view cell;
        int line = 0;
    };

    std::optional<bool> given_;
    std::vector<double> values_;
    /// Places in values_, and what they are with a decimal comma.
    std::vector<std::pair<std::size_t, double>> twofold_;
    std::size_t numbers_ = 0;
    std::size_t texts_ = 0;
    std::size_t keptTexts_ = 0;
    bool hasWhole_ = false;
    Witness point_, comma_, either_, text_;
};

} // namespace epi
