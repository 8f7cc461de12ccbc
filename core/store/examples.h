#pragma once

#include "engine/scenario/scenario.h"

namespace epi {

/// A data set that comes with the program, and a way to fit it.
struct Example {
    std::string id;
    Text title;
    Text credit;
    /// A header row, then the time and the counts.
    std::string csv;
    /// The id of a built-in model that suits it.
    std::string model;
    /// The column to match to `series`, or to its increase.
    std::string column;
    std::string series;
    bool increase = false;
    std::vector<std::string> free;
    /// Rough first values, which leave something to improve by eye.
    std::vector<Setting> start;
    /// In days; 0 where the reproduction number does not apply.
    double serialMean = 0;
    double serialSd = 0;
};

std::vector<Example> bundledExamples();

DataChoice choiceFor(const Example& example);

/// What the Data view shows until the user has chosen data.
DataChoice firstExampleChoice();

/// The example's model and first values, with its data.
Scenario scenarioFor(const Example& example);

} // namespace epi
