#pragma once

#include "core/data/cell_number.h"
#include "core/data/import.h"
#include "core/data/stamp.h"

namespace epi {

struct TimeCell {
    std::string_view text;
    Stamp stamp;
    int line = 0;
    /// Whether its row passes the filters. The other rows still help to detect the date format.
    bool wanted = true;
};

struct Timeline {
    bool dated = false;
    /// One for each cell; NaN where it holds no time.
    std::vector<double> times;
    /// The wanted cells within the range of time, by ascending time.
    std::vector<std::size_t> chosen;
    /// That range, whose ends may be infinite.
    double from = 0;
    double to = 0;
};

/// Reads the cells as one kind of time, with the options in `import.detected`, and adds to them and to the notes.
/// `decimalComma` is asked only if a time depends on it.
Timeline readTimeline(std::vector<TimeCell>& cells, TimeUnit unit, const std::string& heading,
                      const std::function<std::optional<bool>()>& decimalComma, Import& import);

} // namespace epi
