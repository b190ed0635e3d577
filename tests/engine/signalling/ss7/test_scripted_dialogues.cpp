#include "tests/engine/signalling/ss7/ss7_bench.h"
#include "tests/support/test_main.h"

using namespace slcr;
using namespace slcr::test;

/// Trunk group 7 runs script S, and 1214 lists A to E.
struct ScriptedOffice {
    explicit ScriptedOffice(const QString &source, const QString &variant = "ansi", const QString &records = {})
        : bench(site.configure("<useConversation>true</useConversation>")
                    .addTiers(tierXml("T", "1", "214", "A,B,C,D,E"))
                    .define("<trunkGroup id='7'><tier>T</tier><script>S</script></trunkGroup>" + records),
                variant, 248)
    {
        load(source);
    }

    void load(const QString &source)
    {
        Dataset data = site.load();
        data.put(tables::script(), Record({{"id", "S"}, {"source", source}}));
        bench.publish(data);
    }
    QString ask() { return bench.ask({"2145550100", "3035550100", 7}); }
    QString busy() { return bench.tell(SimulatedSwitch::networkBusy(bench.last)); }

    Site site;
    Ss7Bench bench;
};

class TestScriptedDialogues : public QObject
{
    Q_OBJECT

    static constexpr const char *firstThree = "analyzeRoute 1/101 1/102 1/103, requestReportBCMEvent";

private Q_SLOTS:
    void aConversationKeepsItsVersionAndItsState()
    {
        ScriptedOffice office("function query(call) call.state.spare = {'K', 'L'} end\n"
                              "function busy(call, carriers)\n"
                              "  assert(call.called == '12145550100' and call.trunk_group == '7')\n"
                              "  return {carriers[2] or 'A', table.remove(call.state.spare)}\n"
                              "end");
        QCOMPARE(office.ask(), firstThree);
        office.load("function busy(call) call:reject(17) end");
        QCOMPARE(office.busy(), "analyzeRoute 1/105 1/112, requestReportBCMEvent");
        QCOMPARE(office.busy(), "analyzeRoute 1/111, requestReportBCMEvent");
        QCOMPARE(office.busy(), "continue");
        QCOMPARE(office.ask(), firstThree);
        QCOMPARE(office.busy(), "disconnect");
        QCOMPARE(office.bench.responder.dialogues(), 0U);
    }

    void aFailingBusyLeavesTheListAsItWas()
    {
        ScriptedOffice office("function busy() error('no') end");
        QCOMPARE(office.ask(), firstThree);
        QCOMPARE(office.busy(), "analyzeRoute 1/104 1/105");
        QCOMPARE(office.bench.alarms(), "03-103");
    }

    void aNewNumberReachesTheSwitch()
    {
        ScriptedOffice office("function query(call) call.called = '+442079460123' end");
        office.ask();
        VERIFY_CONTAINS(describeAnswer(office.bench.last, "2145550100"), "442079460123");
    }

    void aServiceKeySelectsAScript()
    {
        ScriptedOffice office("function query(call)\n"
                              "  if call.calling then call.trunk_group = call.parameter else call:reject() end\n"
                              "end",
                              "itu",
                              "<serviceKey id='0x1f800000001'><script>S</script><scriptParameter>1</scriptParameter>"
                              "</serviceKey>");
        QCOMPARE(office.bench.ask({"3035550100", "2145550100"}), "connect 13035550100");
        QCOMPARE(office.bench.ask({"3035550100"}), "releaseCall");
    }
};

SLCR_TEST(TestScriptedDialogues)
#include "test_scripted_dialogues.moc"
