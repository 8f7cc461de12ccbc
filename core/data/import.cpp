#include "core/data/import.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/data/block_reader.h"
#include "core/data/spelling.h"
#include "engine/base/limits.h"

#include <algorithm>

namespace epi {
namespace {

/// xlsx and ods are zip archives, xls is a compound file, and older programs save a workbook as XML.
bool isWorkbook(std::string_view bytes) {
    return bytes.starts_with("PK\x03\x04") || bytes.starts_with("\xd0\xcf\x11\xe0") ||
           bytes.substr(0, 2000).find("urn:schemas-microsoft-com:office:") != std::string_view::npos;
}

Grid gridOf(std::string_view bytes, const std::string& name, ImportOptions& options, const Progress& progress) {
    if (bytes.size() > limits::dataBytes)
        fail(Fault::DataTooLarge, {name, std::to_string(limits::dataBytes / 1'000'000)});
    if (isWorkbook(bytes))
        fail(Fault::Workbook, {name});
    orThrow(progress.reach(0));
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

void fillPreview(const Grid& grid, Import& import) {
    for (int row = 0; row < std::min(grid.rows(), 50); ++row) {
        import.previewLines.push_back(grid.line(row));
        auto& cells = import.preview.emplace_back();
        for (int column = 0; column < std::min(grid.width(row), 60); ++column)
            cells.push_back((column == 0 && grid.isComment(row) ? "# " : "") + excerptOf(grid.cell(row, column)));
    }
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
        if ((foldedName(key) != "table" && key != "表") || hasColumn(grid, blocks.front(), key))
            return false;
        options.table = findName(import.tables, title);
        if (options.table < 0)
            fail(Fault::UnknownTable, {title, listOfNames(import.tables)});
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

} // namespace

Import importTable(std::string_view bytes, const std::string& name, const ImportOptions& options,
                   const Progress& progress) {
    Import import;
    import.detected = options;
    import.failure = attempt([&] {
        if (options.year && (*options.year < 1000 || *options.year > 9999))
            fail(Fault::NotATime, {std::to_string(*options.year)});
        const Grid grid = gridOf(bytes, name, import.detected, progress);
        fillPreview(grid, import);
        if (grid.unclosed())
            throw Error(*grid.unclosed());
        const std::vector<TableBlock> blocks = blocksOf(grid, options, progress);
        const TableBlock& block = chooseBlock(grid, blocks, import);
        import.detected.headerRow = block.header < 0 ? 0 : grid.line(block.header);
        import.detected.timeAcross = block.across;
        import.table = readBlock(grid, block, import, progress);
    });
    if (import.failure && import.failure->kind == Fault::Cancelled)
        throw Error(*import.failure);
    return import;
}

} // namespace epi
