#include "tests/support/name_server.h"
#include "tests/support/sandbox.h"
#include "tests/support/test_main.h"
#include "tests/system/dip_site.h"

#include <QScopeGuard>

using namespace slcr::test;

class TestDipServers : public QObject
{
    Q_OBJECT

    static constexpr const char *ported = "13035550100;npdi;rn=7205550000@d.example";
    static constexpr const char *undipped = "13035550100@a.example";

private Q_SLOTS:
    void anotherEngineRedirectsAndDnsmasqServesEnum()
    {
        const quint16 dnsPort = freePort();
        const auto record = [](const QString &last, const QString &rest) {
            return "--naptr-record=" + last + ".0.1.0.5.5.5.3.0.3.1.e164.example," + rest;
        };
        QProcess dns;
        dns.start("/usr/sbin/dnsmasq",
                  {"--no-daemon", "--conf-file=/dev/null", "--no-resolv", "--no-hosts", "--bind-interfaces",
                   "--listen-address=127.0.0.1", QString("--port=%1").arg(dnsPort), "--local=/e164.example/",
                   "--local-ttl=600", record("0", "20,1,u,E2U+pstn:tel,!^(.*)$!tel:\\1;npdi;rn=+12125550000!"),
                   record("0", "10,2,u,E2U+pstn:sip,!^\\+1303(...).*$!sip:+1;npdi;rn=+1720\\10000@x;user=phone!"),
                   record("0", "10,3,u,E2U+pstn:tel,!^(.*)$!tel:\\1;npdi;rn=+12135550000!"),
                   record("0", "10,1,u,E2U+pstn:tel,!^\\+44.*$!tel:+44;npdi;rn=+12145550000!"),
                   record("0", "1,1,u,E2U+email:mailto,!^.*$!mailto:a@x!"),
                   record("1", "10,1,u,E2U+pstn:tel,!^(.*)$!tel:\\1;npdi!"),
                   record("3", "10,1,u,E2U+pstn:tel,!broken")});
        const auto stopDns = qScopeGuard([&] {
            dns.kill();
            dns.waitForFinished(backstopMilliseconds);
        });
        QByteArray said;
        QVERIFY2(eventually([&] { return (said += dns.readAllStandardError()).contains("started"); }), said);

        DipSite server(QString("<servers>127.0.0.1:%1</servers><protocol>enum</protocol><domain>e164.example.</domain>"
                               "<timeout>30000</timeout>")
                           .arg(dnsPort));
        QCOMPARE(server.call("13035550100"), ported);
        QCOMPARE(server.call("13035550101"), "13035550101;npdi@a.example");
        QCOMPARE(server.call("13035550102"), "13035550102;npdi@a.example");
        QCOMPARE(server.call("13035550103"), "13035550103@a.example");
        QVERIFY(server.engine.logs("no usable E2U+pstn record"));

        server.console.must("add trunk-group id=9 lnp-queries-only=Y");
        DipSite asker(QString("<servers>localhost:%1</servers><prefix>9#</prefix><timeout>30000</timeout>")
                          .arg(server.site.sipPort()));
        QVERIFY(eventually([&] { return asker.call("13035550100") == ported; }));
        QCOMPARE(asker.call("13035550104"), "13035550104;npdi@a.example");
        QCOMPARE(server.count("cached"), 1);
    }

    void answersAreCachedUntilCleared()
    {
        ScriptedDipServer server;
        const quint16 httpPort = freePort();
        DipSite dips("<timeout>30000</timeout><numberFormat>national</numberFormat><servers>" + server.address() +
                         "</servers>",
                     QString("<http><port>%1</port></http>").arg(httpPort));
        for (const auto &[status, contact] : {std::pair("302", ported), {"404", "13035550100;npdi@a.example"}}) {
            dips.client.send(SipRequest("1#13035550100"));
            server.answer(server.next("INVITE sip:3035550100@"), status);
            QVERIFY(server.next("ACK sip:3035550100@").isValid());
            QCOMPARE(DipSite::contactOf(dips.client.receive()), contact);
            QCOMPARE(dips.call("13035550100"), contact);
            dips.console.must("clear dip-cache");
        }
        QVERIFY(server.isIdle());
        QTcpSocket http;
        http.connectToHost("127.0.0.1", httpPort);
        http.write("GET /metrics HTTP/1.0\r\n\r\n");
        QByteArray page;
        QVERIFY(eventually([&] { return (page += http.readAll()).contains("slcr_dips_total{result=\"cached\"} 2"); }));
    }

    void junkAndOtherSourcesAreIgnored()
    {
        ScriptedDipServer server;
        DipSite dips("<timeout>30000</timeout><servers>" + server.address() + "</servers>");
        dips.client.send(SipRequest("1#13035550100"));
        const QNetworkDatagram request = server.next();
        ScriptedDipServer().answer(request, "404");
        for (const QByteArray &junk : {QByteArray(), QByteArray(60'000, '\xff'), request.data(),
                                       ScriptedDipServer::replyTo(request, "404").replace("z9hG4bK.", "z9hG4bK.1"),
                                       ScriptedDipServer::replyTo(request, "100")})
            server.send(request, junk);
        server.answer(request);
        QCOMPARE(DipSite::contactOf(dips.client.receive()), ported);
    }

    void silenceAndErrorsPassToTheNextServer()
    {
        ScriptedDipServer silent;
        ScriptedDipServer refusing;
        ScriptedDipServer working;
        DipSite dips(QString("<timeout>6000</timeout><servers>%1,%2,%3</servers>")
                         .arg(silent.address(), refusing.address(), working.address()));
        dips.client.send(SipRequest("1#13035550100"));
        const QByteArray first = silent.next().data();
        QCOMPARE(silent.next().data(), first);
        refusing.answer(refusing.next(), "503");
        working.answer(working.next());
        QCOMPARE(DipSite::contactOf(dips.client.receive()), ported);
    }

    void aSilentServerIsSkippedUntilItAnswers()
    {
        ScriptedDipServer server;
        DipSite dips("<failures>2</failures><retryTime>1</retryTime><servers>" + server.address() + "</servers>");
        for (int i = 0; i < 5; ++i)
            QCOMPARE(dips.call("13035550100"), undipped);
        QCOMPARE(dips.count("failed"), 2);
        QCOMPARE(dips.count("skipped"), 3);
        VERIFY_CONTAINS(dips.console.column("show alarms state=open", "detail"), "did not answer in time");
        QVERIFY(eventually([&] { return dips.site.cdrs().size() == 5; }));
        const QList<QStringList> cdrs = dips.site.cdrs();
        QVERIFY(std::ranges::count_if(cdrs, [](const QStringList &cdr) { return cdr[1].toDouble() >= 0.5; }) >= 2);

        QVERIFY(eventually([&] {
            server.answerThoseWaiting();
            return dips.engine.log().contains("answers again");
        }));
        // A dip has half a second here, so a call whose answer came too late is made again.
        dips.client.send(SipRequest("1#13035550109"));
        QVERIFY(eventually([&] {
            server.answerThoseWaiting();
            const SipReply reply = dips.client.receive(0);
            if (reply.carriers() == u"A,B")
                dips.client.send(SipRequest("1#13035550109"));
            return reply.carriers() == u"D";
        }));
    }

    void everyAddressIsTriedAndOutlivesTheResolver()
    {
        NEEDS_SANDBOX();
        ScriptedDipServer dead;
        ScriptedDipServer live;
        const auto srv = [](const ScriptedDipServer &server, int priority) {
            return QString("--srv-host=_sip._udp.lrn.example,host.example,%1,%2")
                .arg(server.address().section(':', 1), QString::number(priority));
        };
        NameServer dns;
        QVERIFY(dns.serve({"--host-record=host.example,127.0.0.1", srv(dead, 1), srv(live, 2)}));
        DipSite dips("<timeout>6000</timeout><failures>1</failures><servers>lrn.example</servers>");
        dips.client.send(SipRequest("1#13035550100"));
        QVERIFY(dead.next("INVITE sip:13035550100@lrn.example ").isValid());
        live.answer(live.next());
        QCOMPARE(DipSite::contactOf(dips.client.receive()), ported);
        QVERIFY(dips.engine.logs("lrn.example at " + dead.address() + " is down"));

        dns.stop();
        QVERIFY(dips.engine.logs("03-105"));
        dips.client.send(SipRequest("1#13035550101"));
        live.answer(live.next("INVITE sip:13035550101@"));
        QCOMPARE(dips.client.receive().carriers(), "D");
    }

    void aNameWithNoAddressFailsItsDips()
    {
        NEEDS_SANDBOX();
        NameServer dns;
        QVERIFY(dns.serve({}));
        DipSite dips("<timeout>30000</timeout><servers>lrn.example</servers>");
        QCOMPARE(dips.call("13035550100"), undipped);
        QVERIFY(dips.engine.logs("lrn.example is down, and no other is up: its name has no address"));
    }

    void enumFollowsAliasesAndFallsBackToTcp()
    {
        NEEDS_SANDBOX();
        const QString zone = ".0.1.0.5.5.5.3.0.3.1.e164.example";
        QStringList records{"--cname=1" + zone + ",0" + zone};
        for (int i = 0; i < 12; ++i)
            records << QString("--naptr-record=0%1,1,%2,u,E2U+web:http,!^.*$!http://%3!")
                           .arg(zone)
                           .arg(i)
                           .arg(QString(200, 'x'));
        records << "--naptr-record=0" + zone + ",2,1,u,E2U+sip,!^(.*)$!sip:\\1;npdi;rn=+17205550000@x!";
        // The name's first address has no server.
        NameServer dns(QByteArray("127.0.0.52 enum\n") + NameServer::address + " enum\n");
        QVERIFY(dns.serve(records));
        DipSite dips("<servers>enum</servers><protocol>enum</protocol><domain>e164.example</domain>"
                     "<address>127.0.0.9</address><failures>1</failures><timeout>6000</timeout>");
        QCOMPARE(dips.call("13035550100"), ported);
        QCOMPARE(dips.call("13035550101"), "13035550101;npdi;rn=7205550000@d.example");
    }

    void enumAsksAgainWithoutEdnsAndSaysWhyTcpFailed()
    {
        ScriptedDipServer server;
        DipSite dips("<protocol>enum</protocol><timeout>30000</timeout><servers>" + server.address() + "</servers>");
        const auto withFlags = [](const QNetworkDatagram &query, const char *flags) {
            return query.data().replace(2, 2, QByteArray::fromHex(flags));
        };
        dips.client.send(SipRequest("1#13035550100"));
        const QNetworkDatagram first = server.next("");
        server.send(first, withFlags(first, "8001").left(4) + QByteArray(8, 0));
        const QNetworkDatagram second = server.next("");
        QCOMPARE(second.data().at(11), '\0'); // No additional record.
        server.send(second, withFlags(second, "8403"));
        QCOMPARE(DipSite::contactOf(dips.client.receive()), "13035550100;npdi@a.example");

        dips.client.send(SipRequest("1#13035550101"));
        const QNetworkDatagram third = server.next("");
        server.send(third, withFlags(third, "8600"));
        QCOMPARE(DipSite::contactOf(dips.client.receive()), "13035550101@a.example");
        QVERIFY(dips.engine.logs("cannot be asked over TCP"));
    }

    void anAnsweredDipIsEndedAndFails()
    {
        ScriptedDipServer server;
        DipSite dips("<address>127.0.0.9</address><timeout>30000</timeout><servers>" + server.address() + "</servers>");
        dips.client.send(SipRequest("1#13035550100"));
        const QNetworkDatagram invite = server.next();
        QCOMPARE(invite.senderAddress().toString(), "127.0.0.9");
        VERIFY_CONTAINS(invite.data(), "Via: SIP/2.0/UDP 127.0.0.9:");
        const QByteArray ok =
            ScriptedDipServer::replyTo(invite, "200")
                .replace(">\r\nCall-ID", ">;tag=t\r\nRecord-Route: <sip:a;lr>, <sip:b;lr>\r\nCall-ID") +
            "v=0\r\nm=audio 4000 RTP/AVP 0\r\n";
        server.send(invite, ok);
        const QByteArray ack = server.next("ACK sip:1;npdi").data();
        VERIFY_CONTAINS(ack, "Route: <sip:b;lr>\r\nRoute: <sip:a;lr>\r\n");
        VERIFY_CONTAINS(ack, "m=audio 0 RTP/AVP 0\r\n");
        const QByteArray bye = server.next("BYE sip:1;npdi").data();
        VERIFY_CONTAINS(bye, ";tag=t\r\n");
        VERIFY_CONTAINS(bye, "CSeq: 2 BYE");
        QCOMPARE(DipSite::contactOf(dips.client.receive()), undipped);
        QVERIFY(dips.engine.logs("answered 200"));
        QCOMPARE(server.next("BYE").data(), bye);
        server.send(invite, ok);
        QCOMPARE(server.next("ACK").data(), ack);
    }

    void badSettingsAreNamed()
    {
        const QString otherFamily = "<lnp><address>::1</address><servers>127.0.0.1</servers></lnp>";
        VERIFY_CONTAINS(
            runProgram(programPath("slcr"), {"-c", Site().configure(otherFamily).configurationFile()}).errors,
            "<main><lnp><address>: expected an address of the same family as the server 127.0.0.1");
        Site site;
        VERIFY_CONTAINS(runProgram(programPath("slcr"),
                                   {"-c", site.configure("<lnp><domain>a..b</domain></lnp>").configurationFile()})
                            .errors,
                        "<main><lnp><domain>: expected a domain name");
    }
};

SLCR_TEST(TestDipServers)
#include "test_dip_servers.moc"
