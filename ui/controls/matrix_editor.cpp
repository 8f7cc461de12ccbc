#include "ui/controls/matrix_editor.h"

#include "engine/text/typeset.h"
#include "ui/controls/number_field.h"
#include "ui/controls/rich_label.h"
#include "ui/controls/value_row.h"
#include "ui/document/document.h"
#include "ui/style/theme.h"
#include "ui/style/wording.h"

#include <QGridLayout>
#include <QLabel>

#include <set>

namespace epi {
namespace {

/// What the model calls group `index`: the label of the first curve that it shows for it.
QString groupName(const Model& model, int index) {
    for (int series = 0; series < model.seriesCount(); ++series)
        if (const Quantity& quantity = model.seriesAt(series);
            quantity.indices == std::vector{index} && quantity.look.on && !quantity.look.label.empty())
            return qs(quantity.look.label);
    return QString::number(index);
}

} // namespace

MatrixEditor::MatrixEditor(Document& document, const std::vector<int>& quantities, QWidget* parent) : QWidget(parent) {
    const ModelPtr model = document.scenario().model;
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, 0, 0, 4);
    grid->setSpacing(2);
    auto* title = new RichLabel(13);
    QLabel* mistake = makeLabel("error");
    onAppearance(this, [title, model, first = quantities[0]] {
        const Quantity& quantity = model->quantities[first];
        title->setText(typesetName(*model, quantity.family) + RichText("ij", RichText::Face::Italic).shifted(0.22) +
                       RichText("     " + quantity.look.label.get()).coloured(colourScheme().muted));
    });

    std::set<std::pair<bool, int>> headed;
    const auto addHeading = [&](bool column, int index) {
        if (!headed.emplace(column, index).second)
            return;
        QLabel* heading = makeLabel("muted");

        heading->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
        heading->setContentsMargins(0, 0, 5, 0);

        onAppearance(heading, [heading, model, index] {
            heading->setFont(textFont(zoomed(12)));
            heading->setText(groupName(*model, index).left(12));
        });
        grid->addWidget(heading, column ? 1 : index + 2, column ? index + 1 : 0);
    };
    for (const int index : quantities) {
        const ValueBinding value = bindQuantity(document, index);
        const auto write = [&document, value](double number) {
            document.change([&](Scenario& next) { value.write(next, number, false); });
        };
        auto* field = new NumberField(document, value.read, write, value.percent);
        field->setObjectName(qs(value.name));
        field->setAccessibleName(qs(value.name));
        field->reportTo(mistake);
        const std::vector<int>& place = model->quantities[index].indices;
        grid->addWidget(field, place[0] + 2, place[1] + 1);
        addHeading(false, place[0]);
        addHeading(true, place[1]);
    }
    grid->addWidget(title, 0, 0, 1, -1);
    grid->addWidget(mistake, grid->rowCount(), 0, 1, -1);
}

} // namespace epi
