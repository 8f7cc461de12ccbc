#include "core/jobs/background_task.h"

#include "core/base/error.h"

#include <QCoreApplication>

namespace epi {

void BackgroundTask::start(Work work, std::function<void(const std::optional<Failure>&)> onEnd,
                           std::chrono::milliseconds gracePeriod) {
    busy_ = true;
    const std::uint64_t generation = ++newest_;
    const Deliver deliver = [this, generation](std::function<void()> answer) { post({generation, std::move(answer)}); };
    const auto job = [this, generation, deliver, work = std::move(work),
                      onEnd = std::move(onEnd)](const Progress& progress) {
        deliver([this, generation, onEnd, failure = attempt([&] { work(progress, deliver); })] {
            if (generation != newest_)
                return;
            busy_ = false;
            onEnd(failure);
        });
    };
    worker_.submit(job, gracePeriod);
}

void BackgroundTask::cancel() {
    cancelled_ = newest_;
    busy_ = false;
    worker_.cancel();
}

void BackgroundTask::post(Answer answer) {
    const std::scoped_lock lock(inboxMutex_);
    inbox_.push_back(std::move(answer));
    QCoreApplication::postEvent(this, new QEvent(QEvent::User));
}

void BackgroundTask::customEvent(QEvent* /*event*/) {
    std::unique_lock lock(inboxMutex_);
    if (inbox_.empty())
        return;
    const Answer answer = std::move(inbox_.front());
    inbox_.pop_front();
    lock.unlock();
    if (answer.generation > cancelled_)
        answer.action();
}

} // namespace epi
