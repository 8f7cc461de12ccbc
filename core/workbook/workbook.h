#pragma once

#include "core/workbook/zip_archive.h"

#include <QString>

namespace epi {

class SheetCells;
class XmlPart;

/// An .xlsx file. Its functions throw if it is damaged or too large.
class Workbook {
public:
    struct Sheet {
        /// With one line for each row, dates as 2020-02-15, and the stored values of formulas.
        std::string csv;
        std::vector<Failure> notes;
    };

    /// The bytes must outlive it. `name` stands for them in messages.
    Workbook(std::string_view bytes, const std::string& name, const Progress& progress);

    /// There is at least one. Hidden sheets come last.
    [[nodiscard]] const std::vector<std::string>& sheetNames() const { return names_; }
    [[nodiscard]] bool countsFrom1904() const { return from1904_; }
    Sheet read(std::size_t sheet, bool decimalComma, const Progress& progress);

private:
    void readStrings(const QString& path, const Progress& progress);
    void readStyles(const QString& path, const Progress& progress);
    /// Returns false for a formula that has no stored value.
    bool readCell(XmlPart& part, int row, int column, SheetCells& cells) const;

    ZipArchive archive_;
    std::vector<std::string> names_;
    std::vector<QString> paths_;
    std::vector<std::string> strings_;
    std::vector<bool> styleIsDate_;
    bool from1904_ = false;
};

} // namespace epi
