#include "ui/explore/view_options.h"

#include "core/language/names.h"
#include "core/scenario/phase_axes.h"
#include "ui/document/document.h"
#include "ui/style/wording.h"
#include "ui/text/typeset.h"

#include <QAbstractItemView>
#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QToolButton>

namespace epi {
namespace {

QHBoxLayout* makeOptionsRow(QWidget* owner) {
    owner->setFixedHeight(27);
    auto* row = new QHBoxLayout(owner);
    row->setContentsMargins(10, 0, 10, 0);
    row->setSpacing(4);
    return row;
}

} // namespace

QAction* makeViewAction(Document& document, bool View::* flag, QObject* parent) {
    auto* action = new QAction(parent);
    action->setCheckable(true);
    QObject::connect(action, &QAction::triggered, &document,
                     [&document, flag](bool on) { document.changeView([&](View& view) { view.*flag = on; }); });
    QObject::connect(&document, &Document::scenarioChanged, action,
                     [&document, action, flag] { action->setChecked(document.view().*flag); });
    return action;
}

QWidget* makeQuietButton(QAction* action) {
    auto* button = new QToolButton;
    button->setProperty("quiet", true);
    button->setObjectName(action->objectName());
    button->setDefaultAction(action);
    if (action->menu())
        button->setPopupMode(QToolButton::InstantPopup);
    return button;
}

CurveOptions::CurveOptions(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), curves_(new QMenu(this)),
      logScale_(makeViewAction(document, &View::logScale, this)),
      percent_(makeViewAction(document, &View::percent, this)),
      patterns_(makeViewAction(document, &View::patterns, this)) {
    curves_->menuAction()->setObjectName("curves");
    logScale_->setObjectName("log");
    logScale_->setShortcut(QKeySequence("Ctrl+L"));
    percent_->setObjectName("percent");
    percent_->setShortcut(QKeySequence("Ctrl+U"));
    onLanguage(this, [this] {
        curves_->setTitle(tr("Curves"));
        logScale_->setText(tr("Log scale"));
        percent_->setText(tr("Per cent"));
        patterns_->setText(tr("Line patterns, for print without colour"));
    });
    QHBoxLayout* row = makeOptionsRow(this);
    row->addWidget(makeQuietButton(curves_->menuAction()));
    row->addWidget(makeQuietButton(logScale_));
    QWidget* percentButton = makeQuietButton(percent_);
    row->addWidget(percentButton);
    row->addStretch();
    connect(curves_, &QMenu::aboutToShow, this, &CurveOptions::fillMenu);
    const auto offerPercent = [this, percentButton] {
        percent_->setEnabled(document_.model().presentation.total >= 0);
        percentButton->setVisible(percent_->isEnabled());
    };
    connect(&document, &Document::modelChanged, this, offerPercent);
    offerPercent();
}

QList<QAction*> CurveOptions::menuActions() const {
    return {curves_->menuAction(), logScale_, percent_, patterns_};
}

void CurveOptions::fillMenu() {
    constexpr int mostEntries = 200;
    const Model& model = document_.model();
    curves_->clear();
    // Along a line in space, a whole family is one curve.
    std::map<std::string, QAction*> entries;
    for (int series = 0; series < model.seriesCount(); ++series) {
        const Quantity& quantity = model.seriesAt(series);
        const bool inSpace = model.presentation.space.has_value();
        if (quantity.look.hidden || quantity.settable() || quantity.look.shown ||
            (inSpace && quantity.indices.size() != 1) || (!inSpace && entries.size() == mostEntries))
            continue;
        const std::string& key = inSpace ? quantity.family : quantity.name;
        if (entries.contains(key))
            continue;
        const QString label =
            inSpace ? qs(displayName(key)) + " " + qs(quantity.look.label) : typesetLabel(model, quantity).plain();
        QAction* entry = entries[key] = curves_->addAction(withoutMnemonic(label));
        entry->setObjectName(qs(key));
        entry->setCheckable(true);
        entry->setChecked(document_.view().shows(quantity));
        connect(entry, &QAction::triggered, this, [this, key, inSpace](bool on) {
            document_.changeView([&](View& view) {
                for (const Quantity& member : document_.model().quantities)
                    if ((inSpace ? member.family : member.name) == key)
                        view.curves[member.name] = on;
            });
        });
    }
}

PhaseOptions::PhaseOptions(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), x_(new QComboBox), y_(new QComboBox) {
    QHBoxLayout* row = makeOptionsRow(this);
    auto* choosers = new QWidget;
    row->addWidget(choosers);
    row->addStretch();
    QHBoxLayout* inner = makeOptionsRow(choosers);
    inner->setContentsMargins(0, 0, 0, 0);
    for (QComboBox* box : {x_, y_}) {
        QLabel* label = makeLabel("muted");
        box->setObjectName(box == x_ ? "phaseX" : "phaseY");
        box->setProperty("quiet", true);
        box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        box->setMaximumWidth(120);
        box->setFocusPolicy(Qt::StrongFocus);
        inner->addWidget(label);
        inner->addWidget(box);
        inner->addSpacing(6);
        onLanguage(box, [this, box, label] {
            label->setText(box == x_ ? tr("Across") : tr("Up"));
            box->setAccessibleName(box == x_ ? tr("Horizontal axis of the phase plane")
                                             : tr("Vertical axis of the phase plane"));
        });
        connect(box, &QComboBox::activated, this, [this, box] {
            document_.changeView([&](View& view) {
                (box == x_ ? view.phaseX : view.phaseY) = box->currentData().toString().toStdString();
            });
        });
    }
    const auto refill = [this, choosers] {
        choosers->setVisible(!document_.model().presentation.space);
        fill();
    };
    connect(&document, &Document::modelChanged, this, refill);
    connect(&document, &Document::scenarioChanged, this, &PhaseOptions::select);
    onLanguage(this, refill);
}

void PhaseOptions::fill() {
    const Model& model = document_.model();
    for (QComboBox* box : {x_, y_}) {
        box->clear();
        for (const PhaseAxis& choice : model.presentation.space ? std::vector<PhaseAxis>() : phaseAxisChoices(model)) {
            const Quantity& quantity = model.seriesAt(choice.series);
            const QString symbol = quantity.look.symbol.empty() ? qs(displayName(quantity.name))
                                                                : typesetName(model, quantity.name).plain();
            const QString name = symbol.size() > 3 ? typesetLabel(model, quantity).plain() : symbol;
            const QString text = choice.kind == PhaseAxis::Kind::Rate      ? "d" + name + "/dt"
                                 : choice.kind == PhaseAxis::Kind::Delayed ? name + "(t − τ)"
                                                                           : name;
            box->addItem(text, qs(choice.key(model)));
        }
        box->view()->setMinimumWidth(box->view()->sizeHintForColumn(0) + 24);
    }
    select();
}

void PhaseOptions::select() {
    const PhaseAxes axes = phaseAxesOf(document_.model(), document_.view());
    x_->setCurrentIndex(x_->findData(qs(axes.x.key(document_.model()))));
    y_->setCurrentIndex(y_->findData(qs(axes.y.key(document_.model()))));
}

} // namespace epi
