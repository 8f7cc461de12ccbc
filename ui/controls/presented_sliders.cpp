#include "ui/controls/presented_sliders.h"

#include "ui/actions/actions.h"
#include "ui/controls/value_row.h"
#include "ui/document/document.h"
#include "ui/style/wording.h"

#include <QCoreApplication>
#include <QMenu>

namespace epi {
namespace {

constexpr std::size_t usuallyPresented = 3;
constexpr std::size_t mostPresented = 8;
constexpr std::size_t mostOffered = 30;

} // namespace

std::vector<std::string> presentedSliders(const Scenario& scenario) {
    const Model& model = *scenario.model;
    std::vector<std::string> names;
    if (scenario.view.presented) {
        // The step is left out while methods are compared, because the comparison has its own slider for it.
        for (const std::string& name : *scenario.view.presented)
            if (const int index = model.find(name);
                names.size() < mostPresented &&
                (index >= 0 ? model.quantities[index].settable() && !model.quantities[index].look.withheld
                            : name == spanName || (name == stepName && !scenario.view.methods)))
                names.push_back(name);
        return names;
    }
    for (const int index : model.presentation.sliders)
        if (const Quantity& quantity = model.quantities[index];
            !quantity.look.folded && names.size() < usuallyPresented)
            names.push_back(quantity.name);
    return names;
}

QAction* makePresentedAction(Document& document, const std::string& name, const QString& text, QObject* parent) {
    const std::vector<std::string> chosen = presentedSliders(document.scenario());
    auto* action = new QAction(withoutMnemonic(text), parent);
    action->setObjectName("present " + qs(name));
    action->setCheckable(true);
    action->setChecked(std::ranges::count(chosen, name) > 0);
    action->setEnabled(action->isChecked() || chosen.size() < mostPresented);
    QObject::connect(action, &QAction::triggered, &document, [&document, name] {
        std::vector<std::string> names = presentedSliders(document.scenario());
        if (std::erase(names, name) == 0)
            names.push_back(name);
        document.changeView([&](View& view) { view.presented = names; });
    });
    return action;
}

QMenu* makePresentedMenu(Document& document, QWidget* window) {
    const auto fill = [&document](QMenu& menu) {
        const auto add = [&](const ValueBinding& value) {
            menu.addAction(
                makePresentedAction(document, value.name, qs(value.symbol.plain()) + "  " + value.label(), &menu));
        };
        const std::vector<int>& sliders = document.model().presentation.sliders;
        for (const int index : std::span(sliders).first(std::min(sliders.size(), mostOffered)))
            add(bindQuantity(document, index));
        add(bindTimeSpan(document));
        add(bindStep(document));
    };
    return makeMenu(
        window, ActionId::PresentedSliders,
        [] { return QCoreApplication::translate("Presented", "&Sliders to present"); }, fill);
}

} // namespace epi
