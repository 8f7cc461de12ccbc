#include "core/jobs/live_solver.h"
#include "tests/core/jobs/latch.h"
#include "tests/core/support.h"

#include <QCoreApplication>
#include <future>

namespace epi {
namespace {

TEST(LatestWorker, OnlyTheNewestJobWaitsAndAPatientOneFinishes) {
    std::vector<int> finished;
    Latch started(1);
    Latch released(1);
    Latch done(1);
    LatestWorker worker;
    worker.submit(
        [&](const Progress& progress) {
            started.countDown();
            released.wait();
            if (!attempt([&] {
                    orThrow(progress.reach(0));
                    orThrow(progress.reach(1));
                }))
                finished.push_back(0);
        },
        std::chrono::hours(1));
    started.wait();
    for (const int job : {1, 2, 3})
        worker.submit([&, job](const Progress&) {
            finished.push_back(job);
            done.countDown();
        });
    released.countDown();
    done.wait();
    EXPECT_THAT(finished, testing::ElementsAre(0, 3));
}

TEST(LatestWorker, AnEndlessJobIsCancelledByANewerOneOrOnRequest) {
    for (const bool overtaken : {true, false}) {
        Latch started(1);
        std::promise<std::optional<Failure>> ending;
        LatestWorker worker;
        worker.submit([&](const Progress& progress) {
            started.countDown();
            ending.set_value(attempt([&] {
                while (true)
                    orThrow(progress.reach(0.5));
            }));
        });
        started.wait();
        if (overtaken)
            worker.submit([](const Progress&) {});
        else
            worker.cancel();
        EXPECT_EQ(ending.get_future().get(), Failure{Fault::Cancelled});
    }
}

void awaitAnswer(const LiveSolver& solver) {
    QEventLoop loop;
    QObject::connect(&solver, &LiveSolver::stateChanged, &loop, &QEventLoop::quit);
    while (solver.busy())
        loop.exec();
}

TEST(LiveSolver, ADragEndsOnItsLastValueAndNeverGoesBack) {
    LiveSolver solver;
    std::vector<double> shown;
    QObject::connect(&solver, &LiveSolver::solved, [&] { shown.push_back(solver.result()->scenario.until); });
    Scenario scenario = scenarioOf("sir");
    for (int tick = 1; tick <= 200; ++tick) {
        scenario.until = tick;
        solver.request(scenario);
        QCoreApplication::processEvents();
    }
    awaitAnswer(solver);
    EXPECT_TRUE(std::ranges::is_sorted(shown));
    EXPECT_EQ(solver.result()->scenario, scenario);
    EXPECT_EQ(solver.result()->accuracy, Accuracy::Full);
}

TEST(LiveSolver, ShowsNothingOfTheModelBeforeAndADraftOfALargeOne) {
    LiveSolver solver;
    std::vector<std::pair<std::string, Accuracy>> shown;
    QObject::connect(&solver, &LiveSolver::solved,
                     [&] { shown.emplace_back(solver.result()->model().id, solver.result()->accuracy); });
    solver.request(scenarioOf("sir"));
    solver.request(scenarioOf("sir-space"));
    awaitAnswer(solver);
    EXPECT_THAT(shown, testing::ElementsAre(testing::Pair("sir-space", Accuracy::Draft),
                                            testing::Pair("sir-space", Accuracy::Full)));
}

TEST(LiveSolver, CancellingKeepsTheLastResultAndTheNextRequestWorks) {
    LiveSolver solver;
    Scenario scenario = scenarioOf("lotka-volterra");
    solver.request(scenario);
    awaitAnswer(solver);
    const ResultPtr before = solver.result();
    scenario.until = 1e9;
    solver.request(scenario);
    solver.cancel();
    QCoreApplication::processEvents();
    EXPECT_EQ(solver.failure(), Failure{Fault::Cancelled});
    EXPECT_EQ(solver.result(), before);
    scenario.until = 5;
    solver.request(scenario);
    awaitAnswer(solver);
    EXPECT_EQ(solver.result()->trajectory().end(), 5);
}

} // namespace
} // namespace epi
