// What ten times as large an animation, worksheet or web page costs to export, in processor time.

#include "core/base/error.h"
#include "core/store/catalogue.h"
#include "engine/base/memory.h"
#include "tests/benchmarks/scaling.h"
#include "ui/export/animation.h"
#include "ui/export/web_page.h"
#include "ui/export/worksheet.h"
#include "ui/figures/scene_export.h"

#include <QApplication>
#include <QTemporaryDir>

namespace {

using namespace epi;

Snapshot epidemic() {
    return {Scenario::of(builtInModel("sir"))};
}

SizedWork framesOf(const QString& path, const std::optional<Travel>& travel) {
    return [path, travel](int frames) {
        const ExportSource source = exportSourceOf(epidemic(), orThrow(run(epidemic().scenario)));
        return [=] { exportGif(path, source, {.size = usualGifSize}, {frames, travel}); };
    };
}

/// Each step asks about another ℛ₀.
std::shared_ptr<const Lesson> lessonWith(int steps) {
    auto lesson = std::make_shared<Lesson>(Lesson{.title = {"Thresholds"}});
    for (int index = 0; index < steps; ++index) {
        LessonStep& step = lesson->steps.emplace_back();
        step.shown = epidemic();
        Scenario& scenario = step.shown.scenario;
        scenario.values = orThrow(applySettings(*scenario.model, {}, {{"R0", 2 + index / 50.0}}, LinkPolicy::First));
        step.question = {"How high is the peak?"};
        step.words = {"It is higher than before."};
    }
    return lesson;
}

} // namespace

int main(int argc, char** argv) {
    keepFreedMemory();
    const QApplication application(argc, argv);
    const QTemporaryDir folder;
    compareSizes("frames of a GIF of the playback", 20, framesOf(folder.filePath("a.gif"), {}));
    compareSizes("frames of a GIF of a slider", 20, framesOf(folder.filePath("a.gif"), Travel{"R0", {0.5, 5}}));
    compareSizes("steps of a worksheet with answers", 8, [&](int steps) {
        return [&, lesson = lessonWith(steps)] { exportWorksheet(folder.filePath("a.pdf"), *lesson, true); };
    });
    compareSizes("steps of a lesson in a web page", 8,
                 [](int steps) { return [lesson = lessonWith(steps)] { webPageOf({epidemic(), lesson}, {}); }; });
}
