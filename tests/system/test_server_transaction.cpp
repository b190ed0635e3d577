#include "tests/support/kamailio.h"
#include "tests/support/test_main.h"
#include "tests/system/dip_site.h"

using namespace slcr::test;

/// RFC 3261 sections 17.2.1 and 9.2, for INVITEs that wait.
class TestServerTransaction : public QObject
{
    Q_OBJECT

    static QString summaryOf(const SipReply &reply)
    {
        return QString::number(reply.status()) + ' ' + reply.header("CSeq").section(' ', 1);
    }

    /// The next reply to this call. Those to others are passed over.
    static SipReply nextFor(const SipRequest &request, SipClient &client)
    {
        SipReply reply = client.receiveAny();
        while (reply.status() != 0 && reply.header("Call-ID") != request.callId())
            reply = client.receiveAny();
        return reply;
    }

    static QString dispatcherList(const Site &site)
    {
        site.write("slcr.list", "1 sip:127.0.0.1:" + QByteArray::number(site.sipPort()) + '\n');
        return "LIST_FILE=\"" + site.path("slcr.list") + '"';
    }

private Q_SLOTS:
    void tryingComesFirstAndTheAnswerIsRepeated()
    {
        ScriptedDipServer server;
        DipSite dips(patient(server));
        const QString capture = dips.console.must("start capture").value("file").toString();
        const SipRequest invite = SipRequest("1#13035550100;trace").with("Timestamp", "54.2");
        dips.client.send(invite);
        const SipReply trying = dips.client.receiveAny();
        QCOMPARE(trying.statusLine(), "SIP/2.0 100 Trying");
        QCOMPARE(trying.header("To"), "<sip:callee@lcr.example>");
        QCOMPARE(trying.header("Timestamp"), "54.2");
        dips.client.send(invite);
        QCOMPARE(dips.client.receiveAny().bytes, trying.bytes);

        dips.console.must("drain");
        server.answer(server.next());
        const SipReply answer = dips.client.receiveAny();
        QCOMPARE(answer.carriers(), "D");
        QCOMPARE(dips.client.receiveAny().bytes, answer.bytes);
        dips.console.must("stop capture");
        QCOMPARE(dips.engine.stop(), 0);
        QCOMPARE(dips.site.cdrs().size(), 1);
        for (const QString &record : {dips.engine.log(), QString::fromLatin1(dips.site.read(capture))}) {
            QCOMPARE(record.count("SIP/2.0 100 Trying"), 2);
            QVERIFY(record.count("SIP/2.0 300 ") >= 2);
        }
    }

    void anAckEndsTheRepeats()
    {
        ScriptedDipServer server;
        DipSite dips(patient(server), "<sip><threads>1</threads></sip>");
        const SipRequest acknowledged("1#13035550100");
        const SipRequest unacknowledged("1#13035550101");
        dips.client.send(acknowledged);
        QCOMPARE(dips.client.receiveAny().status(), 100);
        server.answer(server.next());
        QCOMPARE(dips.client.receiveAny().status(), 300);
        dips.client.send(acknowledged.followedBy("ACK").replace(";rport", "").replace("1#1303", "1%231303"));

        // The one worker has had the ACK by now. Had it not counted, a repeat would come among the other call's.
        dips.client.send(unacknowledged);
        QCOMPARE(nextFor(unacknowledged, dips.client).status(), 100);
        server.answer(server.next("INVITE sip:13035550101@"));
        for (int copy = 0; copy < 3; ++copy)
            QCOMPARE(dips.client.receiveAny().header("Call-ID"), unacknowledged.callId());
    }

    void aCancelEndsTheWait_data()
    {
        QTest::addColumn<QString>("settings");
        QTest::newRow("basic CDRs") << "";
        QTest::newRow("extended CDRs") << "<cdr><extended>true</extended></cdr>";
    }
    void aCancelEndsTheWait()
    {
        QFETCH(QString, settings);
        ScriptedDipServer server;
        DipSite dips(patient(server), settings);
        const SipRequest invite("1#13035550100");
        dips.client.send(invite);
        QCOMPARE(dips.client.receiveAny().status(), 100);
        QCOMPARE(SipClient(dips.site.sipPort(), "127.0.0.2").ask(invite.followedBy("CANCEL")).status(), 481);
        QCOMPARE(dips.client.ask(invite.followedBy("CANCEL").replace("z9hG4bK", "z9hG4bKother")).status(), 481);

        dips.client.send(invite.followedBy("CANCEL"));
        const SipReply ok = dips.client.receiveAny();
        const SipReply terminated = dips.client.receiveAny();
        QCOMPARE(summaryOf(ok), "200 CANCEL");
        QCOMPARE(summaryOf(terminated), "487 INVITE");
        QCOMPARE(ok.header("To"), terminated.header("To"));
        QCOMPARE(dips.client.receiveAny().bytes, terminated.bytes);

        server.answer(server.next());
        QVERIFY(dips.comesToWait(0));
        SipClient again(dips.site.sipPort());
        QCOMPARE(summaryOf(again.ask(invite.followedBy("CANCEL"))), "200 CANCEL");
        QCOMPARE(summaryOf(again.ask(invite)), "487 INVITE");
        QCOMPARE(again.route("1#13035550100"), "D");

        SOON_EQUALS(dips.console.column("show cdrs", "result").split(' ').size(), 2);
        QCOMPARE(dips.console.column("show cdrs result=cancelled", "call-id"), invite.callId());
        QCOMPARE(dips.console.column("show cdrs result=failed", "result"), "cancelled");
        dips.console.must("begin");
        dips.console.must("disable carrier id=A");
        QCOMPARE(dips.console.must("replay cdrs").value("calls"), 1);
        const QJsonObject stats = dips.console.must("show stats");
        QCOMPARE(stats["results"]["cancelled"], 1);
        QCOMPARE(stats["other-requests"]["cancel"], 2);
        QCOMPARE(compactJson(stats["first-carriers"]), "{'D':1}");
        QCOMPARE(dips.engine.stop(), 0);
        QList<QStringList> cdrs = dips.site.cdrs();
        QCOMPARE(cdrs.size(), 2);
        cdrs.removeIf([](const QStringList &cdr) { return cdr[3] != "487"; });
        QCOMPARE(cdrs.value(0).mid(4, 7).join(','), "1,,12146987300,13035550100,,,");
    }

    void aConnectionGetsEachReplyOnce()
    {
        ScriptedDipServer server;
        DipSite dips(patient(server));
        const SipRequest invite("1#13035550100");
        QTcpSocket connection;
        sendOver(connection, dips.site, invite);
        QCOMPARE(replyFrom(connection).status(), 100);
        connection.write(invite.followedBy("CANCEL"));
        QCOMPARE(summaryOf(replyFrom(connection)), "200 CANCEL");
        QCOMPARE(summaryOf(replyFrom(connection)), "487 INVITE");

        // A later call over UDP shows that timer G has had its turn.
        dips.client.send(SipRequest("1#13035550100"));
        QCOMPARE(dips.client.receiveAny().status(), 100);
        server.answer(server.next());
        QCOMPARE(dips.client.receiveAny().status(), 300);
        QCOMPARE(dips.client.receiveAny().status(), 300);
        connection.write(SipRequest("x", "OPTIONS"));
        QCOMPARE(summaryOf(replyFrom(connection)), "200 OPTIONS");
    }

    void twoSlowDipsOutlastTheDispatchersTimeOut()
    {
        ScriptedDipServer server;
        DipSite dips(patient(server));
        dips.console.must("change trunk-group id=1 calling-lnp-query=Y");
        const Kamailio proxy(dips.site, "dispatcher.cfg", dispatcherList(dips.site), 200);
        SipClient caller(proxy.port());
        caller.send(SipRequest("1%2313035550100"));
        for (const char *number : {"13035550100", "12146987300"}) {
            const QNetworkDatagram dip = server.next("INVITE sip:" + QByteArray(number));
            QTest::qSleep(400);
            server.answer(dip);
        }
        QCOMPARE(caller.receive().carriers(), "D");
        QCOMPARE(dips.engine.stop(), 0);
        QCOMPARE(dips.site.cdrs().size(), 1);
    }

    void theDispatcherPassesOnACancelAndA503()
    {
        ScriptedDipServer server;
        DipSite dips(patient(server));
        const Kamailio proxy(dips.site, "dispatcher.cfg", dispatcherList(dips.site), 200);
        QCOMPARE(SipClient(proxy.port()).route("1%2312145550100;npdi"), "503");
        SipClient caller(proxy.port());
        const SipRequest invite("1%2313035550100");
        caller.send(invite);
        QVERIFY(dips.comesToWait(1));
        QCOMPARE(summaryOf(caller.ask(invite.followedBy("CANCEL"))), "200 CANCEL");
        QCOMPARE(summaryOf(caller.receive()), "487 INVITE");
        SOON_EQUALS(dips.console.column("show cdrs result=cancelled", "call-id"), invite.callId());
    }
};

SLCR_TEST(TestServerTransaction)
#include "test_server_transaction.moc"
