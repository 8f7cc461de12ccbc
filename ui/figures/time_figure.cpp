#include "core/base/number_text.h"
#include "core/scenario/report.h"
#include "ui/figures/figures.h"
#include "ui/figures/plotted_run.h"
#include "ui/style/wording.h"
#include "ui/text/typeset.h"

#include <QCoreApplication>

namespace epi {

Figure timeFigure(const ResultPtr& result, const View& view) {
    const PlottedRun run(result, view);
    const Model& model = run.model;
    if (model.presentation.space)
        return mapFigure(run);
    Figure figure{.name = QCoreApplication::translate("Figure", "Time curves"),
                  .x = run.timeAxis(),
                  .y = run.amountAxis(),
                  .xIsTime = true};
    for (const int series : run.shownSeries()) {
        const Quantity& quantity = model.seriesAt(series);
        Curve curve = run.curve();
        curve.at = [read = run.reading({.series = series})](double t) { return Point{t, read(t)}; };
        curve.stroke = run.stroke(series);
        curve.label = typesetLabel(model, quantity);
        curve.onRight = quantity.look.rightAxis;
        if (curve.onRight) {
            curve.label += RichText(" " + QCoreApplication::translate("Figure", "(right axis)"));
            if (!figure.right)
                figure.right = Axis{.logarithmic = view.logScale};
            figure.right->title += RichText(figure.right->title.empty() ? "" : ",  ") +
                                   typesetLabel(model, quantity).coloured(curve.stroke.colour);
        }
        Axis& axis = curve.onRight ? *figure.right : figure.y;
        const Range extent = run.extent({.series = series}, view.logScale);
        axis.extent.include(extent.low);
        axis.extent.include(extent.high);
        axis.identity += " " + quantity.name;
        figure.curves.push_back(std::move(curve));
    }
    for (const Presentation::Line& line : model.presentation.lines)
        if (const Rule rule = run.rule(line, false); line.inTimePlot && view.shows(model.seriesAt(line.series))) {
            figure.rules.push_back(rule);
            if (rule.value > 0)
                figure.y.extent.include(1.05 * rule.value);
        }
    return figure;
}

RichText readoutAt(const ResultPtr& result, const View& view, double t) {
    constexpr std::size_t mostValues = 8;
    const PlottedRun run(result, view);
    RichText text(qs(momentText(run.model, t)));
    std::vector<int> shown = run.shownSeries();
    shown.resize(run.model.presentation.space || t > result->trajectory().end() ? 0
                                                                                : std::min(shown.size(), mostValues));
    for (const int series : shown) {
        const Quantity& quantity = run.model.seriesAt(series);
        const RichText symbol = typesetName(run.model, quantity.name);
        const RichText name = symbol.plain().size() > 3 ? typesetLabel(run.model, quantity) : symbol;
        text +=
            RichText("     ") + name.coloured(run.stroke(series).colour) +
            RichText(" " + qs(formatNumber(run.reading({.series = series})(t))) + (run.inPercent(series) ? " %" : ""));
    }
    return text;
}

} // namespace epi
