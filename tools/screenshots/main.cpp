// Uses the console as an operator would, and saves a picture of each page in each theme and size.

#include "console/gui/widgets/table_pane.h"
#include "console/gui/window/main_window.h"
#include "console/gui/window/preferences.h"

#include <QApplication>
#include <QComboBox>
#include <QDialog>
#include <QDir>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSettings>
#include <QStatusBar>
#include <QTabWidget>
#include <QTemporaryDir>
#include <QTest>

#include <iostream>

using namespace slcr;

namespace {

constexpr int settleMilliseconds = 350;

void enter(Page &page, const char *name, const QString &text)
{
    auto *edit = page.findChild<QLineEdit *>(name);
    edit->setText(text);
    QTest::keyClick(edit, Qt::Key_Return);
    QTest::qWait(settleMilliseconds);
}

Page &open(MainWindow &window, const QString &id)
{
    Page &page = window.showPage(id);
    QTest::qWait(settleMilliseconds);
    return page;
}

void traceThroughGuide(MainWindow &window)
{
    Q_EMIT window.workspace().traceWanted(
        {{"trunk-group", "4001"}, {"calling", "3035550100"}, {"called", "4155550123"}});
    Page &trace = open(window, "trace");
    trace.findChild<QToolButton *>("more")->click();
    enter(trace, "at", "2027-01-05T09:00Z");
    enter(trace, "percentile", "80");
}

/// Leaves a draft with a mistake that only a call brings out.
void testScript(MainWindow &window)
{
    Page &scripts = open(window, "scripts");
    QTest::qWait(settleMilliseconds);
    auto *code = scripts.findChild<QPlainTextEdit *>("code");
    code->moveCursor(QTextCursor::End);
    code->insertPlainText("\n--[[ Tell the switch which carrier\n     comes first. ]]\nfunction route(call, carriers)\n"
                          "    call:add_header(\"X-First\", carrier[1])\nend\n");
    scripts.findChild<QLineEdit *>("trunk-group")->setText("2001");
    scripts.findChild<QLineEdit *>("calling")->setText("3035550100");
    enter(scripts, "called", "4155550123");
}

void prepare(MainWindow &window)
{
    window.workspace().edits.propose(
        {CommandLine::parse("change trunk-group id=2001 skips=TMB"),
         CommandLine::parse("change route-code tier=GLDE country=1 code=415 list=PRA,3700,BLU,3900,TMB,4100,RIV,4800"),
         CommandLine::parse("add carrier id=NEW name='Northern Exchange' host=198.51.100.120"),
         CommandLine::parse("delete route-code tier=GLDE country=61 code=4")},
        &window, [](const auto &) {});
    open(window, "provisioning").findChild<TablePane *>("records")->goToRow(1);
    Page &routes = open(window, "routes");
    routes.findChild<TablePane *>("tiers")->goToRow(1);
    enter(routes, "number", "13034241234");
    testScript(window);
    enter(open(window, "rates"), "number", "mobile");
    open(window, "changes").findChild<QAction *>("play")->trigger();
    traceThroughGuide(window);
    open(window, "trace").findChild<QAction *>("guides")->trigger();
    Page &trace = open(window, "trace");
    enter(trace, "live-number", "+44");
    QTest::qWait(1500);
    trace.findChild<QAction *>("live")->trigger();
    Q_EMIT window.workspace().traceWanted(
        {{"trunk-group", "2002"}, {"calling", "13035550100"}, {"called", "+447700900123"}});
    open(window, "cdrs").findChild<TablePane *>()->goToRow(2);
    Page &alarms = open(window, "alarms");
    alarms.findChild<TablePane *>()->goToRow(0);
    alarms.findChild<QAction *>("clear")->trigger();
    enter(open(window, "engine"), "command", "show customer");
    enter(open(window, "engine"), "command", "show route-code tier=GLDE country=44");
    window.statusBar()->clearMessage();
}

using Camera = std::function<void(const QString &name, QWidget &widget)>;

/// Takes a list whose dates could be read either way as far as its review, and commits nothing.
void walkThroughImport(MainWindow &window, const QString &file, const Camera &save)
{
    Q_EMIT window.workspace().rateImportWanted({{"carrier", "PRA"}});
    auto &wizard = *qobject_cast<QDialog *>(QApplication::activeModalWidget());
    auto &next = *wizard.findChild<QPushButton *>("next");
    const auto waitForEngine = [&] { std::ignore = QTest::qWaitFor([&] { return next.isEnabled(); }, 30'000); };
    wizard.findChild<QLineEdit *>("file")->setText(file);
    save("import-file", wizard);
    next.click();
    QTest::qWait(2 * settleMilliseconds);
    save("import-columns", wizard);
    QTest::keyClick(wizard.findChild<QComboBox *>("date-order"), Qt::Key_Down);
    QTest::keyClick(wizard.findChild<QComboBox *>("mode"), Qt::Key_Down);
    waitForEngine();
    next.click();
    waitForEngine();
    save("import-review", wizard);
    wizard.findChild<QTabWidget *>()->setCurrentIndex(2);
    save("import-effect", wizard);
    wizard.reject();
}

void showOtherRateViews(MainWindow &window, const Camera &save)
{
    Page &rates = open(window, "rates");
    rates.findChild<QTabBar *>("views")->setCurrentIndex(1);
    save("decks", window);
    rates.findChild<QAction *>("cdrs")->trigger();
    save("import-cdrs", *QApplication::activeModalWidget());
    QApplication::activeModalWidget()->close();
    Q_EMIT window.workspace().traceWanted(
        {{"trunk-group", "3001"}, {"calling", "13035550100"}, {"called", "+447700900123"}});
    save("trace-decks", window);
}

} // namespace

int main(int argc, char *argv[])
{
    const QApplication application(argc, argv);
    const QStringList arguments = QApplication::arguments();
    const bool isFleet = arguments.size() == 6 && arguments[5] == u"fleet";
    if (arguments.size() != 5 && !isFleet) {
        std::cerr << "Usage: slcr-screenshots CONFIGURATION DIRECTORY SECONDS LANGUAGE [fleet]\n";
        return 2;
    }
    const QTemporaryDir settings;
    QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, settings.path());
    applyPreferences("light", arguments[4]);
    MainWindow window;
    window.show();
    window.activateWindow();
    window.connectLocally(arguments[1]);
    if (!QTest::qWaitFor([&] { return window.workspace().link.isConnected(); }))
        return 1;
    const int fillMilliseconds = arguments[3].toInt() * 1000;
    QStringList pages{"overview", "provisioning", "routes", "guides", "scripts", "rates",
                      "changes",  "trace",        "cdrs",   "alarms", "engine"};
    if (isFleet) {
        pages = QStringList("fleet");
        // Its chart gets a point each second only while it is on show.
        const Page &fleet = open(window, "fleet");
        QTest::qWait(fillMilliseconds);
        fleet.findChild<TablePane *>("nodes")->goToRow(1);
    } else {
        QTest::qWait(fillMilliseconds);
        prepare(window);
    }

    int failures = 0;
    QString variant;
    const auto save = [&](const QString &name, QWidget &widget) {
        QTest::qWait(settleMilliseconds / 2);
        failures += widget.grab().save(QString("%1/%2-%3.png").arg(arguments[2], name, variant)) ? 0 : 1;
    };
    for (const QSize size : {QSize(1366, 768), QSize(1920, 1080)}) {
        for (const bool isDark : {false, true}) {
            Theme::instance().apply(isDark);
            window.resize(size);
            variant = QString("%1-%2-%3").arg(arguments[4], isDark ? "dark" : "light").arg(size.width());
            for (const QString &id : std::as_const(pages)) {
                window.showPage(id);
                save(id, window);
            }
            // A page that needs more room would have pushed the window open.
            failures += window.size() == size ? 0 : 1;
        }
    }
    if (isFleet)
        return failures == 0 ? 0 : 1;

    window.resize(1366, 768);
    window.workspace().edits.discard();
    for (const bool isDark : {false, true}) {
        Theme::instance().apply(isDark);
        variant = QString("%1-%2-1366").arg(arguments[4], isDark ? "dark" : "light");
        walkThroughImport(window, QFileInfo(arguments[1]).dir().filePath("prairie-new.csv"), save);
        traceThroughGuide(window);
        save("trace-dial-plan", window);
        Q_EMIT window.workspace().recordWanted("trunk-group", "4001");
        QTest::qWait(settleMilliseconds);
        save("sections", window);
    }
    variant = arguments[4];
    showOtherRateViews(window, save);
    Page &changes = open(window, "changes");
    changes.findChild<QTabWidget *>()->setCurrentIndex(1);
    changes.findChild<TablePane *>("revisions")->goToRow(2);
    save("history", window);
    Page &trace = open(window, "trace");
    trace.findChild<TablePane *>("caught")->goToRow(0);
    trace.findChild<QTabWidget *>("views")->setCurrentIndex(1);
    save("ladder", window);
    window.workspace().link.disconnectFromEngine();
    open(window, "overview");
    save("disconnected", window);
    window.askForEngine();
    save("connect", *QApplication::activeModalWidget());
    return failures == 0 ? 0 : 1;
}
