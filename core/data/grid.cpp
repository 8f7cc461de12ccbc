#include "core/data/grid.h"

#include "core/base/error.h"
#include "core/data/cell_number.h"
#include "core/data/spelling.h"
#include "core/data/stamp.h"

namespace epi {
namespace {

std::size_t pastPadding(std::string_view text, std::size_t at, char separator) {
    while (at < text.size() && (text[at] == ' ' || (text[at] == '\t' && separator != '\t')))
        ++at;
    return at;
}

std::size_t endOfCell(std::string_view text, std::size_t at, char separator) {
    const char other = separator == ' ' ? '\t' : separator;
    while (at < text.size() && text[at] != separator && text[at] != '\n' && text[at] != other)
        ++at;
    return at;
}

} // namespace

Grid::Grid(std::string_view text, char separator, const Progress& progress) {
    text_.reserve(text.size());
    bool afterBlank = false;
    int line = 1;
    std::size_t reported = 0;
    for (std::size_t at = 0; at < text.size(); ++at, ++line) {
        if (at - reported > 250'000) {
            orThrow(progress.reach(0.3 * static_cast<double>(at) / static_cast<double>(text.size())));
            reported = at;
        }
        at = pastPadding(text, at, separator);
        // A lone # heads a column of row numbers, and #N/A is a spreadsheet's missing value.
        const std::string_view rest = text.substr(at);
        const bool comment = rest.starts_with('#') && !rest.starts_with("#N/A") &&
                             (separator == ' ' || !rest.substr(1).starts_with(separator));
        const Row row{static_cast<std::uint32_t>(starts_.size() - 1), line, afterBlank, comment, rest.starts_with('"')};
        const std::size_t before = text_.size();
        for (at += comment ? 1 : 0;; ++at) {
            at = readCell(text, pastPadding(text, at, separator), separator, !comment, line);
            starts_.push_back(static_cast<std::uint32_t>(text_.size()));
            const std::size_t next = separator == ' ' ? pastPadding(text, at, separator) : at;
            if (next == text.size() || text[next] == '\n') {
                at = next;
                break;
            }
        }
        afterBlank = text_.size() == before;
        if (afterBlank)
            starts_.resize(row.firstCell + 1);
        else
            rows_.push_back(row);
    }
    rows_.push_back({static_cast<std::uint32_t>(starts_.size() - 1), line});
}

std::size_t Grid::readCell(std::string_view text, std::size_t at, char separator, bool quotes, int& line) {
    if (quotes && !unclosed_ && at < text.size()) {
        // A spreadsheet writes ="007" to keep text as it is.
        const std::size_t quote = text[at] == '=' && at + 1 < text.size() ? at + 1 : at;
        if (text[quote] == '"')
            return readQuoted(text, quote, separator, line);
    }
    const std::size_t end = endOfCell(text, at, separator);
    text_ += trimmedCell(text.substr(at, end - at));
    return end;
}

std::size_t Grid::readQuoted(std::string_view text, std::size_t at, char separator, int& line) {
    std::string cell;
    int breaks = 0;
    std::size_t i = at + 1;
    for (; i < text.size(); ++i) {
        if (text.substr(i).starts_with("\"\"")) {
            ++i;
        } else if (text[i] == '"') {
            ++i;
            const std::size_t end = endOfCell(text, i, separator);
            const std::string_view after = text.substr(i, end - i);
            // Text after a quotation mark on a later line means that this mark opens another cell. The first was never
            // closed, and must not swallow the rows in between.
            if (breaks > 0 && !trimmedCell(after).empty())
                break;
            text_ += trimmedCell(cell += after);
            line += breaks;
            return end;
        }
        breaks += text[i] == '\n' ? 1 : 0;
        cell += text[i];
    }
    unclosed_ = {Fault::UnclosedCell, {excerptOf(text.substr(at, endOfCell(text, at, separator) - at))}, {line}};
    return readCell(text, at, separator, false, line);
}

int Grid::filled(int row) const {
    int count = 0;
    for (int column = 0; column < width(row); ++column)
        count += cell(row, column).empty() ? 0 : 1;
    return count;
}

char detectSeparator(std::string_view text) {
    char best = ',';
    std::size_t mostRead = 0;
    for (const char separator : {'\t', ';', ',', '|', ' '}) {
        const Grid grid(text.substr(0, 100'000), separator);
        std::size_t read = 0;
        for (int row = 0; row < grid.rows(); ++row) {
            std::size_t cells = 0;
            std::size_t length = 0;
            for (int column = 0; column < grid.width(row) && !grid.isComment(row); ++column)
                if (const std::string_view cell = grid.cell(row, column);
                    !cell.empty() && (stampOf(cell) || isMissingMark(cell))) {
                    ++cells;
                    length += cell.size() + 1;
                }
            read += cells >= 2 ? length : 0;
        }
        // Spaces also stand inside dates and beside other separators, so they must do clearly better.
        if (read > (separator == ' ' ? mostRead + mostRead / 4 : mostRead)) {
            mostRead = read;
            best = separator;
        }
    }
    return best;
}

} // namespace epi
