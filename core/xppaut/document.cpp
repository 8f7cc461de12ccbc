#include "core/xppaut/document.h"

#include "core/xppaut/compound_lines.h"
#include "core/xppaut/lines.h"
#include "core/xppaut/lists.h"
#include "core/xppaut/scan.h"
#include "engine/base/limits.h"
#include "engine/base/number_text.h"

#include <algorithm>

namespace epi::xppaut {
namespace {

using Kind = Entry::Kind;
constexpr std::size_t nowhere = std::string_view::npos;

enum class Command : std::uint8_t { None, Parameters, Numbers, Init, Aux, Wiener, Global, Table, Skipped, Done };

/// A line starts with a keyword if its first word is followed by anything but "=". Only the first letters count.
Command commandOf(const Line& line) {
    const std::string_view text = line.text;
    const std::string_view word = text.substr(0, nameLength(text));
    const std::string_view rest = text.substr(word.size());
    if (word.empty() || (!rest.empty() && blanks.find(rest[0]) == nowhere) || trimmed(rest).starts_with('='))
        return Command::None;
    if (rest.starts_with('\t'))
        refuse(Fault::OdeSpacing, {excerpt(text)}, line.number);
    static const std::vector<std::pair<std::string_view, Command>> commands{
        {"p", Command::Parameters}, {"n", Command::Numbers},  {"i", Command::Init},     {"au", Command::Aux},
        {"b", Command::Skipped},    {"se", Command::Skipped}, {"on", Command::Skipped}, {"d", Command::Done},
        {"w", Command::Wiener},     {"g", Command::Global},   {"ta", Command::Table},
    };
    // In "dx /dt=1" and "i '=1" XPPAUT would see a keyword where the writer meant a name.
    if (trimmed(rest).find_first_of("/'") == 0 || (lowered(word)[0] == 'd' && rest.find('=') != nowhere))
        refuse(Fault::OdeSpacing, {excerpt(text)}, line.number);
    for (const auto& [start, command] : commands)
        if (lowered(word).starts_with(start))
            return command;
    refuse(Fault::OdeUnsupported, {excerpt(word)}, line.number);
}

bool isComment(const Line& line) {
    return line.text.starts_with('#') || line.text.starts_with('"');
}

/// Integrals have to be found first, as their # and brackets would pass for a comment and an array.
void refuseIntegrals(const Line& line) {
    const std::string text = lowered(withoutBlanks(line.text));
    const std::size_t comment = text.find('#');
    for (std::size_t at = text.find("int"); at < comment; at = text.find("int", at + 1)) {
        const bool startsWord = at > 0 && !isLetter(text[at - 1]) && !isDigit(text[at - 1]);
        if (startsWord && (text[at + 3] == '{' || text[at + 3] == '['))
            refuse(Fault::OdeUnsupported, {"int{…}"}, line.number);
    }
}

class DocumentReader {
public:
    Document run(std::string_view text) {
        const std::vector<Line> lines = joinedLines(text);
        for (auto line = lines.begin(); line != lines.end() && !done_; ++line) {
            document_.lastLine = line->number;
            if (!line->text.starts_with('%')) {
                read(*line, std::nullopt);
                continue;
            }
            const auto end = std::find_if(line + 1, lines.end(), [](const Line& l) { return l.text.starts_with('%'); });
            Line head = *line;
            const std::optional<IndexRange> range = takeRange(head);
            if (!range)
                refuse(Fault::UnexpectedToken, {"%"}, head.number);
            if (end == lines.end() || end->text.find('[') != nowhere)
                refuse(Fault::UnclosedBracket, {excerpt(line->text)}, head.number);
            for (const int index : range->indices()) {
                spend(head);
                repeating_ = index != range->first;
                std::for_each(line + 1, end, [&](const Line& member) { read(member, index); });
            }
            repeating_ = false;
            line = end;
        }
        return std::move(document_);
    }

private:
    void spend(const Line& line) {
        bytes_ += line.text.size() + 1;
        if (bytes_ > 2 * limits::modelBytes)
            refuseAsTooLarge(line.number);
    }

    void comment(std::string_view text, int line) {
        if (!repeating_)
            document_.entries.push_back({Kind::Comment, line, {}, std::string(text)});
    }

    void add(Entry entry) {
        if (entry.name.size() > limits::nameLength)
            refuse(Fault::NameTooLong, {formatNumber(limits::nameLength)}, entry.line);
        // The name of an aux quantity is only a column heading, such as P.E. or log(N).
        if (entry.name.empty() || (entry.kind != Kind::Aux && nameLength(entry.name) != entry.name.size()))
            refuse(Fault::UnexpectedToken, {entry.name.empty() ? "=" : entry.name}, entry.line);
        if (++named_ > limits::names)
            refuseAsTooLarge(entry.line);
        document_.entries.push_back(std::move(entry));
    }

    void read(const Line& line, std::optional<int> blockIndex) {
        spend(line);
        if (line.text.empty()) {
            if (!repeating_)
                document_.entries.push_back({Kind::Blank, line.number});
        } else if (line.text.starts_with("#include")) {
            refuse(Fault::OdeUnsupported, {"#include"}, line.number);
        } else if (isComment(line)) {
            comment(std::string_view(line.text).substr(1), line.number);
        } else if (const Command command = commandOf(line); command == Command::Done) {
            if (blockIndex)
                refuse(Fault::UnexpectedToken, {excerpt(line.text)}, line.number);
            done_ = true;
        } else if (command == Command::Skipped) {
            if (!repeating_)
                document_.notes.push_back({Fault::OdeSkipped, {excerpt(line.text)}, {line.number}});
            comment(" " + line.text, line.number);
        } else {
            refuseIntegrals(line);
            Line code = line;
            takeComment(code, command);
            expand(code, command, blockIndex);
        }
    }

    /// Removes a comment from the end of a line. XPPAUT has no such comments, so one that could change its
    /// result is refused.
    void takeComment(Line& line, Command command) {
        const std::size_t mark = line.text.find('#');
        if (mark == nowhere)
            return;
        const std::string remark = line.text.substr(mark);
        line.text.erase(mark);
        const bool list = line.text.starts_with('@') || (command != Command::None && command != Command::Aux);
        if (list ? remark.find('=') != nowhere : withoutBlanks(line.text).find("(0)=") != nowhere)
            refuse(Fault::OdeComment, {excerpt(remark)}, line.number);
        comment(std::string_view(remark).substr(1), line.number);
    }

    void expand(Line& line, Command command, std::optional<int> blockIndex) {
        if (line.text.starts_with('@')) {
            readOptions(std::string_view(line.text).substr(1), line.number, document_);
            return;
        }
        const std::string written = line.text;
        const std::optional<IndexRange> range = takeRange(line);
        const std::string left = withoutBlanks(line.text.substr(0, line.text.find('=')));
        // Outside a block, a subscript makes x[…](0) an array formula, which works only in the form x[1..9](0).
        const bool arrayStart = !blockIndex && left.ends_with("(0)") && left.find('[') != nowhere;
        if ((range && blockIndex) || (arrayStart && (!range || !left.ends_with("[j](0)"))))
            refuse(Fault::OdeSubscript, {excerpt(written)}, line.number);
        if (!range) {
            statement(withIndex(line, blockIndex), command, false);
            return;
        }
        for (const int index : range->indices()) {
            const Line member = withIndex(line, index);
            spend(member);
            statement(member, command, arrayStart);
        }
    }

    void statement(const Line& line, Command command, bool arrayStart) {
        const std::string_view text = line.text;
        const std::string_view rest = command == Command::None ? text : text.substr(nameLength(text));
        if (command == Command::Global || command == Command::Table) {
            for (Entry& entry : (command == Command::Global ? globalEntries : tableEntries)(rest, line.number))
                add(std::move(entry));
            return;
        }
        if (command != Command::None && command != Command::Aux) {
            const Kind kind = command == Command::Init      ? Kind::Init
                              : command == Command::Wiener  ? Kind::Wiener
                              : command == Command::Numbers ? Kind::Number
                                                            : Kind::Parameter;
            for (const Item& item : itemsOf(rest, line.number))
                add({kind, line.number, item.name, {}, leadingNumber(item, line.number, document_.notes)});
            return;
        }
        const std::size_t equals = rest.find('=');
        if (equals == nowhere)
            refuse(Fault::Expected, {"="}, line.number);
        const std::string_view formula = trimmed(rest.substr(equals + 1));
        Entry entry{Kind::Aux, line.number, withoutBlanks(rest.substr(0, equals)), withoutBlanks(formula)};
        if (command == Command::None)
            classify(entry);
        if (entry.kind == Kind::Start && arrayStart)
            entry.kind = Kind::ArrayStart;
        if (entry.kind == Kind::Start)
            entry.value = startValue(entry, formula);
        add(std::move(entry));
    }

    /// The formula is the history only: the initial value is the number that it starts with.
    double startValue(const Entry& entry, std::string_view formula) {
        const std::size_t sign = formula.starts_with('-') ? 1 : 0;
        const std::size_t length = numberLength(formula.substr(sign));
        const std::string_view rest = trimmed(formula.substr(sign + length));
        if (formula.empty() || formula.starts_with('+') ||
            (length > 0 && !rest.empty() && rest.find_first_of("+-*/^") != 0))
            refuse(Fault::NotANumber, {excerpt(formula)}, entry.line);
        return leadingNumber({entry.name + "(0)", std::string(formula)}, entry.line, document_.notes);
    }

    /// Tells the kind of a definition from its left side, of which only the name is kept.
    void classify(Entry& entry) {
        const std::string left = entry.name;
        const bool derived = left.starts_with('!');
        entry.name = left.substr(derived ? 1 : 0);
        const std::string rest = entry.name.substr(nameLength(entry.name));
        entry.name.resize(entry.name.size() - rest.size());
        const auto unsupported = [&] { refuse(Fault::OdeUnsupported, {excerpt(left + "=…")}, entry.line); };
        if (entry.name.empty() || (derived && !rest.empty())) {
            unsupported();
        } else if (rest.empty()) {
            entry.kind = derived ? Kind::Derived : Kind::Fixed;
        } else if (rest == "'") {
            entry.kind = Kind::Variable;
        } else if (lowered(rest) == "(t+1)") {
            entry.kind = Kind::Variable;
            document_.options.discrete = true;
        } else if (lowered(rest) == "/dt" && lowered(entry.name)[0] == 'd') {
            entry.kind = Kind::Variable;
            entry.name.erase(0, 1);
        } else if (rest == "(0)") {
            entry.kind = Kind::Start;
        } else {
            entry.kind = Kind::Function;
            entry.arguments = argumentsIn(rest);
            if (entry.arguments.empty())
                unsupported();
        }
    }

    /// The names in "(u,v)"; none if it is anything else, such as "(t+2)".
    static std::vector<std::string> argumentsIn(std::string_view text) {
        std::vector<std::string> names;
        for (char separator = '('; text.starts_with(separator); separator = ',') {
            const std::size_t length = nameLength(text.substr(1));
            if (length == 0 || std::ssize(names) > limits::nesting)
                return {};
            names.emplace_back(text.substr(1, length));
            text.remove_prefix(length + 1);
        }
        return text == ")" ? names : std::vector<std::string>();
    }

    Document document_;
    std::size_t bytes_ = 0;
    int named_ = 0;
    /// Whether a block is past its first index, so that its comments and blank lines have been kept already.
    bool repeating_ = false;
    bool done_ = false;
};

} // namespace

Document readDocument(std::string_view text) {
    return DocumentReader().run(text);
}

} // namespace epi::xppaut
