#include "core/jobs/latest_worker.h"
#include "engine/base/limits.h"
#include "engine/base/parallel.h"
#include "tests/core/jobs/latch.h"
#include "tests/core/support.h"

#include <future>

#include <pthread.h>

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

/// macOS gives a new thread 512 KB of stack unless it is asked for more. glibc can be told to do the same.
class SmallStacks : public testing::Test {
#ifdef __GLIBC__
    void SetUp() override {
        pthread_getattr_default_np(&usual_);
        pthread_attr_t small;
        pthread_attr_init(&small);
        pthread_attr_setstacksize(&small, 512UL * 1024);
        ASSERT_EQ(pthread_setattr_default_np(&small), 0);
    }
    void TearDown() override { pthread_setattr_default_np(&usual_); }

    pthread_attr_t usual_{};
#endif
};

TEST_F(SmallStacks, WorkersStillReadTheDeepestModels) {
    const auto readDeepest = [] {
        const std::string functions = chainOf("f#(u) = 2*f@(u) - u", 990) + "f990(u) = u\n";
        return lastOf(solved("x' = a0 + f0(1); x(0) = 0; a1000 = 5\n" + chainOf("a# = a@ + 1", 1000) + functions, 1),
                      "x");
    };
    std::promise<double> answer;
    LatestWorker worker;
    worker.submit([&](const Progress&) { answer.set_value(readDeepest()); });
    EXPECT_THAT(answer.get_future().get(), closeTo(1006));

    Latch bothStarted(2);
    orThrow(parallelFor(2, 2, {}, [&](int, const Progress&) {
        bothStarted.countDown();
        bothStarted.wait();
        EXPECT_THAT(readDeepest(), closeTo(1006));
        return Status();
    }));
}

TEST(Depth, RefusesOneLevelMore) {
    EXPECT_THAT(buildModel("x' = a0; x(0) = 0; " + chainOf("a# = a@ + 1", 1001) + "a1001 = 5").failure(),
                failsWith(Fault::TooDeep, {"1,000"}));
    EXPECT_THAT(buildModel("x' = f0(5); x(0) = 0; f900(u) = u\n" + chainOf("f#(u) = 1 + 2*abs(f@(u))", 900)).failure(),
                failsWith(Fault::TooDeep, {"3,000"}));
}

TEST(Depth, ManyLaterDefinitionsMayLieAtTheBottomOfDeepFunctions) {
    const std::string text = "x' = a; x(0) = 0; a = f0(1); f600(u) = u*sum(p[j] for j = 1..900)\n" +
                             chainOf("f#(u) = f@(u) + 1", 600) + "p[j] = 2 for j = 1..900";
    EXPECT_THAT(lastOf(solved(text, 1), "x"), closeTo(2400));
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
