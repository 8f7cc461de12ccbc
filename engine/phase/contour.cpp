#include "engine/phase/contour.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <unordered_map>

namespace epi {
namespace {

constexpr int latticeCells = 800;
constexpr int coarseCell = 16;

/// The lattice overlaps the square a little, so that a curve along an edge lies inside it.
double latticeCoordinate(int index) {
    return -1.1e-4 + index * ((1 + 2.9e-4) / latticeCells);
}

/// The Illinois method, between values of opposite sign.
template <class Function>
double crossingBetween(const Function& function, double a, double atA, double b, double atB) {
    for (int round = 0; round < 40 && atB != 0; ++round) {
        const double secant = b - atB * (b - a) / (atB - atA);
        const double next = std::isfinite(secant) ? secant : (a + b) / 2;
        if (std::abs(next - b) < 1e-14)
            return next;
        const double atNext = function(next);
        if ((atNext < 0) == (atB < 0)) {
            atA /= 2;
        } else {
            a = b;
            atA = atB;
        }
        b = next;
        atB = atNext;
    }
    return b;
}

/// Douglas-Peucker simplification, which appends the points after the first. Segments are kept short, because
/// equilibria are later sought at their ends.
void appendThinned(std::span<const Point> points, Polyline& kept) {
    const Point from = points.front();
    const Point chord{points.back().x - from.x, points.back().y - from.y};
    const double length = std::hypot(chord.x, chord.y);
    double widest = 1e-4 * length;
    std::size_t split = length > 0.02 || length == 0 ? points.size() / 2 : 0;
    for (std::size_t k = 1; k + 1 < points.size() && length <= 0.02; ++k)
        if (const double area = std::abs((points[k].x - from.x) * chord.y - (points[k].y - from.y) * chord.x);
            area > widest) {
            widest = area;
            split = k;
        }
    if (split == 0 || points.size() <= 2) {
        kept.push_back(points.back());
        return;
    }
    appendThinned(points.first(split + 1), kept);
    appendThinned(points.subspan(split), kept);
}

/// Marching squares, on cells that are quartered wherever the function comes near zero.
class ContourTracer {
public:
    ContourTracer(const std::function<double(Point)>& function, const std::function<bool(Point)>& accepts)
        : function_(function), accepts_(accepts) {}

    std::vector<Polyline> trace() {
        constexpr int count = latticeCells / coarseCell;
        std::array<double, count + 1> below{};
        std::array<double, count + 1> above{};
        for (int row = 0; row <= count; ++row) {
            for (int column = 0; column <= count; ++column)
                above[column] = valueAt(column * coarseCell, row * coarseCell);
            for (int column = 0; column < count && row > 0; ++column)
                visit(column * coarseCell, (row - 1) * coarseCell, coarseCell,
                      {below[column], below[column + 1], above[column + 1], above[column]});
            below = above;
        }
        followLooseEnds();
        std::vector<Polyline> curves;
        // Open curves are walked from an end; what remains is loops.
        for (const bool loops : {false, true})
            for (int first = 0; first < std::ssize(vertices_) && cellsLeft_ > 0; ++first)
                if (const auto [a, b] = vertices_[first].links; loops ? a >= 0 : (a >= 0) != (b >= 0))
                    curves.push_back(walkFrom(first));
        return curves;
    }

private:
    struct Vertex {
        Point at;
        std::array<int, 2> links{-1, -1};
    };

    [[nodiscard]] double valueAt(int i, int j) const { return function_({latticeCoordinate(i), latticeCoordinate(j)}); }

    /// The corners run anticlockwise from (i, j).
    void visit(int i, int j, int size, const std::array<double, 4>& corners) {
        double low = std::numeric_limits<double>::infinity();
        double high = -low;
        for (const double corner : corners) { // passes over NaN
            low = std::min(low, corner);
            high = std::max(high, corner);
        }
        const bool partial = std::isnan(corners[0] + corners[1] + corners[2] + corners[3]);
        const bool near = std::max(low, -high) < (size > 2 ? 0.5 : 0.01) * (high - low) || (partial && low <= high);
        if (!near || --cellsLeft_ <= 0)
            return;
        if (size == 1) {
            march(i, j, corners);
            return;
        }
        const int half = size / 2;
        const double south = valueAt(i + half, j);
        const double east = valueAt(i + size, j + half);
        const double north = valueAt(i + half, j + size);
        const double west = valueAt(i, j + half);
        const double centre = valueAt(i + half, j + half);
        visit(i, j, half, {corners[0], south, centre, west});
        visit(i + half, j, half, {south, corners[1], east, centre});
        visit(i + half, j + half, half, {centre, east, corners[2], north});
        visit(i, j + half, half, {west, centre, north, corners[3]});
    }

    /// Near a crossing, a curve runs on into cells whose corners gave no hint of it.
    void followLooseEnds() {
        while (!neighbours_.empty() && cellsLeft_ > 0) {
            const auto [i, j] = neighbours_.back();
            neighbours_.pop_back();
            if (std::min(i, j) < 0 || std::max(i, j) >= latticeCells || marched_[j * latticeCells + i])
                continue;
            --cellsLeft_;
            march(i, j, {valueAt(i, j), valueAt(i + 1, j), valueAt(i + 1, j + 1), valueAt(i, j + 1)});
        }
    }

    void march(int i, int j, const std::array<double, 4>& corners) {
        marched_[j * latticeCells + i] = true;
        if (std::ranges::any_of(corners, [](double value) { return std::isnan(value); }))
            return;
        std::array<int, 4> met{};
        int count = 0;
        const auto cross = [&](int column, int row, bool upright, double from, double to) {
            if ((from < 0) == (to < 0))
                return;
            met[count++] = vertexOn(column, row, upright, from, to);
            neighbours_.emplace_back(upright ? 2 * column - i - 1 : i, upright ? j : 2 * row - j - 1);
        };
        cross(i, j, false, corners[0], corners[1]);
        cross(i + 1, j, true, corners[1], corners[2]);
        cross(i, j + 1, false, corners[3], corners[2]);
        cross(i, j, true, corners[0], corners[3]);
        if (count == 4) // two curves cross here
            std::swap(met[1], met[2]);
        for (int k = 0; k + 1 < count; k += 2)
            if (met[k] >= 0 && met[k + 1] >= 0) {
                relink(met[k], -1, met[k + 1]);
                relink(met[k + 1], -1, met[k]);
            }
    }

    /// −1 if the point is not accepted.
    int vertexOn(int i, int j, bool upright, double from, double to) {
        const auto [place, isNew] = vertexByEdge_.try_emplace(2 * (j * (latticeCells + 1) + i) + (upright ? 1 : 0), -1);
        if (isNew) {
            const auto pointAt = [&](double s) {
                return upright ? Point{latticeCoordinate(i), s} : Point{s, latticeCoordinate(j)};
            };
            const int index = upright ? j : i;
            const Point at = pointAt(crossingBetween([&](double s) { return function_(pointAt(s)); },
                                                     latticeCoordinate(index), from, latticeCoordinate(index + 1), to));
            if (accepts_(at)) {
                place->second = static_cast<int>(vertices_.size());
                vertices_.push_back({at});
            }
        }
        return place->second;
    }

    void relink(int vertex, int from, int to) {
        std::array<int, 2>& links = vertices_[vertex].links;
        links[links[0] == from ? 0 : 1] = to;
    }

    Polyline walkFrom(int vertex) {
        Polyline points{vertices_[vertex].at};
        for (int next = 0; (next = std::ranges::max(vertices_[vertex].links)) >= 0; vertex = next) {
            relink(vertex, next, -1);
            relink(next, vertex, -1);
            points.push_back(vertices_[next].at);
        }
        Polyline kept{points[0]};
        appendThinned(points, kept);
        return kept;
    }

    const std::function<double(Point)>& function_;
    const std::function<bool(Point)>& accepts_;
    std::vector<Vertex> vertices_;
    std::unordered_map<int, int> vertexByEdge_;
    std::vector<bool> marched_ = std::vector<bool>(latticeCells * latticeCells);
    std::vector<std::pair<int, int>> neighbours_;
    int cellsLeft_ = 200'000;
};

} // namespace

std::vector<double> signChangesAlong(const std::function<double(double)>& function) {
    std::vector<double> changes;
    double before = function(latticeCoordinate(0));
    for (int index = 1; index <= latticeCells; ++index) {
        const double value = function(latticeCoordinate(index));
        if ((before < 0) != (value < 0) && !std::isnan(before + value))
            changes.push_back(
                crossingBetween(function, latticeCoordinate(index - 1), before, latticeCoordinate(index), value));
        before = value;
    }
    return changes;
}

std::vector<Polyline> signChangesOver(const std::function<double(Point)>& function,
                                      const std::function<bool(Point)>& accepts) {
    return ContourTracer(function, accepts).trace();
}

} // namespace epi
