#include "tests/ui/window_fixture.h"
#include "ui/help/guide_window.h"
#include "ui/help/manual.h"
#include "ui/style/theme.h"

namespace epi {
namespace {

class Guide : public Window {
protected:
    QTextBrowser& text() { return *find<GuideWindow>().findChild<QTextBrowser*>(); }
    std::string address() { return text().source().toString().toStdString(); }

    std::string pageOpenedByF1() {
        activate();
        key(Qt::Key_F1);
        EXPECT_TRUE(find<GuideWindow>().isVisible());
        QTest::keyClick(&find<GuideWindow>(), Qt::Key_Escape);
        EXPECT_FALSE(find<GuideWindow>().isVisible());
        activate();
        EXPECT_TRUE(isInManual(text().source())) << address();
        return address().substr(std::string_view("qrc:/docs/guide/").size());
    }
};

TEST_F(Guide, OpensAtTheCurrentViewInTheUsersLanguage) {
    EXPECT_EQ(pageOpenedByF1(), "en/first-steps.md");
    key(Qt::Key_I, Qt::ControlModifier);
    EXPECT_EQ(pageOpenedByF1(), "en/lockdown.md");
    key(Qt::Key_1, Qt::AltModifier);
    EXPECT_EQ(pageOpenedByF1(), "en/phase-plane.md");
    document().changeView([](View& view) { view.uncertainty.ranges = {{"R0", {2, 3}}}; });
    EXPECT_EQ(pageOpenedByF1(), "en/ranges.md");
    key(Qt::Key_G, Qt::ControlModifier);
    EXPECT_EQ(pageOpenedByF1(), "en/chance.md");
    key(Qt::Key_2, Qt::ControlModifier);
    EXPECT_EQ(pageOpenedByF1(), "en/sweep.md");
    key(Qt::Key_L, Qt::ControlModifier | Qt::ShiftModifier);
    key(Qt::Key_3, Qt::ControlModifier);
    EXPECT_EQ(pageOpenedByF1(), "ja/data.md");
    key(Qt::Key_F2);
    EXPECT_EQ(pageOpenedByF1(), "ja/own-model.md");
    open("lesson-vaccination");
    EXPECT_EQ(pageOpenedByF1(), "ja/lessons.md");
    key(Qt::Key_F5);
    EXPECT_EQ(pageOpenedByF1(), "ja/present.md");
    key(Qt::Key_Escape);
}

TEST_F(Guide, IsWalkedByMouseAndKeyboardAndFollowsTheLanguage) {
    key(Qt::Key_F1);
    auto& contents = *find<GuideWindow>().findChild<QListWidget*>();
    click(*contents.viewport(), contents.visualItemRect(contents.item(0)).center());
    EXPECT_EQ(address(), "qrc:/docs/guide/en/index.md");
    QTest::keyClick(&contents, Qt::Key_Down);
    EXPECT_EQ(address(), "qrc:/docs/guide/en/first-steps.md");

    // The last link of a page leads to the reference.
    text().setFocus();
    text().moveCursor(QTextCursor::End);
    QTest::keyClick(&text(), Qt::Key_Backtab, Qt::ShiftModifier);
    QTest::keyClick(&text(), Qt::Key_Return);
    EXPECT_THAT(address(), testing::StartsWith("qrc:/docs/reference/"));
    EXPECT_EQ(contents.currentItem(), nullptr);
    EXPECT_TRUE(contents.selectedItems().empty());
    QFocusEvent tabbedTo(QEvent::FocusIn, Qt::TabFocusReason);
    QApplication::sendEvent(&contents, &tabbedTo);
    EXPECT_THAT(address(), testing::StartsWith("qrc:/docs/reference/"));
    click(find<QPushButton>("back"));
    EXPECT_EQ(address(), "qrc:/docs/guide/en/first-steps.md");

    setLanguage(Language::Japanese);
    QApplication::processEvents();
    EXPECT_EQ(address(), "qrc:/docs/guide/ja/first-steps.md");
    EXPECT_EQ(contents.currentItem()->text(), text().document()->firstBlock().text());
}

TEST_F(Guide, ScrollsToTheHeadingOfALink) {
    key(Qt::Key_F1);
    text().setSource(QUrl("qrc:/docs/reference/window.md#what-if"));
    QApplication::processEvents();
    EXPECT_EQ(text().cursorForPosition({40, 12}).block().text().toStdString(), "What if");
}

TEST_F(Guide, KeepsTheFontOfCodeWhenTheThemeChanges) {
    key(Qt::Key_F1);
    text().setSource(QUrl("qrc:/docs/reference/command-line.md"));
    const auto family = [this] { return text().document()->find("final_size").charFormat().font().family(); };
    ASSERT_EQ(family(), codeFont(14).family());
    find<QAction>("dark").trigger();
    QApplication::processEvents();
    EXPECT_EQ(family(), codeFont(14).family());
}

TEST_F(Guide, ListsEveryPageInBothLanguagesAndNoneIsWiderThanTheWindow) {
    key(Qt::Key_F1);
    for (const Language language : {Language::English, Language::Japanese}) {
        const std::vector<ManualEntry> entries = guideContents(language);
        EXPECT_EQ(std::ssize(entries), QDir(":/docs/guide/en").entryList({"*.md"}).size());
        for (const auto& [title, page] : entries) {
            SCOPED_TRACE(page.toString().toStdString());
            text().setSource(page);
            QApplication::processEvents();
            EXPECT_EQ(text().document()->firstBlock().text(), title);
            EXPECT_EQ(text().horizontalScrollBar()->maximum(), 0);
            // Beside Japanese punctuation, Markdown easily fails to see the end of bold words.
            EXPECT_FALSE(text().toPlainText().contains("**"));
        }
    }
}

QStringList anchorsIn(const QString& path) {
    QFile file(path);
    QTextDocument page;
    page.setMarkdown(file.open(QIODevice::ReadOnly) ? file.readAll() : "");
    QStringList anchors;
    for (QTextBlock block = page.begin(); block.isValid(); block = block.next())
        if (block.blockFormat().headingLevel() > 0)
            anchors << anchorOf(block.text());
    return anchors;
}

TEST(Manual, HasNoBrokenLinkAndNoUnusedPicture) {
    const QDir top(QDir::cleanPath(EPIPHASE_TESTS_FOLDER "/.."));
    QStringList pages{top.filePath("README.md"), top.filePath("README.ja.md")};
    for (QDirIterator files(top.filePath("docs"), {"*.md"}, QDir::Files, QDirIterator::Subdirectories);
         files.hasNext();)
        pages << files.next();
    QStringList unused = QDir(top.filePath("docs/images")).entryList(QDir::Files);
    ASSERT_FALSE(unused.empty());
    static const QRegularExpression link(R"(\]\(([^):#]*)(?:#([^)]*))?\))");
    static const QRegularExpression code("```.*?```|`[^`]*`", QRegularExpression::DotMatchesEverythingOption);
    for (const QString& page : pages) {
        QFile file(page);
        ASSERT_TRUE(file.open(QIODevice::ReadOnly));
        QString markdown = file.readAll();
        EXPECT_FALSE(markdown.contains("```\n\n|")) << page.toStdString() << ": Qt garbles a table straight after code";
        markdown.remove(code);
        for (const QRegularExpressionMatch& found : link.globalMatch(markdown)) {
            const QFileInfo target(found.captured(1).isEmpty() ? page
                                                               : QFileInfo(page).dir().filePath(found.captured(1)));
            EXPECT_TRUE(target.exists() &&
                        (found.captured(2).isEmpty() || anchorsIn(target.filePath()).contains(found.captured(2))))
                << page.toStdString() << found.captured().toStdString();
            unused.removeAll(target.fileName());
        }
    }
    EXPECT_EQ(unused.join(' ').toStdString(), "");
}

/// CTest runs these in a process of their own, which is given only fonts without Japanese.
using NoJapaneseFont = Window;

TEST_F(NoJapaneseFont, DISABLED_TheWindowStaysInEnglishAndSaysHowToGetOne) {
    EXPECT_EQ(notice(), "");
    EXPECT_EQ(find<QToolButton>("language").text().toStdString(), "Japanese");
    click(find<QToolButton>("language"));
    EXPECT_EQ(currentLanguage(), Language::English);
    EXPECT_THAT(notice(), HasSubstr("apt install fonts-noto-cjk"));

    QSettings().setValue("language", "ja");
    setLanguage(Language::Japanese);
    open("sir");
    EXPECT_EQ(currentLanguage(), Language::English);
    EXPECT_THAT(notice(), HasSubstr("no Japanese font"));
    EXPECT_EQ(find<QToolButton>("reset").text().toStdString(), "Reset");
    EXPECT_EQ(QSettings().value("language"), "ja");
}

TEST_F(NoJapaneseFont, DISABLED_AFileWithJapaneseNamesBringsTheSameAdvice) {
    drop(fileWith("a.model", "x' = -x; x(0) = 1"));
    EXPECT_EQ(notice(), "");
    drop(fileWith("b.model", "人口' = -人口; 人口(0) = 1"));
    EXPECT_THAT(notice(), HasSubstr("no Japanese font"));
    open("sir");
    drop(fileWith("c.csv", "日,欠席\n1,2\n2,5\n3,9\n4,4\n"));
    EXPECT_THAT(notice(), HasSubstr("no Japanese font"));
}

} // namespace
} // namespace epi
