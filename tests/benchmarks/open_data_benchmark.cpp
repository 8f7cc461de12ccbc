// From naming a 10 MB table to its plot in the real window, and the longest time for which the window does not answer.

#include "engine/base/memory.h"
#include "tests/benchmarks/frames.h"
#include "ui/data/data_view.h"
#include "ui/style/theme.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QTemporaryFile>
#include <QTest>

#include <iostream>

int main(int argc, char** argv) {
    epi::keepFreedMemory();
    const QApplication application(argc, argv);
    epi::useScratchSettings();
    for (const int columns : {1, 150}) {
        QTemporaryFile file;
        if (!file.open())
            return 1;
        QByteArray text = "day";
        for (int column = 0; column < columns; ++column)
            text += ",place" + QByteArray::number(column);
        for (int row = 0; text.size() < 10'000'000; ++row) {
            text += '\n' + QByteArray::number(row);
            for (int column = 0; column < columns; ++column)
                text += ',' + QByteArray::number(qRound(50'000 + 40'000 * std::sin(row * 1e-3)) + row * 31 % 997);
        }
        file.write(text);
        file.flush();

        epi::MainWindow window;
        window.resize(1920, 1080);
        window.show();
        QTest::qWait(300);
        auto* view = window.findChild<epi::DataView*>();
        QElapsedTimer clock;
        clock.start();
        view->openFile(file.fileName());
        qint64 longest = clock.elapsed();
        for (bool busy = true; busy;) {
            busy = view->busy();
            const qint64 before = clock.elapsed();
            QApplication::processEvents();
            longest = std::max(longest, clock.elapsed() - before);
        }
        epi::row("open 10 MB in " + std::to_string(columns) + " column(s)")
            << clock.elapsed() << " ms, longest pause " << longest << " ms\n";
    }
}
