#include "tests/engine/routing/dialling/exchange.h"

using namespace slcr::test;

class TestPortabilityPages : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void examplesRun_data()
    {
        QTest::addColumn<QString>("page");
        QTest::newRow("subscribers") << "docs/subscribers.md";
        QTest::newRow("portability") << "docs/portability-rules.md";
    }
    // Each trace has a comment before it that ends with where the call goes.
    void examplesRun()
    {
        QFETCH(QString, page);
        QFile file(sourcePath(page));
        QVERIFY(file.open(QIODevice::ReadOnly));
        Exchange exchange;
        QString previous;
        int traces = 0;
        for (const QString &line : QString(file.readAll()).split('\n')) {
            if (line.startsWith("add ") || line.startsWith("change ")) {
                exchange.run(line);
            } else if (line.startsWith("trace call ")) {
                QCOMPARE(exchange.call(line.section(' ', 2)).where, previous.section(": ", -1));
                ++traces;
            }
            previous = line;
        }
        QVERIFY(traces > 0);
    }
};

SLCR_TEST(TestPortabilityPages)
#include "test_portability_pages.moc"
