#include "ui/editor/editor_remarks.h"

#include "engine/edit/number_sliders.h"
#include "engine/edit/repairs.h"
#include "engine/model/flow_layout.h"
#include "ui/editor/repair_row.h"
#include "ui/style/wording.h"

#include <QBoxLayout>
#include <QLabel>

namespace epi {
namespace {

void showWords(QLabel& label, const QString& words) {
    label.setText(words);
    label.setVisible(!words.isEmpty());
}

RepairRow::Offer offerOf(EditorRemarks& remarks, const Repair& repair) {
    return {qs(repair.id), qs(repair.label), [&remarks, text = repair.text] { emit remarks.rewritten(text()); }};
}

} // namespace

EditorRemarks::EditorRemarks(QWidget* parent)
    : QWidget(parent), mistake_(makeLabel("error")), notes_(makeLabel("muted")), repairs_(new RepairRow),
      outdated_(makeLabel("muted")), outdatedRepairs_(new RepairRow), reading_(new RepairRow), numbers_(new RepairRow) {
    mistake_->setObjectName("mistake");
    notes_->setObjectName("notes");
    outdated_->setObjectName("outdated");
    notes_->setWordWrap(true);
    outdated_->setWordWrap(true);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(3);
    for (QWidget* part :
         std::initializer_list<QWidget*>{mistake_, notes_, repairs_, outdated_, outdatedRepairs_, reading_, numbers_})
        layout->addWidget(part);
}

void EditorRemarks::showMistake(const std::string& text, const Failure& failure) {
    std::vector<RepairRow::Offer> offers;
    for (const Repair& repair : repairsFor(text, failure))
        offers.push_back(offerOf(*this, repair));
    showWords(*mistake_, qs(failure).left(400));
    repairs_->setOffers({}, std::move(offers));
    for (QWidget* part : std::initializer_list<QWidget*>{notes_, outdated_, outdatedRepairs_, reading_, numbers_})
        part->hide();
}

void EditorRemarks::showModel(const ModelPtr& model, bool besideText) {
    QStringList notes;
    for (const Failure& note : std::span(model->notes).first(std::min(model->notes.size(), mostNotes)))
        notes << qs(note);
    showWords(*mistake_, {});
    showWords(*notes_, notes.join('\n'));
    showWords(
        *outdated_,
        model->presentation.withholds
            ? tr("The @ lines were written for other equations, so what they say is left out unless it has been checked.")
            : QString());
    std::vector<RepairRow::Offer> forNotes;
    std::vector<RepairRow::Offer> forLines;
    for (const Repair& repair : repairsFor(model))
        (repair.id == "addValues" ? forNotes : forLines).push_back(offerOf(*this, repair));
    repairs_->setOffers({}, std::move(forNotes));
    outdatedRepairs_->setOffers({}, std::move(forLines));

    std::vector<RepairRow::Offer> forReading;
    if (besideText && notes.empty() && model->transmission && model->presentation.group.empty()) {
        if (hasFlowDiagram(*model))
            forReading.push_back({"showFlows", tr("Show its flows"), [this] { emit diagramRequested(); }});
        forReading.push_back({"notEpidemic", tr("This is not an epidemic"),
                              [this, model] { emit rewritten(textMarkedAsEpidemic(*model, false)); }});
    }
    reading_->setOffers(tr("Read as an epidemic."), std::move(forReading));
}

void EditorRemarks::setCurrent(bool current) {
    for (RepairRow* row : {repairs_, outdatedRepairs_, reading_, numbers_})
        row->setEnabled(current);
}

void EditorRemarks::offerNumbers(const ModelPtr& model, int cursor) {
    constexpr std::size_t mostNumbers = 4;
    std::vector<RepairRow::Offer> offers;
    for (const PlainNumber& number : model ? plainNumbersIn(*model, cursor, mostNumbers) : std::vector<PlainNumber>())
        offers.push_back(
            {"number " + qs(number.spelling), qs(number.spelling).left(12),
             [this, model, number] { emit rewritten(textWithSliderFor(*model, number)); },
             tr("Line %1: replace it with the slider %2.").arg(number.places[0].line).arg(qs(number.name))});
    numbers_->setOffers(tr("Make a slider of"), std::move(offers));
}

} // namespace epi
