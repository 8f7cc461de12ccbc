#include "core/base/error.h"
#include "engine/text/typeset.h"
#include "tests/ui/window_fixture.h"
#include "ui/export/export_dialog.h"
#include "ui/export/export_files.h"
#include "ui/export/picture.h"
#include "ui/figures/scene_export.h"
#include "ui/page/pages.h"
#include "ui/style/theme.h"
#include "ui/style/wording.h"

#ifdef QT_SVG_LIB
#include <QSvgRenderer>
#endif

namespace epi {
namespace {

class Export : public Window {
protected:
    ExportSource exportSource() { return exportSourceOf(find<Pages>().snapshot(), document().result()); }

    /// Through the dialog; `kind` is a place in its list of formats.
    QByteArray exportAs(int kind, const QString& name, const std::function<void()>& choose = {}) {
        key(Qt::Key_E, Qt::ControlModifier | Qt::ShiftModifier);
        QTest::keyClick(&find<QComboBox>("kind"), Qt::Key_Home);
        for (int step = 0; step < kind; ++step)
            QTest::keyClick(&find<QComboBox>("kind"), Qt::Key_Down);
        if (choose)
            choose();
        chooseFileNext(folder.filePath(name));
        click(find<QPushButton>("save"));
        QApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        activate();
        QFile file(folder.filePath(name));
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }
};

} // namespace

TEST_F(Export, OneClickSavesThePictureOfTheLatestValues) {
    key(Qt::Key_Home); // no epidemic, and the click comes before its result
    click(find<QToolButton>("savePng"));
    settle();
    key(Qt::Key_R, Qt::ControlModifier);
    key(Qt::Key_E, Qt::ControlModifier);
    settle();
    const QImage calm(folder.filePath("sir-1.png"));
    const QImage epidemic(folder.filePath("sir-2.png"));
    EXPECT_THAT(notice(), HasSubstr("sir-2.png"));
    EXPECT_EQ(epidemic.size(), QSize(1920, 1080));
    const QRect middleOfTimePlot(250, 300, 600, 400);
    EXPECT_EQ(pixelsOf(calm.copy(middleOfTimePlot), theme().colour(2)), 0);
    EXPECT_GT(pixelsOf(epidemic.copy(middleOfTimePlot), theme().colour(2)), 1000);
}

TEST_F(Export, LinesAndTextGrowWithThePicture) {
    const ExportSource sheet = exportSource();
    const auto ink = [&](QSize size) {
        return pixelsOf(renderPicture(sheet, {size, ShownPlots::Time}), theme().colour(1));
    };
    EXPECT_NEAR(1.0 * ink({2400, 1800}) / ink({1200, 900}), 4.4, 0.5);
    EXPECT_EQ(pixelsOf(renderPicture(sheet, {{800, 600}, ShownPlots::Phase}), theme().colour(2)), 0);
    EXPECT_GT(pixelsOf(renderPicture(sheet, {{1600, 1200}, ShownPlots::Phase, true}), theme().colour(2)), 50);
    EXPECT_EQ(sheet.makePicture({}).caption.at(0).at(2).plain(), "dI/dt = βSI − γI");
    EXPECT_EQ(renderPicture(sheet, {{16, 4000}}).size(), QSize(16, 4000));
}

TEST_F(Export, TheDialogChecksTheSizeThenSavesOrCopies) {
    key(Qt::Key_E, Qt::ControlModifier | Qt::ShiftModifier);
    replaceText(find<QLineEdit>("width"), "99999");
    EXPECT_THAT(find<ExportDialog>().findChild<QLabel*>("mistake")->text().toStdString(), HasSubstr("99999x1080"));
    replaceText(find<QLineEdit>("width"), "777");
    chooseFileNext(folder.filePath("図"));
    click(find<QPushButton>("save"));
    EXPECT_EQ(QImage(folder.filePath("図.png")).size(), QSize(777, 1080));
    activate();
    key(Qt::Key_C, Qt::ControlModifier | Qt::ShiftModifier);
    EXPECT_EQ(QApplication::clipboard()->image().size(), QSize(777, 1080));
}

TEST_F(Export, AFailedWriteSaysWhyAndLeavesNoFile) {
    const std::string path = folder.filePath("missing/a.png").toStdString();
    const auto failure = attempt([&] { exportFile(qs(path), ExportFormat::Png, exportSource(), {}); });
    ASSERT_TRUE(failure);
    EXPECT_THAT(describe(*failure),
                testing::AnyOf(HasSubstr(path + ": No such file"), HasSubstr(path + ": Path not found")));
    EXPECT_TRUE(QDir(folder.path()).isEmpty());
}

TEST_F(Export, ADroppedPictureBringsBackTheLiveModel) {
    writeModel("x' = -k*x\nk = 2\nx(0) = 3\n@time 1\n");
    type("k", "0.5");
    key(Qt::Key_E, Qt::ControlModifier);
    open("sir");
    drop(folder.filePath("model-1.png"));
    EXPECT_NEAR(document().result()->extremes[0].last, 3 * std::exp(-0.5), 1e-7);
    EXPECT_EQ(document().file().path, "") << "saving must not write over the picture";
}

TEST_F(Export, ImportedDataGoIntoAPictureOnlyByConsent) {
    drop(fileWith("a.csv", "day,cases,name\n0,1,Private\n1,3,Private\n2,8,Private\n"));
    EXPECT_FALSE(exportAs(0, "a.png").contains("Private"));
    EXPECT_TRUE(exportAs(0, "b.png", [&] { click(find<QCheckBox>("withData")); }).contains("Private"));

    key(Qt::Key_E, Qt::ControlModifier);
    settle();
    EXPECT_THAT(notice(), HasSubstr("not the imported table")) << "the consent was for the other picture";
    EXPECT_EQ(readScenarioFile(folder.filePath("sir-1.png").toStdString()).shown.scenario.view.data.source, nullptr);
}

TEST_F(Export, AVectorFileIsInTheChosenLanguageAndKeepsUsersTextAsText) {
    document().changeView([&](View& view) { view.pins.push_back({"<b a=\"1\">&\x01", document().result()}); });
    settle();
    const QByteArray svg =
        exportAs(2, "a.svg", [&] { QTest::keyClick(&find<QComboBox>("exportLanguage"), Qt::Key_End); });
    EXPECT_EQ(currentLanguage(), Language::English);
    EXPECT_FALSE(svg.contains("<image"));
    QXmlStreamReader xml(svg);
    QString text;
    while (!xml.atEnd())
        text += xml.readNext() == QXmlStreamReader::Characters ? xml.text().trimmed() : QStringView();
    EXPECT_FALSE(xml.hasError());
    EXPECT_TRUE(text.contains("感受性者") && text.contains("<b a=\"1\">&"));

    const QByteArray pdf = exportAs(1, "a.pdf");
    EXPECT_TRUE(pdf.startsWith("%PDF") && pdf.contains("/FontFile2") && !pdf.contains("/Subtype /Image"));
    EXPECT_TRUE(pdf.contains("/MediaBox [0 0 1440")) << "1920 pixels at 96 to the inch";
}

#ifdef QT_SVG_LIB
namespace {

QImage rendered(const QByteArray& svg) {
    QImage image(1920, 1080, QImage::Format_RGB32);
    QPainter painter(&image);
    QSvgRenderer(svg).render(&painter);
    return image;
}

} // namespace

TEST_F(Export, AnSvgLooksLikeThePng) {
    key(Qt::Key_I, Qt::ControlModifier);
    key(Qt::Key_1, Qt::AltModifier);
    settle();
    for (const bool map : {false, true}) {
        if (map) {
            document().changeView([](View& view) { view.sweep.y.name = "vacc"; });
            key(Qt::Key_2, Qt::ControlModifier);
            settle();
        }
        // Qt reads SVG text in another font, so the shapes are compared: by how colourful they are, after shrinking.
        const auto shrunk = [](const QImage& image) {
            return image.scaled(240, 135, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
        };
        const QImage png = shrunk(QImage::fromData(exportAs(0, map ? "b.png" : "a.png")));
        const QImage svg = shrunk(rendered(exportAs(2, map ? "b.svg" : "a.svg")));
        const auto chroma = [](QRgb pixel) {
            const auto [low, high] = std::minmax({qRed(pixel), qGreen(pixel), qBlue(pixel)});
            return high - low;
        };
        int colourful = 0;
        int different = 0;
        for (int y = 0; y < png.height(); ++y)
            for (int x = 0; x < png.width(); ++x) {
                colourful += chroma(png.pixel(x, y)) > 64 ? 1 : 0;
                different += std::abs(chroma(png.pixel(x, y)) - chroma(svg.pixel(x, y))) > 64 ? 1 : 0;
            }
        EXPECT_GT(colourful, 400) << map;
        EXPECT_LT(different, 60) << map;
    }
}

TEST_F(Export, AZoomedSvgStaysWithinItsAxes) {
    key(Qt::Key_I, Qt::ControlModifier);
    settle();
    timePlot().zoom(6);
    const QImage curves = rendered(exportAs(2, "a.svg"));
    EXPECT_GT(pixelsOf(curves, theme().colour(0)), 1000);
    const QRect topMargin(0, 0, 1920, 30);
    EXPECT_EQ(pixelsOf(curves.copy(topMargin), Qt::white), 1920 * 30);

    document().changeView([](View& view) { view.sweep.y.name = "vacc"; });
    key(Qt::Key_2, Qt::ControlModifier);
    settle();
    page().zoom(6);
    const QImage map = rendered(exportAs(2, "b.svg"));
    EXPECT_LT(pixelsOf(map, Qt::white), 1920 * 1080 / 2);
    EXPECT_EQ(pixelsOf(map.copy(topMargin), Qt::white), 1920 * 30);
}
#endif

TEST_F(Export, EachViewGivesItsNumbers) {
    EXPECT_THAT(exportAs(3, "run.csv").toStdString(),
                testing::AllOf(testing::StartsWith("\xef\xbb\xbf"), HasSubstr("\r\n0,1990,10,0")));
    key(Qt::Key_2, Qt::ControlModifier);
    settle();
    EXPECT_EQ(exportAs(3, "sweep.csv").count('\n'), 402);
    drop(fileWith("a.csv", "day,=cmd()\n0,10\n1,13\n2,18\n"));
    click(find<QToolButton>("step2"));
    settle();
    EXPECT_THAT(exportAs(3, "fit.csv").toStdString(), HasSubstr("day,'=cmd(),'=cmd() (model)\r\n0,10,10\r\n"));
}

TEST_F(Export, PlotsThatAreOutOfDateAreNotExported) {
    type("gamma", "-1");
    key(Qt::Key_E, Qt::ControlModifier);
    EXPECT_THAT(notice(), HasSubstr("out of date"));
    EXPECT_TRUE(QDir(folder.path()).isEmpty());
}

TEST_F(Export, FramesShowTheCurvesGrowing) {
    exportAs(6, "wave.png", [&] { replaceText(find<QLineEdit>("frames"), "3"); });
    const auto ink = [&](int index) {
        return pixelsOf(QImage(framePath(folder.filePath("wave.png"), index)), theme().colour(2));
    };
    EXPECT_EQ(QDir(folder.path()).entryList(QDir::Files),
              (QStringList{"wave-0001.png", "wave-0002.png", "wave-0003.png"}));
    EXPECT_GT(ink(1), ink(0) + 1000);
    EXPECT_GT(ink(2), ink(1) + 1000);
}

TEST(Typesetting, KeepsTheMeaningOfAnExpression) {
    for (const auto& [typed, printed] : {std::pair{"a/b*x", "(a/b)x"},
                                         {"a/(b*x)", "a/(bx)"},
                                         {"a - (b - x)", "a − (b − x)"},
                                         {"-(a + b)*x", "−(a + b)x"},
                                         {"2*3*x", "2 · 3x"},
                                         {"(-x)^2", "(−x)2"},
                                         {"a*-x", "a(−x)"},
                                         {"rate*x", "rate · x"}}) {
        const ModelPtr model = orThrow(buildModel(std::string("x(0) = 1; x' = ") + typed, UnknownNames::BecomeSliders));
        EXPECT_EQ(typesetEquations(*model, 5).at(0).plain(), std::string("dx/dt = ") + printed);
    }
}

} // namespace epi
