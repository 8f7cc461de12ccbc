#include "app/commands.h"

#include "app/output.h"
#include "core/store/catalogue.h"
#include "core/store/lessons.h"
#include "engine/base/limits.h"
#include "engine/base/number_text.h"
#include "engine/scenario/result.h"
#include "ui/export/export_files.h"
#include "ui/export/picture.h"
#include "ui/figures/scene_export.h"

#include <QCoreApplication>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <QFileInfo>
#include <iostream>

namespace epi {
namespace {

/// A script must never take part of a run for the whole.
ResultPtr runToTheEnd(const Scenario& scenario) {
    ResultPtr result = run(scenario);
    if (result->solution.failure)
        throw Error(*result->solution.failure);
    for (int series = 0; series < result->model().seriesCount(); ++series)
        if (const double t = result->extremes[series].undefinedAt;
            !std::isnan(t) && isOutput(result->model().seriesAt(series)))
            std::cerr << describe({Fault::Undefined, {result->model().seriesAt(series).name, formatNumber(t, 6)}})
                      << '\n';
    return result;
}

QString key(const Quantity& quantity) {
    return QString::fromStdString(quantity.name);
}

QJsonArray equilibriaOf(const Result& result) {
    QJsonArray listed;
    for (const Equilibrium& point : findEquilibria(result)) {
        QJsonObject state;
        for (int variable = 0; variable < result.model().variableCount(); ++variable)
            state[key(result.model().seriesAt(variable))] = json(point.state[variable]);
        QJsonObject entry{{"state", state}};
        if (point.kind != EquilibriumKind::Unjudged) {
            QJsonArray eigenvalues;
            for (const auto value : point.eigenvalues)
                eigenvalues << QJsonObject{{"re", json(value.real())}, {"im", json(value.imag())}};
            entry["kind"] = idOf(point.kind);
            entry["eigenvalues"] = eigenvalues;
        }
        listed << entry;
    }
    return listed;
}

QSize sizeFrom(const std::string& text) {
    const QStringList sides = QString::fromStdString(text).toLower().replace(u'×', 'x').split('x');
    bool wide = false;
    bool high = false;
    const QSize size(sides.value(0).toInt(&wide), sides.value(1).toInt(&high));
    if (sides.size() != 2 || !wide || !high)
        fail(Fault::BadOption, {"--size", text, "1920x1080"});
    return size;
}

} // namespace

void listCommand(std::span<const std::string> words) {
    const Arguments checked(words, {}, 0);
    for (const ModelPtr& model : builtInModels())
        std::cout << model->id << '\n';
    for (const LessonEntry& lesson : builtInLessons())
        std::cout << lesson.id << '\n';
}

void solveCommand(std::span<const std::string> words) {
    const Arguments arguments(words, withSettings({"--points"}), 1);
    const int points = arguments.count("--points", 2, limits::outputRows).value_or(101);
    const ResultPtr result = runToTheEnd(scenarioFrom(arguments));
    const Model& model = result->model();
    std::vector<int> columns;
    std::cout << 't';
    for (int series = 0; series < model.seriesCount(); ++series)
        if (const Quantity& quantity = model.seriesAt(series); isOutput(quantity)) {
            columns.push_back(series);
            std::cout << ',' << quantity.name;
        }
    std::cout << '\n';
    SeriesReader reader = result->reader();
    std::vector<double> values(columns.back() + 1);
    for (int row = 0; row < points && std::cout; ++row) {
        const double t = result->scenario.until * row / (points - 1);
        reader.values(t, values);
        std::string line = cell(t);
        for (const int series : columns)
            line += ',' + cell(values[series]);
        std::cout << line << '\n';
    }
}

void analyzeCommand(std::span<const std::string> words) {
    const ResultPtr result = runToTheEnd(scenarioFrom(Arguments(words, withSettings({}), 1)));
    const Model& model = result->model();
    QJsonObject variables;
    for (int series = 0; series < model.seriesCount(); ++series) {
        const Quantity& quantity = model.seriesAt(series);
        const Extremes& extremes = result->extremes[series];

        if (quantity.varies() && isOutput(quantity))
            variables[key(quantity)] = QJsonObject{
                {"peak", json(extremes.peak)}, {"peak_time", json(extremes.peakTime)}, {"last", json(extremes.last)}};
    }
    QJsonObject reply = valuesAsJson(model, result->constants);
    reply["variables"] = variables;
    if (const auto& figures = result->epidemic) {
        QJsonObject epidemic{{"R0", json(figures->basicNumber)},
                             {"R_start", json(figures->numberAtStart)},
                             {"herd_immunity", json(figures->herdImmunity())}};
        if (figures->finalSize)
            epidemic["final_size"] = json(*figures->finalSize);
        reply["epidemic"] = epidemic;
    }
    if (const QJsonArray equilibria = equilibriaOf(*result); !equilibria.empty())
        reply["equilibria"] = equilibria;
    if (const auto cycle = findCycle(*result))
        reply["cycle"] = QJsonObject{{"period", json(cycle->period)}};
    std::cout << QJsonDocument(reply).toJson().toStdString();
}

void exportCommand(std::span<const std::string> words) {
    const Arguments arguments(
        words,
        withSettings({"--out", "--plot", "--size", "--caption", "--print", "--theme", "--frames", "--embed-data"}), 1);
    const QString path = QString::fromStdString(arguments.required("--out"));
    const std::optional<int> frames = arguments.count("--frames", 2, limits::frames);
    const std::optional<ExportFormat> format = formatOf(path);
    if (!format || (frames && format != ExportFormat::Png))
        fail(Fault::BadOption,
             {"--out", path.toStdString(), frames ? "*.png" : "*.png, *.pdf, *.svg, *.csv, *.epiphase"});
    const auto isOn = [&](const std::string& option) { return arguments.choice(option, {"no", "yes"}) == 1; };
    PictureOptions options{.plots = static_cast<ShownPlots>(arguments.choice("--plot", {"both", "time", "phase"})),
                           .caption = isOn("--caption"),
                           .forPrint = isOn("--print"),
                           .dark = arguments.choice("--theme", {"light", "dark"}) == 1,
                           .withData = isOn("--embed-data")};
    if (const auto size = arguments.one("--size"))
        options.size = sizeFrom(*size);
    checkPictureSize(options.size);
    Snapshot shown = snapshotFrom(arguments);
    if (arguments.one("--plot") == "both")
        shown.scenario.view.plots = ShownPlots::Both;
    if (format == ExportFormat::Scenario && QFileInfo::exists(path) &&
        QFileInfo(path) == QFileInfo(QString::fromStdString(arguments.operands()[0])))
        fail(Fault::CannotWrite,
             {path.toStdString(),
              QCoreApplication::translate("Help", "It is the source. Choose another name.").toStdString()});
    if (format != ExportFormat::Scenario && std::exchange(shown.viewState.page, PageId::Explore) != PageId::Explore)
        std::cerr << QCoreApplication::translate(
                         "Help", "This is the Explore view. The view that was saved can be exported from the window.")
                         .toStdString()
                  << '\n';
    const ExportSource exportSource = exportSourceOf(shown, runToTheEnd(shown.scenario));
    if (frames)
        exportFrames(path, *frames, exportSource, options);
    else
        exportFile(path, *format, exportSource, options);
}

std::string helpText() {
    return QCoreApplication::translate("Help", R"(epiphase explores epidemic and population models.

  epiphase [SOURCE] [--lang ja|en]     open the window
  epiphase list                        the ids of the built-in models and lessons
  epiphase solve SOURCE [SETTINGS] [--points N]
                                       the solution, as CSV
  epiphase analyze SOURCE [SETTINGS]   peaks, R0 and equilibria, as JSON
  epiphase export SOURCE [SETTINGS] --out FILE [--plot both|time|phase] [--size WxH]
                  [--lang ja|en] [--caption yes] [--print yes] [--theme dark]
                  [--frames N] [--embed-data yes]
                                       a .png, .pdf, .svg, .csv or .epiphase file
  epiphase sweep SOURCE [SETTINGS] --vary NAME=LOW:HIGH:COUNT [--vary ...]
                 --measure peak:X|peak_time:X|last:X|at_peak:X:Y|final_size
                                       an outcome over a grid of values, as CSV
  epiphase chance SOURCE [SETTINGS] --runs N [--seed N] [--people N]
                                       the ends of random runs, as CSV
  epiphase data FILE [SELECTION]       a table, cleaned, as CSV
  epiphase fit SOURCE FILE [SETTINGS] [SELECTION] --match X=COLUMN --free NAME,X(0)
               [--every N] [--increase X=COLUMN] [--convert daily|cumulative|from-zero]
               [--residuals plain|log] fitted values and intervals, as JSON
  epiphase rt FILE [SELECTION] --column COLUMN --serial-mean DAYS --serial-sd DAYS
                                       the effective reproduction number, as CSV
  epiphase --help | --version

SOURCE is the id of a model or a lesson, a .model, .ode or .epiphase file,
or a PNG that epiphase exported.

SETTINGS, which all hold together:
  --set NAME=VALUE   a parameter         --until T   the time span
  --init X=VALUE     an initial value    --method auto|rk4|euler   --step H
  --scale NAME=FACTOR@FROM:TO   scale a parameter for a period
  --move FROM:TO=SHARE@TIME     move a share of one class to another

SELECTION:
  --where COLUMN=VALUE   --from DATE   --to DATE   --time COLUMN
  --dates dmy|mdy|ymd    --year YEAR   --decimal point|comma   --encoding NAME
)")
        .toStdString();
}

} // namespace epi
