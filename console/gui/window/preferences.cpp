#include "console/gui/window/preferences.h"

#include "console/gui/widgets/theme.h"

#include <QApplication>
#include <QLibraryInfo>
#include <QPalette>
#include <QSettings>
#include <QTranslator>

namespace slcr {

void applyPreferences(const QString &theme, const QString &language)
{
    QApplication::setOrganizationName("slcr");
    QApplication::setApplicationName("slcrmgr-gui");
    QApplication::setDesktopFileName("slcrmgr-gui");
    QApplication::setWindowIcon(Theme::icon("slcr"));
    const QSettings settings;

    const QString chosenLanguage = language.isEmpty() ? settings.value("language").toString() : language;
    QLocale locale = chosenLanguage.isEmpty() ? QLocale::system() : QLocale(chosenLanguage);
    if (locale.language() == QLocale::C)
        locale = QLocale(QLocale::English);
    QLocale::setDefault(locale);
    qDeleteAll(qApp->findChildren<QTranslator *>());
    for (const auto &[name, directory] :
         {std::pair("qtbase", QLibraryInfo::path(QLibraryInfo::TranslationsPath)), {"slcr", ":/translations"}}) {
        if (auto *translator = new QTranslator(qApp);
            locale.language() == QLocale::Spanish && translator->load(QString(name) + "_es", directory))
            QApplication::installTranslator(translator);
    }

    const QString desktop = QApplication::palette().color(QPalette::Window).lightness() < 128 ? "dark" : "light";
    Theme::instance().apply((theme.isEmpty() ? settings.value("theme", desktop).toString() : theme) == u"dark");
}

} // namespace slcr
