#include "console/gui/widgets/theme.h"
#include "console/gui/window/saved_connections.h"
#include "tests/gui/desk.h"
#include "tests/release/pinned_releases.h"

#include <QHeaderView>
#include <QInputDialog>
#include <QMenu>
#include <QSplitter>

using namespace slcr;
using namespace slcr::test;

/// The settings file that each pinned release's console wrote.
class TestPinnedSettings : public QObject
{
    Q_OBJECT

    static constexpr const char *settingsFile = "settings/slcr/slcrmgr-gui.conf";
    static constexpr const char *sampleFile = "/samples/slcrmgr-gui.conf";
    static constexpr const char *filter = "called=44 result=failed";
    static constexpr int windowHeight = 700;
    static constexpr int columnWidth = 277;

    static QAction &actionCalled(const QWidget &within, const QString &text)
    {
        for (QAction *action : within.findChildren<QAction *>()) {
            if (action->text() == text)
                return *action;
        }
        throw std::runtime_error("no action " + text.toStdString());
    }

    static void chooseFromNamedFilters(const Desk &desk, const QString &text)
    {
        actionCalled(*desk.page, "Named filters").trigger();
        QWidget *menu = QApplication::activePopupWidget();
        actionCalled(*menu, text).trigger();
        menu->close();
    }

    static QHeaderView &headerOf(const Desk &desk) { return *desk.find<TablePane>().view().horizontalHeader(); }

    /// Makes the console store each kind of setting.
    static void arrange(Desk &desk)
    {
        saveConnection({"Local", "/etc/opt/slcr/slnpConfig.xml"});
        saveConnection({"Señal", {}, "lcr.example", 5335, "noc", QString("0f").repeated(32)});
        desk.window->resize(desk.window->width(), windowHeight);
        desk.open("cdrs");
        desk.type("filter", filter);
        chooseFromNamedFilters(desk, "Name this filter…");
        desk.find<QInputDialog>().setTextValue("Failures abroad");
        desk.find<QInputDialog>().accept();

        auto &split = desk.find<QSplitter>();
        split.setSizes({3000, 1000});
        Q_EMIT split.splitterMoved(split.sizes().first(), 1);
        // A width is stored only while a mouse button is down.
        const QPoint corner = desk.window->rect().bottomRight();
        QTest::mousePress(desk.window->windowHandle(), Qt::LeftButton, {}, corner);
        headerOf(desk).resizeSection(0, columnWidth);
        QTest::mouseRelease(desk.window->windowHandle(), Qt::LeftButton, {}, corner);

        actionCalled(*desk.window, "Español").trigger();
        actionCalled(*desk.window, "&Dark theme").trigger();
        desk.window->close();
    }

    static void verifyArrangement(const QByteArray &settings)
    {
        const Site site;
        site.write(settingsFile, settings);
        Desk desk(site, Desk::Connect::No);
        QStringList connections;
        for (const SavedConnection &saved : savedConnections())
            connections << QStringList{saved.name, saved.configurationFile, saved.host, QString::number(saved.port),
                                       saved.user, saved.fingerprint}
                               .join('|');
        QCOMPARE(connections, QStringList({"Señal||lcr.example|5335|noc|" + QString("0f").repeated(32),
                                           "Local|/etc/opt/slcr/slnpConfig.xml||5334||"}));
        QCOMPARE(desk.window->height(), windowHeight);
        QVERIFY(desk.window->findChild<QWidget *>("cdrs")->isVisible());
        desk.open("cdrs");
        QVERIFY(desk.find<QSplitter>().sizes().first() > desk.find<QSplitter>().sizes().last());
        QCOMPARE(headerOf(desk).sectionSize(0), columnWidth);
        chooseFromNamedFilters(desk, "Failures abroad");
        QCOMPARE(desk.find<QLineEdit>("filter").text(), filter);

        applyPreferences();
        QVERIFY(Theme::instance().isDark());
        QCOMPARE(QLocale().language(), QLocale::Spanish);
    }

private Q_SLOTS:
    /// `./dev pin` names a folder here, to keep the file as that release's sample.
    void thisConsoleOpensItsOwn()
    {
        const Site site;
        {
            Desk desk(site, Desk::Connect::No);
            arrange(desk);
            QSettings().sync();
        }
        verifyArrangement(site.read(settingsFile));
        if (const QString release = qEnvironmentVariable("SLCR_PIN_FOLDER"); !release.isEmpty())
            site.write(release + sampleFile, site.read(settingsFile));
    }

    void everyStoredSettingComesBack_data()
    {
        QTest::addColumn<QString>("sample");
        for (const QFileInfo &release : pinnedReleases())
            QTest::newRow(qPrintable(release.fileName())) << release.filePath() + sampleFile;
    }

    void everyStoredSettingComesBack()
    {
        QFETCH(const QString, sample);
        QFile file(sample);
        QVERIFY(file.open(QIODevice::ReadOnly));
        verifyArrangement(file.readAll());
    }
};

SLCR_TEST(TestPinnedSettings)
#include "test_pinned_settings.moc"
