#include "ui/figures/flow_diagram.h"

#include "engine/base/number_text.h"
#include "engine/figures/plotted_run.h"
#include "engine/report/report.h"
#include "engine/text/typeset.h"
#include "ui/style/theme.h"
#include "ui/text/text_layout.h"

#include <QPainter>
#include <QPainterPath>

namespace epi {
namespace {

/// Each arrow at time t, as a share of the strongest arrow of the whole run.
std::vector<double> flowStrengths(const Result& result, double t) {
    const Model& model = result.model();
    std::vector<NodeId> outputs;
    for (const int variable : model.variables)
        outputs.push_back(model.quantities[variable].node);
    Graph graph = model.graph;
    for (const FlowArrow arrow : arrowsOf(model)) {
        NodeId sum = graph.constant(0);
        for (const Flow& flow : model.flows)
            if (FlowArrow{flow.from, flow.to} == arrow)
                sum = graph.make(Op::Add, sum, flow.rate);
        outputs.push_back(sum);
    }
    const Program program(graph, outputs, model.variableCount());
    SeriesReader reader(program, model.dynamics, result.inputs, result.trajectory());
    const std::vector<double> times = knotsBetween(result.trajectory().times(), 0, result.trajectory().end());
    double strongest = 0;
    for (std::size_t i = 0; i < times.size(); i += 1 + times.size() / 300)
        for (int output = model.variableCount(); output < reader.count(); ++output)
            strongest = std::max(strongest, std::abs(reader.value(output, times[i])));
    std::vector<double> strengths;
    for (int output = model.variableCount(); output < reader.count(); ++output) {
        const double share = std::abs(reader.value(output, t)) / strongest;
        strengths.push_back(share > 0 ? std::min(share, 1.0) : 0);
    }
    return strengths;
}

void paintLabelledArrow(QPainter& painter, const FlowGeometry& geometry, const Model& model, FlowArrow arrow,
                        double width) {
    const int own = arrow.from == outside ? arrow.to : arrow.from;
    const FlowGeometry::Path path = geometry.pathOf(arrow);
    paintFlowArrow(painter, path, width, paled(theme().colour(model.seriesAt(own).look.colour), 0.75));
    if (model.flowFormulas.empty())
        return;
    const RichText label = typesetExpression(model, formulaOf(model, arrow));
    const double size = geometry.textSize() - 1;
    const QPointF middle = path.at(0.5);
    const double labelWidth = textWidth(label, size);
    const QPointF span = path.to - path.from;
    const bool runsDown = std::abs(span.y()) > std::abs(span.x());
    const bool bowsDown = middle.y() > std::max(path.from.y(), path.to.y()) + 1;
    const QPointF at =
        !runsDown ? middle - QPointF(labelWidth / 2, bowsDown ? -size : size + 2)
                  : middle + QPointF(middle.x() < geometry.boxOf(own).center().x() - 1 ? -labelWidth - 8 : 12, 0);
    painter.setPen(theme().ink);
    if (at.x() >= 0 && at.x() + labelWidth <= geometry.room().right() + 8 &&
        (runsDown || labelWidth < std::abs(span.x()) + 6))
        paintText(painter, label, at, size);
}

/// `fill` is the share of the box that is coloured, and `amount` stands under its name if there is room.
void paintFlowBox(QPainter& painter, const FlowGeometry& geometry, const Model& model, int variable, double fill,
                  const RichText& amount) {
    const QRectF box = geometry.boxOf(variable);
    const double textSize = geometry.textSize();
    const QColor colour = theme().colour(model.seriesAt(variable).look.colour);
    painter.fillRect(box, theme().paper);
    painter.fillRect(box.adjusted(0, box.height() * (1 - (fill > 0 ? std::min(fill, 1.0) : 0)), 0, 0),
                     paled(colour, 0.35));
    painter.setPen(QPen(colour, 2));
    painter.setBrush(Qt::NoBrush);
    painter.drawRoundedRect(box, 3, 3);
    const auto centred = [&](const RichText& text, double down, double size) {
        const RichText shown = elideText(text, box.width() - 2, size);
        paintText(painter, shown, box.center() + QPointF(-textWidth(shown, size) / 2, down), size);
    };
    painter.setPen(theme().ink);
    const bool tall = box.height() > 2.5 * textSize;
    const bool twoLines = tall && !amount.empty();
    const RichText name = typesetName(model, model.seriesAt(variable).name);
    const double larger = textSize + (tall ? 2 : 0);
    centred(name, twoLines ? -0.65 * textSize : 0, textWidth(name, larger) < box.width() - 2 ? larger : textSize - 2);
    if (twoLines)
        centred(amount, 0.7 * textSize, textSize - 1);
}

} // namespace

void paintFlowArrow(QPainter& painter, const FlowGeometry::Path& path, double width, const QColor& colour) {
    const QPointF along = (path.to - path.via) / QLineF(path.via, path.to).length();
    const QPointF across(-along.y(), along.x());
    const double head = 6 + 0.8 * width;
    const QPointF neck = path.to - along * head;
    QPainterPath shaft(path.from);
    shaft.quadTo(path.via, neck + along);
    painter.strokePath(shaft, QPen(colour, width, Qt::SolidLine, Qt::FlatCap));
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawPolygon(QList<QPointF>{path.to, neck + across * 0.7 * head, neck - across * 0.7 * head});
}

void paintFlowDiagram(QPainter& painter, QSize size, const Scene& scene, double textSize) {
    const PlottedRun run(scene);
    const Model& model = run.model;
    const FlowGeometry geometry(model, QRectF({0, 0}, size).adjusted(8, 1.7 * textSize, -8, -6), textSize);
    const double t = std::min(scene.cursor.value_or(0), scene.shownUntil());
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(theme().muted);
    paintText(painter, momentText(model, t), {12, 0.9 * textSize}, textSize);
    const std::vector<FlowArrow> arrows = arrowsOf(model);
    const std::vector<double> strengths = flowStrengths(*run.result, t);
    for (std::size_t k = 0; k < arrows.size(); ++k)
        paintLabelledArrow(painter, geometry, model, arrows[k],
                           1.2 + strengths[k] * std::min(11.0, geometry.boxOf(0).height() / 4));
    double fullest = 0;
    for (int variable = 0; variable < model.variableCount(); ++variable)
        fullest = std::max(fullest, run.result->extremes[variable].peak);
    for (int variable = 0; variable < model.variableCount(); ++variable)
        paintFlowBox(painter, geometry, model, variable, run.result->reader().value(variable, t) / fullest,
                     formatNumber(run.reading({.series = variable})(t)) + (run.inPercent(variable) ? " %" : ""));
}

void paintBareFlowDiagram(QPainter& painter, const FlowGeometry& geometry, const Model& model) {
    painter.setRenderHint(QPainter::Antialiasing);
    for (const FlowArrow arrow : arrowsOf(model))
        paintLabelledArrow(painter, geometry, model, arrow, 3);
    for (int variable = 0; variable < model.variableCount(); ++variable)
        paintFlowBox(painter, geometry, model, variable, 0, {});
}

} // namespace epi
