// From a mouse event on a slider to the plots' pixels on the X server, in the real window at 1920×1080.

#include "core/model/catalogue.h"
#include "ui/controls/slider.h"
#include "ui/document/document.h"
#include "ui/plots/plot_view.h"
#include "ui/style/theme.h"
#include "ui/style/wording.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QTest>

#include <iomanip>
#include <iostream>

namespace {

using namespace epi;

/// Notes when both plots have been painted with the newest scenario.
class PaintWatcher : public QObject {
public:
    explicit PaintWatcher(MainWindow& window) : document_(window.document()) {
        for (const char* name : {"time", "phase"})
            window.findChild<PlotView*>(name)->installEventFilter(this);
    }

    void waitForFrame() {
        painted_.clear();
        while (painted_.size() < 2)
            QApplication::processEvents(QEventLoop::WaitForMoreEvents);
        QApplication::sync();
    }

    bool eventFilter(QObject* plot, QEvent* event) override {
        if (event->type() == QEvent::Paint && document_.result()->scenario.solvesLike(document_.scenario()))
            painted_.insert(plot);
        return false;
    }

private:
    Document& document_;
    QSet<QObject*> painted_;
};

void measure(const std::string& title, const std::string& model, const std::function<void(Scenario&)>& prepare = {}) {
    constexpr int frames = 300;
    MainWindow window(qs(model));
    if (prepare)
        window.document().change(prepare);
    window.resize(1920, 1080);
    window.show();
    if (!QTest::qWaitForWindowExposed(&window) ||
        !QTest::qWaitFor([&] { return window.document().solver().settled(); }))
        qFatal("The window did not open.");
    QTest::qWait(200);
    PaintWatcher watcher(window);
    auto* slider = window.findChild<Slider*>(
        qs(window.document().model().quantities[window.document().model().presentation.sliders[0]].name));
    const QPoint start =
        slider->mapTo(&window, QPoint(slider->width() * slider->value() / slider->maximum(), slider->height() / 2));
    QTest::mousePress(window.windowHandle(), Qt::LeftButton, {}, start);
    std::vector<double> times;
    for (int move = 0; std::ssize(times) < frames; ++move) {
        const Scenario before = window.document().scenario();
        QElapsedTimer clock;
        clock.start();
        QTest::mouseMove(window.windowHandle(), start + QPoint(std::abs(move % 80 - 40) - 20, 0));
        if (window.document().scenario() == before)
            continue;
        watcher.waitForFrame();
        times.push_back(static_cast<double>(clock.nsecsElapsed()) / 1e6);
    }
    QTest::mouseRelease(window.windowHandle(), Qt::LeftButton, {}, start);
    std::ranges::sort(times);
    std::cout << std::left << std::setw(48) << title << std::fixed << std::setprecision(1) << "median "
              << times[frames / 2] << " ms, 95th percentile " << times[frames * 95 / 100] << " ms\n";
}

} // namespace

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    applyTheme();
    const std::string only = argc > 1 ? argv[1] : "";
    for (const ModelPtr& model : builtInModels())
        if (only.empty() || only == model->id)
            measure("frame: " + model->id, model->id);
}
