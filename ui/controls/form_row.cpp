#include "ui/controls/form_row.h"

#include "core/base/error.h"
#include "engine/text/typeset.h"
#include "ui/controls/number_field.h"
#include "ui/controls/slider.h"
#include "ui/document/document.h"
#include "ui/style/theme.h"
#include "ui/style/wording.h"

#include <QAbstractItemView>
#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QToolButton>

namespace epi {

FormRow::FormRow(Document& document, const QString& name, QWidget* parent)
    : QWidget(parent), document_(document), row_(new QHBoxLayout), mistake_(makeLabel("error")) {
    setObjectName(name);
    mistake_->setObjectName(name);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 1, 0, 1);
    column->setSpacing(0);
    column->addLayout(row_);
    column->addWidget(mistake_);
    row_->setSpacing(6);
    mistake_->hide();
    connect(&document, &Document::scenarioChanged, mistake_, &QWidget::hide);
}

void FormRow::add(QWidget* widget) {
    row_->addWidget(widget);
}

void FormRow::addStretch() {
    row_->addStretch(1);
}

QLabel* FormRow::addLabel(const Words& words) {
    QLabel* label = makeLabel("muted");
    onAppearance(label, [label, words] { label->setText(words()); });
    add(label);
    return label;
}

NumberField* FormRow::addField(const QString& name, const Words& spoken, const Read& read, const Write& write,
                               bool percent) {
    auto* field = new NumberField(
        document_, read, [this, write](double value) { document_.change([&](Scenario& next) { write(next, value); }); },
        percent);
    field->setObjectName(objectName() + "." + name);
    keepWidth(field, 66);
    field->reportTo(mistake_);
    onAppearance(field, [field, spoken] { field->setAccessibleName(spoken()); });
    add(field);
    return field;
}

void FormRow::addSlider(const QString& name, const Words& spoken, const Read& read, const Write& write,
                        SliderRange range, bool percent) {
    auto* slider = new Slider;
    slider->setObjectName(objectName() + "." + name);

    row_->addWidget(slider, 3);
    NumberField* field = addField(name, spoken, read, write, percent);
    const auto refresh = [slider, read, range] { slider->display(read(), widenedFor(range, read(), {})); };
    onAppearance(slider, [slider, spoken] {
        slider->setAccessibleName(spoken());
        slider->setMaximumWidth(zoomed(260));
    });
    connect(&document_, &Document::scenarioChanged, slider, refresh);
    connect(slider, &Slider::grabbed, &document_, &Document::beginGesture);
    connect(slider, &Slider::released, &document_, &Document::endGesture);
    connect(slider, &Slider::proposed, this, [this, field, write](double value) {
        field->tryEdit([&] { document_.change([&](Scenario& next) { write(next, value); }); });
    });
    refresh();
}

QComboBox* FormRow::addChoice(const QString& name, const Words& spoken,
                              const std::function<std::vector<Choice>()>& choices,
                              const std::function<std::string()>& read, const Choose& choose) {
    auto* box = new QComboBox;
    box->setObjectName(objectName() + "." + name);
    box->setProperty("quiet", true);
    box->setFocusPolicy(Qt::StrongFocus);
    box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    box->setMaxVisibleItems(16);
    const auto refill = [box, spoken, choices, read] {
        box->setAccessibleName(spoken());
        box->clear();
        int widest = 0;
        for (const Choice& choice : choices()) {
            box->addItem(choice.text, qs(choice.key));
            widest = std::max(widest, box->fontMetrics().horizontalAdvance(choice.text));
        }
        box->view()->setMinimumWidth(std::min(widest, 600) + 36);
        box->setCurrentIndex(box->findData(qs(read())));
        // As wide as what it shows, unless the row is crowded.
        box->setMaximumWidth(std::min(box->fontMetrics().horizontalAdvance(box->currentText()), zoomed(230)) +
                             zoomed(44));
        box->setMinimumWidth(std::min(box->maximumWidth(), zoomed(70)));
    };
    const auto select = [box, read, refill] {
        if (box->currentData().toString() != qs(read()))
            refill();
    };
    onAppearance(box, refill);
    connect(&document_, &Document::modelChanged, box, refill);
    connect(&document_, &Document::scenarioChanged, box, select);
    connect(box, &QComboBox::activated, this, [this, box, choose, refill] {
        tryChange([&](Scenario& next) { choose(next, box->currentData().toString().toStdString()); });
        if (!box->signalsBlocked()) // blocked if the change has passed this row to disposeLater()
            refill();
    });
    add(box);
    return box;
}

QAbstractButton* FormRow::addButton(const QString& name, const Words& words,
                                    const std::function<void(Scenario&)>& edit) {
    auto* button = new QToolButton;
    button->setObjectName(objectName() + "." + name);
    button->setProperty("quiet", true);
    onAppearance(button, [button, words] { button->setText(words()); });
    connect(button, &QToolButton::clicked, this, [this, edit] { tryChange(edit); });
    add(button);
    return button;
}

void FormRow::tryChange(const std::function<void(Scenario&)>& edit) {
    if (const auto failure = attempt([&] { document_.change(edit); })) {
        mistake_->setText(qs(describeForWindow(*failure, document_.model())));
        mistake_->show();
    }
}

void disposeLater(Document& document, QWidget* controls) {
    for (QObject* control : controls->findChildren<QObject*>() + QObjectList{controls}) {
        document.disconnect(control);
        control->blockSignals(true);
        document.setMistake(control, false);
        if (const auto* slider = qobject_cast<Slider*>(control); slider && slider->isHeld())
            document.endGesture();
    }
    stopFollowingAppearance(controls);
    controls->hide();
    controls->setParent(nullptr);
    // The deleter is a child of the document, so the controls and their timers cannot outlive the window.
    auto* deleter = new QObject(&document);
    QObject::connect(deleter, &QObject::destroyed, controls, [controls] { delete controls; });
    deleter->deleteLater();
}

void tabAfter(QWidget* previous, QWidget* container) {
    for (QWidget* control : container->findChildren<QWidget*>())
        if ((control->focusPolicy() & Qt::TabFocus) && control->window() == container->window())
            QWidget::setTabOrder(std::exchange(previous, control), control);
}

} // namespace epi
