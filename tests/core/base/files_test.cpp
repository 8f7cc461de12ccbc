#include "core/base/files.h"
#include "tests/core/support.h"

#include <QDir>
#include <QTemporaryDir>

namespace epi {
namespace {

using namespace std::string_literals;

TEST(Files, DecodesWhatEditorsSave) {
    for (const std::string& bytes : {"#感\n"s, "\xef\xbb\xbf#感\r\n"s, "#感\r"s, "\xff\xfe#\0\x1f\x61\n\0"s,
                                     "\xfe\xff\0#\x61\x1f\0\n"s, "#\0\x1f\x61\n\0"s, "#\x8a\xb4\r\n"s})
        EXPECT_EQ(decodeText(bytes, "f"), "#感\n");
}

TEST(Files, RefusesBinaryData) {
    EXPECT_THAT(attempt([] { decodeText("\x89PNG\r\n\x1a\n\0\0\0\x01\0\x02"s, "f"); }),
                failsWith(Fault::NotText, {"f"}));
}

TEST(Files, ReplacesAFileWholeAndLeavesNoOther) {
    const QTemporaryDir folder;
    const std::string path = folder.filePath("模型.model").toStdString();
    writeFile(path, "a much longer text");
    writeFile(path, "short");
    EXPECT_EQ(readTextFile(path, 5), "short");
    EXPECT_EQ(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden).size(), 1);
    EXPECT_THAT(attempt([&] { readTextFile(path, 4); }), failsWith(Fault::TextTooLong, {"4"}));
}

TEST(Files, AFailureNamesThePathAndLeavesNothing) {
    const QTemporaryDir folder;
    const std::string path = folder.filePath("missing/a.model").toStdString();
    const Failure written = attempt([&] { writeFile(path, "x"); }).value();
    EXPECT_EQ(written.kind, Fault::CannotWrite);
    EXPECT_EQ(written.arguments[0], path);
    EXPECT_EQ(attempt([&] { readTextFile(path, 9); }).value().kind, Fault::CannotRead);
    EXPECT_EQ(attempt([&] { writeFile(folder.path().toStdString(), "x"); }).value().kind, Fault::CannotWrite);
    EXPECT_TRUE(QDir(folder.path()).isEmpty());
}

} // namespace
} // namespace epi
