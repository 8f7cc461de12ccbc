#include "core/store/catalogue.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "engine/base/language.h"
#include "engine/base/limits.h"

#include <QDir>

#include <algorithm>
#include <map>
#include <mutex>

namespace epi {
namespace {

std::map<std::string, ModelPtr> listResources() {
    std::map<std::string, ModelPtr> unread;
    for (const QFileInfo& file : QDir(":/models").entryInfoList(QDir::Files))
        unread[file.completeBaseName().toStdString()] = nullptr;
    return unread;
}

} // namespace

ModelPtr builtInModel(const std::string& id) {
    static std::mutex mutex;
    static std::map<std::string, ModelPtr> models = listResources();
    const std::scoped_lock lock(mutex);
    const auto found = models.find(id);
    if (found == models.end())
        return nullptr;
    if (!found->second)
        found->second = orThrow(
            buildModel(readTextFile(":/models/" + id + ".model", limits::modelBytes), UnknownNames::Refuse, id));
    return found->second;
}

std::vector<ModelPtr> builtInModels() {
    std::vector<ModelPtr> models;
    for (const auto& entry : listResources())
        models.push_back(builtInModel(entry.first));
    std::ranges::sort(models, {}, [](const ModelPtr& model) { return std::tie(model->presentation.order, model->id); });
    return models;
}

std::string exampleModelText() {
    return readTextFile(std::string(":/examples/new-") + codeOf(currentLanguage()) + ".model", limits::modelBytes);
}

} // namespace epi
