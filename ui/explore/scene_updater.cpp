#include "ui/explore/scene_updater.h"

#include "core/base/error.h"
#include "ui/document/document.h"

namespace epi {

using namespace std::chrono_literals;

SceneUpdater::SceneUpdater(Document& document, std::function<PortraitRequest(const Scene&)> planeOf, QObject* parent)
    : QObject(parent), document_(document), planeOf_(std::move(planeOf)) {
    // A result waits briefly for its ViewAnalysis, so that both appear in one frame.
    publishDelay_.setSingleShot(true);
    publishDelay_.setInterval(120ms);
    connect(&publishDelay_, &QTimer::timeout, this, [this] {
        if (scene_.result != document_.result() || scene_.view != document_.view())
            publish(document_.result(), document_.view(), nullptr);
    });
    connect(&document.solver(), &LiveSolver::solved, this, &SceneUpdater::refresh);
    connect(&document, &Document::gestureEnded, this, [this] {
        // If the last value is still being solved, the old curves need not be painted again.
        if (const ResultPtr& result = document_.result(); result && result->scenario.solvesLike(document_.scenario()))
            refresh();
    });
    connect(&document, &Document::scenarioChanged, this, [this] {
        // A range that moves along with its value waits for the result of that value.
        if (document_.solver().busy())
            askedFor_.uncertainty = document_.view().uncertainty;
        if (document_.view() != askedFor_)
            refresh();
    });
    connect(&document, &Document::modelChanged, this, [this] {
        cancel();
        chance_.reset();
        scene_.ensemble.reset();
        crowd_.reset();
        scene_.crowd.reset();
        refresh();
    });
}

void SceneUpdater::refresh() {
    const ResultPtr result = document_.result();
    if (!result || result->scenario.model != document_.scenario().model)
        return;
    const View view = askedFor_ = document_.view();
    followChance(*result);
    followCrowd(*result);
    if (needsAnalysis(view)) {
        const auto work = [this, result, view, request = planeOf_({result, view}), earlier = scene_.analysis](
                              const Progress& progress, const BackgroundTask::Deliver& deliver) {
            deliver([this, result, view, made = orThrow(analyseView(*result, view, request, progress, earlier.get()))] {
                publish(result, view, made);
            });
        };
        analysisTask_.start(work, [this](const auto& /*failure*/) { emit stateChanged(); }, 100ms);
        if (!publishDelay_.isActive())
            publishDelay_.start();
    } else {
        analysisTask_.cancel();
        publish(result, view, nullptr);
    }
    emit stateChanged();
}

void SceneUpdater::publish(ResultPtr result, View view, std::shared_ptr<const ViewAnalysis> analysis) {
    publishDelay_.stop();
    scene_.result = std::move(result);
    scene_.view = std::move(view);
    scene_.analysis = std::move(analysis);
    emit changed();
}

void SceneUpdater::catchUpWith(const ModelPtr& model) {
    // The new model's result may still be waiting for its ViewAnalysis.
    if (!scene_.result || scene_.result->scenario.model != model)
        publish(document_.result(), document_.view(), nullptr);
}

void SceneUpdater::followCrowd(const Result& result) {
    const std::optional<CrowdRequest> wanted = crowdFor(result.scenario, askedFor_);
    if (std::exchange(crowd_, wanted) == wanted && wanted)
        return;
    scene_.crowdFailure.reset();
    if (!wanted) {
        crowdTask_.cancel();
        scene_.crowd.reset();
        return;
    }
    const auto work = [this, request = *wanted](const Progress& progress, const BackgroundTask::Deliver& deliver) {
        deliver([this, model = request.scenario.model,
                 crowd = std::make_shared<const Crowd>(orThrow(runCrowd(request, progress)))] {
            catchUpWith(model);
            scene_.crowd = crowd;
            emit changed();
        });
    };
    const auto onEnd = [this](const std::optional<Failure>& failure) {
        if (failure) {
            scene_.crowdFailure = failure;
            scene_.crowd.reset();
            emit changed();
        }
        emit stateChanged();
    };
    crowdTask_.start(work, onEnd, 30ms);
}

void SceneUpdater::followChance(const Result& result) {
    const std::optional<ChanceRequest> wanted = chanceFor(result.scenario, askedFor_.chance);
    if (wanted && wanted == chance_)
        return;
    // The previous random runs stay on screen until new ones arrive, unless the model has changed.
    if (!wanted || !chance_ || wanted->scenario.model != chance_->scenario.model) {
        ensembleTask_.cancel();
        scene_.ensemble.reset();
    }
    scene_.chanceFailure.reset();
    chance_ = wanted;
    if (!wanted)
        return;
    const auto work = [this, request = *wanted](const Progress& progress, const BackgroundTask::Deliver& deliver) {
        const auto show = [&](const Ensemble& ensemble) {
            deliver([this, model = request.scenario.model, copy = std::make_shared<const Ensemble>(ensemble)] {
                catchUpWith(model);
                scene_.ensemble = copy;
                emit changed();
            });
        };
        show(orThrow(runEnsemble(request, progress, show)));
    };
    const auto onEnd = [this](const std::optional<Failure>& failure) {
        scene_.chanceFailure = failure;
        if (failure) {
            scene_.ensemble.reset();
            emit changed();
        }
        emit stateChanged();
    };
    ensembleTask_.start(work, onEnd, 12ms);
}

void SceneUpdater::cancel() {
    publishDelay_.stop();
    const bool resultWaits = analysisTask_.busy();
    analysisTask_.cancel();
    const bool unfinished = ensembleTask_.busy();
    const bool crowdUnfinished = crowdTask_.busy();
    ensembleTask_.cancel();
    crowdTask_.cancel();
    // The random runs on screen may belong to earlier values, so they are dropped.
    if (unfinished) {
        chance_.reset();
        scene_.ensemble.reset();
        scene_.chanceFailure = Failure{Fault::Cancelled};
    }
    if (crowdUnfinished) {
        crowd_.reset();
        scene_.crowd.reset();
        scene_.crowdFailure = Failure{Fault::Cancelled};
    }
    const auto isCurrent = [this](const ResultPtr& result) {
        return result && result->scenario.model == document_.scenario().model;
    };
    if (resultWaits && isCurrent(document_.result()))
        publish(document_.result(), document_.view(), nullptr);
    else if ((unfinished || crowdUnfinished) && isCurrent(scene_.result))
        emit changed();
    emit stateChanged();
}

} // namespace epi
