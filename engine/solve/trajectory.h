#pragma once

#include <array>
#include <span>
#include <vector>

namespace epi {

/// One variable over one step, as a polynomial in θ, which runs from 0 to 1.
struct Quartic {
    std::array<double, 5> c{};

    [[nodiscard]] double at(double theta) const {
        return c[0] + theta * (c[1] + theta * (c[2] + theta * (c[3] + theta * c[4])));
    }
    /// The derivative with respect to θ.
    [[nodiscard]] double slope(double theta) const {
        return c[1] + theta * (2 * c[2] + theta * (3 * c[3] + theta * 4 * c[4]));
    }
    /// The part from θ = `from` to `to`, as a polynomial over 0 to 1.
    [[nodiscard]] Quartic part(double from, double to) const;
};

/// A solution as a function of time: a polynomial per step and variable.
class Trajectory {
public:
    Trajectory() = default;
    explicit Trajectory(std::span<const double> initial);

    /// Adds the step from end() to `time`.
    void append(double time, std::span<const Quartic> piece);
    /// Drops all but the first `count` steps.
    void keepSteps(int count);
    /// Notes that the next step does not start where the last one ended. At a jump, the value is that after it.
    void markJump() {
        if (jumps_.empty() || jumps_.back() < end())
            jumps_.push_back(end());
    }
    struct Firing {
        double time;
        int event;
        /// The values of Dynamics::changedInputs after it.
        std::vector<double> inputs;
    };
    /// Notes that an event happens at end().
    void markFiring(int event, std::vector<double> inputs) { firings_.push_back({end(), event, std::move(inputs)}); }
    /// Makes this a recurrence's solution, whose steps are constant and which has this state at end().
    void endWith(std::span<const double> state) { last_.assign(state.begin(), state.end()); }

    [[nodiscard]] bool inSteps() const { return !last_.empty(); }
    [[nodiscard]] std::span<const Firing> firings() const { return firings_; }

    [[nodiscard]] int size() const { return static_cast<int>(initial_.size()); }
    [[nodiscard]] int steps() const { return static_cast<int>(times_.size()) - 1; }
    [[nodiscard]] double end() const { return times_.back(); }
    /// Where the steps meet, from 0 to end().
    [[nodiscard]] std::span<const double> times() const { return times_; }
    /// Those of times() after 0 at which the variables jump.
    [[nodiscard]] std::span<const double> jumps() const { return jumps_; }
    /// Before any jump at t = 0.
    [[nodiscard]] std::span<const double> initial() const { return initial_; }
    [[nodiscard]] const Quartic& piece(int step, int variable) const {
        return blocks_[step >> blockShift_][(step & (stepsPerBlock() - 1)) * initial_.size() + variable];
    }

    struct Place {
        int step = 0;
        double theta = 0;
    };
    /// Times outside the solution are taken to its nearest end. A `hint` near the answer saves the search.
    [[nodiscard]] Place locate(double t, int hint = 0) const;
    [[nodiscard]] double value(Place place, int variable) const {
        if (inSteps() && (place.theta == 1 || blocks_.empty()))
            return last_[variable];
        return blocks_.empty() ? initial_[variable] : piece(place.step, variable).at(place.theta);
    }
    [[nodiscard]] double rate(Place place, int variable) const;
    [[nodiscard]] std::vector<double> stateAt(double t) const;

private:
    [[nodiscard]] int stepsPerBlock() const { return 1 << blockShift_; }

    std::vector<double> initial_;
    std::vector<double> times_{0.0};
    std::vector<double> jumps_;
    std::vector<Firing> firings_;
    std::vector<double> last_;
    /// The steps are stored in blocks, because one growing vector would briefly hold two copies of a long run.
    std::vector<std::vector<Quartic>> blocks_;
    int blockShift_ = 8;
};

} // namespace epi
