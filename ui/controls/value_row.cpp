#include "ui/controls/value_row.h"

#include "core/base/error.h"
#include "engine/base/number_text.h"
#include "engine/scenario/varied.h"
#include "engine/text/typeset.h"
#include "ui/controls/number_field.h"
#include "ui/controls/presented_sliders.h"
#include "ui/controls/range_dialog.h"
#include "ui/controls/rich_label.h"
#include "ui/controls/slider.h"
#include "ui/controls/value_range.h"
#include "ui/document/document.h"
#include "ui/style/theme.h"
#include "ui/style/wording.h"
#include "ui/text/text_layout.h"

#include <QContextMenuEvent>
#include <QGridLayout>
#include <QLabel>
#include <QMenu>

namespace epi {

ValueBinding bindQuantity(Document& document, int quantity) {
    const ModelPtr model = document.scenario().model;
    const Quantity& own = model->quantities[quantity];
    const auto write = [name = own.name](Scenario& scenario, double value, bool dragged) {
        scenario.values =
            dragged ? applySettingsWithinLimits(*scenario.model, scenario.values, {{name, value}})
                    : orThrow(applySettings(*scenario.model, scenario.values, {{name, value}}, LinkPolicy::First));
    };
    // This may be called once more after the model has been replaced, when the quantity's index is no longer valid.
    const auto read = [&document, model, quantity] {
        return document.scenario().model == model ? document.constants()[quantity] : notANumber;
    };
    const auto label = [&document, model, &own] {
        return qs(sliderLabel(*model, own) + (document.scenario().model == model && !document.coversValues()
                                                  ? own.look.note.filled(document.formulas())
                                                  : ""));
    };
    return {own.name,
            typesetName(*model, own.name),
            label,
            read,
            write,
            usualRange(*model, quantity),
            own.valid,
            own.look.tick,
            own.look.colour,
            own.look.percent,
            own.look.tickMeaning,
            [model, &own] { return qs(unitText(*model, own)); }};
}

ValueBinding bindTimeSpan(Document& document) {
    const Presentation& shown = document.model().presentation;
    return {
        .name = spanName,
        .symbol = typesetSpan(),
        .label = [inDays =
                      shown.inDays] { return inDays ? ValueRow::tr("Time span (days)") : ValueRow::tr("Time span"); },
        .read = [&document] { return document.scenario().until; },
        .write = [](Scenario& scenario, double value, bool /*dragged*/) { scenario.until = value; },
        .range = usualSpanRange(document.model()),
        .valid = {0, infinity, true},
        .colour = 7};
}

ValueBinding bindStep(Document& document) {
    return {.name = stepName,
            .symbol = {"h", RichText::Face::Italic},
            .label = [] { return ValueRow::tr("Step size"); },
            .read = [&document] { return document.scenario().step; },
            .write = [](Scenario& scenario, double value, bool /*dragged*/) { scenario.step = value; },
            .range = usualStepRange(document.model()),
            .valid = {0, infinity, true},
            .colour = 7};
}

ValueBinding bindNamed(Document& document, const std::string& name) {
    return name == spanName   ? bindTimeSpan(document)
           : name == stepName ? bindStep(document)
                              : bindQuantity(document, document.model().find(name));
}

ValueRow::ValueRow(Document& document, ValueBinding binding, QWidget* parent)
    : QWidget(parent), document_(document), value_(std::move(binding)), slider_(new Slider(this)),
      ends_(new ValueRange(document, *slider_, value_.name)),
      field_(new NumberField(
          document, value_.read, [this](double value) { typed(value); }, value_.percent, this)),
      cover_(makeLabel("heading", this)) {
    auto* symbol = new RichLabel(14, this);
    symbol->setText(value_.symbol);
    keepWidth(symbol, std::clamp(qRound(textWidth(value_.symbol, 14)) + 2, 32, 150));
    auto* label = new RichLabel(13, this);
    QLabel* unit = makeLabel("muted", this);
    unit->setObjectName("unit of " + qs(value_.name));
    unit->setAlignment(Qt::AlignRight | Qt::AlignTop);
    QLabel* mistake = makeLabel("error", this);
    field_->reportTo(mistake);

    slider_->setColour(value_.colour);
    for (QWidget* part : std::initializer_list<QWidget*>{this, slider_, field_, mistake})
        part->setObjectName(qs(value_.name));

    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setVerticalSpacing(0);
    layout->setHorizontalSpacing(4);
    layout->addWidget(symbol, 0, 0);
    layout->addWidget(label, 0, 1);
    layout->addWidget(field_, 0, 2);
    layout->addWidget(cover_, 0, 2);
    cover_->setText("?");
    cover_->setAlignment(Qt::AlignCenter);
    for (QWidget* part : std::initializer_list<QWidget*>{slider_, field_}) {
        QSizePolicy policy = part->sizePolicy();
        policy.setRetainSizeWhenHidden(true);
        part->setSizePolicy(policy);
    }
    auto* track = new QHBoxLayout;
    track->addWidget(slider_, 1);
    track->addWidget(unit);
    layout->addLayout(track, 1, 0, 1, 3);
    layout->addWidget(mistake, 2, 0, 1, 3);

    const auto showLabel = [this, label] {
        label->setText(RichText(value_.label().toStdString()).coloured(colourScheme().muted));
        if (const double tick = document_.formula(value_.tick); std::isfinite(tick))
            slider_->setTickCaption(
                qs((value_.percent ? formatPercent : formatNumber)(tick, 3) + ": " + value_.tickMeaning.get()));
    };
    connect(&document, &Document::scenarioChanged, this, showLabel);
    onAppearance(this, [this, label, unit, showLabel] {
        showLabel();
        // The unit stands under the number. Most units get the same room, so that the sliders end together.
        unit->setText(value_.unit());
        unit->setFont(textFont(zoomed(11)));
        unit->setMinimumWidth(zoomed(96));
        unit->setVisible(!unit->text().isEmpty() && !displaySettings().presenting);
        field_->setFixedWidth(zoomed(displaySettings().presenting ? 62 : 80));
        widenField();
        const QString name = (value_.label() + " " + qs(value_.symbol.plain())).trimmed();
        slider_->setAccessibleName(name);
        field_->setAccessibleName((name + " " + unit->text()).trimmed());
        label->setToolTip(
            asToolTip(name + "\n" + tr("Right-click to give it a range, or to change the slider's limits.")));
    });
    connect(field_, &QLineEdit::textChanged, this, &ValueRow::widenField);
    connect(slider_, &Slider::grabbed, &document, &Document::beginGesture);
    connect(slider_, &Slider::released, &document, &Document::endGesture);
    connect(slider_, &Slider::released, this, &ValueRow::refresh);
    connect(slider_, &Slider::proposed, this, [this](double value) {
        field_->tryEdit([&] {
            write([&](Scenario& next) {
                value_.write(next, value, true);
                ends_->carryAlong(next);
            });
        });
    });
    connect(&document, &Document::scenarioChanged, this, &ValueRow::refresh);
    refresh();
}

void ValueRow::widenField() {
    const int needed = std::min(field_->fontMetrics().horizontalAdvance(field_->text()) + zoomed(14), zoomed(100));
    if (needed > field_->minimumWidth())
        field_->setFixedWidth(needed);
}

SliderRange ValueRow::range() const {
    const auto chosen = document_.view().ranges.find(value_.name);
    return chosen == document_.view().ranges.end() ? value_.range : chosen->second;
}

void ValueRow::refresh() {
    const bool covered = document_.covers(value_.name);
    cover_->setVisible(covered);
    field_->setHidden(covered);
    slider_->setHidden(covered);
    // A tick marks a threshold, which is often what a question asks for.
    if (const double value = value_.read(); !std::isnan(value))
        slider_->display(value, ends_->within(widenedFor(range(), value, value_.valid)),
                         document_.asks() ? notANumber : document_.formula(value_.tick));
}

void ValueRow::write(const std::function<void(Scenario&)>& edit) {
    const int index = document_.model().find(value_.name);
    if (index >= 0 && document_.model().quantities[index].role == Quantity::Role::Initial)
        document_.changeStart(edit);
    else
        document_.change(edit);
}

void ValueRow::typed(double value) {
    write([&](Scenario& next) {
        value_.write(next, value, false);
        ends_->carryAlong(next);
        if (const SliderRange wider = widenedFor(range(), value, value_.valid); wider != range())
            next.view.ranges[value_.name] = wider;
    });
}

void ValueRow::editRange() {
    auto* dialog = new RangeDialog(slider_->accessibleName(), slider_->span(), value_.percent, this);
    connect(dialog, &QDialog::accepted, this,
            [this, dialog] { document_.changeView([&](View& view) { view.ranges[value_.name] = dialog->range(); }); });
    dialog->open();
}

void ValueRow::contextMenuEvent(QContextMenuEvent* event) {
    if (document_.covers(value_.name))
        return;
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->setToolTipsVisible(true);
    if (canVary(document_.scenario(), value_.name))
        menu->addAction(makeRangeAction(document_, value_.name, ValueRange::tr("How sure? Give it a range"), menu));
    menu->addAction(tr("Change the slider's limits…"), this, &ValueRow::editRange);
    menu->addAction(tr("Use the model's limits"), this,
                    [this] { document_.changeView([this](View& view) { view.ranges.erase(value_.name); }); })
        ->setEnabled(document_.view().ranges.contains(value_.name));
    menu->addAction(makePresentedAction(document_, value_.name, tr("Show when presenting"), menu));
    menu->popup(event->globalPos());
}

} // namespace epi
