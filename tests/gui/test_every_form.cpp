#include "common/schema/tables.h"
#include "console/gui/provisioning/provisioning_page.h"
#include "console/gui/widgets/csv_download.h"
#include "tests/gui/desk.h"

#include <QPlainTextEdit>

using namespace slcr;
using namespace slcr::test;

class TestEveryForm : public QObject
{
    Q_OBJECT

    /// A record for each table, after those that it refers to.
    static QStringList samples()
    {
        const QString toRoute = " policy-type=route policy-id=R";
        return {"carrier id=0288 inter=true",
                "customer id=C",
                "tier id=NEW",
                "trunk-group id=77 tier=NEW perform-lnp-query=true caller-from=diversion,from",
                "route-code tier=NEW country=1 code=212 list=A,B",
                "quality carrier=A prefix=1 quality=90",
                "prefix-list id=PL prefixes=1212",
                "prefix-entry list=PL prefix=1800 value=3035550100",
                R"(script id=SC source="-- Does nothing.\nfunction query(call)\nend" on-failure=reject)",
                "lcr-rule id=RU strategy=*lowest_cost",
                "exchange-rate id=EUR rate=1.1",
                "service-key id=0x1f100000008",
                "user id=ops role=viewer password=correct-horse-battery",
                "route id=R carriers=A tgn1-id=77",
                "policy-tod id=T doy=12-25 start-time=08:00 time-zone=Europe/Madrid" + toRoute,
                "policy-odr id=O digit-string=303" + toRoute,
                "policy-oli id=L oli=0" + toRoute,
                "policy-nxx id=N digit-string=800 translated-dn=3035550100",
                "policy-percent id=S begin-range=1 end-range=100" + toRoute,
                "policy-pop id=P" + toRoute,
                "policy-prefix id=X prefix=operator" + toRoute,
                "region-profile id=RP digit-string=303 region=west",
                "policy-region id=RP region=west" + toRoute,
                "policy-call-type id=CT call-type=toll" + toRoute,
                "policy-circuit-code id=CC circuit-code=3" + toRoute,
                "policy-server id=SV" + toRoute,
                "route-guide id=G policy-type=tod policy-id=T",
                "destination dest-id=D call-type=national route-type=route route-guide-id=G",
                "intl-dial-plan cc=44 dest-id=D",
                "noa-route-profile id=NP",
                "noa-route id=NP noa=national dest-id=D",
                "dial-plan-profile id=DP intl-dial-plan-id=DEFAULT",
                "dial-plan id=DP digit-string=303 dest-id=D",
                "service-provider id=SP route-guide-id=G",
                "ca-config type=default-region value=west",
                "pop id=POP itp=true",
                "subscriber-profile id=SUB pop-id=POP",
                "subscriber id=S1 sub-profile-id=SUB pic1=0288",
                "office-code office-code-index=5 digit-string=303555",
                "dn2subscriber office-code-index=5 dn=0100 sub-id=S1",
                "ported-office-code digit-string=303",
                "lnp-profile",
                "call-type-profile call-type=local lnp-query=true",
                "ported-number number=3035550111 lrn=7205550000"};
    }

    static void openTable(Desk &desk, const QString &noun, const QString &key = {})
    {
        desk.open("provisioning");
        if (key.isEmpty())
            static_cast<TableList &>(desk.find<QListWidget>("tables")).choose(noun);
        else
            Q_EMIT desk.window->workspace().recordWanted(noun, key);
    }

    static QString offered(QLineEdit &edit)
    {
        edit.activateWindow(); // With no window manager, an earlier list has kept the focus.
        edit.setFocus();
        eventually([&] { return edit.hasFocus(); });
        QTest::keyClick(&edit, Qt::Key_Down, Qt::AltModifier);
        QAbstractItemView *list = nullptr;
        if (!eventually([&] {
                return (list = qobject_cast<QAbstractItemView *>(QApplication::activePopupWidget())) != nullptr;
            }))
            return {};
        QStringList ids;
        for (int row = 0; row < list->model()->rowCount(); ++row)
            ids << list->model()->index(row, 0).data().toString();
        list->hide();
        return ids.join(' ');
    }

private Q_SLOTS:
    void everyTableTakesARecordThroughItsFormAndItsOwnExport()
    {
        const Site site;
        const RunningEngine engine(site);
        Desk desk(site);
        QSet<const Table *> filled;
        for (const QString &sample : samples()) {
            const CommandLine add = CommandLine::parse("add " + sample);
            openTable(desk, add.noun);
            QVERIFY(desk.trigger("add"));
            for (const auto &[key, value] : add.pairs) {
                if (auto *lines = desk.page->findChild<QPlainTextEdit *>(key))
                    lines->insertPlainText(value);
                else
                    desk.page->findChild<QComboBox *>(key) ? desk.choose(key, value) : desk.type(key, value);
            }
            QVERIFY(desk.trigger("apply"));
            filled << tables::find(add.noun);
            QVERIFY2(eventually([&] { return desk.edits().edits().size() == filled.size(); }), qPrintable(sample));
        }
        for (const Table *table : tables::all())
            QVERIFY2(filled.contains(table) || table->bulkField(), qPrintable(table->noun));
        desk.open("changes");
        QVERIFY(desk.trigger("apply"));
        SOON(desk.edits().isEmpty());
        Console console(site);
        for (const QString &sample : samples().filter(QRegularExpression("^(?!user|script)")))
            QVERIFY2(console.must("show " + sample)["total"] == 1, qPrintable(sample));
        // A filter has one line.
        QCOMPARE(console.column("show script on-failure=reject", "source"),
                 "-- Does nothing.\nfunction query(call)\nend");

        for (const Table *table : filled - QSet{&tables::user()}) {
            const QString file = table->noun + ".csv";
            openTable(desk, table->noun);
            new CsvDownload(desk.page, desk.window->workspace(), EngineLink::Channel::Data, {"show", table->noun, {}},
                            site.path(file));
            QVERIFY(eventually([&] { return QFile::exists(site.path(file)); }));
            const qsizetype before = desk.edits().edits().size();
            static_cast<ProvisioningPage *>(desk.page)->importFile(site.path(file));
            QVERIFY2(eventually([&] { return desk.edits().edits().size() > before; }), qPrintable(file));
        }
        QJsonObject diff;
        desk.link().ask(EngineLink::Channel::Data, {"diff", {}, {}}, desk.page,
                        [&](const QJsonObject &reply) { diff = reply; });
        SOON(!diff.isEmpty());
        QCOMPARE(compactJson(diff.value("rows")), "[]");
    }

    void referencesCompleteAndLeadBack()
    {
        const Site site;
        const RunningEngine engine(site);
        Console console(site);
        for (const char *command : {"add route id=R carriers=A", "add policy-oli id=L policy-type=route policy-id=R",
                                    "add policy-oli id=L oli=7 policy-type=route policy-id=R",
                                    "add destination dest-id=D call-type=local route-type=LCR",
                                    "add dial-plan id=P digit-string=303 dest-id=D"})
            console.must(command);
        Desk desk(site);
        openTable(desk, "destination", "D");
        SOON_EQUALS(desk.rowsOf("uses", {0, 1}), "Dial plans|P 303");
        openTable(desk, "dial-plan", "P 303");
        SOON_EQUALS(desk.find<QLineEdit>("dest-id").text(), "D");
        QCOMPARE(offered(desk.find<QLineEdit>("dest-id")), "D");

        openTable(desk, "route-guide");
        QVERIFY(desk.trigger("add"));
        for (const auto &[type, ids] : {std::pair("oli", "L"), {"route", "R"}}) {
            desk.choose("policy-type", type);
            QCOMPARE(offered(desk.find<QLineEdit>("policy-id")), ids);
        }

        openTable(desk, "intl-dial-plan");
        site.write("in.csv", "cc,dest-id\n44,D\n");
        static_cast<ProvisioningPage *>(desk.page)->importFile(site.path("in.csv"));
        SOON_EQUALS(desk.rowsOf("records", {0, 1}), "DEFAULT|44");
    }

    void emptySectionsAndColumnsStayOutOfTheWay()
    {
        const Site site;
        const RunningEngine engine(site);
        Desk desk(site);
        desk.open("provisioning");
        SOON_EQUALS(desk.find<QLineEdit>("tier").text(), "T");
        const auto isListed = [&](const char *key) {
            const Table &table = tables::trunkGroup();
            return !desk.find<TablePane>("records").view().isColumnHidden(
                static_cast<int>(&table.field(FieldKey::fromText(key)) - table.fields.data()));
        };
        QVERIFY(isListed("skips") && !isListed("region") && !desk.find<QLineEdit>("region").isVisible());
        Console(site).must("change trunk-group id=1 region=west");
        SOON(isListed("region") && desk.find<QLineEdit>("region").isVisible());
        QVERIFY(!isListed("glare") && !desk.find<QLineEdit>("glare").isVisible());
        QVERIFY(desk.trigger("columns"));
        QVERIFY(isListed("glare"));
    }

    void portedNumbersAreImported()
    {
        const Site site;
        const RunningEngine engine(site);
        site.write("ported.csv", "3035550111,7205550000\n3035550112,7205550000\n");
        Desk desk(site);
        openTable(desk, "ported-number");
        QVERIFY(desk.trigger("import"));
        desk.enterDialog();
        desk.type("file", site.path("ported.csv"));
        QVERIFY(desk.click("dry-run"));
        SOON(!desk.textOf("message").isEmpty());
        VERIFY_CONTAINS(desk.textOf("message"), "Nothing has changed yet. Read: 2.");
        QVERIFY(desk.click("run"));
        SOON(desk.textOf("message").startsWith("Done."));
        desk.open("provisioning");
        SOON_EQUALS(desk.rowsOf("records", {0}).count(';'), 1);
    }
};

SLCR_TEST(TestEveryForm)
#include "test_every_form.moc"
