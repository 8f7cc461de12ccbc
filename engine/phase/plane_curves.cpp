#include "engine/phase/plane_curves.h"

#include "engine/phase/contour.h"
#include "engine/phase/factors.h"
#include "engine/phase/incremental_solver.h"

#include <algorithm>

namespace epi {
namespace {

/// One formula of a plane's graph.
class PlaneFormula {
public:
    PlaneFormula(const Graph& graph, NodeId formula) : program_(graph, {&formula, 1}, 2), evaluator_(program_, {}) {}
    PlaneFormula(const PlaneFormula&) = delete;
    PlaneFormula& operator=(const PlaneFormula&) = delete;

    double operator()(Point point) {
        evaluator_[0] = point.x;
        evaluator_[1] = point.y;
        evaluator_.run();
        return evaluator_.output(0);
    }
    /// The gradient at the point that was evaluated last.
    Point gradient() {
        Point slopes;
        for (const auto& [source, slope] : evaluator_.gradient(program_.outputs[0]))
            if (source < 2)
                (source == 0 ? slopes.x : slopes.y) = slope;
        return slopes;
    }

private:
    Program program_;
    Evaluator evaluator_;
};

/// Whether the rate is really zero at a sign change. At a pole or a jump it is no smaller there than just beside it.
bool vanishesAt(PlaneFormula& rate, const PlaneWindow& window, Point point) {
    const double here = std::abs(rate(point));
    return std::ranges::any_of(window.beside(point), [&](Point other) {
        const double beside = std::abs(rate(other));
        if (here != 0)
            return here < 1e-3 * beside;
        // sign(x) is zero on its jump, but not small next to it.
        return std::abs(rate({std::lerp(point.x, other.x, 1e-6), std::lerp(point.y, other.y, 1e-6)})) <= 0.5 * beside;
    });
}

/// A factor of one coordinate alone vanishes on straight lines.
void addStraightNullclines(PlaneFormula& factor, PlaneFormula& rate, const PlaneWindow& window, bool upright,
                           std::vector<Polyline>& lines) {
    constexpr int pieces = 50;
    const auto pointAt = [&](double across, double along) {
        return window.pointAt(upright ? Point{across, along} : Point{along, across});
    };
    const Point origin = window.unitOf({});
    for (const double across : signChangesAlong([&](double s) { return factor(pointAt(s, 0)); })) {
        const bool onAxis = std::abs(across - (upright ? origin.x : origin.y)) < 1e-12;
        Polyline line;
        for (int k = 0; k <= pieces; ++k) {
            Point point = pointAt(across, static_cast<double>(k) / pieces);
            if (onAxis)
                (upright ? point.x : point.y) = 0;
            // A single undefined point, as of SI/(S + I) at the origin, does not end the line.
            const Point near = pointAt(across, static_cast<double>(k) / pieces + 1e-4);
            const bool holds =
                vanishesAt(rate, window, point) || (std::isnan(rate(point)) && vanishesAt(rate, window, near));
            if (holds)
                line.push_back(point);
            if (!holds || k == pieces) {
                if (line.size() > 1)
                    lines.push_back(line);
                line.clear();
            }
        }
    }
}

bool modelRestsAt(Plane& plane, const PlaneWindow& window, Point point) {
    RateField& field = plane.field();
    if (!field.evaluate(plane.stateAt(point)))
        return false;
    State excess(field.size());
    for (int variable = 0; variable < field.size(); ++variable)
        excess[variable] = std::abs(field.rate(variable));
    for (const Point other : window.beside(point)) {
        field.evaluate(plane.stateAt(other));
        for (int variable = 0; variable < field.size(); ++variable)
            if (excess[variable] <= 1e-7 * std::abs(field.rate(variable)))
                excess[variable] = 0;
    }
    return std::ranges::max(excess) == 0;
}

/// Whether nothing grows away from a point of rest; no answer where the state is not valid.
std::optional<bool> restIsStable(Plane& plane, Point point) {
    RateField& field = plane.field();
    const State state = plane.stateAt(point);
    if (field.firstInvalid(state) >= 0 || !field.evaluate(state))
        return std::nullopt;
    Matrix jacobian(field.freeCount(), field.freeCount());
    field.jacobian(jacobian);
    const std::vector<std::complex<double>> spectrum = eigenvalues(jacobian);
    if (spectrum.empty())
        return std::nullopt;
    if (field.inSteps())
        return std::ranges::all_of(spectrum, [](auto value) { return std::abs(1.0 + value) <= 1 + 1e-7; });
    double size = 0;
    for (const std::complex<double> value : spectrum)
        size = std::max(size, std::abs(value));
    return std::ranges::all_of(spectrum, [&](auto value) { return value.real() <= 1e-7 * size; });
}

Point pointBetween(Point a, Point b) {
    return {(a.x + b.x) / 2, (a.y + b.y) / 2};
}

void addRestLine(Plane& plane, const Polyline& points, std::vector<Portrait::RestLine>& lines) {
    std::optional<bool> stable = restIsStable(plane, points[0]);
    Polyline part{points[0]};
    const auto finish = [&] {
        if (stable && part.front() != part.back())
            lines.push_back({part, *stable});
    };
    for (std::size_t k = 1; k < points.size(); ++k) {
        if (const std::optional<bool> next = restIsStable(plane, points[k]); next != stable) {
            Point before = points[k - 1];
            Point after = points[k];
            for (int halving = 0; halving < 20; ++halving) {
                const Point middle = pointBetween(before, after);
                (restIsStable(plane, middle) == stable ? before : after) = middle;
            }
            const Point border = stable ? before : after;
            part.push_back(border);
            finish();
            part = {border};
            stable = next;
        }
        part.push_back(points[k]);
    }
    finish();
}

double unitDistance(Point a, Point b) {
    return std::hypot(a.x - b.x, a.y - b.y);
}

/// Follows a separatrix until it is far outside the window, comes to rest, or reaches the limit on steps.
Polyline followSeparatrix(const Dynamics& dynamics, const PlaneWindow& window, Point saddle, Point start, double until,
                          const Progress& progress) {
    constexpr int mostSteps = 600;
    const Point centre{0.5, 0.5};
    const double farthest = 3 + std::min(unitDistance(window.unitOf(saddle), centre), 1e3);
    Trajectory orbit(std::array{start.x, start.y});
    IncrementalSolver stepping(dynamics, {}, orbit, Accuracy::Draft, until);
    Polyline line{saddle};
    double longest = 0;
    for (int step = 0; step < mostSteps && stepping.advance(1, progress.stop); ++step) {
        const Point reached = window.unitOf({stepping.state()[0], stepping.state()[1]});
        const double length = unitDistance(reached, window.unitOf(line.back()));
        const int pieces = 1 + static_cast<int>(std::fmin(length / 0.004, 30));
        for (int k = 1; k <= pieces; ++k) {
            const Trajectory::Place place{step, static_cast<double>(k) / pieces};
            line.push_back({orbit.value(place, 0), orbit.value(place, 1)});
        }
        longest = std::max(longest, length);
        if (unitDistance(reached, centre) > farthest || (longest > 1e-3 && length < 1e-6))
            break;
    }
    return line;
}

} // namespace

std::vector<Polyline> traceNullclines(Plane& plane, const PlaneWindow& window, int axis, const Progress& progress) {
    Graph& graph = plane.graph();
    PlaneFormula rate(graph, plane.rates()[axis]);
    std::vector<Polyline> lines;
    for (const NodeId id : vanishingFactors(graph, plane.rates()[axis])) {
        if (progress.stop.stopRequested())
            break;
        PlaneFormula factor(graph, id);
        const std::vector<NodeId> cone = graph.cone({&id, 1});
        const bool usesX = std::ranges::binary_search(cone, graph.state(0));
        if (!usesX || !std::ranges::binary_search(cone, graph.state(1))) {
            addStraightNullclines(factor, rate, window, usesX, lines);
            continue;
        }
        const auto value = [&](Point unit) { return progress.stop.stopRequested() ? 1 : factor(window.pointAt(unit)); };
        for (Polyline& line :
             signChangesOver(value, [&](Point unit) { return vanishesAt(rate, window, window.pointAt(unit)); })) {
            for (Point& point : line)
                point = window.pointAt(point);
            lines.push_back(std::move(line));
        }
    }
    return lines;
}

std::vector<Portrait::RestLine> restLinesOn(Plane& plane, const PlaneWindow& window,
                                            std::span<const Polyline> nullclines) {
    std::vector<Portrait::RestLine> lines;
    for (const Polyline& nullcline : nullclines) {
        Polyline resting;
        for (std::size_t k = 0; k <= nullcline.size(); ++k) {
            if (k < nullcline.size() && modelRestsAt(plane, window, nullcline[k])) {
                resting.push_back(nullcline[k]);
                continue;
            }
            // A line needs at least three points, because two in a row may be two separate equilibria.
            if (resting.size() > 2)
                addRestLine(plane, resting, lines);
            resting.clear();
        }
    }
    return lines;
}

std::vector<Polyline> traceSeparatrices(Plane& plane, const PlaneWindow& window, Point saddle,
                                        const Progress& progress) {
    Graph& graph = plane.graph();
    std::array<Point, 2> rows;
    for (const int axis : {0, 1}) {
        PlaneFormula rate(graph, plane.rates()[axis]);
        rate(saddle);
        rows[axis] = rate.gradient();
    }
    const double mean = (rows[0].x + rows[1].y) / 2;
    const double determinant = rows[0].x * rows[1].y - rows[0].y * rows[1].x;
    if (!(determinant < 0))
        return {};
    const Point corner = window.pointAt({0, 0});
    const Point size{window.pointAt({1, 1}).x - corner.x, window.pointAt({1, 1}).y - corner.y};
    // On a logarithmic axis the first step must be small against the saddle's own height, or the window's lowest.
    const double height = corner.y > 0 ? std::min(size.y, std::max(std::abs(saddle.y), corner.y)) : size.y;
    const auto lengthOf = [&](Point vector) { return std::hypot(vector.x / size.x, vector.y / height); };
    const double fast = mean + std::copysign(std::sqrt(mean * mean - determinant), mean);
    const double slow = determinant / fast;

    std::vector<Polyline> lines;
    for (const double eigenvalue : {fast, slow}) {
        Equations equations{{"x", "y"}, plane.rates(), {graph.constant(0), graph.constant(0)}};
        for (NodeId& rate : equations.rates)
            rate = eigenvalue < 0 ? graph.make(Op::Negate, rate) : rate;
        const Dynamics dynamics(graph, equations);
        // Of the two forms of the eigenvector, the one without cancellation keeps an invariant axis exact.
        const Point direction = std::abs(eigenvalue - rows[0].x) > std::abs(eigenvalue - rows[1].y)
                                    ? Point{rows[0].y, eigenvalue - rows[0].x}
                                    : Point{eigenvalue - rows[1].y, rows[1].x};
        for (const double side : {1e-4, -1e-4}) {
            const double share = side / lengthOf(direction);
            const Point start{saddle.x + share * direction.x, saddle.y + share * direction.y};
            if (plane.field().firstInvalid(plane.stateAt(start)) >= 0)
                continue;
            Polyline line = followSeparatrix(dynamics, window, saddle, start, 1e4 / std::abs(slow), progress);
            if (line.size() > 1)
                lines.push_back(std::move(line));
        }
    }
    return lines;
}

} // namespace epi
