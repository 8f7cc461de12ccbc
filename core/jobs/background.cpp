#include "core/jobs/background.h"

namespace epi {

void Background::start(Work work, std::function<void(const std::optional<Failure>&)> onEnd,
                       std::chrono::milliseconds patience) {
    busy_ = true;
    const std::uint64_t generation = ++newest_;
    const Deliver deliver = [this, generation](std::function<void()> answer) {
        const auto arrive = [this, generation, answer = std::move(answer)] {
            if (generation > cancelled_)
                answer();
        };
        QMetaObject::invokeMethod(this, arrive, Qt::QueuedConnection);
    };
    const auto job = [this, generation, deliver, work = std::move(work),
                      onEnd = std::move(onEnd)](const Progress& progress) {
        deliver([this, generation, onEnd, failure = attempt([&] { work(progress, deliver); })] {
            if (generation != newest_)
                return;
            busy_ = false;
            onEnd(failure);
        });
    };
    worker_.submit(job, patience);
}

void Background::cancel() {
    cancelled_ = newest_;
    busy_ = false;
    worker_.cancel();
}

} // namespace epi
