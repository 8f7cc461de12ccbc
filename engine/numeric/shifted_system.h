#pragma once

#include <complex>
#include <memory>
#include <span>
#include <vector>

namespace epi {

struct MatrixEntry {
    int row;
    int column;
    double value;
};

/// Solves (shift·I − J)·x = b for many b: by dense LU while J is small, by sparse LU beyond.
template <class Scalar>
class ShiftedSystem {
public:
    explicit ShiftedSystem(int size);
    ~ShiftedSystem();
    ShiftedSystem(const ShiftedSystem&) = delete;
    ShiftedSystem& operator=(const ShiftedSystem&) = delete;

    /// Entries at the same place add up. False if the matrix is found to be singular.
    bool factor(Scalar shift, std::span<const MatrixEntry> jacobian);
    void solveInPlace(std::span<Scalar> b);

private:
    struct Factors;
    std::unique_ptr<Factors> factors_;
};

extern template class ShiftedSystem<double>;
extern template class ShiftedSystem<std::complex<double>>;

} // namespace epi
