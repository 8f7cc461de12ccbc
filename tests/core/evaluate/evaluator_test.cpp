#include "engine/evaluate/grouped_code.h"
#include "tests/core/support.h"

namespace epi {
namespace {

TEST(GroupedCode, LeavesFunctionsAndChainsToTheEvaluator) {
    const auto groups = [](const std::string& rate) {
        const ModelPtr model = orThrow(buildModel("x[i]' = " + rate +
                                                  " for i = 1..200\nx[i](0) = 1 for i = 1..200\n"
                                                  "y[0] = t\ny[i] = y[i-1]*x[i] + 1 for i = 1..200"));
        return GroupedCode::of(model->dynamics.rates).has_value();
    };
    EXPECT_TRUE(groups("x[i]*t - 1"));
    EXPECT_FALSE(groups("x[i]*t - sin(x[i])"));
    EXPECT_FALSE(groups("y[i]"));
}

TEST(Evaluator, AnUndefinedConditionIsNotAFalseOne) {
    EXPECT_TRUE(std::isnan(apply(Op::Select, notANumber, 1, 2)));
    EXPECT_TRUE(std::isnan(apply(Op::Min, 1, notANumber, 0)));
    EXPECT_TRUE(std::isnan(apply(Op::Positive, notANumber, 0, 0)));
}

} // namespace
} // namespace epi
