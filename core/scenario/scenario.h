#pragma once

#include "core/model/values.h"
#include "core/scenario/intervention.h"
#include "core/solve/solve.h"

namespace epi {

/// How a run is shown. Changing it needs no new solution.
struct View {
    /// Curves switched on or off against the model's own choice.
    std::map<std::string, bool> curves{};
    /// Slider ranges that the user changed.
    std::map<std::string, SliderRange> ranges{};
    /// The series on the axes of the phase plane; empty for the model's own choice.
    std::string phaseX{};
    std::string phaseY{};
    bool logScale = false;
    bool percent = false;
    /// A dash pattern per curve, for print without colour.
    bool patterns = false;

    [[nodiscard]] bool shows(const Quantity& series) const {
        const auto found = curves.find(series.name);
        return !series.look.hidden && (found == curves.end() ? series.look.on : found->second);
    }
    bool operator==(const View&) const = default;
};

/// Everything that the user has chosen. Undo, the worker and the command line all pass this one value around.
struct Scenario {
    ModelPtr model{};
    Values values{};
    double until = 1;
    Method method = Method::Automatic;
    double step = 1;
    View view{};
    std::vector<Period> periods{};
    std::vector<Transfer> transfers{};

    /// The model as it opens.
    static Scenario of(ModelPtr model);

    /// The same with an edited model: what the edit did not touch is kept.
    [[nodiscard]] Scenario withModel(ModelPtr edited) const;

    [[nodiscard]] SolveOptions options() const { return {until, method, step}; }
    /// Whether a period or a transfer has an effect.
    [[nodiscard]] bool intervened() const;
    /// The model with the interventions in its equations; the model itself if none has an effect.
    [[nodiscard]] ModelPtr solvedModel() const;
    /// Throws unless the values, the interventions and the method can be used.
    void check() const;
    /// Whether both have the same solution.
    [[nodiscard]] bool solvesLike(const Scenario& other) const;

    bool operator==(const Scenario&) const = default;
};

} // namespace epi
