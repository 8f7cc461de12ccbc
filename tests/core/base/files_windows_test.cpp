#include "core/base/files.h"
#include "tests/core/support.h"

#include <QDir>
#include <QTemporaryDir>

#include <windows.h>

namespace epi {
namespace {

TEST(WindowsFiles, AFileThatExcelHoldsIsReadButNotReplaced) {
    const QTemporaryDir folder;
    const QString name = folder.filePath("欠席 者.csv");
    const std::string path = name.toStdString();
    writeFile(path, "old");
    HANDLE excel = CreateFileW(name.toStdWString().c_str(), GENERIC_READ | GENERIC_WRITE, FILE_SHARE_READ, nullptr,
                               OPEN_EXISTING, 0, nullptr);
    ASSERT_NE(excel, INVALID_HANDLE_VALUE);
    EXPECT_THAT(attempt([&] { writeFile(path, "new"); }), failsWith(Fault::FileInUse, {path}));
    EXPECT_EQ(readTextFile(path, 100), "old");
    EXPECT_EQ(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden).size(), 1) << "no temporary file is left";

    CloseHandle(excel);
    writeFile(path, "new");
    EXPECT_EQ(readTextFile(path, 100), "new");
}

TEST(WindowsFiles, APathMayBeLongerThan260Characters) {
    const QTemporaryDir folder;
    const QString deep = folder.filePath(QString(80, u'授') + "/" + QString(100, 'b') + "/" + QString(100, 'c'));
    ASSERT_TRUE(QDir().mkpath(deep));
    writeFile(deep.toStdString() + "/a.model", "x");
    EXPECT_EQ(readTextFile(deep.toStdString() + "/a.model", 100), "x");
}

} // namespace
} // namespace epi
