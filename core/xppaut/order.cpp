#include "core/xppaut/order.h"

#include "core/xppaut/scan.h"

#include <algorithm>
#include <functional>

namespace epi::xppaut {
namespace {

enum class Phase : std::uint8_t { Given, Derived, Start, Fixed, Output };

/// The phase in which XPPAUT computes an entry, and the entry's index. Turns sort in the order of computation.
using Turn = std::pair<Phase, int>;

Turn turnOf(const std::vector<Entry>& entries, int index) {
    switch (entries[index].kind) {
    case Entry::Kind::Derived: return {Phase::Derived, index};
    case Entry::Kind::Start:
    case Entry::Kind::ArrayStart: return {Phase::Start, index};
    case Entry::Kind::Fixed: return {Phase::Fixed, index};
    case Entry::Kind::Variable:
    case Entry::Kind::Global:
    case Entry::Kind::Reset:
    case Entry::Kind::Aux: return {Phase::Output, index};
    default: return {Phase::Given, index};
    }
}

bool isComputed(const Turn& turn) {
    return turn.first == Phase::Derived || turn.first == Phase::Fixed;
}

/// The entries on which the results depend.
std::set<int> entriesInUse(const std::vector<Entry>& entries, const std::map<int, Formula>& formulas) {
    std::vector<int> open;
    for (const auto& [index, formula] : formulas)
        if (const Phase phase = turnOf(entries, index).first; phase == Phase::Output || phase == Phase::Start)
            open.push_back(index);
    std::set<int> found(open.begin(), open.end());
    while (!open.empty()) {
        const Formula& formula = formulas.at(open.back());
        open.pop_back();
        for (const int used : formula.uses)
            if (formulas.contains(used) && found.insert(used).second)
                open.push_back(used);
    }
    return found;
}

} // namespace

void checkOrder(const std::vector<Entry>& entries, const std::map<int, Formula>& formulas) {
    std::map<int, std::vector<int>> users;
    std::vector<Turn> computed;
    for (const int index : entriesInUse(entries, formulas)) {
        for (const int used : formulas.at(index).uses)
            users[used].push_back(index);
        if (isComputed(turnOf(entries, index)))
            computed.push_back(turnOf(entries, index));
    }
    // Going from the last computed to the first, the callers of each function need to be checked only once.
    std::ranges::sort(computed, std::greater());
    std::set<int> passed;
    for (const Turn& turn : computed)
        for (std::vector<int> open = users[turn.second]; !open.empty();) {
            const int user = open.back();
            open.pop_back();
            if (entries[user].kind == Entry::Kind::Function) {
                if (passed.insert(user).second)
                    open.insert(open.end(), users[user].begin(), users[user].end());
            } else if (turnOf(entries, user) <= turn) {
                const Entry& late = entries[turn.second];
                refuse(Fault::OdeOrder, {late.name, std::to_string(late.line)}, entries[user].line);
            }
        }
}

} // namespace epi::xppaut
