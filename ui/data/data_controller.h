#pragma once

#include "core/jobs/background_task.h"
#include "core/jobs/live_solver.h"
#include "ui/figures/data_figures.h"

namespace epi {

class Document;

/// Keeps the Data view's scene in step with the document: it reads the table, solves over the data's span,
/// estimates the reproduction number and fits, all in the background.
class DataController : public QObject {
    Q_OBJECT

public:
    DataController(Document& document, QObject* parent);

    [[nodiscard]] const DataScene& scene() const { return scene_; }
    /// The document's choice with everything filled in, as far as it is known.
    [[nodiscard]] const DataChoice& choice() const { return scene_.selection ? scene_.selection->choice : wanted_; }
    /// Applies an edit of that choice to a scenario.
    void edit(Scenario& scenario, const std::function<void(DataChoice&)>& change) const;

    /// Puts text into cells of the table, as one undo step. Throws if there would be too many.
    void typeCells(const std::vector<TypedCell>& cells);

    /// The controller does no work while it is not active.
    void setActive(bool active);
    /// Whether the reproduction number is wanted, which for a long table takes a while.
    void setEstimating(bool wanted);
    void startFit();
    void cancel();
    [[nodiscard]] bool busy() const;
    /// Whether the curves belong to values that are no longer set, and no newer ones are coming.
    [[nodiscard]] bool outOfDate() const { return solver_.failure().has_value(); }
    [[nodiscard]] bool fitting() const { return fitTask_.busy(); }
    [[nodiscard]] double share() const { return fitting() ? fitTask_.share() : reading_.share(); }

signals:
    /// Emitted before changed() when the table or the choices have changed.
    void selectionChanged();
    void changed();

private:
    void follow();
    void read();
    void takeImport(std::shared_ptr<const Import> import);
    void select();
    void dropOutdated();
    void solve();
    void estimate();
    void findBands();

    Document& document_;
    bool active_ = false;
    bool estimates_ = false;
    /// Whether the table is being read only because cells were typed. The old one then stays in view meanwhile.
    bool retyped_ = false;
    DataChoice wanted_;
    DataChoice example_;
    DataScene scene_;
    ModelPtr selectedFor_;
    /// The scenario over the rows in use, and over the forecast too.
    Scenario solving_;
    Scenario drawing_;
    /// What the scene's bands, or those that are being worked out, are for.
    std::vector<Observation> banded_;
    /// The request of the scene's fit, or of the fit that is running.
    FitRequest fitted_;
    LiveSolver solver_;
    BackgroundTask reading_;
    BackgroundTask rtTask_;
    BackgroundTask fitTask_;
    BackgroundTask bandTask_;
};

} // namespace epi
