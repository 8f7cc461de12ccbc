#include "tests/ui/window_fixture.h"
#include "ui/actions/actions.h"
#include "ui/window/file_open_filter.h"

namespace epi {

TEST_F(Window, NoShortcutTakesAKeyThatMacOsKeeps) {
    std::set<QKeySequence> here;
    for (const QAction* action : window->findChildren<QAction*>())
        for (const QKeySequence& keys : action->shortcuts())
            here.insert(keys);
    std::set<QKeySequence> onMac;
    for (const QKeySequence& keys : here)
        onMac.insert(shortcutFor(keys.toString(), true));
    EXPECT_EQ(onMac.size(), here.size()) << "the changed keys were free";
    for (const QKeySequence& kept : {QKeySequence("Ctrl+H"), QKeySequence("Ctrl+M")}) {
        EXPECT_TRUE(here.contains(kept));
        EXPECT_FALSE(onMac.contains(kept));
    }
}

TEST_F(Window, OpensAFileThatTheFinderHandsOver) {
    FileOpenFilter opener(*window);
    QFileOpenEvent event(fileWith("decay.model", "x' = -k*x\nk = 2\nx(0) = 3\n"));
    QApplication::sendEvent(qApp, &event);
    QApplication::processEvents();
    settle();
    EXPECT_EQ(value("k"), 2);
}

} // namespace epi
