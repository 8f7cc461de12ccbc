#include "engine/base/number_text.h"
#include "tests/core/support.h"

namespace epi {
namespace {

TEST(NumberText, ReadsWhatPeopleType) {
    const std::vector<std::pair<std::string, double>> cases{
        {"2.5e-4", 2.5e-4}, {" 1/14 ", 1.0 / 14}, {"65%", 0.65}, {"2,000", 2000}, {".5", 0.5},
        {"０．２５", 0.25}, {"−3", -3},           {"ー３", -3},  {"６５％", 0.65}};
    for (const auto& [text, value] : cases)
        EXPECT_EQ(orThrow(parseNumber(text)), value) << text;
    EXPECT_EQ(orThrow(parseNumber("65", true)), 0.65);
    EXPECT_EQ(orThrow(parseNumber("1/4", true)), 0.25);
}

TEST(NumberText, RefusesAnythingElseByName) {
    for (const std::string text : {"", "abc", "nan", "inf", "1e999", "1/0", "0,25", "1,5", "1/2/3", "0x10", "1 2"})
        EXPECT_THAT(attempt([&] { orThrow(parseNumber(text)); }), failsWith(Fault::NotANumber, {text}));
}

TEST(NumberText, WritesForPeople) {
    const std::vector<std::pair<double, std::string>> cases{{0, "0"},           {1593.6, "1,594"}, {0.23352, "0.234"},
                                                            {2.5e-4, "2.5e-4"}, {-2.5, "−2.5"},    {999.96, "1,000"},
                                                            {8e10, "8e10"},     {infinity, "∞"},   {notANumber, "–"}};
    for (const auto& [value, text] : cases)
        EXPECT_EQ(formatNumber(value), text);
    EXPECT_EQ(formatPercent(0.639), "63.9 %");
    EXPECT_EQ(formatPercent(0.99995458), "99.995 %");
}

TEST(NumberText, WritesForPrograms) {
    EXPECT_EQ(formatExact(1.0 / 3), "0.333333333333333");
    EXPECT_EQ(formatExact(-0.0), "0");
    EXPECT_EQ(roundToDigits(0.1 + 0.2, 15), 0.3);
}

TEST(Text, FillsInOnce) {
    EXPECT_EQ(fillIn("%2 and %1, 5 %", {"%2", "b"}), "b and %2, 5 %");
}

} // namespace
} // namespace epi
