#include "ui/help/manual.h"

#include "engine/base/language.h"
#include "ui/style/theme.h"

#include <QFile>
#include <QImage>
#include <QRegularExpression>
#include <QTextBlock>
#include <QTextCursor>
#include <QTextDocument>
#include <QTextTable>

namespace epi {
namespace {

QString resourceOf(const QUrl& url) {
    return ':' + url.path();
}

QString markdownOf(const QUrl& page) {
    QFile file(resourceOf(page));
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

/// A stretch of text that has one format.
struct Stretch {
    QTextCursor selection;
    QTextCharFormat format;
};

/// They are listed before any is changed, because a change of format may merge them.
std::vector<Stretch> stretchesOf(const QTextBlock& block) {
    std::vector<Stretch> stretches;
    for (auto place = block.begin(); !place.atEnd(); ++place) {
        const QTextFragment fragment = place.fragment();
        QTextCursor selection(block);
        selection.setPosition(fragment.position());
        selection.setPosition(fragment.position() + fragment.length(), QTextCursor::KeepAnchor);
        stretches.push_back({selection, fragment.charFormat()});
    }
    return stretches;
}

bool isCodeBlock(const QTextBlock& block) {
    return block.isValid() && block.blockFormat().hasProperty(QTextFormat::BlockCodeLanguage);
}

void styleParagraph(const QTextBlock& block) {
    QTextCursor cursor(block);
    QTextBlockFormat format = block.blockFormat();
    const int gap = cursor.currentTable() ? 0 : zoomed(block.textList() ? 4 : 10);
    // Each line of code is a block of its own.
    const bool code = isCodeBlock(block);
    format.setTopMargin(format.headingLevel() > 1 ? zoomed(22) : code && isCodeBlock(block.previous()) ? 0 : gap);
    format.setBottomMargin(code && isCodeBlock(block.next()) ? 0 : gap);
    if (code) {
        format.setBackground(theme().panel);
        format.setNonBreakableLines(false);
    }
    cursor.setBlockFormat(format);
}

void styleWords(const QTextBlock& block, const QUrl& page) {
    const int level = block.blockFormat().headingLevel();
    for (auto& [selection, format] : stretchesOf(block)) {
        const double size = zoomed(level == 0 ? 15 : level == 1 ? 24 : level == 2 ? 19 : 16);
        const bool code = isCodeBlock(block) || format.fontFixedPitch();
        QFont font = code ? codeFont(0.9 * size) : textFont(size, level > 0 || format.fontWeight() > QFont::Normal);
        font.setItalic(format.fontItalic());
        format.clearProperty(QTextFormat::FontSizeAdjustment);
        format.clearProperty(QTextFormat::FontPointSize);
        format.setFont(font);
        format.setFontFixedPitch(code);
        if (!format.anchorHref().isEmpty() && isInManual(page.resolved(format.anchorHref()))) {
            format.setForeground(theme().accent);
            format.setFontUnderline(true);
        } else {
            format.clearProperty(QTextFormat::AnchorHref);
            format.clearForeground();
            format.setAnchor(level > 0);
        }
        if (level > 0)
            format.setAnchorNames({anchorOf(block.text())});
        selection.setCharFormat(format);
    }
}

void styleTable(QTextTable& table) {
    QTextTableFormat format = table.format();
    format.setBorder(1);
    format.setBorderBrush(theme().border);
    format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
    format.setBorderCollapse(true);
    format.setCellPadding(zoomed(5));
    table.setFormat(format);
}

} // namespace

QUrl guidePage(const QString& name, Language language) {
    return QString("qrc:/docs/guide/%1/%2.md").arg(codeOf(language), name);
}

QUrl translatedPage(const QUrl& page, Language language) {
    return page.path().startsWith("/docs/guide/") ? guidePage(page.fileName().section('.', 0, 0), language) : page;
}

bool isInManual(const QUrl& page) {
    return page.scheme() == "qrc" && page.path().endsWith(".md") && QFile::exists(resourceOf(page));
}

std::vector<ManualEntry> guideContents(Language language) {
    const auto entryFor = [language](const QString& name) {
        const QUrl page = guidePage(name, language);
        return ManualEntry{markdownOf(page).section('\n', 0, 0).section(' ', 1).trimmed(), page};
    };
    static const QRegularExpression link(R"(\]\(([-a-z]+)\.md\))");
    QStringList names{"index"};
    const QString index = markdownOf(guidePage("index", language));
    for (const QRegularExpressionMatch& found : link.globalMatch(index))
        names << found.captured(1);
    names.removeDuplicates();
    std::vector<ManualEntry> entries;
    std::ranges::transform(names, std::back_inserter(entries), entryFor);
    return entries;
}

QString anchorOf(const QString& heading) {
    static const QRegularExpression dropped(R"([^\p{L}\p{N}_ -])");
    return heading.toLower().remove(dropped).replace(' ', '-');
}

void styleManualPage(QTextDocument& document, const QUrl& page) {
    QTextCursor edit(&document);
    edit.beginEditBlock(); // so that the page is laid out once
    document.setDefaultFont(textFont(zoomed(15)));
    document.setDocumentMargin(zoomed(18));
    document.setIndentWidth(zoomed(28));
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        styleParagraph(block);
        styleWords(block, page);
    }
    for (QTextFrame* frame : document.rootFrame()->childFrames())
        if (auto* table = qobject_cast<QTextTable*>(frame))
            styleTable(*table);
    edit.endEditBlock();
}

void fitPictures(QTextDocument& document, const QUrl& page, int width, double pixelRatio) {
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next())
        for (auto& [selection, format] : stretchesOf(block)) {
            if (!format.isImageFormat())
                continue;
            // Qt would scale a picture without smoothing, which makes its words unreadable.
            QTextImageFormat shown = format.toImageFormat();
            QImage picture(resourceOf(page.resolved(shown.name())));
            const int fitted = std::min(width, picture.width());
            picture = picture.scaledToWidth(qRound(fitted * pixelRatio), Qt::SmoothTransformation);
            picture.setDevicePixelRatio(pixelRatio);
            document.addResource(QTextDocument::ImageResource, document.baseUrl().resolved(shown.name()), picture);
            shown.setWidth(fitted);
            shown.setHeight(picture.height() / pixelRatio);
            selection.setCharFormat(shown);
        }
}

} // namespace epi
