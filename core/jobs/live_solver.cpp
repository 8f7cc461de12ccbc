#include "core/jobs/live_solver.h"

#include "core/base/error.h"

namespace epi {

using namespace std::chrono_literals;

LiveSolver::LiveSolver(QObject* parent) : QObject(parent) {
    quiet_.setSingleShot(true);
    quiet_.setInterval(120ms);
    connect(&quiet_, &QTimer::timeout, this, [this] { submit(Accuracy::Full, 0ms); });
}

void LiveSolver::request(const Scenario& scenario) {
    if (scenario.model != wanted_.model) {
        task_.cancel();
        costly_ = scenario.model->variableCount() > 32; // a guess, until a solve has been timed
    }
    wanted_ = scenario;
    ++generation_;
    settled_ = false;
    failure_.reset();
    quiet_.stop();
    submit(costly_ && scenario.method == Method::Automatic ? Accuracy::Draft : Accuracy::Full, 100ms);
    emit stateChanged();
}

void LiveSolver::cancel() {
    if (!busy())
        return;
    task_.cancel();
    quiet_.stop();
    failure_ = Failure{Fault::Cancelled};
    emit stateChanged();
}

void LiveSolver::submit(Accuracy accuracy, std::chrono::milliseconds gracePeriod) {
    const auto work = [this, scenario = wanted_, generation = generation_,
                       accuracy](const Progress& progress, const BackgroundTask::Deliver& deliver) {
        const auto start = std::chrono::steady_clock::now();
        const ResultPtr result = orThrow(run(scenario, accuracy, progress));
        const auto cost = std::chrono::steady_clock::now() - start;
        deliver([=, this] { receive(result, generation == generation_, cost); });
    };
    const auto onEnd = [this](const std::optional<Failure>& failure) {
        if (!failure)
            return;
        failure_ = failure;
        emit stateChanged();
    };
    task_.start(work, onEnd, gracePeriod);
}

void LiveSolver::receive(ResultPtr result, bool newest, std::chrono::nanoseconds cost) {
    if (result->accuracy == Accuracy::Full)
        costly_ = cost > 3ms;
    else if (newest)
        quiet_.start();
    settled_ = newest && result->accuracy == Accuracy::Full;
    result_ = std::move(result);
    emit solved();
    emit stateChanged();
}

} // namespace epi
