#include "core/store/examples.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/store/catalogue.h"
#include "engine/base/limits.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace epi {
namespace {

std::string datasetFile(const std::string& name) {
    return readTextFile(":/datasets/" + name, limits::modelBytes);
}

Example exampleFrom(const QJsonObject& entry) {
    const auto plain = [](const QJsonValue& value) { return value.toString().toStdString(); };
    const auto both = [&](const QJsonValue& pair) { return Text{plain(pair[0]), plain(pair[1])}; };
    Example example;
    example.id = plain(entry["id"]);
    example.title = both(entry["title"]);
    example.credit = both(entry["credit"]);
    example.csv = datasetFile(example.id + ".csv");
    example.model = plain(entry["model"]);
    example.column = plain(entry["column"]);
    example.series = plain(entry["series"]);
    example.increase = entry["increase"].toBool();
    for (const auto& name : entry["free"].toArray())
        example.free.push_back(plain(name));
    const QJsonObject start = entry["start"].toObject();
    for (const QString& name : start.keys())
        example.start.push_back({name.toStdString(), start[name].toDouble()});
    example.serialMean = entry["serialMean"].toDouble();
    example.serialSd = entry["serialSd"].toDouble();
    return example;
}

} // namespace

std::vector<Example> bundledExamples() {
    std::vector<Example> examples;
    for (const auto& entry : QJsonDocument::fromJson(QByteArray::fromStdString(datasetFile("examples.json"))).array())
        examples.push_back(exampleFrom(entry.toObject()));
    return examples;
}

DataChoice choiceFor(const Example& example) {
    DataChoice choice{
        .source = std::make_shared<DataSource>(DataSource{example.title, example.csv, example.credit}),
        .matches = {{.columns = {example.column}, .series = example.series, .increase = example.increase}},
        .free = example.free};
    if (example.serialMean > 0) {
        choice.serialMean = choice.generationTime = example.serialMean;
        choice.serialSd = example.serialSd;
    }
    return choice;
}

DataChoice firstExampleChoice() {
    return choiceFor(bundledExamples().at(0));
}

Scenario scenarioFor(const Example& example) {
    Scenario scenario = Scenario::of(builtInModel(example.model));
    scenario.values = orThrow(applySettings(*scenario.model, {}, example.start, LinkPolicy::Any));
    scenario.view.data = choiceFor(example);
    return scenario;
}

} // namespace epi
