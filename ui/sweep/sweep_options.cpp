#include "ui/sweep/sweep_options.h"

#include "core/base/error.h"
#include "engine/model/symbols.h"
#include "engine/sweep/sweep_choice.h"
#include "ui/controls/buttons.h"
#include "ui/controls/form_row.h"
#include "ui/controls/number_field.h"
#include "ui/controls/value_row.h"
#include "ui/document/document.h"
#include "ui/style/wording.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QMenu>

namespace epi {

SweepChoice sweepChoiceOf(const Document& document) {
    return completeSweep(document.model(), document.view(), [&](int quantity) {
        const auto chosen = document.view().ranges.find(document.model().quantities[quantity].name);
        SliderRange range =
            chosen == document.view().ranges.end() ? usualRange(document.model(), quantity) : chosen->second;
        // A percentage stops at 99 %, because with 100 % vaccinated nobody would be left to be the first cases.
        if (document.model().quantities[quantity].look.percent && range.high == 1 && range.low < 0.99)
            range.high = 0.99;
        return range;
    });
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
    keepWidth(second->addLabel([] { return tr("and, as a map"); }), 96);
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
            part->setVisible(choice_.y.name.empty());
    });
}

void SweepOptions::addAxis(FormRow& row, SweepChoice::Varied SweepChoice::* axis) {
    const auto quantities = [this, axis] {
        const Model& model = document_.model();
        std::vector<FormRow::Choice> choices;
        if (axis == &SweepChoice::y)
            choices.push_back({"", tr("nothing else")});
        for (const int index : sweepableQuantities(model))
            choices.push_back({model.quantities[index].name, qs(symbolText(model, model.quantities[index].name) + "  " +
                                                                model.quantities[index].look.label.get())});
        return choices;
    };
    const auto choose = [this, axis](Scenario& next, const std::string& name) {
        next.view.sweep.*axis = {name};
        // Choosing the other axis's quantity swaps the two.
        if (const auto other = axis == &SweepChoice::x ? &SweepChoice::y : &SweepChoice::x;
            (choice_.*other).name == name && !name.empty())
            next.view.sweep.*other = choice_.*axis;
        orThrow(checkSweep(orThrow(sweepRequestOf(
            next, completeSweep(*next.model, next.view, [&](int index) { return usualRange(*next.model, index); })))));
    };
    row.addChoice(
        "name", [] { return tr("The value to vary"); }, quantities, [this, axis] { return (choice_.*axis).name; },
        choose);

    const auto range = [this, axis] { return (choice_.*axis).range.value_or(SliderRange{}); };
    const auto setRange = [this, axis](Scenario& next, SliderRange wanted) {
        SweepChoice changed = choice_;
        (changed.*axis).range = wanted;
        orThrow(checkSweep(orThrow(sweepRequestOf(next, changed))));
        next.view.sweep.*axis = changed.*axis;
    };
    QList<QWidget*> parts;
    for (const auto end : {&SliderRange::low, &SliderRange::high}) {
        const auto words = [end] { return end == &SliderRange::low ? tr("from") : tr("to"); };
        const auto write = [=](Scenario& next, double value) {
            SliderRange wanted = range();
            wanted.*end = value;
            wanted.logarithmic &= wanted.low > 0;
            setRange(next, wanted);
        };
        parts << row.addLabel(words);
        parts << row.addField(end == &SliderRange::low ? "low" : "high", words, [=] { return range().*end; }, write);
    }
    const auto scales = [] {
        return std::vector<FormRow::Choice>{{"linear", tr("evenly")}, {"log", tr("on a log scale")}};
    };
    parts << row.addChoice(
        "scale", [] { return tr("Scale"); }, scales, [=] { return range().logarithmic ? "log" : "linear"; },
        [=](Scenario& next, const std::string& key) { setRange(next, {range().low, range().high, key == "log"}); });
    row.addStretch();
    const auto offer = [this, axis, parts] {
        for (QWidget* part : parts)
            part->setVisible(!(choice_.*axis).name.empty());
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
