#include "core/data/stamp.h"

#include "core/data/cell_number.h"
#include "core/data/spelling.h"

#include <array>
#include <string>
#include <unordered_map>

namespace epi {
namespace {

struct DateWord {
    /// The letter that stands for the word in a DateShape; a space if the word is ignored.
    char role;
    int value = 0;
};

const std::unordered_map<std::string_view, DateWord>& dateWords() {
    static const auto words = [] {
        std::unordered_map<std::string_view, DateWord> all;
        const auto add = [&](std::string_view list, DateWord word) {
            for (std::size_t end = 0; !list.empty(); list.remove_prefix(std::min(end + 1, list.size()))) {
                end = std::min(list.find(' '), list.size());
                all.emplace(list.substr(0, end), word);
            }
        };
        int month = 0;
        for (const char* names : {"jan january januar", "feb february februar", "mar march mär mrz märz", "apr april",
                                  "may mai", "jun june juni", "jul july juli", "aug august", "sep sept september",
                                  "oct october okt oktober", "nov november", "dec december dez dezember"})
            add(names, {'b', ++month});
        // Japanese eras, each with the year before its first.
        add("明治 m", {'e', 1867});
        add("大正 t", {'e', 1911});
        add("昭和 s", {'e', 1925});
        add("平成 h", {'e', 1988});
        add("令和 r", {'e', 2018});
        add("年 年度 年第", {'Y'});
        add("月", {'M'});
        add("日 日目 日現在 日時点 day", {'D'});
        add("週 週目 w wk kw week woche", {'W'});
        add("q", {'Q'});
        add("第 st nd rd th of mon tue tues wed thu thur thurs fri sat sun monday tuesday wednesday thursday friday "
            "saturday sunday mo di mi do fr sa so 火 水 木 金 土",
            {' '});
        return all;
    }();
    return words;
}

/// A cell as letters: n for a number, y for one of four digits, and the roles of its words.
struct DateShape {
    std::string letters;
    std::array<int, 8> values{};
    bool dotted = false;

    bool add(char letter, int value) {
        if (letters.size() == values.size())
            return false;
        if (letter == 'n' && letters.ends_with('e')) {
            letters.back() = 'y';
            values[letters.size() - 1] += value;
        } else if (letter != ' ') {
            values[letters.size()] = value;
            letters += letter;
        }
        return true;
    }
};

/// Drops a time of day and a remark in brackets, such as the weekday.
std::string datePartOf(std::string_view cell) {
    std::string text = plainCell(cell);
    if (const auto open = text.find('('); open != std::string::npos && text.find(')', open) != std::string::npos)
        text.replace(open, text.find(')', open) - open + 1, " ");
    if (const auto colon = text.find(':'); colon != std::string::npos)
        if (const auto before = text.find_last_of(" t", colon); before != std::string::npos && colon - before <= 3)
            text.resize(before);
    if (const auto firstYear = text.find("元年"); firstYear != std::string::npos)
        text.replace(firstYear, std::string_view("元").size(), "1");
    return text;
}

DateShape shapeOf(std::string_view text) {
    const auto isMark = [](char c) { return c == ' ' || c == '-' || c == '/' || c == '.' || c == ','; };
    DateShape shape;
    for (std::size_t i = 0, end = 0; i < text.size(); i = end) {
        end = i + 1;
        if (isMark(text[i])) {
            shape.dotted |= text[i] == '.';
        } else if (isAsciiDigit(text[i])) {
            int value = text[i] - '0';
            for (; end < text.size() && isAsciiDigit(text[end]) && end - i < 5; ++end)
                value = 10 * value + (text[end] - '0');
            if (end - i > 4 || (end - i == 4 && value < 1000) || !shape.add(end - i == 4 ? 'y' : 'n', value))
                return {};
        } else {
            while (end < text.size() && !isMark(text[end]) && !isAsciiDigit(text[end]))
                ++end;
            const auto word = dateWords().find(text.substr(i, end - i));
            if (word == dateWords().end() || !shape.add(word->second.role, word->second.value))
                return {};
        }
    }
    return shape;
}

/// A shape, and the places of its year, first and second value; −1 for none.
struct DatePattern {
    std::string_view letters;
    Stamp::Form form;
    int year, first, second;
};

Stamp stampOfShape(const DateShape& shape) {
    using enum Stamp::Form;
    static constexpr auto patterns = std::to_array<DatePattern>({
        {"ynn", Date, 0, 1, 2},    {"nny", OpenDate, 2, 0, 1},    {"nnn", OpenDate, 2, 0, 1},
        {"yYnMnD", Date, 0, 2, 4}, {"nMnD", Date, -1, 0, 2},      {"nn", OpenDate, -1, 0, 1},
        {"nby", Date, 2, 1, 0},    {"nbn", Date, 2, 1, 0},        {"bny", Date, 2, 0, 1},
        {"bnn", Date, 2, 0, 1},    {"ybn", Date, 0, 1, 2},        {"nb", Date, -1, 1, 0},
        {"bn", Date, -1, 0, 1},    {"yYnM", Month, 0, 2, -1},     {"by", Month, 1, 0, -1},
        {"yb", Month, 0, 1, -1},   {"ny", YearAndPart, 1, 0, -1}, {"yn", YearAndPart, 0, 1, -1},
        {"nM", Month, -1, 0, -1},  {"b", Month, -1, 0, -1},       {"yQn", Month, 0, 2, -1},
        {"Qny", Month, 2, 1, -1},  {"yWn", Week, 0, 2, -1},       {"yYnW", Week, 0, 2, -1},
        {"Wny", Week, 2, 1, -1},   {"nW", Week, -1, 0, -1},       {"Wn", Week, -1, 1, -1},
        {"yY", Year, 0, -1, -1},   {"nY", Year, 0, -1, -1},       {"y", Year, 0, -1, -1},
        {"Dn", Count, -1, 1, -1},  {"nD", Count, -1, 0, -1},
    });
    for (const DatePattern& pattern : patterns) {
        if (pattern.letters != shape.letters)
            continue;
        const auto at = [&](int place, int otherwise) { return place < 0 ? otherwise : shape.values[place]; };
        Stamp stamp{pattern.form, shape.dotted, at(pattern.year, Stamp::noYear), at(pattern.first, 0),
                    at(pattern.second, 0)};
        if (pattern.letters.find('Q') != std::string_view::npos)
            stamp.first = 3 * stamp.first - 2;
        const bool possible =
            stamp.form != OpenDate || (std::min(stamp.first, stamp.second) >= 1 &&
                                       std::min(stamp.first, stamp.second) <= 12 && stamp.second <= 31);
        return possible ? stamp : Stamp{};
    }
    return {};
}

} // namespace

Stamp stampOf(std::string_view cell) {
    if (cell.empty() || cell.size() > 120)
        return {};
    if (const CellNumber number = cellNumber(cell); number.isNumber()) {
        const double value = number.withPoint;
        const bool whole = value >= 0 && value < 1e9 && value == number.withComma && value == std::floor(value);
        return {Stamp::Form::Number, false, Stamp::noYear, whole ? static_cast<int>(value) : -1};
    }
    const std::string text = datePartOf(cell);
    const DateShape shape = shapeOf(text);
    // S1 and R2 name a class or a quantity more often than a year, and "1200 (est.)" is a count with a remark.
    if (shape.letters == "y" && !text.starts_with('h') && (text[0] & 0x80) == 0)
        return {};
    return stampOfShape(shape);
}

TimeUnit timeUnitOf(std::string_view name) {
    using enum TimeUnit;
    static constexpr auto words = std::to_array<std::pair<std::string_view, TimeUnit>>({
        {"year_week", Week}, {"yearweek", Week}, {"date", Date},   {"datum", Date},  {"fecha", Date}, {"日付", Date},
        {"年月日", Date},    {"day", Day},       {"days", Day},    {"tag", Day},     {"日", Day},     {"日目", Day},
        {"日数", Day},       {"week", Week},     {"weeks", Week},  {"woche", Week},  {"kw", Week},    {"週", Week},
        {"month", Month},    {"months", Month},  {"monat", Month}, {"月", Month},    {"year", Year},  {"years", Year},
        {"jahr", Year},      {"年", Year},       {"年度", Year},   {"年次", Year},   {"西暦", Year},  {"time", Other},
        {"t", Other},        {"zeit", Other},    {"hour", Other},  {"hours", Other}, {"時間", Other}, {"時刻", Other},
        {"時点", Other},
    });
    const std::string plain = plainCell(name.substr(0, 200));
    const std::string_view stem = trimmedCell(std::string_view(plain).substr(0, plain.find_first_of("([")));
    for (const auto& [word, unit] : words) {
        const bool japanese = (word[0] & 0x80) != 0;
        const bool leads = stem.starts_with(word) &&
                           (stem.size() == word.size() || stem[word.size()] == ' ' || stem[word.size()] == '_');
        if (leads || (japanese && stem.ends_with(word)))
            return unit;
    }
    return stem.ends_with("_date") || stem.ends_with(" date") ? Date : None;
}

TimeUnit surveillanceUnitOf(std::string_view name) {
    if (const TimeUnit unit = timeUnitOf(name); unit != TimeUnit::None)
        return unit;
    std::string plain = plainCell(name.substr(0, 200));
    std::erase_if(plain, [](char c) { return c == ' ' || c == '_' || c == '-' || c == '.'; });
    plain.resize(std::min(plain.size(), plain.find_first_of("([")));
    for (const std::string_view system : {"epidemiological", "epi", "mmwr", "iso", "cdc"})
        if (plain.starts_with(system)) {
            const std::string_view rest = std::string_view(plain).substr(system.size());
            if (rest == "year")
                return TimeUnit::Year;
            if (rest == "week" || rest == "weeks" || rest == "wk" || rest == "yearweek" || plain == "mmwr")
                return TimeUnit::Week;
        }
    return TimeUnit::None;
}

} // namespace epi
