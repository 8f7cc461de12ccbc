#pragma once

#include "engine/language/expressions.h"
#include "engine/language/names.h"
#include "tests/core/support.h"

namespace epi {

/// Each flow as "S>I βSI", with ; between them.
inline std::string flowsOf(const Model& model) {
    const auto end = [&](int variable) { return variable == outside ? "" : spellingOf(model.seriesAt(variable).name); };
    std::vector<std::string> flows;
    for (std::size_t k = 0; k < model.flows.size(); ++k)
        flows.push_back(end(model.flows[k].from) + ">" + end(model.flows[k].to) + " " +
                        textOf(model.flowFormulas.at(k), Products::SideBySide));
    return join(flows, "; ");
}

} // namespace epi
