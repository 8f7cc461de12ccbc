#include "core/store/spreadsheet.h"
#include "engine/base/language.h"
#include "tests/core/support.h"

namespace epi {
namespace {

std::vector<std::string> headingsOf(const Spreadsheet& sheet) {
    std::vector<std::string> headings;
    for (const Column& column : sheet.columns)
        headings.push_back(column.name);
    return headings;
}

TEST(Spreadsheets, HaveRoundTimesAndTheEnd) {
    for (const auto& [until, step] : {std::pair{100.0, 0.2}, {365, 0.5}, {1, 0.002}, {pi, 0.005}, {1e-100, 2e-103}}) {
        const std::vector<double> times = spreadsheetOf(*solved("x' = 0; x(0) = 1", until), {}).columns[0].values;
        EXPECT_EQ(times[0], 0);
        EXPECT_EQ(times[1], step);
        EXPECT_EQ(times.size(), std::ceil(until / step - 1e-6) + 1);
        EXPECT_EQ(times.back(), until);
    }
}

TEST(Spreadsheets, AddTheShownCurvesOfPinsAndLeaveCellsEmptyAfterARunsEnd) {
    const std::string model = "x' = -x; y' = 1; x(0) = 1; y(0) = 0";
    const View view{.curves = {{"y", false}}, .pins = {{"A", solved(model, 1)}, {"B", solved("z' = 0; z(0) = 0", 1)}}};
    const Spreadsheet sheet = spreadsheetOf(*solved(model, 2), view);
    EXPECT_THAT(headingsOf(sheet), testing::ElementsAre(testing::_, "x", "y", "A: x"));
    EXPECT_THAT(sheet.columns[1].values.back(), closeTo(std::exp(-2)));
    EXPECT_THAT(sheet.columns[3].values[200], closeTo(std::exp(-1)));
    EXPECT_TRUE(std::isnan(sheet.columns[3].values[201]));
    EXPECT_THAT(csvForExcel(spreadsheetOf(*solved("x' = x^2; x(0) = 1", 2), {})), testing::EndsWith("\r\n2,\r\n"));
}

TEST(Spreadsheets, AreHeadedInTheCurrentLanguage) {
    const ResultPtr result = solved("logistic", 10);
    EXPECT_THAT(headingsOf(spreadsheetOf(*result, {})), testing::ElementsAre("Time", "population (N)"));
    const ScopedLanguage japanese(Language::Japanese);
    EXPECT_THAT(headingsOf(spreadsheetOf(*result, {})), testing::ElementsAre("時間", "個体数 (N)"));
}

TEST(Spreadsheets, ListASweepWithTheFirstAxisSlowest) {
    const SweepRequest request{
        scenarioOf("x' = a; a = 1; x(0) = 0"), {{"a", 1, 2, 2}, {"x(0)", 0, 1, 3}}, {{Measure::Kind::Last, "x"}}};
    const Spreadsheet sheet = spreadsheetOf(request, orThrow(sweep(request)));
    EXPECT_THAT(headingsOf(sheet), testing::ElementsAre("a", "x(0)", "Last value of x"));
    EXPECT_THAT(sheet.columns[0].values, testing::ElementsAre(1, 1, 1, 2, 2, 2));
    EXPECT_THAT(sheet.columns[1].values, testing::ElementsAre(0, 0.5, 1, 0, 0.5, 1));
    EXPECT_THAT(sheet.columns[2].values[4], closeTo(40.5));
}

TEST(Spreadsheets, AreWrittenForExcel) {
    const Table table{"日付", true, {0, 31}, {{"a, \"b\"", {-1.5, notANumber}}}};
    EXPECT_EQ(csvForExcel(spreadsheetOf(table)), "\ufeff日付,\"a, \"\"b\"\"\"\r\n1970-01-01,-1.5\r\n1970-02-01,\r\n");
}

TEST(Spreadsheets, LetNoHeadingBeAFormula) {
    const auto written = [](const std::string& heading) { return csvForExcel({{{heading, {}}}}).substr(3); };
    for (const std::string heading : {"=1+1", "+1", "-1", "@a", "\ta", "＝1", "＋1", "－1", "＠a", "  =1", "　＝1"})
        EXPECT_EQ(written(heading), "'" + heading + "\r\n");
    EXPECT_EQ(written("\ra"), "\"'\ra\"\r\n");
    EXPECT_EQ(written("a;=1"), "a;'=1\r\n");
    EXPECT_EQ(written("a,=1"), "\"a,=1\"\r\n");
    EXPECT_EQ(written("a - b = c"), "a - b = c\r\n");
}

} // namespace
} // namespace epi
