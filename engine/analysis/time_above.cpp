#include "engine/analysis/time_above.h"

#include <cmath>

namespace epi {
namespace {

/// The share of 0 ≤ θ ≤ 1 in which a polynomial is positive.
double positiveShare(const Quartic& q, int halvings) {
    const double reach = std::abs(q.c[1]) + std::abs(q.c[2]) + std::abs(q.c[3]) + std::abs(q.c[4]);
    if (!(reach > std::abs(q.c[0])) || halvings == 0)
        return q.c[0] > 0 ? 1 : 0;
    return (positiveShare(q.part(0, 0.5), halvings - 1) + positiveShare(q.part(0.5, 1), halvings - 1)) / 2;
}

/// Where a condition that holds at `from` and not at `to` stops holding.
template <class Condition>
double edgeOf(double from, double to, const Condition& holds) {
    for (int halving = 0; halving < 46; ++halving) {
        const double middle = (from + to) / 2;
        (holds(middle) ? from : to) = middle;
    }
    return to;
}

/// The time above `level` between `from` and `to`, where the curve must turn at most once.
double timeAboveWithin(SeriesReader& reader, int series, double level, double from, double to) {
    const auto above = [&](double t) { return reader.value(series, t) > level; };
    const auto rising = [&](double t) { return reader.rate(series, t) > 0; };
    const auto crossing = [&](double start, double end, bool first) {
        return edgeOf(start, end, [&](double t) { return above(t) == first; });
    };
    const double last = std::nextafter(to, from); // the curve may jump at `to`
    const bool startsAbove = above(from);
    const bool approaches = rising(from) != startsAbove;
    double asAtStart = to - from;
    if (above(last) != startsAbove) {
        asAtStart = crossing(from, last, startsAbove) - from;
    } else if (approaches && rising(last) == startsAbove) {
        const double turn = edgeOf(from, last, [&](double t) { return rising(t) != startsAbove; });
        if (above(turn) != startsAbove)
            asAtStart -= crossing(turn, last, !startsAbove) - crossing(from, turn, startsAbove);
    }
    return startsAbove ? asAtStart : to - from - asAtStart;
}

} // namespace

double timeAbove(SeriesReader& reader, int series, double level) {
    // Long steps are subdivided, because a derived quantity can vary quickly even where the variables do not.
    constexpr int fewestSpans = 256;
    const Trajectory& trajectory = reader.trajectory();
    const std::span<const double> times = trajectory.times();
    double total = 0;
    for (int step = 0; step < trajectory.steps(); ++step) {
        const double length = times[step + 1] - times[step];
        if (series < trajectory.size()) {
            Quartic excess = trajectory.piece(step, series);
            excess.c[0] -= level;
            total += length * positiveShare(excess, 50);
            continue;
        }
        const int parts = 1 + static_cast<int>(length / trajectory.end() * fewestSpans);
        const auto at = [&](double part) { return std::lerp(times[step], times[step + 1], part / parts); };
        for (int part = 0; part < parts; ++part)
            total += timeAboveWithin(reader, series, level, at(part), at(part + 1));
    }
    return total;
}

} // namespace epi
