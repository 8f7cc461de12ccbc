#include "core/workbook/workbook.h"

#include "core/base/error.h"
#include "core/workbook/cell_dates.h"
#include "core/workbook/sheet_cells.h"
#include "core/workbook/xml_part.h"
#include "engine/base/number_text.h"

#include <QDir>

#include <map>

namespace epi {
namespace {

constexpr int sheetRows = 1'048'576;
constexpr int sheetColumns = 16'384;

struct Relationship {
    /// The last word of its type, such as "worksheet".
    QString kind;
    QString path;
};

/// The parts that a part refers to, by id. The archive itself has the empty path.
std::map<QString, Relationship> relationshipsOf(ZipArchive& archive, const QString& path, const Progress& progress) {
    const QString folder = path.left(path.lastIndexOf('/') + 1);
    std::map<QString, Relationship> all;
    for (XmlPart part(archive, folder + "_rels/" + path.mid(folder.size()) + ".rels", progress); part.next();) {
        const QString target = part.attribute(u"Target");
        all[part.attribute(u"Id")] = {part.attribute(u"Type").section('/', -1),
                                      QDir::cleanPath(target.startsWith('/') ? target.mid(1) : folder + target)};
    }
    return all;
}

QString pathOfKind(const std::map<QString, Relationship>& parts, QStringView kind) {
    const auto found = std::ranges::find_if(parts, [&](const auto& part) { return part.second.kind == kind; });
    return found == parts.end() ? QString() : found->second.path;
}

SheetCells::Place checkedPlace(const XmlPart& part, SheetCells::Place place) {
    if (place.row < 0 || place.row >= sheetRows || place.column < 0 || place.column >= sheetColumns)
        part.failAsDamaged();
    return place;
}

/// Reads a reference such as AB12.
SheetCells::Place placeOfReference(const XmlPart& part, QStringView reference) {
    int column = 0;
    for (; !reference.empty() && reference[0] >= u'A' && reference[0] <= u'Z' && column <= sheetColumns;
         reference = reference.mid(1))
        column = 26 * column + reference[0].unicode() - u'A' + 1;
    return checkedPlace(part, {std::max(reference.toInt(), 0) - 1, column - 1});
}

std::string referenceTo(SheetCells::Place place) {
    std::string letters;
    for (int rest = place.column + 1; rest > 0; rest = (rest - 1) / 26)
        letters.insert(letters.begin(), static_cast<char>('A' + (rest - 1) % 26));
    return letters + std::to_string(place.row + 1);
}

} // namespace

Workbook::Workbook(std::string_view bytes, const std::string& name, const Progress& progress)
    : archive_(bytes, name, progress.stop) {
    const Progress silent{progress.stop};
    const QString path =
        archive_.has("_rels/.rels") ? pathOfKind(relationshipsOf(archive_, {}, silent), u"officeDocument") : QString();
    if (!path.endsWith(".xml", Qt::CaseInsensitive))
        fail(Fault::Workbook, {name});
    const std::map<QString, Relationship> parts = relationshipsOf(archive_, path, silent);
    std::array<std::vector<std::pair<QString, QString>>, 2> shownAndHidden;
    for (XmlPart part(archive_, path, silent); part.next();) {
        if (const QString epoch = part.attribute(u"date1904"); part.is(u"workbookPr") && !epoch.isEmpty())
            from1904_ = epoch == "1" || epoch == "true";
        const auto found = part.is(u"sheet") ? parts.find(part.attribute(u"id")) : parts.end();
        if (found != parts.end() && found->second.kind == "worksheet")
            shownAndHidden[part.attribute(u"state").endsWith("idden") ? 1 : 0].emplace_back(part.attribute(u"name"),
                                                                                            found->second.path);
    }
    for (const auto& sheets : shownAndHidden)
        for (const auto& [title, sheetPath] : sheets) {
            names_.push_back(title.left(100).toStdString());
            paths_.push_back(sheetPath);
        }
    if (names_.empty())
        fail(Fault::NoTable);
    if (const QString strings = pathOfKind(parts, u"sharedStrings"); archive_.has(strings))
        readStrings(strings, progress);
    if (const QString styles = pathOfKind(parts, u"styles"); !styles.isEmpty())
        readStyles(styles, silent);
}

void Workbook::readStrings(const QString& path, const Progress& progress) {
    for (XmlPart part(archive_, path, progress); part.next();)
        if (part.is(u"si"))
            strings_.push_back(part.richText().toStdString());
}

void Workbook::readStyles(const QString& path, const Progress& progress) {
    std::map<int, bool> ownFormats;
    const auto formatOf = [](const XmlPart& part) { return part.attribute(u"numFmtId").toInt(); };
    for (XmlPart part(archive_, path, progress); part.next();) {
        if (part.is(u"numFmts"))
            while (part.nextWithin(u"numFmts"))
                ownFormats[formatOf(part)] = isDateFormat(part.attribute(u"formatCode"));
        else if (part.is(u"cellXfs"))
            while (part.nextWithin(u"cellXfs"))
                if (const auto own = ownFormats.find(formatOf(part)); part.is(u"xf"))
                    styleIsDate_.push_back(own == ownFormats.end() ? isDateFormat(formatOf(part)) : own->second);
    }
}

bool Workbook::readCell(XmlPart& part, int row, int column, SheetCells& cells) const {
    using Kind = SheetCells::Kind;
    const QString type = part.attribute(u"t");
    const std::size_t style = part.attribute(u"s").toUInt();
    QString value;
    bool formula = false;
    while (part.nextWithin(u"c")) {
        formula |= part.is(u"f");
        if (part.is(u"v") || part.is(u"is"))
            value = part.is(u"v") ? part.text() : part.richText();
    }
    if (value.isEmpty())
        return !formula || type == "str";
    bool sound = true;
    if (type == "s") {
        const std::size_t index = value.toUInt(&sound);
        if (!sound || index >= strings_.size())
            part.failAsDamaged();
        cells.add({row, column}, Kind::Text, strings_[index]);
    } else if (type == "b") {
        cells.add({row, column}, Kind::Text, value == "0" ? "FALSE" : "TRUE");
    } else if (!type.isEmpty() && type != "n") {
        cells.add({row, column}, type == "d" ? Kind::Date : Kind::Text, value.toStdString());
    } else {
        const double number = value.toDouble(&sound);
        if (!sound || !std::isfinite(number))
            part.failAsDamaged();
        const QString date = style < styleIsDate_.size() && styleIsDate_[style] ? dateOfSerial(number, from1904_) : "";
        cells.add({row, column}, date.isEmpty() ? Kind::Number : Kind::Date,
                  date.isEmpty() ? formatExact(number) : date.toStdString());
    }
    return true;
}

Workbook::Sheet Workbook::read(std::size_t sheet, bool decimalComma, const Progress& progress) {
    SheetCells cells;
    // A row or a cell without a reference follows the one before.
    SheetCells::Place at{-1, -1};
    std::string firstUncalculated;
    int uncalculated = 0;
    for (XmlPart part(archive_, paths_.at(sheet), progress); part.next();) {
        if (part.is(u"row")) {
            const QString number = part.attribute(u"r");
            at = {checkedPlace(part, {number.isEmpty() ? at.row + 1 : std::max(number.toInt(), 0) - 1, 0}).row, -1};
        } else if (part.is(u"c")) {
            const QString reference = part.attribute(u"r");
            at = reference.isEmpty() ? checkedPlace(part, {at.row, at.column + 1}) : placeOfReference(part, reference);
            if (!readCell(part, at.row, at.column, cells) && uncalculated++ == 0)
                firstUncalculated = referenceTo(at);
            if (cells.tooLarge())
                archive_.failAsTooLarge();
        } else if (part.is(u"mergeCell")) {
            const QString range = part.attribute(u"ref");
            cells.addMerge(placeOfReference(part, range.section(':', 0, 0)),
                           placeOfReference(part, range.section(':', -1)));
        }
    }
    std::optional<std::string> csv = cells.csv(decimalComma);
    if (!csv)
        archive_.failAsTooLarge();
    Sheet result{std::move(*csv), {}};
    if (uncalculated > 0)
        result.notes.push_back({Fault::FormulasWithoutValues, {firstUncalculated, std::to_string(uncalculated)}});
    return result;
}

} // namespace epi
