#include "core/base/error.h"
#include "core/store/memory_load.h"
#include "tests/core/store/file_support.h"

#include <QFile>
#include <QTemporaryDir>

namespace epi {
namespace {

using Refusals = std::vector<std::pair<std::string, std::string>>;

std::string listOfCopies(const std::string& item, std::size_t count) {
    return "[" + join(std::vector(count, item), ",") + "]";
}

/// Each case is the keys of the object at `path`, and the field that is blamed.
void expectBlamed(const std::vector<std::string>& path, const Refusals& cases) {
    for (const auto& [keys, field] : cases) {
        std::string opening;
        for (const std::string& key : path)
            opening += '"' + key + "\": {";
        EXPECT_THAT(refusalOf(sirFileWith(opening + keys + std::string(path.size(), '}'))),
                    failsWith(Fault::BadScenarioField, {"f", join(path, ".") + (path.empty() ? "" : ".") + field}))
            << keys;
    }
}

TEST(DamagedFile, NamesTheFieldOfTheFile) {
    expectBlamed({}, {{R"("senario": {})", "senario"},
                      {R"("scenario": null)", "scenario"},
                      {R"("draft": 1)", "draft"},
                      {R"("place": {"step": 0})", "place"},
                      {R"("version": 1)", "version"},
                      {R"("tables": [{"example": "none"}])", "tables[0].example"},
                      {R"("tables": [{}])", "tables[0].text"},
                      {R"("tables": [{"base64": "a b!"}])", "tables[0].base64"},
                      {R"("lesson": {"steps": []})", "lesson.steps"},
                      {R"("lesson": {"steps": [{}, {"words": "plain"}]})", "lesson.steps[1].words"},
                      {R"("lesson": {"steps": [{}, {"words": {"en": "a", "en": "b"}}]})", "lesson.steps[1].words.en"}});
    for (const auto& [models, field] : Refusals{{"[]", "models"},
                                                {R"([{"id": "none"}])", "models[0].id"},
                                                {R"([{"id": "sir", "text": null}])", "models[0].text"},
                                                {R"([{"id": "sir", "text": "x' = ("}])", "models[0].text"}})
        EXPECT_THAT(refusalOf(R"({"format": "epiphase", "version": 1, "models": )" + models + "}"),
                    failsWith(Fault::BadScenarioField, {"f", field}));
}

TEST(DamagedFile, NamesTheFieldOfAScenario) {
    expectBlamed({"scenario"},
                 {{R"("model": 1)", "model"},
                  {R"("model": -1)", "model"},
                  {R"("model": 0.5)", "model"},
                  {R"("values": {"R0": 2})", "values.R0"},
                  {R"("values": {"gamma": "1"})", "values.gamma"},
                  {R"("values": {"gamma": -1})", "values"},
                  {R"("set": {"R1": 2})", "set.R1"},
                  {R"("set": {"R0": -2})", "set"},
                  {R"("until": 0)", "until"},
                  {R"("until": 1e101)", "until"},
                  {R"("method": 1)", "method"},
                  {R"("method": "euler", "step": 1e-9)", "step"},
                  {R"("periods": [{"parameter": "beta", "from": 2, "to": 1}])", "periods"},
                  {R"("transfers": [{"from": "S", "to": "Q"}])", "transfers"},
                  {R"("stage": {"page": "none"})", "stage.page"},
                  {R"("stage": {"cursor": -1})", "stage.cursor"},
                  {R"("stage": {"zooms": {"time": {"x": [1, 1.000000000000001]}}})", "stage.zooms.time.x"},
                  {R"("stage": {"zooms": {"time": {"y": [0, 1e300]}}})", "stage.zooms.time.y"}});
}

TEST(DamagedFile, NamesTheFieldOfAView) {
    expectBlamed({"scenario", "view"}, {{R"("percent": 1)", "percent"},
                                        {R"("ranges": {"R0": {"low": 2, "high": 2}})", "ranges.R0.high"},
                                        {R"("ranges": {"R0": {"low": 0, "high": 2, "log": true}})", "ranges.R0.low"},
                                        {R"("starts": [[1, 2, 3]])", "starts[0]"},
                                        {R"("pins": [{"scenario": {"view": {}}}])", "pins[0].scenario.view"},
                                        {R"("chance": {"runs": 0})", "chance.runs"},
                                        {R"("chance": {"runs": 1e10})", "chance.runs"},
                                        {R"("chance": {"seed": 2147483647})", "chance.seed"},
                                        {R"("chance": {"people": 0})", "chance.people"},
                                        {R"("sweep": {"y": {"range": {}}})", "sweep.y.name"}});
    expectBlamed({"scenario", "view", "data"}, {{R"("table": 0)", "table"},
                                                {R"("every": 0)", "every"},
                                                {R"("death_count": -1)", "death_count"},
                                                {R"("serial_mean": 1)", "serial_mean"},
                                                {R"("serial_sd": 0)", "serial_sd"},
                                                {R"("generation_time": 0)", "generation_time"},
                                                {R"("import": {"encoding": "EBCDIC"})", "import.encoding"},
                                                {R"("import": {"separator": "\n"})", "import.separator"},
                                                {R"("import": {"separator": ""})", "import.separator"},
                                                {R"("import": {"header_row": -1})", "import.header_row"},
                                                {R"("import": {"table": -1})", "import.table"},
                                                {R"("import": {"year": 20})", "import.year"}});
}

TEST(DamagedFile, IsRefusedWhereverItIsCutShort) {
    const std::string text = firstVersionText();
    for (std::size_t size = 0; size <= text.rfind('}'); ++size)
        ASSERT_EQ(refusalOf(text.substr(0, size)).value().kind, Fault::DamagedScenario) << size;
}

TEST(DamagedFile, IsNotReadInAnotherEncoding) {
    std::string text = firstVersionText();
    text[text.find("病棟") + 1] = 'x';
    EXPECT_EQ(refusalOf(text).value().kind, Fault::DamagedScenario);
}

TEST(DamagedFile, IsToldFromAnotherKindOfFileAndANewerOne) {
    for (const char* other : {"x' = x", "[1]", "{}", R"({"format": "other", "version": 1})", "PK\x03\x04"})
        EXPECT_THAT(refusalOf(other), failsWith(Fault::NotAScenario, {"f"})) << other;
    EXPECT_THAT(refusalOf(R"({"format": "epiphase", "version": 3, "models": 7, "new": true})"),
                failsWith(Fault::NewerScenario, {"f", "3", "2"}));
    EXPECT_THAT(refusalOf(R"({"format": "epiphase"})"), failsWith(Fault::BadScenarioField, {"f", "version"}));
}

TEST(FileLimits, AllowTheLimitAndNoMore) {
    const auto expectLimit = [](const std::string& pattern, const std::string& item, std::size_t most,
                                const char* path) {
        EXPECT_EQ(refusalOf(sirFileWith(fillIn(pattern, {listOfCopies(item, most)}))), std::nullopt) << path;
        EXPECT_THAT(refusalOf(sirFileWith(fillIn(pattern, {listOfCopies(item, most + 1)}))),
                    failsWith(Fault::TooManyInScenario, {path, std::to_string(most)}));
    };
    expectLimit(R"("lesson": {"steps": %1})", "{}", limits::lessonSteps, "lesson.steps");
    expectLimit(R"("scenario": {"view": {"pins": %1}})", "{}", limits::pins, "scenario.view.pins");
    expectLimit(R"("scenario": {"view": {"starts": %1}})", "[1, 2]", limits::addedOrbits, "scenario.view.starts");
    expectLimit(R"("scenario": {"view": {"data": {"matches": %1}}})", "{}", 4, "scenario.view.data.matches");
    expectLimit(R"("scenario": {"periods": %1})", R"({"parameter": "beta"})", limits::interventions,
                "scenario.periods");
}

TEST(FileLimits, CountValuesAndLengthsBeforeParsing) {
    EXPECT_THAT(refusalOf(R"({"a": [)" + std::string(limits::names, ',')),
                failsWith(Fault::TooManyInScenario, {"a", "50,000"}));
    EXPECT_THAT(refusalOf("{" + listOfCopies(listOfCopies("0", 2000), 1000)),
                failsWith(Fault::ScenarioTooLarge, {"280", "2,000,000"}));
    EXPECT_EQ(refusalOf("{" + std::string(100'000, '[')).value().kind, Fault::DamagedScenario);
    const std::string commas(limits::scenarioValues, ',');
    EXPECT_THAT(refusalOf(sirFileWith(R"("draft": ")" + commas + '"')), failsWith(Fault::TextTooLong, {"1,000,000"}));
    EXPECT_EQ(refusalOf(sirFileWith(R"("tables": [{"text": "\")" + commas + R"("}])")), std::nullopt);
}

TEST(FileLimits, AddUpModelsAndRunsButCountASharedOneOnce) {
    const auto tenSteps = [] { return solved("x' = y; y' = x; x(0) = 0; y(0) = 1", 10, {}, Method::Euler, 1); };
    const ResultPtr first = tenSteps();
    const ResultPtr second = tenSteps();
    MemoryLoad load(first->model().graph.size(), 39);
    for (int again = 0; again < 3; ++again) {
        load.add(first);
        load.add(first->scenario.model);
    }
    EXPECT_THAT(attempt([&] { load.add(second); }),
                failsWith(Fault::TooManyInScenario, {"pins: steps × variables", "39"}));
    EXPECT_EQ(attempt([&] { load.add(second->scenario.model); }).value().kind, Fault::TooManyInScenario);
}

TEST(FileLimits, RefuseALargeFileUnread) {
    const QTemporaryDir folder;
    QFile file(folder.filePath("large.epiphase"));
    ASSERT_TRUE(file.open(QIODevice::WriteOnly) && file.resize(limits::scenarioBytes + 1));
    EXPECT_EQ(attempt([&] { readScenarioFile(file.fileName().toStdString()); }).value().kind, Fault::ScenarioTooLarge);
}

TEST(FileLimits, NothingIsWrittenThatWouldNotOpen) {
    const Snapshot plain{scenarioOf("sir")};
    const auto withWords = [&](int characters) {
        const Text words{.ja = QString(characters, u'語').toStdString()};
        return attempt(
            [&] { encodeScenarioFile({plain, std::make_shared<Lesson>(Lesson{{}, {{{}, words, plain}}})}); });
    };
    EXPECT_EQ(withWords(2000), std::nullopt);
    EXPECT_THAT(withWords(2001), failsWith(Fault::TooManyInScenario, {"lesson.steps[0].words.ja", "2,000"}));

    Snapshot shown = plain;
    shown.scenario.view.capacity.level = notANumber;
    EXPECT_THAT(attempt([&] { encodeScenarioFile({shown}); }),
                failsWith(Fault::BadScenarioField, {".epiphase", "scenario.view.capacity.level"}));
    shown.scenario.view = {.starts = std::vector<Point>(61)};
    EXPECT_THAT(attempt([&] { encodeScenarioFile({shown}); }),
                failsWith(Fault::TooManyInScenario, {"scenario.view.starts", "60"}));
    EXPECT_EQ(
        attempt([&] { encodeScenarioFile({plain, nullptr, std::string(limits::modelBytes + 1, 'x')}); }).value().kind,
        Fault::TextTooLong);
}

} // namespace
} // namespace epi
