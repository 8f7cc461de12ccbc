#pragma once

#include "core/store/scenario_file.h"

namespace epi {

struct LessonEntry {
    /// Begins with "lesson-".
    std::string id;
    Text title;
};

/// The built-in lessons, in the order of the course. Nothing is solved for this.
std::vector<LessonEntry> builtInLessons();

bool isBuiltInLesson(const std::string& id);

/// Throws if there is none of that id.
ScenarioFile builtInLesson(const std::string& id, const Progress& progress = {});

} // namespace epi
