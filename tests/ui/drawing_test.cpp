#include "core/store/catalogue.h"
#include "tests/ui/window_fixture.h"
#include "ui/editor/diagram_canvas.h"

namespace epi {
namespace {

class Diagram : public Window {
protected:
    DiagramCanvas& canvas() { return find<DiagramCanvas>(); }
    QPointF box(const std::string& name) {
        return canvas().layoutOfParts().boxOf(document().model().findSeries(name)).center();
    }
    std::string equations() {
        return QString::fromStdString(find<ModelEditor>().text()).section("\n\n", 0, 0).toStdString();
    }
    void draw() { key(Qt::Key_F2, Qt::ShiftModifier); }
};

} // namespace

TEST_F(Diagram, SirBecomesSeirWithDeathsInFiveClicks) {
    click(find<QToolButton>("edit"));
    click(find<QToolButton>("diagramTab"));
    click(canvas(), (box("S") + box("I")) / 2);
    click(find<QToolButton>("insertBox"));
    drag(canvas(), box("I"), {box("I").x(), canvas().height() - 3.0});
    EXPECT_EQ(equations(), "dS/dt = −βSI\ndE/dt = βSI − σE\ndI/dt = σE − γI − μI\ndR/dt = γI");
    EXPECT_EQ(shown("sigma"), "0.5");
    EXPECT_EQ(shown("mu"), "0.01");
    EXPECT_EQ(report().headlines.at(0).note, "ℛ₀ = 2.38 if all are susceptible");
    EXPECT_THAT(report().warnings, testing::IsEmpty());
    key(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(document().model().flows.size(), 3);
    key(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(find<ModelEditor>().text(), builtInModel("sir")->text);
}

TEST_F(Diagram, WorksByKeyboardAlone) {
    draw();
    for (const Qt::Key pressed : {Qt::Key_Right, Qt::Key_Right, Qt::Key_Insert, Qt::Key_Return})
        key(pressed);
    replaceText(find<QLineEdit>("partText"), "L");
    key(Qt::Key_Return);
    EXPECT_EQ(canvas().accessibleDescription(), "L");
    onNext(&QApplication::activePopupWidget, [](QWidget& menu) {
        for (const Qt::Key pressed : {Qt::Key_Down, Qt::Key_Return})
            QTest::keyClick(&menu, pressed);
    });
    for (const Qt::Key pressed : {Qt::Key_Tab, Qt::Key_Tab, Qt::Key_Space})
        key(pressed);
    activate();
    EXPECT_EQ(canvas().accessibleDescription(), "L → S");
    EXPECT_THAT(equations(), HasSubstr("dL/dt = βSI − σL − αL"));
    key(Qt::Key_Delete);
    EXPECT_EQ(equations(), "dS/dt = −βSI\ndL/dt = βSI − σL\ndI/dt = σL − γI\ndR/dt = γI");
}

TEST_F(Diagram, AnArrowsRateIsPickedOrTyped) {
    type("gamma", "0.1");
    draw();
    drag(canvas(), box("R"), box("S"));
    choose("rateKind", "contact I");
    EXPECT_THAT(equations(), HasSubstr("dR/dt = γI − β2RI"));
    click(find<QLineEdit>("partText"));
    replaceText(find<QLineEdit>("partText"), "ωR(");
    key(Qt::Key_Return);
    EXPECT_THAT(mistakeAt("drawingMistake"), HasSubstr("The line ends too early"));
    replaceText(find<QLineEdit>("partText"), "ωR");
    key(Qt::Key_Return);
    settle();
    EXPECT_THAT(equations(), HasSubstr("dS/dt = ωR − βSI"));
    EXPECT_TRUE(document().model().declares("omega"));
    EXPECT_EQ(shown("gamma"), "0.1");
}

TEST_F(Diagram, OpensFromTheFlowDiagramAndNeverWritesOverAMistake) {
    key(Qt::Key_D, Qt::ControlModifier);
    settle();
    click(find<QToolButton>("editFlows"));
    EXPECT_TRUE(canvas().isVisible());
    click(find<QToolButton>("textTab"));
    writeModel("x' = +");
    draw();
    EXPECT_FALSE(canvas().isEnabled() || find<QToolButton>("addBox").isEnabled());
    EXPECT_EQ(mistakeAt("drawingHint"), "Mend the text first.");
}

} // namespace epi
