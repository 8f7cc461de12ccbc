#pragma once

#include "engine/base/text.h"
#include "engine/evaluate/program.h"
#include "engine/language/syntax.h"

#include <array>

namespace epi {

/// The valid range of a value.
struct Bounds {
    double low = -infinity;
    double high = infinity;
    bool lowExcluded = false;
};

/// What a slider covers.
struct SliderRange {
    double low = 0;
    double high = 1;
    bool logarithmic = false;
    bool operator==(const SliderRange&) const = default;
};

/// The palette, in the order in which colours are handed out.
inline constexpr auto colourNames =
    std::to_array<std::string_view>({"blue", "red", "green", "orange", "purple", "sky", "brown", "grey"});

/// Words with numbers filled in from a run.
struct Phrase {
    struct Part {
        std::string words{};
        int formula = -1;
        int digits = 3;
        bool percent = false;
    };
    std::vector<Part> en;
    std::vector<Part> ja;

    /// In the current language, given the value of each formula.
    [[nodiscard]] std::string filled(std::span<const double> formulas) const;
};

/// What a parameter measures, as far as its flows show.
enum class Dimension : std::uint8_t {
    Unknown,
    Rate,        ///< per time
    ContactRate, ///< per person and time
    Supply,      ///< people per time
    Duration,
};

/// How a quantity is shown. Formulas are indices into Presentation::formulas.
struct Appearance {
    Text label{};
    /// Follows the label on the slider.
    Phrase note{};
    /// The name to typeset, if not its own.
    std::string symbol{};
    int colour = -1;
    int dash = 0;
    /// Has no slider, curve or column.
    bool hidden = false;

    /// Its description was written for other equations, so the window leaves it out. Commands still print it.
    bool withheld = false;
    std::optional<SliderRange> range{};
    int tick = -1;
    /// What the tick marks: the model's own words, or else the tick's formula.
    Text tickMeaning{};
    /// The model's own words for the unit, which take the place of the dimension's.
    Text unit{};
    Dimension dimension = Dimension::Unknown;
    /// The one flow whose rate constant it is, or −1.
    int flow = -1;
    bool percent = false;
    bool atStart = false;
    bool folded = false;
    /// Printed under the equations.
    bool shown = false;

    /// Whether the curve is on when the model opens.
    bool on = false;
    bool rightAxis = false;

    [[nodiscard]] bool offered() const { return !hidden && !withheld; }
};

/// A number that exists only after solving. It is handed to formulas as an input.
struct Outcome {
    enum class Kind : std::uint8_t { Peak, PeakTime, Low, Last, Area, Period, AtPeak, FinalSize, Until };
    Kind kind{};
    std::string series{};
    /// AtPeak reads `series` at the peak of this one.
    std::string peakOf{};
    int input = -1;
};

/// One formula of a model's theory. Those with the same title are switched on together.
struct Theory {
    enum class Shape : std::uint8_t { Number, Level, Curve };
    Text title{};
    Shape shape = Shape::Number;
    /// The series that a level or a curve belongs to, and the series whose area is shaded; −1 for none.
    int series = -1;
    int shaded = -1;
    /// The text to the left of the equals sign. If it is empty, the name of the series is used.
    Text name{};
    Expr written{};
    std::vector<std::pair<std::string, Expr>> abbreviations{};
    /// A formula; for a curve, an output of Presentation::theoryProgram.
    int value = -1;
    /// The formula that gives the same number from the computed solution, for comparison; −1 for none.
    int truth = -1;
    int condition = -1;
    bool approximate = false;
    bool percent = false;
};

/// What a model's @ lines say.
struct Presentation {
    struct Figure {
        Text label{};
        Phrase value{};
        Phrase note{};
        int condition = -1;
    };
    struct Remark {
        Phrase words{};
        int condition = -1;
    };
    /// A threshold: the line on which `series` equals the formula.
    struct Line {
        int series = -1;
        int formula = -1;
        Expr written{};
        bool inTimePlot = false;
    };
    /// Families of variables that lie along a line.
    struct Space {
        std::string mapped{};
        Text label{};
        double spacing = 1;
    };

    /// A family with two indices, as places in a plane. The first index runs across, and the second up.
    struct Plane {
        Space space{};
        /// The lowest index and the number of places, across and up.
        std::array<int, 2> first{};
        std::array<int, 2> count{};
        /// Row by row from the bottom left; −1 where the family has no member.
        std::vector<int> series{};
    };

    Text title;
    Text summary;
    Text about;
    std::string group;
    double order = 0;
    /// The checksum of the equations that the @ lines were written for, if the text gives it.
    std::optional<double> writtenFor;
    /// Whether the equations are other ones, and whether anything has been left out because of that.
    bool outdated = false;
    bool withholds = false;

    double until = 20;
    std::optional<SliderRange> untilRange;
    Text timeLabel;
    bool inDays = false;

    Text amountLabel;
    Text amountUnit;
    /// The formula for 100 %.
    int total = -1;

    /// Quantities, in the order of their sliders.
    std::vector<int> sliders;
    /// Series for the axes of the phase plane, if the text chooses them.
    std::vector<int> phaseAxes;
    std::vector<Line> lines;
    std::optional<Space> space;
    std::optional<Plane> plane;
    std::vector<Figure> figures;
    std::vector<Remark> sentences;
    std::vector<Remark> warnings;

    std::vector<Theory> theory;
    /// The variables, then the curves of the theory.
    Program theoryProgram;

    std::vector<NodeId> formulas;
    std::vector<Outcome> outcomes;

    /// Whether a profile or a map takes the place of the phase plane.
    [[nodiscard]] bool showsPlaces() const { return space || plane; }
};

} // namespace epi
