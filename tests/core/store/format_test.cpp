#include "core/base/error.h"
#include "core/data/data_selection.h"
#include "core/data/import.h"
#include "core/store/examples.h"
#include "tests/core/store/file_support.h"

#include <QLocale>
#include <QStringEncoder>

#include <clocale>

namespace epi {
namespace {

using testing::ElementsAre;

TEST(FirstVersion, HoldsTheScenario) {
    const ScenarioFile contents = readScenarioFile(firstVersionPath);
    const Scenario& scenario = contents.shown.scenario;
    EXPECT_THAT(scenario.model->text, testing::StartsWith("# 感染\nS -> I"));
    EXPECT_EQ(scenario.model->id, "") << "its text is not the built-in one";
    EXPECT_EQ(scenario.values, (Values{{"I(0)", 4}, {"gamma", 0.1 + 0.2}}));
    EXPECT_EQ(scenario.until, 90);
    EXPECT_EQ(scenario.method, Method::RungeKutta);
    EXPECT_EQ(scenario.step, 0.25);
    EXPECT_THAT(scenario.periods, ElementsAre(Period{"beta", 0.5, 10, 30}, Period{"gamma", 2, 40, infinity}));
    EXPECT_THAT(scenario.transfers, ElementsAre(Transfer{"S", "R", 0.4, 5}));
    EXPECT_EQ(contents.shown.viewState,
              (ViewState{PageId::Data, DataStep::Reproduction, 12.5, {{"time", {{5, 50}, {1, 400}, {-2, 2}}}}}));
    EXPECT_EQ(contents.place, (LessonPlace{1, true}));
    EXPECT_EQ(contents.draft, "x' = (\n");
}

TEST(FirstVersion, HoldsTheView) {
    const View view = readScenarioFile(firstVersionPath).shown.scenario.view;
    const View expected{.curves = {{"R", false}, {"gone", true}},
                        .ranges = {{"@until", {10, 500, true}}, {"gamma", {0, 2, false}}},
                        .phaseX = "S",
                        .phaseY = "I'",
                        .logScale = true,
                        .patterns = true,
                        .field = true,
                        .equilibria = true,
                        .starts = {{100, 20}, {-1.5, 3e-7}},
                        .theory = {"Final size"},
                        .methods = true,
                        .sweep = {{"beta", SliderRange{1e-4, 0.01, true}}, {"gamma"}, {"peak:I", "last:R"}, "S"},
                        .pins = {{"減衰", view.pins.at(0).result}},
                        .capacity = {"I", 120},
                        .chance = {true, 50, 7, 300},
                        .hideFuture = true,
                        .data = view.data,
                        .plots = ShownPlots::Phase,
                        .presented = std::vector<std::string>{"gamma", "@step"}};
    EXPECT_EQ(view, expected);
    EXPECT_DOUBLE_EQ(lastOf(view.pins[0].result, "x"), 3.0 / 16); // four of Euler's steps, which each halve it
}

TEST(FirstVersion, HoldsTheData) {
    const DataChoice data = readScenarioFile(firstVersionPath).shown.scenario.view.data;
    DataChoice expected{.source = data.source,
                        .import = {"UTF-8",
                                   ';',
                                   1,
                                   false,
                                   "day",
                                   0,
                                   ImportOptions::DateOrder::DayFirst,
                                   true,
                                   2020,
                                   {{"town", "A"}},
                                   "1",
                                   "3"},
                        .from = 1,
                        .to = 2.5,
                        .every = 2,
                        .matches = {{{"ill", "new"}, Conversion::ToDaily, true, "I", false},
                                    {{"new"}, Conversion::ToCumulative, false, "R", true},
                                    {{}, Conversion::FromZero},
                                    {}},
                        .free = std::vector<std::string>{"beta", "I(0)"},
                        .logarithms = true,
                        .counts = CountNoise::None,
                        .deaths = "dead",
                        .deathCount = 12,
                        .serialMean = 3.5,
                        .serialSd = 1.25,
                        .generationTime = 4};
    expected.import.asInVersion1 = true;
    EXPECT_EQ(data, expected);
    EXPECT_EQ(data.source->name, (Text{"Ward", "病棟"}));
    EXPECT_EQ(data.source->credit, (Text{"Made up", "架空"}));
    EXPECT_EQ(data.source->bytes, "\ufeffday;ill;new;dead;town\r\n1;2,5;1;0;A\r\n2;4;2;1;A\r\n3;7;3;1;A\r\n");
}

TEST(FirstVersion, HoldsTheLessonAndSharesItsParts) {
    const ScenarioFile contents = readScenarioFile(firstVersionPath);
    EXPECT_EQ(contents.lesson->title, (Text{"Decay", "減衰"}));
    ASSERT_EQ(contents.lesson->steps.size(), 2);
    const LessonStep& first = contents.lesson->steps[0];
    EXPECT_EQ(first.question, (Text{"What is left?", "何が残りますか。"}));
    EXPECT_EQ(first.words, (Text{"Almost \"nothing\".", "ほとんど残りません。"}));
    EXPECT_EQ(first.shown.viewState, (ViewState{PageId::Sweep, DataStep::Table}));

    const View& shown = contents.shown.scenario.view;
    const auto source = first.shown.scenario.view.data.source;
    EXPECT_EQ(source->bytes, "\x93\xfa,n\n1,2\n");
    using Order = ImportOptions::DateOrder;
    const View firstView{.percent = true,
                         .patterns = true,
                         .nullclines = true,
                         .equilibria = true,
                         .pins = {{"A", shown.pins[0].result}},
                         .data = {.source = source,
                                  .import = {.table = 2, .dates = Order::MonthFirst, .asInVersion1 = true},
                                  .counts = CountNoise::None},
                         .plots = ShownPlots::Time};
    const ModelPtr decay = shown.pins[0].result->scenario.model;
    EXPECT_EQ(first.shown.scenario, (Scenario{.model = decay, .until = 5, .step = 0.2, .view = firstView}));
    const View secondView{.cycle = true,
                          .flowDiagram = true,
                          .data = {.source = shown.data.source,
                                   .import = {.dates = Order::YearFirst, .asInVersion1 = true},
                                   .counts = CountNoise::None}};
    const Scenario second{.model = decay, .until = 20, .step = 0.2, .view = secondView};
    EXPECT_EQ(contents.lesson->steps[1], LessonStep{.shown = {second}});
}

TEST(FirstVersion, KeepsTheNamesAndTimesThatItsChoicesReferTo) {
    const ScenarioFile contents = decodeScenarioFile(
        sirFileWith(R"json("tables": [{"text": ",North,South\nepiweek,n,n\n202001,1,5\n202002,2,6\n202003,3,7\n"}],
            "scenario": {"view": {"data": {"table": 0, "from": 202002, "matches": [{"columns": ["n (2)"]}]}}})json"),
        "f");
    for (const ScenarioFile& file : {contents, decodeScenarioFile(encodeScenarioFile(contents), "f")}) {
        const DataChoice& data = file.shown.scenario.view.data;
        const Table table = importTable(data.source->bytes, "f", data.import).table.value();
        const Observation seen = selectData(table, *file.shown.scenario.model, data).observations.at(0);
        EXPECT_THAT(seen.times, ElementsAre(0, 1));
        EXPECT_THAT(seen.values, ElementsAre(6, 7));
    }
}

TEST(SecondVersion, HoldsTypedCellsAndAForecast) {
    const DataChoice data =
        readScenarioFile(EPIPHASE_TESTS_FOLDER "/core/store/format-2/absences.epiphase").shown.scenario.view.data;
    const Table table = importTable(data.source->bytes, "f", data.import).table.value();
    EXPECT_EQ(table.timeText(table.times.at(0)), "2024-01-07");
    EXPECT_THAT(table.columns.at(0).values, ElementsAre(2, 0, 1));
    EXPECT_EQ(std::tuple(data.reportedShare, data.ahead, data.uncovered), std::tuple(0.5, 14.0, true));
}

TEST(HandWrittenFile, NeedsOnlyAModel) {
    const ScenarioFile contents = decodeScenarioFile(sirFileWith(R"("order": 3)"), "f");
    EXPECT_EQ(contents.shown, Snapshot{scenarioOf("sir")});
    EXPECT_EQ(contents.lesson, nullptr);
    EXPECT_THAT(encodeScenarioFile(contents), testing::HasSubstr("dS/dt"));
    EXPECT_EQ(decodeScenarioFile(encodeScenarioFile(contents), "f").shown.scenario.model, builtInModel("sir"));
}

TEST(HandWrittenFile, SetsLinkedValuesAfterStoredOnes) {
    const std::string file = sirFileWith(
        R"("lesson": {"steps": [{"scenario": {"set": {"R0": 3}, "values": {"gamma": 0.5}, "view": {"pins": [{}, {}]}}}]})");
    const ScenarioFile contents = decodeScenarioFile(file, "f");
    const Scenario& scenario = contents.shown.scenario;
    EXPECT_THAT(scenario.values.at("beta"), closeTo(3 * 0.5 / 2000));
    EXPECT_EQ(contents.shown, contents.lesson->steps[0].shown);
    EXPECT_EQ(scenario.view.pins.at(1).name, "B");
    EXPECT_EQ(scenario.view.pins[1].result->scenario, scenarioOf("sir"));
}

TEST(HandWrittenFile, TakesAnExampleWithItsChoices) {
    const Example example = bundledExamples().at(0);
    const std::string file = sirFileWith(R"("tables": [{"example": ")" + example.id +
                                         R"("}], "scenario": {"view": {"data": {"table": 0, "every": 2}}})");
    const DataChoice data = decodeScenarioFile(file, "f").shown.scenario.view.data;
    DataChoice expected = choiceFor(example);
    EXPECT_EQ(data.source->bytes, expected.source->bytes);
    expected.source = data.source;
    expected.every = 2;
    expected.counts = CountNoise::None; // A file of version 1 was fitted by least squares.
    expected.import.asInVersion1 = true;
    EXPECT_EQ(data, expected);
}

TEST(HandWrittenFile, OpensAsAnEditorSavesIt) {
    const QString text = QString::fromStdString(firstVersionText()).replace("\n", "\r\n");
    for (const auto encoding : {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE})
        for (const auto mark : {QStringConverter::Flag::Default, QStringConverter::Flag::WriteBom})
            EXPECT_TRUE(opensAsFirstVersion(QByteArray(QStringEncoder(encoding, mark)(text)).toStdString()));
}

TEST(ScenarioFile, KeepsItsCursorWithinTheSpan) {
    const std::string file = sirFileWith(R"("scenario": {"until": 30, "stage": {"cursor": 1e300}})");
    EXPECT_EQ(decodeScenarioFile(file, "f").shown.viewState.cursor, 30);
}

TEST(ScenarioFile, IsTheSameWithADecimalComma) {
    struct Comma : std::numpunct<char> {
        char do_decimal_point() const override { return ','; } // NOLINT(readability-identifier-naming)
    };
    const std::string plain = encodeScenarioFile(readScenarioFile(firstVersionPath));
    const std::string cLocale = std::setlocale(LC_NUMERIC, nullptr);
    const std::locale streamLocale = std::locale::global({std::locale::classic(), new Comma});
    QLocale::setDefault(QLocale::German);
    std::setlocale(LC_NUMERIC, "de_DE.UTF-8"); // where it is installed
    EXPECT_EQ(encodeScenarioFile(decodeScenarioFile(plain, "f")), plain);
    QLocale::setDefault(QLocale::system());
    std::locale::global(streamLocale);
    std::setlocale(LC_NUMERIC, cLocale.c_str());
}

TEST(ScenarioFile, OpeningReportsProgressAndCanBeCancelled) {
    StopSource stop;
    const Progress progress{stop.token(), [&](double share) {
                                if (share > 0)
                                    stop.requestStop();
                            }};
    const std::string file = sirFileWith(R"("scenario": {"view": {"pins": [{}, {"scenario": {"until": 9}}]}})");
    EXPECT_THAT(attempt([&] { decodeScenarioFile(file, "f", progress); }), failsWith(Fault::Cancelled, {}));
}

} // namespace
} // namespace epi
