#include "ui/dialogs/progress_dialog.h"

#include "core/base/error.h"
#include "engine/base/worker_thread.h"

#include <QCoreApplication>
#include <QProgressDialog>

#include <future>

namespace epi {

void workInSteps(QWidget* window, const QString& words, const LongWork& work) {
    constexpr int steps = 1000;
    QProgressDialog dialog(words, QCoreApplication::translate("Waiting", "Cancel"), 0, steps, window);
    dialog.setWindowTitle("epiphase");
    dialog.setModal(true);
    dialog.show();
    StopSource stop;
    work({stop.token(), [&](double share) {
              dialog.setValue(std::clamp(qRound(share * steps), 0, steps - 1));
              QCoreApplication::processEvents();
              if (dialog.wasCanceled()) {
                  stop.requestStop();
                  dialog.show(); // the window must stay out of reach until the work has really ended
              }
          }});
}

void waitFor(QWidget* window, const QString& words, const LongWork& work) {
    using namespace std::chrono_literals;
    StopSource stop;
    std::atomic<double> share = 0;
    std::packaged_task<void()> task([&] { work({stop.token(), [&](double now) { share = now; }}); });
    std::future<void> running = task.get_future();
    const WorkerThread thread([&] { task(); });
    if (!thread.started())
        fail(Fault::OutOfMemory);
    if (running.wait_for(400ms) != std::future_status::ready)
        workInSteps(window, words, [&](const Progress& dialog) {
            while (running.wait_for(20ms) != std::future_status::ready)
                if (dialog.report(share); dialog.stop.stopRequested())
                    stop.requestStop();
        });
    running.get();
}

} // namespace epi
