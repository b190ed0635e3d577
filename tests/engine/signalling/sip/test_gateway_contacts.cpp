#include "engine/calls/outcomes/carrier_finder.h"
#include "tests/engine/signalling/sip/sip_bench.h"
#include "tests/support/test_main.h"

using namespace slcr;
using namespace slcr::test;

class TestGatewayContacts : public QObject
{
    Q_OBJECT

    static Site &withGateways(Site &site)
    {
        return site
            .define("<carrier id='TWO'><host>gw1.example;user=phone, gw2.example:5070;transport=tcp</host>"
                    "<tgid>7</tgid></carrier>"
                    "<carrier id='PORTS'><host>gw3.example:1,gw3.example:2,gw4.example;transport=tls</host></carrier>")
            .addTiers(tierXml("T", "1", "303555", "TWO,A,B"))
            .configure("<emergency><carriers>TWO,B</carriers></emergency>");
    }

    static QString hostsOf(const SipReply &reply)
    {
        QStringList hosts;
        for (const QString &contact : reply.contacts())
            hosts << contact.section('@', 1).section('.', 0, 0);
        return hosts.join(' ');
    }

private Q_SLOTS:
    void eachGatewayHasAContact_data()
    {
        QTest::addColumn<ResponseType>("type");
        QTest::addColumn<QString>("contacts");
        QTest::newRow("rfc3261") << ResponseType::Rfc3261
                                 << "<sip:13035550100@gw1.example;user=phone>;q=0.99,"
                                    "<sip:13035550100@gw2.example:5070;transport=tcp>;q=0.98";
        QTest::newRow("Sonus") << ResponseType::Sonus
                               << "<sip:13035550100@gw1.example;user=phone;dtg=7>;q=0.99,"
                                  "<sip:13035550100@gw2.example:5070;transport=tcp;dtg=7>;q=0.98";
        QTest::newRow("rfc4904")
            << ResponseType::Rfc4904
            << "<sip:13035550100;tgrp=7;trunk-context=gw1.example@gw1.example;user=phone>;q=0.99,"
               "<sip:13035550100;tgrp=7;trunk-context=gw2.example@gw2.example:5070;transport=tcp>;q=0.98";
    }
    void eachGatewayHasAContact()
    {
        QFETCH(ResponseType, type);
        Site site;
        SipBench bench(withGateways(site));
        bench.settings.responseType = type;
        bench.settings.maxContacts = 2;
        QTEST(bench.ask(SipRequest("1#13035550100")).header("Contact"), "contacts");
    }

    void theCdrListsWhatWasSent_data()
    {
        QTest::addColumn<int>("most");
        QTest::addColumn<QString>("down");
        QTest::addColumn<QByteArray>("called");
        QTest::addColumn<QString>("hosts");
        QTest::addColumn<QString>("carriers");
        const QByteArray number = "13035550100";
        const QString first = "gw1.example;user=phone";
        QTest::newRow("all") << 10 << "" << number << "gw1 gw2 a b" << "TWO,A,B";
        QTest::newRow("cut after a carrier") << 3 << "" << number << "gw1 gw2 a" << "TWO,A";
        QTest::newRow("cut within one") << 1 << "" << number << "gw1" << "TWO";
        QTest::newRow("one that is down leaves room") << 3 << first << number << "gw2 a b" << "TWO,A,B";
        QTest::newRow("an emergency tries it last") << 10 << first << QByteArray("911") << "gw2 gw1 b" << "TWO,B";
        QTest::newRow("an emergency keeps room for each carrier") << 2 << "" << QByteArray("911") << "gw1 b" << "TWO,B";
    }
    void theCdrListsWhatWasSent()
    {
        QFETCH(int, most);
        QFETCH(QString, down);
        QFETCH(QByteArray, called);
        Site site;
        SipBench bench(withGateways(site));
        bench.settings.maxContacts = static_cast<std::size_t>(most);
        const auto live = std::make_shared<LiveQuality>();
        live->downGateways.emplace_back(bench.data.carrierIds().intern("TWO"), down.toStdString());
        bench.data.snapshot().live = live;
        QTEST(hostsOf(bench.ask(SipRequest("1#" + called))), "hosts");
        QTEST(bench.takeCdrs().value(0).value(10), "carriers");
    }

    void anyGatewayNamesItsCarrier()
    {
        Site site;
        const Dataset data = withGateways(site).load();
        const CarrierFinder finder(data.snapshot());
        const auto idOf = [](const Carrier *carrier) { return carrier ? toQString(carrier->name) : QString(); };
        QCOMPARE(idOf(finder.named("GW1.example")), "TWO");
        QCOMPARE(idOf(finder.named("gw2.example;transport=tcp")), "TWO");
        QCOMPARE(idOf(finder.inChannel("sofia/external/1303@gw2.example:5070;transport=tcp")), "TWO");
        QCOMPARE(idOf(finder.named("gw3.example")), "PORTS");
        QCOMPARE(idOf(finder.named("gw4.example:5061")), "PORTS");
        QCOMPARE(idOf(finder.named("gw5.example")), "");
    }
};

SLCR_TEST(TestGatewayContacts)
#include "test_gateway_contacts.moc"
