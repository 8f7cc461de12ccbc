#include "engine/base/language.h"
#include "engine/base/number_text.h"
#include "engine/fit/fit.h"
#include "engine/model/symbols.h"
#include <algorithm>

namespace epi {
namespace {

/// The misfit as a percentage. It is rounded up, so that the sentence "fits within …" stays true.
std::string misfitText(double share) {
    const double unit = std::pow(10, std::floor(std::log10(share)) - 1);
    return formatPercent(std::ceil(share / unit - 1e-6) * unit, 2);
}

} // namespace

std::string describe(const Model& model, const Estimate& estimate, const Fit& fit) {
    const int index = estimate.derived ? -1 : model.find(estimate.name);
    const bool share = estimate.name == reportedShareName;
    const std::string name = share                                        ? translate("Estimate", "Reported share")
                             : estimate.derived && estimate.name == "rho" ? "ρ"
                                                                          : symbolText(model, estimate.name);
    int digits = 3;
    const auto text = [&](double value) {
        return share || (index >= 0 && model.quantities[index].look.percent)
                   ? formatPercent(value, digits)
                   : formatNumber(roundToDigits(value, digits), digits);
    };
    const auto sentence = [&](const std::string& words, double first, double second, const std::string& third) {
        return fillIn(words, {name, text(first), text(second), third});
    };
    if (estimate.determined) {
        while (digits < 8 && text(estimate.low) == text(estimate.high))
            ++digits;
        return sentence(translate("Estimate", "%1 = %2, with a 95 % interval from %3 to %4."), estimate.value,
                        estimate.low, text(estimate.high));
    }
    const bool counts = fit.counts != CountNoise::None;
    if (!std::isnan(estimate.rival) && counts)
        return sentence(translate("Estimate", "The data do not determine %1: both %2 and %3 fit them."), estimate.value,
                        estimate.rival, {});
    if (!std::isnan(estimate.rival))
        return sentence(translate("Estimate", "The data do not determine %1: both %2 and %3 fit within %4."),
                        estimate.value, estimate.rival, misfitText(fit.profileLimit));
    if (!estimate.followed || text(estimate.closeLow) == text(estimate.closeHigh))
        return fillIn(translate("Estimate", "%1 = %2 fits best, but how sure that is could not be worked out."),
                      {name, text(estimate.value)});
    if (counts)
        return sentence(translate("Estimate", "The data do not determine %1: every value from %2 to %3 fits them."),
                        estimate.closeLow, estimate.closeHigh, {});
    return sentence(translate("Estimate", "The data do not determine %1: every value from %2 to %3 fits within %4."),
                    estimate.closeLow, estimate.closeHigh, misfitText(fit.closeLimit));
}

std::vector<std::string> describeBasis(const Model& model, const Fit& fit) {
    constexpr std::size_t mostHeld = 8;
    std::vector<std::string> held;
    for (const auto& [name, value] : fit.held)
        if (value != 0 && held.size() <= mostHeld)
            held.push_back(
                held.size() == mostHeld
                    ? "…"
                    : symbolText(model, name) + " = " +
                          (model.quantities[model.find(name)].look.percent ? formatPercent : formatNumber)(value, 3));
    if (fit.reportedShare != 1 && std::ranges::count(fit.estimates, reportedShareName, &Estimate::name) == 0)
        held.push_back(translate("Estimate", "Reported share") + " = " + formatPercent(fit.reportedShare, 3));
    std::vector<std::string> sentences;
    if (!held.empty())
        sentences.push_back(fillIn(translate("Estimate", "Held fixed: %1. Other values would give other estimates."),
                                   {join(held, ", ")}));
    if (fit.counts == CountNoise::NegativeBinomial)
        sentences.push_back(
            fit.dispersion > 1e5
                ? translate("Estimate", "The counts scatter no more than by chance.")
                : fillIn(translate("Estimate", "Beyond chance, the counts scatter by about %1 (k = %2)."),
                         {formatPercent(1 / std::sqrt(fit.dispersion), 2), formatNumber(fit.dispersion)}));
    if (std::ranges::any_of(fit.estimates,
                            [](const Estimate& estimate) { return estimate.derived && estimate.name == "rho"; }))
        sentences.push_back(
            translate("Estimate", "ρ is the number of susceptible people below which the outbreak declines."));
    return sentences;
}

} // namespace epi
