#include "ui/help/guide_window.h"

#include "engine/base/language.h"
#include "ui/help/manual.h"
#include "ui/style/theme.h"
#include "ui/style/wording.h"

#include <QGridLayout>
#include <QListWidget>
#include <QPushButton>
#include <QScreen>
#include <QTextBrowser>

namespace epi {

GuideWindow::GuideWindow(QWidget* window) : QDialog(window), contents_(new QListWidget), text_(new QTextBrowser) {
    setObjectName("guide");
    setWindowFlag(Qt::WindowMaximizeButtonHint);
    auto* back = new QPushButton;
    back->setObjectName("back");
    back->setAutoDefault(false);
    back->setEnabled(false);
    contents_->setWordWrap(true);
    contents_->setSpacing(3);
    contents_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    keepWidth(contents_, 220);
    // The pictures are fitted to the width, which must not change when they make the page longer or shorter.
    text_->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    text_->viewport()->installEventFilter(this);
    auto* grid = new QGridLayout(this);
    grid->addWidget(contents_, 0, 0);
    grid->addWidget(back, 1, 0);
    grid->addWidget(text_, 0, 1, 2, 1);
    resize(QSize(zoomed(1060), zoomed(780)).boundedTo(0.9 * window->screen()->availableSize()));

    connect(back, &QPushButton::clicked, text_, &QTextBrowser::backward);
    connect(text_, &QTextBrowser::backwardAvailable, back, &QWidget::setEnabled);
    connect(text_, &QTextBrowser::sourceChanged, this, &GuideWindow::pageChanged);
    // The current row would not do: the list takes its first one when it gets the focus.
    connect(contents_, &QListWidget::itemSelectionChanged, this, [this] {
        if (const QListWidgetItem* item = contents_->selectedItems().value(0))
            text_->setSource(item->data(Qt::UserRole).toUrl());
    });
    onAppearance(this, [this, back, shown = currentLanguage()]() mutable {
        setWindowTitle(tr("Guide") + " – epiphase");
        back->setText(tr("&Back"));
        contents_->setAccessibleName(tr("Contents"));
        text_->setAccessibleName(tr("Guide"));
        fillContents();
        if (std::exchange(shown, currentLanguage()) != currentLanguage()) {
            text_->setSource(translatedPage(page_, currentLanguage()));
            text_->clearHistory();
        }
        pageChanged(page_);
    });
}

void GuideWindow::showPage(const QString& name) {
    show();
    text_->setSource(guidePage(name, currentLanguage()));
    text_->setFocus();
    raise();
    activateWindow();
}

void GuideWindow::fillContents() {
    const QSignalBlocker quiet(contents_);
    contents_->clear();
    std::vector<ManualEntry> entries = guideContents(currentLanguage());
    entries.push_back({tr("Reference"), QUrl("qrc:/docs/reference/README.md")});
    for (const auto& [title, page] : entries)
        (new QListWidgetItem(title, contents_))->setData(Qt::UserRole, page);
}

void GuideWindow::pageChanged(const QUrl& page) {
    page_ = page;
    styleManualPage(*text_->document(), page);
    fittedWidth_ = 0;
    fitPage();
    if (page.hasFragment())
        text_->scrollToAnchor(page.fragment());
    const QSignalBlocker quiet(contents_);
    int row = contents_->count() - 1;
    while (row >= 0 && contents_->item(row)->data(Qt::UserRole).toUrl().path() != page.path())
        --row;
    contents_->setCurrentRow(row, QItemSelectionModel::ClearAndSelect);
}

void GuideWindow::fitPage() {
    const int width = text_->viewport()->width() - 2 * qRound(text_->document()->documentMargin()) - 2;
    if (std::exchange(fittedWidth_, width) != width)
        fitPictures(*text_->document(), page_, std::max(width, 100), devicePixelRatioF());
}

bool GuideWindow::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::Resize)
        fitPage();
    return QDialog::eventFilter(watched, event);
}

} // namespace epi
