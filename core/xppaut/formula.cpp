#include "core/xppaut/formula.h"

#include "core/xppaut/scan.h"
#include "core/xppaut/term.h"
#include "engine/base/limits.h"
#include "engine/base/number_text.h"

#include <cmath>
#include <numbers>

namespace epi::xppaut {
namespace {

/// XPPAUT has three levels, each grouping from the left: + - |, then * / &, then powers and comparisons.
class FormulaReader {
public:
    FormulaReader(const Document& document, const Symbols& symbols, int entry, int& work,
                  const std::map<int, std::string>& replaced)
        : document_(document), symbols_(symbols), index_(entry), entry_(document.entries[entry]), work_(work),
          replaced_(replaced), rest_(entry_.text) {}

    Formula run() {
        result_.text = sum().text;
        if (!rest_.empty())
            unexpected();
        return std::move(result_);
    }

private:
    [[noreturn]] void stop(Fault kind, std::vector<std::string> arguments = {}) const {
        refuse(kind, std::move(arguments), entry_.line);
    }

    [[noreturn]] void unexpected() const {
        if (rest_.empty())
            stop(Fault::UnexpectedEnd);
        const bool startsValue = nameLength(rest_) > 0 || numberLength(rest_) > 0 || rest_[0] == '(';
        stop(startsValue ? Fault::MissingOperator : Fault::UnexpectedToken, {excerpt(rest_)});
    }

    [[nodiscard]] bool sees(std::string_view text) const { return lowered(rest_.substr(0, text.size())) == text; }

    /// The first of these that comes next, or nothing.
    std::string_view accept(std::initializer_list<std::string_view> choices) {
        for (const std::string_view choice : choices)
            if (sees(choice)) {
                rest_.remove_prefix(choice.size());
                return choice;
            }
        return {};
    }

    void expect(std::string_view text) {
        if (!accept({text}).empty())
            return;
        if (text != ")")
            stop(Fault::Expected, {std::string(text)});
        if (rest_.empty())
            stop(Fault::UnclosedBracket, {"("});
        unexpected();
    }

    std::string_view take(std::size_t length) {
        const std::string_view taken = rest_.substr(0, length);
        rest_.remove_prefix(length);
        return taken;
    }

    [[nodiscard]] Term checked(Term term) const {
        if (term.depth > limits::nesting)
            stop(Fault::TooDeep, {formatNumber(limits::nesting)});
        if (term.text.size() > limits::modelBytes)
            refuseAsTooLarge(entry_.line);
        return term;
    }

    Term sum() {
        if (++depth_ > limits::nesting)
            stop(Fault::TooDeep, {formatNumber(limits::nesting)});
        Term result = product();
        for (std::string_view sign; !(sign = accept({"+", "-", "|"})).empty();)
            result = checked(Term::binary(std::move(result), sign, product()));
        --depth_;
        return result;
    }

    Term product() {
        // XPPAUT garbles a "not" anywhere but at the start of a product.
        const bool denied = sees("not(") && !accept({"not"}).empty();
        Term result = denied ? Term::opposite(power()) : signedPower();
        for (std::string_view sign; !(sign = accept({"*", "/", "&"})).empty();)
            result = checked(Term::binary(std::move(result), sign, signedPower()));
        return result;
    }

    Term signedPower() { return accept({"-", "+"}) == "-" ? Term::negative(power()) : power(); }

    Term power() {
        Term result = primary();
        bool signedOperand = false;
        for (std::string_view sign; !(sign = accept({"^", "**", "<=", ">=", "==", "!=", "<", ">"})).empty();) {
            // XPPAUT rejects a^-b. We accept it because it is unambiguous, but refuse a^-b^c.
            if (signedOperand)
                stop(Fault::UnexpectedToken, {std::string(sign)});
            signedOperand = !accept({"-"}).empty();
            result =
                checked(Term::binary(std::move(result), sign, signedOperand ? Term::negative(primary()) : primary()));
        }
        return result;
    }

    Term bracketed() {
        expect("(");
        Term inner = sum();
        expect(")");
        return inner;
    }

    Term primary() {
        const std::size_t digits = numberLength(rest_);
        const std::size_t letters = nameLength(rest_);
        // Long words count as more work, because the body of a sum is read again for each term.
        work_ += 1 + static_cast<int>((digits + letters) / 16);
        if (work_ > limits::operations)
            refuseAsTooLarge(entry_.line);
        if (digits > 0)
            return Term::number(numberValue(take(digits), entry_.line));
        if (sees("("))
            return bracketed();
        if (sumIndex_ && !accept({"i'"}).empty())
            return Term::number(*sumIndex_);
        if (letters == 0)
            unexpected();
        const std::string_view name = take(letters);
        return sees("(") ? call(name) : named(name);
    }

    [[nodiscard]] int argumentCalled(std::string_view name) const {
        for (std::size_t place = 0; place < entry_.arguments.size(); ++place)
            if (entry_.arguments[place].size() == name.size() && lowered(entry_.arguments[place]) == lowered(name))
                return static_cast<int>(place);
        return -1;
    }

    Term named(std::string_view name) {
        if (const int place = argumentCalled(name); place >= 0)
            return {symbols_.argumentsOf(index_)[place]};
        if (lowered(name) == "pi")
            return {"pi", Term::Binding::Atom, std::numbers::pi};
        if (lowered(name) == "t") {
            const double start = document_.options.start;
            return start == 0 ? Term{"t"} : Term::binary({"t"}, start < 0 ? "-" : "+", Term::number(std::abs(start)));
        }
        const int found = symbols_.find(name);
        if (found < 0)
            stop(Fault::UnknownName, {excerpt(name)});
        return reference(found);
    }

    Term reference(int index) {
        const Entry& entry = document_.entries[index];
        if (entry.kind == Entry::Kind::Function)
            stop(Fault::ArgumentCount, {entry.name, std::to_string(entry.arguments.size()), "0"});
        result_.uses.insert(index);
        const auto replacement = replaced_.find(index);
        Term result{replacement == replaced_.end() ? symbols_.nameOf(index) : "(" + replacement->second + ")"};
        if (entry.kind == Entry::Kind::Number)
            result.value = entry.value;
        return result;
    }

    std::vector<Term> arguments(std::string_view function, std::size_t count) {
        std::vector<Term> terms;
        expect("(");
        do
            terms.push_back(sum());
        while (!accept({","}).empty());
        expect(")");
        if (terms.size() != count)
            stop(Fault::ArgumentCount, {std::string(function), std::to_string(count), std::to_string(terms.size())});
        return terms;
    }

    Term call(std::string_view name) {
        const std::string key = lowered(name);
        if (key == "if")
            return choice();
        if (key == "delay")
            return delay();
        if (key == "sum")
            return series();
        if (key == "shift")
            return shift();
        if (key == "mod")
            return remainder();
        if (key == "not")
            stop(Fault::UnexpectedToken, {std::string(name)});
        if (isForeignFunction(key))
            stop(Fault::OdeUnsupported, {std::string(name)});
        if (const SharedFunction* function = findSharedFunction(key))
            return Term::call(function->ours, arguments(name, function->arguments));
        const int found = symbols_.find(name);
        if (argumentCalled(name) >= 0 || (found >= 0 && document_.entries[found].kind != Entry::Kind::Function))
            stop(Fault::NotAFunction, {excerpt(name)});
        if (found < 0)
            stop(Fault::UnknownFunction, {excerpt(name)});
        result_.uses.insert(found);
        return Term::call(symbols_.nameOf(found), arguments(name, document_.entries[found].arguments.size()));
    }

    Term choice() {
        std::vector<Term> parts{bracketed()};
        for (const std::string_view word : {"then", "else"}) {
            expect(word);
            parts.push_back(bracketed());
        }
        return Term::call("if", parts);
    }

    /// The two languages agree on mod only for a positive divisor.
    Term remainder() {
        const std::vector<Term> terms = arguments("mod", 2);
        const bool positive = terms[1].value.value_or(0) > 0;
        result_.needsMod |= !positive;
        Term result = Term::call(positive ? "mod" : symbols_.modName(), terms);
        if (positive && terms[0].value) {
            const double rest = std::fmod(*terms[0].value, *terms[1].value);
            result.value = rest < 0 ? rest + *terms[1].value : rest;
        }
        return result;
    }

    /// Reads "(name," and returns the entry of that name; −1 if anything else stands there.
    int firstArgument() {
        expect("(");
        const std::string_view name = take(nameLength(rest_));
        return accept({","}).empty() || argumentCalled(name) >= 0 ? -1 : symbols_.find(name);
    }

    Term delay() {
        const int variable = firstArgument();
        if (variable < 0 || document_.entries[variable].kind != Entry::Kind::Variable)
            stop(Fault::OdeDelay);
        if (document_.options.discrete)
            stop(Fault::OdeUnsupported, {"delay, x(t+1)"});
        if (document_.options.longestDelay <= 0)
            stop(Fault::OdeDelayOff);
        result_.delayed.insert(variable);
        const Term when = Term::binary({"t"}, "-", sum());
        expect(")");
        result_.uses.insert(variable);
        return Term::call(symbols_.nameOf(variable), {when});
    }

    Term shift() {
        const int base = firstArgument();
        const std::optional<double> offset = base < 0 ? std::nullopt : sum().value;
        const int target = offset ? symbols_.shifted(base, *offset) : -1;
        if (target < 0 || argumentCalled(document_.entries[target].name) >= 0)
            stop(Fault::OdeIndex, {"shift"});
        expect(")");
        return reference(target);
    }

    /// sum(a,b)of(…) is written out, because shift() gives each term other names.
    Term series() {
        // An inner sum would overwrite the index of the outer one.
        if (sumIndex_)
            stop(Fault::OdeUnsupported, {"sum(…)of(sum(…))"});
        const std::vector<Term> ends = arguments("sum", 2);
        for (const Term& end : ends)
            if (!end.value || *end.value != std::floor(*end.value) || std::abs(*end.value) > 1e9)
                stop(Fault::OdeIndex, {"sum"});
        expect("of");
        if (*ends[0].value > *ends[1].value)
            return emptySeries();
        // Each further term adds at least " + 1", so a sum that cannot fit is refused before any of it is written.
        if (4 * (*ends[1].value - *ends[0].value) > limits::modelBytes)
            refuseAsTooLarge(entry_.line);
        const std::string_view body = rest_;
        sumIndex_ = static_cast<int>(*ends[0].value);
        Term result = bracketed();
        while (++*sumIndex_ <= *ends[1].value) {
            rest_ = body;
            result = checked(Term::binary(std::move(result), "+", bracketed()));
        }
        sumIndex_.reset();
        return result;
    }

    Term emptySeries() {
        expect("(");
        for (int open = 1; open > 0; rest_.remove_prefix(1)) {
            if (rest_.empty())
                stop(Fault::UnclosedBracket, {"("});
            open += rest_[0] == '(' ? 1 : rest_[0] == ')' ? -1 : 0;
        }
        return Term::number(0);
    }

    const Document& document_;
    const Symbols& symbols_;
    int index_;
    const Entry& entry_;
    int& work_;
    const std::map<int, std::string>& replaced_;
    std::string_view rest_;
    Formula result_;
    std::optional<int> sumIndex_;
    int depth_ = 0;
};

} // namespace

Formula translateFormula(const Document& document, const Symbols& symbols, int entry, int& work,
                         const std::map<int, std::string>& replaced) {
    return FormulaReader(document, symbols, entry, work, replaced).run();
}

} // namespace epi::xppaut
