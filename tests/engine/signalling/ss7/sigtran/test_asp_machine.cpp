#include "engine/signalling/ss7/sigtran/asp_machine.h"
#include "tests/support/test_main.h"

namespace slcr::asp {

namespace {

std::vector<Action> walk(State &state, std::initializer_list<Event> events)
{
    std::vector<Action> actions;
    for (const Event event : events) {
        const Rule rule = step(state, event);
        state = rule.to;
        actions.push_back(rule.action);
    }
    return actions;
}

} // namespace

class TestAspMachine : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void registersOnlyWithoutARoutingContext()
    {
        State state = State::Closed;
        QCOMPARE(
            walk(state, {Event::Timeout, Event::SctpUp, Event::AspUpAck, Event::RegRsp, Event::AspActiveAck}),
            (std::vector{Action::Connect, Action::SendAspUp, Action::SendRegReq, Action::SendAspActive, Action::None}));
        QCOMPARE(state, State::AspActive);
        QCOMPARE(step(State::AwaitingAspUpAck, Event::AspUpAckStaticKey).action, Action::SendAspActive);
    }

    void noRuleHidesAnother()
    {
        for (const Rule &rule : rules)
            QVERIFY(step(rule.from, rule.on).to == rule.to && step(rule.from, rule.on).action == rule.action);
    }

    void everyStateWithdrawsWithoutTheGatewaysHelp()
    {
        for (const Rule &rule : rules) {
            State state = rule.to;
            walk(state, {Event::Withdraw, Event::Timeout, Event::Timeout});
            QCOMPARE(state, State::Withdrawn);
        }
    }

    void everyStateLetsGoOfALostAssociation()
    {
        for (const Rule &rule : rules) {
            const State next = step(rule.to, Event::SctpDown).to;
            QVERIFY(next == State::Closed || next == State::Withdrawn);
        }
    }

    void onlyResumingEndsAWithdrawal()
    {
        for (const Rule &rule : rules)
            QCOMPARE(step(State::Withdrawn, rule.on).to == State::Withdrawn, rule.on != Event::Resume);
    }
};

SLCR_TEST(TestAspMachine)

} // namespace slcr::asp

#include "test_asp_machine.moc"
