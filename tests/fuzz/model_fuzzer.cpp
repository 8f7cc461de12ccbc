#include "core/base/error.h"
#include "core/base/files.h"
#include "engine/scenario/phase_axes.h"
#include "tests/fuzz/entry.h"

void epi::fuzz(std::string_view bytes) {
    const UnknownNames unknownNames = bytes.size() % 2 == 0 ? UnknownNames::Refuse : UnknownNames::BecomeSliders;
    const Scenario scenario = Scenario::of(orThrow(buildModel(decodeText(bytes, "fuzz"), unknownNames)));
    expect(scenario.model->variableCount() > 0, "a model has a variable");
    orThrow(scenario.check());
    phaseAxesOf(*scenario.model, scenario.view);
    scalableParameters(*scenario.model);
}
