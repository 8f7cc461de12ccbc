#include "core/scenario/pins.h"

#include "core/base/number_text.h"
#include "core/model/symbols.h"

#include <QCoreApplication>

#include <algorithm>

namespace epi {

std::string freePinName(const View& view) {
    std::string name = "A";
    while (std::ranges::count(view.pins, name, &Pin::name) > 0)
        ++name[0];
    return name;
}

std::string differenceOf(const Result& pinned, const Result& live) {
    constexpr std::size_t mostValues = 3;
    const Scenario& own = pinned.scenario;
    const Model& model = *own.model;
    std::vector<std::string> parts;
    if (model.text != live.model().text)
        parts.push_back(model.id.empty() ? QCoreApplication::translate("Pin", "other equations").toStdString()
                                         : model.presentation.title.get());
    // Of linked values, which change together, the one with the first slider stands for all.
    std::set<int> told;
    for (const int index : model.presentation.sliders) {
        const Quantity& quantity = model.quantities[index];
        const int other = live.model().find(quantity.name);
        const double value = pinned.constants[index];
        if (other < 0 || !(std::abs(value - live.constants[other]) > 1e-12 * std::abs(value)) ||
            parts.size() >= mostValues)
            continue;
        const bool follows = std::ranges::any_of(quantity.moves, [&](int moved) { return told.contains(moved); });
        if (told.contains(index) || follows || (quantity.look.folded && !quantity.moves.empty()))
            continue;
        told.insert(quantity.moves.empty() ? index : quantity.moves[0]);
        parts.push_back(symbolText(model, quantity.name) + " = " +
                        (quantity.look.percent ? formatPercent(value) : formatNumber(value)));
    }
    if (own.periods != live.scenario.periods || own.transfers != live.scenario.transfers) {
        for (const Period& period : own.periods)
            parts.push_back(describe(model, period));
        for (const Transfer& transfer : own.transfers)
            parts.push_back(describe(model, transfer));
        if (own.periods.empty() && own.transfers.empty())
            parts.push_back(QCoreApplication::translate("Pin", "no intervention").toStdString());
    }
    if (own.method != live.scenario.method || (own.method != Method::Automatic && own.step != live.scenario.step))
        parts.push_back(own.method == Method::Automatic
                            ? QCoreApplication::translate("Pin", "accurate").toStdString()
                            : (own.method == Method::Euler ? "Euler, h = " : "RK4, h = ") + formatNumber(own.step));
    if (own.until != live.scenario.until)
        parts.push_back("T = " + formatNumber(own.until));
    return parts.empty() ? QCoreApplication::translate("Pin", "the same").toStdString() : join(parts, ", ");
}

} // namespace epi
