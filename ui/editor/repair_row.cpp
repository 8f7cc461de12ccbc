#include "ui/editor/repair_row.h"

#include "ui/style/theme.h"
#include "ui/style/wording.h"

#include <QBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace epi {

RepairRow::RepairRow(QWidget* parent) : QWidget(parent), words_(makeLabel("muted")) {
    constexpr int mostButtons = 4;
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(6);
    row->addWidget(words_);
    for (int index = 0; index < mostButtons; ++index) {
        auto* button = new QToolButton;
        button->setProperty("offer", true);
        connect(button, &QToolButton::clicked, this, [this, index] {
            const std::function<void()> effect = offers_.at(index).effect; // a copy, as it may replace the offers
            effect();
        });
        row->addWidget(button);
        buttons_ << button;
    }
    row->addStretch(1);
    hide();
}

void RepairRow::setOffers(const QString& words, std::vector<Offer> offers) {
    offers_ = std::move(offers);
    offers_.resize(std::min<std::size_t>(offers_.size(), buttons_.size()));
    words_->setText(words);
    words_->setVisible(!words.isEmpty());
    for (int index = 0; index < buttons_.size(); ++index) {
        QToolButton& button = *buttons_[index];
        const Offer offer = index < std::ssize(offers_) ? offers_[index] : Offer();
        const int room = zoomed(offers_.size() == 1 ? 400 : 190);
        button.setObjectName(offer.name);
        button.setText(withoutMnemonic(button.fontMetrics().elidedText(offer.label, Qt::ElideMiddle, room)));
        button.setAccessibleName((words + " " + offer.label).trimmed());
        button.setToolTip(asToolTip(offer.toolTip.isEmpty() ? offer.label : offer.toolTip));
        button.setVisible(index < std::ssize(offers_));
    }
    setVisible(!offers_.empty());
}

} // namespace epi
