#include "core/data/cell_number.h"

#include "core/base/error.h"
#include "core/data/spelling.h"
#include "engine/base/number_text.h"

#include <algorithm>
#include <array>

namespace epi {
namespace {

constexpr std::size_t longestNumber = 120;

/// Groups must be of three digits, which is what tells 1,5 from 1,500.
double unsignedValue(std::string_view text, char decimalMark) {
    std::array<char, longestNumber> plain; // NOLINT(*-member-init): filled as far as it is read
    std::size_t length = 0;
    std::size_t i = 0;
    std::size_t run = 0;
    char grouping = 0;
    for (; i < text.size() && text[i] != decimalMark && text[i] != 'e'; ++i) {
        const char c = text[i];
        if (isAsciiDigit(c)) {
            plain[length++] = c;
            ++run;
            continue;
        }
        const bool opens = (c == ',' || c == '.' || c == ' ' || c == '\'') && run >= 1 && run <= 3 && text[0] != '0';
        if (grouping == 0 ? !opens : c != grouping || run != 3)
            return NAN;
        grouping = c;
        run = 0;
    }
    if (grouping != 0 && (run != 3 || text.find('e') != std::string_view::npos))
        return NAN;
    for (; i < text.size(); ++i)
        plain[length++] = text[i] == decimalMark ? '.' : text[i];
    return decimalValue({plain.data(), length}).value_or(NAN);
}

} // namespace

CellNumber cellNumber(std::string_view cell) {
    if (cell.empty() || cell.size() > longestNumber)
        return {};
    if (cell.size() <= 15 && std::ranges::all_of(cell, [](char c) { return isAsciiDigit(c); })) {
        double whole = 0;
        for (const char c : cell)
            whole = 10 * whole + (c - '0');
        return {whole, whole};
    }
    const std::string plain = plainCell(cell);
    std::string_view text = plain;
    const auto drop = [&](std::string_view prefix) {
        const bool there = text.starts_with(prefix);
        text.remove_prefix(there ? prefix.size() : 0);
        return there;
    };
    const bool negative = !drop("+") && (drop("-") || drop("▲") || drop("△"));
    const bool percent = text.ends_with('%');
    text = trimmedCell(text.substr(0, text.size() - (percent ? 1 : 0)));
    const double divisor = (negative ? -1 : 1) * (percent ? 100 : 1);
    return {unsignedValue(text, '.') / divisor + 0.0, unsignedValue(text, ',') / divisor + 0.0};
}

bool isMissingMark(std::string_view cell) {
    static constexpr auto marks =
        std::to_array<std::string_view>({"na", "n/a", "n.a.", "#n/a", "<na>", "nan", "null", "none", "nd", "n.d.", "x",
                                         "…", "‥", "ー", "ｰ", "不明", "欠測"});
    if (cell.size() > 12)
        return false;
    const std::string plain = plainCell(cell);
    return plain.find_first_not_of("-.*?:") == std::string::npos || std::ranges::find(marks, plain) != marks.end();
}

NumberSeries::NumberSeries(std::optional<bool> decimalComma, std::size_t expected) : given_(decimalComma) {
    values_.reserve(expected);
}

void NumberSeries::add(std::string_view cell, int line, bool kept) {
    const auto witness = [&](Witness& first) {
        if (first.line == 0)
            first = {cell, line};
    };
    const auto [withPoint, withComma] = cellNumber(cell);
    hasWhole_ |= withPoint == withComma && withPoint != 0;
    double value = withPoint;
    if (given_) {
        value = *given_ ? withComma : withPoint;
    } else if (std::isnan(withPoint) != std::isnan(withComma)) {
        value = std::isnan(withPoint) ? withComma : withPoint;
        witness(std::isnan(withPoint) ? comma_ : point_);
    } else if (kept && !std::isnan(value) && withPoint != withComma) {
        twofold_.emplace_back(values_.size(), withComma);
        witness(either_);
    }
    if (!std::isnan(value)) {
        ++numbers_;
    } else if (!isMissingMark(cell)) {
        ++texts_;
        if (kept) {
            ++keptTexts_;
            witness(text_);
        }
    }
    if (kept)
        values_.push_back(value);
}

std::vector<double> NumberSeries::take(std::optional<bool> decimalComma) {
    if (point_.line > 0 && comma_.line > 0)
        fail(Fault::MixedNumbers, {std::string(point_.cell), std::string(comma_.cell)},
             {std::max(point_.line, comma_.line)});
    if (const auto own = marks().isComma())
        decimalComma = own;
    if (isTwofold() && !decimalComma) {
        const auto [place, withComma] = twofold_.front();
        fail(Fault::AmbiguousNumbers, {std::string(either_.cell), formatExact(values_[place]), formatExact(withComma)},
             {either_.line});
    }
    if (decimalComma.value_or(false))
        for (const auto& [place, withComma] : twofold_)
            values_[place] = withComma;
    return std::move(values_);
}

std::optional<Failure> NumberSeries::note(const std::string& name) const {
    if (keptTexts_ == 0)
        return std::nullopt;
    return Failure{Fault::CellsNotNumbers, {name, excerptOf(text_.cell), std::to_string(keptTexts_)}, {text_.line}};
}

} // namespace epi
