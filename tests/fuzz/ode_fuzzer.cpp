#include "core/base/error.h"
#include "core/base/files.h"
#include "core/xppaut/translate.h"
#include "engine/model/model.h"
#include "tests/fuzz/entry.h"

#include <QRegularExpression>

void epi::fuzz(std::string_view bytes) {
    const std::string text = decodeText(bytes, "fuzz");
    // A sum or an array of many thousand parts is legal, but takes a minute under the sanitizers.
    static const QRegularExpression bulk(R"((sum *\(|\[)[^\n]*(?<!\d)(\d{4,6}(?!\d)|\de\+?[3-5]))",
                                         QRegularExpression::CaseInsensitiveOption);
    if (QString::fromStdString(text).contains(bulk))
        return;
    const xppaut::Translation translation = xppaut::translate(text);
    for (const Failure& note : translation.notes)
        expect(!describe(note).empty(), "a note has words");
    expectSuccess([&] { orThrow(buildModel(translation.text)); });
}
