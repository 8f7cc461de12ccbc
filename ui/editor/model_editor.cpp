#include "ui/editor/model_editor.h"

#include "core/base/error.h"
#include "ui/controls/buttons.h"
#include "ui/document/document.h"
#include "ui/editor/highlighter.h"
#include "ui/style/theme.h"
#include "ui/style/wording.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPlainTextEdit>
#include <QTextBlock>

namespace epi {
namespace {

QTextEdit::ExtraSelection underlined(QPlainTextEdit& editor, Span where, const QColor& colour) {
    const int last = editor.document()->characterCount() - 1;
    QTextEdit::ExtraSelection mark;
    mark.cursor = QTextCursor(editor.document());
    // A missing word has no width, so the character before it is marked.
    mark.cursor.setPosition(std::clamp(where.begin - (where.begin == where.end ? 1 : 0), 0, last));
    mark.cursor.setPosition(std::clamp(where.end, 0, last), QTextCursor::KeepAnchor);
    mark.format.setUnderlineStyle(QTextCharFormat::WaveUnderline);
    mark.format.setUnderlineColor(colour);
    mark.format.setBackground(faded(colour, 0.14));
    return mark;
}

} // namespace

ModelEditor::ModelEditor(Document& document, const QList<QAction*>& actions, QWidget* parent)
    : QWidget(parent), document_(document), text_(new QPlainTextEdit), highlighter_(new Highlighter(text_->document())),
      mistake_(makeLabel("error")), notes_(makeLabel("muted")) {

    text_->setObjectName("modelText");
    text_->setTabChangesFocus(true);
    text_->setAcceptDrops(false);
    text_->setMinimumHeight(110);
    mistake_->setObjectName("mistake");
    notes_->setObjectName("notes");
    notes_->setWordWrap(true);
    setFocusProxy(text_);
    QLabel* heading = makeLabel("heading");
    QLabel* place = makeLabel("muted");
    auto* top = new QHBoxLayout;
    top->addWidget(heading);
    top->addWidget(place, 1);
    for (QAction* action : actions)
        top->addWidget(makeQuietButton(action));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(14, 6, 14, 6);
    layout->setSpacing(4);
    layout->addLayout(top);
    layout->addWidget(text_, 1);
    layout->addWidget(mistake_);
    layout->addWidget(notes_);

    pause_.setSingleShot(true);
    pause_.setInterval(150);
    connect(&pause_, &QTimer::timeout, this, &ModelEditor::read);
    connect(text_, &QPlainTextEdit::textChanged, this, [this] {
        // Syntax highlighting also emits textChanged, so check that the text really differs.
        if (const QString now = text_->toPlainText(); std::exchange(lastRead_, now) != now) {
            ++generation_;
            pending_ = true;
            pause_.start();
        }
    });
    const auto showPlace = [this, place] { place->setText(tr("line %1").arg(text_->textCursor().blockNumber() + 1)); };
    connect(text_, &QPlainTextEdit::cursorPositionChanged, this, showPlace);
    connect(&document, &Document::modelChanged, this, [this] {
        if (document_.scenario().model != model_ || document_.origin() != origin_)
            showModel();
    });
    showModel();
    onAppearance(this, [this, heading, showPlace] {
        heading->setText(tr("Model"));
        text_->setFont(codeFont(zoomed(14)));
        if (std::exchange(dark_, displaySettings().dark) != displaySettings().dark)
            highlighter_->rehighlight();
        text_->setAccessibleName(tr("The model's text"));
        showPlace();
        showRemarks();
    });
}

std::string ModelEditor::text() const {
    return text_->toPlainText().toStdString();
}

void ModelEditor::showModel() {
    // Text that never became a model is kept, and comes back with an undo or a redo.
    if (origin_ && (failure_ || pending_)) {
        origin_->draft = text();
        origin_->draftBeside = model_;
    }
    model_ = document_.scenario().model;
    if (std::exchange(origin_, document_.origin()) == document_.origin()) {
        // Replace the text as an edit, so that the editor's own undo can take it back.
        QTextCursor all(text_->document());
        all.select(QTextCursor::Document);
        all.insertText(qs(model_->text));
    } else {
        text_->setPlainText(qs(model_->text));
    }
    highlighter_->setModel(*model_);
    pause_.stop();
    ++generation_;
    pending_ = false;
    failure_.reset();
    showRemarks();
    if (origin_->draftBeside == model_) {
        origin_->draftBeside.reset();
        setDraft(origin_->draft);
    }
}

void ModelEditor::setDraft(const std::string& text) {
    text_->setPlainText(qs(text));
    read();
}

void ModelEditor::read() {
    pause_.stop();
    worker_.submit([this, source = text(), generation = generation_](const Progress& /*progress*/) {
        ModelPtr model;
        const auto failure = attempt([&] { model = orThrow(buildModel(source, UnknownNames::BecomeSliders)); });
        QMetaObject::invokeMethod(
            this,
            [=, this] {
                if (generation == generation_)
                    receive(model, failure);
            },
            Qt::QueuedConnection);
    });
}

void ModelEditor::receive(const ModelPtr& model, std::optional<Failure> failure) {
    pending_ = false;
    if (model && model->text != model_->text) {
        const ModelPtr before = std::exchange(model_, model);
        failure = attempt([&] { document_.editModel(model); });
        if (failure)
            model_ = before;
        highlighter_->setModel(*model_);
    }
    failure_ = std::move(failure);
    showRemarks();
}

void ModelEditor::showRemarks() {
    constexpr std::size_t mostNotes = 3;
    QList<QTextEdit::ExtraSelection> marks;
    QStringList notes;
    if (failure_ && failure_->where.line > 0)
        marks << underlined(*text_, failure_->where, theme().error);
    for (const Failure& note :
         std::span(model_->notes).first(failure_ ? 0 : std::min(model_->notes.size(), mostNotes))) {
        marks << underlined(*text_, note.where, theme().accent);
        notes << qs(note);
    }
    text_->setExtraSelections(marks);
    mistake_->setText(failure_ ? qs(*failure_).left(400) : QString());
    mistake_->setVisible(failure_.has_value());
    text_->setAccessibleDescription(mistake_->text());
    notes_->setText(notes.join('\n'));
    notes_->setVisible(!notes.empty());
    document_.setMistake(this, failure_.has_value());
    emit draftChanged();
}

} // namespace epi
