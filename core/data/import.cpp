#include "core/data/import.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/data/block_reader.h"
#include "core/data/spelling.h"
#include "core/workbook/workbook.h"
#include "engine/base/limits.h"

#include <algorithm>
#include <ranges>

namespace epi {
namespace {

/// xls, and an xlsx with a password, are compound files, and older programs save a workbook as XML.
bool isOldWorkbook(std::string_view bytes) {
    return bytes.starts_with("\xd0\xcf\x11\xe0") ||
           bytes.substr(0, 2000).find("urn:schemas-microsoft-com:office:") != std::string_view::npos;
}

bool picksTable(const std::string& key) {
    return foldedName(key) == "table" || key == "表";
}

Grid gridOfText(std::string_view bytes, const std::string& name, ImportOptions& options, const Progress& progress) {
    auto [text, encoding] = decodeAs(bytes, name, options.encoding);
    options.encoding = encoding;
    // Excel's own way to declare the separator.
    if (text.starts_with("sep=") && text.find('\n') == 5) {
        options.separator = options.separator.value_or(text[4]);
        text.erase(0, 5);
    }
    if (!options.separator)
        options.separator = detectSeparator(text);
    return {text, *options.separator, progress};
}

/// The sheet that the options name, or else the first with a table.
Grid gridOfWorkbook(std::string_view bytes, const std::string& name, Import& import, const Progress& progress) {
    constexpr std::size_t mostTried = 100;
    ImportOptions& options = import.detected;
    Workbook workbook(bytes, name, progress.part(0, 0.05));
    import.sheets = distinctNames(workbook.sheetNames());
    import.countsFrom1904 = workbook.countsFrom1904();
    options.separator = ',';
    options.decimalComma = options.decimalComma.value_or(false);
    const auto named = std::ranges::find_if(options.where, [&](const auto& condition) {
        return picksTable(condition.first) && findName(import.sheets, condition.second) >= 0;
    });
    if (named != options.where.end()) {
        options.sheet = named->second;
        options.where.erase(named);
    }
    const bool given = !options.sheet.empty();
    const int wanted = given ? findName(import.sheets, options.sheet) : 0;
    if (wanted < 0)
        fail(Fault::UnknownTable, {options.sheet, listOfNames(import.sheets)});
    std::optional<Grid> chosen;
    for (std::size_t index = wanted; index < std::min(import.sheets.size(), wanted + mostTried); ++index) {
        const Workbook::Sheet sheet = workbook.read(index, *options.decimalComma, progress.part(0.05, 0.3));
        Grid grid(sheet.csv, ',', {progress.stop});
        const bool suits = given || !attempt([&] { findBlocks(grid, {.repeats = options.repeats}, {progress.stop}); });
        if (suits || !chosen) {
            chosen = std::move(grid);
            options.sheet = import.sheets[index];
            import.notes = sheet.notes;
        }
        if (suits)
            break;
    }
    if (!given && import.sheets.size() > 1)
        import.notes.push_back({Fault::SeveralSheets, {std::to_string(import.sheets.size()), options.sheet}});
    return std::move(chosen.value());
}

Grid gridOf(std::string_view bytes, const std::string& name, Import& import, const Progress& progress) {
    if (bytes.size() > limits::dataBytes)
        fail(Fault::DataTooLarge, {name, std::to_string(limits::dataBytes / 1'000'000)});
    orThrow(progress.reach(0));
    if (bytes.starts_with("PK\x03\x04"))
        return gridOfWorkbook(bytes, name, import, progress);
    if (isOldWorkbook(bytes))
        fail(Fault::Workbook, {name});
    import.detected.sheet.clear();
    return gridOfText(bytes, name, import.detected, progress);
}

bool hasColumn(const Grid& grid, const TableBlock& block, const std::string& name) {
    std::vector<std::string> names;
    for (int column = 0; block.header >= 0 && column < grid.width(block.header); ++column)
        names.emplace_back(grid.cell(block.header, column));
    return findName(names, name) >= 0;
}

const TableBlock& chooseBlock(const Grid& grid, const std::vector<TableBlock>& blocks, Import& import) {
    for (const TableBlock& block : blocks)
        import.tables.push_back(block.title);
    import.tables = distinctNames(std::move(import.tables));
    ImportOptions& options = import.detected;
    bool named = false;
    std::erase_if(options.where, [&](const std::pair<std::string, std::string>& condition) {
        const auto& [key, title] = condition;
        if (!picksTable(key) || hasColumn(grid, blocks.front(), key))
            return false;
        options.table = findName(import.tables, title);
        if (options.table < 0)
            fail(Fault::UnknownTable, {title, listOfNames(import.sheets.empty() ? import.tables : import.sheets)});
        named = true;
        return true;
    });
    if (options.table < 0 || options.table >= std::ssize(blocks))
        fail(Fault::UnknownTable, {std::to_string(options.table + 1LL), listOfNames(import.tables)});
    if (blocks.size() > 1 && !named)
        import.notes.push_back({Fault::SeveralTables, {std::to_string(blocks.size()), import.tables[options.table]}});
    return blocks[options.table];
}

/// Finds the tables. If the given header row is one that would be detected anyway, the other stacked tables are kept.
std::vector<TableBlock> blocksOf(const Grid& grid, const ImportOptions& options, const Progress& progress) {
    ImportOptions unaided = options;
    unaided.headerRow.reset();
    std::vector<TableBlock> blocks;
    const auto failure =
        options.headerRow ? attempt([&] { blocks = findBlocks(grid, unaided, progress); }) : std::nullopt;
    const auto agrees = [&](const TableBlock& block) {
        return options.headerRow == (block.header < 0 ? 0 : grid.line(block.header));
    };
    return !failure && std::ranges::any_of(blocks, agrees) ? blocks : findBlocks(grid, options, progress);
}

/// A time column that was asked for is obeyed, if the table that runs across has such a column, and otherwise refused.
TableBlock withTimeColumn(const Grid& grid, TableBlock block, const ImportOptions& options) {
    if (!block.across || options.timeColumn.empty() || options.timeAcross || options.asInVersion1)
        return block;
    std::vector<std::string> labels;
    for (int column = 0; column < grid.width(block.header) && !stampOf(grid.cell(block.header, column)); ++column)
        labels.emplace_back(grid.cell(block.header, column));
    const int label = findName(labels, options.timeColumn);
    const auto isTime = [&](int row) { return bool(stampOf(grid.cell(row, label))); };
    // These are the names that such a table's times get.
    if (label < 0 && (options.timeColumn == "date" || options.timeColumn == "t"))
        return block;
    if (label >= 0 && std::ranges::any_of(std::views::iota(block.begin, block.end), isTime))
        block.across = false;
    else if (label < 0 || label + 1 < std::ssize(labels) || surveillanceUnitOf(labels[label]) == TimeUnit::None)
        fail(Fault::TimeRunsAcross, {options.timeColumn});
    return block;
}

} // namespace

Import importTable(std::string_view bytes, const std::string& name, const ImportOptions& options,
                   const Progress& progress) {
    Import import;
    import.detected = options;
    import.failure = attempt([&] {
        if (options.year && (*options.year < 1000 || *options.year > 9999))
            fail(Fault::NotATime, {std::to_string(*options.year)});
        import.cells = std::make_shared<const Grid>(gridOf(bytes, name, import, progress));
        const std::optional<Grid> corrected =
            options.typed.empty() ? std::nullopt
                                  : std::optional(import.cells->withTyped(options.typed, import.detected.sheet));
        const Grid& grid = corrected ? *corrected : *import.cells;
        if (grid.unclosed())
            throw Error(*grid.unclosed());
        const std::vector<TableBlock> blocks = blocksOf(grid, options, progress);
        const TableBlock block = withTimeColumn(grid, chooseBlock(grid, blocks, import), options);
        import.detected.headerRow = block.header < 0 ? 0 : grid.line(block.header);
        import.detected.timeAcross = block.across;
        import.table = BlockReader(grid, block, import, progress).read();
    });
    if (import.failure && import.failure->kind == Fault::Cancelled)
        throw Error(*import.failure);
    return import;
}

} // namespace epi
