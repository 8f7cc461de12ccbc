#include "engine/numeric/matrix.h"

#include <Eigen/Eigenvalues>
#include <Eigen/LU>

namespace epi {
namespace {

Eigen::MatrixXd asEigenMatrix(const Matrix& a) {
    return Eigen::Map<const Eigen::MatrixXd>(a.entries.data(), a.rows, a.columns);
}

} // namespace

std::optional<Matrix> solveLinear(const Matrix& a, const Matrix& b) {
    const Eigen::MatrixXd solution = Eigen::PartialPivLU<Eigen::MatrixXd>(asEigenMatrix(a)).solve(asEigenMatrix(b));
    if (!solution.allFinite())
        return std::nullopt;
    Matrix result(b.rows, b.columns);
    std::copy_n(solution.data(), solution.size(), result.entries.begin());
    return result;
}

std::vector<std::complex<double>> eigenvalues(const Matrix& a) {
    const Eigen::MatrixXd matrix = asEigenMatrix(a);
    if (matrix.size() == 0 || !matrix.allFinite())
        return {};
    const Eigen::EigenSolver<Eigen::MatrixXd> solver(matrix, false);
    if (solver.info() != Eigen::Success)
        return {};
    return {solver.eigenvalues().begin(), solver.eigenvalues().end()};
}

} // namespace epi
