#include "core/store/stored_models.h"

#include "core/base/files.h"
#include "core/store/catalogue.h"
#include "core/store/conventions.h"
#include "engine/base/limits.h"
#include "engine/edit/provenance.h"
#include "engine/edit/text_edits.h"
#include "engine/language/names.h"
#include "engine/language/notation.h"
#include "engine/language/parser.h"
#include "engine/model/functions.h"
#include "engine/scenario/phase_axes.h"

#include <QCryptographicHash>

namespace epi {

Expected<ModelPtr> buildOwnModel(std::string text, UnknownNames unknownNames) {
    ASSIGN_OR_RETURN(const ModelPtr model, buildModel(std::move(text), unknownNames));
    const std::optional<std::string> marked =
        hasUnmarkedProse(*model) ? markedAsCopyOf(*model, builtInModels()) : std::nullopt;
    const Expected<ModelPtr> remade = marked ? buildModel(*marked, unknownNames) : model;
    return remade ? *remade : model; // the added line may pass the limit on a text's length
}

ModelPtr builtInModelWithText(const std::string& id, const std::string& text) {
    static const std::string known = readTextFile(":/model-texts.txt", limits::modelBytes);
    const std::string hash = QCryptographicHash::hash(QByteArray::fromStdString(text), QCryptographicHash::Sha256)
                                 .toHex()
                                 .left(16)
                                 .toStdString();
    for (const auto& [convention, form] : {std::pair{Convention::MassAction, " "}, {Convention::PerPopulation, "/N "}})
        if (known.find("\n" + id + form + hash + "\n") != std::string::npos)
            return builtInModel(id, convention);
    return nullptr;
}

Expected<ModelPtr> buildFirstVersionModel(std::string text) {
    // The notation is read by itself, because the text need not be a sound model when it is read in the new way.
    ASSIGN_OR_RETURN(Syntax syntax, parseModel(text));
    Notation notation(syntax, findBuiltInFunction);
    std::ignore = notation.read(syntax);
    TextEdits edits(text);
    std::set<std::string> declared;
    for (const Failure& note : notation.notes())
        if (note.kind == Fault::ReadAsProduct && declared.insert(canonicalName(note.arguments[0])).second)
            edits.addLineAtEnd(note.arguments[0] + " = 1");
    return buildOwnModel(declared.empty() ? std::move(text) : edits.result(), UnknownNames::BecomeSliders);
}

void keepFirstVersionChoices(Scenario& scenario) {
    if (DataChoice& data = scenario.view.data; data.source) {
        data.counts = data.counts.value_or(CountNoise::None);
        data.import.asInVersion1 = true;
    }
    const Model& model = *scenario.model;
    if (!model.transmission || !model.presentation.phaseAxes.empty())
        return;
    const PhaseAxes usual = phaseAxesOf(model, {});
    const int up = model.flowSource == FlowSource::Text ? std::max(1, model.transmission->infected.back()) : 1;
    if (scenario.view.phaseX.empty() && usual.x.series != 0)
        scenario.view.phaseX = model.seriesAt(0).name;
    if (scenario.view.phaseY.empty() && usual.y.series != up)
        scenario.view.phaseY = model.seriesAt(up).name;
}

} // namespace epi
