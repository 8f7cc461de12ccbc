#pragma once

#include <QScrollArea>

class QVBoxLayout;

namespace epi {

class Document;
class EquationCard;
class CollapsibleSection;

/// The equations and all the controls of the current model.
class ControlPanel : public QScrollArea {
    Q_OBJECT

public:
    ControlPanel(Document& document, QAction* edit, QAction* convention, QWidget* parent = nullptr);

    void focusFirstSlider();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void rebuild();
    void addValues(QVBoxLayout& layout, const std::vector<int>& quantities);
    QVBoxLayout& addSection(QVBoxLayout& layout, const QString& name, const std::function<QString()>& title);
    void addConvention(QVBoxLayout& layout);
    void addMethod(QVBoxLayout& layout);

    Document& document_;
    QAction* convention_;
    QVBoxLayout* column_;
    EquationCard* card_;
    QWidget* controls_ = nullptr;
    QSet<QString> openSections_;
};

} // namespace epi
