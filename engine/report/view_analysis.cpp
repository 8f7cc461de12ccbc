#include "engine/report/view_analysis.h"

namespace epi {

PortraitRequest portraitRequest(const Model& model, const View& view, const Box& window, int columns, int rows) {
    const PhaseAxes axes = phaseAxesOf(model, view);
    if (model.presentation.space)
        return {axes, window};
    return {axes,
            window,
            view.logScale && axes.y.kind != PhaseAxis::Kind::Rate,
            columns,
            rows,
            view.field,
            view.nullclines,
            view.equilibria,
            view.cycle,
            view.starts};
}

bool needsAnalysis(const View& view) {
    return view.field || view.nullclines || view.equilibria || view.cycle || !view.starts.empty() || view.methods;
}

std::shared_ptr<const ViewAnalysis> analyseView(const Result& result, const View& view, const PortraitRequest& request,
                                                const Progress& progress) {
    auto made = std::make_shared<ViewAnalysis>(ViewAnalysis{request, drawPortrait(result, request, progress), {}});
    if (view.methods && !result.model().presentation.space)
        made->methods = compareMethods(result, progress);
    return made;
}

} // namespace epi
