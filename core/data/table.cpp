#include "core/data/table.h"

#include "core/base/error.h"
#include "core/data/spelling.h"
#include "engine/base/number_text.h"

#include <QDate>

#include <algorithm>
#include <cmath>

namespace epi {

bool Column::operator==(const Column& other) const {
    const auto same = [](double a, double b) { return a == b || (std::isnan(a) && std::isnan(b)); };
    const auto alike = [&](const auto& a, const auto& b) { return std::ranges::equal(a, b, same); };
    return name == other.name && alike(values, other.values) && std::ranges::equal(replicates, other.replicates, alike);
}

const Column& Table::column(const std::string& name) const {
    std::vector<std::string> names;
    for (const Column& each : columns)
        names.push_back(each.name);
    const int found = findName(names, name);
    std::vector<std::string> formerNames;
    for (const Column& each : columns)
        formerNames.push_back(each.formerName);
    if (const int former = found < 0 && !name.empty() ? findName(formerNames, name) : -1; former >= 0)
        return columns[former];
    if (found < 0)
        fail(Fault::UnknownColumn, {name, listOfNames(names)});
    return columns[found];
}

int Table::replicateCount() const {
    return rowsPerTime.empty() ? 1 : std::ranges::max(rowsPerTime);
}

std::string Table::timeText(double time) const {
    return dated ? isoDate(time) : formatExact(time);
}

std::string isoDate(double days) {
    if (!std::isfinite(days) || std::abs(days) > 1e7)
        return {};
    return QDate(1970, 1, 1).addDays(static_cast<qint64>(std::floor(days))).toString(Qt::ISODate).toStdString();
}

} // namespace epi
