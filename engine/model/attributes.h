#pragma once

#include "engine/language/syntax.h"

#include <functional>
#include <map>

/// Reading the parts of an @ line that need no knowledge of the model.
namespace epi {

using Handlers = std::map<std::string_view, std::function<void(const Attribute&)>>;

[[noreturn]] inline void misused(const Attribute& attribute, const std::string& example) {
    fail(Fault::BadAttribute, {attribute.key, attribute.key + " " + example}, attribute.where);
}

inline const Text& wordsOf(const Attribute& attribute) {
    if (!attribute.values.empty())
        misused(attribute, "\"English\" \"日本語\"");
    return attribute.words;
}

inline const Expr& onlyValue(const Attribute& attribute, const std::string& example) {
    if (attribute.values.size() != 1)
        misused(attribute, example);
    return attribute.values[0];
}

inline const std::string& nameIn(const Attribute& attribute, const std::string& example) {
    const Expr& value = onlyValue(attribute, example);
    if (value.kind != Expr::Kind::Name)
        misused(attribute, example);
    return value.name;
}

inline auto wordsInto(Text& text) {
    return [&text](const Attribute& attribute) { text = wordsOf(attribute); };
}

inline auto flagInto(bool& flag, bool value = true) {
    return [&flag, value](const Attribute& attribute) {
        if (!attribute.values.empty() || !attribute.words.empty())
            misused(attribute, "");
        flag = value;
    };
}

inline void readAttributes(const Directive& directive, const Handlers& handlers) {
    for (const Attribute& attribute : directive.attributes) {
        const auto handler = handlers.find(attribute.key);
        if (handler == handlers.end())
            fail(Fault::UnknownAttribute, {directive.subject.key, attribute.key}, attribute.where);
        handler->second(attribute);
    }
}

} // namespace epi
