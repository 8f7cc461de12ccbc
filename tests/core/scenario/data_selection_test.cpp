#include "core/data/data_selection.h"
#include "tests/core/support.h"

namespace epi {
namespace {

std::vector<double> selected(Conversion conversion, bool increase, int every) {
    const Table table{"day", false, {1, 2, 3, 4, 5, 6}, {{"total", {10, 11, 13, 16, 20, 25}}}};
    const DataChoice choice{.from = 2, .every = every, .matches = {{.conversion = conversion, .increase = increase}}};
    return selectData(table, *builtInModel("sir"), choice).observations.at(0).values;
}

} // namespace

TEST(DataSelection, DifferencesLookBackAndTotalsStartAtTheRange) {
    EXPECT_THAT(selected(Conversion::ToDaily, false, 1), testing::ElementsAre(1, 2, 3, 4, 5));
    EXPECT_THAT(selected(Conversion::FromZero, false, 2), testing::ElementsAre(0, 5, 14));
    EXPECT_THAT(selected(Conversion::ToCumulative, false, 2), testing::ElementsAre(11, 40, 85));
}

TEST(DataSelection, AnIncreaseCoversTheRowsThatAreSkipped) {
    EXPECT_THAT(selected(Conversion::ToDaily, true, 2), testing::ElementsAre(testing::IsNan(), 5, 9));
}

} // namespace epi
