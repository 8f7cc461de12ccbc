#include "engine/phase/incremental_solver.h"

#include <algorithm>

namespace epi {

bool IncrementalSolver::advance(int steps, const StopToken& stop) {
    for (int step = 0; step < steps; ++step) {
        if (failure_ || simulation_->time() >= until_ || stop.stopRequested())
            return false;
        failure_ = simulation_->step(until_).failure();
    }
    return !failure_;
}

std::vector<double> risesThrough(const Trajectory& trajectory, int variable, double level, int firstStep) {
    std::vector<double> rises;
    for (int step = firstStep; step < trajectory.steps(); ++step) {
        const Quartic& piece = trajectory.piece(step, variable);
        const double last = step + 1 < trajectory.steps() ? trajectory.piece(step + 1, variable).c[0] : piece.at(1);
        if (piece.c[0] >= level || last < level)
            continue;
        double below = 0;
        double above = 1;
        for (int halving = 0; halving < 44; ++halving) {
            const double middle = (below + above) / 2;
            (piece.at(middle) < level ? below : above) = middle;
        }
        rises.push_back(std::lerp(trajectory.times()[step], trajectory.times()[step + 1], above));
    }
    return rises;
}

std::vector<std::pair<double, double>> rangesOver(const Trajectory& trajectory, int firstStep, int samples) {
    std::vector<std::pair<double, double>> ranges(trajectory.size(), {infinity, -infinity});
    for (int step = firstStep; step < trajectory.steps(); ++step)
        for (int variable = 0; variable < trajectory.size(); ++variable)
            for (int sample = 0; sample < samples; ++sample) {
                const double value = trajectory.piece(step, variable).at(static_cast<double>(sample) / samples);
                auto& [low, high] = ranges[variable];
                low = std::min(low, value);
                high = std::max(high, value);
            }
    return ranges;
}

Trajectory stretchOf(const Trajectory& trajectory, double from, double to) {
    Trajectory stretch(trajectory.stateAt(from));
    const Trajectory::Place first = trajectory.locate(from);
    const Trajectory::Place last = trajectory.locate(to);
    std::vector<Quartic> pieces(trajectory.size());
    for (int step = first.step; step <= last.step; ++step) {
        for (int variable = 0; variable < trajectory.size(); ++variable)
            pieces[variable] = trajectory.piece(step, variable)
                                   .part(step == first.step ? first.theta : 0, step == last.step ? last.theta : 1);
        if (const double end = std::min(to, trajectory.times()[step + 1]) - from; end > stretch.end())
            stretch.append(end, pieces);
    }
    return stretch;
}

} // namespace epi
