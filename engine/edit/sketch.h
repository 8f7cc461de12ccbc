#pragma once

#include "engine/edit/text_edits.h"
#include "engine/language/expressions.h"

namespace epi {

/// A model's boxes and arrows while they are being changed, and the way back into its text.
class Sketch {
public:
    struct Arrow {
        /// The names of boxes; empty for outside.
        std::string from;
        std::string to;
        Expr rate;
        /// The model's flow that it is or replaces, or −1.
        int flow = -1;
    };

    /// The model must be one that canBeDrawn, and must outlive the sketch.
    explicit Sketch(const Model& model);

    std::vector<Arrow>& arrows() { return arrows_; }
    /// Adds an empty box, whose equation follows that of the variable `after`.
    void addBox(const std::string& name, int after);
    /// Adds a parameter under the first of these names that is free, and returns it.
    Expr addParameter(const std::vector<std::string>& names, double value);

    /// The model with these boxes and arrows. A text of equations keeps that form, unless its new equations would be
    /// read as other arrows; then it becomes a text of flows.
    [[nodiscard]] Expected<ModelPtr> build() const;

private:
    enum class Form : std::uint8_t { Equations, Flows };

    [[nodiscard]] std::string text(Form form, Products products) const;
    void writeEquations(TextEdits& edits, Products products) const;
    void writeFlows(TextEdits& edits, Products products) const;
    [[nodiscard]] bool isDrawnBy(const Model& model) const;

    const Model& model_;
    std::vector<Arrow> before_;
    std::vector<Arrow> arrows_;
    std::vector<std::pair<std::string, int>> boxes_;
    std::vector<std::pair<std::string, double>> parameters_;
};

} // namespace epi
