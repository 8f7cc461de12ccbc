#include "ui/figures/flow_diagram.h"

#include "engine/base/number_text.h"
#include "engine/figures/plotted_run.h"
#include "engine/model/flow_layout.h"
#include "engine/report/report.h"
#include "engine/text/typeset.h"
#include "ui/style/theme.h"
#include "ui/text/text_layout.h"

#include <QPainter>
#include <QPainterPath>

namespace epi {
namespace {

/// Each flow at time t, as a share of the strongest flow of the whole run.
std::vector<double> flowStrengths(const Result& result, double t) {
    const Model& model = result.model();
    std::vector<NodeId> outputs;
    for (const int variable : model.variables)
        outputs.push_back(model.quantities[variable].node);
    for (const Flow& flow : model.flows)
        outputs.push_back(flow.rate);
    const Program program(model.graph, outputs, model.variableCount());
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

/// The rate of each flow as written, unless `for` lines make several flows of one.
std::vector<RichText> flowLabels(const Model& model) {
    std::vector<RichText> labels;
    for (const Statement& statement : model.syntax.statements)
        if (statement.kind == Statement::Kind::Flow)
            labels.push_back(statement.loops.empty() ? typesetExpression(model, statement.value) : RichText());
    return labels.size() == model.flows.size() ? labels : std::vector<RichText>(model.flows.size());
}

/// The point where a ray from the box's centre towards `target` leaves the box, plus a small gap.
QPointF exitToward(const QRectF& box, QPointF target) {
    const QPointF ray = target - box.center();
    return box.center() +
           ray * std::min((box.width() / 2 + 3) / std::abs(ray.x()), (box.height() / 2 + 3) / std::abs(ray.y()));
}

void paintFlowArrow(QPainter& painter, QPointF from, QPointF via, QPointF to, double width, const QColor& colour) {
    const QPointF along = (to - via) / QLineF(via, to).length();
    const QPointF across(-along.y(), along.x());
    const double head = 6 + 0.8 * width;
    const QPointF neck = to - along * head;
    QPainterPath shaft(from);
    shaft.quadTo(via, neck + along);
    painter.strokePath(shaft, QPen(colour, width, Qt::SolidLine, Qt::FlatCap));
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawPolygon(QList<QPointF>{to, neck + across * 0.7 * head, neck - across * 0.7 * head});
}

class FlowPainter {
public:
    FlowPainter(QPainter& painter, QSize size, const Scene& scene, double textSize)
        : painter_(painter), run_(scene), layout_(layOutFlows(run_.model)), textSize_(textSize),
          room_(QRectF({0, 0}, size).adjusted(8, 1.7 * textSize, -8, -6)),
          downward_(room_.height() > 0.8 * room_.width()), t_(std::min(scene.cursor.value_or(0), scene.shownUntil())) {
        cell_ = downward_ ? QSizeF(room_.width() / layout_.lanes, room_.height() / layout_.stages)
                          : QSizeF(room_.width() / layout_.stages, room_.height() / layout_.lanes);
    }

    void paint() {
        painter_.setRenderHint(QPainter::Antialiasing);
        painter_.setPen(theme().muted);
        paintText(painter_, momentText(run_.model, t_), {12, 0.9 * textSize_}, textSize_);
        const std::vector<double> strengths = flowStrengths(*run_.result, t_);
        const std::vector<RichText> labels = flowLabels(run_.model);
        for (std::size_t k = 0; k < strengths.size(); ++k)
            paintFlow(run_.model.flows[k], 1.2 + strengths[k] * std::min(11.0, boxOf(0).height() / 4), labels[k]);
        double fullest = 0;
        for (int variable = 0; variable < run_.model.variableCount(); ++variable)
            fullest = std::max(fullest, run_.result->extremes[variable].peak);
        for (int variable = 0; variable < run_.model.variableCount(); ++variable)
            paintBox(variable, run_.result->reader().value(variable, t_) / fullest);
    }

private:
    [[nodiscard]] QRectF boxOf(int variable) const {
        const auto [stage, lane] = layout_.places[variable];
        QRectF box({}, QSizeF(std::min(cell_.width() * (downward_ ? 0.62 : 0.55), 6 * textSize_),
                              std::min(cell_.height() * (downward_ ? 0.52 : 0.6), 4.6 * textSize_)));
        box.moveCenter(room_.topLeft() + QPointF(((downward_ ? lane : stage) + 0.5) * cell_.width(),
                                                 ((downward_ ? stage : lane) + 0.5) * cell_.height()));
        return box;
    }

    void paintFlow(const Flow& flow, double width, const RichText& label) {
        if (flow.from == flow.to)
            return;
        const int own = flow.from == outside ? flow.to : flow.from;
        const QRectF box = boxOf(own);
        const QPointF sideways = downward_ ? QPointF(1, 0) : QPointF(0, 1);
        const double stub = std::min(2.4 * textSize_, downward_ ? (cell_.width() - box.width()) / 2 - 4
                                                                : (cell_.height() - box.height()) / 2 - 2);
        QPointF from;
        QPointF via;
        QPointF to;
        if (flow.from == outside || flow.to == outside) {
            // Births come in on one side and deaths leave on the other.
            const QPointF outward = flow.from == outside ? -sideways : sideways;
            from = exitToward(box, box.center() + outward);
            to = from + outward * std::max(stub, 12.0);
            if (flow.from == outside)
                std::swap(from, to);
            via = (from + to) / 2;
        } else {
            const QRectF target = boxOf(flow.to);
            via = (box.center() + target.center()) / 2;
            // A way back, or one past other boxes, bows out to the side.
            if (const int stages = layout_.places[flow.to].stage - layout_.places[flow.from].stage; stages != 1)
                via -= sideways * (stages > 0 ? -1 : 1) *
                       ((downward_ ? box.width() : box.height()) * (std::abs(stages) > 1 ? 1.3 : 0.7) + stub / 2);
            from = exitToward(box, via);
            to = exitToward(target, via);
        }
        paintFlowArrow(painter_, from, via, to, width, toQColor(paled(run_.stroke(own).colour, 0.75)));
        const double size = textSize_ - 1;
        const QPointF middle = (from + to) / 4 + via / 2;
        const double labelWidth = textWidth(label, size);
        const bool runsDown = std::abs(to.y() - from.y()) > std::abs(to.x() - from.x());
        const QPointF at = !runsDown ? middle - QPointF(labelWidth / 2, size + 2)
                                     : middle + QPointF(middle.x() < box.center().x() - 1 ? -labelWidth - 8 : 12, 0);
        painter_.setPen(theme().ink);
        if (at.x() >= 0 && at.x() + labelWidth <= room_.right() + 8 &&
            (runsDown || labelWidth < std::abs(to.x() - from.x()) + 6))
            paintText(painter_, label, at, size);
    }

    void paintBox(int variable, double fill) {
        const QRectF box = boxOf(variable);
        const QColor colour = toQColor(run_.stroke(variable).colour);
        painter_.fillRect(box, theme().paper);
        painter_.fillRect(box.adjusted(0, box.height() * (1 - (fill > 0 ? std::min(fill, 1.0) : 0)), 0, 0),
                          paled(colour, 0.35));
        painter_.setPen(QPen(colour, 2));
        painter_.setBrush(Qt::NoBrush);
        painter_.drawRoundedRect(box, 3, 3);
        const RichText name = typesetName(run_.model, run_.model.seriesAt(variable).name);
        const RichText amount(formatNumber(run_.reading({.series = variable})(t_)) +
                              (run_.inPercent(variable) ? " %" : ""));
        const auto centred = [&](const RichText& text, double down, double size) {
            const RichText shown = elideText(text, box.width() - 2, size);
            paintText(painter_, shown, box.center() + QPointF(-textWidth(shown, size) / 2, down), size);
        };
        painter_.setPen(theme().ink);
        const bool twoLines = box.height() > 2.5 * textSize_;
        centred(name, twoLines ? -0.65 * textSize_ : 0, textSize_ + (twoLines ? 2 : 0));
        if (twoLines)
            centred(amount, 0.7 * textSize_, textSize_ - 1);
    }

    QPainter& painter_;
    PlottedRun run_;
    FlowLayout layout_;
    double textSize_;
    QRectF room_;
    bool downward_;
    double t_;
    QSizeF cell_;
};

} // namespace

void paintFlowDiagram(QPainter& painter, QSize size, const Scene& scene, double textSize) {
    FlowPainter(painter, size, scene, textSize).paint();
}

} // namespace epi
