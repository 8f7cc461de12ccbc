#include "engine/text/rich_text.h"

#include "engine/base/unicode.h"

#include <algorithm>

namespace epi {

RichText& RichText::add(Run run) {
    if (!run.text.empty())
        runs_.push_back(std::move(run));
    return *this;
}

RichText& RichText::operator+=(const RichText& other) {
    runs_.insert(runs_.end(), other.runs_.begin(), other.runs_.end());
    return *this;
}

RichText RichText::coloured(Colour colour) const {
    RichText result = *this;
    for (Run& run : result.runs_)
        run.colour = colour;
    return result;
}

RichText RichText::shifted(double drop) const {
    constexpr double smaller = 0.72;
    RichText result = *this;
    for (Run& run : result.runs_) {
        std::erase(run.text, ' ');
        run.drop = drop + smaller * run.drop;
        run.scale = std::max(0.5, run.scale * smaller);
    }
    return result.unbroken();
}

RichText RichText::unbroken() const {
    RichText result = *this;
    for (Run& run : result.runs_)
        run.mayBreakBefore = false;
    return result;
}

std::string RichText::plain() const {
    std::string text;
    for (const Run& run : runs_)
        text += run.text;
    return text;
}

std::size_t RichText::length() const {
    return unicode::toUtf16(plain()).size();
}

} // namespace epi
