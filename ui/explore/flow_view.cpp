#include "ui/explore/flow_view.h"

#include "ui/figures/flow_diagram.h"
#include "ui/style/theme.h"
#include "ui/style/wording.h"

#include <QBoxLayout>
#include <QPainter>
#include <QToolButton>

namespace epi {

FlowView::FlowView(QWidget* parent) : QWidget(parent), edit_(new QToolButton) {
    setObjectName("flows");
    edit_->setObjectName("editFlows");
    edit_->setProperty("quiet", true);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 8, 0);
    layout->addWidget(edit_, 0, Qt::AlignTop | Qt::AlignRight);
    connect(edit_, &QToolButton::clicked, this, &FlowView::editRequested);
    onAppearance(this, [this] {
        setAccessibleName(tr("Flow diagram"));
        edit_->setText(tr("Edit"));
        edit_->setAccessibleName(tr("Edit the flow diagram"));
        edit_->setVisible(!displaySettings().presenting);
    });
}

void FlowView::setScene(Scene scene) {
    scene_ = std::move(scene);
    update();
}

void FlowView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    if (scene_.result)
        paintFlowDiagram(painter, size(), scene_, zoomed(displaySettings().presenting ? 16 : 14));
}

} // namespace epi
