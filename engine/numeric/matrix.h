#pragma once

#include <complex>
#include <optional>
#include <vector>

namespace epi {

/// A small dense matrix. It keeps Eigen's headers out of ours.
struct Matrix {
    Matrix(int rowCount, int columnCount)
        : rows(rowCount), columns(columnCount), entries(static_cast<std::size_t>(rowCount) * columnCount) {}

    double& operator()(int row, int column) { return entries[static_cast<std::size_t>(column) * rows + row]; }
    double operator()(int row, int column) const { return entries[static_cast<std::size_t>(column) * rows + row]; }

    int rows;
    int columns;
    std::vector<double> entries;
};

/// X with A·X = B; nothing if A is singular.
std::optional<Matrix> solveLinear(const Matrix& a, const Matrix& b);

/// Empty if an entry is not finite or the iteration fails.
std::vector<std::complex<double>> eigenvalues(const Matrix& a);

} // namespace epi
