#pragma once

namespace epi {

/// The ASCII (or plain Greek) character that a full-width or typographic one looks like.
constexpr char16_t plainCharacter(char16_t c) {
    if (c >= u'！' && c <= u'～')
        return static_cast<char16_t>(c - u'！' + u'!');
    if (c >= u'₀' && c <= u'₉')
        return static_cast<char16_t>(c - u'₀' + u'0');
    switch (c) {
    case u'−':
    case u'–':
    case u'‐':
    case u'—':
    case u'―': return u'-';
    case u'×':
    case u'·':
    case u'⋅':
    case u'∗':
    case u'・': return u'*';
    case u'÷': return u'/';
    case u'′':
    case u'’':
    case u'‘':
    case u'´': return u'\'';
    case u'“':
    case u'”': return u'"';
    case u'。': return u'.';
    case u'、': return u',';
    case u'ℛ': return u'R';
    case u'\u00b5': return u'μ'; // the micro sign
    case u'ϵ': return u'ε';
    case u'ϕ': return u'φ';
    default: return c;
    }
}

} // namespace epi
