#include "engine/signalling/probes/gateway_health.h"

#include "common/schema/qt_strings.h"
#include "tests/support/test_main.h"

using namespace slcr;

class TestGatewayHealth : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void carriersAreJudged_data()
    {
        QTest::addColumn<QString>("results");
        QTest::addColumn<QString>("unreachable");
        QTest::addColumn<QString>("unconfirmed");
        QTest::newRow("one failure") << "b+ a- b+" << "" << "";
        QTest::newRow("dead while another answers") << "b+ a- b+ a-" << "A" << "";
        QTest::newRow("nothing else has a result") << "a- a- a-" << "A" << "A";
        QTest::newRow("the other's answer is older") << "b+ a- a-" << "A" << "A";
        QTest::newRow("all fail") << "a+ b+ a- b- a- b-" << "AB" << "AB";
        QTest::newRow("a dead one is in doubt once all fail") << "b+ a- b+ a- b-" << "A" << "A";
        QTest::newRow("the first answer condemns nobody") << "a- b- a- b- b+" << "AB" << "AB";
        QTest::newRow("still dead after the others are back") << "a- b- a- b- b+ a- b+" << "A" << "";
        QTest::newRow("one answer is no recovery") << "b+ a- b+ a- a+" << "A" << "";
        QTest::newRow("two are") << "b+ a- b+ a- a+ a+" << "" << "";
        QTest::newRow("one gateway of two") << "b+ x- b+ x-" << "" << "";
        QTest::newRow("both gateways") << "b+ x- y- b+ x- y-" << "C" << "";
    }
    void carriersAreJudged()
    {
        QFETCH(QString, results);
        GatewayHealth health({.failures = 2, .recoveries = 2});
        health.follow({{"A", {"a"}}, {"B", {"b"}}, {"C", {"x", "y"}}});
        GatewayHealth::Time now;
        for (const QString &result : results.split(' ')) {
            const QString gateway = result.left(1);
            const GatewayHealth::Key key{gateway < u"c" ? gateway.toUpper().toStdString() : "C", gateway.toStdString()};
            now += std::chrono::seconds(1);
            if (result.endsWith('+'))
                health.noteAnswer(key, now);
            else
                health.noteFailure(key, now, "no answer");
        }
        QTEST(toQStringList(health.findings().unreachable).join(""), "unreachable");
        QTEST(toQStringList(health.findings().unconfirmed).join(""), "unconfirmed");
    }
};

SLCR_TEST(TestGatewayHealth)
#include "test_gateway_health.moc"
