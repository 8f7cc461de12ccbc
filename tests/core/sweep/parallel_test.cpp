#include "engine/base/parallel.h"
#include "tests/core/support.h"

#include <thread>

namespace epi {
namespace {

TEST(Parallel, VisitsEachIndexOnce) {
    std::vector<int> visits(1000);
    orThrow(parallelFor(1000, 4, {.report = [](double) {}}, [&](int index, const Progress& progress) {
        visits[index] += progress.report ? 100 : 1;
        return Status();
    }));
    EXPECT_THAT(visits, testing::Each(1));
    orThrow(parallelFor(0, 0, {}, [](int, const Progress&) {
        ADD_FAILURE();
        return Status();
    }));
}

TEST(Parallel, StopsTheOthersAndReturnsTheCause) {
    const auto work = [](int index, const Progress& progress) -> Status {
        if (index == 2)
            return Failure{Fault::Chatter, {"1"}};
        for (;; std::this_thread::yield())
            RETURN_IF_ERROR(progress.reach(0));
    };
    EXPECT_THAT(attempt([&] { orThrow(parallelFor(50, 3, {}, work)); }), failsWith(Fault::Chatter, {"1"}));
}

TEST(Parallel, PassesOnACancellation) {
    StopSource source;
    const auto work = [&](int, const Progress& progress) -> Status {
        source.requestStop();
        for (;; std::this_thread::yield())
            RETURN_IF_ERROR(progress.reach(0));
    };
    EXPECT_THAT(attempt([&] { orThrow(parallelFor(50, 3, {source.token()}, work)); }), failsWith(Fault::Cancelled, {}));
}

} // namespace
} // namespace epi
