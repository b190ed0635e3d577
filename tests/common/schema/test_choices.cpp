#include "common/schema/choices.h"
#include "common/schema/dialling_tables.h"
#include "common/schema/tables.h"
#include "common/values/call_terms.h"
#include "common/values/notation_choices.h"
#include "common/values/routing_choices.h"
#include "tests/support/test_main.h"

using namespace slcr;

namespace {

/// Its values, its enumerators and its cases are each in another order.
enum class Shuffled { Last = 2, First = 0, Middle = 1 };

constexpr const char *spellingOf(Shuffled value)
{
    // clang-format off
    switch (value) {
    case Shuffled::Middle: return "middle";
    case Shuffled::Last: return "last";
    case Shuffled::First: return "first";
    }
    // clang-format on
    return nullptr;
}

static_assert(nameOf(Shuffled::Last) == "last" && enumNamed<Shuffled>("first") == Shuffled::First);
static_assert(enumerators<Shuffled> == std::array{Shuffled::First, Shuffled::Middle, Shuffled::Last});
static_assert(!enumNamed<Shuffled>("Last") && !enumNamed<Shuffled>(""));

template <typename... Enums>
QStringList repeatedNames()
{
    QStringList repeated;
    for (const QStringList &names : {choicesOf<Enums>()...}) {
        for (const QString &name : names) {
            if (names.count(name) > 1)
                repeated << name;
        }
    }
    return repeated;
}

} // namespace

class TestChoices : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void noTwoEnumeratorsShareAName()
    {
        const QStringList repeated =
            repeatedNames<Jurisdiction, SkipReason, Outcome, CallType, PolicyType, DialledPrefix, Nature, ResponseType,
                          NumberFormat, Treatment, Strategy, RouteType, NanpQuery, AllCallQuery, CarrierBypass,
                          NumberStatus, Weekday, DateOrder, DecimalMark, Role>();
        QCOMPARE(repeated, QStringList());
    }

    void valuesMayHaveGaps()
    {
        QCOMPARE(choiceNamed<Nature>("cut-thru"), Nature::CutThrough);
        QCOMPARE(choicesOf<Nature>().size(), 11);
    }

    void anUnsetFieldMeansItsDefault()
    {
        QCOMPARE(choiceOf<NanpQuery>(tables::destination(), Record(), "nanp-lnp-query"), NanpQuery::NotApplicable);
    }

    void aSynonymMeansWhatItStandsFor()
    {
        const Record rule({{"strategy", "*qos_with_threshold"}});
        QCOMPARE(choiceOf<Strategy>(tables::rule(), rule, "strategy"), Strategy::QosThreshold);
        const Record destination({{"acq-lnp-query", "LNP-QUERY-BASED-ON-CALL-TYPE"}});
        QCOMPARE(choiceOf<AllCallQuery>(tables::destination(), destination, "acq-lnp-query"), AllCallQuery::ByCallType);
    }

    void anUnknownNameIsNoEnumerator()
    {
        QVERIFY_THROWS_EXCEPTION(Refusal, choiceNamed<Strategy>("*cheapest"));
        QCOMPARE(roleNamed("root"), Role::Anyone);
    }
};

SLCR_TEST(TestChoices)
#include "test_choices.moc"
