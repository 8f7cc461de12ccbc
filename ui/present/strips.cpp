#include "ui/present/strips.h"

#include "engine/text/typeset.h"
#include "ui/controls/buttons.h"
#include "ui/controls/form_row.h"
#include "ui/controls/notes_strip.h"
#include "ui/controls/presented_sliders.h"
#include "ui/controls/slider.h"
#include "ui/controls/value_row.h"
#include "ui/document/document.h"
#include "ui/document/model_title.h"
#include "ui/style/theme.h"
#include "ui/style/wording.h"

#include <QGridLayout>
#include <QToolButton>

namespace epi {

TitleStrip::TitleStrip(Document& document, QAction* end, QWidget* parent)
    : QWidget(parent), document_(document), words_(new NotesStrip) {
    QWidget* button = makeQuietButton(end);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(24, 6, 12, 6);
    row->addWidget(words_, 1);
    row->addWidget(button, 0, Qt::AlignTop);
    words_->viewport()->setBackgroundRole(QPalette::Window);
    words_->setFocusPolicy(Qt::NoFocus);
    button->setFocusPolicy(Qt::NoFocus);
    connect(&document, &Document::modelChanged, this, &TitleStrip::follow);
    connect(&document, &Document::lessonChanged, this, &TitleStrip::follow);
    onAppearance(this, [this] { follow(); });
}

void TitleStrip::follow() {
    setHidden(!displaySettings().presenting || document_.lesson().lesson);
    if (isHidden())
        return;
    std::vector<RichText> items = typesetEquations(document_.model(), 6);
    items.insert(items.begin(), modelTitle(document_).toStdString());
    words_->setNotes({items});
}

SliderStrip::SliderStrip(Document& document, QWidget* parent) : QWidget(parent), document_(document) {
    setObjectName("presentedSliders");
    (new QVBoxLayout(this))->setContentsMargins(14, 6, 14, 6);
    connect(&document, &Document::modelChanged, this, &SliderStrip::follow);
    connect(&document, &Document::scenarioChanged, this, &SliderStrip::follow);
    onAppearance(this, [this] { follow(); });
}

void SliderStrip::follow() {
    const std::vector<std::string> names =
        displaySettings().presenting ? presentedSliders(document_.scenario()) : std::vector<std::string>();
    setHidden(names.empty());
    if (names == names_ && model_ == document_.scenario().model)
        return;
    names_ = names;
    model_ = document_.scenario().model;
    if (rows_)
        disposeLater(document_, std::exchange(rows_, nullptr));
    if (names.empty())
        return;
    rows_ = new QWidget(this);
    auto* grid = new QGridLayout(rows_);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setHorizontalSpacing(zoomed(12));
    const int count = static_cast<int>(names.size());
    const int columns = count <= 3 ? std::max(2, count) : std::min(3, (count + 1) / 2);
    for (int place = 0; place < count; ++place)
        grid->addWidget(new ValueRow(document_, bindNamed(document_, names[place])), place / columns, place % columns,
                        Qt::AlignTop);
    for (int column = 0; column < columns; ++column)
        grid->setColumnStretch(column, 1);
    layout()->addWidget(rows_);
    rows_->show();
    rows_->findChild<Slider*>()->setFocus();
}

} // namespace epi
