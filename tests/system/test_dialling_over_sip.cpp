#include "tests/support/sip_client.h"
#include "tests/support/test_main.h"
#include "tests/system/dialling_office.h"

using namespace slcr::test;

class TestDiallingOverSip : public QObject
{
    Q_OBJECT

    /// The status, then the Reason or the first contact, in which the asking switch is HERE.
    static QString answerTo(SipClient &client, const QByteArray &request)
    {
        const SipReply reply = client.ask(request);
        return QString::number(reply.status()) + ' ' + reply.header("Reason") +
               reply.contacts().value(0).remove(";q=0.99").replace(QString("127.0.0.1:%1").arg(client.port()), "HERE");
    }

private Q_SLOTS:
    void eachKindOfDecisionHasItsAnswer()
    {
        const Site site;
        const RunningEngine engine(site);
        Console console(site);
        provisionDiallingOffice(console);
        SipClient client(site.sipPort());
        for (const auto &[target, expected] : std::initializer_list<std::pair<QByteArray, QString>>{
                 {"2#2125550100", "300 <sip:12125550100@a.example>"},
                 {"2#2125550100;oli=70", "300 <sip:12125550100@b.example>"},
                 {"2#2125550100;cic=+1-0288", "300 <sip:12125550100;cic=+10288@ixc.example>"},
                 {"2#1010288#", "300 <sip:1010288%23;cic=+10288@ixc.example>"},
                 {"2#2125550100;noa=national-operator", "300 <sip:02125550100@a.example>"},
                 {"2#0", "300 <sip:0@a.example>"},
                 {"2#411", "300 <sip:12125551212@a.example>"},
                 {"2#3035550111", "300 <sip:13035550111;npdi;rn=3032330000;tgrp=60;trunk-context=127.0.0.1@HERE>"},
                 {"2#7205550100", "300 <sip:17205550100@HERE>"},
                 {"2#7205550199", "404 Q.850;cause=1"},
                 {"2#9005550100", "403 Q.850;cause=21"},
                 {"2#9705550100", "410 Q.850;cause=22"},
                 {"2#3035550111;cause=14", "410 Q.850;cause=14"},
                 {"3#3035550111", "302 <sip:13035550111;npdi;rn=3032330000@HERE>"},
                 {"3#3035550100", "302 <sip:13035550100;npdi@HERE>"},
                 {"4#3035550111", "300 <sip:13035550111;npdi;rn=3032330000@a.example>"},
                 {"1#3035550111;oli=70;cic=0288;noa=116;cause=14", "300 <sip:13035550111;cic=+10288@a.example>"},
                 {"1#9075550100", "503 "},
             }) {
            const QByteArray request = SipRequest(target);
            QCOMPARE(target + ' ' + answerTo(client, request), target + ' ' + expected);
            QCOMPARE(answerTo(client, request), expected); // as a retransmission
        }

        console.must("add customer id=C response-type=Sonus");
        console.must("change trunk-group id=2 customer=C");
        QCOMPARE(answerTo(client, SipRequest("2#3035550100")), "300 <sip:13035550100;npdi@HERE;dtg=60>");
        QCOMPARE(answerTo(client, SipRequest("2#7205550100")), "300 <sip:17205550100@HERE>");
        console.must("change customer id=C response-type=rfc4904");
        QCOMPARE(answerTo(client, SipRequest("2#2125550100;cic=0288")),
                 "300 <sip:12125550100;cic=+10288;tgrp=288;trunk-context=ixc.example@ixc.example>");
        QCOMPARE(answerTo(client, SipRequest("2#7205550100")), "300 <sip:17205550100@HERE>");
    }

    void releasesAndBlocksAreFound_data()
    {
        QTest::addColumn<bool>("isExtended");
        QTest::newRow("basic") << false;
        QTest::newRow("extended") << true;
    }
    void releasesAndBlocksAreFound()
    {
        QFETCH(bool, isExtended);
        Site site;
        site.configure(isExtended ? "<cdr><extended>true</extended></cdr>" : "");
        const RunningEngine engine(site);
        Console console(site);
        provisionDiallingOffice(console);
        SipClient client(site.sipPort());
        for (const char *target : {"2#7205550199", "2#9705550100", "2#9005550100", "2#3035550111;oli=7"})
            client.route(target);
        client.route("2#9005550101");
        QVERIFY(eventually([&] { return console.must("show cdrs")["total"] == 5; }));
        const auto sorted = [&](const QString &filter, const QString &key) {
            QStringList values = console.column("show cdrs " + filter, key).split(' ');
            values.sort();
            return values.join(' ');
        };
        QCOMPARE(sorted("result=released", "called"), "7205550199 9705550100");
        QCOMPARE(sorted("result=blocked", "called"), "9005550100 9005550101");
        QCOMPARE(sorted("lrn=1303233", "called"), "3035550111");
        QCOMPARE(sorted("result=410", "destination"), isExtended ? "moved" : "null");
        if (isExtended) {
            QCOMPARE(site.cdrs()[1].mid(23).join('|'), "local|moved||22||");
            QCOMPARE(site.cdrs()[3].mid(23).join('|'), "local|near|RT|||oli=7 dip=13035550111:13032330000");
        }
    }

    void aReplayKnowsWhatWasSignalled()
    {
        Site site;
        site.configure("<cdr><extended>true</extended></cdr>");
        const RunningEngine engine(site);
        Console console(site);
        provisionDiallingOffice(console);
        console.must("add ported-number number=3035550122 lrn=2122330000");
        SipClient client(site.sipPort());
        for (const char *target :
             {"2#2125550100", "2#2125550100;oli=70", "2#3035550122", "2#3035550122;npdi", "3#3035550111"})
            client.route(target);
        QVERIFY(eventually([&] { return console.must("show cdrs")["total"] == 5; }));
        console.must("begin");
        console.must("change route id=RB carriers=C");
        console.must("delete ported-number number=3035550122");
        const QJsonObject report = console.must("replay cdrs");
        QCOMPARE(report["calls"], 4);
        QStringList shifts;
        for (const QJsonValue row : report["rows"].toArray())
            shifts << QString("%1:%2>%3")
                          .arg(row["carrier"].toString())
                          .arg(row["before"].toInt())
                          .arg(row["after"].toInt());
        QCOMPARE(shifts.join(' '), "60:1>2 A:2>1 B:1>0 C:0>1");
    }
};

SLCR_TEST(TestDiallingOverSip)
#include "test_dialling_over_sip.moc"
