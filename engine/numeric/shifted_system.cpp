#include "engine/numeric/shifted_system.h"

#include <Eigen/LU>
#include <Eigen/SparseLU>

#include <algorithm>

namespace epi {
namespace {

template <class Sparse>
bool samePattern(const Sparse& a, const Sparse& b) {
    return a.cols() == b.cols() && a.nonZeros() == b.nonZeros() &&
           std::equal(a.outerIndexPtr(), a.outerIndexPtr() + a.cols(), b.outerIndexPtr()) &&
           std::equal(a.innerIndexPtr(), a.innerIndexPtr() + a.nonZeros(), b.innerIndexPtr());
}

} // namespace

template <class Scalar>
struct ShiftedSystem<Scalar>::Factors {
    using Dense = Eigen::Matrix<Scalar, Eigen::Dynamic, Eigen::Dynamic>;
    using Vector = Eigen::Matrix<Scalar, Eigen::Dynamic, 1>;
    static constexpr int largestDense = 32;

    int size = 0;
    Dense matrix;
    Vector right;
    Vector solution;
    Eigen::PartialPivLU<Dense> dense;
    Eigen::SparseLU<Eigen::SparseMatrix<Scalar>> sparse;
    /// The matrix for which `sparse` chose its order of elimination.
    Eigen::SparseMatrix<Scalar> ordered;
};

template <class Scalar>
ShiftedSystem<Scalar>::ShiftedSystem(int size) : factors_(std::make_unique<Factors>()) {
    factors_->size = size;
}

template <class Scalar>
ShiftedSystem<Scalar>::~ShiftedSystem() = default;

template <class Scalar>
bool ShiftedSystem<Scalar>::factor(Scalar shift, std::span<const MatrixEntry> jacobian) {
    Factors& f = *factors_;
    if (f.size <= Factors::largestDense) {
        f.matrix.setZero(f.size, f.size);
        f.matrix.diagonal().setConstant(shift);
        for (const auto& [row, column, value] : jacobian)
            f.matrix(row, column) -= value;
        f.dense.compute(f.matrix);
        return true;
    }
    std::vector<Eigen::Triplet<Scalar>> entries;
    entries.reserve(jacobian.size() + f.size);
    for (int i = 0; i < f.size; ++i)
        entries.emplace_back(i, i, shift);
    for (const auto& [row, column, value] : jacobian)
        entries.emplace_back(row, column, -value);
    Eigen::SparseMatrix<Scalar> matrix(f.size, f.size);
    matrix.setFromTriplets(entries.begin(), entries.end());
    // The order depends only on where the entries are, which seldom changes from step to step.
    if (!samePattern(matrix, f.ordered)) {
        f.sparse.analyzePattern(matrix);
        f.ordered = matrix;
    }
    f.sparse.factorize(matrix);
    return f.sparse.info() == Eigen::Success;
}

template <class Scalar>
void ShiftedSystem<Scalar>::solveInPlace(std::span<Scalar> b) {
    Factors& f = *factors_;
    f.right = Eigen::Map<typename Factors::Vector>(b.data(), f.size);
    if (f.size <= Factors::largestDense)
        f.solution = f.dense.solve(f.right);
    else
        f.solution = f.sparse.solve(f.right);
    std::copy_n(f.solution.data(), f.size, b.begin());
}

template class ShiftedSystem<double>;
template class ShiftedSystem<std::complex<double>>;

} // namespace epi
