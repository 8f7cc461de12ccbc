#include "engine/base/parallel.h"
#include "tests/core/support.h"

#include <thread>

namespace epi {
namespace {

TEST(Parallel, VisitsEachIndexOnce) {
    std::vector<int> visits(1000);
    parallelFor(1000, 4, {.report = [](double) {}},
                [&](int index, const Progress& progress) { visits[index] += progress.report ? 100 : 1; });
    EXPECT_THAT(visits, testing::Each(1));
    parallelFor(0, 0, {}, [](int, const Progress&) { FAIL(); });
}

TEST(Parallel, StopsTheOthersAndThrowsTheCause) {
    const auto work = [](int index, const Progress& progress) {
        if (index == 2)
            fail(Fault::Chatter, {"1"});
        for (;; std::this_thread::yield())
            progress.reach(0);
    };
    EXPECT_THAT(attempt([&] { parallelFor(50, 3, {}, work); }), failsWith(Fault::Chatter, {"1"}));
}

TEST(Parallel, PassesOnACancellation) {
    std::stop_source source;
    const auto work = [&](int, const Progress& progress) {
        source.request_stop();
        for (;; std::this_thread::yield())
            progress.reach(0);
    };
    EXPECT_THAT(attempt([&] { parallelFor(50, 3, {source.get_token()}, work); }), failsWith(Fault::Cancelled, {}));
}

} // namespace
} // namespace epi
