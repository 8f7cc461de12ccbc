#include "engine/base/language.h"
#include "engine/base/number_text.h"
#include "engine/fit/fit.h"
#include "engine/model/symbols.h"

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
    const std::string name = estimate.derived && estimate.name == "rho" ? "ρ" : symbolText(model, estimate.name);
    int digits = 3;
    const auto text = [&](double value) {
        return index >= 0 && model.quantities[index].look.percent ? formatPercent(value, digits)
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
    if (!std::isnan(estimate.rival))
        return sentence(translate("Estimate", "The data do not determine %1: both %2 and %3 fit within %4."),
                        estimate.value, estimate.rival, misfitText(fit.profileLimit));
    if (!estimate.followed || text(estimate.closeLow) == text(estimate.closeHigh))
        return fillIn(translate("Estimate", "%1 = %2 fits best, but how sure that is could not be worked out."),
                      {name, text(estimate.value)});
    return sentence(translate("Estimate", "The data do not determine %1: every value from %2 to %3 fits within %4."),
                    estimate.closeLow, estimate.closeHigh, misfitText(fit.closeLimit));
}

} // namespace epi
