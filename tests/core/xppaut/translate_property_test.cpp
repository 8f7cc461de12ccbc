#include "core/base/error.h"
#include "core/xppaut/translate.h"
#include "engine/model/model.h"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <algorithm>

namespace epi::xppaut {
namespace {

RC_GTEST_PROP(XppautImport, MutatedFilesOpenOrFailWithALine, ()) {
    const std::string original = "# c\npar a=1,b=2\n!c=a*b\nf(u,t)=if(u<t)then(mod(u,a))else(-u^2)\nq=f(x,1)\n"
                                 "dx/dt=q-delay(x,b)\nx(0)=1-t\nu[0..2]'=sum(0,2)of(shift(u0,i'))*[j+1]\n"
                                 "u[0..2](0)=[j]\n%[1..2]\nv[j]'=\\\nc\n%\naux A.B=q\n@ delay=2,xp=x,yp=u0\nd\n";
    const auto below = [](std::size_t end) { return *rc::gen::resize(100, rc::gen::inRange<std::size_t>(0, end)); };
    for (int round = 0; round < 20; ++round) {
        std::string text = original;
        for (std::size_t edits = 1 + below(3); edits > 0; --edits) {
            const std::size_t from = below(original.size());
            const std::string piece = original.substr(from, below(5));
            const std::size_t at = below(text.size());
            text.replace(at, below(5), piece);
        }
        Translation translation;
        if (const auto failure = attempt([&] { translation = translate(text); })) {
            RC_ASSERT(failure->where.line >= 1);
            RC_ASSERT(failure->where.line <= std::ranges::count(text, '\n') + 1);
        } else {
            RC_ASSERT(orThrow(buildModel(translation.text)) != nullptr);
        }
    }
}

} // namespace
} // namespace epi::xppaut
