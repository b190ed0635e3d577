#include "common/schema/qt_strings.h"
#include "engine/signalling/core/signalled_facts.h"
#include "engine/signalling/sip/request_parser.h"
#include "tests/support/sip_client.h"
#include "tests/support/test_main.h"

using namespace slcr;
using namespace slcr::test;

class TestSipCallFacts : public QObject
{
    Q_OBJECT

    /// The trunk group, the number, the LRN, and the rest as a CDR has it.
    static QString read(QByteArray message)
    {
        RequestParser parser;
        const Request *request = parser.parse({message.data(), viewOf(message).size()});
        if (!request || request->fault)
            return "refused";
        const Query &query = request->query;
        TextBuffer text;
        text << query.trunkGroup << '|' << query.called.toString() << '|' << query.lrn.toString() << '|';
        appendSignalledFacts(query, Decision(), text);
        return toQString(text.view());
    }

private Q_SLOTS:
    void requestUri_data()
    {
        QTest::addColumn<QString>("expected");
        QTest::newRow("sip:1#411@h") << "1|411||";
        QTest::newRow("sip:411;oli=62;cic=0288;noa=national;circuit-code=9;cause=14@h")
            << "|411||noa=3 oli=62 cic=0288 circuit-code=9 release-cause=14";
        QTest::newRow("sip:411@h;ISUP-OLI=07;cic=+1-0288;noa=114") << "|411||noa=114 oli=7 cic=0288";
        QTest::newRow("tel:411;cic=0288;cic-context=+1") << "|411||cic=0288";
        QTest::newRow("sip:411;cic=%2B441234@h") << "|411||cic=1234";
        QTest::newRow("sip:411;cic=+3531234@h") << "|411||cic=1234";
        QTest::newRow("sip:411;oli=x;oli=27@h;oli=29") << "|411||oli=27";
        QTest::newRow("sip:411;oli=100;cic=+1;cic=ab;noa=999;circuit-code=16;cause=486;oli;cic@h") << "|411||";
        QTest::newRow("sip:411;rn=2330000;rn-context=+1-303@h") << "|411|+13032330000|";
        QTest::newRow("sip:411;rn=5312@h;rn-context=+44") << "|411|+445312|";
        QTest::newRow("sip:411;rn=13032330000;rn-context=+1@h") << "|411|+13032330000|";
        QTest::newRow("sip:411;rn=2526100000;rn-context=+252@h") << "|411|+2526100000|";
        QTest::newRow("sip:411;rn=3032330000;rn-context=example.net@h") << "|411|3032330000|";
        QTest::newRow("sip:2521*411@h") << "2521|411||";
        QTest::newRow("sip:ACME_IN%2a+411@h") << "ACME_IN|+411||";
        QTest::newRow("tel:2521*411") << "2521|411||";
        QTest::newRow("sip:7*1010288#@h") << "7|1010288||";
        QTest::newRow("sip:*67411@h") << "|||";
        QTest::newRow("sip:*67*411@h") << "|||";
        QTest::newRow("sip:411*@h") << "|||";
        QTest::newRow("sip:7#*67411@h") << "7|||";
        QTest::newRow("sip:7*8#411@h") << "7*8|411||";
        QTest::newRow("sip:1010288%23@h") << "|1010288||";
        QTest::newRow("sip:7#1010288#@h") << "7|1010288||";
        QTest::newRow("sip:1010288#411@h") << "1010288|411||";
    }
    void requestUri() { QTEST(read(SipRequest(QTest::currentDataTag())), "expected"); }

    void headers_data()
    {
        QTest::addColumn<QByteArray>("name");
        QTest::addColumn<QByteArray>("value");
        QTest::addColumn<QString>("facts");
        const auto row = [](const QByteArray &name, const QByteArray &value, const QString &facts) {
            QTest::newRow(value) << name << value << facts;
        };
        row("From", "<sip:2145550100;isup-oli=27@h>;tag=1", "oli=27");
        row("From", "<sip:2145550100@h;oli=00>;tag=1", "oli=0");
        row("From", "<sip:2145550100@h>;tag=1; isup-oli = \"62\"", "oli=62");
        row("From", "\"x;oli=5;\" <sip:2145550100@h;broccoli=5>;tag=1", "");
        row("P-Asserted-Identity", "<sip:a@h>, <tel:+12145550100;oli=70>", "oli=70");
        row("P-Asserted-Identity", "<;oli=", "");
        row("Reason", "Q.850;cause=14", "release-cause=14");
        row("Reason", "SIP;cause=100, q.850 ; text=\"a,b;cause=1\" ; cause = 26", "release-cause=26");
        row("Reason", "Q.850;cause=-1;\"", "");
    }
    void headers()
    {
        QFETCH(QByteArray, name);
        QFETCH(QByteArray, value);
        QFETCH(QString, facts);
        QCOMPARE(read(SipRequest("411").with(name, value)), "|411||" + facts);
    }
};

SLCR_TEST(TestSipCallFacts)
#include "test_sip_call_facts.moc"
