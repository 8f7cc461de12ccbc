#include "core/store/catalogue.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "engine/base/language.h"
#include "engine/base/limits.h"
#include "engine/language/parser.h"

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

std::string textOfModel(const std::string& id) {
    return readTextFile(":/models/" + id + ".model", limits::modelBytes);
}

ModelEntry entryOf(const std::string& id) {
    const Syntax syntax = orThrow(parseModel(textOfModel(id)));
    ModelEntry entry{id};
    entry.inSteps = std::ranges::any_of(syntax.statements, &Statement::ahead);
    for (const Directive& directive : syntax.directives) {
        const Attribute& subject = directive.subject;
        if (subject.key == "title" || subject.key == "summary")
            (subject.key == "title" ? entry.title : entry.summary) = subject.words;
        if (subject.key == "group") {
            entry.group = subject.values.at(0).name;
            entry.order = directive.attributes.at(0).values.at(0).number;
        }
    }
    return entry;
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
        found->second = orThrow(buildModel(textOfModel(id), UnknownNames::Refuse, id));
    return found->second;
}

const std::vector<ModelEntry>& builtInEntries() {
    static const std::vector<ModelEntry> entries = [] {
        std::vector<ModelEntry> listed;
        for (const auto& resource : listResources())
            listed.push_back(entryOf(resource.first));
        std::ranges::stable_sort(listed, {}, &ModelEntry::order);
        return listed;
    }();
    return entries;
}

std::vector<ModelPtr> builtInModels() {
    std::vector<ModelPtr> models;
    for (const ModelEntry& entry : builtInEntries())
        models.push_back(builtInModel(entry.id));
    return models;
}

std::string exampleModelText() {
    return readTextFile(std::string(":/examples/new-") + codeOf(currentLanguage()) + ".model", limits::modelBytes);
}

} // namespace epi
