#include "engine/script/script.h"

#include "engine/script/script_plan.h"

namespace epi {

Expected<std::string> scriptFor(const Scenario& scenario, ScriptLanguage language) {
    Dialect dialect(language, *scenario.model);
    ASSIGN_OR_RETURN(const ScriptPlan plan, planScript(scenario, dialect));
    return language == ScriptLanguage::Python ? pythonScript(plan, dialect) : rScript(plan, dialect);
}

} // namespace epi
