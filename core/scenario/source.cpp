#include "core/scenario/source.h"

#include "core/base/files.h"
#include "core/base/limits.h"
#include "core/model/catalogue.h"
#include "core/xppaut/translate.h"

#include <QFileInfo>

namespace epi {

ModelFile readModelFile(const std::string& path) {
    std::string text = readTextFile(path, limits::modelBytes);
    if (!QString::fromStdString(path).endsWith(".ode", Qt::CaseInsensitive))
        return {std::move(text)};
    xppaut::Translation translation = xppaut::translate(text);
    return {std::move(translation.text), std::move(translation.notes), false};
}

void checkSourceExists(const std::string& source) {
    if (!builtInModel(source) && !QFileInfo::exists(QString::fromStdString(source)))
        fail(Fault::UnknownSource, {source});
}

Scenario openSource(const std::string& source, std::vector<Failure>& notes) {
    if (ModelPtr model = builtInModel(source))
        return Scenario::of(std::move(model));
    checkSourceExists(source);
    ModelFile file = readModelFile(source);
    notes = std::move(file.notes);
    return Scenario::of(buildModel(std::move(file.text)));
}

} // namespace epi
