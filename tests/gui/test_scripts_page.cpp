#include "console/gui/scripts/scripts_page.h"
#include "tests/gui/desk.h"

#include <QTextBlock>

using namespace slcr;
using namespace slcr::test;

class TestScriptsPage : public QObject
{
    Q_OBJECT

    static constexpr const char *idle = "function query(call) end";

    static CodeView &code(const Desk &desk) { return static_cast<CodeView &>(desk.find<QPlainTextEdit>("code")); }
    static ScriptsPage &scripts(const Desk &desk) { return *static_cast<ScriptsPage *>(desk.page); }

    static void write(const Desk &desk, const QString &text)
    {
        code(desk).selectAll();
        code(desk).insertPlainText(text);
    }

    static void store(Console &console, const QString &id, const QString &source)
    {
        console.must(CommandLine{"add", "script", {{"id", id}, {"update", "y"}, {"source", source}}}.toString());
    }

    static bool commit(Desk &desk)
    {
        const bool isDone = desk.commit();
        desk.open("scripts");
        return isDone;
    }

    static QColor colourAt(const CodeView &view, int line, int column)
    {
        for (const auto &range : view.document()->findBlockByNumber(line - 1).layout()->formats()) {
            if (column >= range.start && column < range.start + range.length)
                return range.format.foreground().color();
        }
        return {};
    }

private Q_SLOTS:
    void anExampleIsSavedSwitchedAndDeletedThroughPendingEdits()
    {
        const Site site;
        const RunningEngine engine(site);
        Console console(site);
        Desk desk(site);
        desk.open("scripts");
        QVERIFY(desk.trigger("add"));
        desk.enterDialog();
        desk.choose("start", "call-rate-limit");
        QVERIFY(desk.click("create"));
        QCOMPARE(desk.textOf("id-error"), "Give the script an id.");
        desk.type("id", "limit");
        QVERIFY(desk.click("create"));
        desk.open("scripts");
        const QString example = site.read(sourcePath("resources/scripts/call-rate-limit.lua"));
        QCOMPARE(code(desk).text(), example);
        QVERIFY(desk.trigger("apply"));
        SOON_EQUALS(desk.rowsOf("script-list", {0, 1, 2, 3}), "limit|1|Yes|0");
        QCOMPARE(desk.find<QComboBox>("on-failure").currentData(), "reject");
        QCOMPARE(console.column("show scripts", "id"), "");

        QVERIFY(desk.trigger("power") && desk.trigger("trace"));
        desk.choose("on-failure", "route");
        SOON_EQUALS(desk.edits().edits().size(), 4);
        QVERIFY(commit(desk));
        QCOMPARE(console.column("show script active=n trace=y on-failure=route", "source"), example);

        QVERIFY(desk.trigger("delete"));
        QCOMPARE(Desk::agree(), "Delete script limit?");
        SOON_EQUALS(desk.rowsOf("script-list", {0}), "");
        QVERIFY(code(desk).text().isEmpty() && code(desk).isReadOnly());
    }

    void errorsAndTestCallsMarkTheirLinesAndChangeNothing()
    {
        const Site site;
        const RunningEngine engine(site);
        Console console(site);
        store(console, "s", idle);
        console.must("change script id=s active=n");
        const QJsonValue revision = console.must("show stats").value("revision");
        Desk desk(site);
        desk.open("scripts");
        SOON_EQUALS(code(desk).text(), idle);
        write(desk, "function query(call)\n  local x = = 1\nend\n");
        SOON_EQUALS(code(desk).markedLine(), 2);
        VERIFY_CONTAINS(desk.textOf("problem"), "Line 2: unexpected symbol");

        desk.edits().propose({CommandLine::parse("add trunk-group id=2 tier=T")}, desk.page, [](const auto &) {});
        SOON(!desk.edits().isEmpty());
        write(desk, "function route(call, carriers)\n  call:add_header('X-Note', call.parameter)\n"
                    "  return {carriers[2]}\nend\n");
        QCOMPARE(code(desk).markedLine(), 0);
        desk.type("trunk-group", "2");
        desk.type("script-parameter", "hello");
        desk.enter("called", "3035550100");
        SOON_EQUALS(desk.textOf("outcome"), "Routed to B");
        QCOMPARE(desk.textOf("header"), "X-Note: hello");
        QCOMPARE(desk.textOf("summary-script"), "s");
        QVERIFY(std::ranges::count(desk.page->findChildren<QLabel *>(), "A is left out", &QLabel::text) == 1);

        write(desk, "function query(call)\n\n  error('broken')\nend\n");
        QVERIFY(desk.trigger("play"));
        SOON_EQUALS(desk.textOf("outcome"), "A script failed. Routed to A, B");
        QCOMPARE(code(desk).markedLine(), 3);
        QCOMPARE(desk.textOf("problem"), "Line 3: broken");
        QCOMPARE(console.must("show stats").value("revision"), revision);
        QCOMPARE(console.column("show script active=n", "source"), idle);
        QCOMPARE(desk.edits().edits().size(), 1);
    }

    void unsavedTextIsNeverLostSilently()
    {
        const Site site;
        const RunningEngine engine(site);
        Console console(site);
        store(console, "a", "-- a\nfunction query(call) end");
        store(console, "b", idle);
        Desk desk(site);
        desk.open("scripts");
        SOON(code(desk).text().startsWith("-- a"));
        const QString mine = "-- mine\nfunction query(call) end";
        write(desk, mine);
        desk.find<TablePane>("script-list").goToRow(1);
        SOON_EQUALS(code(desk).text(), idle);
        desk.link().disconnectFromEngine();
        desk.find<TablePane>("script-list").goToRow(0);
        QCOMPARE(code(desk).text(), mine);
        QVERIFY(!desk.find<QAction>("apply").isEnabled());
        QVERIFY(!desk.window->close());
        auto *question = qobject_cast<QMessageBox *>(QApplication::activeModalWidget());
        VERIFY_CONTAINS(question->text(), "unsaved text, which quitting loses: a.");
        question->reject();

        store(console, "a", "-- theirs\nfunction query(call) end");
        desk.window->connectLocally(site.configurationFile());
        SOON(desk.textOf("script-state").contains("changed meanwhile"));
        QCOMPARE(code(desk).text(), mine);
        QVERIFY(desk.trigger("apply"));
        VERIFY_CONTAINS(Desk::agree(), "has changed since");
        SOON(scripts(desk).unsavedScripts().isEmpty());
        QVERIFY(commit(desk));
        QCOMPARE(console.column("show script id=a", "source"), mine);
    }

    void filesAreOpenedAndExported()
    {
        const Site site;
        const RunningEngine engine(site);
        Console console(site);
        store(console, "s", idle);
        site.write("big.lua", QByteArray(maxSourceBytes + 1, '-'));
        site.write("in.lua", "-- año\r\nfunction query(call) end\r\n");
        Desk desk(site);
        desk.open("scripts");
        SOON_EQUALS(code(desk).text(), idle);
        scripts(desk).openFile(site.path("big.lua"));
        VERIFY_CONTAINS(desk.textOf("problem"), "big.lua is too large");
        QCOMPARE(code(desk).text(), idle);
        scripts(desk).openFile(site.path("in.lua"));
        scripts(desk).exportFile(site.path("out.lua"));
        QCOMPARE(site.read("out.lua"), "-- año\nfunction query(call) end\n");
        scripts(desk).exportFile(site.path("absent/out.lua"));
        VERIFY_CONTAINS(desk.textOf("problem"), "Cannot write");
    }

    void aViewerOnlyReads()
    {
        Site site;
        addCertificate(site);
        const RunningEngine engine(site);
        Console console(site);
        console.must("add user id=noc role=viewer password=open-sesame");
        store(console, "s", idle);
        Desk desk(site, Desk::Connect::No);
        Target target;
        target.host = "127.0.0.1";
        target.port = site.managementPort();
        target.user = "noc";
        target.password = "open-sesame";
        target.authorityFile = site.path("cert.pem");
        desk.link().connectTo(target);
        desk.open("scripts");
        SOON_EQUALS(code(desk).text(), idle);
        QVERIFY(code(desk).isReadOnly() && desk.find<QAction>("export").isEnabled());
        for (const char *action : {"add", "delete", "power", "trace", "import", "play"})
            QVERIFY2(!desk.find<QAction>(action).isEnabled(), action);
    }

    void longBracketsAreColouredAcrossLinesInBothThemes()
    {
        CodeView view;
        view.setPlainText("--[==[ if\n]] end\n]==] if x\ns = [[\n-- text]] .. '\\'--' -- note");
        for (const bool isDark : {true, false}) {
            Theme::instance().apply(isDark);
            QCOMPARE(colourAt(view, 2, 3), Theme::colour(Tone::Muted));
            QCOMPARE(colourAt(view, 3, 5), Theme::colour(Tone::Accent));
            QCOMPARE(colourAt(view, 3, 8), QColor());
            QCOMPARE(colourAt(view, 5, 0), Theme::colour(Tone::Good));
            QCOMPARE(colourAt(view, 5, 16), Theme::colour(Tone::Good));
            QCOMPARE(colourAt(view, 5, 23), Theme::colour(Tone::Muted));
        }
    }
};

SLCR_TEST(TestScriptsPage)
#include "test_scripts_page.moc"
