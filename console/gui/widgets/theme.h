#pragma once

#include <QColor>
#include <QIcon>
#include <QObject>

namespace slcr {

enum class Tone { Text, Muted, Accent, Good, Warning, Bad, Surface, Window, Border };

/// The application's colours and icons.
class Theme : public QObject
{
    Q_OBJECT

public:
    static Theme &instance();
    static QColor colour(Tone tone);
    /// `tone` thinned towards the surface, as a background for text of that tone.
    static QColor wash(Tone tone);
    /// One of resources/icons, drawn in the colours of whichever theme is current.
    static QIcon icon(const QString &name, Tone tone = Tone::Text);

    bool isDark() const { return m_isDark; }
    void apply(bool dark);

Q_SIGNALS:
    void changed();

private:
    bool m_isDark = false;
};

} // namespace slcr
