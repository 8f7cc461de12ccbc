#include "core/xppaut/translate.h"

#include "core/base/error.h"
#include "core/xppaut/order.h"
#include "core/xppaut/scan.h"
#include "engine/base/limits.h"
#include "engine/base/number_text.h"
#include "engine/model/values.h"

#include <algorithm>
#include <cmath>

namespace epi::xppaut {
namespace {

/// Text in our language that remembers which line of the file each of its lines comes from.
class Draft {
public:
    void add(const std::string& line, int origin) {
        if (line.empty() && (text_.empty() || text_.ends_with("\n\n")))
            return;
        text_.append(line).append("\n");
        origins_.push_back(origin);
        if (text_.size() > limits::modelBytes)
            refuse(Fault::TextTooLong, {formatNumber(limits::modelBytes)}, origin);
    }

    /// A failure that has no line of its own is put at `lastLine`.
    [[nodiscard]] ModelPtr build(int lastLine) const {
        ModelPtr model;
        if (const auto failure = attempt([&] { model = orThrow(buildModel(text_)); })) {
            const int line = failure->where.line;
            const int origin = line > 0 && line <= std::ssize(origins_) ? origins_[line - 1] : lastLine;
            if (failure->kind == Fault::BadDelay)
                refuse(Fault::OdeDelay, {}, origin);
            refuse(failure->kind, failure->arguments, origin);
        }
        return model;
    }

private:
    std::string text_;
    std::vector<int> origins_;
};

class Translator {
public:
    using Kind = Entry::Kind;

    explicit Translator(std::string_view ode) : document_(readDocument(ode)), symbols_(document_) {}

    Translation run() {
        for (int index = 0; index < count(); ++index)
            if (entries_[index].kind >= Kind::Derived && entries_[index].kind <= Kind::Aux)
                addFormula(index);
        checkEventsAndNoise();
        chooseStarts();
        checkOrder(entries_, formulas_);

        // Only the model can tell which definitions are constant, and the settings depend on that.
        const ModelPtr plain = definitions().build(document_.lastLine);
        for (auto& [index, formula] : formulas_)
            adapt(index, formula, *plain);
        Draft draft = definitions();
        addSettings(draft, *plain);
        const ModelPtr model = draft.build(document_.lastLine);
        checkPresets(*model);

        if (const Options& options = document_.options; options.start != 0)
            document_.notes.push_back({Fault::OdeStartTime, {numberText(options.start)}, {options.startLine}});
        std::ranges::stable_sort(document_.notes, {}, [](const Failure& note) { return note.where.line; });
        return {model->text, std::move(document_.notes)};
    }

private:
    [[nodiscard]] int count() const { return static_cast<int>(entries_.size()); }

    [[nodiscard]] const Quantity& quantityOf(int index, const Model& model) const {
        return model.quantities[model.find(symbols_.nameOf(index))];
    }

    /// XPPAUT sets the variables of an event one after another, but our language sets them at once. So a later formula
    /// gets the new values in the place of their names. Parameters and fixed quantities keep their old values in both.
    [[nodiscard]] std::map<int, std::string> variablesSetBefore(int index) const {
        std::map<int, std::string> set;
        for (int earlier = index - 1; entries_[index].kind == Kind::Reset && entries_[earlier].kind == Kind::Reset;
             --earlier)
            if (const int target = symbols_.find(entries_[earlier].name);
                target >= 0 && entries_[target].kind == Kind::Variable)
                set.emplace(target, formulas_.at(earlier).text);
        return set;
    }

    /// A function's own formula cannot be given the new values.
    void checkFunctionsInReset(int index) const {
        const std::map<int, std::string> set = variablesSetBefore(index);
        std::set<int> seen;
        for (std::vector<int> open{index}; !open.empty() && !set.empty();) {
            const int user = open.back();
            open.pop_back();
            for (const int used : formulas_.at(user).uses) {
                if (user != index && set.contains(used))
                    refuse(Fault::OdeUnsupported, {"{" + entries_[used].name + "=…; " + entries_[user].name + "(…)}"},
                           entries_[index].line);
                if (entries_[used].kind == Kind::Function && seen.insert(used).second)
                    open.push_back(used);
            }
        }
    }

    void addFormula(int index) {
        const Formula& formula = formulas_[index] =
            translateFormula(document_, symbols_, index, work_, variablesSetBefore(index));
        for (const int variable : formula.delayed)
            delayedAt_.emplace(variable, entries_[index].line);
        needsMod_ |= formula.needsMod;
        bytes_ += formula.text.size();
        if (bytes_ > limits::modelBytes)
            refuseAsTooLarge(entries_[index].line);
    }

    /// In a map, XPPAUT's noise depends on a step that plays no other part, and its events fall between the steps.
    void checkEventsAndNoise() const {
        for (const Entry& entry : entries_) {
            if (document_.options.discrete && (entry.kind == Kind::Global || entry.kind == Kind::Wiener))
                refuse(Fault::OdeUnsupported, {entry.kind == Kind::Global ? "global, x(t+1)" : "wiener, x(t+1)"},
                       entry.line);
            if (entry.kind == Kind::Reset && symbols_.find(entry.name) < 0)
                refuse(Fault::UnknownName, {entry.name}, entry.line);
            if (entry.kind == Kind::Reset)
                checkFunctionsInReset(static_cast<int>(&entry - entries_.data()));
        }
    }

    [[nodiscard]] std::string eventLine(int index) const {
        const std::string& level = formulas_.at(index).text;
        const bool plain = level.find_first_of("<>=") == std::string::npos && level.find(" or ") == std::string::npos &&
                           level.find(" and ") == std::string::npos && !level.starts_with("not ");
        const double sign = entries_[index].value;
        std::vector<std::string> resets;
        for (int next = index + 1; next < count() && entries_[next].kind == Kind::Reset; ++next)
            resets.push_back(symbols_.nameOf(symbols_.find(entries_[next].name)) + " = " + formulas_.at(next).text);
        return (sign == 0 ? "at t = " + numberText(0 - document_.options.start)
                          : "when " + (plain ? level : "(" + level + ")") + (sign > 0 ? " >= 0" : " <= 0")) +
               ": " + join(resets, ", ");
    }

    /// XPPAUT continues the first and the last line of a table beyond its ends.
    [[nodiscard]] std::string tableFormula(int index, const Entry::Grid& grid) const {
        const std::string& x = symbols_.argumentsOf(index)[0];
        const auto placeOf = [&](int point) {
            return numberText(std::lerp(grid.low, grid.high, point / (grid.count - 1.0)));
        };
        const auto valueOf = [&](int point) { return symbols_.nameOf(index - 1) + "(" + placeOf(point) + ")"; };
        const auto beyond = [&](const std::string& side, int end, int first) {
            return " + " + side + "(" + x + " - (" + placeOf(end) + "), 0)*(" + valueOf(first + 1) + " - " +
                   valueOf(first) + ")/" + numberText((grid.high - grid.low) / (grid.count - 1));
        };
        std::string text = "lines(" + x;
        for (int point = 0; point < grid.count; ++point)
            text += ", " + placeOf(point) + ": " + valueOf(point);
        return text + ")" + beyond("min", 0, 0) + beyond("max", grid.count - 1, grid.count - 2);
    }

    /// The last initial value counts, except that an array formula outranks the other forms.
    void chooseStarts() {
        for (int index = 0; index < count(); ++index) {
            const Entry& entry = entries_[index];
            if (entry.kind < Kind::Init)
                continue;
            const int variable = symbols_.find(entry.name);
            if (variable < 0 || entries_[variable].kind != Kind::Variable)
                refuse(Fault::NotAVariable, {entry.name}, entry.line);
            int& chosen = starts_.emplace(variable, index).first->second;
            if (entry.kind == Kind::ArrayStart || entries_[chosen].kind != Kind::ArrayStart)
                chosen = index;
            if (entry.kind == Kind::Start && delayedAt_.contains(variable))
                histories_[variable] = index;
        }
        for (const auto& [variable, index] : starts_)
            if (entries_[index].kind == Kind::ArrayStart)
                addFormula(index);
        for (const auto& [variable, index] : histories_)
            addFormula(index);
    }

    void adapt(int index, Formula& formula, const Model& model) const {
        const Entry& entry = entries_[index];
        if (entry.kind == Kind::Derived && quantityOf(index, model).varies())
            refuse(Fault::NotConstant, {entry.name}, entry.line);
        // A bare number would be a parameter, which has no curve and no column.
        if (entry.kind == Kind::Aux && quantityOf(index, model).settable())
            formula.text =
                (formula.text.find(' ') == std::string::npos ? formula.text : "(" + formula.text + ")") + " + 0*t";
    }

    /// Empty for an entry that a later one overrides.
    [[nodiscard]] std::string lineOf(int index) const {
        const Entry& entry = entries_[index];
        const std::string& name = symbols_.nameOf(index);
        const auto formula = [&] { return formulas_.at(index).text; };
        switch (entry.kind) {
        case Kind::Blank: return {};
        case Kind::Comment: return "#" + entry.text;
        case Kind::Parameter:
        case Kind::Number: return name + " = " + numberText(entry.value);
        case Kind::Wiener: return name + " ~ white noise";
        case Kind::Global: return eventLine(index);
        case Kind::Reset: return {};
        case Kind::Variable: return name + (document_.options.discrete ? "(t+1) = " : "' = ") + formula();
        case Kind::Function:
            return name + "(" + join(symbols_.argumentsOf(index), ", ") +
                   ") = " + (entry.grid ? tableFormula(index, *entry.grid) : formula());
        case Kind::Derived:
        case Kind::Fixed:
        case Kind::Aux: return name + " = " + formula();
        default: break;
        }
        const int variable = symbols_.find(entry.name);
        if (starts_.at(variable) != index)
            return {};
        return symbols_.nameOf(variable) +
               "(0) = " + (entry.kind == Kind::ArrayStart ? formula() : numberText(entry.value));
    }

    [[nodiscard]] Draft definitions() const {
        Draft draft;
        for (int index = 0; index < count(); ++index)
            if (const std::string line = lineOf(index); !line.empty() || entries_[index].kind == Kind::Blank)
                draft.add(line, entries_[index].line);
        draft.add({}, document_.lastLine);
        for (int index = 0; index < count(); ++index)
            if (entries_[index].kind == Kind::Variable && !starts_.contains(index))
                draft.add(symbols_.nameOf(index) + "(0) = 0", entries_[index].line);
        if (needsMod_)
            draft.add(symbols_.modName() +
                          "(a, b) = if(b > 0 or a >= 0, mod(a, abs(b)), mod(a, b) + b*(mod(a, b) < 0))",
                      document_.lastLine);
        return draft;
    }

    void addSettings(Draft& draft, const Model& model) const {
        draft.add({}, document_.lastLine);
        draft.add("@time " + numberText(document_.options.total), document_.options.totalLine);
        addAxes(draft);
        for (const auto& [variable, line] : delayedAt_) {
            const std::string setting = "@history " + symbols_.nameOf(variable) + ", is ";
            const auto history = histories_.find(variable);
            if (history == histories_.end())
                draft.add(setting + "0", line);
            else if (const std::string& text = formulas_.at(history->second).text;
                     starts_.at(variable) != history->second || text != numberText(entries_[history->second].value))
                draft.add(setting + text, entries_[history->second].line);
        }
        for (int index = 0; index < count(); ++index) {
            const Entry& entry = entries_[index];
            const std::string& name = symbols_.nameOf(index);
            if (entry.kind == Kind::Number || entry.kind == Kind::Derived || entry.kind == Kind::Fixed)
                draft.add((quantityOf(index, model).settable() ? "@slider " : "@curve ") + name + ", hidden",
                          entry.line);
            else if (entry.kind == Kind::Aux && name != entry.name && entry.name.find('"') == std::string::npos)
                draft.add("@curve " + name + ", label \"" + entry.name + "\"", entry.line);
        }
    }

    void addAxes(Draft& draft) const {
        const Options& options = document_.options;
        const auto first = std::ranges::find(entries_, Kind::Variable, &Entry::kind);
        const int x = symbols_.findColumn(options.xAxis);
        const int y = symbols_.findColumn(options.yAxis.empty() ? first->name : options.yAxis);
        if (x >= 0 && y >= 0 && x != y)
            draft.add("@phase " + symbols_.nameOf(x) + " " + symbols_.nameOf(y), entries_[x].line);
        else if (y >= 0 && !options.yAxis.empty())
            draft.add("@curve " + symbols_.nameOf(y) + ", on", entries_[y].line);
    }

    /// A negative delay or an undefined constant shows only once the values are put in, and names no line.
    void checkPresets(const Model& model) const {
        const auto failure = attempt([&] { orThrow(checkValues(model, {})); });
        if (!failure)
            return;
        int line = document_.lastLine;
        const std::string culprit = failure->arguments.empty() ? "" : failure->arguments[0];
        for (int index = 0; index < count(); ++index) {
            if (symbols_.nameOf(index) == culprit)
                line = delayedAt_.contains(index) ? delayedAt_.at(index) : entries_[index].line;
            else if (starts_.contains(index) && symbols_.nameOf(index) + "(0)" == culprit)
                line = entries_[starts_.at(index)].line;
        }
        refuse(failure->kind, failure->arguments, line);
    }

    Document document_;
    const std::vector<Entry>& entries_ = document_.entries;
    Symbols symbols_;
    std::map<int, Formula> formulas_;
    /// By variable: the entry of its initial value, that of its history, and the line that first reads its past.
    std::map<int, int> starts_;
    std::map<int, int> histories_;
    std::map<int, int> delayedAt_;
    int work_ = 0;
    std::size_t bytes_ = 0;
    bool needsMod_ = false;
};

} // namespace

Translation translate(std::string_view ode) {
    return Translator(ode).run();
}

} // namespace epi::xppaut
