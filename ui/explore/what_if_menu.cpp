#include "ui/explore/what_if_menu.h"

#include "core/base/error.h"
#include "engine/base/number_text.h"
#include "engine/chance/ensemble.h"
#include "engine/model/flow_layout.h"
#include "engine/model/symbols.h"
#include "ui/controls/buttons.h"
#include "ui/document/document.h"
#include "ui/style/wording.h"

namespace epi {

WhatIfMenu::WhatIfMenu(Document& document, QWidget* parent) : QMenu(parent), document_(document) {
    menuAction()->setObjectName("whatIf");
    const auto make = [this](const char* name, const char* key, bool checkable, const auto& effect) {
        QAction* action = addAction(QString(), QKeySequence(key));
        action->setObjectName(name);
        action->setCheckable(checkable);
        connect(action, &QAction::triggered, this, effect);
        return action;
    };
    QAction* period = make("addPeriod", "Ctrl+I", false, &WhatIfMenu::addPeriod);
    QAction* transfer = make("addTransfer", "Ctrl+Shift+I", false, &WhatIfMenu::addTransfer);
    QAction* capacity = make("capacity", "", true, &WhatIfMenu::setCapacity);
    addSeparator();
    QAction* chance = make("chance", "Ctrl+G", true,
                           [this](bool on) { document_.changeView([&](View& view) { view.chance.on = on; }); });
    QAction* flows = makeViewAction(document, ActionId::FlowDiagram, &View::flowDiagram, this);
    flows->setShortcut(QKeySequence("Ctrl+D"));
    addAction(flows);

    const auto offer = [=, this] {
        const Model& model = document_.model();
        period->setEnabled(!scalableParameters(model).empty());
        transfer->setEnabled(model.variableCount() > 1);
        capacity->setEnabled(!model.presentation.space);
        chance->setEnabled(canRunByChance(model));
        flows->setEnabled(hasFlowDiagram(model));
    };
    offer();
    connect(&document, &Document::modelChanged, this, offer);
    connect(&document, &Document::scenarioChanged, this, [=, this] {
        capacity->setChecked(!document_.view().capacity.series.empty());
        chance->setChecked(document_.view().chance.on);
    });
    onAppearance(this, [=, this] {
        setTitle(tr("What if"));
        period->setText(tr("Scale a parameter for a period (a lockdown)"));
        transfer->setText(tr("Move people at one moment (a vaccination day)"));
        capacity->setText(tr("Capacity line"));
        chance->setText(tr("Chance: whole people, random events"));
        flows->setText(tr("Flow diagram"));
    });
}

double WhatIfMenu::earlyTime(double share) const {
    const ResultPtr& result = document_.result();
    const double until = document_.scenario().until;
    const double peak = result && result->scenario.model == document_.scenario().model
                            ? result->extremes[mainSeries(document_.model())].peakTime
                            : 0;
    return roundToDigits(share * (peak > 0 && peak < until ? peak : until / 2), 1);
}

void WhatIfMenu::addPeriod() {
    // The first parameter that may be lowered; a second period begins where the last one ends, if that is in view.
    std::optional<Failure> failure;
    for (const std::string& parameter : scalableParameters(document_.model())) {
        const auto add = [&](Scenario& next) {
            const double from = !next.periods.empty() && next.periods.back().to < 0.9 * next.until
                                    ? next.periods.back().to
                                    : earlyTime(0.5);
            next.periods.push_back(
                {parameter, 0.6, from, roundToDigits(from + roundToDigits(0.35 * next.until, 1), 13)});
        };
        failure = attempt([&] { document_.change(add); });
        if (!failure)
            return;
    }
    if (failure)
        emit refused(*failure);
}

void WhatIfMenu::addTransfer() {
    const Model& model = document_.model();
    // In an epidemic, the susceptible go to the last class of theirs that is neither susceptible nor infected.
    const std::optional<Transmission>& roles = model.transmission;
    const int source = roles ? roles->susceptible[0] : 0;
    const std::string& from = model.seriesAt(source).name;
    int to = roles ? roles->infectious[0] : model.variableCount() - 1;
    for (int variable = 0; roles && variable < model.variableCount(); ++variable)
        if (variable != source && roles->origin[variable] == roles->origin[source] &&
            !std::ranges::binary_search(roles->infected, variable))
            to = variable;
    const auto failure = attempt([&] {
        document_.change(
            [&](Scenario& next) { next.transfers.push_back({from, model.seriesAt(to).name, 0.3, earlyTime(0.3)}); });
    });
    if (failure)
        emit refused(*failure);
}

void WhatIfMenu::setCapacity(bool on) {
    document_.whenSettled(this, [this, on](const ResultPtr& result) {
        const int series = mainSeries(result->model());
        const double level = roundToDigits(result->extremes[series].peak / 2, 1);
        document_.changeView([&](View& view) {
            view.capacity =
                on ? Capacity{result->model().seriesAt(series).name, std::isfinite(level) ? level : 1} : Capacity{};
        });
    });
}

} // namespace epi
