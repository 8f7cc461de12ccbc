#include "core/base/error.h"
#include "core/base/files.h"
#include "engine/edit/drawing.h"
#include "engine/edit/number_sliders.h"
#include "engine/edit/renaming.h"
#include "engine/edit/repairs.h"
#include "engine/scenario/phase_axes.h"
#include "engine/script/script.h"
#include "engine/text/typeset.h"
#include "tests/fuzz/entry.h"

void epi::fuzz(std::string_view bytes) {
    const UnknownNames unknownNames = bytes.size() % 2 == 0 ? UnknownNames::Refuse : UnknownNames::BecomeSliders;
    const Scenario scenario = Scenario::of(orThrow(buildModel(decodeText(bytes, "fuzz"), unknownNames)));
    expect(scenario.model->variableCount() > 0, "a model has a variable");
    orThrow(scenario.check());
    phaseAxesOf(*scenario.model, scenario.view);
    scalableParameters(*scenario.model);
    const ModelPtr& model = scenario.model;
    typesetEquations(*model, 8);
    std::ignore = scriptFor(scenario, bytes.size() % 4 < 2 ? ScriptLanguage::Python : ScriptLanguage::R);
    for (const Repair& repair : repairsFor(model))
        repair.text();
    for (const PlainNumber& number : plainNumbersIn(*model, 8, 1))
        textWithSliderFor(*model, number);
    if (const std::vector<FlowArrow> arrows = arrowsOf(*model); canBeDrawn(*model) && !arrows.empty()) {
        std::ignore = insertBox(model, arrows[0]);
        std::ignore = setRate(model, arrows[0], {RateKind::Contact, 0});
        std::ignore = removeBox(model, 0);
        std::ignore = renameBox(model, 0, "Q");
    }
}
