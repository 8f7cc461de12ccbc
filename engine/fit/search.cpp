#include "engine/fit/search.h"

#include "engine/base/parallel.h"

#include <algorithm>
#include <random>

namespace epi {
namespace {

constexpr int startCount = 24;
constexpr int triesPerStart = 12;
constexpr int polishedCount = 4;

/// A guess around which starts are scattered, with the directions that make its curves taller or faster. A direction
/// has one exponent per free value: for SIR, taller multiplies N and I(0) and divides β by the same factor. This lets a
/// model of 2,000 people reach the data of a whole country.
struct Centre {
    Guess guess;
    /// The time in which its curves unfold.
    double span = 1;
    std::vector<double> taller{};
    std::vector<double> faster{};
};

/// Finds the two directions by least squares, as the changes of the free values that alter the solution x by x itself
/// (taller) and by t·x′ (faster).
Centre centreAt(FitSolver& solver, const Guess& guess, double span) {
    constexpr int samples = 16;
    const std::vector<FreeValue>& free = solver.problem().free;
    Centre centre{guess, span, std::vector<double>(free.size()), std::vector<double>(free.size())};
    std::vector<double> stretch;
    const ResidualFunction states = [&](const Guess& at) {
        std::vector<double> values;
        solver.read(at, span, [&](SeriesReader& reader) {
            const bool first = stretch.empty();
            for (int sample = 0; sample <= samples; ++sample)
                for (int variable = 0; variable < reader.trajectory().size(); ++variable) {
                    const double t = span * sample / samples;
                    values.push_back(reader.value(variable, t));
                    if (first)
                        stretch.push_back(t * reader.rate(variable, t));
                }
        });
        return values;
    };
    const std::vector<double> values = states(guess);
    if (values.empty())
        return centre;
    const Slopes slopes = slopesAt(states, free, guess, values);
    const auto powers = [&](const std::vector<double>& change) {
        std::vector<double> found = solveNormal(slopes, projectOnto(slopes, change), 1e-8 * sumOfSquares(values));
        for (double& power : found)
            power = std::abs(power) < 2.5 ? std::round(power) : 0;
        return found;
    };
    centre.taller = powers(values);
    centre.faster = powers(stretch);
    if (const int share = solver.problem().freeShare; share >= 0 && sumOfSquares(centre.taller) == 0)
        centre.taller[share] = 1;
    return centre;
}

Guess movedBy(const FitProblem& problem, Guess guess, const std::vector<double>& direction, double length) {
    for (std::size_t index = 0; index < guess.size(); ++index)
        guess[index] =
            std::clamp(guess[index] + length * direction[index], problem.free[index].low, problem.free[index].high);
    return guess;
}

/// The logarithm of the factor by which the curves fall short of the data; 0 if that is undefined.
double shortfall(const FitProblem& problem, const std::vector<std::vector<double>>& curves) {
    if (curves.empty())
        return 0;
    double data = 0;
    double model = 0;
    for (const auto [index, row] : problem.rows) {
        data = std::max(data, std::abs(problem.request.observations[index].values[row]));
        model = std::max(model, std::abs(curves[index][row]));
    }
    const double logarithm = std::log(data / model);
    return std::isfinite(logarithm) ? logarithm : 0;
}

/// The best of some guesses scattered around a centre, each also tried at the height of the data.
Guess scatteredGuess(FitSolver& solver, const Centre& centre, int start) {
    const FitProblem& problem = solver.problem();
    // The generator is used directly, because the standard distributions give different numbers in different libraries.
    std::mt19937 engine(start);
    const auto either = [&] { return static_cast<double>(engine()) / 0x1p31 - 1; };
    const double spread = 0.4 * (1 << (start / 2 % 4));
    Candidate best{centre.guess};
    const auto consider = [&](const Guess& guess) {
        const auto curves = solver.fitted(guess);
        if (const double rss = sumOfSquares(solver.residualsFrom(curves)); rss < best.rss)
            best = {guess, rss};
        return shortfall(problem, curves);
    };
    for (int trial = 0; trial < triesPerStart; ++trial) {
        const double pace = (start % 3 == 0 ? 0 : std::log(centre.span / problem.until)) + 1.5 * either();
        std::vector<double> scatter(centre.guess.size());
        std::ranges::generate(scatter, either);
        const Guess guess = movedBy(problem, movedBy(problem, centre.guess, centre.faster, pace), scatter, spread);
        if (const double missing = consider(guess); missing != 0)
            consider(movedBy(problem, guess, centre.taller, missing));
    }
    return best.guess;
}

Candidate descendFrom(FitSolver& solver, Guess guess, bool inStages) {
    const FitProblem& problem = solver.problem();
    const auto upTo = [&](double until, int iterations) {
        return descend([&](const Guess& at) { return solver.residuals(at, until); }, problem.free, guess,
                       {.iterations = iterations, .tolerance = 1e-4});
    };
    // Fitting ever longer parts of the data avoids the local minima that an oscillation has for every slipped cycle.
    if (inStages)
        for (const double share : {0.125, 0.25, 0.5})
            guess = upTo(share * problem.until, 6).guess;
    return upTo(infinity, 30);
}

} // namespace

Expected<std::vector<Guess>> firstGuesses(const FitProblem& problem, const Progress& progress) {
    FitSolver measuring(problem, 0.05, progress);
    const std::array centres{centreAt(measuring, problem.start, problem.request.scenario.until),
                             centreAt(measuring, problem.preset, problem.model().presentation.until)};
    std::vector<Guess> guesses(startCount, problem.start);
    const auto scatter = [&](int start, const Progress& inner) {
        FitSolver solver(problem, 0.1 / startCount, inner);
        if (start > 1)
            guesses[start] = scatteredGuess(solver, centres[start % 2], start);
        return Status();
    };
    RETURN_IF_ERROR(parallelFor(startCount, problem.request.threads, progress, scatter));
    return guesses;
}

Candidate polish(const FitProblem& problem, const Guess& guess, const Progress& progress) {
    FitSolver solver(problem, 0.1, progress);
    Candidate found = descend([&](const Guess& at) { return solver.residuals(at); }, problem.free, guess,
                              {.iterations = 300, .tolerance = 1e-10});
    found.cutShort = solver.spent();
    return found;
}

Expected<std::vector<Candidate>> searchMinima(const FitProblem& problem, const Progress& progress) {
    // Far from the data, a negative binomial likelihood explains any misfit as scatter and shows no way downhill.
    FitProblem rough = problem;
    rough.counts = problem.counts == CountNoise::NegativeBinomial ? CountNoise::Poisson : problem.counts;
    ASSIGN_OR_RETURN(const std::vector<Guess> guesses, firstGuesses(rough, progress.part(0, 0.1)));
    std::vector<Candidate> minima(startCount);
    const auto descendOne = [&](int start, const Progress& inner) {
        FitSolver solver(rough, start == 0 ? 0.1 : 0.2 / startCount, inner);
        minima[start] = descendFrom(solver, guesses[start], start % 5 == 1);
        minima[start].cutShort = solver.spent();
        return Status();
    };
    RETURN_IF_ERROR(parallelFor(startCount, problem.request.threads, progress.part(0.1, 0.8), descendOne));
    // The result from the user's own values stays first, so that it is always among those that are polished.
    std::ranges::stable_sort(minima.begin() + 1, minima.end(), {}, &Candidate::rss);
    const auto polishOne = [&](int rank, const Progress& inner) {
        minima[rank] = polish(problem, minima[rank].guess, inner);
        return Status();
    };
    RETURN_IF_ERROR(parallelFor(polishedCount, problem.request.threads, progress.part(0.8, 1), polishOne));
    if (rough.counts != problem.counts)
        minima.resize(polishedCount);
    // Of fits that are equally good, the one that was reached from the user's values is the least surprising.
    const double others = std::ranges::min(minima, {}, &Candidate::rss).rss;
    const bool keepFirst = minima[0].rss <= others * (1 + 1e-7) + 1e-16;
    std::ranges::stable_sort(minima.begin() + (keepFirst ? 1 : 0), minima.end(), {}, &Candidate::rss);
    if (!std::isfinite(minima[0].rss))
        return Failure{minima[0].cutShort ? Fault::FitTooCostly : Fault::NoFitFound};
    return minima;
}

} // namespace epi
