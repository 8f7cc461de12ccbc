#include "engine/numeric/solution_line.h"

#include "engine/numeric/elimination.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace epi {
namespace {

/// Divides each row by its largest coefficient, and returns the logarithm of the product of those.
double equaliseRows(Matrix& terms) {
    double logarithm = 0;
    for (int row = 0; row < terms.rows; ++row) {
        double largest = 1e-300;
        for (int column = 0; column <= terms.rows; ++column)
            largest = std::max(largest, std::abs(terms(row, column)));
        for (int column = 0; column < terms.columns; ++column)
            terms(row, column) /= largest;
        logarithm += std::log(largest);
    }
    return logarithm;
}

} // namespace

std::optional<SolutionLine> solutionLineOf(Matrix terms) {
    const int count = terms.rows;
    SolutionLine line{std::vector<double>(count + 1), std::vector<double>(count + 1), 1, equaliseRows(terms)};
    Elimination elimination;
    if (elimination.reduce(terms, 1e-15) < count)
        return std::nullopt;
    line.sign = elimination.sign();
    for (int rank = 0; rank < count; ++rank) {
        line.sign *= terms(rank, rank) < 0 ? -1 : 1;
        line.logarithm += std::log(std::abs(terms(rank, rank)));
    }
    line.direction[elimination.unknownOf(count)] = 1;
    for (int row = count - 1; row >= 0; --row) {
        double point = terms(row, count + 1);
        double direction = 0;
        for (int column = row + 1; column <= count; ++column) {
            point += terms(row, column) * line.point[elimination.unknownOf(column)];
            direction += terms(row, column) * line.direction[elimination.unknownOf(column)];
        }
        line.point[elimination.unknownOf(row)] = -point / terms(row, row);
        line.direction[elimination.unknownOf(row)] = -direction / terms(row, row);
    }
    // By Cramer's rule, each part of the direction is in proportion to the determinant without that column.
    const double last = line.direction.back();
    line.sign *= last > 0 ? 1 : last < 0 ? -1 : 0;
    line.logarithm += std::log(std::abs(last));

    const auto along = [&](const std::vector<double>& vector) {
        return std::inner_product(vector.begin(), vector.end(), line.direction.begin(), 0.0);
    };
    const double length = std::sqrt(along(line.direction));
    for (double& part : line.direction)
        part /= length;
    const double excess = along(line.point);
    for (int k = 0; k <= count; ++k)
        line.point[k] -= excess * line.direction[k];
    return line;
}

} // namespace epi
