#pragma once

#include "engine/base/expected.h"
#include "engine/language/syntax.h"

#include <functional>
#include <map>

namespace epi {

/// Reads the parts of an @ line that need no knowledge of the model. After a mistake it returns placeholders.
class AttributeReader {
public:
    using Handler = std::function<void(const Attribute&)>;
    using Handlers = std::map<std::string_view, Handler>;

    explicit AttributeReader(FirstFailure& mistakes) : mistakes_(mistakes) {}

    [[nodiscard]] bool failed() const { return mistakes_.failed(); }

    void fail(Fault kind, std::vector<std::string> arguments, Span where) {
        mistakes_.record({kind, std::move(arguments), where});
    }

    void misused(const Attribute& attribute, const std::string& example) {
        fail(Fault::BadAttribute, {attribute.key, attribute.key + " " + example}, attribute.where);
    }

    /// Records a mistake unless the attribute has exactly so many values.
    bool hasValues(const Attribute& attribute, std::size_t count, const std::string& example) {
        if (attribute.values.size() != count)
            misused(attribute, example);
        return !failed();
    }

    const Text& wordsOf(const Attribute& attribute) {
        hasValues(attribute, 0, "\"English\" \"日本語\"");
        return attribute.words;
    }

    const Expr& onlyValue(const Attribute& attribute, const std::string& example) {
        return hasValues(attribute, 1, example) ? attribute.values[0] : placeholder_;
    }

    const std::string& nameIn(const Attribute& attribute, const std::string& example) {
        const Expr& value = onlyValue(attribute, example);
        if (value.kind != Expr::Kind::Name)
            misused(attribute, example);
        return value.name;
    }

    Handler wordsInto(Text& text) {
        return [this, &text](const Attribute& attribute) { text = wordsOf(attribute); };
    }

    Handler flagInto(bool& flag, bool value = true) {
        return [this, &flag, value](const Attribute& attribute) {
            if (!attribute.values.empty() || !attribute.words.empty())
                misused(attribute, "");
            flag = value;
        };
    }

    void readAttributes(const Directive& directive, const Handlers& handlers) {
        for (const Attribute& attribute : directive.attributes) {
            const auto handler = handlers.find(attribute.key);
            if (handler == handlers.end())
                fail(Fault::UnknownAttribute, {directive.subject.key, attribute.key}, attribute.where);
            if (failed())
                return;
            handler->second(attribute);
        }
    }

private:
    FirstFailure& mistakes_;
    Expr placeholder_;
};

} // namespace epi
