#pragma once

#include "engine/scenario/result.h"

namespace epi {

/// One formula of the theory, set against a run.
struct TheoryCheck {
    const Theory* theory = nullptr;
    /// The formula's value, and the value from the run. Both are NaN for a curve, and `truth` also if
    /// the model gives none.
    double value = notANumber;
    double truth = notANumber;
    /// The error relative to `truth`. For a curve it is the widest gap, relative to the series' largest size.
    double error = notANumber;
};

/// The title of each part of a model's theory. The English one is its key.
std::vector<Text> theoryTitles(const Model& model);

/// The formulas under one title that apply to this run.
std::vector<TheoryCheck> checkTheory(const Result& result, const std::string& title);

/// Reads the theory's curves, by Theory::value, along a result that must outlive it.
SeriesReader theoryReader(const Result& result);

} // namespace epi
