#include "ui/style/theme.h"

#include <QApplication>
#include <QPalette>

#include <array>

namespace epi {
namespace {

QFont fontOf(const QStringList& families, QFont::StyleHint hint, double pixels, bool bold) {
    QFont font(families);
    font.setStyleHint(hint, QFont::NoSubpixelAntialias);
    font.setPixelSize(std::max(1, qRound(pixels)));
    font.setBold(bold);
    font.setHintingPreference(QFont::PreferVerticalHinting);
    return font;
}

constexpr const char* styleSheet = R"(
QPushButton, QToolButton, QComboBox, QLineEdit, QSpinBox {
    background: $paper; color: $ink; border: 1px solid $border; border-radius: 5px; }
QPushButton, QToolButton { padding: 4px 12px; }
QComboBox { padding: 3px 8px; combobox-popup: 0; }
QComboBox::drop-down, QToolButton::menu-button { border: none; width: 22px; }
QComboBox::down-arrow, QToolButton::menu-arrow, QToolButton::menu-indicator {
    image: url(:/icons/arrow.xpm); width: 9px; height: 5px; }
QToolButton::menu-indicator { subcontrol-position: right center; subcontrol-origin: padding; right: 6px; }
QToolButton::menu-button { border-left: 1px solid $border; }
QToolButton[popupMode="1"] { padding-right: 30px; }
QLineEdit, QSpinBox { padding: 0 4px; }
QPushButton:hover, QToolButton:hover, QComboBox:hover { border-color: $muted; }
QPushButton:pressed, QToolButton:pressed, QToolButton:checked { background: $grid; color: $accent; }
QPushButton:default { background: $accent; color: $paper; border-color: $accent; }
QToolButton[quiet="true"] { border-color: transparent; padding: 1px 6px; color: $accent; }
QToolButton[quiet="true"]:!checked { background: transparent; }
QToolButton[quiet="true"]:hover { background: $grid; }
QToolButton[quiet="true"][popupMode="2"] { padding-right: 18px; }
QToolButton[tab="true"] { background: transparent; color: $muted; border: none; border-radius: 0;
    border-bottom: 3px solid transparent; padding: 2px 8px; font-weight: bold; }
QToolButton[tab="true"]:checked { color: $accent; border-bottom-color: $accent; }
QToolButton[tab="true"]:hover, QToolButton[tab="true"]:focus { background: $grid; }
QComboBox[quiet="true"] { padding: 0 6px; }
QPushButton:focus, QToolButton:focus, QToolButton[quiet="true"]:focus, QComboBox:focus, QLineEdit:focus,
QSpinBox:focus { border-color: $accent; }
QPushButton:default:focus { border-color: $ink; }
QPushButton:disabled, QToolButton:disabled, QToolButton[quiet="true"]:disabled { color: $border; background: transparent; }
QLineEdit[wrong="true"] { border-color: $error; color: $error; }
QPlainTextEdit { background: $paper; border: 1px solid $border; border-radius: 5px; }
QLabel[role="error"] { color: $error; }
QLabel[role="muted"] { color: $muted; }
QLabel[role="heading"] { font-weight: bold; }
QMenuBar { background: $panel; border: none; }
QMenuBar::item { padding: 1px 9px; }
QMenuBar::item:selected { background: $border; }
QSplitter::handle { background: $border; }
)";

} // namespace

QColor Theme::colour(int index) const {
    static constexpr std::array<QRgb, 8> palette{0x0072b2, 0xd55e00, 0x008f68, 0xbf8200,
                                                 0xb4559a, 0x2f96cf, 0x8c5a2b, 0x565f6b};
    return index < 0 ? accent : QColor(palette[index % palette.size()]);
}

const Theme& theme() {
    static const Theme light{.paper = Qt::white,
                             .panel = QRgb(0xf5f6f8),
                             .ink = QRgb(0x1f2937),
                             .muted = QRgb(0x5f6876),
                             .border = QRgb(0xd0d5dd),
                             .grid = QRgb(0xe9ecf0),
                             .accent = QRgb(0x0072b2),
                             .error = QRgb(0xb42318),
                             .warning = QRgb(0x7a4a00),
                             .warningPaper = QRgb(0xfff4dc)};
    return light;
}

void applyTheme() {
    const Theme& colours = theme();
    QApplication::setStyle("Fusion");
    QPalette palette(colours.ink, colours.panel, colours.paper, colours.border, colours.border, colours.ink,
                     colours.paper, colours.paper, colours.panel);
    palette.setColor(QPalette::Highlight, colours.accent);
    palette.setColor(QPalette::HighlightedText, colours.paper);
    for (const auto role : {QPalette::Text, QPalette::WindowText, QPalette::ButtonText})
        palette.setColor(QPalette::Disabled, role, colours.border.darker(125));
    QApplication::setPalette(palette);
    QApplication::setFont(textFont(14));
    QString sheet = styleSheet;
    for (const auto& [name, colour] : {std::pair{"$paper", colours.paper},
                                       {"$panel", colours.panel},
                                       {"$ink", colours.ink},
                                       {"$muted", colours.muted},
                                       {"$border", colours.border},
                                       {"$grid", colours.grid},
                                       {"$accent", colours.accent},
                                       {"$error", colours.error}})
        sheet.replace(name, colour.name());
    qApp->setStyleSheet(sheet);
}

QColor paled(const QColor& colour, double strength) {
    const QColor& paper = theme().paper;
    const auto mix = [&](int from, int to) { return qRound(from + strength * (to - from)); };
    return {mix(paper.red(), colour.red()), mix(paper.green(), colour.green()), mix(paper.blue(), colour.blue())};
}

QFont textFont(double pixels, bool bold) {
    return fontOf({"Noto Sans CJK JP", "Hiragino Sans", "Yu Gothic UI", "STIXGeneral"}, QFont::SansSerif, pixels, bold);
}

QFont mathFont(double pixels, bool italic, bool bold) {
    QFont font = fontOf({"STIXGeneral", "Cambria", "Times New Roman", "Noto Sans CJK JP"}, QFont::Serif, pixels, bold);
    font.setItalic(italic);
    return font;
}

QFont codeFont(double pixels) {
    return fontOf({"DejaVu Sans Mono", "Menlo", "Consolas", "Noto Sans Mono CJK JP"}, QFont::Monospace, pixels, false);
}

} // namespace epi
