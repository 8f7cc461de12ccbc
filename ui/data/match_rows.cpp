// The controls that choose rows and columns, and what they are compared with.

#include "core/base/error.h"
#include "engine/base/limits.h"
#include "engine/base/number_text.h"
#include "engine/model/symbols.h"
#include "engine/text/typeset.h"
#include "ui/controls/number_field.h"
#include "ui/data/data_controller.h"
#include "ui/data/data_form.h"
#include "ui/document/document.h"
#include "ui/style/wording.h"

#include <QComboBox>
#include <QDate>
#include <QLabel>

namespace epi {
namespace {

/// Dates as 2022-01-15 or 2022/1/15, and other times as plain numbers.
NumberField::Spelling timeSpelling(bool dated) {
    const auto read = [dated](const QString& text) {
        if (!dated)
            return orThrow(parseNumber(text.toStdString()));
        const QDate date =
            QDate::fromString(text.normalized(QString::NormalizationForm_KC).trimmed().replace('/', '-'), "yyyy-M-d");
        if (!date.isValid())
            fail(Fault::BadOption, {DataForm::tr("A date").toStdString(), text.toStdString(), "2022-01-15"});
        return static_cast<double>(QDate(1970, 1, 1).daysTo(date));
    };
    return {[dated](double time) { return qs(dated ? isoDate(time) : formatExact(time)); }, read};
}

/// The keys 0 to 3 are the Conversions, and 4 to 7 the same with a weekly mean.
std::vector<FormRow::Choice> conversions() {
    const QStringList names{DataForm::tr("as it is"), DataForm::tr("cumulative → daily"),
                            DataForm::tr("daily → cumulative"), DataForm::tr("starting from zero")};
    std::vector<FormRow::Choice> choices;
    for (int key = 0; key < 8; ++key)
        choices.push_back({std::to_string(key), key < 4    ? names[key]
                                                : key == 4 ? DataForm::tr("7-day mean")
                                                           : DataForm::tr("%1, 7-day mean").arg(names[key - 4])});
    return choices;
}

/// A key that begins with + stands for the increase.
std::vector<FormRow::Choice> comparableSeries(const Model& model) {
    std::vector<FormRow::Choice> choices;
    for (const bool increase : {false, true})
        for (int own = 0; own < std::min(model.seriesCount(), 400); ++own)
            if (const Quantity& quantity = model.seriesAt(own); quantity.varies() && quantity.look.offered()) {
                const QString label = qs(typesetLabel(model, quantity).plain());
                choices.push_back({(increase ? "+" : "") + quantity.name,
                                   increase ? DataForm::tr("increase of %1").arg(label) : label});
            }
    return choices;
}

/// Compares the increases of a running total. Those of a total of cases are the model's new infections, if it has such
/// a curve, rather than the change in the number who are ill.
void matchIncreases(Match& match, const Model& model) {
    match.conversion = Conversion::ToDaily;
    match.increase = true;
    if (!model.transmission || model.findSeries(match.series) != mainSeries(model))
        return;
    for (std::size_t k = 0; k < model.flows.size(); ++k)
        for (const int index : model.series)
            if (const Quantity& series = model.quantities[index];
                model.transmission->infects[k] && series.node == model.flows[k].rate && series.look.offered()) {
                match.series = series.name;
                match.increase = false;
            }
}

} // namespace

void DataForm::addOffersRow() {
    FormRow& row = addRow("offers");
    QWidget* increases = row.addButton(
        "increases", [] { return tr("The column looks cumulative: use its increases"); },
        [this](Scenario& next) {
            controller_.edit(next, [&](DataChoice& choice) { matchIncreases(choice.matches.at(0), *next.model); });
        });
    const auto meanings = [] {
        return Choices{{"empty", tr("covers one step")}, {"included", tr("includes the absent rows")}};
    };
    const auto words = [] { return tr("A count after a gap"); };
    QWidget* label = row.addLabel(words);
    QWidget* gaps = row.addChoice(
        "gaps", words, meanings, [this] { return controller_.choice().gapsIncluded ? "included" : "empty"; },
        [this](Scenario& next, const std::string& key) {
            controller_.edit(next, [&](DataChoice& choice) { choice.gapsIncluded = key == "included"; });
        });
    row.addStretch();
    const auto offer = [=, this, &row] {
        const std::shared_ptr<const DataSelection>& selection = controller_.scene().selection;
        const bool cumulative = selection && selection->runningTotal && model_->transmission;
        const bool gapped = selection && selection->hasGaps;
        increases->setVisible(cumulative);
        label->setVisible(gapped);
        gaps->setVisible(gapped);
        row.setVisible(cumulative || gapped);
    };
    connect(&controller_, &DataController::selectionChanged, &row, offer);
    offer();
}

void DataForm::addRangeRow() {
    FormRow& row = addRow("range");
    for (const auto end : {&DataChoice::from, &DataChoice::to}) {
        const auto words = [end] { return end == &DataChoice::from ? tr("Rows from") : tr("to"); };
        const auto write = [this, end](Scenario& next, double time) {
            DataChoice filled = controller_.choice();
            filled.*end = time;
            if (const Table& table = import_->table.value(); filled.from >= filled.to)
                fail(Fault::EmptyRange, {table.timeText(filled.from.value()), table.timeText(filled.to.value())});
            controller_.edit(next, [&](DataChoice& choice) { choice.*end = time; });
        };
        row.addLabel(words);
        NumberField* field = row.addField(
            end == &DataChoice::from ? "from" : "to", words,
            [this, end] { return (controller_.choice().*end).value_or(0); }, write);
        field->setSpelling(timeSpelling(import_->table.value().dated));
        keepWidth(field, 96);
    }
    const auto strides = [] {
        Choices choices{{"1", tr("every row")}};
        for (const int stride : {2, 3, 5, 7, 14, 30})
            choices.push_back({std::to_string(stride), tr("one row in %1").arg(stride)});
        return choices;
    };
    addChoice(
        row, "every", [] { return tr("Rows to use"); }, strides,
        [this] { return std::to_string(controller_.choice().every); },
        [](DataChoice& choice, const std::string& key) { choice.every = std::stoi(key); }, false);
    row.addStretch();
    if (outline_.size() < limits::matches)
        row.addButton(
            "add", [] { return tr("Match another column"); },
            [this](Scenario& next) {
                controller_.edit(next, [](DataChoice& choice) { choice.matches.emplace_back(); });
            });
}

void DataForm::addMatchRow(std::size_t index) {
    FormRow& row = addRow("match" + QString::number(index));
    const auto match = [this, index] {
        return index < controller_.choice().matches.size() ? controller_.choice().matches[index] : Match{};
    };
    // After the columns that are added up comes an empty place for one more.
    for (std::size_t place = 0; place < std::min(outline_[index] + 1, limits::addedColumns); ++place) {
        const auto pick = [index, place](DataChoice& choice, const std::string& key) {
            std::vector<std::string>& columns = choice.matches.at(index).columns;
            columns.resize(std::max(columns.size(), place + 1));
            columns[place] = key;
            std::erase(columns, "");
        };
        if (place > 0 && place < outline_[index])
            row.addLabel([] { return "+"; });
        addChoice(
            row, "column" + QString::number(place),
            [place] { return place == 0 ? tr("Column") : tr("A column to add"); },
            [this, place, last = place == outline_[index]] {
                return columnChoices(place == 0 ? QString() : last ? "+" : tr("none"));
            },
            [match, place] { return place < match().columns.size() ? match().columns[place] : ""; }, pick, place == 0);
    }
    addChoice(
        row, "conversion", [] { return tr("Conversion"); }, conversions,
        [match] { return std::to_string(static_cast<int>(match().conversion) + (match().weeklyMean ? 4 : 0)); },
        [index](DataChoice& choice, const std::string& key) {
            choice.matches.at(index).conversion = static_cast<Conversion>(std::stoi(key) % 4);
            choice.matches.at(index).weeklyMean = std::stoi(key) >= 4;
        },
        false);
    const auto series = [model = model_] { return comparableSeries(*model); };
    addChoice(
        row, "series", [] { return tr("matches"); }, series,
        [match] { return (match().increase ? "+" : "") + match().series; },
        [index](DataChoice& choice, const std::string& key) {
            choice.matches.at(index).increase = key.starts_with('+');
            choice.matches.at(index).series = key.substr(key.starts_with('+') ? 1 : 0);
        });
    row.addStretch();
    if (outline_.size() > 1)
        row.addButton(
            "remove", [] { return tr("Remove"); },
            [this, index](Scenario& next) {
                controller_.edit(next, [&](DataChoice& choice) {
                    choice.matches.erase(choice.matches.begin() + static_cast<int>(index));
                });
            });
}

} // namespace epi
