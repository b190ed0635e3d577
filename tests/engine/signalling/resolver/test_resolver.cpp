#include "engine/signalling/resolver/located_server.h"
#include "engine/signalling/resolver/srv_record.h"
#include "tests/support/backstop.h"
#include "tests/support/name_server.h"
#include "tests/support/sandbox.h"

#include <QRandomGenerator>
#include <QUdpSocket>

using namespace slcr;
using namespace slcr::test;

class TestResolver : public QObject
{
    Q_OBJECT

    static QString textOf(const std::vector<Endpoint> &endpoints)
    {
        QStringList texts;
        for (const Endpoint &endpoint : endpoints)
            texts << QString::fromStdString(endpoint.toString());
        return texts.join(' ');
    }

    Location locate(const QString &host, ServerKind kind = ServerKind::SipOverUdp)
    {
        std::optional<Location> found;
        Resolver resolver(m_alarms, "test");
        resolver.locate(host.toStdString(), kind, this, [&](const Location &location) { found = location; });
        eventually([&] { return found.has_value(); });
        return found.value_or(Location{});
    }

    bool isAlarmOpen() const
    {
        return std::ranges::any_of(m_alarms.records(), [](const AlarmRecord &record) {
            return record.alarm == Alarm::DnsFailing && !record.clearedAt;
        });
    }

    Log m_log;
    Alarms m_alarms{m_log};

private Q_SLOTS:
    void init() { NEEDS_SANDBOX(); }

    void serversAreLocated_data()
    {
        using enum ServerKind;
        using enum Location::Status;
        QTest::addColumn<QString>("host");
        QTest::addColumn<ServerKind>("kind");
        QTest::addColumn<Location::Status>("status");
        QTest::addColumn<QString>("endpoints");
        const auto row = [](const char *name, const char *host, ServerKind kind, Location::Status status,
                            const char *endpoints) { QTest::newRow(name) << host << kind << status << endpoints; };
        row("an address", "127.0.0.9", SipOverUdp, Found, "127.0.0.9:5060");
        row("an IPv6 address", "[::1]:54", Dns, Found, "[::1]:54");
        row("the hosts file", "listed", SipOverUdp, Found, "127.0.0.7:5060 127.0.0.8:5060 [::1]:5060");
        row("SRV by priority", "sip.example", SipOverUdp, Found, "127.0.0.3:5071 127.0.0.2:5072 [::1]:5072");
        row("SRV of the transport", "sip.example", SipOverTcp, Found, "127.0.0.3:5073");
        row("a port rules out SRV", "sip.example:5060", SipOverUdp, Found, "127.0.0.4:5060");
        row("DNS has no SRV", "sip.example", Dns, Found, "127.0.0.4:53");
        row("no SRV", "a.example", SipOverUdp, Found, "127.0.0.2:5060 [::1]:5060");
        row("an alias", "alias.example:1", SipOverUdp, Found, "127.0.0.3:1");
        row("no such name", "none.example", SipOverUdp, NoAddress, "");
        row("no such service", "closed.example", SipOverUdp, NoAddress, "");
        row("refused", "other.test", SipOverUdp, ResolverFailed, "");
        row("only AAAA is refused", "v4.test:1", SipOverUdp, Found, "127.0.0.5:1");
        row("SRV is refused", "v4.test", SipOverUdp, ResolverFailed, "127.0.0.5:5060");
    }

    void serversAreLocated()
    {
        QFETCH(QString, host);
        QFETCH(ServerKind, kind);
        NameServer dns("::1 listed\n127.0.0.7 listed\n127.0.0.8 other listed\n");
        QVERIFY(dns.serve({"--host-record=a.example,127.0.0.2,::1", "--host-record=b.example,127.0.0.3",
                           "--host-record=sip.example,closed.example,127.0.0.4", "--host-record=v4.test,127.0.0.5",
                           "--cname=alias.example,b.example", "--srv-host=_sip._udp.closed.example",
                           "--srv-host=_sip._udp.sip.example,a.example,5072,20",
                           "--srv-host=_sip._udp.sip.example,b.example,5071,10",
                           "--srv-host=_sip._udp.sip.example,none.example,5070,5",
                           "--srv-host=_sip._tcp.sip.example,b.example,5073"}));
        const Location location = locate(host, kind);
        QTEST(location.status, "status");
        QTEST(textOf(location.endpoints), "endpoints");
    }

    void aLongAnswerComesOverTcpAndIsCutToTheLimit()
    {
        QStringList records{"--local-ttl=70", "--srv-host=_sip._udp.sip.example,many.example,5060"};
        for (int i = 1; i <= 60; ++i)
            records << QString("--host-record=many.example,127.0.1.%1,90").arg(i);
        NameServer dns;
        QVERIFY(dns.serve(records));
        const Location location = locate("sip.example");
        QCOMPARE(location.endpoints.size(), Location::maxEndpoints);
        QCOMPARE(location.ttl.count(), 70);
    }

    void aSilentNameServerIsAFailure()
    {
        NameServer dns;
        QVERIFY(dns.serve({}));
        dns.stop();
        QUdpSocket silent;
        QVERIFY(silent.bind(QHostAddress(NameServer::address), 53));
        VERIFY_CONTAINS(locate("a.example:1").reason, "no name server answered in time");
    }

    void lookupsBeyondTheLimitWaitTheirTurn()
    {
        NameServer dns;
        QVERIFY(dns.serve({}));
        Resolver resolver(m_alarms, "test");
        std::size_t ended = 0;
        const auto count = [&](const Location &) { ++ended; };
        resolver.locate("a.example:1", ServerKind::Dns, std::make_unique<QObject>().get(), count);
        for (std::size_t i = 0; i < 2 * Resolver::maxLookupsAtOnce; ++i)
            resolver.locate("a.example:1", ServerKind::Dns, this, count);
        SOON_EQUALS(ended, 2 * Resolver::maxLookupsAtOnce);
    }

    void weightsShareTheFirstPlace()
    {
        QRandomGenerator random(1);
        std::map<std::string, int> firsts;
        for (int i = 0; i < 4000; ++i) {
            std::vector<SrvRecord> records{{2, 9, 0, "backup"}, {1, 1, 0, "light"}, {1, 3, 0, "heavy"}};
            orderSrvRecords(records, random);
            ++firsts[records.front().target];
            QVERIFY(records.back().target == "backup");
        }
        QVERIFY(std::abs(firsts["heavy"] - 3000) < 150);
    }

    void theLastAddressesOutliveAFailure()
    {
        NameServer dns;
        QVERIFY(dns.serve({"--host-record=a.example,127.0.0.2"}));
        Resolver resolver(m_alarms, "test");
        LocatedServer server(resolver, "a.example", ServerKind::SipOverUdp);
        QVERIFY(!server.isLookedUp() && !server.hasNoAddress());
        SOON_EQUALS(textOf(server.endpoints()), "127.0.0.2:5060");

        dns.stop();
        server.refresh();
        SOON(isAlarmOpen());
        QCOMPARE(textOf(server.endpoints()), "127.0.0.2:5060");

        QVERIFY(dns.serve({"--host-record=a.example,127.0.0.3"}));
        SOON(!isAlarmOpen());
        QCOMPARE(textOf(server.endpoints()), "127.0.0.3:5060");

        QVERIFY(dns.serve({}));
        server.refresh();
        SOON(server.hasNoAddress());
        QVERIFY(server.endpoints().empty());
    }
};

SLCR_TEST(TestResolver)
#include "test_resolver.moc"
