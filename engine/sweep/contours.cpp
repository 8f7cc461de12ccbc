#include "engine/sweep/contours.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <set>

namespace epi {
namespace {

/// A side of a square of the grid: the indices of its two cells, the lower first.
using GridEdge = std::pair<int, int>;
/// Maps the edge where a contour enters a square to the edge where it leaves. The higher values are always on the same
/// side, so the pieces join up.
using ContourPieces = std::map<GridEdge, GridEdge>;

/// `corners` go round the square.
void crossSquare(std::span<const double> values, const std::array<int, 4>& corners, double level,
                 ContourPieces& pieces) {
    const auto above = [&](int k) { return values[corners[k % 4]] >= level; };
    const auto edge = [&](int k) -> GridEdge { return std::minmax(corners[k % 4], corners[(k + 1) % 4]); };
    double centre = 0;
    for (const int corner : corners)
        centre += values[corner] / 4;
    if (!std::isfinite(centre))
        return;
    // At a saddle the centre decides which corners are joined.
    const int turn = centre >= level ? 3 : 1;
    for (int from = 0; from < 4; ++from) {
        if (above(from) || !above(from + 1))
            continue;
        int to = from + turn;
        while (!above(to) || above(to + 1))
            to += turn;
        pieces[edge(from)] = edge(to);
    }
}

} // namespace

std::vector<Polyline> contourLines(std::span<const double> values, int columns, int rows, double level) {
    if (std::ssize(values) < static_cast<std::int64_t>(columns) * rows)
        return {};
    ContourPieces pieces;
    for (int x = 0; x + 1 < columns; ++x)
        for (int y = 0; y + 1 < rows; ++y) {
            const int cell = x * rows + y;
            crossSquare(values, {cell, cell + rows, cell + rows + 1, cell + 1}, level, pieces);
        }

    const auto crossing = [&](const GridEdge& edge) {
        const double share = (level - values[edge.first]) / (values[edge.second] - values[edge.first]);
        const auto from = std::div(edge.first, rows);
        const auto to = std::div(edge.second, rows);
        return Point{from.quot + share * (to.quot - from.quot), from.rem + share * (to.rem - from.rem)};
    };
    std::vector<Polyline> lines;
    const auto follow = [&](GridEdge edge) {
        Polyline line{crossing(edge)};
        while (const auto piece = pieces.extract(edge)) {
            edge = piece.mapped();
            if (const Point point = crossing(edge); point != line.back())
                line.push_back(point);
        }
        if (line.size() > 1)
            lines.push_back(std::move(line));
    };
    std::set<GridEdge> openEnds;
    for (const auto& [from, to] : pieces)
        openEnds.insert(from);
    for (const auto& [from, to] : pieces)
        openEnds.erase(to);
    for (const GridEdge& edge : openEnds)
        follow(edge);
    while (!pieces.empty())
        follow(pieces.begin()->first);
    return lines;
}

} // namespace epi
