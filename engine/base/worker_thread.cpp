#include "engine/base/worker_thread.h"

#include <pthread.h>

namespace epi {

struct WorkerThread::Running {
    std::function<void()> work;
    pthread_t thread{};
};

WorkerThread::WorkerThread(std::function<void()> work) : running_(std::make_unique<Running>()) {
    running_->work = std::move(work);
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
#ifndef _WIN32 // there a size would be committed at once, so the linker reserves it for every thread instead
    pthread_attr_setstacksize(&attributes, EPIPHASE_STACK_BYTES);
#endif
    const auto enter = [](void* running) -> void* {
        static_cast<Running*>(running)->work();
        return nullptr;
    };
    if (pthread_create(&running_->thread, &attributes, enter, running_.get()) != 0)
        running_.reset();
    pthread_attr_destroy(&attributes);
}

WorkerThread::~WorkerThread() {
    if (running_)
        pthread_join(running_->thread, nullptr);
}

} // namespace epi
