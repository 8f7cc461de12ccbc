#include "app/commands.h"
#include "app/output.h"
#include "app/scenario_options.h"
#include "core/base/error.h"
#include "core/data/convert.h"
#include "core/data/data_selection.h"
#include "core/data/import.h"
#include "engine/base/limits.h"
#include "engine/base/number_text.h"
#include "engine/fit/bands.h"
#include "engine/fit/cautions.h"
#include "engine/fit/fit.h"
#include "engine/fit/reproduction.h"
#include "engine/language/names.h"
#include "engine/sweep/sweep.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <QCoreApplication>
#include <iostream>

namespace epi {
namespace {

ImportOptions selectionFrom(const Arguments& arguments) {
    ImportOptions options{
        .encoding = arguments.one("--encoding").value_or(""),
        .timeColumn = arguments.one("--time").value_or(""),
        .dates = static_cast<ImportOptions::DateOrder>(arguments.choice("--dates", {"auto", "dmy", "mdy", "ymd"})),
        .year = arguments.count("--year", 1, 9999),
        .from = arguments.one("--from").value_or(""),
        .to = arguments.one("--to").value_or(""),
        .weeks = static_cast<ImportOptions::Weeks>(arguments.choice("--weeks", {"auto", "iso", "mmwr"}))};
    if (arguments.isOn("--count") && arguments.isOn("--replicates"))
        fail(Fault::BadOption, {"--replicates", "yes", "--count | --replicates"});
    if (arguments.isOn("--count") || arguments.isOn("--replicates"))
        options.repeats =
            arguments.isOn("--count") ? ImportOptions::Repeats::Count : ImportOptions::Repeats::Replicates;
    if (arguments.one("--decimal"))
        options.decimalComma = arguments.choice("--decimal", {"point", "comma"}) == 1;
    for (const std::string& text : arguments.all("--where")) {
        const auto parts = fieldsOf(text, "=", "--where", "COLUMN=VALUE");
        options.where.emplace_back(parts[0], parts[1]);
    }
    return options;
}

void printNotes(const std::vector<Failure>& notes) {
    for (const Failure& note : notes)
        std::cerr << describe(note) << '\n';
}

Import importFrom(const Arguments& arguments, std::size_t operand, const ImportOptions& options) {
    if (arguments.operands().size() <= operand)
        fail(Fault::MissingOption, {"FILE"});
    const std::string& path = arguments.operands()[operand];
    return importTable(readDataFile(path), path, options);
}

/// The FILE among the operands, with its SELECTION applied. What was skipped goes to standard error.
Table tableFrom(const Arguments& arguments, std::size_t operand) {
    Import import = importFrom(arguments, operand, selectionFrom(arguments));
    if (import.failure && (import.failure->kind == Fault::RepeatedTimes || import.failure->kind == Fault::RepeatedRow))
        std::cerr << QCoreApplication::translate(
                         "Usage", "--count counts the rows for each day, and --replicates keeps them all.")
                         .toStdString()
                  << '\n';
    if (import.failure)
        throw Error(*import.failure);
    printNotes(import.notes);
    return std::move(import.table.value());
}

/// The table with the rows before --from, if they can be read in the same way as the chosen ones.
Table withHistory(const Arguments& arguments, Table chosen) {
    ImportOptions options = selectionFrom(arguments);
    if (std::exchange(options.from, {}).empty())
        return chosen;
    std::optional<Table> whole = importFrom(arguments, 0, options).table;
    const bool alike = whole && whole->times.size() >= chosen.times.size() &&
                       std::equal(chosen.times.rbegin(), chosen.times.rend(), whole->times.rbegin());
    return alike ? std::move(*whole) : chosen;
}

std::vector<std::string> freeNamesFrom(const Arguments& arguments) {
    std::vector<std::string> names;
    for (const std::string& list : arguments.all("--free")) {
        std::string name;
        for (const char c : list + ',') {
            const bool inBrackets = std::ranges::count(name, '[') > std::ranges::count(name, ']');
            if (c != ',' || inBrackets)
                name += c;
            else
                names.push_back(nameFrom(std::exchange(name, {})));
        }
    }
    return names;
}

QJsonObject replyTo(const FitRequest& request, const Fit& found) {
    const Model& model = *request.scenario.model;
    const std::vector<double> constants = constantsOf(model, inputsOf(model, found.values));
    QJsonObject estimates;
    for (const Estimate& estimate : found.estimates)
        estimates[QString::fromStdString(estimate.name)] =
            QJsonObject{{"value", json(estimate.value)},
                        {"low", json(estimate.low)},
                        {"high", json(estimate.high)},
                        {"determined", estimate.determined},
                        {"words", QString::fromStdString(describe(model, estimate, found))}};
    QJsonObject reply = valuesAsJson(model, constants);
    reply["rss"] = json(found.residuals.rss);
    reply["points"] = found.residuals.count;
    reply["estimates"] = estimates;
    reply["log_likelihood"] = json(found.logLikelihood);
    reply["aic"] = json(found.aic);
    if (request.counts == CountNoise::NegativeBinomial)
        reply["dispersion"] = json(found.dispersion);
    QJsonObject held;
    for (const Setting& setting : found.held)
        held[QString::fromStdString(setting.name)] = json(setting.value);
    reply["held"] = held;
    reply["reported_share"] = json(found.reportedShare);
    return reply;
}

QJsonArray bandsAsJson(const FitBands& all, const DataSelection& selection) {
    if (!all.complete)
        printNotes({{Fault::BandsIncomplete}});
    const Table& table = selection.table;
    QJsonArray bands;
    for (std::size_t index = 0; index < all.bands.size(); ++index) {
        QJsonArray rows;
        for (const FitBand::Row& row : all.bands[index].rows)
            rows.append(QJsonObject{{"t", json(row.time)},
                                    {"time", QString::fromStdString(table.timeText(table.times.front() + row.time))},
                                    {"value", json(row.value)},
                                    {"low", json(row.curve.low)},
                                    {"high", json(row.curve.high)},
                                    {"new_low", json(row.observation.low)},
                                    {"new_high", json(row.observation.high)}});
        bands.append(QJsonObject{{"column", QString::fromStdString(table.columns[index].name)}, {"rows", rows}});
    }
    return bands;
}

} // namespace

void dataCommand(const Arguments& arguments) {
    writeCsv(std::cout, tableFrom(arguments, 0));
}

void fitCommand(const Arguments& arguments) {
    const int residuals = arguments.choice("--residuals", {"plain", "log", "poisson", "negbin"});
    FitRequest request{scenarioFrom(arguments), {}, freeNamesFrom(arguments), residuals == 1, settingsFrom(arguments)};
    request.counts = residuals == 2   ? CountNoise::Poisson
                     : residuals == 3 ? CountNoise::NegativeBinomial
                                      : CountNoise::None;
    const Table table = tableFrom(arguments, 1);
    const auto conversion =
        static_cast<Conversion>(arguments.choice("--convert", {"none", "daily", "cumulative", "from-zero"}));
    DataChoice choice{.every = arguments.count("--every", 1, 1'000'000).value_or(1),
                      .gapsIncluded = arguments.choice("--gaps", {"empty", "included"}) == 1};
    if (arguments.one("--reported") == "free")
        request.free.emplace_back(reportedShareName);
    else
        choice.reportedShare = arguments.number("--reported").value_or(1);
    const std::optional<double> ahead = arguments.number("--ahead");
    choice.ahead = ahead.value_or(0);
    for (const std::string option : {"--match", "--increase"})
        for (const std::string& text : arguments.all(option)) {
            const auto parts = fieldsOf(text, "=", option, "X=COLUMN");
            // This refuses a name that the model lacks, which the window would replace.
            const std::string series =
                orThrow(parseMeasure(*request.scenario.model, "last:" + nameFrom(parts[0]))).series;
            choice.matches.push_back(
                {{table.column(parts[1]).name}, conversion, false, series, option == "--increase"});
        }
    if (choice.matches.empty() || request.free.empty())
        fail(Fault::MissingOption, {choice.matches.empty() ? "--match" : "--free"});
    const DataSelection selection = selectData(table, *request.scenario.model, choice);
    if (ahead && (*ahead < 0 || selection.choice.ahead != *ahead))
        fail(Fault::BadOption, {"--ahead", formatExact(*ahead),
                                "0 … " + formatExact(*ahead < 0 ? limits::forecastRows : selection.choice.ahead)});
    request.observations = selection.observations;
    const Expected<Fit> found = fit(request);
    Scenario fitted = request.scenario;
    fitted.values = found ? found->values : fitted.values;
    std::vector<Observation> observations = request.observations;
    for (Observation& seen : observations)
        if (found && seen.reportedShare)
            seen.reportedShare = found->reportedShare;
    printNotes(doubtsAboutData(fitted, observations));
    printNotes(orThrow(found).notes);
    QJsonObject reply = replyTo(request, *found);
    if (ahead)
        reply["bands"] = bandsAsJson(orThrow(bandsOf(request, *found, selection.banded())), selection);
    std::cout << QJsonDocument(reply).toJson().toStdString();
}

void rtCommand(const Arguments& arguments) {
    const std::string column = arguments.required("--column");
    const double mean = orThrow(parseNumber(arguments.required("--serial-mean")));
    const double deviation = orThrow(parseNumber(arguments.required("--serial-sd")));
    const bool cumulative = arguments.choice("--convert", {"none", "daily"}) == 1;
    Table chosen = tableFrom(arguments, 0);
    if (chosen.replicateCount() > 1)
        fail(Fault::RtOfReplicates);
    const double from = chosen.times.front();
    const Table table = withHistory(arguments, std::move(chosen));
    const Column cases = converted(table, table.column(column), cumulative ? Conversion::ToDaily : Conversion::None);
    const RtEstimate estimate = orThrow(estimateRt({.days = table.times,
                                                    .cases = cases.values,
                                                    .serialMean = mean,
                                                    .serialSd = deviation,
                                                    .generationTime = mean,
                                                    .from = from,
                                                    .nameOfDay = [&](double day) { return table.timeText(day); }}));
    printNotes(estimate.notes);
    std::cout << "date,Rt,low,high\n";
    for (const RtPoint& point : estimate.points)
        std::cout << table.timeText(point.day) << ',' << cell(point.mean) << ',' << cell(point.low) << ','
                  << cell(point.high) << '\n';
}

} // namespace epi
