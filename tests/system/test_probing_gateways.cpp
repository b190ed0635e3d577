#include "tests/support/console.h"
#include "tests/support/name_server.h"
#include "tests/support/sandbox.h"
#include "tests/support/sip_client.h"
#include "tests/support/test_main.h"

#include <QNetworkDatagram>
#include <QTcpServer>

using namespace slcr::test;

class TestProbingGateways : public QObject
{
    Q_OBJECT

    /// Answers OPTIONS over UDP and TCP while `status` is not empty.
    struct Gateway {
        explicit Gateway(const QString &address = "127.0.0.1")
        {
            udp.bind(QHostAddress(address), port);
            tcp.listen(QHostAddress(address), port);
            connect(&udp, &QUdpSocket::readyRead, [this] {
                while (udp.hasPendingDatagrams()) {
                    const QNetworkDatagram probe = udp.receiveDatagram();
                    udp.writeDatagram(probe.makeReply(answer(probe.data())));
                }
            });
            connect(&tcp, &QTcpServer::newConnection, [this] {
                ++connections;
                QTcpSocket *peer = tcp.nextPendingConnection();
                connect(peer, &QTcpSocket::readyRead, [this, peer] { peer->write(answer(peer->readAll())); });
            });
        }

        QByteArray answer(const QByteArray &request)
        {
            ++probes;
            lastProbe = request;
            return status.isEmpty() ? QByteArray() : "SIP/2.0 " + status + request.mid(request.indexOf('\r'));
        }
        QString host() const { return QString("127.0.0.1:%1").arg(port); }
        /// Enough for any that fails meanwhile to be down.
        bool getsMoreProbes() const
        {
            const int enough = probes + 5;
            return eventually([&] { return probes >= enough; });
        }

        quint16 port = freePort();
        QByteArray status = "200 OK";
        int probes = 0;
        int connections = 0;
        QString lastProbe;
        QUdpSocket udp;
        QTcpServer tcp;
    };

    struct Office {
        static Site &probing(Site &site, const QString &settings)
        {
            return site.configure("<probe><interval>1</interval><timeout>1</timeout><failures>2</failures></probe>" +
                                  settings);
        }
        explicit Office(const QString &settings = {}) : engine(probing(site, settings)) {}

        void probe(const QString &carrier, const QString &host)
        {
            console.must(QString("change carrier id=%1 probe=y host=%2").arg(carrier, host));
        }
        QString alarms()
        {
            QStringList codes = console.column("show alarms state=open", "code").split(' ');
            codes.sort();
            return codes.join(' ');
        }
        QString listed(const QString &key) { return compactJson(console.must("show live-quality")[key]); }
        /// The hosts of the contacts, or the status if there are none.
        QString hostsFor(const QByteArray &number)
        {
            const SipReply reply = client.ask(SipRequest("1#" + number));
            QStringList hosts;
            for (const QString &contact : reply.contacts())
                hosts << contact.section('@', 1).section('>', 0, 0);
            return hosts.isEmpty() ? QString::number(reply.status()) : hosts.join(',');
        }
        QString traceOf(const QString &number)
        {
            return compactJson(console.must("trace call trunk-group=1 called=" + number)["steps"]);
        }

        Site site;
        RunningEngine engine;
        Console console{site};
        SipClient client{site.sipPort()};
    };

    static constexpr const char *denver = "13034241234";  ///< Carriers A and B.
    static constexpr const char *london = "442079460123"; ///< Carrier C.

private Q_SLOTS:
    void eachGatewayIsProbedByItself()
    {
        Gateway first;
        Gateway second;
        Office office;
        const QString overTcp = second.host() + ";transport=tcp;user=phone";
        office.probe("A", first.host() + ',' + overTcp);
        QCOMPARE(office.hostsFor(denver), first.host() + ',' + overTcp + ",b.example");
        SOON(second.probes > 0);
        VERIFY_CONTAINS(second.lastProbe,
                        "OPTIONS sip:" + second.host() + ";transport=tcp SIP/2.0\r\nVia: SIP/2.0/TCP ");
        QVERIFY(second.connections > 0);

        first.status.clear();
        SOON_EQUALS(office.alarms(), "03-110");
        QCOMPARE(office.hostsFor(denver), overTcp + ",b.example");
        QCOMPARE(office.listed("down-gateways"), "['A/" + first.host() + "']");
        VERIFY_CONTAINS(manage(office.site, {"show", "live-quality"}).errors, "down-gateways: A/" + first.host());
        VERIFY_CONTAINS(office.traceOf(denver), "Gateway " + first.host() + " of A does not answer probes");

        second.tcp.close();
        SOON_EQUALS(office.listed("unreachable"), "['A']");
        QCOMPARE(office.hostsFor(denver), "b.example");

        first.status = "200 OK";
        SOON_EQUALS(office.alarms(), "03-110");
        QCOMPARE(office.hostsFor(denver), first.host() + ",b.example");
    }

    void aGatewayOverTlsNeedOnlyAcceptAConnection()
    {
        Gateway secure;
        Office office;
        office.probe("A", secure.host() + ";transport=tls");
        SOON(secure.connections > 3);
        QCOMPARE(secure.probes, 0);
        QCOMPARE(office.alarms(), "");
        secure.tcp.close();
        SOON_EQUALS(office.alarms(), "03-101");
    }

    void slcrmgrTakesGatewaysAndTheyAreSaved()
    {
        Office office;
        const QString host = "gw1.example;user=phone,gw2.example:5070;transport=tcp";
        manage(office.site, {"change", "carrier", "id=A", "host=" + host});
        manage(office.site, {}, "change carrier id=B; host=" + host.toUtf8() + "; tgid=5;\n");
        QCOMPARE(office.console.column("show carrier id=A", "host"), host);
        QCOMPARE(office.console.column("show carrier id=B", "host"), host);
        office.console.must("save");
        QCOMPARE(office.site.load()
                     .find(slcr::tables::carrier(), slcr::Record({{"id", "A"}}))
                     .value_or(slcr::Record())
                     .text("host"),
                 host);
    }

    void theSettingLimitsTheContacts()
    {
        Office office("<sip><maxContacts>1</maxContacts></sip>");
        QCOMPARE(office.hostsFor(denver), "a.example");
    }

    void aCallKeepsItsCarriersOnlyWhileEveryProbeFails()
    {
        Gateway a;
        Gateway c;
        Office office;
        office.probe("A", a.host());
        office.probe("C", c.host());
        a.status.clear();
        c.status.clear();
        SOON_EQUALS(office.alarms(), "03-101 03-101 03-111");
        QCOMPARE(office.hostsFor(london), c.host());
        VERIFY_CONTAINS(office.traceOf(london), "unreachable-kept");
        QCOMPARE(office.hostsFor(denver), "b.example");
        office.console.must("change carrier id=B in-service=n");
        QCOMPARE(office.hostsFor(denver), a.host());

        a.status = "200 OK";
        SOON_EQUALS(office.hostsFor(london), "503");
        SOON_EQUALS(office.alarms(), "03-101");
    }

    void aLoneProbedCarrierIsKeptForACallWithNoOther()
    {
        Office office;
        const QString silent = QString("127.0.0.1:%1").arg(freePort());
        office.probe("C", silent);
        SOON_EQUALS(office.alarms(), "03-101");
        QVERIFY(office.engine.logs("a call that has no other carrier still gets it"));
        QCOMPARE(office.hostsFor(london), silent);
    }

    void everyAddressIsTriedAndOutlivesTheResolver()
    {
        if (!isSandboxed())
            QSKIP("it needs a name server of its own");
        Gateway second("127.0.0.3");
        Gateway behindSrv("127.0.0.4");
        Gateway witness;
        NameServer dns("127.0.0.2 two.example\n127.0.0.3 two.example\n");
        QVERIFY(dns.serve({"--host-record=gw.example,127.0.0.4", "--host-record=dead.example,127.0.0.5",
                           QString("--srv-host=_sip._udp.srv.example,dead.example,%1,1").arg(behindSrv.port),
                           QString("--srv-host=_sip._udp.srv.example,gw.example,%1,2").arg(behindSrv.port)}));
        Office office;
        office.probe("A", QString("two.example:%1").arg(second.port));
        office.probe("B", "srv.example");
        office.probe("D", "missing.example");
        office.probe("E", witness.host());
        SOON(second.probes > 2 && behindSrv.probes > 2);
        SOON_EQUALS(office.listed("unreachable"), "['D']");
        office.console.must("change carrier id=D probe=n");

        dns.stop();
        SOON_EQUALS(office.alarms(), "03-105");
        QVERIFY(office.engine.logs("srv.example: its name could not be looked up"));
        office.probe("C", "never.example");
        QVERIFY(behindSrv.getsMoreProbes());
        QCOMPARE(office.alarms(), "03-105");
        QCOMPARE(office.hostsFor(denver), QString("two.example:%1,srv.example").arg(second.port));
        QCOMPARE(office.hostsFor(london), "never.example");
    }
};

SLCR_TEST(TestProbingGateways)
#include "test_probing_gateways.moc"
