// Requests, cancellations and destruction at random moments. The preset `thread` also shows any data race in them.

#include "core/jobs/live_solver.h"
#include "engine/chance/ensemble.h"
#include "engine/sweep/sweep.h"
#include "tests/core/support.h"

#include <QCoreApplication>

#include <random>

namespace epi {
namespace {

/// EPIPHASE_STRESS multiplies the number of actions.
int stressActions(int usual) {
    return usual * std::max(1, qEnvironmentVariableIntValue("EPIPHASE_STRESS"));
}

/// Lets the worker get a varying way into its job.
void dawdle(std::mt19937& random) {
    std::this_thread::sleep_for(std::chrono::microseconds(random() % 400));
}

void deliverWhile(const std::function<bool()>& busy) {
    // On Windows, processEvents() goes on to wait after it has delivered the last answer. A timer wakes it.
    QTimer ticks;
    ticks.start(5);
    while (busy())
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
}

bool holdsNumbers(const SweepGrid& grid) {
    return std::ranges::all_of(grid.values.at(0), [](double peak) { return peak > 0; });
}

bool holdsNumbers(const Ensemble& ensemble) {
    return ensemble.runs > 0 && ensemble.bands.at(0).median.at(0) > 0;
}

TEST(JobStress, AWorkerRunsJobsInOrderAndAlwaysTheLast) {
    std::mt19937 random(1);
    std::vector<int> started;
    std::atomic<int> ended = 0;
    auto worker = std::make_unique<LatestWorker>();
    const auto submit = [&](int number, bool endless) {
        const auto job = [&, number, endless](const Progress& progress) {
            started.push_back(number);
            std::ignore = attempt([&] {
                for (; endless; std::this_thread::yield())
                    orThrow(progress.reach(0.5));
            });
            ended = number;
        };
        worker->submit(job, std::chrono::milliseconds(random() % 2));
    };
    const int last = stressActions(600);
    for (int number = 1; number < last; ++number) {
        switch (random() % 8) {
        case 0: worker->cancel(); break;
        case 1:
            worker.reset(); // first, as two workers would share `started`
            worker = std::make_unique<LatestWorker>();
            break;
        case 2:
        case 3: dawdle(random); break;
        default: submit(number, random() % 2 == 0);
        }
        EXPECT_THAT(worker->share(), testing::AnyOf(0, 0.5));
    }
    submit(last, false);
    while (ended != last)
        dawdle(random);
    EXPECT_EQ(std::ranges::adjacent_find(started, std::greater_equal{}), started.end());
}

TEST(JobStress, NothingArrivesFromWorkThatWasCancelledOrDestroyed) {
    std::mt19937 random(2);
    SweepRequest map{scenarioOf("sir-scaled"), {{"R0", 1, 5, 20}, {"vacc", 0, 0.5, 20}}, {{Measure::Kind::Peak, "I"}}};
    map.threads = 3;
    const ChanceRequest chance{.scenario = scenarioOf("sir", {{"N", 100}}), .runs = 120, .threads = 3};
    auto background = std::make_unique<BackgroundTask>();
    int newest = 0;
    int oldestAllowed = 1;
    int ended = 0;
    const auto start = [&](bool sweeps) {
        const int number = ++newest;
        const auto work = [&, number, sweeps](const Progress& progress, const BackgroundTask::Deliver& deliver) {
            const auto show = [&](const auto& answer) {
                deliver([&oldestAllowed, number, answer] {
                    EXPECT_GE(number, std::exchange(oldestAllowed, number));
                    EXPECT_TRUE(holdsNumbers(answer));
                });
            };
            if (sweeps)
                show(orThrow(sweep(map, progress, show)));
            else
                show(orThrow(runEnsemble(chance, progress, show)));
        };
        const auto onEnd = [&, number](const std::optional<Failure>& failure) {
            EXPECT_EQ(failure, std::nullopt);
            EXPECT_EQ(number, newest);
            EXPECT_EQ(number, oldestAllowed);
            ended = number;
        };
        background->start(work, onEnd, std::chrono::milliseconds(random() % 3));
    };
    for (int action = 0; action < stressActions(600); ++action) {
        switch (random() % 12) {
        case 0: background = std::make_unique<BackgroundTask>(); [[fallthrough]];
        case 1:
            background->cancel();
            oldestAllowed = newest + 1;
            break;
        case 2: deliverWhile([&] { return background->busy(); }); break;
        case 3:
        case 4:
        case 5: start(random() % 2 == 0); break;
        default: dawdle(random); QCoreApplication::processEvents();
        }
    }
    start(true);
    deliverWhile([&] { return background->busy(); });
    EXPECT_EQ(ended, newest);
}

TEST(JobStress, ALiveSolverShowsOnlyTheWantedModelAndSettlesOnTheLastRequest) {
    std::mt19937 random(3);
    const std::vector<Scenario> openings{scenarioOf("sir"), scenarioOf("oregonator"), scenarioOf("logistic-delay")};
    Scenario wanted = openings[0];
    std::unique_ptr<LiveSolver> solver;
    const auto renew = [&] {
        solver = std::make_unique<LiveSolver>();
        QObject::connect(solver.get(), &LiveSolver::solved, [&] {
            EXPECT_EQ(solver->result()->scenario.model, wanted.model);
            EXPECT_EQ(solver->failure(), std::nullopt);
            EXPECT_TRUE(!solver->settled() || solver->result()->scenario == wanted);
        });
    };
    const auto request = [&](double until) {
        wanted.until = until;
        solver->request(wanted);
    };
    renew();
    for (int action = 1; action <= stressActions(1000); ++action) {
        switch (random() % 16) {
        case 0: renew(); break;
        case 1: solver->cancel(); break;
        case 2: wanted = openings[random() % openings.size()]; [[fallthrough]];
        case 3:
        case 4:
        case 5: request(1 + static_cast<double>(random() % 50)); break;
        case 6: request(1e4); break;
        default: dawdle(random); QCoreApplication::processEvents();
        }
        if (action % 200 == 0) {
            request(5);
            deliverWhile([&] { return solver->busy(); });
            ASSERT_TRUE(solver->settled());
            EXPECT_EQ(solver->result()->accuracy, Accuracy::Full);
        }
    }
}

} // namespace
} // namespace epi
