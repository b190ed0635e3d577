#include "tests/gui/desk.h"
#include "tests/support/sip_client.h"

#include <QDirIterator>
#include <QRegularExpression>
#include <QSpinBox>
#include <QTabWidget>

#include <csignal>

using namespace slcr;
using namespace slcr::test;

class TestConnecting : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void pendingEditsOutlastTheEngine()
    {
        const Site site;
        auto engine = std::make_unique<RunningEngine>(site);
        Desk desk(site);
        desk.open("provisioning");
        SOON_EQUALS(desk.find<QLineEdit>("tier").text(), "T");
        desk.enter("skips", "A");
        SOON_EQUALS(desk.rowsOf("records", {0, 6}), "1|A");

        engine.reset();
        const auto &banner = desk.find<QLabel>("banner-text", desk.window.get());
        SOON(banner.isVisible() &&
             banner.text().contains(
                 QRegularExpression("Reconnecting.*The data shown is (?![01] s).+ old. Your pending edits are kept")));
        QCOMPARE(desk.rowsOf("records", {0, 6}), "1|A");
        QVERIFY(!desk.find<QAction>("add").isEnabled());

        engine = std::make_unique<RunningEngine>(site);
        SOON(!banner.isVisible());
        desk.open("changes");
        SOON_EQUALS(desk.rowsOf("diff", {4}), "Skips: A");
        QVERIFY(desk.trigger("apply"));
        SOON(desk.edits().isEmpty());
        QCOMPARE(SipClient(site.sipPort()).route("1#13034241234"), "B");
    }

    void aFrozenEngineFreezesNoPage()
    {
        const Site site;
        const RunningEngine engine(site);
        Desk desk(site);
        engine.signal(SIGSTOP);
        for (const char *id : {"provisioning", "routes", "changes", "trace", "cdrs", "alarms", "engine", "overview"}) {
            desk.open(id);
            QTest::qWait(60);
        }
        QVERIFY(eventually([&] { return desk.textOf("health") == u"Unknown"; }));
        engine.signal(SIGCONT);
        SOON_EQUALS(desk.textOf("health"), "Healthy");
        desk.open("routes");
        SOON_EQUALS(desk.rowsOf("codes", {0}), "303");
    }

    void aViewerSignsInOverTlsAfterTrustingTheCertificate()
    {
        Site site;
        addCertificate(site);
        const RunningEngine engine(site);
        Console(site).must("add user id=noc role=viewer password=open-sesame");
        for (const bool isFirstTime : {true, false}) {
            Desk desk(site, Desk::Connect::No);
            desk.window->askForEngine();
            const QPointer dialog = QApplication::activeModalWidget();
            if (isFirstTime) {
                desk.find<QTabWidget>("kinds", dialog).setCurrentIndex(1);
                desk.type("host", "127.0.0.1", dialog);
                desk.find<QSpinBox>("port", dialog).setValue(site.managementPort());
                desk.type("user", "noc", dialog);
                desk.type("password", "a-wrong-one", dialog);
                QTest::keyClick(dialog, Qt::Key_Return);
                VERIFY_CONTAINS(Desk::agree() + desk.find<QLabel>("message", dialog).text(), "Issued to: lcr.example");
                SOON_EQUALS(desk.find<QLabel>("message", dialog).text(), "the user or the password is wrong");
            }
            QCOMPARE(desk.find<QLineEdit>("password", dialog).text(), isFirstTime ? "a-wrong-one" : "");
            desk.type("password", "open-sesame", dialog);
            QTest::keyClick(dialog, Qt::Key_Return);
            SOON(desk.link().isConnected() && desk.link().client().isEncrypted());

            desk.open("provisioning");
            SOON_EQUALS(desk.find<QLineEdit>("tier").text(), "T");
            QVERIFY(desk.find<QLineEdit>("tier").isReadOnly() && !desk.find<QAction>("add").isEnabled() &&
                    desk.find<QAction>("export").isEnabled());
            QVERIFY(desk.find<QListWidget>("tables").findItems("Users", Qt::MatchExactly).first()->isHidden());
            desk.open("rates");
            QVERIFY(!desk.find<QAction>("import").isEnabled() && !desk.find<QAction>("folder").isEnabled() &&
                    !desk.find<QAction>("cdrs").isEnabled() && desk.find<QAction>("export").isEnabled());
            desk.open("engine");
            QVERIFY(!desk.find<QAction>("reload").isEnabled() && !desk.find<QAction>("power").isEnabled());
        }
        QSettings().sync();
        const QString stored = site.read(QSettings().fileName());
        QVERIFY(stored.contains("noc@127.0.0.1") && !stored.contains("sesame"));
    }

    void theLayoutIsRemembered()
    {
        const Site site;
        {
            Desk desk(site, Desk::Connect::No);
            desk.open("routes");
            desk.window->close();
        }
        const Desk desk(site, Desk::Connect::No);
        QVERIFY(desk.window->findChild<QWidget *>("routes")->isVisible());
    }

    void everyPageFitsASmallScreenInSpanish()
    {
        Site site;
        const RunningEngine engine(site.useDemoData());
        Desk desk(site, Desk::Connect::Locally, "es");
        desk.open("provisioning");
        SOON_EQUALS(desk.find<QLineEdit>("tier").text(), "GLDE");
        QCOMPARE(static_cast<Page *>(desk.page)->title(), "Provisión");
        QCOMPARE(desk.find<QListWidget>("tables").currentItem()->text(), "Grupos troncales");
        desk.type("sources", "x");
        VERIFY_CONTAINS(desk.textOf("sources-error"), "no es válido");
        QVERIFY(desk.window->minimumSizeHint().width() <= 1366 && desk.window->minimumSizeHint().height() <= 700);
    }

    void noStringLacksItsTranslation()
    {
        const Site site;
        site.write("es.ts", site.read(sourcePath("translations/slcr_es.ts")));
        const Finished update =
            runProgram(SLCR_LUPDATE, {"-locations", "none", "-no-obsolete", "-I", sourcePath(""), sourcePath("common"),
                                      sourcePath("console/gui"), "-ts", site.path("es.ts")});
        QCOMPARE(update.exitCode, 0);
        const QString catalogue = site.read("es.ts");
        QVERIFY2(!catalogue.contains("unfinished"), "run ./dev translations, and translate what is new");
        const auto placeholders = [](const QString &text) { return text.count(QRegularExpression("%\\d")); };
        int messages = 0;
        for (const auto &message :
             QRegularExpression("<source>([^<]*)</source>\\s*<translation>([^<]+)<").globalMatch(catalogue)) {
            QVERIFY2(placeholders(message.captured(1)) == placeholders(message.captured(2)),
                     qPrintable(message.captured(1)));
            ++messages;
        }
        QCOMPARE(messages, catalogue.count("<message>"));
        QVERIFY(messages > 500);
    }
};

SLCR_TEST(TestConnecting)
#include "test_connecting.moc"
