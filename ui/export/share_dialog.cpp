#include "ui/export/share_dialog.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "engine/figures/sliders.h"
#include "engine/model/symbols.h"
#include "engine/text/typeset.h"
#include "ui/dialogs/file_chooser.h"
#include "ui/export/web_page.h"
#include "ui/style/theme.h"
#include "ui/style/wording.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>

namespace epi {

ShareDialog::ShareDialog(const ScenarioFile& contents, const QString& stem, QWidget* parent) : QDialog(parent) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Share as a web page"));
    auto* column = new QVBoxLayout(this);
    column->setSpacing(10);
    column->setSizeConstraint(QLayout::SetFixedSize);
    const auto addText = [column](const char* role, const char* name, const QString& text) {
        QLabel* label = makeLabel(role);
        label->setObjectName(name);
        label->setWordWrap(true);
        label->setFixedWidth(zoomed(500));
        label->setText(text);
        column->addWidget(label);
        return label;
    };
    const auto addChoice = [column](const char* name, const QString& text, bool offered, bool on) {
        auto* box = new QCheckBox(text);
        box->setObjectName(name);
        box->setChecked(on);
        column->addWidget(box);
        box->setVisible(offered);
        return box;
    };
    const Scenario& scenario = contents.shown.scenario;
    QStringList symbols;
    for (const std::string& name : presentedSliders(scenario))
        symbols << qs(name == spanName   ? typesetSpan().plain()
                      : name == stepName ? "h"
                                         : symbolText(*scenario.model, name));
    addText(
        "", "about",
        tr("One file that runs in a browser, with nothing to install. Put it on your school's site or course page."));
    if (!contents.lesson)
        addText("", "sliders",
                tr("Its sliders are %1. To choose others, use Teach ▸ Sliders to present.").arg(symbols.join(", ")));
    addText("muted", "leftOut", qs(describeLeftOut(contents)));
    const QCheckBox* fromStart =
        addChoice("fromStart", tr("&Begin at the lesson's first step"), contents.place.has_value(), true);
    QCheckBox* withData = addChoice("withData", tr("Include the &imported table"), holdsImportedData(contents), false);
    withData->setToolTip(tr("The page does not show it, but whoever has the page can read the whole table."));
    QLabel* mistake = addText("error", "mistake", {});
    mistake->hide();
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(tr("&Save…"), QDialogButtonBox::AcceptRole)->setObjectName("save");
    column->addWidget(buttons);

    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, [=, this] {
        ScenarioFile shared = contents;
        if (shared.lesson && fromStart->isChecked())
            shared = {shared.lesson->steps[0].shown, shared.lesson};
        QString path;
        const auto failure = attempt([&] {
            const std::string page = webPageOf(shared, {currentLanguage(), withData->isChecked()});
            path = chooseFileToSave(this, stem + ".html", {{tr("Web page"), "html"}});
            if (!path.isEmpty())
                writeFile(path.toStdString(), page);
        });
        mistake->setText(failure ? qs(*failure) : QString());
        mistake->setVisible(failure.has_value());
        if (!failure && !path.isEmpty()) {
            emit saved(path);
            accept();
        }
    });
}

} // namespace epi
