#include "ui/controls/convention_switch.h"

#include "core/base/error.h"
#include "ui/actions/actions.h"
#include "ui/document/document.h"

#include <QAction>
#include <QCoreApplication>
#include <QSettings>

namespace epi {
namespace {

constexpr const char* dividedKey = "divideByPopulation";

} // namespace

Convention rememberedConvention() {
    return QSettings().value(dividedKey).toBool() ? Convention::PerPopulation : Convention::MassAction;
}

QAction* makeConventionSwitch(Document& document, QWidget* window,
                              const std::function<void(const Failure&)>& onRefusal) {
    QAction* action = makeAction(
        window, ActionId::DivideByPopulation, "",
        [] { return QCoreApplication::translate("Convention", "Write infection as βSI/N"); }, [] {});
    action->setCheckable(true);
    const auto follow = [&document, action] {
        const std::optional<Convention> convention = conventionOf(document.model());
        action->setEnabled(convention.has_value());
        action->setChecked(convention == Convention::PerPopulation);
    };
    QObject::connect(action, &QAction::triggered, &document, [&document, follow, onRefusal](bool divided) {
        const Convention wanted = divided ? Convention::PerPopulation : Convention::MassAction;
        if (const auto failure =
                attempt([&] { document.change([&](Scenario& next) { next = withConvention(next, wanted); }); }))
            onRefusal(*failure);
        else
            QSettings().setValue(dividedKey, divided);
        follow();
    });
    QObject::connect(&document, &Document::modelChanged, action, follow);
    follow();
    return action;
}

} // namespace epi
