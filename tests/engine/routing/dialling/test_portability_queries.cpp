#include "tests/engine/routing/dialling/exchange.h"

using namespace slcr::test;

// All-call query, onward routing, query on release and the trigger. The tables are those of chapter 2 of the
// Cisco BTS 10200 routing guide.
class TestPortabilityQueries : public QObject
{
    Q_OBJECT

    // 703-484-1000 has moved from the donor, whose routing number is 4001, to the recipient, which has 4003.
    // Trunk group 1 is a subscriber's, and 2 comes from another switch.
    const Exchange m_network = Exchange().addExits("DONOR RECIPIENT DIALLED").run(R"(
        add destination dest-id=block call-type=local route-type=route route-guide-id=DONOR
        add destination dest-id=recipient call-type=local route-type=route route-guide-id=RECIPIENT
        add destination dest-id=dialled call-type=local route-type=route route-guide-id=DIALLED
        add destination dest-id=here call-type=local route-type=SUB
        add dial-plan id=rn digit-string=4003 dest-id=recipient
        add destination dest-id=by-rn call-type=local route-type=DP dial-plan-id=rn
        add noa-route id=noa noa=ported-number-with-rn dest-id=by-rn
        add dial-plan id=dn digit-string=703484 dest-id=block
        add dial-plan id=dn digit-string=4003 dest-id=dialled
        change dial-plan-profile id=dn noa-routing=Y noa-route-profile-id=noa
        add pop id=home; add subscriber id=ann; add lnp-profile id=DEFAULT
        add ported-number number=7034841000 lrn=4003
        change trunk-group id=1 dial-plan-id=dn pop-id=home main-sub-id=ann
        add trunk-group id=2 dial-plan-id=dn pop-id=home)");

    const QString m_bob =
        "add office-code office-code-index=1 digit-string=703484; add subscriber id=bob dn1=7034841000;";
    const QString m_donor = m_bob + "change destination dest-id=block route-type=SUB route-guide-id=;"
                                    "change pop id=home my-lrn=4001;"
                                    "add dial-plan id=rn digit-string=4001 del-digits=4 dest-id=here;";
    const QString m_recipient = m_bob + "change pop id=home my-lrn=4003;"
                                        "change dial-plan id=rn digit-string=4003 del-digits=4 dest-id=here;";
    const QString m_portedOut = "change dn2subscriber office-code-index=1 dn=1000 status=PORTED-OUT;";
    const QString m_trigger = "change dn2subscriber office-code-index=1 dn=1000 lnp-trigger=Y;";
    const QString m_fromLine = "trunk-group=1 called=7034841000 ";
    const QString m_fromTrunk = "trunk-group=2 called=7034841000 ";
    const QString m_onward = "RECIPIENT dipped rn=4003";

    /// A for all-call query, O for onward routing, R for query on release, and T for a trunk group that asks for dips.
    static QString settings(const QString &letters)
    {
        const auto flag = [&](char letter) { return letters.contains(letter) ? "Y" : "N"; };
        return QString("change lnp-profile id=DEFAULT all-call-query=%1 onward-call-routing=%2 query-on-release=%3;"
                       "change trunk-group id=2 perform-lnp-query=%4;")
            .arg(flag('A'), flag('O'), flag('R'), flag('T'));
    }

    /// Five rows of table 2-1 or 2-2, with a Y or an N in `dips` for each.
    void addAllCallRows(const QString &name, const QString &letters, const QString &call, const QString &dips) const
    {
        const QStringList values{"NA", "PERFORM-LNP-QUERY", "NO-LNP-QUERY", "ACQ-BASED-ON-CALL-TYPE"};
        const auto add = [&](int row, const QString &value, const QString &profile) {
            scenario(QString("%1, %2, call type profile %3").arg(name, value, profile),
                     settings(letters) + "change destination dest-id=block acq-lnp-query=" + value +
                         (profile == "absent" ? "" : "; add call-type-profile call-type=local lnp-query=" + profile),
                     call, dips[row] == 'Y' ? m_onward : "DONOR");
        };
        for (int row = 0; row < 3; ++row) {
            for (const char *profile : {"Y", "N", "absent"})
                add(row, values[row], profile);
        }
        add(3, values[3], "Y");
        add(3, "LNP-QUERY-BASED-ON-CALL-TYPE", "Y");
        add(4, values[3], "N");
        add(4, values[3], "absent");
    }

private Q_SLOTS:
    void allCallQuery_data()
    {
        addScenarioColumns();
        addAllCallRows("2-1 on", "A", m_fromLine, "YYNYN");
        addAllCallRows("2-1 off", "", m_fromLine, "NNNNN");
        addAllCallRows("2-2 on, trunk group asks", "AT", m_fromTrunk, "YYNYN");
        addAllCallRows("2-2 on", "A", m_fromTrunk, "NNNNN");
        addAllCallRows("2-2 off, trunk group asks", "T", m_fromTrunk, "NNNNN");
        addAllCallRows("2-2 off", "", m_fromTrunk, "NNNNN");
    }
    void allCallQuery() { checkScenario(m_network); }

    // Table 2-3. Where a row has the donor release or dip with neither mark on the number, the number must be ported
    // out, which the prose requires. The recipient never dips.
    void precedence_data()
    {
        enum Dips { Never, AtOnce, AfterRelease };
        struct Row {
            QString letters;
            QString number;
            Dips originating;
            Dips intermediate;
            QString donor;
        };
        const QString stays = "subscriber bob";
        const QString releases = "released 14";
        const std::vector<Row> rows{
            {"", "", Never, Never, stays},
            {"A", "", AtOnce, Never, stays},
            {"O", m_portedOut, Never, Never, m_onward},
            {"R", m_portedOut, AfterRelease, Never, releases},
            {"", m_trigger, Never, Never, stays},
            {"T", "", Never, Never, stays},
            {"AO", m_portedOut, AtOnce, Never, m_onward},
            {"AR", m_portedOut, AtOnce, Never, releases},
            {"A", m_trigger, AtOnce, Never, stays},
            {"AT", "", AtOnce, AtOnce, m_onward},
            {"OR", m_portedOut, Never, Never, m_onward},
            {"O", m_trigger, Never, Never, m_onward},
            {"OT", m_portedOut, Never, Never, m_onward},
            {"R", m_trigger, Never, Never, "released 14 dipped"},
            {"RT", m_portedOut, AfterRelease, AfterRelease, m_onward},
            {"AOR", m_portedOut, AtOnce, Never, m_onward},
            {"AOR", m_trigger, AtOnce, Never, m_onward},
            {"AORT", "", AtOnce, AtOnce, m_onward},
            {"AORT", m_trigger, AtOnce, AtOnce, m_onward},
        };
        addScenarioColumns();
        for (int number = 0; const Row &row : rows) {
            const QString name = QString("row %1 ").arg(++number);
            const QString changes = settings(row.letters);
            const auto addRole = [&](const QString &role, const QString &call, Dips dips) {
                scenario(name + role, changes, call, dips == AtOnce ? m_onward : "DONOR");
                if (dips == AfterRelease)
                    scenario(name + role + " after the release", changes, call + "release-cause=14", m_onward);
            };
            addRole("originating", m_fromLine, row.originating);
            addRole("intermediate", m_fromTrunk, row.intermediate);
            scenario(name + "donor", changes + m_donor + row.number, m_fromTrunk, row.donor);
            scenario(name + "recipient", changes + m_recipient, "trunk-group=2 called=40037034841000 noa=8", stays);
            scenario(name + "recipient, told by rn", changes + m_recipient, m_fromTrunk + "lrn=4003",
                     stays + " rn=4003");
        }
    }
    void precedence() { checkScenario(m_network); }

    void donor_data()
    {
        addScenarioColumns();
        const QString notPorted = "change ported-number number=7034841000 lrn=4001;";
        const QString unknown = "add subscriber id=cy dn1=7034842000;"
                                "change dn2subscriber office-code-index=1 dn=2000 lnp-trigger=Y ";
        const QString toUnknown = "trunk-group=2 called=7034842000";
        const QString withOwnRn = "trunk-group=2 called=40017034841000 noa=8";
        const QString onward = settings("O") + m_donor;
        const QString onRelease = settings("R") + m_donor;
        scenario("onward A: elsewhere", onward + m_trigger + m_portedOut, m_fromTrunk, m_onward);
        scenario("onward A: own RN", onward + m_trigger + m_portedOut + notPorted, m_fromTrunk, "released 1 dipped");
        scenario("onward A: no RN", onward + unknown + "status=PORTED-OUT", toUnknown, "released 1 dipped");
        scenario("onward B: own RN", onward + m_trigger + notPorted, m_fromTrunk, "subscriber bob dipped rn=4001");
        scenario("onward B: no RN", onward + unknown, toUnknown, "subscriber cy dipped");
        scenario("onward B: after the origin's all-call query", settings("AOR") + m_donor + m_trigger,
                 m_fromTrunk + "npdi=Y", m_onward);
        scenario("release A", onRelease + m_trigger + m_portedOut, m_fromTrunk, "released 14");
        scenario("release B: own RN", onRelease + m_trigger + notPorted, m_fromTrunk, "subscriber bob dipped rn=4001");
        scenario("release B: no RN", onRelease + unknown, toUnknown, "subscriber cy dipped");
        scenario("the profile's cause", onRelease + m_portedOut + "change lnp-profile id=DEFAULT release-cause=23",
                 m_fromTrunk, "released 23");
        scenario("the donor is the origin too", onRelease + m_portedOut, m_fromLine, m_onward);
        scenario("never 14 for a call with an RN", onRelease + m_portedOut, withOwnRn, "released 1");
        scenario("misrouted", m_donor + m_portedOut, m_fromTrunk, "released 1");
        scenario("misrouted with an RN", m_donor + m_portedOut, withOwnRn, "released 26");
        scenario("misrouted by its own dip", settings("A") + m_donor + m_portedOut + notPorted, m_fromLine,
                 "released 26 dipped");
    }
    void donor() { checkScenario(m_network); }

    void afterRelease_data()
    {
        addScenarioColumns();
        const QString again = "release-cause=14";
        const QString notPorted = "trunk-group=1 called=7034842000 " + again;
        scenario("a transit switch passes it back", settings("R"), m_fromTrunk + again, "released 14");
        scenario("no query on release", settings(""), m_fromLine + again, "released 14");
        scenario("no RN", settings("R"), notPorted, "released 1 dipped");
        scenario("all-call query had found no RN", settings("AR"), notPorted, "released 1 dipped");
        scenario("all-call query had found an RN", settings("AR"), m_fromLine + again, "released 31 dipped");
        scenario("the origin is the recipient", settings("R") + m_recipient, m_fromLine + again,
                 "subscriber bob dipped rn=4003");
        scenario("another cause", settings("R"), m_fromLine + "release-cause=17", "DONOR");
    }
    void afterRelease() { checkScenario(m_network); }

    void natureOfAddress_data()
    {
        addScenarioColumns();
        scenario("a number that begins like an RN", "", "trunk-group=2 called=4003555000 noa=3", "DIALLED");
        scenario("an RN before the number", settings("AT"), "trunk-group=2 called=40037034841000 noa=8", "RECIPIENT");
        scenario("a short rn parameter", settings("AT"), m_fromTrunk + "lrn=4003", "RECIPIENT rn=4003");
        scenario("NOA routing is off", settings("A") + "change dial-plan-profile id=dn noa-routing=N", m_fromLine,
                 "DIALLED dipped rn=4003");
        scenario("an RN with no entry", settings("A") + "change ported-number number=7034841000 lrn=4009", m_fromLine,
                 "released 1 dipped");
    }
    void natureOfAddress() { checkScenario(m_network); }
};

SLCR_TEST(TestPortabilityQueries)
#include "test_portability_queries.moc"
