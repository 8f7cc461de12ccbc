#pragma once

#include "core/jobs/background.h"
#include "ui/figures/figures.h"

#include <QTimer>

namespace epi {

class Document;

/// Puts the document's result together with the study and the random runs that its view asks for.
/// Those two are worked out on threads of their own, so they cannot delay the next result.
class SceneKeeper : public QObject {
    Q_OBJECT

public:
    /// `planeOf` says what the phase plane will show of a scene.
    SceneKeeper(Document& document, std::function<PortraitRequest(const Scene&)> planeOf, QObject* parent);

    [[nodiscard]] const Scene& scene() const { return scene_; }
    [[nodiscard]] bool busy() const { return studying_.busy() || gambling_.busy(); }
    [[nodiscard]] double share() const { return gambling_.busy() ? gambling_.share() : studying_.share(); }
    void refresh();
    void cancel();

signals:
    void changed();
    void stateChanged();

private:
    void publish(ResultPtr result, View view, std::shared_ptr<const Study> study);
    void followChance(const Result& result);

    Document& document_;
    std::function<PortraitRequest(const Scene&)> planeOf_;
    Scene scene_;
    View askedFor_;
    std::optional<ChanceRequest> chance_;
    QTimer patience_;
    Background studying_;
    Background gambling_;
};

} // namespace epi
