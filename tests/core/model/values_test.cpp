#include "tests/core/support.h"

namespace epi {
namespace {

const Model& sirModel() {
    return *builtInModel("sir");
}

void expectConstants(const Values& values, const Settings& expected, const Model& model = sirModel()) {
    for (const auto& [name, value] : expected)
        EXPECT_THAT(constantOf(model, values, name), closeTo(value, 1e-9)) << name;
}

std::optional<Failure> refusalOf(const Settings& settings, const std::string& source = "sir") {
    return attempt([&] { scenarioOf(source, settings); });
}

TEST(Links, EachSliderMovesWhatItShould) {
    const auto moved = [](const Setting& setting) {
        return orThrow(applySettings(sirModel(), {}, {setting}, LinkPolicy::First));
    };
    expectConstants(moved({"R0", 5}), {{"beta", 5e-4}, {"gamma", 0.2}, {"N", 2000}});
    expectConstants(moved({"beta0", 1}), {{"beta", 5e-4}, {"R0", 5}});
    expectConstants(moved({"gamma", 2}), {{"beta", 2.5e-4}, {"R0", 0.25}, {"beta0", 0.5}});
    expectConstants(moved({"N", 4000}), {{"R0", 5}, {"beta0", 1}, {"S(0)", 3990}});
    expectConstants(moved({"S(0)", 990}), {{"N", 1000}, {"I(0)", 10}});
    expectConstants(moved({"R(0)", 500}), {{"vacc", 0.25}, {"N", 2000}, {"S(0)", 1490}});
    expectConstants(moved({"vacc", 0.3}), {{"R(0)", 600}, {"S(0)", 1390}});
    expectConstants(moved({"I(0)", 100}), {{"N", 2000}, {"S(0)", 1900}});
}

TEST(Links, AnyConsistentSettingsHoldTogetherInEitherOrder) {
    const Settings all{{"beta", 4e-4}, {"gamma", 0.25}, {"N", 5000},    {"R0", 8},    {"beta0", 2},
                       {"period", 4},  {"vacc", 0.2},   {"S(0)", 3950}, {"I(0)", 50}, {"R(0)", 1000}};
    for (unsigned chosen = 1; chosen < 1U << all.size(); ++chosen) {
        Settings settings;
        for (std::size_t i = 0; i < all.size(); ++i)
            if ((chosen >> i) & 1U)
                settings.push_back(all[i]);
        for (int order = 0; order < 2; ++order) {
            Values values;
            ASSERT_EQ(attempt([&] { values = orThrow(applySettings(sirModel(), {}, settings, LinkPolicy::Any)); }),
                      std::nullopt);
            expectConstants(values, settings);
            std::ranges::reverse(settings);
        }
    }
}

TEST(Links, LeaveNoRoundingErrorToGrowFrom) {
    EXPECT_EQ(extremesOf(solved("sir-scaled", 100, {{"S(0)", 1}}), "I").peak, 0);
    EXPECT_EQ(extremesOf(solved("sir", 100, {{"S(0)", 2000}, {"N", 2000}}), "I").peak, 0);
}

TEST(Links, ThePoolTakesAnyStart) {
    expectConstants(scenarioOf("sir-pool", {{"S(0)", 0.5}, {"I(0)", 0.1}}).values, {{"R(0)", 0.4}},
                    *builtInModel("sir-pool"));
}

TEST(Links, ASliderStopsWhereNobodyIsLeft) {
    const Values values = applySettingsWithinLimits(sirModel(), {}, {{"vacc", 1}});
    expectConstants(values, {{"vacc", 0.995}});
    EXPECT_THAT(constantOf(sirModel(), values, "S(0)"), testing::AllOf(testing::Ge(0), testing::Lt(1e-8)));
    expectConstants(applySettingsWithinLimits(sirModel(), {}, {{"I(0)", 5000}}), {{"I(0)", 2000}});
    expectConstants(applySettingsWithinLimits(sirModel(), {}, {{"R0", 4}}), {{"R0", 4}});
}

TEST(Values, BadOnesAreRefusedByName) {
    using enum Fault;
    EXPECT_THAT(refusalOf({{"gamma", -1}}), failsWith(BelowMinimum, {"gamma", "-1", "0"}));
    EXPECT_THAT(refusalOf({{"N", 0}}), failsWith(NotAbove, {"N", "0", "0"}));
    EXPECT_THAT(refusalOf({{"sigma", 0}}, "seir"), failsWith(NotAbove, {"sigma", "0", "0"}));
    EXPECT_THAT(refusalOf({{"vacc", 2}}), failsWith(AboveMaximum, {"vacc", "2 (200 %)", "1 (100 %)"}));
    EXPECT_THAT(refusalOf({{"I(0)", 3000}}), failsWith(Consequence, {"I(0) = 3000", "S(0)", "-1000", "0"}));
    EXPECT_THAT(refusalOf({{"I(0)", 0.5}, {"vacc", 0.9}}, "sir-scaled"),
                failsWith(Consequence, {"I(0) = 0.5, vacc = 0.9", "S(0)", "-0.4", "0"}));
    EXPECT_THAT(refusalOf({{"N", 2}, {"beta", 1}, {"gamma", 1}, {"R0", 3}}),
                failsWith(Contradiction, {"N = 2, beta = 1, gamma = 1, R0 = 3"}));
    EXPECT_THAT(refusalOf({{"b", -1}}, "x' = b; x(0) = 1; a = 1; b = exp(a); @slider b, moves a"),
                failsWith(Unreachable, {"b = -1", "a"}));
    EXPECT_THAT(refusalOf({{"c", 1}}, "malthus"), failsWith(UnknownSetting, {"c", "a, b, N(0)"}));
    EXPECT_THAT(refusalOf({{"Rt", 1}}), failsWith(NotSettable, {"Rt"}));
    EXPECT_THAT(refusalOf({{"beta", notANumber}}), failsWith(UndefinedValue, {"beta"}));
    EXPECT_THAT(refusalOf({}, "x' = -x(t + 1); x(0) = 1"), failsWith(NegativeDelay, {"x", "-1"}));
    EXPECT_THAT(refusalOf({}, "x' = -x; y = x(t + 1); x(0) = 1"), failsWith(NegativeDelay, {"x", "-1"}));
}

TEST(Values, SurviveAnEditThatDoesNotTouchThem) {
    const ModelPtr before = orThrow(buildModel("x' = a*x + b + c; a = 1; b = 2; c = 3; x(0) = 1"));
    const Values values{{"a", 5}, {"b", 6}, {"c", 7}, {"x(0)", 8}};
    EXPECT_EQ(carryOver(*before, values, *orThrow(buildModel("x' = b - a*x; a = 1; b = 4; x(0) = 1"))),
              (Values{{"a", 5}, {"x(0)", 8}}));
    EXPECT_EQ(carryOver(*before, values, *orThrow(buildModel("x' = a; a = 1; x(0) = 2; @slider a, max 2"))), Values{});
}

} // namespace
} // namespace epi
