#include "engine/numeric/elimination.h"
#include "engine/numeric/solution_line.h"

#include <gtest/gtest.h>

#include <random>

namespace epi {
namespace {

Matrix matrixWithRows(const std::vector<std::vector<double>>& rows) {
    Matrix matrix(static_cast<int>(rows.size()), static_cast<int>(rows[0].size()));
    for (int row = 0; row < matrix.rows; ++row)
        for (int column = 0; column < matrix.columns; ++column)
            matrix(row, column) = rows[row][column];
    return matrix;
}

TEST(Elimination, KeepsTheDeterminantThroughItsExchanges) {
    Matrix terms = matrixWithRows({{0, 2, 0, 1}, {0, 1, 5, 1}, {-3, 0, 1, 1}});
    Elimination elimination;
    ASSERT_EQ(elimination.reduce(terms, 1e-14), 3);
    EXPECT_EQ(elimination.unknownOf(0), 2);
    EXPECT_NEAR(elimination.sign() * terms(0, 0) * terms(1, 1) * terms(2, 2), -30, 1e-13);
}

TEST(Elimination, EndsAtTheRankOfASingularSystem) {
    Elimination elimination;
    Matrix dependent = matrixWithRows({{1, 2, 0, 1}, {0, 1, 3, 1}, {1, 3, 3, 1}});
    EXPECT_EQ(elimination.reduce(dependent, 1e-14), 2);
    Matrix zeros(2, 3);
    EXPECT_EQ(elimination.reduce(zeros, 0), 0);
}

TEST(Elimination, SolvesSparseAndDenseSystems) {
    std::mt19937 random(1);
    for (int trial = 0; trial < 120; ++trial) {
        const int count = 1 + trial / 4;
        Matrix terms(count, count + 2);
        for (double& entry : terms.entries)
            entry = random() % (1 + 3 * (trial % 4)) == 0 ? static_cast<double>(random()) / 0x1p31 - 1 : 0;
        // These keep the rows independent.
        for (int row = 0; row < count; ++row)
            terms(row, (row + trial) % (count + 1)) = count + 1;
        const SolutionLine line = solutionLineOf(terms).value();
        for (int row = 0; row < count; ++row) {
            double rest = terms(row, count + 1);
            for (int column = 0; column <= count; ++column)
                rest += terms(row, column) * (line.point[column] + 3 * line.direction[column]);
            EXPECT_NEAR(rest, 0, 1e-12) << "trial " << trial;
        }
    }
}

} // namespace
} // namespace epi
