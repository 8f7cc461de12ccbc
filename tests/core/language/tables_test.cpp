#include "engine/language/expressions.h"
#include "engine/language/parser.h"
#include "engine/model/plane_grid.h"
#include "tests/core/solve/kinds_support.h"

namespace epi {
namespace {

TEST(Tables, FollowTheirPointsAndKeepTheirEnds) {
    const ResultPtr result = solved("x' = s; y' = l; x(0) = 0; y(0) = 0; T = 3\n"
                                    "s = steps(t, 1: 2, T: 5,\n 3.001: 0)\n"
                                    "l = lines(t, [1\t2\n3\t6\n4\t0\n])",
                                    10);
    EXPECT_EQ(valueAt(result, "s", 0), 2);
    EXPECT_EQ(valueAt(result, "s", 3), 5);
    EXPECT_THAT(lastOf(result, "x"), closeTo(6.005, 1e-10));
    EXPECT_EQ(valueAt(result, "l", 2), 4);
    EXPECT_THAT(lastOf(result, "y"), closeTo(2 + 8 + 3, 1e-10));
    EXPECT_THAT(lastOf(solved("x' = steps(mod(t, 7), 0: 1, 5: 0); x(0) = 0", 70), "x"), closeTo(50, 1e-10));
    EXPECT_EQ(textOf(orThrow(parseExpression("lines(t, 0: 1, 2: a)"))), "lines(t, 0: 1, 2: a)");
}

TEST(Matrices, AreReadAsASpreadsheetGivesThem) {
    for (const std::string numbers :
         {"[1\t-2\r\n3.5\t40%\r\n]", "[1, -2; 7/2, 0.4]", "[\n1,-2\n3.5,0.4 # a remark\n]", "[１　−２\n３．５　0.4]"}) {
        const ModelPtr model = orThrow(buildModel("x' = c[1,2]; x(0) = 0\nc = " + numbers));
        for (const auto& [name, value] : {std::pair{"c_1_1", 1.0}, {"c_1_2", -2.0}, {"c_2_1", 3.5}, {"c_2_2", 0.4}})
            EXPECT_EQ(model->quantities.at(model->find(name)).preset, value) << numbers;
    }
    for (const std::string numbers : {"[5 6 7]", "[5\n6\n7]"})
        EXPECT_EQ(constantOf(*orThrow(buildModel("x' = 1; x(0) = 0; N = " + numbers)), {}, "N_3"), 7);
}

TEST(Tables, AndMatricesRefuseMistakesByCause) {
    using enum Fault;
    std::string longTable = "a = steps(t";
    for (int point = 0; point <= 1000; ++point)
        longTable += ", " + std::to_string(point) + ": 1";
    for (const auto& [line, fault] :
         std::vector<std::pair<std::string, Fault>>{{"a = steps(t, 2: 1, 1: 0)", TableOrder},
                                                    {"a = steps(t, x: 1)", NotConstant},
                                                    {"a = lines(t, 0: 1, 2)", Fault::Expected},
                                                    {"a = lines(t, [1 2 3])", TableColumns},
                                                    {longTable + ")", TableTooLong},
                                                    {"c = [1 2\n3]", RaggedMatrix},
                                                    {"c = [1,200\t3,400]", CommaInNumber},
                                                    {"c = [1,200\n3,400]", CommaInNumber},
                                                    {"c = [1,5\t2,5]", CommaInNumber},
                                                    {"c = [1\t\t3\n4\t\t6]", EmptyCell},
                                                    {"c = [\t2\n3\t]", EmptyCell},
                                                    {"c = [1 - 2]", NotANumber},
                                                    {"c = [1-2]", NotANumber},
                                                    {"c = [1.2.3]", NotANumber},
                                                    {"c = [young old]", NotANumber},
                                                    {"c = [1 2", UnclosedBracket},
                                                    {"c = []", UnexpectedToken}})
        EXPECT_EQ(faultIn("x' = 1; x(0) = 0\n" + line), fault) << line.substr(0, 40);
}

TEST(Planes, AreLaidOutAndSeeded) {
    const std::string family = "u[i,j]' = -u[i,j] for i = 0..11, j = 1..10\n"
                               "u[i,j](0) = if(i + j == 1, 7, 1) for i = 0..11, j = 1..10\n";
    const ModelPtr model = orThrow(buildModel(family + "@space u, spacing 2"));
    const Presentation::Plane& plane = model->presentation.plane.value();
    EXPECT_EQ(model->seriesAt(seriesAtPlace(plane, 6.4, 19.5)).name, "u_3_10");
    EXPECT_EQ(seriesAtPlace(plane, 6, 22), -1);
    EXPECT_THAT(seedingAt(*model, {}, 6, 8).value(), testing::FieldsAre("u_3_4(0)", 7));
    EXPECT_THAT(seedingAt(*model, {}, 0, 2).value(), testing::FieldsAre("u_0_1(0)", 1));
    EXPECT_THAT(seedingAt(*model, {{"u_0_1(0)", 1}}, 6, 8).value(), testing::FieldsAre("u_3_4(0)", 7));
    EXPECT_TRUE(orThrow(buildModel(family))->presentation.plane);
    EXPECT_FALSE(orThrow(buildModel("u[i,j]' = 0 for i = 1..2, j = 1..2; u(0) = [1 2; 3 4]"))->presentation.plane);
}

TEST(Planes, ReadTotalsAndPeaksAsAnyOtherModelDoes) {
    const std::string text = "u[i,j]' = (i - t)*u[i,j]/j for i = 1..3, j = 1..2; u(0) = [1 2; 3 4; 5 6]; k = 2\n"
                             "total = 1 - k*sum(u[i,1] for i = 1..3)/4; square = total^2; timed = t*total\n";
    const ResultPtr plane = solved(text + "@space u", 5);
    const ResultPtr plain = solved(text, 5);
    ASSERT_TRUE(plane->totals);
    for (const std::string name : {"u_1_1", "u_3_2", "total", "square", "timed"}) {
        EXPECT_THAT(valueAt(plane, name, 2.345), closeTo(valueAt(plain, name, 2.345), 1e-12)) << name;
        for (const auto figure : {&Extremes::peak, &Extremes::peakTime, &Extremes::last})
            EXPECT_THAT(extremesOf(plane, name).*figure, closeTo(extremesOf(plain, name).*figure)) << name;
    }
}

} // namespace
} // namespace epi
