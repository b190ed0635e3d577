#include "console/gui/widgets/theme.h"

#include <QApplication>
#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QPixmapCache>
#include <QStyle>
#include <QSvgRenderer>

#include <array>

namespace slcr {

namespace {

// In the order of Tone.
constexpr std::array<QRgb, 9> lightColours{0x1c2430, 0x5d6878, 0x1f62c9, 0x17794a, 0x9a5b00,
                                           0xc02b33, 0xffffff, 0xf1f3f7, 0xd5dae3};
constexpr std::array<QRgb, 9> darkColours{0xe4e8ef, 0x9aa5b5, 0x6aa8ff, 0x55c88c, 0xe8b04e,
                                          0xff7d82, 0x20252e, 0x171b22, 0x39414f};

class ThemedIcon : public QIconEngine
{
public:
    ThemedIcon(QString name, Tone tone) : m_name(std::move(name)), m_tone(tone) {}

    QIconEngine *clone() const override { return new ThemedIcon(m_name, m_tone); }

    void paint(QPainter *painter, const QRect &area, QIcon::Mode mode, QIcon::State state) override
    {
        const int side = std::min(area.width(), area.height());
        const QRect square = QStyle::alignedRect(Qt::LeftToRight, Qt::AlignCenter, {side, side}, area);
        painter->drawPixmap(square, pixmap(square.size() * painter->device()->devicePixelRatio(), mode, state));
    }

    QPixmap pixmap(const QSize &size, QIcon::Mode mode, QIcon::State /*state*/) override
    {
        const QColor colour = mode == QIcon::Disabled
                                  ? QApplication::palette().color(QPalette::Disabled, QPalette::Text)
                                  : Theme::colour(m_tone);
        const QString key = QString("%1 %2 %3").arg(m_name, colour.name()).arg(size.width());
        QPixmap drawn;
        if (QPixmapCache::find(key, &drawn))
            return drawn;
        QFile file(":/icons/" + m_name + ".svg");
        file.open(QIODevice::ReadOnly);
        drawn = QPixmap(size);
        drawn.fill(Qt::transparent);
        QPainter painter(&drawn);
        QSvgRenderer(file.readAll().replace("currentColor", colour.name().toLatin1())).render(&painter);
        painter.end();
        QPixmapCache::insert(key, drawn);
        return drawn;
    }

private:
    QString m_name;
    Tone m_tone;
};

QColor mixed(const QColor &a, const QColor &b, float shareOfA)
{
    const auto mix = [&](float x, float y) { return x * shareOfA + y * (1 - shareOfA); };
    return QColor::fromRgbF(mix(a.redF(), b.redF()), mix(a.greenF(), b.greenF()), mix(a.blueF(), b.blueF()));
}

QPalette themePalette()
{
    const QColor text = Theme::colour(Tone::Text);
    const QColor surface = Theme::colour(Tone::Surface);
    QPalette palette(mixed(text, surface, 0.05F), Theme::colour(Tone::Window));
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText,
                                           QPalette::ToolTipText, QPalette::HighlightedText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, mixed(text, surface, 0.42F));
    }
    palette.setColor(QPalette::Base, surface);
    palette.setColor(QPalette::ToolTipBase, surface);
    palette.setColor(QPalette::AlternateBase, mixed(text, surface, 0.028F));
    palette.setColor(QPalette::Highlight, mixed(Theme::colour(Tone::Accent), surface, 0.26F));
    palette.setColor(QPalette::PlaceholderText, mixed(text, surface, 0.55F));
    palette.setColor(QPalette::Link, Theme::colour(Tone::Accent));
    return palette;
}

QString themeStyleSheet()
{
    QString sheet = R"(
        #card { background: @surface; border: 1px solid @border; border-radius: 6px; }
        #card QAbstractItemView, #card QScrollArea, #card #plain { border: none; background: @surface; }
        QDialogButtonBox { dialogbuttonbox-buttons-have-icons: 0; }
        QTableView { selection-background-color: @selection; selection-color: @text; alternate-background-color: @stripe; }
        QHeaderView { background: @surface; }
        QHeaderView::section { background: @surface; color: @muted; border: none; border-bottom: 1px solid @border; padding: 5px 4px; }
        QListView::item { padding: 4px; border: none; }
        QListView::item:selected { background: @selection; color: @text; }
        QLineEdit, QPlainTextEdit { background: @surface; border: 1px solid @border; border-radius: 4px; padding: 3px; }
        QLineEdit:focus, QPlainTextEdit:focus { border-color: @accent; }
        QLineEdit:read-only, QLineEdit:disabled { background: @window; }
        QLineEdit[invalid="true"] { border-color: @bad; }
        QPushButton[primary="true"] { background: @accent; color: @surface; font-weight: bold; border: 1px solid @accent; border-radius: 4px; padding: 4px 16px; }
        QPushButton[primary="true"]:focus { border-color: @text; }
        QPushButton[primary="true"]:disabled { background: @border; border-color: @border; color: @muted; }
        #drop { border: 2px dashed @border; border-radius: 6px; }
        QToolButton { border: 1px solid transparent; border-radius: 4px; padding: 3px 4px; }
        QToolButton:hover, QToolButton:checked { background: @selection; }
        QToolButton:focus { border-color: @accent; }
        QToolButton[primary="true"] { background: @accent; color: @surface; font-weight: bold; padding: 4px 12px; }
        QToolButton[primary="true"]:focus { border-color: @text; }
        QToolButton[primary="true"]:disabled { background: @border; color: @muted; }
        QToolButton[fold="true"] { background: transparent; font-weight: bold; padding-left: 0; }
        QTabWidget::pane { border: none; }
        QTabBar::tab { padding: 6px 12px; border: none; border-bottom: 2px solid transparent; color: @muted; }
        QTabBar::tab:selected { color: @text; border-bottom-color: @accent; }
        QTabBar::tab:selected:focus { color: @accent; }
        QScrollBar { background: transparent; border: none; }
        QScrollBar:vertical { width: 12px; }
        QScrollBar:horizontal { height: 12px; }
        QScrollBar::handle { background: @border; border-radius: 3px; margin: 3px; min-height: 28px; min-width: 6px; }
        QScrollBar::handle:hover { background: @muted; }
        QScrollBar::add-line, QScrollBar::sub-line { width: 0; height: 0; }
        QScrollBar::add-page, QScrollBar::sub-page { background: none; }
        QSplitter::handle { background: transparent; }
        QProgressBar { border: none; background: @border; max-height: 6px; border-radius: 3px; }
        QProgressBar::chunk { background: @accent; border-radius: 3px; }
        #rail { background: @surface; border: none; border-right: 1px solid @border; }
        #banner { background: @warningWash; border-bottom: 1px solid @warning; }
        QStatusBar { border-top: 1px solid @border; }
        QStatusBar::item { border: none; }
    )";
    const QStringList tones{"text", "muted", "accent", "good", "warning", "bad", "surface", "window", "border"};
    sheet.replace("@selection", QApplication::palette().color(QPalette::Highlight).name());
    sheet.replace("@stripe", QApplication::palette().color(QPalette::AlternateBase).name());
    sheet.replace("@warningWash", Theme::wash(Tone::Warning).name());
    for (int tone = 0; tone < tones.size(); ++tone) {
        const QString colour = Theme::colour(static_cast<Tone>(tone)).name();
        sheet.replace('@' + tones[tone], colour);
        sheet += QString("QLabel[tone=\"%1\"] { color: %2; }").arg(tone).arg(colour);
    }
    return sheet;
}

} // namespace

Theme &Theme::instance()
{
    static Theme theme;
    return theme;
}

QColor Theme::colour(Tone tone)
{
    return (instance().isDark() ? darkColours : lightColours)[static_cast<std::size_t>(tone)];
}

QColor Theme::wash(Tone tone)
{
    return mixed(colour(tone), colour(Tone::Surface), 0.15F);
}

QIcon Theme::icon(const QString &name, Tone tone)
{
    return QIcon(new ThemedIcon(name, tone));
}

void Theme::apply(bool dark)
{
    m_isDark = dark;
    qApp->setStyleSheet({});
    QApplication::setStyle("Fusion");
    QApplication::setPalette(themePalette());
    qApp->setStyleSheet(themeStyleSheet());
    Q_EMIT changed();
}

} // namespace slcr
