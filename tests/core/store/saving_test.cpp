#include "core/base/error.h"
#include "core/store/lessons.h"
#include "core/store/source.h"
#include "tests/core/store/file_support.h"

#include <QDir>
#include <QTemporaryDir>
#include <QtEndian>

#ifdef Q_OS_UNIX
#include <csignal>
#include <sys/resource.h>
#endif

namespace epi {
namespace {

std::string onePixelPng() {
    return QByteArray::fromBase64(
               "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGP4DwABAQEAsTj2FAAAAABJRU5ErkJggg==")
        .toStdString();
}

TEST(CarryingPicture, OpensAndKeepsItsPixels) {
    const std::string plain = onePixelPng();
    const std::string png = embedInPng(plain, firstVersionText());
    EXPECT_TRUE(opensAsFirstVersion(png));
    const std::size_t end = plain.size() - 12;
    EXPECT_TRUE(png.starts_with(plain.substr(0, end)) && png.ends_with(plain.substr(end)));
    EXPECT_EQ(embedInPng(embedInPng(plain, "{}"), firstVersionText()), png);
    EXPECT_THAT(refusalOf(plain), failsWith(Fault::PictureWithoutScenario, {"f"}));
}

TEST(CarryingPicture, SplitsALargeScenarioBetweenCharacters) {
    ScenarioFile contents{{scenarioOf("sir")}};
    const std::string bytes = QString(800'000, u'表').toStdString();
    contents.shown.scenario.view.data.source = std::make_shared<DataSource>(DataSource{{}, bytes});
    const std::string png = embedInPng(onePixelPng(), encodeScenarioFile(contents));
    int pieces = 0;
    for (std::size_t at = 0; (at = png.find("iTXt", at + 1)) != std::string::npos; ++pieces) {
        const auto length = qFromBigEndian<std::uint32_t>(&png[at - 4]);
        EXPECT_LE(length, 1'000'000);
        EXPECT_TRUE(QByteArrayView(&png[at + 4], length).isValidUtf8());
    }
    EXPECT_EQ(pieces, 3);
    EXPECT_TRUE(decodeScenarioFile(png, "f").shown.scenario.view.data.source->bytes == bytes);
}

TEST(CarryingPicture, IsRefusedIfCutShortOrChangedAnywhere) {
    const std::string png = embedInPng(onePixelPng(), sirFileWith(R"("scenario": {"until": 50})"));
    for (std::size_t at = 8; at < png.size(); ++at) {
        std::string changed = png;
        changed[at] ^= 1;
        ASSERT_EQ(refusalOf(changed).value().kind, Fault::DamagedScenario) << at;
        ASSERT_EQ(refusalOf(png.substr(0, at)).value().kind, Fault::DamagedScenario) << at;
    }
}

TEST(Sources, OpenByIdOrByAJapaneseFileName) {
    const QTemporaryDir folder;
    const auto saved = [&](const char* name, const std::string& bytes) {
        const std::string path = folder.filePath(name).toStdString();
        writeFile(path, bytes);
        return path;
    };
    std::vector<Failure> notes;
    for (const std::string& path : {saved("第３回 感染症.epiphase", firstVersionText()),
                                    saved("図.PNG", embedInPng(onePixelPng(), firstVersionText()))}) {
        EXPECT_TRUE(isScenarioSource(path));
        EXPECT_EQ(openSource(path, notes).shown.scenario.until, 90);
    }
    const std::string model = saved("模型.model", "x' = 1; x(0) = 0");
    EXPECT_FALSE(isScenarioSource(model) || isScenarioSource("sir"));
    EXPECT_EQ(openSource(model, notes).shown.scenario.model->variableCount(), 1);
    EXPECT_EQ(openSource("sir", notes).shown.scenario, scenarioOf("sir"));
    for (const char* missing : {"lesson-none", "none.epiphase"})
        EXPECT_THAT(attempt([&] { openSource(missing, notes); }), failsWith(Fault::UnknownSource, {missing}));
    EXPECT_EQ(attempt([] { builtInLesson("../models/sir"); }).value().kind, Fault::UnknownSource);
    for (const LessonEntry& entry : builtInLessons())
        EXPECT_TRUE(isScenarioSource(entry.id) && !attempt([&] { checkSourceExists(entry.id); })) << entry.id;
}

TEST(ScenarioFile, KeepsEveryBuiltInModel) {
    for (const ModelPtr& model : builtInModels()) {
        const Snapshot shown{Scenario::of(model)};
        EXPECT_EQ(decodeScenarioFile(encodeScenarioFile({shown}), "f").shown, shown) << model->id;
    }
}

#ifdef Q_OS_UNIX
/// Saves over a file in a process whose disk is full after 1,000 bytes, where `whenFull` runs.
class InterruptedSaveDeathTest : public testing::Test {
protected:
    void SetUp() override { writeFile(path_, firstVersionText()); }

    void saveAndExit(void (*whenFull)(int)) const {
        const rlimit room{1000, 1000};
        setrlimit(RLIMIT_FSIZE, &room);
        std::signal(SIGXFSZ, whenFull);
        const auto failure = attempt([&] { writeFile(path_, encodeScenarioFile({{scenarioOf("sir")}})); });
        std::_Exit(failure && failure->kind == Fault::CannotWrite ? 0 : 1);
    }

    [[nodiscard]] bool oldFileIsWhole() const { return readTextFile(path_, limits::modelBytes) == firstVersionText(); }
    [[nodiscard]] qsizetype fileCount() const {
        return QDir(folder_.path()).entryList(QDir::Files | QDir::Hidden).size();
    }

private:
    QTemporaryDir folder_;
    std::string path_ = folder_.filePath("講義.epiphase").toStdString();
};

TEST_F(InterruptedSaveDeathTest, AFullDiskIsReportedAndLeavesTheOldFile) {
    EXPECT_EXIT(saveAndExit(SIG_IGN), testing::ExitedWithCode(0), "");
    EXPECT_TRUE(oldFileIsWhole());
    EXPECT_EQ(fileCount(), 1);
}

TEST_F(InterruptedSaveDeathTest, AKillInTheMiddleLeavesTheOldFile) {
    EXPECT_EXIT(saveAndExit([](int /*signal*/) { std::raise(SIGKILL); }), testing::KilledBySignal(SIGKILL), "");
    EXPECT_TRUE(oldFileIsWhole());
}
#endif

} // namespace
} // namespace epi
