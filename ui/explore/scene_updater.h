#pragma once

#include "core/jobs/background_task.h"
#include "engine/figures/figures.h"

#include <QTimer>

namespace epi {

class Document;

/// Combines the document's result with the ViewAnalysis and the random runs that its view asks for. Those two are
/// computed on their own threads, so they cannot delay the next result.
class SceneUpdater : public QObject {
    Q_OBJECT

public:
    /// `planeOf` says what the phase plane will show of a scene.
    SceneUpdater(Document& document, std::function<PortraitRequest(const Scene&)> planeOf, QObject* parent);

    [[nodiscard]] const Scene& scene() const { return scene_; }
    [[nodiscard]] bool busy() const { return analysisTask_.busy() || ensembleTask_.busy(); }
    [[nodiscard]] double share() const { return ensembleTask_.busy() ? ensembleTask_.share() : analysisTask_.share(); }
    void refresh();
    void cancel();

signals:
    void changed();
    void stateChanged();

private:
    void publish(ResultPtr result, View view, std::shared_ptr<const ViewAnalysis> analysis);
    void followChance(const Result& result);

    Document& document_;
    std::function<PortraitRequest(const Scene&)> planeOf_;
    Scene scene_;
    View askedFor_;
    std::optional<ChanceRequest> chance_;
    QTimer publishDelay_;
    BackgroundTask analysisTask_;
    BackgroundTask ensembleTask_;
};

} // namespace epi
