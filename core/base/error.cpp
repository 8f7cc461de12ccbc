#include "core/base/error.h"

namespace epi {

void fail(Fault kind, std::vector<std::string> arguments, Span where) {
    throw Error({kind, std::move(arguments), where});
}

void orThrow(const Status& status) {
    if (!status)
        throw Error(*status.failure());
}

} // namespace epi
