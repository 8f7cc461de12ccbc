#include "ui/editor/diagram_editor.h"

#include "core/base/error.h"
#include "engine/base/limits.h"
#include "engine/edit/renaming.h"
#include "engine/edit/repairs.h"
#include "engine/edit/text_edits.h"
#include "engine/language/expressions.h"
#include "engine/language/names.h"
#include "ui/document/document.h"
#include "ui/editor/diagram_canvas.h"
#include "ui/style/theme.h"
#include "ui/style/wording.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QToolButton>

namespace epi {

DiagramEditor::DiagramEditor(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), canvas_(new DiagramCanvas), hint_(makeLabel("muted")),
      mistake_(makeLabel("error")), rate_(new QComboBox), field_(new QLineEdit), arrows_(new QMenu(this)),
      epidemic_(new QCheckBox), addBox_(makeTool(
                                    "addBox", [] { return tr("Add a box"); },
                                    [this] {
                                        canvas_->select(std::nullopt);
                                        addBoxHere();
                                    })),
      addBirths_(makeTool(
          "addBirths", [] { return tr("Add births and deaths"); },
          [this] {
              canvas_->setFocus();
              apply(addBirthsAndDeaths);
          })),
      addArrow_(makeTool(
          "addArrow", [] { return tr("Add an arrow"); }, [] {})),
      insertBox_(makeTool(
          "insertBox", [] { return tr("Insert a box"); }, [this] { addBoxHere(); })),
      remove_(makeTool("removePart", [] { return tr("Remove"); }, [this] { removeSelection(); })) {
    arrange();
    connectParts();
    onAppearance(this, [this] {
        epidemic_->setText(tr("An epidemic"));
        epidemic_->setToolTip(tr("Untick it if the meetings are not infections, as with predators and prey."));
        rate_->setAccessibleName(tr("The kind of rate"));
        showModel();
    });
}

QToolButton* DiagramEditor::makeTool(const char* name, const std::function<QString()>& text,
                                     const std::function<void()>& effect) {
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setProperty("quiet", true);
    onAppearance(button, [button, text] { button->setText(text()); });
    connect(button, &QToolButton::clicked, this, effect);
    return button;
}

void DiagramEditor::arrange() {
    rate_->setObjectName("rateKind");
    rate_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    rate_->setProperty("quiet", true);
    field_->setObjectName("partText");
    field_->setMaxLength(2000);
    field_->setMinimumWidth(60);
    epidemic_->setObjectName("epidemic");
    mistake_->setObjectName("drawingMistake");
    hint_->setObjectName("drawingHint");
    hint_->setWordWrap(true);
    addArrow_->setMenu(arrows_);
    addArrow_->setPopupMode(QToolButton::InstantPopup);
    setFocusProxy(canvas_);

    auto* tools = new QHBoxLayout;
    tools->addWidget(addBox_);
    tools->addWidget(addBirths_);
    tools->addStretch(1);
    tools->addWidget(epidemic_);
    // The row has the same height whatever is selected, so that the diagram holds still under the pointer.
    auto* details = new QWidget;
    auto* row = new QHBoxLayout(details);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(4);
    for (QWidget* part : std::initializer_list<QWidget*>{hint_, rate_, field_, addArrow_, insertBox_, remove_})
        row->addWidget(part);
    details->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    keepHeight(details, 42);
    keepHeight(field_, 26);
    keepHeight(rate_, 26);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(2);
    layout->addLayout(tools);
    layout->addWidget(canvas_, 1);
    layout->addWidget(details);
    layout->addWidget(mistake_);
}

void DiagramEditor::connectParts() {
    connect(&document_, &Document::modelChanged, this, &DiagramEditor::showModel);
    connect(canvas_, &DiagramCanvas::selectionChanged, this, &DiagramEditor::showSelection);
    connect(canvas_, &DiagramCanvas::arrowDrawn, this, &DiagramEditor::drawArrow);
    connect(canvas_, &DiagramCanvas::boxRequested, this, &DiagramEditor::addBoxHere);
    connect(canvas_, &DiagramCanvas::removalRequested, this, &DiagramEditor::removeSelection);
    connect(canvas_, &DiagramCanvas::detailsRequested, this, [this] {
        if (canvas_->selection()) {
            field_->setFocus();
            field_->selectAll();
        }
    });
    connect(field_, &QLineEdit::editingFinished, this, &DiagramEditor::commitField);
    connect(rate_, &QComboBox::activated, this, &DiagramEditor::chooseRate);
    connect(arrows_, &QMenu::aboutToShow, this, &DiagramEditor::listArrows);
    connect(epidemic_, &QCheckBox::clicked, this, [this](bool on) {
        apply([on](const ModelPtr& model) { return buildEdited(textMarkedAsEpidemic(*model, on)); });
        epidemic_->setChecked(document_.model().transmission.has_value());
    });
}

void DiagramEditor::setBlocked(bool blocked) {
    if (std::exchange(blocked_, blocked) != blocked)
        showModel();
}

void DiagramEditor::showModel() {
    const Model& model = document_.model();
    const bool editable = !blocked_ && canBeDrawn(model);
    canvas_->setEnabled(editable);
    addBox_->setEnabled(editable);
    addBirths_->setEnabled(editable && std::ranges::count(model.flows, outside, &Flow::from) == 0);
    epidemic_->setVisible(model.hasInfection);
    epidemic_->setEnabled(!blocked_);
    epidemic_->setChecked(model.transmission.has_value());
    hint_->setText(
        editable
            ? tr("Drag from a box to another, or into the open, to draw an arrow. Click a box or an arrow to change it.")
        : blocked_ ? tr("Mend the text first.")
        : model.inSteps() || model.hasNoise() || !model.equations.events.empty()
            ? tr("A model with recurrences, events or noise is changed in its text.")
        : hasFlowDiagram(model) ? tr("A model with indices, or with both flows and equations, is changed in its text.")
        : fitsInFlowDiagram(model) ? tr("These equations cannot be read as flows between boxes.")
                                   : tr("This model is too large for a diagram."));
    if (!editable)
        canvas_->select(std::nullopt);
    canvas_->setModel(canBeDrawn(model) || hasFlowDiagram(model) ? document_.scenario().model : nullptr);
}

void DiagramEditor::showSelection() {
    const std::optional<FlowArrow> part = canvas_->selection();
    const bool box = part && DiagramCanvas::isBox(*part);
    const bool arrow = part && !box;
    const Model& model = document_.model();
    // Setting the text first keeps the field from committing it when it is hidden.
    field_->setText(box     ? qs(spellingOf(model.seriesAt(part->from).name))
                    : arrow ? qs(textOf(formulaOf(model, *part), Products::SideBySide))
                            : QString());
    field_->setAccessibleName(box ? tr("The name of the box") : tr("The formula of the rate"));
    field_->setToolTip(field_->accessibleName());
    if (arrow)
        listRates(*part);
    mistake_->hide();
    hint_->setVisible(!part);
    field_->setVisible(part.has_value());
    remove_->setVisible(part.has_value());
    addArrow_->setVisible(box);
    rate_->setVisible(arrow);
    insertBox_->setVisible(arrow);
}

void DiagramEditor::listRates(FlowArrow arrow) {
    const Model& model = document_.model();
    rate_->clear();
    rates_.clear();
    const auto add = [&](Rate rate, const QString& text, const QString& key) {
        rates_.push_back(rate);
        rate_->addItem(text, key);
    };
    add({RateKind::Proportional}, tr("Proportional"), "proportional");
    for (int met = 0; met < model.variableCount(); ++met)
        if (const std::string& name = model.seriesAt(met).name; met != (arrow.from == outside ? arrow.to : arrow.from))
            add({RateKind::Contact, met}, tr("Contact with %1").arg(qs(displayName(name)).left(8)),
                "contact " + qs(name));
    add({RateKind::Constant}, tr("Constant"), "constant");
    add({RateKind::Formula}, tr("Formula"), "formula");
    const auto own = std::ranges::find(rates_, rateOf(model, arrow)) - rates_.begin();
    rate_->setCurrentIndex(std::min(static_cast<int>(own), rate_->count() - 1));
}

void DiagramEditor::listArrows() {
    arrows_->clear();
    const std::optional<FlowArrow> part = canvas_->selection();
    if (!part || !DiagramCanvas::isBox(*part))
        return;
    std::vector<FlowArrow> possible;
    for (int other = 0; other < document_.model().variableCount(); ++other)
        if (other != part->from)
            possible.push_back({part->from, other});
    possible.insert(possible.end(), {{part->from, outside}, {outside, part->from}});
    for (const FlowArrow arrow : possible)
        arrows_
            ->addAction(withoutMnemonic(canvas_->nameOf(arrow)), this,
                        [this, arrow, model = document_.scenario().model] {
                            if (model == document_.scenario().model && !blocked_)
                                drawArrow(arrow);
                        })
            ->setObjectName(canvas_->nameOf(arrow));
}

bool DiagramEditor::apply(const Change& change) {
    const ModelPtr before = document_.scenario().model;
    std::optional<Failure> failure = attempt([&] {
        const ModelPtr changed = orThrow(change(before));
        if (canBeDrawn(*before) && !fitsInFlowDiagram(*changed))
            fail(Fault::DiagramFull, {std::to_string(limits::diagramBoxes), std::to_string(limits::diagramFlows)});
        if (changed != before)
            document_.editModel(changed, Document::Merging::Never);
    });
    if (failure) {
        failure->where = {}; // the line would be one of a text that the user has not seen
        mistake_->setText(qs(*failure).left(400));
    }
    mistake_->setVisible(failure.has_value());
    return !failure;
}

void DiagramEditor::addBoxHere() {
    const ModelPtr before = document_.scenario().model;
    const std::optional<FlowArrow> part = canvas_->selection();
    canvas_->setFocus();
    if (!apply([&](const ModelPtr& model) {
            return part && !DiagramCanvas::isBox(*part) ? insertBox(model, *part) : addBox(model);
        }))
        return;
    const Model& model = document_.model();
    for (int variable = 0; variable < model.variableCount() && canBeDrawn(model); ++variable)
        if (before->find(model.seriesAt(variable).name) < 0)
            canvas_->select(DiagramCanvas::boxPart(variable));
}

void DiagramEditor::drawArrow(FlowArrow arrow) {
    const ModelPtr before = document_.scenario().model;
    canvas_->setFocus();
    if (std::ranges::count(arrowsOf(*before), arrow) == 0 &&
        !apply([&](const ModelPtr& model) { return addArrow(model, arrow); }))
        return;
    const auto same = [&](int variable) {
        return variable == outside ? outside : document_.model().findSeries(before->seriesAt(variable).name);
    };
    if (const FlowArrow drawn{same(arrow.from), same(arrow.to)};
        canBeDrawn(document_.model()) && std::ranges::count(arrowsOf(document_.model()), drawn) > 0)
        canvas_->select(drawn);
}

void DiagramEditor::removeSelection() {
    canvas_->setFocus();
    if (const std::optional<FlowArrow> part = canvas_->selection())
        apply([&](const ModelPtr& model) {
            return DiagramCanvas::isBox(*part) ? removeBox(model, part->from) : removeArrow(model, *part);
        });
}

void DiagramEditor::commitField() {
    const std::optional<FlowArrow> part = canvas_->selection();
    if (!part || !field_->isModified())
        return;
    field_->setModified(false);
    const std::string text = field_->text().trimmed().toStdString();
    const bool hadFocus = field_->hasFocus();
    if (!apply([&](const ModelPtr& model) {
            return DiagramCanvas::isBox(*part) ? renameBox(model, part->from, text) : setFormula(model, *part, text);
        }))
        return;
    if (DiagramCanvas::isBox(*part) && canBeDrawn(document_.model()))
        canvas_->select(part);
    if (hadFocus)
        canvas_->setFocus();
}

void DiagramEditor::chooseRate(int entry) {
    const std::optional<FlowArrow> part = canvas_->selection();
    const Rate rate = rates_.at(entry);
    if (!part || DiagramCanvas::isBox(*part))
        return;
    if (rate.kind == RateKind::Formula) {
        field_->setFocus();
        field_->selectAll();
    } else if (rate != rateOf(document_.model(), *part) &&
               !apply([&](const ModelPtr& model) { return setRate(model, *part, rate); })) {
        listRates(*part);
    }
}

} // namespace epi
