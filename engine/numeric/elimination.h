#pragma once

#include "engine/numeric/matrix.h"

namespace epi {

/// Gaussian elimination with full pivoting. Most entries of a model's Jacobian are zero, and it skips the work on them.
/// An object keeps its memory from one use to the next.
class Elimination {
public:
    /// `terms` has a column for each unknown and then one of constants. Its upper triangle becomes that of the reduced
    /// system. Returns the number of pivots, which ends before the first that is no larger than `leastPivot`.
    int reduce(Matrix& terms, double leastPivot);

    /// The unknown to which a column of the reduced system belongs.
    [[nodiscard]] int unknownOf(int column) const { return unknowns_[column]; }
    /// The sign that the exchanges of rows and columns have given the determinant.
    [[nodiscard]] int sign() const { return sign_; }

private:
    void exchange(Matrix& terms, int rank, int row, int column);

    std::vector<int> unknowns_;
    /// For each column, the size of its largest entry in the rows that have no pivot yet.
    std::vector<double> largest_;
    int sign_ = 1;
};

} // namespace epi
