#pragma once

#include <cstdint>

namespace epi {

enum class Method : std::uint8_t { Automatic, RungeKutta, Euler };

enum class Accuracy : std::uint8_t {
    Full,
    /// Accurate to about a pixel. It is used while a slider of a costly model is dragged.
    Draft,
};

struct SolveOptions {
    double until = 1;
    Method method = Method::Automatic;
    double step = 0.1;
    Accuracy accuracy = Accuracy::Full;
};

} // namespace epi
