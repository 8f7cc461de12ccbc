// The controls that show, and correct, how a table was read.

#include "core/data/grid.h"
#include "ui/data/data_controller.h"
#include "ui/data/data_form.h"
#include "ui/style/wording.h"

#include <QDate>

namespace epi {
namespace {

std::vector<FormRow::Choice> asChoices(const std::vector<std::string>& keys) {
    std::vector<FormRow::Choice> choices;
    for (const std::string& key : keys)
        choices.push_back({key, qs(key)});
    return choices;
}

std::string keyOf(std::optional<int> value) {
    return value ? std::to_string(*value) : "";
}

std::optional<int> numberOf(const std::string& key) {
    return key.empty() ? std::nullopt : std::optional(std::stoi(key));
}

} // namespace

void DataForm::addLayoutRow() {
    FormRow& row = addRow("layout");
    const ImportOptions used = import_->detected;
    if (import_->sheets.empty()) {
        addChoice(
            row, "encoding", [] { return tr("Encoding"); }, [] { return asChoices(encodingNames()); },
            [used] { return used.encoding; },
            [](DataChoice& choice, const std::string& key) { choice.import.encoding = key; });
        const auto separators = [] {
            return Choices{
                {",", tr("comma")}, {"\t", tr("tab")}, {";", tr("semicolon")}, {" ", tr("spaces")}, {"|", "|"}};
        };
        addChoice(
            row, "separator", [] { return tr("Separator"); }, separators,
            [used] { return std::string(1, used.separator.value_or(',')); },
            [](DataChoice& choice, const std::string& key) { choice.import.separator = key[0]; });
    } else {
        addChoice(
            row, "sheet", [] { return tr("Sheet"); }, [import = import_] { return asChoices(import->sheets); },
            [used] { return used.sheet; },
            [](DataChoice& choice, const std::string& key) {
                choice.import = {.sheet = key, .typed = choice.import.typed};
            });
    }
    const auto lines = [import = import_] {
        std::set<int> numbers{0, import->detected.headerRow.value_or(0)};
        for (int place = 0; import->cells && place < std::min(import->cells->rows(), 50); ++place)
            numbers.insert(import->cells->line(place));
        Choices choices;
        for (const int line : numbers)
            choices.push_back({keyOf(line), line == 0 ? tr("none") : tr("line %1").arg(line)});
        return choices;
    };
    addChoice(
        row, "header", [] { return tr("Header"); }, lines, [used] { return keyOf(used.headerRow.value_or(0)); },
        [](DataChoice& choice, const std::string& key) { choice.import.headerRow = numberOf(key); });
    const auto directions = [] { return Choices{{"0", tr("down the rows")}, {"1", tr("across the columns")}}; };
    addChoice(
        row, "across", [] { return tr("Time runs"); }, directions,
        [used] { return keyOf(used.timeAcross.value_or(false)); },
        [](DataChoice& choice, const std::string& key) { choice.import.timeAcross = key == "1"; });
    row.addStretch();
}

void DataForm::addReadingRow() {
    FormRow& row = addRow("reading");
    const ImportOptions used = import_->detected;
    if (!import_->timeColumns.empty())
        addChoice(
            row, "time", [] { return tr("Time column"); },
            [import = import_] { return asChoices(import->timeColumns); }, [used] { return used.timeColumn; },
            [](DataChoice& choice, const std::string& key) { choice.import.timeColumn = key; });
    const auto orders = [] {
        return Choices{{"0", tr("automatic")},
                       {"1", tr("day, month, year")},
                       {"2", tr("month, day, year")},
                       {"3", tr("year, month, day")}};
    };
    // Weeks have no order of day and month.
    const auto systems = [] { return Choices{{"1", tr("ISO, from Monday")}, {"2", tr("MMWR, from Sunday")}}; };
    if (used.weeks != ImportOptions::Weeks::Detect)
        addChoice(
            row, "weeks", [] { return tr("Weeks"); }, systems, [used] { return keyOf(static_cast<int>(used.weeks)); },
            [](DataChoice& choice, const std::string& key) {
                choice.import.weeks = static_cast<ImportOptions::Weeks>(std::stoi(key));
            });
    if (used.weeks == ImportOptions::Weeks::Detect || used.dates != ImportOptions::DateOrder::Detect)
        addChoice(
            row, "dates", [] { return tr("Dates"); }, orders, [used] { return keyOf(static_cast<int>(used.dates)); },
            [](DataChoice& choice, const std::string& key) {
                choice.import.dates = static_cast<ImportOptions::DateOrder>(std::stoi(key));
            });
    const auto marks = [] { return Choices{{"", tr("automatic")}, {"0", "1,234.5"}, {"1", "1.234,5"}}; };
    addChoice(
        row, "decimal", [] { return tr("Numbers"); }, marks, [used] { return keyOf(used.decimalComma); },
        [](DataChoice& choice, const std::string& key) {
            choice.import.decimalComma = key.empty() ? std::nullopt : std::optional(key == "1");
        });
    if (used.year || (import_->failure && import_->failure->kind == Fault::MissingYear)) {
        const auto years = [] {
            Choices choices{{"", "?"}};
            for (int year = QDate::currentDate().year(); year >= 1600; --year)
                choices.push_back({keyOf(year), QString::number(year)});
            return choices;
        };
        addChoice(
            row, "year", [] { return tr("First year"); }, years, [used] { return keyOf(used.year); },
            [](DataChoice& choice, const std::string& key) { choice.import.year = numberOf(key); });
    }
    row.addStretch();
}

void DataForm::addRepeatsChoice(FormRow& row) {
    const auto meanings = [] {
        return Choices{{"0", tr("a mistake")}, {"1", tr("cases: count them by day")}, {"2", tr("replicates")}};
    };
    addChoice(
        row, "repeats", [] { return tr("Several rows for one time are"); }, meanings,
        [repeats = import_->detected.repeats] { return keyOf(static_cast<int>(repeats)); },
        [](DataChoice& choice, const std::string& key) {
            choice.import.repeats = static_cast<ImportOptions::Repeats>(std::stoi(key));
        });
    row.addStretch();
}

void DataForm::addFilterRow() {
    // A list of patients with nothing but a date and words is no table until it is counted.
    const Fault fault = import_->failure ? import_->failure->kind : Fault{};
    if (fault == Fault::RepeatedTimes || fault == Fault::RepeatedRow ||
        (fault == Fault::NoTable && import_->cells && import_->cells->rows() > 2) ||
        import_->detected.repeats != ImportOptions::Repeats::Refuse)
        addRepeatsChoice(addRow("rows"));
    constexpr int filtersPerRow = 3;
    FormRow* row = nullptr;
    int count = 0;
    const auto nextPlace = [&]() -> FormRow& {
        if (count++ % filtersPerRow == 0) {
            if (row)
                row->addStretch();
            row = &addRow("filter");
        }
        return *row;
    };
    if (import_->tables.size() > 1) {
        const auto tables = [import = import_] {
            Choices choices;
            for (const std::string& title : import->tables)
                choices.push_back({keyOf(choices.size()), QString::number(choices.size() + 1) + "  " + qs(title)});
            return choices;
        };
        addChoice(
            nextPlace(), "table", [] { return tr("Table"); }, tables,
            [number = import_->detected.table] { return keyOf(number); },
            [](DataChoice& choice, const std::string& key) { choice.import.table = std::stoi(key); });
    }
    for (const Import::Filter& filter :
         std::span(import_->filters).first(std::min<std::size_t>(import_->filters.size(), 8))) {
        const auto values = [filter] {
            Choices choices = asChoices(filter.values);
            choices.insert(choices.begin(), {"", tr("all rows")});
            return choices;
        };
        const auto read = [this, column = filter.column] {
            const auto& where = controller_.choice().import.where;
            const auto found = std::ranges::find_if(where, [&](const auto& entry) { return entry.first == column; });
            return found == where.end() ? std::string() : found->second;
        };
        const auto pick = [column = filter.column](DataChoice& choice, const std::string& key) {
            std::erase_if(choice.import.where, [&](const auto& entry) { return entry.first == column; });
            if (!key.empty())
                choice.import.where.emplace_back(column, key);
        };
        addChoice(
            nextPlace(), qs(filter.column), [name = qs(filter.column).simplified().left(14)] { return name; }, values,
            read, pick);
    }
    if (row)
        row->addStretch();
}

} // namespace epi
