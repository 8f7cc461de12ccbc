#include "ui/style/theme.h"

#include <QApplication>
#include <QPalette>

#include <QWidget>
#include <array>

namespace epi {
namespace {

DisplaySettings currentSettings;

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
QPushButton { padding: 4px 12px; }
QToolButton { padding: 4px 7px; }
QComboBox { padding: 3px 8px; combobox-popup: 0; }
QComboBox::drop-down, QToolButton::menu-button { border: none; width: 22px; }
QComboBox::down-arrow, QToolButton::menu-arrow, QToolButton::menu-indicator {
    image: url(:/icons/arrow.xpm); width: 9px; height: 5px; }
QToolButton::menu-indicator { subcontrol-position: right center; subcontrol-origin: padding; right: 6px; }
QToolButton::menu-button { border-left: 1px solid $border; }
QToolButton[popupMode="1"] { padding-right: 26px; }
QLineEdit, QSpinBox { padding: 0 4px; }
QPushButton:hover, QToolButton:hover, QComboBox:hover { border-color: $muted; }
QPushButton:pressed, QToolButton:pressed, QToolButton:checked { background: $grid; color: $accent; }
QPushButton:default { background: $accent; color: $paper; border-color: $accent; }
QToolButton[quiet="true"] { border-color: transparent; padding: 1px 6px; color: $accent; }
QToolButton[quiet="true"]:!checked { background: transparent; }
QToolButton[quiet="true"]:hover { background: $grid; }
QToolButton[quiet="true"][popupMode="2"] { padding-right: 18px; }
QToolButton[popupMode="2"] { padding-right: 20px; }
QToolButton[quiet="true"][main="true"]:enabled { background: $accent; color: $paper; padding: 1px 12px; }
QToolButton[quiet="true"][main="true"]:focus { border-color: $ink; }
QToolButton[warning="true"] { background: $warningPaper; color: $warning; padding: 1px 6px; }
QFrame#notice { background: $panel; border: 1px solid $muted; border-radius: 6px; }
QFrame#notice[warning="true"] { background: $warningPaper; border-color: $warning; }
QToolButton[tab="true"] { background: transparent; color: $muted; border: none; border-radius: 0;
    border-bottom: 3px solid transparent; padding: 2px 8px; font-weight: bold; }
QToolButton[tab="true"]:checked { color: $accent; border-bottom-color: $accent; }
QToolButton[tab="true"]:hover, QToolButton[tab="true"]:focus { background: $grid; }
QComboBox[quiet="true"] { padding: 0 6px; }
QPushButton:focus, QToolButton:focus, QToolButton[quiet="true"]:focus, QComboBox:focus, QLineEdit:focus,
QSpinBox:focus { border-color: $accent; }
QPushButton:default:focus { border-color: $ink; }
QPushButton:disabled, QToolButton:disabled, QToolButton[quiet="true"]:disabled { color: $faint; background: transparent; }
QLineEdit[wrong="true"] { border-color: $error; color: $error; }
QPlainTextEdit { background: $paper; border: 1px solid $border; border-radius: 5px; }
QLabel[role="error"] { color: $error; }
QLabel[role="muted"] { color: $muted; }
QLabel[role="heading"] { font-weight: bold; }
QMenuBar { background: $panel; border: none; }
QMenuBar::item { padding: 1px 9px; }
QMenuBar::item:selected { background: $border; }
QSplitter::handle, QFrame#rule { background: $border; }
QDialogButtonBox { dialogbuttonbox-buttons-have-icons: 0; }
QToolTip { background: $panel; color: $ink; border: 1px solid $muted; }
QCheckBox::indicator:unchecked, QRadioButton::indicator:unchecked {
    width: 12px; height: 12px; background: $paper; border: 1px solid $muted; border-radius: 2px; }
QRadioButton::indicator:unchecked { border-radius: 7px; }
QToolButton#play { padding: 4px; }
)";

/// The sheet with the theme's colours, and with all but hairlines zoomed.
QString sheetFor(const Theme& colours, const QColor& faint) {
    QString sheet = styleSheet;
    for (const auto& [name, colour] : {std::pair{"$paper", colours.paper},
                                       {"$panel", colours.panel},
                                       {"$ink", colours.ink},
                                       {"$muted", colours.muted},
                                       {"$faint", faint},
                                       {"$border", colours.border},
                                       {"$grid", colours.grid},
                                       {"$accent", colours.accent},
                                       {"$warningPaper", colours.warningPaper},
                                       {"$warning", colours.warning},
                                       {"$error", colours.error}})
        sheet.replace(name, colour.name());
    // By way of a unit of its own, so that no size is zoomed twice.
    for (int size = 30; size > 1; --size)
        sheet.replace(QString(" %1px").arg(size), QString(" %1$unit").arg(zoomed(size)));
    return sheet.replace("$unit", "px");
}

} // namespace

QColor Theme::colour(int index) const {
    return index < 0 ? accent : QColor(palette[index % palette.size()]);
}

const Theme& theme() {
    static const Theme light{
        .paper = Qt::white,
        .panel = QRgb(0xf5f6f8),
        .ink = QRgb(0x1f2937),
        .muted = QRgb(0x5f6876),
        .border = QRgb(0xd0d5dd),
        .grid = QRgb(0xe9ecf0),
        .accent = QRgb(0x0072b2),
        .error = QRgb(0xb42318),
        .warning = QRgb(0x7a4a00),
        .warningPaper = QRgb(0xfff4dc),
        .palette = {0x0072b2, 0xd55e00, 0x008f68, 0xbf8200, 0xb4559a, 0x2f96cf, 0x8c5a2b, 0x565f6b}};
    static const Theme dark{
        .paper = QRgb(0x15191f),
        .panel = QRgb(0x20262e),
        .ink = QRgb(0xe8ecf1),
        .muted = QRgb(0xa8b2bf),
        .border = QRgb(0x46505e),
        .grid = QRgb(0x2c343f),
        .accent = QRgb(0x62b5f0),
        .error = QRgb(0xff8f85),
        .warning = QRgb(0xffd27f),
        .warningPaper = QRgb(0x3d3013),
        .palette = {0x55a8f0, 0xff8a4c, 0x2fcf9f, 0xf0c23c, 0xe394c8, 0x9adcf5, 0xc9986a, 0xaab3bf}};
    return currentSettings.dark ? dark : light;
}

const DisplaySettings& displaySettings() {
    return currentSettings;
}

void setDisplaySettings(const DisplaySettings& wanted) {
    const bool first = qApp->styleSheet().isEmpty();
    if (std::exchange(currentSettings, wanted) == wanted && !first)
        return;
    if (first)
        QApplication::setStyle("Fusion");
    const Theme& colours = theme();
    const QColor faint = paled(colours.muted, 0.55);
    QPalette palette(colours.ink, colours.panel, colours.paper, colours.border, colours.border, colours.ink,
                     colours.paper, colours.paper, colours.panel);
    palette.setColor(QPalette::Highlight, colours.accent);
    palette.setColor(QPalette::HighlightedText, colours.paper);
    palette.setColor(QPalette::PlaceholderText, faint);
    for (const auto role : {QPalette::Text, QPalette::WindowText, QPalette::ButtonText})
        palette.setColor(QPalette::Disabled, role, faint);
    // Under a style sheet, widgets would keep the palette and the font that they were polished with.
    qApp->setStyleSheet({});
    QApplication::setPalette(palette);
    QApplication::setFont(textFont(zoomed(14)));
    qApp->setStyleSheet(sheetFor(colours, faint));
    for (QWidget* window : QApplication::topLevelWidgets())
        if (QEvent change(QEvent::LanguageChange); !window->parentWidget())
            QApplication::sendEvent(window, &change);
}

ScopedTheme::ScopedTheme(bool dark) : outer_(std::exchange(currentSettings.dark, dark)) {}

ScopedTheme::~ScopedTheme() {
    currentSettings.dark = outer_;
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
