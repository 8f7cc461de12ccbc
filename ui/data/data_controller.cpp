#include "ui/data/data_controller.h"

#include "core/base/error.h"
#include "core/data/grid.h"
#include "core/store/examples.h"
#include "engine/base/limits.h"
#include "engine/base/number_text.h"
#include "ui/document/document.h"

namespace epi {

DataController::DataController(Document& document, QObject* parent) : QObject(parent), document_(document) {
    connect(&document, &Document::modelChanged, this, &DataController::follow);
    connect(&document, &Document::scenarioChanged, this, &DataController::follow);
    connect(&solver_, &LiveSolver::stateChanged, this, [this] {
        if (const ResultPtr& result = solver_.result(); result && result->scenario.model == solving_.model)
            scene_.result = result;
        if (solver_.failure())
            scene_.problem = solver_.failure();
        emit changed();
    });
}

void DataController::setActive(bool active) {
    active_ = active;
    follow();
}

void DataController::setEstimating(bool wanted) {
    if (std::exchange(estimates_, wanted) != wanted)
        estimate();
}

bool DataController::busy() const {
    return reading_.busy() || rtTask_.busy() || fitTask_.busy() || bandTask_.busy() ||
           (solving_.model && solver_.busy());
}

void DataController::cancel() {
    const bool interrupts = reading_.busy() || fitTask_.busy() || bandTask_.busy();
    if (reading_.busy())
        takeImport(nullptr); // it was read with other options
    if (bandTask_.busy())
        banded_.clear();
    if (rtTask_.busy())
        scene_.reproductionFailure = Failure{Fault::Cancelled};
    if (interrupts)
        scene_.problem = Failure{Fault::Cancelled};
    for (BackgroundTask* work : {&reading_, &rtTask_, &fitTask_, &bandTask_})
        work->cancel();
    solver_.cancel();
    emit changed();
}

void DataController::edit(Scenario& scenario, const std::function<void(DataChoice&)>& change) const {
    // The range and the kind of noise stay open unless they were chosen, so that they follow other rows and columns.
    DataChoice edited = choice();
    edited.from = wanted_.from;
    edited.to = wanted_.to;
    edited.counts = wanted_.counts;
    change(edited);
    const auto timesOf = [](const ImportOptions& options) {
        return std::tie(options.timeColumn, options.timeAcross, options.dates, options.year, options.table,
                        options.sheet, options.weeks, options.asInVersion1);
    };
    if (timesOf(edited.import) != timesOf(wanted_.import))
        edited.from = edited.to = std::nullopt;
    scenario.view.data = std::move(edited);
}

void DataController::typeCells(const std::vector<TypedCell>& cells) {
    const Grid& grid = *scene_.import->cells;
    std::vector<TypedCell> typed = wanted_.import.typed;
    for (const TypedCell& cell : cells) {
        std::erase_if(typed, [&](const TypedCell& old) {
            return old.line == cell.line && old.column == cell.column && old.sheet == cell.sheet;
        });
        const int row = grid.rowAt(cell.line);
        if (cell.text != (row < 0 ? "" : grid.cell(row, cell.column)))
            typed.push_back(cell);
        if (typed.size() > limits::typedCells)
            fail(Fault::TooManyTypedCells, {formatNumber(limits::typedCells)});
    }
    if (typed != wanted_.import.typed)
        document_.change([&](Scenario& next) { edit(next, [&](DataChoice& choice) { choice.import.typed = typed; }); });
}

void DataController::follow() {
    if (!active_)
        return;
    if (!example_.source)
        example_ = firstExampleChoice();
    const DataChoice before = std::exchange(wanted_, document_.view().data.source ? document_.view().data : example_);
    if (wanted_.source != before.source || wanted_.import != before.import || (!scene_.import && !reading_.busy())) {
        ImportOptions others = before.import;
        others.typed = wanted_.import.typed;
        retyped_ = (retyped_ || !reading_.busy()) && others == wanted_.import;
        read();
    } else if (wanted_ != before || selectedFor_ != document_.scenario().model) {
        select();
    } else {
        dropOutdated();
        solve();
    }
}

void DataController::read() {
    if (scene_.source != wanted_.source)
        scene_ = {wanted_.source};
    scene_.selection.reset();
    const auto import = std::make_shared<std::shared_ptr<const Import>>();
    const auto work = [import, source = wanted_.source,
                       options = wanted_.import](const Progress& progress, const BackgroundTask::Deliver& /*deliver*/) {
        *import = std::make_shared<const Import>(importTable(source->bytes, source->name.get(), options, progress));
    };
    reading_.cancel();
    reading_.start(work, [this, import](const std::optional<Failure>& failure) {
        takeImport(*import);
        scene_.problem = failure;
        if (failure)
            emit changed();
    });
    select();
}

/// The table and its selection change together, since whatever draws the selection reads the table too.
void DataController::takeImport(std::shared_ptr<const Import> import) {
    scene_.import = std::move(import);
    select();
}

void DataController::select() {
    selectedFor_ = document_.scenario().model;
    const bool current = scene_.import && (retyped_ || !reading_.busy());
    const Table* table = current && scene_.import->table ? &*scene_.import->table : nullptr;
    scene_.selection = table && !table->times.empty() && !table->columns.empty()
                           ? std::make_shared<const DataSelection>(selectData(*table, *selectedFor_, wanted_))
                           : nullptr;
    scene_.problem.reset();
    dropOutdated();
    estimate();
    emit selectionChanged();
    solve();
}

/// Drops the curves, the fit and the bands if they belong to another model or selection. Any signal may have the scene
/// drawn, so this comes first.
void DataController::dropOutdated() {
    Scenario next = document_.scenario();
    next.view = {};
    next.until = scene_.span();
    const bool sameFit = scene_.selection && next == fitted_.scenario &&
                         scene_.selection->observations == fitted_.observations && choice().free == fitted_.free &&
                         choice().logarithms == fitted_.logarithms && choice().counts == fitted_.counts;
    if (!sameFit) {
        fitTask_.cancel();
        scene_.fit.reset();
    }
    if (next.model != solving_.model)
        scene_.result.reset();
    solving_ = std::move(next);
    findBands();
}

void DataController::solve() {
    Scenario next = solving_;
    next.until += scene_.selection ? scene_.selection->choice.ahead : 0;
    if (std::exchange(drawing_, next) != next || solver_.failure()) {
        scene_.problem.reset();
        solver_.request(next);
    }
    emit changed();
}

void DataController::findBands() {
    std::vector<Observation> wanted = scene_.fit ? scene_.selection->banded() : std::vector<Observation>();
    std::ranges::transform(wanted, wanted.begin(), withFineTimes);
    if (std::exchange(banded_, wanted) == wanted)
        return;
    bandTask_.cancel();
    scene_.bands.reset();
    if (wanted.empty())
        return;
    const auto work = [this, request = fitted_, found = scene_.fit, wanted](const Progress& progress,
                                                                            const BackgroundTask::Deliver& deliver) {
        deliver([this, bands = std::make_shared<const FitBands>(orThrow(bandsOf(request, *found, wanted, progress)))] {
            scene_.bands = bands;
        });
    };
    bandTask_.start(work, [this](const std::optional<Failure>& failure) {
        if (failure)
            scene_.problem = failure;
        emit changed();
    });
}

void DataController::estimate() {
    rtTask_.cancel();
    scene_.reproduction.reset();
    scene_.reproductionFailure.reset();
    if (!scene_.selection || !estimates_)
        return;
    const auto work = [this, data = scene_.selection, import = scene_.import](const Progress& /*progress*/,
                                                                              const BackgroundTask::Deliver& deliver) {
        deliver([this, estimate = reproductionOf(import->table.value(), *data)] { scene_.reproduction = estimate; });
    };
    rtTask_.start(work, [this](const std::optional<Failure>& failure) {
        scene_.reproductionFailure = failure;
        emit changed();
    });
}

void DataController::startFit() {
    if (!scene_.selection)
        return;
    fitted_ = {solving_, scene_.selection->observations, choice().free.value(), choice().logarithms};
    fitted_.counts = choice().counts.value();
    scene_.problem.reset();
    const auto apply = [this](const std::shared_ptr<const Fit>& found) {
        fitted_.scenario.values = found->values;
        for (Observation& seen : fitted_.observations)
            if (seen.reportedShare)
                seen.reportedShare = found->reportedShare;
        const auto failure = attempt([&] {
            document_.change([&](Scenario& next) {
                next.values = found->values;
                next.until = found->until;
                edit(next, [&](DataChoice& choice) { choice.reportedShare = found->reportedShare; });
            });
        });
        scene_.problem = failure;
        scene_.fit = failure ? nullptr : found;
        banded_.clear();
        findBands();
    };
    const auto work = [apply, request = fitted_](const Progress& progress, const BackgroundTask::Deliver& deliver) {
        deliver([apply, found = std::make_shared<const Fit>(orThrow(fit(request, progress)))] { apply(found); });
    };
    fitTask_.cancel();
    fitTask_.start(work, [this](const std::optional<Failure>& failure) {
        if (failure)
            scene_.problem = failure;
        emit changed();
    });
    emit changed();
}

} // namespace epi
