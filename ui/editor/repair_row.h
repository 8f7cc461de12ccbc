#pragma once

#include <QWidget>

#include <functional>

class QLabel;
class QToolButton;

namespace epi {

/// A line of buttons under the editor, after a few words. It hides while it has no buttons.
class RepairRow : public QWidget {
    Q_OBJECT

public:
    struct Offer {
        /// The button's object name.
        QString name;
        QString label;
        std::function<void()> effect;
        QString toolTip{};
    };

    explicit RepairRow(QWidget* parent = nullptr);

    void setOffers(const QString& words, std::vector<Offer> offers);

private:
    QLabel* words_;
    /// They are made once and used again, so that a click may change the offers.
    QList<QToolButton*> buttons_;
    std::vector<Offer> offers_;
};

} // namespace epi
