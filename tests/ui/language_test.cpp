#include "core/base/translation.h"
#include "core/store/catalogue.h"
#include "tests/ui/window_fixture.h"
#include "ui/controls/control_panel.h"
#include "ui/controls/rich_label.h"
#include "ui/style/wording.h"
#include "ui/window/start.h"

namespace epi {
namespace {

QStringList wordsIn(const QWidget& window) {
    QStringList words;
    for (const QWidget* widget : window.findChildren<QWidget*>()) {
        words << widget->accessibleName();
        if (const auto* label = qobject_cast<const QLabel*>(widget))
            words << label->text();
        if (const auto* button = qobject_cast<const QAbstractButton*>(widget))
            words << button->text();
    }
    for (const QAction* action : window.findChildren<QAction*>())
        words << action->text();
    return words;
}

} // namespace

TEST_F(Window, TheLanguageSwitchesLiveAndIsRemembered) {
    type("gamma", "-1");
    click(find<QToolButton>("language"));
    settle();
    EXPECT_EQ(rememberedLanguage(), Language::Japanese);
    EXPECT_EQ(report().headlines[1].value, "19 日目に 471 人");
    EXPECT_EQ(timePlot().figure().x.title.plain(), "時間（日）");
    EXPECT_THAT(mistakeAt("gamma"), HasSubstr("0 以上"));
    EXPECT_EQ(QDialogButtonBox(QDialogButtonBox::Cancel).buttons()[0]->text(), "キャンセル");
    const QStringList english = wordsIn(*window)
                                    .replaceInStrings("tmax", "") // a symbol
                                    .filter(QRegularExpression("[a-z]{4}"))
                                    .filter(QRegularExpression("^(?!English|epiphase|.*Kermack)"));
    EXPECT_EQ(english.join("|").toStdString(), "");
    click(find<QToolButton>("language"));
    EXPECT_EQ(report().headlines[1].value, "471 on day 19");
}

TEST_F(Window, EveryModelsFirstScreenIsWholeInBothLanguages) {
    for (const Language language : {Language::English, Language::Japanese})
        for (const ModelPtr& model : builtInModels()) {
            SCOPED_TRACE(model->id + " " + codeOf(language));
            setLanguage(language);
            document().open(Scenario::of(model));
            settle();
            EXPECT_EQ(window->size(), QSize(1280, 700));
            EXPECT_THAT(report().warnings, testing::IsEmpty());
            EXPECT_GE(report().headlines.size(), 2);
            for (const RichLabel* label : window->findChildren<RichLabel*>())
                EXPECT_TRUE(!label->isVisible() || label->fits()) << label->text().plain();
            for (const QWidget* control : window->findChildren<Slider*>())
                EXPECT_FALSE(control->accessibleName().isEmpty());
            const auto& labels = timePlot().drawing().labels();
            EXPECT_GE(std::ssize(labels),
                      std::ranges::count(timePlot().figure().curves, Curve::Along::Time, &Curve::along));
            for (const Drawing::Label& label : labels)
                EXPECT_EQ(
                    std::ranges::count_if(labels, [&](const auto& other) { return other.box.intersects(label.box); }),
                    1);
            if (model->id == "sir") {
                EXPECT_EQ(find<ControlPanel>().verticalScrollBar()->maximum(), 0);
            }
        }
}

} // namespace epi
