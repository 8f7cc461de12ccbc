#include "engine/base/number_text.h"
#include "engine/colour/colour_scheme.h"
#include "engine/figures/headlines.h"
#include "engine/figures/prediction.h"
#include "engine/lesson/remarks.h"
#include "engine/plot/pointing.h"
#include "engine/scenario/varied.h"
#include "engine/text/typeset.h"
#include "ui/web/engine/left_out.h"
#include "ui/web/engine/page_address.h"
#include "ui/web/engine/page_session.h"
#include "ui/web/engine/page_values.h"

#include <nlohmann/json.hpp>

namespace epi {
namespace {

nlohmann::json runsOfEach(const std::vector<RichText>& texts) {
    nlohmann::json listed = nlohmann::json::array();
    for (const RichText& text : texts)
        listed.push_back(runsOf(text));
    return listed;
}

nlohmann::json pageWords() {
    return {
        {"play", translate("Page", "Play")},
        {"pause", translate("Page", "Pause")},
        {"cursor", translate("Page", "Time cursor")},
        {"predict", translate("Page", "Predict")},
        {"erase", translate("Page", "Erase")},
        {"pin", translate("Page", "Pin run")},
        {"unpin", translate("Page", "Remove")},
        {"reset", translate("Page", "Reset")},
        {"save", translate("Page", "Save PNG")},
        {"back", translate("Page", "Back")},
        {"dismiss", translate("Page", "Close")},
        {"equations", translate("Page", "Equations")},
        {"solving", translate("Page", "Solving…")},
        {"stop", translate("Page", "Stop solving")},
        {"stopped", translate("Page", "These values could not be solved here, so the last ones that could are back.")},
        // It names the other language in that language, for whoever cannot read this one.
        {"language", currentLanguage() == Language::English ? "日本語" : "English"}};
}

nlohmann::json headlinesView(const Headlines& headlines) {
    nlohmann::json figures = nlohmann::json::array();
    for (const Report::Headline& own : headlines.report.headlines)
        figures.push_back(
            {{"label", own.label}, {"value", own.value}, {"note", own.range.empty() ? own.note : own.range}});
    nlohmann::json pins = nlohmann::json::array();
    for (const PinnedRow& row : headlines.pinned) {
        std::vector<std::string> values;
        for (const Report::Headline& own : headlines.report.headlines) {
            const auto same = std::ranges::find(row.headlines, own.label, &Report::Headline::label);
            values.push_back(same == row.headlines.end() ? "–" : same->value);
        }
        pins.push_back({{"name", row.name}, {"difference", row.difference}, {"values", values}});
    }
    return {{"figures", figures},
            {"pins", pins},
            {"sentence", headlines.report.sentence},
            {"warnings", headlines.report.warnings}};
}

/// How a page's value is named and written.
struct ValueLook {
    RichText symbol{};
    std::string label{};
    std::string unit{};
    bool percent = false;

    [[nodiscard]] std::string text(double value) const {
        // What was typed keeps its digits, and a value that follows from others is rounded to fit.
        const int digits = std::abs(roundToDigits(value, 6) - value) <= 1e-13 * std::abs(value) ? 6 : 4;
        return percent ? formatPercent(value, digits) : formatNumber(value, digits);
    }
};

ValueLook valueLookOf(const Scenario& scenario, const std::string& name) {
    const Model& model = *scenario.model;
    if (name == spanName)
        return {typesetSpan(), translate("Page", "Time span")};
    if (name == stepName)
        return {{"h", RichText::Face::Italic}, translate("Page", "Step size")};
    if (parseInterventionValue(name))
        return {{}, lookOf(scenario, name).label, {}, lookOf(scenario, name).percent};
    const Quantity& quantity = model.quantities[model.find(name)];
    return {typesetName(model, name), sliderLabel(model, quantity), unitText(model, quantity), quantity.look.percent};
}

} // namespace

nlohmann::json PageSession::view() {
    const Scene shown = scene();
    const Model& model = *scenario_.model;
    const bool covers = asks() && !step()->covered.empty();
    Json sliderViews = Json::array();
    for (const std::string& name : sliders())
        sliderViews.push_back(sliderView(name));
    std::vector<RichText> notes;
    if (const std::vector<std::string> parts = partsLeftOut(step() ? step()->shown : file_.shown); !parts.empty())
        notes.push_back(RichText(fillIn(translate("Page", "Only the desktop program shows: %1."), {join(parts, ", ")}))
                            .coloured(colourScheme().warning));
    if (!sideEffects_.empty())
        notes.emplace_back(fillIn(translate("Page", "This start also changes %1"), {sideEffects_}));
    for (const std::vector<RichText>& paragraph : notesOn(shown))
        notes.insert(notes.end(), paragraph.begin(), paragraph.end());
    std::vector<std::string> messages;
    for (const Failure& failure : refused_)
        if (messages.size() < 4)
            messages.push_back(describe(failure));
    const bool showsTime = scenario_.view.plots != ShownPlots::Phase;
    const RichText hint = shown.hidesFuture() && showsTime && !plots_[0].figure.map
                              ? translate("Page", "Draw your prediction on the plot.")
                              : "";
    return {
        {"language", codeOf(currentLanguage())},
        {"words", pageWords()},
        {"title", model.presentation.title.empty() ? translate("Page", "My model") : wordsOf(model.presentation.title)},
        {"equations", runsOfEach(typesetEquations(model, 8))},
        {"facts", runsOfEach(covers ? std::vector<RichText>() : typesetFacts(model, result_->constants))},
        {"sliders", sliderViews},
        {"headlines", headlinesView(headlinesOf(shown, asks()))},
        {"notes", runsOfEach(notes)},
        {"lesson", lessonView()},
        {"shown", Json::array({showsTime, scenario_.view.plots != ShownPlots::Time})},
        {"plots", Json::array({plotView(plots_[0]), plotView(plots_[1])})},
        {"cursor", cursor_.value_or(0) / scenario_.until},
        {"readout", runsOf(shown.cursor && !covers ? readoutAt(shown, *shown.cursor) : hint)},
        {"predicting", scenario_.view.hideFuture},
        {"sketched", !scenario_.view.sketch.empty()},
        {"messages", messages},
        {"address", heldSlider_ || grab_ ? Json() : Json(address())}};
}

nlohmann::json PageSession::sliderView(const std::string& name) const {
    const Model& model = *scenario_.model;
    const ValueLook look = valueLookOf(scenario_, name);
    const int index = model.find(name);
    const Appearance own =
        index < 0 ? Appearance{.colour = name.starts_with('@') ? 7 : 3} : model.quantities[index].look;
    const bool covered = asks() && std::ranges::count(step()->covered, name) > 0;
    const SliderRange range =
        heldSlider_ && heldSlider_->first == name ? heldSlider_->second : pageRange(scenario_, name);
    const double value = pageValue(scenario_, name);
    const double tick = asks() ? notANumber : result_->formula(own.tick);
    const bool ticked = tick >= range.low && tick <= range.high;
    return {{"name", name},
            {"symbol", runsOf(look.symbol)},
            {"label", look.label + (asks() && !step()->covered.empty() ? "" : own.note.filled(result_->formulas))},
            {"unit", look.unit},
            {"colour", cssColour(colourScheme().colour(own.colour))},
            {"covered", covered},
            {"text", covered ? "?" : look.text(value)},
            {"share", covered ? 0 : sliderShare(range, value)},
            {"tick", ticked ? Json(sliderShare(range, tick)) : Json()},
            {"tickMeaning", ticked ? look.text(roundToDigits(tick, 3)) + ": " + own.tickMeaning.get() : ""},
            {"mistake", mistake_ && mistake_->first == name ? describeForWindow(mistake_->second, model) : ""}};
}

nlohmann::json PageSession::lessonView() const {
    if (!file_.lesson)
        return {};
    const Lesson& lesson = *file_.lesson;
    std::vector<RichText> remarks =
        place_.asking ? std::vector<RichText>() : remarksOnTask(step()->task, step()->shown.scenario, *result_);
    if (const std::string change = changeOfModelAt(lesson, place_.step); !change.empty())
        remarks.insert(remarks.begin(), RichText(change).coloured(colourScheme().warning));
    if (step()->task.goals.empty() && !step()->shown.scenario.solvesLike(scenario_))
        remarks.push_back(
            RichText(translate("Page", "The words are about the step's own values. Reset brings them back."))
                .coloured(colourScheme().warning));
    return {{"title", wordsOf(lesson.title)},
            {"place", std::to_string(place_.step + 1) + " / " + std::to_string(lesson.steps.size())},
            {"words", wordsAt(lesson, place_)},
            {"remarks", runsOfEach(remarks)},
            {"next", place_.asking ? translate("Page", "Show the answer") : translate("Page", "Next")},
            {"hasNext", lesson.neighbourOf(place_, 1).has_value()},
            {"hasBack", lesson.neighbourOf(place_, -1).has_value()}};
}

nlohmann::json PageSession::plotView(Plot& plot) {
    if (plot.size.x < 100 || plot.size.y < 100)
        return {};
    const Figure& figure = plot.figure;
    const double textSize = plot.size.x < 380 ? 12 : plot.size.x < 700 || plot.size.y < 560 ? 14 : 17;
    Json layers = layersOf(figure, plot.frame, {plot.size, textSize, resolution_, scene().cursor}, ruler_, plot.place);
    Json targets = Json::array();
    Json pen;
    for (const DragTarget& target : figure.dragTargets) {
        const Box box = reachOf(target, plot.place, 2);
        if (box.left <= box.right && box.top <= box.bottom)
            targets.push_back({box.left, box.top, box.right, box.bottom});
        // Where the arrow keys take hold.
        Point at{plot.place.area.left, plot.place.area.bottom};
        if (const std::vector<Point>& sketch = scenario_.view.sketch; target.kind == DragTarget::Kind::StartPoint)
            at = plot.place.toPixels(figure.handle.value().at);
        else if (target.kind != DragTarget::Kind::Sketch)
            continue;
        else if (!sketch.empty())
            at = plot.place.toPixels(
                {sketch.back().x,
                 sketch.back().y * plotFactorIn(scenario_, sketchedSeries(*scenario_.model, scenario_.view))});
        pen = plot.place.shows(at) ? Json::array({at.x, at.y}) : Json();
    }
    return {{"name", figure.name},
            {"size", {plot.size.x, plot.size.y}},
            {"layers", std::move(layers)},
            {"targets", targets},
            {"pen", pen}};
}

std::string PageSession::address() const {
    AddressEntries entries = changesFrom(base_.scenario, scenario_, sliders());
    if (place_ != file_.place)
        entries.emplace(entries.begin(), place_.asking ? "@question" : "@words", std::to_string(place_.step + 1));
    if (currentLanguage() != ownLanguage_)
        entries.emplace_back("@lang", codeOf(currentLanguage()));
    return addressOf(entries);
}

/// The plots side by side on a slide of 960 by 540 units, above a line with the values of the sliders.
nlohmann::json PageSession::picture() const {
    constexpr double textSize = 14;
    const ShownPlots shown = scenario_.view.plots;
    Json parts = Json::array();
    double left = 8;
    for (std::size_t index = 0; index < plots_.size(); ++index) {
        if (shown == (index == 0 ? ShownPlots::Phase : ShownPlots::Time))
            continue;
        const double width = shown != ShownPlots::Both ? 944 : index == 0 ? 520 : 424;
        PixelFrame place;
        parts.push_back({{"left", left},
                         {"layers", layersOf(plots_[index].figure, plots_[index].frame,
                                             {{width, 506}, textSize, 2, cursor_, false}, ruler_, place)}});
        left += width;
    }
    RichText values;
    for (const std::string& name : sliders()) {
        const ValueLook look = valueLookOf(scenario_, name);
        values += (look.symbol.empty() ? RichText(look.label) : look.symbol) +
                  RichText(" = " + sliderView(name).at("text").get<std::string>() + "     ");
    }
    return {{"width", 960},
            {"height", 540},
            {"parts", parts},
            {"caption", runsOf(ruler_.elided(values, 920, textSize, false))}};
}

nlohmann::json PageSession::numbers() const {
    Json variables = Json::object();
    for (int series = 0; series < result_->model().seriesCount(); ++series) {
        const Extremes& extremes = result_->extremes[series];
        variables[result_->model().seriesAt(series).name] = {
            {"peak", extremes.peak}, {"peak_time", extremes.peakTime}, {"last", extremes.last}};
    }
    return variables;
}

} // namespace epi
