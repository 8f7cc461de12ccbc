#include "ui/window/model_chooser.h"

#include "core/store/catalogue.h"
#include "ui/document/document.h"
#include "ui/document/model_title.h"
#include "ui/style/theme.h"
#include "ui/style/wording.h"
#include "ui/text/text_layout.h"

#include <QAbstractItemView>
#include <QPainter>
#include <QStandardItemModel>
#include <QStyledItemDelegate>
#include <QWheelEvent>

namespace epi {
namespace {

constexpr int summaryRole = Qt::AccessibleDescriptionRole;
constexpr int titleColumn = 270;

RichText wordsAt(const QModelIndex& index, int role) {
    return index.data(role).toString().toStdString();
}

class EntryDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& index) const override {
        return {zoomed(titleColumn + textWidth(wordsAt(index, summaryRole), 13) + 20), zoomed(27)};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const bool heading = !(index.flags() & Qt::ItemIsEnabled);
        const bool selected = option.state & QStyle::State_Selected;
        const QRect& box = option.rect;
        const double middle = box.center().y() + 1;
        painter->fillRect(box, heading ? theme().panel : selected ? theme().accent : theme().paper);
        painter->setPen(heading ? theme().muted : selected ? theme().paper : theme().ink);
        paintText(*painter, elideText(wordsAt(index, Qt::DisplayRole), zoomed(titleColumn - 24), zoomed(14)),
                  {heading ? 8.0 : 18.0, middle}, zoomed(heading ? 13 : 14), heading);
        painter->setPen(selected ? theme().paper : theme().muted);
        paintText(*painter, elideText(wordsAt(index, summaryRole), box.width() - zoomed(titleColumn), zoomed(13)),
                  QPointF(zoomed(titleColumn), middle), zoomed(13));
    }
};

QString groupTitle(const std::string& group) {
    return group == "epidemics"     ? ModelChooser::tr("Epidemics")
           : group == "populations" ? ModelChooser::tr("Populations")
                                    : ModelChooser::tr("Chemistry");
}

} // namespace

ModelChooser::ModelChooser(Document& document, QWidget* parent) : QComboBox(parent), document_(document) {
    setItemDelegate(new EntryDelegate(this));
    setMaxVisibleItems(30);

    setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    connect(this, &QComboBox::activated, this, [this](int index) {
        if (const QString id = itemData(index).toString(); !id.isEmpty() && id != qs(document_.model().id))
            emit chosen(id);
    });
    connect(&document, &Document::modelChanged, this, &ModelChooser::refill);
    onAppearance(this, [this] {
        setAccessibleName(tr("Model"));
        setFont(textFont(zoomed(15), true));
        refill();
    });
}

void ModelChooser::refill() {
    clear();
    if (document_.model().id.empty() || !wanted_)
        addItem(modelTitle(document_), qs(document_.model().id));
    if (!wanted_)
        return;
    std::string group;
    for (const ModelPtr& entry : builtInModels()) {
        if (std::exchange(group, entry->presentation.group) != entry->presentation.group) {
            addItem(groupTitle(group));
            static_cast<QStandardItemModel*>(model())->item(count() - 1)->setEnabled(false);
        }
        addItem(qs(entry->presentation.title), qs(entry->id));
        setItemData(count() - 1, qs(entry->presentation.summary), summaryRole);
    }
    setCurrentIndex(document_.model().id.empty() ? 0 : findData(qs(document_.model().id)));
}

void ModelChooser::listAll() {
    if (!std::exchange(wanted_, true))
        refill();
}

void ModelChooser::keyPressEvent(QKeyEvent* event) {
    listAll();
    QComboBox::keyPressEvent(event);
}

void ModelChooser::showPopup() {
    listAll();
    view()->setFixedWidth(std::min(view()->sizeHintForColumn(0), window()->width() - 30));
    QComboBox::showPopup();
}

void ModelChooser::wheelEvent(QWheelEvent* event) {
    event->ignore();
}

} // namespace epi
