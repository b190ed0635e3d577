#include "tests/engine/signalling/sip/sip_bench.h"
#include "tests/support/test_main.h"

#include <random>

using namespace slcr;
using namespace slcr::test;

/// What is read from a request, and which requests get which status.
class TestSipRequests : public QObject
{
    Q_OBJECT

    static SipRequest usual() { return SipRequest("1#13034241234"); }

private Q_SLOTS:
    void fields_data()
    {
        QTest::addColumn<QByteArray>("request");
        QTest::addColumn<QString>("expected"); // Trunk group, calling, called and LRN, as the CDR has them.
        const auto row = [](const char *name, const QByteArray &request, const char *expected) {
            QTest::newRow(name) << request << expected;
        };
        const char *plain = "1,12146987300,13034241234,";
        const char *ported = "1,12146987300,13034241234,3032330000";
        row("plain", usual(), plain);
        row("escaped hash", SipRequest("1%2313034241234"), plain);
        row("separators", SipRequest("1#1-(303)-424.1234"), plain);
        row("escaped plus", SipRequest("1#%2B13034241234"), "1,12146987300,+13034241234,");
        row("sips", SipRequest("sips:1#13034241234@lcr.example"), plain);
        row("tel", SipRequest("tel:1#13034241234;npdi;rn=303-233-0000"), ported);
        row("tel with an escaped hash", SipRequest("tel:1%2313034241234;npdi;rn=3032330000"), ported);
        row("rn before the host", SipRequest("1#13034241234;npdi;rn=3032330000"), ported);
        row("rn after the host", SipRequest("sip:1#13034241234@lcr.example:5070;user=phone;RN=3032330000;npdi"),
            ported);
        row("rn-context is not rn", SipRequest("1#13034241234;rn-context=+1;rn=3032330000"), ported);
        for (const char *caller : {"+12146987300", "2146987300", "+1-214-698-7300;cpc=ordinary"})
            row(caller, usual().from(caller), plain);

        const SipRequest anonymous = usual().with("From", "\"Anonymous\" <sip:anonymous@anonymous.invalid>;tag=1");
        row("anonymous", anonymous, "1,,13034241234,");
        row("asserted identity",
            SipRequest(anonymous).with("P-Asserted-Identity", "\"A, B\" <sip:ab@x>, <tel:+12146987300>"), plain);
        row("remote party", SipRequest(anonymous).with("Remote-Party-ID", "<sip:2146987300@x>;party=calling"), plain);
        row("remote called party", SipRequest(anonymous).with("Remote-Party-ID", "<sip:2146987300@x>;party=called"),
            "1,,13034241234,");
        row("asserted before remote",
            SipRequest(anonymous)
                .with("Remote-Party-ID", "<sip:5555550100@x>")
                .with("P-Asserted-Identity", "sip:2146987300@x"),
            plain);
        row("From before asserted", usual().with("P-Asserted-Identity", "<sip:5555550100@x>"), plain);
        row("a display name is no number", usual().with("From", "\"2146987300\" <sip:192.0.2.1>;tag=1"),
            "1,,13034241234,");

        const SipRequest bare("13034241234");
        row("tgrp", SipRequest(bare).with("Contact", "<sip:x;tgrp=1;trunk-context=a.example@192.0.2.1>"), plain);
        row("otg", SipRequest(bare).with("From", "<sip:12146987300@x;otg=1>;tag=1"), plain);
        row("otg without brackets", SipRequest(bare).with("From", "sip:12146987300@x;otg=1;tag=1"), plain);
        row("tgrp before otg",
            SipRequest(bare).with("From", "<sip:12146987300@x;otg=2>").with("Contact", "<sip:x@y;tgrp=1>"), plain);
        row("hash before tgrp", usual().with("Contact", "<sip:x;tgrp=2@y>"), plain);
        row("hostile trunk group", SipRequest("%3D1%FF%22%2C#13034241234"), "'=1%FF\",,12146987300,13034241234,");
    }
    void fields()
    {
        QFETCH(QByteArray, request);
        const Site site;
        SipBench bench(site);
        bench.ask(request);
        const QList<QStringList> cdrs = bench.takeCdrs();
        QCOMPARE(cdrs.size(), 1);
        QCOMPARE(cdrs[0].size(), 15);
        QTEST(QStringList({cdrs[0][4], cdrs[0][6], cdrs[0][7], cdrs[0][8]}).join(','), "expected");
    }

    void statuses_data()
    {
        QTest::addColumn<QByteArray>("request");
        QTest::addColumn<int>("status");
        QTest::addColumn<bool>("makesCdr");
        const auto row = [](const char *name, const QByteArray &request, int status, bool makesCdr = false) {
            QTest::newRow(name) << request << status << makesCdr;
        };
        row("only the five required headers", usual().with("Content-Length", ""), 300, true);
        row("other headers are broken", usual().with("Max-Forwards", "many").with("Contact", "<<").with("Date", ";"),
            300, true);
        row("an unknown extension", usual().with("Require", "100rel, x").with("Max-Forwards", "0"), 300, true);
        row("LF line ends", usual().bytes().replace("\r\n", "\n"), 300, true);
        row("empty lines first", "\r\n\r\n" + usual().bytes(), 300, true);
        row("no route", SipRequest("1#12145550100"), 503, true);
        row("no trunk group", SipRequest("13034241234"), 503, true);
        row("no called number", SipRequest("sip:lcr.example"), 484, true);
        row("only a trunk group", SipRequest("1#"), 484, true);
        row("short", SipRequest("1#411"), 484, true);
        for (const char *header : {"From", "To", "Call-ID", "CSeq"})
            row(header, usual().with(header, ""), 400);
        row("no Via", usual().with("Via", ""), 0);
        row("bad Via", usual().with("Via", "nonsense"), 400);
        row("bad From", usual().with("From", "<sip:1@x"), 400);
        row("two Call-IDs", usual().with("i", "another"), 400);
        row("CSeq of another method", usual().with("CSeq", "1 BYE"), 400);
        row("body cut short", usual().with("Content-Length", "10"), 400);
        row("negative length", usual().with("Content-Length", "-1"), 400);
        row("cut in a header", usual().bytes().chopped(8), 400);
        row("bad request line", SipRequest("sip:1# 1303@x"), 400);
        row("overlong target", SipRequest(QByteArray(5000, '1')), 400);
        row("another scheme", SipRequest("mailto:1@x"), 416);
        row("another version", usual().bytes().replace(" SIP/2.0\r", " SIP/3.0\r"), 505);
        row("OPTIONS", SipRequest("sip:lcr.example", "OPTIONS"), 200);
        row("CANCEL", SipRequest("1#13034241234", "CANCEL"), 481);
        row("BYE", SipRequest("1#13034241234", "BYE"), 405);
        row("an unknown method", SipRequest("1#13034241234", "DANCE"), 501);
        for (const char *method : {"PING", "POKE", "NUDGE", "SHAKE", "I", "a+b%`"})
            row(method, SipRequest("1#13034241234", method), 501);
        const QByteArray oddUser = "1_unusual.URI~(to-be!sure)&isn't+it$/crazy?,/;;*";
        row("RFC 4475 section 3.1.1.2",
            SipRequest("sip:" + oddUser + ":&it+has=1,weird!*pas$wo~d_too.(doesn't-it)@example.com",
                       "!interesting-Method0123456789_*+`.%indeed'~")
                .with("Via", "SIP/2.0/TCP host1.example.com;branch=z9hG4bK-.!%66*_+`'~")
                .with("To", QByteArray("\"BEL:\\\a NUL:\\") + '\0' + " DEL:\\\x7f\" <sip:" + oddUser + "@example.com>")
                .with("From", "token1~` token2'+_ token3*%!.- <sip:mundane@example.com>;tag=_token~1'+`*%!-."),
            501);
        row("a method that is no token", SipRequest("x", "P(NG"), 400);
        row("an unknown method with no URI", SipRequest("x", "PING").bytes().replace("sip:x@lcr.example ", ""), 400);
        row("an unknown method with another's CSeq", SipRequest("x", "PING").with("CSeq", "1 POKE"), 400);
        row("an unknown method with no CSeq number", SipRequest("x", "PING").with("CSeq", "PING"), 400);
        row("ACK with no INVITE", SipRequest("1#13034241234", "ACK"), 0);
        row("ACK to a tel URI", SipRequest("tel:+13034241234", "ACK"), 0);
        row("broken ACK", SipRequest("x", "ACK").bytes().replace("ACK sip", "ACK\tsip").replace("To:", "Two:"), 0);
        row("response", "SIP/2.0 200 OK" + usual().bytes().mid(usual().bytes().indexOf('\r')), 0);
        row("keep-alive", "\r\n\r\n", 0);
        row("zeros", QByteArray(4, '\0'), 0);
    }
    void statuses()
    {
        QFETCH(QByteArray, request);
        const Site site;
        SipBench bench(site);
        QTEST(bench.ask(request).status(), "status");
        QTEST(!bench.takeCdrs().isEmpty(), "makesCdr");
    }

    void aCancelThatComesTooLateChangesNothing()
    {
        const Site site;
        SipBench bench(site);
        const SipRequest invite = usual();
        const SipReply answer = bench.ask(invite);
        const SipReply ok = bench.ask(invite.followedBy("CANCEL"));
        QCOMPARE(ok.status(), 200);
        QCOMPARE(ok.header("To"), answer.header("To"));
        QCOMPARE(bench.ask(invite).bytes, answer.bytes);
        QCOMPARE(bench.takeCdrs().size(), 1);
        QCOMPARE(bench.ask(invite.followedBy("CANCEL"), "127.0.0.2").status(), 481);
        bench.now += ReplyCache::window + std::chrono::seconds(1);
        QCOMPARE(bench.ask(invite.followedBy("CANCEL")).status(), 481);
    }

    void drainingFailsOnlyPings()
    {
        const Site site;
        SipBench bench(site);
        bench.services().draining = true;
        QCOMPARE(bench.ask(SipRequest("sip:lcr.example", "OPTIONS")).status(), 503);
        QCOMPARE(bench.ask(usual()).status(), 300);
    }

    void strangersGet403AndOneAlarm()
    {
        const Site site;
        SipBench bench(site);
        for (int i = 0; i < 3; ++i)
            QCOMPARE(bench.ask(usual(), "203.0.113.9").status(), 403);
        QCOMPARE(bench.takeCdrs().size(), 0);
        const auto alarms = bench.services().alarms.records();
        QCOMPARE(alarms.size(), 1U);
        QCOMPARE(alarms[0].reports, 1);
        QCOMPARE(alarms[0].detail, "203.0.113.9 is not in <main><sip><allow>");
    }

    void mangledRequestsGetWellFormedRepliesAndCdrs()
    {
        const Site site;
        SipBench bench(site);
        const QByteArray original = SipRequest("13034241234;npdi;rn=3032330000")
                                        .with("From", "\"A\" <sip:anonymous@[::1]:5;otg=%31>;tag=1")
                                        .with("P-Asserted-Identity", "<sip:a@b>,<tel:+12146987300;x=\"y\">")
                                        .with("Contact", "<sip:x;tgrp=1@y>;q=1");
        const QByteArray awkward("\r\n\t \"\\<>%#;,:@=[]/?\0\xff", 22);
        std::mt19937 random(2);
        const auto below = [&](qsizetype limit) {
            return static_cast<qsizetype>(random() % static_cast<std::size_t>(limit));
        };
        int replies = 0;
        for (int round = 0; round < 60'000; ++round) {
            QByteArray request = original;
            for (qsizetype edits = 1 + below(4); edits > 0; --edits)
                request.replace(below(request.size()), below(3),
                                QByteArray(below(20) == 0 ? 300 : below(2), awkward[below(awkward.size())]));
            const QByteArray reply = bench.ask(request).bytes;
            replies += reply.isEmpty() ? 0 : 1;
            const bool isSound = reply.indexOf("\r\n\r\n") == reply.size() - 4 &&
                                 reply.count('\r') == reply.count("\r\n") && reply.count('\n') == reply.count("\r\n") &&
                                 !reply.contains('\0');
            QVERIFY2(reply.isEmpty() || isSound, request.toPercentEncoding());
            for (const QStringList &cdr : bench.takeCdrs())
                QCOMPARE(cdr.size(), 15);
        }
        QVERIFY(replies > 50'000);
    }
};

SLCR_TEST(TestSipRequests)
#include "test_sip_requests.moc"
