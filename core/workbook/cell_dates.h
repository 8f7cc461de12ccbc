#pragma once

#include <QString>

namespace epi {

/// Whether one of Excel's own number formats shows a date. A time of day or a duration is none.
bool isDateFormat(int id);
/// The same for a format that the workbook defines, such as `ggge"年"m"月"d"日"`.
bool isDateFormat(const QString& code);

/// The ISO date of a count of days from 1900 or 1904; empty if there is no such day.
QString dateOfSerial(double serial, bool from1904);

} // namespace epi
