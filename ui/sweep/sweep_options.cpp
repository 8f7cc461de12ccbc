#include "ui/sweep/sweep_options.h"

#include "core/base/error.h"
#include "engine/figures/sliders.h"
#include "engine/model/symbols.h"
#include "engine/scenario/varied.h"
#include "engine/sweep/sweep_choice.h"
#include "ui/controls/buttons.h"
#include "ui/controls/form_row.h"
#include "ui/controls/number_field.h"
#include "ui/document/document.h"
#include "ui/figures/page_plot.h"
#include "ui/style/wording.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QMenu>

namespace epi {

SweepChoice sweepChoiceOf(const Document& document) {
    return sweepChoiceIn(document.scenario());
}

SweepOptions::SweepOptions(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), outcomes_(new QMenu(this)), choice_(sweepChoiceOf(document)) {
    // Connected first, since the controls read the choice.
    for (const auto signal : {&Document::modelChanged, &Document::scenarioChanged})
        connect(&document, signal, this, [this] { choice_ = sweepChoiceOf(document_); });
    auto* first = new FormRow(document, "sweepX");
    auto* second = new FormRow(document, "sweepY");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(2);
    layout->addWidget(first);
    layout->addWidget(second);
    keepWidth(first->addLabel([] { return tr("Vary"); }), 96);
    keepWidth(second->addLabel([] { return tr("Also vary"); }), 96);
    addAxis(*first, &SweepChoice::x);
    addAxis(*second, &SweepChoice::y);

    outcomes_->menuAction()->setObjectName("outcomes");
    onAppearance(this, [this] { outcomes_->setTitle(tr("Outcomes")); });
    connect(outcomes_, &QMenu::aboutToShow, this, &SweepOptions::fillOutcomes);
    first->add(makeQuietButton(outcomes_->menuAction()));

    const auto variables = [this] {
        std::vector<FormRow::Choice> choices;
        const Model& model = document_.model();
        for (int variable = 0; variable < std::min(model.variableCount(), 400); ++variable)
            if (const Quantity& quantity = model.seriesAt(variable); quantity.ahead == 0)
                choices.push_back({quantity.name, qs(symbolText(model, quantity.name))});
        return choices;
    };
    const auto words = [] { return tr("Bifurcation diagram of"); };
    const QList<QWidget*> bifurcation{
        second->addLabel(words), second->addChoice(
                                     "variable", words, variables, [this] { return choice_.variable; },
                                     [](Scenario& next, const std::string& name) { next.view.sweep.variable = name; })};
    connect(&document, &Document::scenarioChanged, this, [this, bifurcation] {
        for (QWidget* part : bifurcation)
            part->setVisible(choice_.y.name.empty() && !parseInterventionValue(choice_.x.name));
    });
}

void SweepOptions::addAxis(FormRow& row, SweepChoice::Varied SweepChoice::* axis) {
    const auto quantities = [this, axis] {
        const Scenario& scenario = document_.scenario();
        std::vector<FormRow::Choice> choices;
        std::vector<std::string> names = sweepableNames(scenario);
        if (axis == &SweepChoice::y) {
            choices.push_back({"", tr("nothing")});
            names = choice_.x.name.empty() ? std::vector<std::string>() : secondAxes(scenario, choice_.x.name);
            if (!choice_.y.name.empty() && std::ranges::count(names, choice_.y.name) == 0) // as a file may have it
                names.push_back(choice_.y.name);
        }
        for (const std::string& name : names)
            choices.push_back({name, qs(lookOf(scenario, name).full())});
        return choices;
    };
    const auto choose = [this, axis](Scenario& next, const std::string& name) {
        SweepChoice& sweep = next.view.sweep;
        sweep.*axis = {name};
        if (const ResultPtr& result = document_.result();
            axis == &SweepChoice::y && sweep.measures.empty() && result && result->scenario.model == next.model)
            sweep.measures = measuresForMap(*result);
        // Choosing the second value as the first, or one that it is linked to, swaps the two.
        if (axis == &SweepChoice::x && !choice_.y.name.empty() && !canVaryTogether(*next.model, name, choice_.y.name))
            sweep.y = choice_.x;
        orThrow(checkSweep(orThrow(sweepRequestOf(next, sweepChoiceIn(next)))));
    };
    row.addChoice(
        "name", [] { return tr("The value to vary"); }, quantities, [this, axis] { return (choice_.*axis).name; },
        choose, FormRow::Listing::WithScenario);

    const auto range = [this, axis] { return (choice_.*axis).range.value_or(SliderRange{}); };
    const auto setRange = [this, axis](Scenario& next, SliderRange wanted) {
        SweepChoice changed = choice_;
        (changed.*axis).range = wanted;
        orThrow(checkSweep(orThrow(sweepRequestOf(next, changed))));
        next.view.sweep.*axis = changed.*axis;
    };
    QList<QWidget*> parts;
    QList<NumberField*> fields;
    for (const auto end : {&SliderRange::low, &SliderRange::high}) {
        const auto words = [end] { return end == &SliderRange::low ? tr("from") : tr("to"); };
        const auto write = [=](Scenario& next, double value) {
            SliderRange wanted = range();
            wanted.*end = value;
            wanted.logarithmic &= wanted.low > 0;
            setRange(next, wanted);
        };
        parts << row.addLabel(words);
        fields << row.addField(end == &SliderRange::low ? "low" : "high", words, [=] { return range().*end; }, write);
        parts << fields.back();
    }
    const auto scales = [] {
        return std::vector<FormRow::Choice>{{"linear", tr("evenly")}, {"log", tr("on a log scale")}};
    };
    parts << row.addChoice(
        "scale", [] { return tr("Scale"); }, scales, [=] { return range().logarithmic ? "log" : "linear"; },
        [=](Scenario& next, const std::string& key) { setRange(next, {range().low, range().high, key == "log"}); });
    row.addStretch();
    const auto offer = [this, axis, parts, fields] {
        const std::string& name = (choice_.*axis).name;
        for (QWidget* part : parts)
            part->setVisible(!name.empty());
        for (NumberField* field : fields)
            field->setPercent(!name.empty() && lookOf(document_.scenario(), name).percent);
    };
    connect(&document_, &Document::scenarioChanged, this, offer);
    offer();
}

void SweepOptions::fillOutcomes() {
    outcomes_->clear();
    for (const std::string& key : offeredMeasures(document_.model(), document_.view())) {
        QAction* entry =
            outcomes_->addAction(withoutMnemonic(qs(describe(orThrow(parseMeasure(document_.model(), key))))));
        entry->setObjectName(qs(key));
        entry->setCheckable(true);
        entry->setChecked(std::ranges::count(choice_.measures, key) > 0);
        connect(entry, &QAction::triggered, this, [this, key] {
            std::vector<std::string> measures = choice_.y.name.empty() ? choice_.measures : std::vector<std::string>();
            if (std::erase(measures, key) == 0 || measures.empty())
                measures.push_back(key);
            document_.changeView([&](View& view) { view.sweep.measures = measures; });
        });
    }
}

} // namespace epi
