#include "core/store/lessons.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/store/json_limits.h"
#include "core/store/scenario_io.h"
#include "engine/base/limits.h"

#include <QDir>

namespace epi {
namespace {

std::string lessonResource(const std::string& id) {
    return ":/lessons/" + id + ".epiphase";
}

QStringList lessonIds() {
    return QDir(":/lessons").entryList(QDir::Files, QDir::Name).replaceInStrings(".epiphase", "");
}

} // namespace

std::vector<LessonEntry> builtInLessons() {
    std::multimap<double, LessonEntry> ordered;
    for (const QString& name : lessonIds()) {
        const std::string id = name.toStdString();
        const QJsonObject file = parseJson(readTextFile(lessonResource(id), limits::modelBytes), id);
        const QJsonValue title = file["lesson"]["title"];
        ordered.emplace(file["order"].toDouble(),
                        LessonEntry{id, {title["en"].toString().toStdString(), title["ja"].toString().toStdString()}});
    }
    std::vector<LessonEntry> lessons;
    for (auto& entry : ordered)
        lessons.push_back(std::move(entry.second));
    return lessons;
}

bool isBuiltInLesson(const std::string& id) {
    return lessonIds().contains(QString::fromStdString(id));
}

ScenarioFile builtInLesson(const std::string& id, const Progress& progress) {
    if (!isBuiltInLesson(id))
        fail(Fault::UnknownSource, {id});
    return readScenarioFile(lessonResource(id), progress);
}

} // namespace epi
