#include "tests/release/comparison.h"
#include "tests/release/mask.h"
#include "tests/support/console.h"
#include "tests/support/test_main.h"

#include <QJsonDocument>

using namespace slcr::test;

/// The pins are only as strict as these rules.
class TestComparison : public QObject
{
    Q_OBJECT

    static QJsonObject json(QByteArray text) { return QJsonDocument::fromJson(text.replace('\'', '"')).object(); }
    static QString compare(const char *recorded, const char *actual)
    {
        return differences(json(recorded), json(actual)).join("; ");
    }

private Q_SLOTS:
    void fieldsMayOnlyBeAdded()
    {
        QCOMPARE(compare("{'rows':[{'id':'A'}]}", "{'rows':[{'id':'A','new':1}],'total':1}"), "");
        QCOMPARE(compare("{'rows':[{'id':'A'}]}", "{'rows':[{'id':'B'}]}"), "/rows/0/id was 'A', and is 'B'");
        QCOMPARE(compare("{'before':null,'total':1}", "{'total':'1'}"),
                 "/before was null, and is missing; /total was 1, and is '1'");
    }

    void onlyStepsAndWarningsMayGrow()
    {
        QCOMPARE(compare("{'carriers':['A']}", "{'carriers':['A','B']}"), "/carriers had 1 items, and is ['A','B']");
        QCOMPARE(compare("{'steps':[1,3]}", "{'steps':[1,2,3]}"), "");
        QCOMPARE(compare("{'steps':[1,3]}", "{'steps':[3,1]}"), "/steps lacks 3");
    }

    void aMaskKeepsTypesAndStoredTimes()
    {
        const Mask mask{QDateTime::fromString("2020-01-01T00:00:00Z", Qt::ISODate), {{":$PORT", ":506"}}, {"pid"}};
        const QJsonObject answer = json("{'at':['2019-12-31T23:59:59.5Z','2020-01-01T00:00:00.5Z'],'pid':7,"
                                        "'via':'a:506 b:5060'}");
        QCOMPARE(compactJson(mask.appliedTo(answer)),
                 "{'at':['2019-12-31T23:59:59.5Z','<time>'],'pid':'<number>','via':'a:$PORT b:5060'}");
    }
};

SLCR_TEST(TestComparison)
#include "test_comparison.moc"
