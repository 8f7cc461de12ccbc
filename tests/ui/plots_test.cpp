#include "core/store/catalogue.h"
#include "tests/ui/window_fixture.h"
#include "ui/controls/rich_label.h"
#include "ui/plots/line_raster.h"
#include "ui/style/theme.h"

#include <QScreen>

namespace epi {

TEST(LineRaster, PaintsAsQtDoesAndOnlyWhereItMay) {
    const QPolygonF line({{-20, 10}, {30, 12.5}, {30, 60}, {70, 60}, {71, 59}, {45, 8}, {45, 8}, {140, 90}});
    std::vector<QLineF> segments;
    for (qsizetype k = 1; k < line.size(); ++k)
        segments.emplace_back(line[k - 1], line[k]);
    const QColor colour(200, 40, 0, 230);
    for (const auto& [scale, width] : {std::pair{1.0, 1.5}, {1.0, 3.0}, {1.25, 3.0}, {2.0, 2.0}}) {
        QImage byQt(QSize(120, 100) * scale, QImage::Format_RGB32);
        byQt.setDevicePixelRatio(scale);
        byQt.fill(Qt::white);
        QImage direct = byQt.copy();
        const QRegion exposed = QRegion(8, 4, 92, 72) - QRegion(24, 32, 40, 12);
        {
            QPainter painter(&byQt);
            painter.setRenderHint(QPainter::Antialiasing);
            painter.setClipRegion(exposed);
            painter.setPen(QPen(colour, width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
            painter.drawPolyline(line);
            QPainter other(&direct);
            LineRaster::behind(other, exposed).value().paint(segments, width, colour.rgba());
        }
        int unlike = 0;
        std::array<double, 2> ink{};
        for (int y = 0; y < byQt.height(); ++y)
            for (int x = 0; x < byQt.width(); ++x) {
                unlike += std::abs(qBlue(byQt.pixel(x, y)) - qBlue(direct.pixel(x, y))) > 48 ? 1 : 0;
                ASSERT_TRUE(exposed.contains(QPoint(qFloor(x / scale), qFloor(y / scale))) ||
                            direct.pixel(x, y) == 0xffffffff);
                ink = {ink[0] + 255 - qBlue(byQt.pixel(x, y)), ink[1] + 255 - qBlue(direct.pixel(x, y))};
            }
        // Inside a sharp corner, two edges that share a pixel do not add up.
        EXPECT_LT(unlike, 0.02 * ink[0] / 255) << scale << " " << width;
        EXPECT_NEAR(ink[1] / ink[0], 1, 0.04) << scale << " " << width;
    }
}

TEST_F(Window, TheCurvesArePaintedWhereTheSolutionIs) {
    const QImage picture = timePlot().grab().toImage();
    // The peak of 470.9 on day 19, and the susceptible on day 30.
    const QPoint peak = timePlot().projection().toPixels({19, 470.9}).toPoint();
    EXPECT_EQ(pixelsOf(picture.copy({peak, QSize(1, 1)}), theme().colour(1)), 1);
    EXPECT_EQ(picture.pixelColor(timePlot().projection().toPixels({45, 222.38}).toPoint()), theme().colour(0));
    EXPECT_EQ(phasePlot().figure().rules.at(0).value, 800);
}

TEST_F(Window, HoveringEitherPlotMarksBoth) {
    moveTo(timePlot(), timePlot().projection().toPixels({30, 1000}));
    EXPECT_NEAR(phasePlot().cursorTime().value_or(0), 30, 0.2);
    EXPECT_THAT(find<RichLabel>("readout").text().plain(), hasPattern("Day (30|29).* S 30. .* I 19. .* R 1,[45]"));
    moveTo(phasePlot(), phasePlot().projection().toPixels({1231.9, 384.4}));
    EXPECT_NEAR(timePlot().cursorTime().value_or(0), 15, 0.1);
}

TEST_F(Window, TheStartPointCanBeDragged) {
    const Projection plane = phasePlot().projection();
    drag(phasePlot(), plane.toPixels({1990, 10}), plane.toPixels({1500, 200}));
    EXPECT_NEAR(value("S(0)"), 1500, 15);
    EXPECT_NEAR(value("I(0)"), 200, 3);
    EXPECT_EQ(value("beta"), 2.5e-4);
    EXPECT_EQ(document().history().count(), 1);
}

TEST_F(Window, AxesOnlyGrowDuringADragAndRefitAfterIt) {
    auto& slider = find<Slider>("N");
    const Frame before = timePlot().frame();
    const auto dragTo = [&](double people) {
        moveTo(slider, slider.pointOf(people));
        settle();
        return timePlot().frame();
    };
    press(slider, slider.pointOf(2000));
    EXPECT_EQ(dragTo(200), before);
    const Frame grown = dragTo(20000);
    EXPECT_GT(grown.y.high, 20000);
    EXPECT_EQ(dragTo(200), grown);
    release(slider, slider.pointOf(200));
    EXPECT_LT(timePlot().frame().y.high, 300);
}

/// A frame repaints only the parts of a plot that have changed.
class PartialFrames : public Window {
protected:
    void expectNothingStaleDuringADrag() {
        const Model& model = document().model();
        auto& slider = find<Slider>(QString::fromStdString(model.quantities[model.presentation.sliders[0]].name));
        const auto upToDate = [this] {
            const QImage painted = static_cast<QImage*>(window->backingStore()->paintDevice())->copy();
            const QImage whole = window->grab().toImage();
            return painted.convertToFormat(whole.format()) == whole;
        };
        press(slider, slider.rect().center());
        for (const int x : {0, slider.width(), slider.width() / 3, slider.width() / 3 + 9}) {
            moveTo(slider, QPointF(x, 5));
            settle();
            ASSERT_TRUE(QTest::qWaitFor(upToDate, 10'000)) << model.id << " at " << x;
        }
        release(slider, slider.rect().center());
    }
};

TEST_F(PartialFrames, LeaveNothingStaleInAnyModel) {
    for (const ModelPtr& model : builtInModels()) {
        open(QString::fromStdString(model->id));
        ASSERT_NO_FATAL_FAILURE(expectNothingStaleDuringADrag());
    }
}

TEST_F(PartialFrames, LeaveNothingStaleOfAnyLayer) {
    for (const char* layer : {"pin", "addPeriod", "addTransfer", "capacity", "chance", "field", "nullclines",
                              "equilibria", "hideFuture", "log", "present"}) {
        SCOPED_TRACE(layer);
        open("sir-vital");
        find<QAction>(layer).trigger();
        settle();
        ASSERT_NO_FATAL_FAILURE(expectNothingStaleDuringADrag());
    }
    key(Qt::Key_Escape);
}

TEST_F(Window, AZoomLastsUntilADoubleClick) {
    const QPointF centre = timePlot().rect().center();
    QWheelEvent wheel(centre, {}, {}, {0, 480}, {}, {}, Qt::NoScrollPhase, false);
    QApplication::sendEvent(&timePlot(), &wheel);
    const Frame zoomed = timePlot().frame();
    EXPECT_NEAR(zoomed.x.high - zoomed.x.low, 80 / std::pow(1.2, 4), 1e-6);
    type("N", "9000");
    EXPECT_EQ(timePlot().frame(), zoomed);
    drag(timePlot(), centre, centre - QPointF(100, 0));
    EXPECT_GT(timePlot().frame().x.low, zoomed.x.low + 5);
    QTest::mouseDClick(window->windowHandle(), Qt::LeftButton, {}, inWindow(timePlot(), centre));
    EXPECT_EQ(timePlot().frame(), (Frame{{0, 80}, {0, 9000}}));
}

TEST_F(Window, ScalesAndCurvesAreChosenAboveThePlot) {
    click(find<QToolButton>("percent"));
    EXPECT_EQ(timePlot().frame().y.high, 100);
    EXPECT_DOUBLE_EQ(timePlot().figure().curves[0].at(0).y, 99.5);
    key(Qt::Key_L, Qt::ControlModifier);
    EXPECT_TRUE(timePlot().figure().y.logarithmic);
    EXPECT_GT(timePlot().frame().y.low, 0);
    pick("curves", "S");
    pick("curves", "Rt");
    ASSERT_EQ(timePlot().figure().curves.size(), 3);
    EXPECT_TRUE(timePlot().figure().curves[2].onRight);
    EXPECT_DOUBLE_EQ(timePlot().figure().curves[2].at(0).y, 2.4875);
}

TEST_F(Window, ThePhasePlaneSuitsTheModel) {
    QTest::keyClick(&find<QComboBox>("tools.y"), Qt::Key_Down);
    EXPECT_NEAR(phasePlot().figure().curves.back().at(30).y, 1502.49, 0.01);
    open("logistic");
    EXPECT_DOUBLE_EQ(phasePlot().figure().curves.front().at(50).y, 12.5);
    open("logistic-delay");
    const Curve& orbit = phasePlot().figure().curves.back();
    EXPECT_NEAR(orbit.at(6).x, 39.70136, 1e-3);
    EXPECT_NEAR(orbit.at(5).y, 39.70136, 1e-3);
}

TEST_F(Window, TheProfileOfTheWaveFollowsTheScrubber) {
    open("sir-space");
    ASSERT_TRUE(timePlot().figure().map);
    const auto removedAt70 = [&] { return phasePlot().figure().curves.at(1).at(70).y; };
    EXPECT_LT(removedAt70(), 0.1);
    find<Slider>("@cursor").setFocus();
    key(Qt::Key_End);
    EXPECT_GT(removedAt70(), 0.75);
}

} // namespace epi
