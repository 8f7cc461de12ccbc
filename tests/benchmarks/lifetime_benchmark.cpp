// The window's start, its rest and its memory. It reads /proc, so it needs Linux.
#include "core/base/translation.h"
#include "engine/base/memory.h"
#include "tests/benchmarks/frames.h"
#include "ui/window/start.h"

#include <QFile>
#include <QProcess>
#include <QTimer>

#include <ctime>

namespace {

using namespace epi;

/// Says on standard output when the curves have reached the X server.
class FirstPlot : public QObject {
public:
    bool eventFilter(QObject* watched, QEvent* event) override {
        if (const auto* plot = event->type() == QEvent::Paint ? qobject_cast<PlotView*>(watched) : nullptr;
            plot && !plot->figure().curves.empty())
            QTimer::singleShot(0, [] {
                QApplication::sync();
                std::cout << "shown\n" << std::flush;
                QApplication::quit();
            });
        return false;
    }
};

void measureStart(const QString& language) {
    std::vector<double> times;
    for (int start = 0; start < 11; ++start) {
        QProcess child;
        QElapsedTimer clock;
        clock.start();
        child.start(QApplication::applicationFilePath(), {language});
        if (!child.waitForReadyRead())
            qFatal("The window did not open.");
        times.push_back(millisecondsOn(clock));
        child.waitForFinished();
    }
    std::ranges::sort(times);
    row("start of the process to first plot: " + language.toStdString())
        << "median " << times[5] << " ms, slowest " << times.back() << " ms\n";
}

double residentMegabytes() {
    QFile status("/proc/self/status");
    const QByteArray text = status.open(QIODevice::ReadOnly) ? status.readAll() : QByteArray();
    return text.mid(text.indexOf("VmRSS:")).simplified().split(' ').value(1).toDouble() / 1024;
}

void runEventsFor(int milliseconds) {
    QEventLoop loop;
    QTimer::singleShot(milliseconds, &loop, &QEventLoop::quit);
    loop.exec();
}

void measureRestAndMemory() {
    MainWindow window("sir");
    showAtRest(window, {1920, 1080});
    PaintWatcher watcher(window);
    auto* slider = window.findChild<Slider*>("R0");
    std::vector<double> megabytes;
    // Each short drag is an undo step. Moves come faster than frames, as a mouse's do.
    for (int drag = 1; drag <= 10'000; ++drag) {
        emit slider->grabbed();
        for (int move = 0; move < 10; ++move)
            emit slider->proposed(1 + (10 * drag + move) % 797 / 100.0);
        watcher.waitForFrame();
        emit slider->released();
        if (drag == 100 || drag == 2'000 || drag == 10'000)
            megabytes.push_back(residentMegabytes());
    }
    row("memory after 1,000; 20,000; 100,000 slider moves")
        << megabytes[0] << "; " << megabytes[1] << "; " << megabytes[2] << " MB\n";
    runEventsFor(3000); // the copy for recovery is written
    const std::clock_t before = std::clock();
    runEventsFor(5000);
    row("processor time in 5 s at rest") << 1e3 * static_cast<double>(std::clock() - before) / CLOCKS_PER_SEC
                                         << " ms\n";
}

} // namespace

int main(int argc, char** argv) {
    keepFreedMemory();
    QApplication application(argc, argv);
    useScratchSettings();
    if (const auto language = languageOf(argc > 1 ? argv[1] : "")) {
        FirstPlot watcher;
        application.installEventFilter(&watcher);
        setLanguage(*language);
        return runWindow("sir");
    }
    measureStart("en");
    measureStart("ja");
    if (argc == 1)
        measureRestAndMemory();
}
