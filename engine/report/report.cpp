#include "engine/report/report.h"

#include "engine/analysis/doubts.h"
#include "engine/base/language.h"
#include "engine/base/number_text.h"
#include "engine/sweep/sweep_choice.h"
#include "engine/uncertainty/uncertainty.h"

#include <algorithm>

namespace epi {
namespace {

constexpr std::size_t mostHeadlines = 4;
/// A reproduction number of one, and what rounding may add to it.
constexpr double threshold = 1 + 1e-12;

/// A number near the threshold 1 gets the digits that show which side it is on.
std::string reproductionText(double number) {
    int digits = 3;
    while (digits < 7 && roundToDigits(number, digits) == 1)
        ++digits;
    return formatNumber(number, digits);
}

class Reporter {
public:
    Reporter(const Result& result, const View& view, const Uncertainty* uncertainty)
        : result_(result), model_(result.model()), shown_(model_.presentation), view_(view), uncertainty_(uncertainty) {
    }

    Report run() {
        // The model's own figures and sentences are written for a run without interventions.
        const bool intervened = result_.scenario.intervened();
        const bool ownFigures = !shown_.figures.empty() && !intervened;
        for (const Presentation::Figure& figure : shown_.figures)
            if (ownFigures && holds(figure.condition) &&
                std::ranges::count(report_.headlines, figure.label.get(), &Report::Headline::label) == 0)
                report_.headlines.push_back({figure.label.get(), figure.value.filled(result_.formulas),
                                             figure.note.filled(result_.formulas), rangeOf(figure)});
        // The figures of a run that ended early would be mistaken for those of the whole span.
        if (result_.solution.failure)
            report_.headlines.clear();
        else if (!ownFigures && result_.epidemic)
            addEpidemicHeadlines(*result_.epidemic);
        else if (!ownFigures)
            addPlainHeadlines();
        report_.headlines.resize(std::min(report_.headlines.size(), mostHeadlines));
        if (intervened)
            report_.sentence = sentenceOnInterventions();
        else
            chooseSentence();
        addWarnings();
        return report_;
    }

    static std::string moment(const Model& model, double t) {
        return model.presentation.inDays ? fillIn(translate("Report", "Day %1"), {formatNumber(t)})
                                         : "t = " + formatNumber(t);
    }

private:
    [[nodiscard]] bool holds(int condition) const { return condition < 0 || std::abs(result_.formula(condition)) > 0; }

    [[nodiscard]] bool showsShares(double population) const { return view_.percent || std::abs(population - 1) < 1e-9; }

    [[nodiscard]] std::string counted(double people) const {
        return formatNumber(people) + (shown_.amountUnit.get().empty() ? "" : " " + shown_.amountUnit.get());
    }

    /// A number of people, or a share where the population is 1 or the plots are in per cent.
    [[nodiscard]] std::string amount(double value, double population) const {
        return showsShares(population) ? formatPercent(value / population) : counted(value);
    }

    /// `textOf` writes one end.
    static std::string rangeOf(const Spread& spread, const auto& textOf) {
        return std::isnan(spread.low)
                   ? std::string()
                   : fillIn(translate("Report", "range: %1"), {rangeText(textOf(spread.low), textOf(spread.high))});
    }

    /// The range of the first number in one of the model's own figures, if every run has that figure.
    [[nodiscard]] std::string rangeOf(const Presentation::Figure& figure) const {
        const auto part =
            std::ranges::find_if(figure.value.en, [](const Phrase::Part& own) { return own.formula >= 0; });
        if (!uncertainty_ || part == figure.value.en.end() ||
            (figure.condition >= 0 && !uncertainty_->holdsThroughout[figure.condition]))
            return {};
        return rangeOf(uncertainty_->formulas[part->formula], [&](double value) {
            return (part->percent ? formatPercent : formatNumber)(value, part->digits);
        });
    }

    [[nodiscard]] std::string rangeOf(int series, Spread Uncertainty::Series::* figure) const {
        for (std::size_t k = 0; uncertainty_ && k < uncertainty_->series.size(); ++k)
            if (uncertainty_->request.series[k] == series)
                return rangeOf(uncertainty_->series[k].*figure, [](double value) { return formatNumber(value); });
        return {};
    }

    /// For the four headlines of an epidemic.
    void addEpidemicRanges(const EpidemicFigures& epidemic, const Uncertainty::Epidemic& spreads) {
        const auto percent = [](double share) { return formatPercent(share); };
        const auto people = [&](const Spread& counts, const Spread& shares) {
            return showsShares(epidemic.population) ? rangeOf(shares, percent)
                                                    : rangeOf(counts, [&](double count) { return counted(count); });
        };
        auto& headlines = report_.headlines;
        headlines[0].range = rangeOf(spreads.numberAtStart, reproductionText);
        headlines[1].range = people(spreads.peak, spreads.peakShare);
        headlines[2].range =
            epidemic.finalSize ? rangeOf(spreads.finalSize, percent) : people(spreads.last, spreads.lastShare);
        headlines[3].range = rangeOf(spreads.herdImmunity, percent);
    }

    [[nodiscard]] std::string atTime(const std::string& value, double t) const {
        if (t == 0)
            return fillIn(translate("Report", "%1 at the start"), {value});
        return shown_.inDays ? fillIn(translate("Report", "%1 on day %2"), {value, formatNumber(t, 2)})
                             : fillIn(translate("Report", "%1 at t = %2"), {value, formatNumber(t)});
    }

    [[nodiscard]] bool higherWaveFollows(const std::vector<Wave>& waves) const {
        const Wave highest = std::ranges::max(waves, {}, &Wave::height);
        // A wave's time is approximate, so it does not count as later if the plotted run already comes
        // within 0.1 % of it.
        const Trajectory& shown = result_.trajectory();
        const auto reaches = [&](double t) {
            double total = 0;
            for (const int variable : model_.transmission.value().infected)
                total += shown.value(shown.locate(t), variable);
            return total >= 0.999 * highest.height;
        };
        return highest.time >= shown.end() && std::ranges::none_of(shown.times(), reaches);
    }

    void addEpidemicHeadlines(const EpidemicFigures& epidemic) {
        const Extremes& infected = result_.infectious;
        const double population = epidemic.population;
        const bool inPeople = std::abs(population - 1) > 1e-9;
        const auto share = [&](double people) {
            return inPeople ? fillIn(translate("Report", "%1 of the population"), {formatPercent(people / population)})
                            : translate("Report", "of the population");
        };
        auto& headlines = report_.headlines;
        headlines.push_back(
            {translate("Report", "Each case infects, at the start"), reproductionText(epidemic.numberAtStart),
             fillIn(translate("Report", "ℛ₀ = %1 if all are susceptible"), {reproductionText(epidemic.basicNumber)})});
        if (infected.peakTime == result_.scenario.until)
            headlines.push_back({translate("Report", "Most infected so far"),
                                 atTime(amount(infected.peak, population), infected.peakTime),
                                 translate("Report", "no peak in this time span")});
        else if (!epidemic.waves.empty() && higherWaveFollows(epidemic.waves))
            headlines.push_back({translate("Report", "Most infected so far"),
                                 atTime(amount(infected.peak, population), infected.peakTime),
                                 translate("Report", "a higher wave comes later")});
        else
            headlines.push_back({translate("Report", "Peak of the infected"),
                                 atTime(amount(infected.peak, population), infected.peakTime), share(infected.peak)});
        if (epidemic.finalSize)
            headlines.push_back(
                {translate("Report", "Final size (ever infected)"), formatPercent(*epidemic.finalSize),
                 inPeople ? fillIn(translate("Report", "%1 of %2 people"),
                                   {formatNumber(*epidemic.finalSize * population), formatNumber(population)})
                          : share(0)});
        else
            headlines.push_back({translate("Report", "Infected at the end of the plot"),
                                 amount(infected.last, population), share(infected.last)});
        headlines.push_back({translate("Report", "Herd immunity at"), formatPercent(epidemic.herdImmunity()),
                             fillIn(translate("Report", "%1 are immune at the start"),
                                    {formatPercent(epidemic.immuneAtStart / population)})});
        if (uncertainty_)
            addEpidemicRanges(epidemic, uncertainty_->epidemic);
    }

    void addPlainHeadlines() {
        std::vector<int> curves;
        for (int series = 0; series < model_.seriesCount(); ++series)
            if (view_.shows(model_.seriesAt(series)))
                curves.push_back(series);
        for (const int series : curves) {
            const auto label = [&](Measure::Kind kind) {
                return describe(Measure{kind, model_.seriesAt(series).name});
            };
            const Extremes& extremes = result_.extremes[series];
            const std::string peak = atTime(formatNumber(extremes.peak), extremes.peakTime);
            if (2 * curves.size() <= mostHeadlines) {
                report_.headlines.push_back(
                    {label(Measure::Kind::Peak), peak, {}, rangeOf(series, &Uncertainty::Series::peak)});
                report_.headlines.push_back({label(Measure::Kind::Last),
                                             formatNumber(extremes.last),
                                             {},
                                             rangeOf(series, &Uncertainty::Series::last)});
            } else {
                report_.headlines.push_back({label(Measure::Kind::Last), formatNumber(extremes.last),
                                             fillIn(translate("Report", "peak: %1"), {peak}),
                                             rangeOf(series, &Uncertainty::Series::last)});
            }
        }
    }

    [[nodiscard]] bool nobodyIsEverInfected() const {
        return std::ranges::all_of(model_.transmission.value().infected,
                                   [&](int series) { return result_.extremes[series].peak == 0; });
    }

    /// Whether the clock, births or fading immunity may yet start an epidemic that cannot start now.
    [[nodiscard]] bool mayStartLater(const EpidemicFigures& epidemic) const {
        const auto timed = [&](const Flow& flow) { return model_.graph[flow.rate].usesTime; };
        return epidemic.numberAtStart <= threshold &&
               (!model_.dynamics.events.empty() || std::ranges::any_of(model_.flows, timed) ||
                (!model_.transmission.value().runsOut && epidemic.basicNumber > threshold));
    }

    void chooseSentence() {
        const auto said = std::ranges::find_if(
            shown_.sentences, [&](const Presentation::Remark& remark) { return holds(remark.condition); });
        if (result_.epidemic && nobodyIsEverInfected())
            report_.sentence = translate("Report", "Nobody is infected at the start, so there is nothing to spread.");
        else if (said != shown_.sentences.end())
            report_.sentence = said->words.filled(result_.formulas);
        else if (result_.epidemic && mayStartLater(*result_.epidemic))
            report_.sentence = fillIn(
                translate(
                    "Report",
                    "At the start each case infects %1 others, which is not more than one, but that can change with time."),
                {reproductionText(result_.epidemic->numberAtStart)});
        else if (result_.epidemic && !std::isnan(result_.epidemic->numberAtStart))
            report_.sentence = fillIn(
                result_.epidemic->numberAtStart > threshold
                    ? translate(
                          "Report",
                          "An epidemic takes off: at the start each case infects %1 others, which is more than one.")
                    : translate(
                          "Report",
                          "No epidemic takes off: at the start each case infects %1 others, which is not more than one."),
                {reproductionText(result_.epidemic->numberAtStart)});
        else
            report_.sentence = shown_.summary.get();
    }

    [[nodiscard]] std::string sentenceOnInterventions() const {
        const std::optional<EpidemicFigures>& epidemic = result_.epidemic;
        if (!epidemic || result_.solution.failure)
            return translate("Report", "The curves include the interventions.");
        if (!epidemic->finalSize) {
            const auto count =
                findWaves(result_.trajectory(), model_.transmission.value().infected, Ending::Unknown).size();
            return count > 1 ? fillIn(translate("Report", "With the interventions, %1 waves pass in this time span."),
                                      {std::to_string(count)})
                             : translate("Report", "The curves include the interventions.");
        }
        if (*epidemic->finalSize == 0)
            return translate("Report", "Nobody is infected at the start, so there is nothing to spread.");
        const std::vector<Wave>& waves = epidemic->waves;
        if (waves.empty())
            return translate("Report", "With the interventions, no wave builds up.");
        const bool late = waves.back().time >= result_.scenario.until;
        if (waves.size() == 1)
            return late ? translate("Report",
                                    "With the interventions, there is one wave. It peaks after the end of the plot.")
                        : translate("Report", "With the interventions, there is one wave.");
        return fillIn(
            late ? translate("Report",
                             "With the interventions, there are %1 waves. The last peaks after the end of the plot.")
                 : translate("Report", "With the interventions, there are %1 waves."),
            {std::to_string(waves.size())});
    }

    void addWarnings() {
        auto& warnings = report_.warnings;
        if (result_.solution.failure)
            warnings.push_back(describe(*result_.solution.failure));
        for (int series = 0; series < model_.seriesCount() && warnings.empty(); ++series)
            if (const double t = result_.extremes[series].undefinedAt;
                !std::isnan(t) && view_.shows(model_.seriesAt(series)))
                warnings.push_back(describe({Fault::Undefined, {model_.seriesAt(series).name, formatNumber(t, 6)}}));
        bool warnedOfSize = false;
        for (const Presentation::Remark& remark : shown_.warnings)
            if (holds(remark.condition)) {
                warnings.push_back(remark.words.filled(result_.formulas));
                warnedOfSize |= warnings.back().find("ℛ₀") != std::string::npos;
            }
        if (const std::optional<EpidemicFigures>& epidemic = result_.epidemic)
            for (const Failure& doubt : doubtsAbout(*result_.scenario.model, result_.constants, epidemic->basicNumber,
                                                    epidemic->numberAtStart))
                if (doubt.kind == Fault::OwnR0Differs || !warnedOfSize)
                    warnings.push_back(describe(doubt));
        if (model_.hasNoise() && !view_.chance.on)
            warnings.push_back(describe({Fault::NoiseLeftOut}));
        if (const Scenario& scenario = result_.scenario; scenario.method != Method::Automatic)
            warnings.push_back(fillIn(
                scenario.method == Method::Euler
                    ? translate(
                          "Report",
                          "These are the curves of Euler's method with step %1, its errors and negative values included.")
                    : translate(
                          "Report",
                          "These are the curves of the Runge-Kutta method with step %1, its errors and negative values included."),
                {formatNumber(scenario.step, 6)}));
    }

    const Result& result_;
    const Model& model_;
    const Presentation& shown_;
    const View& view_;
    const Uncertainty* uncertainty_;
    Report report_;
};

} // namespace

Report reportOn(const Result& result, const View& view, const Uncertainty* uncertainty) {
    return Reporter(result, view, uncertainty).run();
}

std::string momentText(const Model& model, double t) {
    return Reporter::moment(model, t);
}

} // namespace epi
