#pragma once

#include "core/xppaut/document.h"

#include <map>
#include <set>

namespace epi::xppaut {

/// A function that XPPAUT and our language share.
struct SharedFunction {
    std::string_view ours;
    std::size_t arguments = 1;
};

/// By XPPAUT's name in lower case; null if there is none.
const SharedFunction* findSharedFunction(const std::string& key);

/// Whether XPPAUT has a function of this name, in lower case, that our language lacks.
bool isForeignFunction(const std::string& key);

/// What the names of a file refer to, and what they are called in the translation. Entries go by their index.
class Symbols {
public:
    /// Throws on a duplicate or reserved name. Adds a note for each name that has to change.
    explicit Symbols(Document& document);

    /// The entry that a name in a formula means, in any case; −1 if there is none.
    [[nodiscard]] int find(std::string_view spelling) const;
    /// The same for the name of an output column: a variable or an aux quantity.
    [[nodiscard]] int findColumn(std::string_view spelling) const;
    /// The entry declared `offset` places from this one among its kind, as shift() counts; −1 if there is none.
    [[nodiscard]] int shifted(int entry, double offset) const;

    [[nodiscard]] const std::string& nameOf(int entry) const { return names_[entry]; }
    [[nodiscard]] const std::vector<std::string>& argumentsOf(int function) const { return arguments_.at(function); }
    /// A name for the function that computes mod as XPPAUT does.
    [[nodiscard]] const std::string& modName() const { return modName_; }

private:
    void declare(int index);
    std::string freshName(std::string_view spelling, std::string_view suffix);

    const std::vector<Entry>& entries_;
    std::map<std::string, int> byKey_;
    std::map<std::string, int> auxByKey_;
    std::map<Entry::Kind, std::vector<int>> rows_;
    /// Every name in the file or made up for it, in lower case.
    std::set<std::string> taken_;
    int serial_ = 1;
    std::vector<std::string> names_;
    std::map<int, std::vector<std::string>> arguments_;
    std::string modName_;
};

} // namespace epi::xppaut
