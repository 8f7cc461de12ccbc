#pragma once

#include "engine/model/model.h"

#include <QWidget>

/// What stands in for the panel of equations and sliders while presenting. Both hide otherwise.
namespace epi {

class Document;
class NotesStrip;

/// The model's title and equations, above the plots. A lesson takes its place.
class TitleStrip : public QWidget {
    Q_OBJECT

public:
    TitleStrip(Document& document, QAction* end, QWidget* parent = nullptr);

private:
    void follow();

    Document& document_;
    NotesStrip* words_;
};

/// The chosen sliders, side by side below the plots.
class SliderStrip : public QWidget {
    Q_OBJECT

public:
    explicit SliderStrip(Document& document, QWidget* parent = nullptr);

private:
    void follow();

    Document& document_;
    QWidget* rows_ = nullptr;
    ModelPtr model_;
    std::vector<std::string> names_;
};

} // namespace epi
