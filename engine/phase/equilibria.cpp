#include "engine/phase/equilibria.h"

#include "engine/phase/equilibrium_search.h"

namespace epi {

const char* idOf(EquilibriumKind kind) {
    static constexpr std::array ids{"stable-node", "unstable-node", "stable-focus", "unstable-focus",
                                    "saddle",      "center",        "degenerate",   "unjudged"};
    return ids[static_cast<std::size_t>(kind)];
}

Expected<std::vector<Equilibrium>> findEquilibria(const Result& result, const Progress& progress) {
    RateField field(result);
    if (!field.analysable())
        return std::vector<Equilibrium>();
    EquilibriumSearch search(field);
    RETURN_IF_ERROR(search.searchWidely(progress));
    return search.found();
}

} // namespace epi
