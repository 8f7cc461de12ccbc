#pragma once

#include "engine/figures/figures.h"

#include <QWidget>

class QToolButton;

namespace epi {

/// The flow diagram beside the plots, with a button that opens it in the editor.
class FlowView : public QWidget {
    Q_OBJECT

public:
    explicit FlowView(QWidget* parent = nullptr);

    void setScene(Scene scene);

signals:
    void editRequested();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QToolButton* edit_;
    Scene scene_;
};

} // namespace epi
