#include "engine/base/limits.h"
#include "tests/core/support.h"

namespace epi {
namespace {

/// `link` with # for a number and @ for the next one, once for each number below `count`.
std::string chainOf(const std::string& link, int count) {
    std::string text;
    for (int index = 0; index < count; ++index) {
        for (const char c : link)
            text += c == '#' ? std::to_string(index) : c == '@' ? std::to_string(index + 1) : std::string(1, c);
        text += '\n';
    }
    return text;
}

TEST(Depth, AcceptsThePromisedChainOfDefinitions) {
    for (const std::string link :
         {"a# = a@ + 1", "a# = 1 + 2*(abs(a@)/2)", "a# = f(a@)", "f#(u) = a@ + u; a# = f#(1)"}) {
        const int count = link[0] == 'f' ? limits::definitionDepth / 2 : limits::definitionDepth;
        const std::string last = "a" + std::to_string(count) + " = 5\n";
        const ResultPtr result = solved("x' = a0; x(0) = 0; f(u) = u + 1\n" + chainOf(link, count) + last, 1);
        EXPECT_THAT(lastOf(result, "x"), closeTo(count + 5)) << link;
    }
}

TEST(Depth, AcceptsThePromisedChainOfFunctions) {
    const ResultPtr result = solved("x' = f0(5); x(0) = 0; f1000(u) = u\n" + chainOf("f#(u) = f@(u) + 1", 1000), 1);
    EXPECT_THAT(lastOf(result, "x"), closeTo(1005));
}

TEST(Depth, RefusesOneLevelMore) {
    EXPECT_THAT(buildModel("x' = a0; x(0) = 0; a1001 = 5\n" + chainOf("a# = a@ + 1", 1001) + "b = 1").failure(),
                failsWith(Fault::TooDeep, {"1,000"}));
    EXPECT_THAT(buildModel("x' = f0(5); x(0) = 0; f900(u) = u\n" + chainOf("f#(u) = 1 + 2*abs(f@(u))", 900)).failure(),
                failsWith(Fault::TooDeep, {"3,000"}));
}

TEST(Depth, FindsMistakesAtTheEndOfALongChain) {
    const std::string chain = "x' = a0; x(0) = 0\n" + chainOf("a# = 2*a@ + 1", 900);
    EXPECT_THAT(buildModel(chain).failure(), failsWith(Fault::UnknownName, {"a900"}));
    const Failure circle = buildModel(chain + "a900 = a2").failure().value();
    EXPECT_EQ(circle.kind, Fault::Circular);
    EXPECT_THAT(circle.arguments[0], testing::AllOf(testing::StartsWith("a2 → a3"), testing::EndsWith("a900 → a2")));
}

TEST(Depth, RefusesAnInitialValueAsAnIndex) {
    EXPECT_THAT(buildModel("x' = 1; x(0) = 1; a[x(0)] = 2").failure(), failsWith(Fault::BadIndex, {}));
}

} // namespace
} // namespace epi
