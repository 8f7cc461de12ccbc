#pragma once

#include "engine/base/text.h"
#include "engine/scenario/import_options.h"

#include <memory>

namespace epi {

/// A file or pasted cells, byte for byte.
struct DataSource {
    Text name;
    std::string bytes;
    Text credit{};
};

/// How a column is converted. A gap is a step in time more than one and a half times the table's median step.
enum class Conversion : std::uint8_t {
    None,
    /// The increase since the row before. Missing in the first row, after a missing value and after a gap.
    ToDaily,
    /// The running sum from the first value on. It ends at a missing value or a gap, where the total is unknown.
    ToCumulative,
    /// The values minus the first one that is not missing.
    FromZero,
};

/// How counts scatter around the model's curve. With None they are fitted by least squares.
enum class CountNoise : std::uint8_t { None, Poisson, NegativeBinomial };

/// Some columns added up and converted, and what in the model they are compared with.
struct Match {
    std::vector<std::string> columns{};
    Conversion conversion = Conversion::None;
    bool weeklyMean = false;
    std::string series{};
    bool increase = false;
    bool operator==(const Match&) const = default;
};

/// What the Data view shows. A field that is empty, or names something that does not exist, gets a default.
struct DataChoice {
    std::shared_ptr<const DataSource> source{};
    ImportOptions import{};
    /// The rows that are used, in the table's own times, both inclusive; and the stride among them.
    std::optional<double> from{};
    std::optional<double> to{};
    int every = 1;
    /// Whether an increase after absent rows includes their days.
    bool gapsIncluded = false;
    std::vector<Match> matches{};
    std::optional<std::vector<std::string>> free{};
    bool logarithms = false;
    /// By default, whole counts that are no running total are negative binomial.
    std::optional<CountNoise> counts{};
    /// For deaths per removed: a column of cumulative deaths, or else their number over the rows in use (0 if unknown).
    std::string deaths{};
    double deathCount = 0;
    /// In days.
    double serialMean = 4.8;
    double serialSd = 2.3;
    double generationTime = 5;
    /// The part of the first match that gets into the data.
    double reportedShare = 1;
    /// How far the forecast reaches beyond the last row in use, and whether the table's rows within it are shown.
    double ahead = 0;
    bool uncovered = false;
    bool operator==(const DataChoice&) const = default;
};

} // namespace epi
