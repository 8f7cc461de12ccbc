#include "engine/numeric/elimination.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace epi {
namespace {

double largestInColumn(const Matrix& terms, int column, int firstRow) {
    double largest = 0;
    for (int row = firstRow; row < terms.rows; ++row)
        largest = std::max(largest, std::abs(terms(row, column)));
    return largest;
}

} // namespace

int Elimination::reduce(Matrix& terms, double leastPivot) {
    const int count = terms.columns - 1;
    unknowns_.resize(count);
    std::iota(unknowns_.begin(), unknowns_.end(), 0);
    largest_.resize(count);
    for (int column = 0; column < count; ++column)
        largest_[column] = largestInColumn(terms, column, 0);
    sign_ = 1;

    int rank = 0;
    for (; rank < std::min(terms.rows, count); ++rank) {
        const auto best = std::max_element(largest_.begin() + rank, largest_.end());
        if (*best <= leastPivot)
            break;
        const auto pivotColumn = static_cast<int>(best - largest_.begin());
        int pivotRow = rank;
        while (std::abs(terms(pivotRow, pivotColumn)) != *best)
            ++pivotRow;
        exchange(terms, rank, pivotRow, pivotColumn);
        for (int row = rank + 1; row < terms.rows; ++row)
            terms(row, rank) /= terms(rank, rank);
        for (int column = rank + 1; column <= count; ++column) {
            const double entry = terms(rank, column);
            if (entry == 0)
                continue;
            for (int row = rank + 1; row < terms.rows; ++row)
                terms(row, column) -= terms(row, rank) * entry;
            if (column < count)
                largest_[column] = largestInColumn(terms, column, rank + 1);
        }
    }
    return rank;
}

/// Brings an entry to the diagonal.
void Elimination::exchange(Matrix& terms, int rank, int row, int column) {
    if (column != rank) {
        for (int k = 0; k < terms.rows; ++k)
            std::swap(terms(k, rank), terms(k, column));
        std::swap(unknowns_[rank], unknowns_[column]);
        std::swap(largest_[rank], largest_[column]);
        sign_ = -sign_;
    }
    if (row != rank) {
        for (int k = rank; k < terms.columns; ++k)
            std::swap(terms(rank, k), terms(row, k));
        sign_ = -sign_;
    }
}

} // namespace epi
