#include "core/data/repeated_rows.h"

#include "core/base/error.h"
#include "engine/base/limits.h"
#include "engine/base/number_text.h"

#include <QDate>

#include <algorithm>

namespace epi {

Table countedRows(const Timeline& timeline, const std::vector<TimeCell>& cells) {
    Table table{{}, timeline.dated, {}, {{"count", {}}}};
    if (timeline.chosen.empty())
        return table;
    double first = HUGE_VAL;
    double last = -HUGE_VAL;
    bool weeks = timeline.dated;
    bool months = timeline.dated;
    for (std::size_t i = 0; i < cells.size(); ++i)
        if (!std::isnan(timeline.times[i])) {
            weeks &= cells[i].stamp.form == Stamp::Form::Week;
            months &= cells[i].stamp.form == Stamp::Form::Month;
            first = cells[i].wanted ? std::min(first, std::floor(timeline.times[i])) : first;
            last = cells[i].wanted ? std::max(last, timeline.times[i]) : last;
        }
    // Where a range cuts the list, the days without a case at its ends are known to be zeros too.
    const double from = std::max(first, std::floor(timeline.from));
    last = std::min(last, timeline.to);
    if (last - from > limits::countedDays || std::abs(from) > 1e15)
        fail(Fault::TooManyDays, {table.timeText(from), table.timeText(last), formatNumber(limits::countedDays)});
    const QDate start = months ? QDate(1970, 1, 1).addDays(static_cast<qint64>(first)) : QDate();
    for (int step = 0;; ++step) {
        const double time = months  ? first + static_cast<double>(start.daysTo(start.addMonths(step)))
                            : weeks ? first + 7 * step
                                    : from + step;
        if (time > last)
            break;
        if (time >= from)
            table.times.push_back(time);
    }
    std::vector<double>& counts = table.columns[0].values;
    counts.resize(table.times.size());
    for (const std::size_t i : timeline.chosen)
        ++counts.at(std::ranges::upper_bound(table.times, timeline.times[i]) - table.times.begin() - 1);
    return table;
}

void foldReplicates(Table& table, std::vector<Failure>& notes) {
    std::vector<double> times;
    std::vector<int> rows;
    for (const double time : table.times) {
        if (times.empty() || times.back() != time) {
            times.push_back(time);
            rows.push_back(0);
        }
        if (++rows.back() > limits::replicates)
            fail(Fault::TooManyReplicates, {table.timeText(time), formatNumber(limits::replicates)});
    }
    if (times.size() == table.times.size())
        return;
    const int most = std::ranges::max(rows);
    if (most * times.size() * table.columns.size() > limits::dataValues)
        fail(Fault::TableTooLarge, {formatNumber(limits::dataColumns), formatNumber(limits::dataValues)});
    for (Column& column : table.columns) {
        const std::vector<double> all = std::exchange(column.values, std::vector<double>(times.size(), NAN));
        column.replicates.assign(most - 1, column.values);
        auto value = all.begin();
        for (std::size_t i = 0; i < times.size(); ++i)
            for (int replicate = 0; replicate < rows[i]; ++replicate)
                (replicate == 0 ? column.values : column.replicates[replicate - 1])[i] = *value++;
    }
    if (const auto fewer = std::ranges::find_if(rows, [&](int count) { return count < most; }); fewer != rows.end())
        notes.push_back({Fault::UnevenReplicates, {table.timeText(times[fewer - rows.begin()])}});
    table.times = std::move(times);
    table.rowsPerTime = std::move(rows);
}

} // namespace epi
