#include "engine/model/presentation.h"

#include "engine/base/language.h"
#include "engine/base/number_text.h"

namespace epi {

std::string Phrase::filled(std::span<const double> formulas) const {
    std::string text;
    for (const Part& part : currentLanguage() == Language::Japanese && !ja.empty() ? ja : en) {
        text += part.words;
        if (part.formula >= 0)
            text += (part.percent ? formatPercent : formatNumber)(formulas[part.formula], part.digits);
    }
    return text;
}

} // namespace epi
