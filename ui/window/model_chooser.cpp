#include "ui/window/model_chooser.h"

#include "core/store/catalogue.h"
#include "ui/document/document.h"
#include "ui/document/model_title.h"
#include "ui/style/theme.h"
#include "ui/style/wording.h"
#include "ui/text/text_layout.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QLineEdit>
#include <QListView>
#include <QPainter>
#include <QScreen>
#include <QStandardItemModel>
#include <QStyledItemDelegate>
#include <QWheelEvent>

namespace epi {
namespace {

constexpr int summaryRole = Qt::AccessibleDescriptionRole;
constexpr int wordsRole = Qt::UserRole + 1;
constexpr int titleColumn = 270;
constexpr int rowHeight = 25;

RichText wordsAt(const QModelIndex& index, int role) {
    return index.data(role).toString().toStdString();
}

class EntryDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& index) const override {
        return {zoomed(titleColumn + textWidth(wordsAt(index, summaryRole), 13) + 20), zoomed(rowHeight)};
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

QString groupTitle(const ModelEntry& model) {
    if (model.inSteps)
        return ModelChooser::tr("Step by step: recurrences");
    if (model.group != "epidemics")
        return model.group == "populations" ? ModelChooser::tr("Populations") : ModelChooser::tr("Chemistry");
    return model.order < 60   ? ModelChooser::tr("Epidemics: the basics")
           : model.order < 90 ? ModelChooser::tr("Epidemics: births, seasons and control")
                              : ModelChooser::tr("Epidemics: groups and places");
}

QString forSearch(const QString& text) {
    return text.normalized(QString::NormalizationForm_KC).toCaseFolded();
}

QString wordsAbout(const ModelEntry& model) {
    return forSearch(qs(join({model.id, model.title.en, model.title.ja, model.summary.en, model.summary.ja}, " ")) +
                     " " + groupTitle(model));
}

} // namespace

ModelChooser::ModelChooser(Document& document, QWidget* parent) : QComboBox(parent), document_(document) {
    setItemDelegate(new EntryDelegate(this));
    setMaxVisibleItems(40);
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
    QString group;
    for (const ModelEntry& entry : builtInEntries()) {
        if (std::exchange(group, groupTitle(entry)) != groupTitle(entry)) {
            addItem(group);
            static_cast<QStandardItemModel*>(model())->item(count() - 1)->setEnabled(false);
        }
        addItem(qs(entry.title), qs(entry.id));
        setItemData(count() - 1, qs(entry.summary), summaryRole);
        setItemData(count() - 1, wordsAbout(entry), wordsRole);
    }
    setCurrentIndex(document_.model().id.empty() ? 0 : findData(qs(document_.model().id)));
}

void ModelChooser::listAll() {
    if (!std::exchange(wanted_, true))
        refill();
}

void ModelChooser::keyPressEvent(QKeyEvent* event) {
    listAll();
    const bool typed = !event->text().isEmpty() && event->text()[0].isLetterOrNumber() &&
                       !(event->modifiers() & (Qt::ControlModifier | Qt::AltModifier));
    if (!typed) {
        QComboBox::keyPressEvent(event);
        return;
    }
    showPopup();
    search_->setText(event->text());
}

bool ModelChooser::eventFilter(QObject* watched, QEvent* event) {
    if (watched != search_ || event->type() != QEvent::KeyPress)
        return QComboBox::eventFilter(watched, event);
    const int key = static_cast<QKeyEvent*>(event)->key();
    if (key == Qt::Key_Return || key == Qt::Key_Enter) {
        if (const QModelIndex picked = view()->currentIndex(); picked.isValid()) {
            hidePopup();
            setCurrentIndex(picked.row());
            emit activated(picked.row());
        }
        return true;
    }
    if (key == Qt::Key_Escape) {
        hidePopup();
        return true;
    }
    const bool moves = key == Qt::Key_Up || key == Qt::Key_Down || key == Qt::Key_PageUp || key == Qt::Key_PageDown;
    if (moves)
        QCoreApplication::sendEvent(view(), event);
    return moves;
}

void ModelChooser::narrow() {
    auto* list = static_cast<QListView*>(view());
    const QStringList words = forSearch(search_->text()).split(' ', Qt::SkipEmptyParts);
    int first = -1;
    bool groupHasOne = false;
    for (int row = count() - 1; row >= 0; --row) {
        const bool heading = !(model()->flags(model()->index(row, 0)) & Qt::ItemIsEnabled);
        const QString about = itemData(row, wordsRole).toString();
        const bool matches =
            !heading && std::ranges::all_of(words, [&](const QString& word) { return about.contains(word); });
        list->setRowHidden(row, heading ? !groupHasOne : !matches);
        groupHasOne = !heading && (groupHasOne || matches);
        first = matches ? row : first;
    }
    list->setCurrentIndex(model()->index(words.empty() ? currentIndex() : first, 0));
    if (list->isVisible())
        fitPopup();
}

/// The list opens under the box, so that the field is always at its top, and scrolls on a low screen.
void ModelChooser::fitPopup() {
    QWidget* popup = view()->parentWidget();
    const QPoint corner = mapToGlobal(rect().bottomLeft());
    int rows = 0;
    for (int row = 0; row < count(); ++row)
        rows += static_cast<QListView*>(view())->isRowHidden(row) ? 0 : 1;
    const int wanted = std::max(rows, 1) * zoomed(rowHeight) + search_->sizeHint().height() + 6;
    const int room = screen()->availableGeometry().bottom() - corner.y() - 8;
    popup->setGeometry(QRect(corner, QSize(popup->width(), std::min(wanted, std::max(room, 8 * zoomed(rowHeight))))));
    view()->scrollTo(view()->currentIndex());
}

void ModelChooser::showPopup() {
    listAll();
    if (!search_) {
        search_ = new QLineEdit;
        search_->setObjectName("modelSearch");
        search_->installEventFilter(this);
        static_cast<QBoxLayout*>(view()->parentWidget()->layout())->insertWidget(0, search_);
        connect(search_, &QLineEdit::textChanged, this, &ModelChooser::narrow);
    }
    search_->clear();
    search_->setFont(textFont(zoomed(14)));
    search_->setPlaceholderText(tr("Search the models"));
    search_->setAccessibleName(tr("Search the models"));
    view()->setFixedWidth(std::min(view()->sizeHintForColumn(0) + 16, window()->width() - 30));
    QComboBox::showPopup();
    fitPopup();
    search_->setFocus();
}

void ModelChooser::wheelEvent(QWheelEvent* event) {
    event->ignore();
}

} // namespace epi
