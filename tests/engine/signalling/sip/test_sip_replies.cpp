#include "tests/engine/signalling/sip/sip_bench.h"
#include "tests/support/test_main.h"

#include <QRegularExpression>

using namespace slcr;
using namespace slcr::test;

/// What a reply and its CDR hold.
class TestSipReplies : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void wholeReply()
    {
        const Site site;
        SipBench bench(site);
        const SipRequest request = SipRequest("1#13034241234")
                                       .with("Via", "SIP/2.0/UDP 127.0.0.1:5062;branch=z9hG4bK1")
                                       .with("Call-ID", "c@x");
        const QString reply =
            QString(bench.ask(request).bytes).replace(QRegularExpression("tag=[0-9a-f]{8,}"), "tag=TAG");
        QCOMPARE(reply, "SIP/2.0 300 Multiple Choices\r\nVia: SIP/2.0/UDP 127.0.0.1:5062;branch=z9hG4bK1\r\n"
                        "From: <sip:12146987300@switch.example>;tag=1\r\nTo: <sip:callee@lcr.example>;tag=TAG\r\n"
                        "Call-ID: c@x\r\nCSeq: 1 INVITE\r\n"
                        "Contact: <sip:13034241234@a.example>;q=0.99,<sip:13034241234@b.example>;q=0.98\r\n"
                        "Content-Length: 0\r\n\r\n");
        QCOMPARE(bench.ask(SipRequest("1#12145550100")).statusLine(), "SIP/2.0 503 No Route to Destination");
        QCOMPARE(bench.ask(SipRequest("1#1").with("To", "<sip:a@b>;tag=x")).header("To"), "<sip:a@b>;tag=x");
    }

    void contact_data()
    {
        QTest::addColumn<QString>("carrier");
        QTest::addColumn<QString>("type");
        QTest::addColumn<QString>("number");
        QTest::addColumn<QString>("uri");
        const auto row = [](const char *name, const QString &carrier, const char *type, const char *number,
                            const char *uri) { QTest::newRow(name) << carrier << type << number << uri; };
        const QString host = "<host>x:5080</host><tgid>7</tgid>";
        row("national in", host, "", "3034241234", "13034241234@x:5080");
        row("no host", "", "", "3034241234", "13034241234@1.1.1.1");
        row("dipped, not ported", host, "", "3034241234;npdi", "13034241234;npdi@x:5080");
        for (const char *ported :
             {"3034241234;npdi;rn=3032330000", "+13034241234;rn=+13032330000", "13034241234;rn=13032330000"})
            row(ported, host, "", ported, "13034241234;npdi;rn=3032330000@x:5080");
        row("plus", host + "<numberFormat>plus</numberFormat>", "", "3034241234;rn=3032330000",
            "+13034241234;npdi;rn=+13032330000@x:5080");
        row("national", host + "<numberFormat>national</numberFormat>", "", "13034241234", "3034241234@x:5080");
        row("national, abroad", host + "<numberFormat>national</numberFormat>", "", "+4512345678",
            "0114512345678@x:5080");
        row("strip and prefix", host + "<strip>1</strip><prefix>99#</prefix>", "", "13034241234",
            "99%233034241234@x:5080");
        row("emergency", host + "<strip>1</strip><numberFormat>plus</numberFormat>", "", "911", "911@x:5080");
        row("Sonus", host, "Sonus", "3034241234;rn=3032330000", "13034241234;npdi;rn=3032330000@x:5080;dtg=7");
        row("Sonus with no tgid", "<host>x</host>", "Sonus", "3034241234", "13034241234@x");
        row("rfc4904", host, "rfc4904", "3034241234", "13034241234;tgrp=7;trunk-context=x@x:5080");
        row("rfc4904 with a context", host + "<trunkContext>c.example</trunkContext>", "rfc4904", "3034241234",
            "13034241234;tgrp=7;trunk-context=c.example@x:5080");
        row("rfc4904 over IPv6", "<host>::1</host><tgid>7</tgid>", "rfc4904", "3034241234",
            "13034241234;tgrp=7;trunk-context=%5B%3A%3A1%5D@[::1]");
    }
    void contact()
    {
        QFETCH(QString, carrier);
        QFETCH(QString, type);
        QFETCH(QString, number);
        QFETCH(QString, uri);
        Site site;
        site.configure("<emergency><carriers>X</carriers></emergency>")
            .define("<carrier id='X'>" + carrier + "</carrier><customer id='C'><responseType>" + type +
                    "</responseType></customer>")
            .define("<trunkGroup id='2'><tier>X</tier><customer>C</customer></trunkGroup>")
            .addTiers(tierXml("X", "default", "default", "X"));
        SipBench bench(site);
        QCOMPARE(bench.ask(SipRequest("2#" + number.toUtf8())).header("Contact"), "<sip:" + uri + ">;q=0.99");
        QCOMPARE(bench.services().alarms.records().size(), carrier.isEmpty() ? 1U : 0U);
    }

    void theCustomerOverridesTheEngine()
    {
        Site site;
        site.define("<customer id='C'><responseType>rfc3261</responseType><redirectCode>300</redirectCode></customer>"
                    "<trunkGroup id='2'><tier>T</tier><customer>C</customer></trunkGroup>");
        SipBench bench(site);
        bench.settings.responseType = ResponseType::Sonus;
        bench.settings.redirectCode = 302;
        const SipReply global = bench.ask(SipRequest("1#442079460123"));
        QCOMPARE(global.statusLine(), "SIP/2.0 302 Moved Temporarily");
        QCOMPARE(global.header("Contact"), "<sip:442079460123@c.example;dtg=103>;q=0.99");
        const SipReply own = bench.ask(SipRequest("2#442079460123"));
        QCOMPARE(own.status(), 300);
        QCOMPARE(own.header("Contact"), "<sip:442079460123@c.example>;q=0.99");
    }

    void tgidFollowsTheJurisdictionOnRequest()
    {
        Site site;
        site.useDemoData()
            .define(
                "<carrier "
                "id='X'><host>x</host><tgid>1</tgid><localTgid>2</localTgid><intraAreaTgid>3</"
                "intraAreaTgid><unknownTgid>4</unknownTgid></carrier>"
                "<trunkGroup id='9'><tier>X</tier><localTier>X</localTier><unknownTier>X</unknownTier></trunkGroup>")
            .addTiers(tierXml("X", "default", "default", "X"));
        SipBench bench(site);
        bench.settings.responseType = ResponseType::Sonus;
        const auto tgids = [&] {
            QString found;
            for (const char *caller : {"2145550100", "7205550100", "7195550100", "anonymous"})
                found +=
                    bench.ask(SipRequest("9#3035550100").from(caller)).header("Contact").section("dtg=", 1).left(1);
            return found;
        };
        QCOMPARE(tgids(), "1234");
        bench.data.snapshot().settings.tgidFromJurisdiction = false;
        QCOMPARE(tgids(), "1111");
    }

    void twelveCarriersGiveTenContacts()
    {
        Site site;
        site.addTiers(tierXml("T", "1", "214", "L,K,J,I,H,G,F,E,D,C,B,A"));
        SipBench bench(site);
        const SipReply reply = bench.ask(SipRequest("1#12145550100"));
        QCOMPARE(reply.carriers(), "L,K,J,I,H,G,F,E,D,C");
        for (int i = 0; i < 10; ++i)
            QCOMPARE(reply.contacts()[i].section(";q=", 1), QString("0.%1").arg(99 - i));
        QCOMPARE(bench.takeCdrs()[0][10], "L,K,J,I,H,G,F,E,D,C");
    }

    void via_data()
    {
        QTest::addColumn<QString>("sent");
        QTest::addColumn<QString>("returned");
        QTest::addColumn<int>("port");
        QTest::newRow("as it is") << "127.0.0.1:5062;branch=b" << "127.0.0.1:5062;branch=b" << 5062;
        QTest::newRow("no port") << "127.0.0.1;branch=b" << "127.0.0.1;branch=b" << 5060;
        QTest::newRow("a name") << "sw.example:5062;branch=b" << "sw.example:5062;branch=b;received=127.0.0.1" << 5062;
        QTest::newRow("rport") << "127.0.0.1:5062;rport;branch=b"
                               << "127.0.0.1:5062;rport=40000;branch=b;received=127.0.0.1" << 40'000;
        QTest::newRow("maddr and a false received") << "127.0.0.1:7;maddr=x.example;received=192.0.2.1"
                                                    << "127.0.0.1:7;maddr=x.example;received=127.0.0.1" << 7;
        QTest::newRow("two on a line") << "a;x=\"1,2\" , SIP/2.0/UDP b;rport"
                                       << "a;x=\"1,2\";received=127.0.0.1 , SIP/2.0/UDP b;rport" << 5060;
    }
    void via()
    {
        QFETCH(QString, sent);
        const Site site;
        SipBench bench(site);
        QTEST(bench.ask(SipRequest("1#13034241234").with("Via", "SIP/2.0/UDP " + sent.toUtf8())).header("Via").mid(12),
              "returned");
        QTEST(bench.replyPort, "port");
    }

    void cdrFields()
    {
        Site site;
        site.define("<customer id='C'><skips>B</skips></customer><trunkGroup "
                    "id='2'><tier>S</tier><skips>A</skips><customer>C</customer></trunkGroup>")
            .addTiers("<tier id='S'><inheritTier>T</inheritTier></tier>")
            .addTiers(tierXml("T", "1", "214", "A,B,C,4500,X,D,E,0.0000051"));
        SipBench bench(site);
        bench.ask(SipRequest("2#3034241234;npdi;rn=2145550000").with("Call-ID", "a\"b,c"));
        bench.settings.extendedCdrs = true;
        bench.ask(SipRequest("2#2145550100"));
        const QList<QStringList> cdrs = bench.takeCdrs();
        QCOMPARE(cdrs[0][0], toQString(isoTime(bench.now)));
        QVERIFY(QRegularExpression(R"(^\d+\.\d{6}$)").match(cdrs[0][1]).hasMatch());
        QCOMPARE(cdrs[0].mid(2).join('|'),
                 "a\"b,c|300|2|S|12146987300|3034241234|2145550000|inter-area|C,D,E|1|214|A,B,X|19");
        QCOMPARE(cdrs[1].mid(15).join('|'),
                 "2|routed|127.0.0.1|C|T|0.0045,,0.0000051|trunk-group-skip,customer-skip,unknown-carrier|0||||||");
    }

    void aRetransmissionGetsTheSameReplyOnce()
    {
        const Site site;
        SipBench bench(site);
        SipRequest request("1#13034241234");
        const SipReply first = bench.ask(request.with("Timestamp", "1"));
        bench.data.erase(tables::carrier(), Record({{"id", "A"}}));
        bench.now += std::chrono::seconds(31);
        QCOMPARE(bench.ask(request.with("Timestamp", "2")).bytes, first.bytes);
        QCOMPARE(bench.takeCdrs().size(), 1);
        QCOMPARE(bench.services().statistics.front().counts().outcomes[0], 1U);

        const SipReply next = bench.ask(SipRequest(request).with("CSeq", "2 INVITE"));
        QCOMPARE(next.carriers(), "B");
        QVERIFY(next.header("To") != first.header("To"));
        bench.now += std::chrono::seconds(2);
        QCOMPARE(bench.ask(request).carriers(), "B");
        QCOMPARE(bench.takeCdrs().size(), 2);
    }
};

SLCR_TEST(TestSipReplies)
#include "test_sip_replies.moc"
