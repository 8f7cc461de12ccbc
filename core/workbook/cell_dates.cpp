#include "core/workbook/cell_dates.h"

#include <QDate>
#include <QRegularExpression>

namespace epi {

bool isDateFormat(int id) {
    // Those from 27 on are the dates of Japan, China and Korea.
    return (id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 36 && id != 32 && id != 33) ||
           (id >= 50 && id <= 58);
}

bool isDateFormat(const QString& code) {
    static const QRegularExpression literal(R"("[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|g/標準|e[-+])");
    static const QRegularExpression dayOrYear("[dyeg]|aaa");
    static const QRegularExpression clock("[hs]");
    const QString letters = code.left(255).toLower().remove(literal).section(';', 0, 0);
    return letters.contains(dayOrYear) || (letters.contains('m') && !letters.contains(clock));
}

QString dateOfSerial(double serial, bool from1904) {
    constexpr double lastSerial = 2'958'465;
    // Excel counts a 29 February 1900, which never was.
    constexpr int falseLeapDay = 60;
    const bool inRange = serial >= (from1904 ? 0 : 1) && serial <= lastSerial;
    if (!inRange)
        return {};
    // Midnight may be stored as a little less than a whole number.
    const auto day = static_cast<int>(serial + 1e-7);
    if (from1904)
        return QDate(1904, 1, 1).addDays(day).toString(Qt::ISODate);
    if (day == falseLeapDay)
        return {};
    return QDate(1899, 12, day < falseLeapDay ? 31 : 30).addDays(day).toString(Qt::ISODate);
}

} // namespace epi
