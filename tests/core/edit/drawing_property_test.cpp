#include "engine/edit/drawing.h"
#include "engine/edit/renaming.h"
#include "engine/evaluate/evaluator.h"
#include "tests/core/model/flow_support.h"

#include <random>

namespace epi {
namespace {

/// At a state with nobody missing, the flows must add up to the equations.
void expectFlowsToAddUp(const Model& model) {
    std::vector<NodeId> outputs = model.equations.rates;
    std::vector<double> state;
    for (const Flow& flow : model.flows)
        outputs.push_back(flow.rate);
    for (int variable = 0; variable < model.variableCount(); ++variable)
        state.push_back(0.3 + 0.7 * variable);
    const Program program(model.graph, outputs, model.variableCount());
    Evaluator evaluator(program, inputsOf(model, {}));
    evaluator.evaluate(1, state);
    for (int variable = 0; variable < model.variableCount(); ++variable) {
        double sum = 0;
        for (std::size_t k = 0; k < model.flows.size(); ++k)
            sum += evaluator.output(state.size() + k) *
                   ((model.flows[k].to == variable ? 1 : 0) - (model.flows[k].from == variable ? 1 : 0));
        EXPECT_NEAR(sum, evaluator.output(variable), 1e-9 * (1 + std::abs(sum))) << model.text;
    }
}

Expected<ModelPtr> drawnAtRandom(const ModelPtr& model, std::mt19937& random) {
    const auto below = [&](std::size_t count) { return static_cast<int>(random() % count); };
    const int box = below(model->variables.size());
    const int other = below(model->variables.size() + 1) - 1;
    const std::vector<FlowArrow> arrows = arrowsOf(*model);
    const int choice = below(arrows.empty() ? 5 : 10);
    const FlowArrow arrow = choice < 5 ? FlowArrow() : arrows[below(arrows.size())];
    switch (choice) {
    case 0: return addBox(model);
    case 1: return model->variableCount() > 1 ? removeBox(model, box) : addBirthsAndDeaths(model);
    case 2: return renameBox(model, box, "Q" + std::to_string(below(100'000)));
    case 3:
    case 4: return box == other ? model : addArrow(model, choice == 3 ? FlowArrow{box, other} : FlowArrow{other, box});
    case 5: return insertBox(model, arrow);
    case 6: return removeArrow(model, arrow);
    case 7: return setRate(model, arrow, {RateKind::Contact, box});
    case 8: return setRate(model, arrow, {below(2) == 0 ? RateKind::Constant : RateKind::Proportional});
    default: return setFormula(model, arrow, "2 " + model->seriesAt(box).name + "/(1 + t)");
    }
}

TEST(DrawingAtRandom, AlwaysLeavesASoundModelThatCanBeDrawnFurther) {
    std::mt19937 random(1);
    int drawn = 0;
    for (int round = 0; round < 4; ++round)
        for (ModelPtr model : builtInModels())
            for (int step = 0; step < 12 && canBeDrawn(*model); ++step) {
                expectFlowsToAddUp(*model);
                const Expected<ModelPtr> next = drawnAtRandom(model, random);
                ASSERT_EQ(next.failure(), std::nullopt) << model->text;
                ASSERT_TRUE(canBeDrawn(**next)) << model->text << "\nbecame\n" << (*next)->text;
                ASSERT_EQ(buildModel((*next)->text).failure(), std::nullopt) << model->text << "\nbecame\n"
                                                                             << (*next)->text;
                model = *next;
                ++drawn;
            }
    EXPECT_GT(drawn, 500);
}

} // namespace
} // namespace epi
