// The controls of a fit, its forecast and the reproduction number.

#include "core/base/error.h"
#include "engine/base/number_text.h"
#include "engine/fit/spacing.h"
#include "engine/model/symbols.h"
#include "ui/controls/buttons.h"
#include "ui/controls/number_field.h"
#include "ui/data/data_controller.h"
#include "ui/data/data_form.h"
#include "ui/document/document.h"
#include "ui/style/wording.h"

#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QToolButton>

namespace epi {
namespace {

/// As far as the table goes on, up to three times the rows in use; or else half their span.
double usualForecast(const DataSelection& data, const Table& table) {
    const double step = usualStep(data.table.times);
    const double left = table.times.back() - data.table.times.back();
    return step * std::ceil((left >= step ? std::min(left, 3 * data.span()) : data.span() / 2) / step - 1e-9);
}

} // namespace

void DataForm::addFreeMenu(FormRow& row) {
    auto* free = new QMenu(&row);
    free->menuAction()->setObjectName("fit.free");
    std::vector<std::string> names = fittableNames(*model_);
    names.resize(std::min<std::size_t>(names.size(), 200));
    names.emplace_back(reportedShareName);
    for (const std::string& name : names) {
        QAction* tick = free->addAction(QString(), this, [this, name] {
            std::vector<std::string> chosen = controller_.choice().free.value_or(std::vector<std::string>());
            if (std::erase(chosen, name) == 0)
                chosen.push_back(name);
            document_.change(
                [&](Scenario& next) { controller_.edit(next, [&](DataChoice& choice) { choice.free = chosen; }); });
        });
        tick->setObjectName(qs(name));
        tick->setData(qs(name));
        tick->setCheckable(true);
    }
    const auto display = [this, free, model = model_] {
        const std::vector<std::string> chosen = controller_.choice().free.value_or(std::vector<std::string>());
        std::vector<std::string> symbols;
        for (QAction* tick : free->actions()) {
            const std::string name = tick->data().toString().toStdString();
            const bool share = name == reportedShareName;
            const std::string symbol = share ? tr("reported share").toStdString() : symbolText(*model, name);
            tick->setText(withoutMnemonic(
                qs(share ? symbol : symbol + "  " + model->quantities[model->find(name)].look.label.get())));
            tick->setChecked(std::ranges::count(chosen, name) > 0);
            if (tick->isChecked() && symbols.size() < 7)
                symbols.push_back(symbols.size() < 6 ? symbol : "…");
        }
        free->setTitle(tr("Free: %1").arg(symbols.empty() ? tr("none") : qs(join(symbols, ", "))));
    };
    onAppearance(free, display);
    connect(&document_, &Document::scenarioChanged, free, display);
    row.add(makeQuietButton(free->menuAction()));
}

FormRow& DataForm::addFitRow() {
    FormRow& row = addRow("fit");
    auto* start = new QPushButton;
    start->setObjectName("fit.start");
    start->setDefault(true);
    connect(start, &QPushButton::clicked, &controller_, &DataController::startFit);
    onAppearance(start, [start] { start->setText(tr("Fit")); });
    row.add(start);
    addFreeMenu(row);
    const auto scatters = [] {
        return Choices{{"negbin", tr("counts, with extra scatter")},
                       {"poisson", tr("counts, by chance alone")},
                       {"plain", tr("errors of even size")},
                       {"log", tr("errors in proportion")}};
    };
    addChoice(
        row, "scale", [] { return tr("Scatter"); }, scatters,
        [this] {
            const DataChoice& choice = controller_.choice();
            return choice.logarithms                               ? "log"
                   : choice.counts == CountNoise::NegativeBinomial ? "negbin"
                   : choice.counts == CountNoise::Poisson          ? "poisson"
                                                                   : "plain";
        },
        [](DataChoice& choice, const std::string& key) {
            choice.logarithms = key == "log";
            choice.counts = key == "negbin"    ? CountNoise::NegativeBinomial
                            : key == "poisson" ? CountNoise::Poisson
                                               : CountNoise::None;
        });
    row.addStretch();
    QAbstractButton* forecast = row.addButton(
        "forecast", [] { return tr("Forecast"); },
        [this](Scenario& next) {
            const std::shared_ptr<const DataSelection>& rows = controller_.scene().selection;
            const double ahead = rows && rows->span() > 0 ? usualForecast(*rows, import_->table.value()) : 0;
            controller_.edit(next, [&](DataChoice& choice) {
                choice.ahead = choice.ahead > 0 ? 0 : ahead;
                choice.uncovered = false;
            });
        });
    showAsSwitch(forecast, [this] { return controller_.choice().ahead > 0; });
    return row;
}

void DataForm::addFurtherRow(FormRow& fitRow) {
    auto* more = new QToolButton;
    more->setObjectName("fit.more");
    more->setProperty("quiet", true);
    more->setCheckable(true);
    onAppearance(more, [more] { more->setText(tr("More")); });
    fitRow.add(more);
    FormRow& row = addRow("fit");
    const auto share = [] { return tr("Reported share"); };
    row.addLabel(share);
    keepWidth(row.addField(
                  "reported", share, [this] { return controller_.choice().reportedShare; },
                  [this](Scenario& next, double value) {
                      if (value <= 0 || value > 1)
                          fail(Fault::BadReportedShare, {formatPercent(value)});
                      controller_.edit(next, [&](DataChoice& choice) { choice.reportedShare = value; });
                  },
                  true),
              66);
    if (model_->transmission)
        addDeaths(row);
    row.addStretch();
    const auto words = [dated = import_->table.value().dated] { return dated ? tr("Days ahead") : tr("Time ahead"); };
    QWidget* label = row.addLabel(words);
    QWidget* field = row.addField(
        "ahead", words, [this] { return controller_.choice().ahead; },
        [this, words](Scenario& next, double ahead) {
            if (ahead <= 0)
                fail(Fault::NotAbove, {words().toStdString(), formatExact(ahead), "0"});
            controller_.edit(next, [&](DataChoice& choice) { choice.ahead = ahead; });
        });
    keepWidth(field, 52);
    QAbstractButton* uncover = row.addButton(
        "uncover", [] { return tr("Uncover later rows"); },
        [this](Scenario& next) {
            controller_.edit(next, [](DataChoice& choice) { choice.uncovered = !choice.uncovered; });
        });
    showAsSwitch(uncover, [this] { return controller_.choice().uncovered; });
    const auto offer = [=, this, &row, end = import_->table.value().times.back()] {
        const DataChoice& choice = controller_.choice();
        const bool inUse =
            choice.ahead > 0 || choice.reportedShare != 1 || choice.deathCount > 0 || !choice.deaths.empty();
        row.setVisible(further_ || inUse);
        more->setChecked(further_);
        more->setHidden(inUse);
        label->setVisible(choice.ahead > 0);
        field->setVisible(choice.ahead > 0);
        uncover->setVisible(choice.ahead > 0 && choice.to < end);
    };
    connect(&controller_, &DataController::selectionChanged, &row, offer);
    connect(more, &QToolButton::clicked, &row, [this, offer](bool on) {
        further_ = on;
        offer();
    });
    offer();
}

void DataForm::showAsSwitch(QAbstractButton* button, const std::function<bool()>& isOn) {
    button->setCheckable(true);
    const auto show = [button, isOn] { button->setChecked(isOn()); };
    connect(&controller_, &DataController::selectionChanged, button, show);
    connect(button, &QAbstractButton::clicked, button, show);
    show();
}

void DataForm::addDeaths(FormRow& row) {
    addChoice(
        row, "deaths", [] { return tr("Deaths"); }, [this] { return columnChoices(tr("a number")); },
        [this] { return controller_.choice().deaths; },
        [](DataChoice& choice, const std::string& key) { choice.deaths = key; });
    const auto write = [this](Scenario& next, double count) {
        if (count < 0)
            fail(Fault::BelowMinimum, {tr("Deaths").toStdString(), formatExact(count), "0"});
        controller_.edit(next, [&](DataChoice& choice) {
            choice.deaths.clear();
            choice.deathCount = count;
        });
    };
    row.addField(
        "deathCount", [] { return tr("Deaths over the rows in use"); },
        [this] { return controller_.choice().deathCount; }, write);
}

void DataForm::addReproductionRow() {
    FormRow& row = addRow("serial");
    const auto add = [&](const QString& name, const FormRow::Words& words, double DataChoice::* field, double above) {
        addNumber(
            row, name, words, [this, field] { return controller_.choice().*field; },
            [=](DataChoice& choice, double days) {
                if (days <= above)
                    fail(Fault::NotAbove, {words().toStdString(), formatExact(days), formatExact(above)});
                choice.*field = days;
            });
    };
    add("mean", [] { return tr("Mean serial interval (days)"); }, &DataChoice::serialMean, 1);
    add("sd", [] { return tr("Its standard deviation"); }, &DataChoice::serialSd, 0);
    add("generation", [] { return tr("Generation time"); }, &DataChoice::generationTime, 0);
    row.addStretch();
}

} // namespace epi
