#include "tests/engine/routing/dialling/exchange.h"

using namespace slcr::test;

// Who carries a call. The tables and steps are those of chapter 2 of the Cisco BTS 10200 routing guide.
class TestCarrierSelection : public QObject
{
    Q_OBJECT

    // Trunk group 1 is a subscriber's, and 2 comes from another switch.
    const Exchange m_exchange = Exchange(Site().configure("<emergency><carriers>E</carriers></emergency>"))
                                    .addExits("PLAN PIC1 PIC2 PIC3 CASUAL LECOSS OWNPLAN GUIDE SUPPORT PSAP")
                                    .run(setUp());

    const QString m_local = "7035550100";
    const QString m_toll = "8045550100";
    const QString m_interLata = "2125550100";
    const QString m_zone1 = "14165550100";
    const QString m_abroad = "011442079460123";
    const QString m_pic1 = "PIC1 cic=0111";
    const QString m_pic2 = "PIC2 cic=0222";
    const QString m_pic3 = "PIC3 cic=0333";
    const QString m_casual = "CASUAL cic=0444";
    const QString m_blocked = "blocked 21";
    const QString m_noLecoss = "change pop id=home lecoss-route-guide-id=;";

    static QString setUp()
    {
        QString commands;
        for (const QString entry : {"703 local", "804 toll", "212 interLATA", "416 intl-wz1", "800 toll-free",
                                    "900 900", "500 500", "0 operator", "00 carrier-operator", "999 intl"})
            commands +=
                QString("add destination dest-id=%2 call-type=%2 route-type=route route-guide-id=PLAN zero-plus=Y;"
                        "add dial-plan id=dp digit-string=%1 dest-id=%2;")
                    .arg(entry.section(' ', 0, 0), entry.section(' ', 1));
        for (const QString carrier : {"0111 PIC1", "0222 PIC2", "0333 PIC3", "0444 CASUAL"})
            commands += QString("add carrier id=%1 route-guide-id=%2 inter=Y intra=Y intl=Y op-services=Y;")
                            .arg(carrier.section(' ', 0, 0), carrier.section(' ', 1));
        return commands + R"(
            add intl-dial-plan id=DEFAULT cc=44 dest-id=intl
            add destination dest-id=own call-type=interLATA route-type=route route-guide-id=OWNPLAN
            add dial-plan id=own digit-string=212 dest-id=own
            add destination dest-id=support call-type=repair route-type=route route-guide-id=SUPPORT
            add dial-plan id=dp digit-string=611 dest-id=support
            add service-provider id=0555 dial-plan-id=own route-guide-id=GUIDE
            add pop id=home itp=Y lecoss-route-guide-id=LECOSS
            add subscriber-profile id=homes dial-plan-id=dp pop-id=home ea-use-pic1=Y
            add subscriber id=ann dn1=7035550111 sub-profile-id=homes pic1=0111 pic2=0222 pic3=0333
            change trunk-group id=1 main-sub-id=ann; add trunk-group id=2 dial-plan-id=dp)";
    }

    static QString line(const QString &digits) { return "trunk-group=1 called=" + digits; }
    static QString trunk(const QString &digits) { return "trunk-group=2 called=" + digits; }
    static QString ann(const QString &pairs) { return "change subscriber id=ann " + pairs + ';'; }
    static QString pop(const QString &pairs) { return "change pop id=home " + pairs + ';'; }
    static QString carrier(const QString &idAndPairs) { return "change carrier id=" + idAndPairs + ';'; }
    static QString group(const QString &pairs) { return "change trunk-group id=2 " + pairs + ';'; }

private Q_SLOTS:
    // Table 2-7 with its option off is table 2-6, and adds the filters.
    void presubscription_data()
    {
        addScenarioColumns();
        for (const QString option : {"unset", "N", "Y"}) {
            const auto row = [&](const QString &name, const QString &changes, const QString &digits,
                                 const QString &answer) {
                const QString setting = option == "unset" ? "" : "add ca-config type=intl-wz1-use-pic3 value=" + option;
                scenario(name + ", option " + option, changes + setting, line(digits), answer);
            };
            row("interLATA", "", m_interLata, m_pic1);
            row("interLATA, no PIC1", ann("pic1="), m_interLata, "LECOSS");
            row("interLATA, filtered", carrier("0111 inter=N"), m_interLata, m_blocked);
            row("toll", "", m_toll, m_pic2);
            row("toll, no ITP", pop("itp=N"), m_toll, "PLAN");
            row("toll, filtered", carrier("0222 intra=N"), m_toll, "LECOSS");
            row("abroad", "", m_abroad, m_pic3);
            row("abroad, no PIC3", ann("pic3="), m_abroad, m_pic1);
            row("abroad, neither", ann("pic1= pic3="), m_abroad, "LECOSS");
            row("abroad, filtered", carrier("0333 intl=N"), m_abroad, m_blocked);
            const QString pic = option == "Y" ? m_pic3 : m_pic1;
            row("zone 1", "", m_zone1, pic);
            row("zone 1, no PIC3", ann("pic3="), m_zone1, m_pic1);
            row("zone 1, no PIC1", ann("pic1="), m_zone1, option == "Y" ? m_pic3 : "LECOSS");
            row("zone 1, neither", ann("pic1= pic3="), m_zone1, "LECOSS");
            row("zone 1, inter alone", carrier(pic.right(4) + " intl=N"), m_zone1, pic);
            row("zone 1, intl alone", carrier(pic.right(4) + " inter=N"), m_zone1, pic);
            row("zone 1, filtered", carrier(pic.right(4) + " inter=N intl=N"), m_zone1, m_blocked);
        }
    }
    void presubscription() { checkScenario(m_exchange); }

    void subscriber_data()
    {
        addScenarioColumns();
        scenario("local", "", line(m_local), "PLAN");
        for (const QString code : {"800", "900", "500"}) {
            scenario(code, "", line('1' + code + "5550100"), "PLAN");
            scenario(code + " with a carrier code", "", line("10104441" + code + "5550100"), "PLAN");
        }
        const QString inter = '1' + m_interLata;
        scenario("1+ inter 2", "", line("1010444" + inter), m_casual);
        scenario("1+ inter 2: not casual", carrier("0444 casual=N"), line("1010444" + inter), m_blocked);
        scenario("1+ inter 2: unknown code", "", line("1010999" + inter), m_blocked);
        scenario("1+ inter 3", "", line(inter), m_pic1);
        scenario("1+ inter 4", ann("pic1=") + pop("block-eawopic=Y"), line(inter), m_blocked);
        scenario("1+ inter 5", ann("pic1="), line(inter), "LECOSS");
        scenario("1+ inter 5: no LECOSS", ann("pic1=") + m_noLecoss, line(inter), m_blocked);
        const QString intra = '1' + m_toll;
        scenario("1+ intra 3", pop("itp=N"), line("1010444" + intra), m_casual);
        scenario("1+ intra 3a", "", line("1010999" + intra), "LECOSS");
        scenario("1+ intra 3a: no LECOSS", m_noLecoss, line("1010999" + intra), m_blocked);
        scenario("1+ intra 4", pop("itp=N"), line(intra), "PLAN");
        scenario("1+ intra 4a", ann("pic2="), line(intra), "PLAN");
        scenario("1+ intra 4a: the POP's PIC", ann("pic2=") + pop("pic2=0444"), line(intra), m_casual);
        scenario("1+ intra 4b", "", line(intra), m_pic2);
        scenario("1+ intra 4c", carrier("0222 intra=N"), line(intra), "LECOSS");
        scenario("1+ intra 4c: no LECOSS", carrier("0222 intra=N") + m_noLecoss, line(intra), m_blocked);
        scenario("casual abroad", "", line("1010444" + m_abroad), m_casual);
        scenario("a code alone", carrier("0444 cut-thru=Y"), line("1010444"), m_casual);
        scenario("a code alone, refused", "", line("1010444"), m_blocked);

        const QString off = ann("status=TEMP-DISCONNECTED");
        const QString support = off + "add ca-config type=customer-support-dn value=611;";
        for (const QString &digits : QStringList{m_local, inter, "1010444" + inter, m_abroad, "0", "4155550100"})
            scenario("disconnected: " + digits, support, line(digits), "SUPPORT");
        scenario("disconnected: the POP's number", support + pop("customer-support-dn=" + m_local), line(inter),
                 "PLAN");
        scenario("disconnected: no number", off, line(inter), m_blocked);

        const QString byCaller = group("ani-based-routing=Y");
        scenario("ANI: a subscriber", byCaller, trunk(inter + " calling=7035550111"), m_pic1);
        scenario("ANI: a stranger", byCaller, trunk(inter + " calling=7035550112"), "PLAN");
        scenario("ANI: no caller", byCaller, trunk(inter), "PLAN");
        scenario("ANI: off", "", trunk(inter + " calling=7035550111"), "PLAN");
    }
    void subscriber() { checkScenario(m_exchange); }

    void operatorCalls_data()
    {
        addScenarioColumns();
        const QString toLecoss = "change subscriber-profile id=homes ea-use-pic1=N;";
        for (const QString &digits : QStringList{'0' + m_interLata, '0' + m_toll, "0", "00", "01442079460123"}) {
            scenario(digits + " with a code", toLecoss, line("1010444" + digits), m_casual);
            scenario(digits + " with an unknown code", "", line("1010999" + digits), "LECOSS");
            scenario(digits + " with that and no LECOSS", m_noLecoss, line("1010999" + digits), m_blocked);
            scenario(digits + " with no operators", carrier("0444 op-services=N"), line("1010444" + digits), "LECOSS");
        }
        for (const auto &[digits, pic] :
             std::map<QString, QString>{{'0' + m_interLata, m_pic1}, {"00", m_pic1}, {"01442079460123", m_pic3}}) {
            scenario(digits, "", line(digits), pic);
            scenario(digits + " without ea-use-pic1", toLecoss, line(digits), "LECOSS");
            scenario(digits + " without that or LECOSS", toLecoss + m_noLecoss, line(digits), m_blocked);
            scenario(digits + " with no PIC", ann("pic1= pic3="), line(digits), "LECOSS");
            scenario(digits + " blocked with no PIC", ann("pic1= pic3=") + pop("block-eawopic=Y"), line(digits),
                     m_blocked);
            scenario(digits + " to a PIC with no operators", carrier(pic.right(4) + " op-services=N"), line(digits),
                     "LECOSS");
        }
        const QString intra = line('0' + m_toll);
        scenario("0+ intra 5", pop("itp=N"), intra, "LECOSS");
        scenario("0+ intra 6", ann("pic2="), intra, "LECOSS");
        scenario("0+ intra 6: the POP's PIC", ann("pic2=") + pop("pic2=0444"), intra, m_blocked);
        scenario("0+ intra 7", toLecoss, intra, m_pic2);
        scenario("0+ intra 7: filtered", carrier("0222 intra=N"), intra, "LECOSS");
        scenario("0+ intra 7: no operators", carrier("0222 op-services=N"), intra, "LECOSS");
        scenario("0-", "", line("0"), "LECOSS");
        scenario("0- with no LECOSS", m_noLecoss, line("0"), "PLAN");
        scenario("0+ not allowed", "change destination dest-id=toll zero-plus=N", intra, m_blocked);
    }
    void operatorCalls() { checkScenario(m_exchange); }

    void trunks_data()
    {
        addScenarioColumns();
        const QString inter = trunk(m_interLata);
        const QString provider = group("sp-id=0555");
        for (const QString &digits : QStringList{"8005550100", "9005550100", "5005550100", m_local})
            scenario("trunk 6, 7: " + digits, provider + group("carrier-id=0111"), trunk(digits + " cic=0222"), "PLAN");
        scenario("trunk 8", "", trunk("1010555" + m_interLata), "OWNPLAN");
        scenario("trunk 8: not found", "", trunk("1010999" + m_interLata), "PLAN");
        scenario("trunk 9", provider + group("carrier-id=0111"), inter + " cic=0222", m_pic2);
        scenario("trunk 9: not found", "", inter + " cic=0999", "PLAN");
        scenario("trunk 10", provider + group("carrier-id=0111"), inter, m_pic1);
        scenario("trunk 10: out of service", group("carrier-id=0111") + carrier("0111 in-service=N"), inter, "PLAN");
        scenario("trunk 11, provider 3", provider, inter, "OWNPLAN");
        scenario("provider 2", provider + "change service-provider id=0555 sp-based-routing=N", inter, "PLAN");
        scenario("provider 5", provider, trunk(m_toll), "PLAN");
        scenario("provider 6", provider + group("dial-plan-id="), trunk(m_toll), "GUIDE");
        scenario("provider 6: not in the plan", provider, trunk("4155550100"), "GUIDE");
        scenario("provider 6: told so", provider + "change service-provider id=0555 use-dial-plan=N", trunk(m_toll),
                 "GUIDE");

        scenario("carrier 3", carrier("0111 cp-block=Y sp-id=0555"), line(m_interLata), m_blocked);
        scenario("carrier 5", carrier("0111 sp-id=0555 use-dial-plan=Y"), line(m_interLata), "OWNPLAN");
        scenario("carrier 7", carrier("0111 dial-plan-id=own use-lecoss=Y"), line(m_interLata), "OWNPLAN");
        scenario("carrier 7: the call's plan", carrier("0111 use-dial-plan=Y"), line(m_interLata), "PLAN");
        scenario("carrier 9", carrier("0111 use-lecoss=Y"), line(m_interLata), "LECOSS cic=0111");
        scenario("carrier 10: toll", carrier("0222 use-lecoss=Y"), line(m_toll), m_pic2);
        scenario("carrier 10", carrier("0111 use-lecoss=Y") + m_noLecoss, line(m_interLata), m_pic1);

        const QString toCarrier = "change destination route-type=carrier carrier-id=0444 route-guide-id= dest-id=";
        scenario("a destination's carrier", toCarrier + "toll-free", line("18005550100"), m_casual);
        scenario("a destination's carrier: toll", toCarrier + "toll", trunk(m_toll), m_casual);
        scenario("a destination's carrier: local", toCarrier + "local", line(m_local), "no-route 3");
    }
    void trunks() { checkScenario(m_exchange); }

    void emergency_data()
    {
        addScenarioColumns();
        const QString hostile =
            ann("status=TEMP-DISCONNECTED") + carrier("PSAP in-service=N") + carrier("E in-service=N") +
            carrier("0444 cp-block=Y casual=N") +
            "change trunk-group id=1 skips=PSAP,E,0444; add lnp-profile all-call-query=Y id=DEFAULT;"
            "add ported-office-code digit-string=703; add ported-number number=7035550911 lrn=2125550000;";
        for (const QString digits : {"911", "1911", "0911", "1010444911", "+1911"})
            scenario("not in the plan: " + digits, hostile, line(digits), "E");
        for (const QString type : {"emg", "fire", "police", "ambulance"}) {
            const QString plan = hostile + "add destination dest-id=sos route-type=route route-guide-id=PSAP " +
                                 "acq-lnp-query=PERFORM-LNP-QUERY nanp-lnp-query=PERFORM-LNP-QUERY call-type=" + type +
                                 "; add dial-plan id=dp digit-string=911 dest-id=sos;"
                                 "add dial-plan id=dp digit-string=7035550911 dest-id=sos;";
            const QString change = plan + "change destination dest-id=sos route-guide-id= ";
            for (const QString digits :
                 {"911", "7035550911", "10104447035550911", "07035550911", "7035550911 lrn=2125550000"})
                scenario(type + ": " + digits, plan, line(digits), "PSAP");
            scenario(type + ": no route in the tiers", change + "route-type=LCR", line("7035550911"), "E");
            scenario(type + ": no such subscriber", change + "route-type=SUB", line("7035550911"), "E");
            scenario(type + ": a blocked carrier", change + "route-type=carrier carrier-id=0444", line("911"),
                     m_casual);
        }
        scenario("an entry that is not for emergencies",
                 "add destination dest-id=no call-type=local route-type=block; add dial-plan id=dp digit-string=9 "
                 "dest-id=no",
                 line("911"), "E");
    }
    void emergency() { checkScenario(m_exchange); }
};

SLCR_TEST(TestCarrierSelection)
#include "test_carrier_selection.moc"
