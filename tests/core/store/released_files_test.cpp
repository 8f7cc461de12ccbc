#include "core/store/source.h"
#include "tests/core/store/file_support.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace epi {
namespace {

/// Written by the first release. They must never be edited to make a test pass.
const std::string formatOneFolder = EPIPHASE_TESTS_FOLDER "/core/store/format-1/";

/// Every value that was stored must still be there, in its place. New fields may stand beside them.
void expectKept(const QJsonValue& stored, const QJsonValue& now, const QString& path) {
    if (stored.isObject()) {
        for (const QString& key : stored.toObject().keys())
            expectKept(stored[key], now[key], path + "." + key);
    } else if (stored.isArray()) {
        ASSERT_EQ(stored.toArray().size(), now.toArray().size()) << path.toStdString();
        for (qsizetype index = 0; index < stored.toArray().size(); ++index)
            expectKept(stored[index], now[index], path + "[]");
    } else {
        EXPECT_TRUE(stored == now) << path.toStdString();
    }
}

TEST(ReleasedFiles, SolveAsTheyDid) {
    const std::map<std::string, double> lastOfFirstVariable{{"lockdown.epiphase", 598.2610847},
                                                            {"euler.epiphase", 9.838901576},
                                                            {"lockdown.png", 165.4056527},
                                                            {"lesson-fitting.epiphase", 41.29071954},
                                                            {"lesson-three-levers.epiphase", 403.8430499},
                                                            {"lesson-luck.epiphase", 10.5895155},
                                                            {"lesson-ages-and-places.epiphase", 114.644683},
                                                            {"lesson-chemical-clock.epiphase", 0.6466240668},
                                                            {"lesson-growth.epiphase", 1484.131591},
                                                            {"names.model", 1.200693585},
                                                            {"own-lesson.epiphase", 403.8430499}};
    for (const auto& [name, expected] : lastOfFirstVariable) {
        std::vector<Failure> notes;
        const ResultPtr result = orThrow(run(openSource(formatOneFolder + name, notes).shown.scenario));
        EXPECT_THAT(lastOf(result, result->model().seriesAt(0).name), closeTo(expected, 1e-5)) << name;
        EXPECT_THAT(notes, testing::IsEmpty()) << name;
    }
}

TEST(ReleasedFiles, LoseNothingWhenSavedAgain) {
    const auto objectIn = [](const std::string& json) { return QJsonDocument::fromJson(json.c_str()).object(); };
    for (const char* name : {"lockdown", "euler", "lesson-fitting", "lesson-three-levers", "lesson-luck",
                             "lesson-ages-and-places", "lesson-chemical-clock", "lesson-growth"}) {
        const std::string path = formatOneFolder + name + ".epiphase";
        QJsonObject stored = objectIn(readTextFile(path, limits::modelBytes));
        ASSERT_EQ(stored.take("version"), 1) << name;
        // A built-in model keeps its id, and takes today's text.
        QJsonArray models = stored["models"].toArray();
        for (QJsonValueRef model : models)
            if (!model.toObject()["id"].toString().isEmpty())
                model = QJsonObject{{"id", model.toObject()["id"]}};
        stored["models"] = models;
        expectKept(stored, objectIn(encodeScenarioFile(readScenarioFile(path))), name);
    }
}

TEST(ReleasedFiles, ALessonWrittenByHandKeepsItsSteps) {
    const ScenarioFile file = readScenarioFile(formatOneFolder + "own-lesson.epiphase");
    const std::vector<LessonStep>& steps = file.lesson->steps;
    ASSERT_EQ(steps.size(), 5);
    EXPECT_EQ(steps[0].shown.scenario.values.at("beta"), 0.0002);
    EXPECT_EQ(steps[1].shown.scenario.values.at("gamma"), 0.25);
    EXPECT_EQ(steps[1].shown.scenario.view.pins.size(), 2);
    EXPECT_EQ(steps[2].shown.scenario.values.at("vacc"), 0.2);
}

} // namespace
} // namespace epi
