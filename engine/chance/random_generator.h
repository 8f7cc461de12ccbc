#pragma once

#include <boost/random/binomial_distribution.hpp>
#include <boost/random/exponential_distribution.hpp>
#include <boost/random/normal_distribution.hpp>
#include <boost/random/poisson_distribution.hpp>

#include <cstdint>

namespace epi {

/// The random numbers of one run. The distributions are Boost's, since those of standard libraries differ.
class RandomGenerator {
public:
    RandomGenerator() = default;
    RandomGenerator(std::uint64_t seed, int run) : engine_{mixed(mixed(seed) + static_cast<std::uint64_t>(run))} {}

    /// From 0 up to but not including 1.
    double uniform() { return static_cast<double>(static_cast<std::int64_t>(engine_() >> 11)) * 0x1p-53; }
    /// With the mean 1.
    double exponential() { return boost::random::exponential_distribution<double>()(engine_); }
    /// With the mean 0 and the variance 1.
    double normal() { return boost::random::normal_distribution<double>()(engine_); }
    double poisson(double mean) {
        return mean > 0 ? static_cast<double>(boost::random::poisson_distribution<std::int64_t>(mean)(engine_)) : 0;
    }
    double binomial(double trials, double chance) {
        if (trials == 0 || chance == 1)
            return trials;
        return static_cast<double>(
            boost::random::binomial_distribution<std::int64_t>(static_cast<std::int64_t>(trials), chance)(engine_));
    }

private:
    static constexpr std::uint64_t mixed(std::uint64_t z) {
        z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9ULL;
        z = (z ^ (z >> 27)) * 0x94d049bb133111ebULL;
        return z ^ (z >> 31);
    }

    /// SplitMix64, which unlike a Mersenne twister costs nothing to seed for each run.
    struct Engine {
        using result_type = std::uint64_t;
        static constexpr result_type min() { return 0; }
        static constexpr result_type max() { return UINT64_MAX; }
        result_type operator()() { return mixed(state += 0x9e3779b97f4a7c15ULL); }
        std::uint64_t state;
    };
    Engine engine_{};
};

} // namespace epi
