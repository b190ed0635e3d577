#include "tests/engine/routing/dialling/exchange.h"
#include "tests/engine/routing/dialling/on_net_cases.h"

using namespace slcr::test;

// North American dips, carrier bypass and clusters.
class TestPortabilityOnNet : public QObject
{
    Q_OBJECT

    // Trunk group 1 is a subscriber's, 2 comes from outside and 3 from within the cluster.
    const Exchange m_network = Exchange().addExits("IXC BLOCK NEAR FAR PEER").run(R"(
        add carrier id=0333 inter=Y intra=Y intl=Y op-services=Y route-guide-id=IXC
        add destination dest-id=block call-type=local route-type=route route-guide-id=BLOCK zero-plus=Y
        add destination dest-id=near call-type=local route-type=route route-guide-id=NEAR bypass-carrier-routing=ALL-CALLS
        add destination dest-id=far call-type=local route-type=route route-guide-id=FAR
        add destination dest-id=far-sub call-type=local route-type=route route-guide-id=FAR bypass-carrier-routing=SUB-ONLY
        add destination dest-id=peer call-type=local route-type=route route-guide-id=PEER
        add dial-plan id=dp digit-string=703484 dest-id=block; add dial-plan id=dp digit-string=571200 dest-id=near
        add dial-plan id=dp digit-string=301200 dest-id=far; add dial-plan id=dp digit-string=302200 dest-id=far-sub
        add dial-plan id=cluster digit-string=703484 dest-id=peer; add dial-plan id=cluster digit-string=410 dest-id=peer
        add office-code office-code-index=1 digit-string=703484; add office-code office-code-index=2 digit-string=202200
        add dn2subscriber office-code-index=2 dn=0001 status=LRN; add dn2subscriber office-code-index=2 dn=0002 status=CLRN
        add pop id=home itp=Y my-lrn=2022000000; add subscriber-profile id=homes pop-id=home ea-use-pic1=Y
        add subscriber id=ann sub-profile-id=homes pic1=0333 pic2=0333; add subscriber id=bob
        change trunk-group id=1 dial-plan-id=dp main-sub-id=ann
        add trunk-group id=2 dial-plan-id=dp pop-id=home; add trunk-group id=3 dial-plan-id=dp pop-id=home intra-cluster=Y)");

    const QString m_code = "add ported-office-code digit-string=703-484;";
    const QString m_ownBlock = "change destination dest-id=block route-type=SUB route-guide-id=;";
    const QString m_fromLine = "trunk-group=1 called=7034841000 ";
    const QString m_fromTrunk = "trunk-group=2 called=7034841000 ";

    static QString portedTo(const QString &lrn) { return "add ported-number number=7034841000 lrn=" + lrn + ';'; }
    static QString destination(const QString &pairs) { return "change destination dest-id=block " + pairs + ';'; }
    static QString number(const QString &pairs = {})
    {
        return "add dn2subscriber office-code-index=1 dn=1000 sub-id=bob " + pairs + ';';
    }

    /// For each value of a column, the alternatives that it stands for.
    using Column = QMap<QString, QStringList>;

    std::vector<Column> columns() const
    {
        const auto query = [](const QString &value) { return QStringList{destination("nanp-lnp-query=" + value)}; };
        const auto bypass = [](const QString &value) {
            return QStringList{destination("bypass-carrier-routing=" + value)};
        };
        const QString pic1 = destination("call-type=interLATA");
        const QString pic2 = destination("call-type=toll");
        Column numbers;
        for (const auto &[name, record] : std::map<QString, QString>{{"absent", ""},
                                                                     {"line", number()},
                                                                     {"vacant", number("status=VACANT")},
                                                                     {"trigger", number("lnp-trigger=Y")},
                                                                     {"stale", number("status=VACANT lnp-trigger=Y")},
                                                                     {"out", number("status=PORTED-OUT")}}) {
            numbers[name + "/own"] = QStringList{record + m_ownBlock};
            numbers[name + "/away"] = QStringList{record};
            numbers[name] = QStringList{record + m_ownBlock, record};
        }
        return {{{"no", query("NO-LNP-QUERY")},
                 {"na", query("NA")},
                 {"perform", query("PERFORM-LNP-QUERY")},
                 {"trigger", query("UNCONDITIONAL-LNP-TRIGGER-QUERY")}},
                {{"local", {""}}, {"pic1", {pic1}}, {"pic2", {pic2}}, {"pic", {pic1, pic2}}},
                {{"Y", {"change carrier id=0333 lnp-query=Y;"}}, {"N", {""}}},
                {{"none", bypass("NONE")}, {"sub", bypass("SUB-ONLY")}, {"all", bypass("ALL-CALLS")}},
                {{"Y", {m_code}}, {"N", {""}}},
                numbers};
    }

    static QStringList combine(const QStringList &heads, const QStringList &tails)
    {
        QStringList all;
        for (const QString &head : heads) {
            for (const QString &tail : tails)
                all << head + tail;
        }
        all.removeDuplicates();
        return all;
    }

    QStringList setUpsOf(const QStringList &words) const
    {
        const QString &row = words.first();
        QStringList setUps{""};
        for (int index = 0; const Column &column : columns()) {
            QStringList alternatives;
            const QString &word = words[++index];
            for (const QString &value : word == "*" ? column.keys() : word.split(','))
                alternatives << column.value(value, {"no such value;"});
            setUps = combine(setUps, alternatives);
        }
        if (row.startsWith("111") || row.back().isDigit())
            return setUps;
        const Column lrns{{"a", {portedTo("2022000000"), portedTo("2022000001")}},
                          {"b", {portedTo("5712000000")}},
                          {"c", {portedTo("3012000000"), portedTo("3022000000")}}};
        return combine(setUps, lrns[row.right(1)]);
    }

    static QList<QStringList> caseLines()
    {
        QList<QStringList> lines;
        for (const QString &line : QString(onNetCases).split('\n', Qt::SkipEmptyParts))
            lines << line.split(' ', Qt::SkipEmptyParts);
        return lines;
    }

private Q_SLOTS:
    void matrix_data()
    {
        QTest::addColumn<QStringList>("words");
        QStringList parent;
        for (const QStringList &line : caseLines()) {
            QStringList words = line;
            if (line.size() == 8) {
                parent = line;
                continue;
            }
            if (line.size() == 3)
                words = QStringList{line[0]} << parent.mid(1, 5) << (line[1] == "^" ? parent[6] : line[1]) << parent[7]
                                             << line[2];
            QTest::newRow(qPrintable(words.join(' '))) << words;
        }
    }
    void matrix()
    {
        QFETCH(QStringList, words);
        const QMap<QString, QString> places{
            {"sub", "subscriber bob"}, {"carrier", "IXC"}, {"block", "BLOCK"}, {"near", "NEAR"}, {"far", "FAR"}};
        const QString where = places.value(words[8], "released " + words[8]);
        for (const QString &setUp : setUpsOf(words)) {
            const Exchange::Answer answer = Exchange(m_network).run(setUp).call(m_fromLine);
            QVERIFY2(answer.where == where && answer.wasDippedHere == (words[7] == "Y"),
                     qPrintable(answer.whole + " after " + setUp));
        }
    }

    void everyRowOfTheMatrixIsAccountedFor()
    {
        const QList<int> withLrns{100, 106, 108, 120, 121, 130, 207, 209, 214,
                                  215, 219, 221, 305, 308, 310, 314, 316, 321};
        QSet<QString> printed;
        for (const auto &[first, last] : {std::pair(1, 19), {100, 130}, {201, 221}, {301, 321}}) {
            for (int row = first; row <= last; ++row) {
                const QString name = QString::number(row);
                if (row != 111)
                    printed << name;
                if (row == 111 || withLrns.contains(row))
                    printed << name + 'a' << name + 'b' << name + 'c';
            }
        }
        QSet<QString> covered;
        for (const QStringList &line : caseLines())
            covered << line.first();
        for (const auto &[row, reason] : undeterminedOnNetCases) {
            QVERIFY2(!covered.contains(row), reason);
            covered << row;
        }
        QCOMPARE(covered, printed);
    }

    void dips_data()
    {
        addScenarioColumns();
        const QString ported = m_code + portedTo("3012000000");
        const QString far = "FAR dipped rn=3012000000";
        const QString interLata = ported + destination("call-type=interLATA");
        const QString perform = destination("nanp-lnp-query=PERFORM-LNP-QUERY");
        const QString weather = ported + destination("call-type=weather");
        for (const QString type : {"local", "toll", "interLATA", "toll-free", "intl-wz1"})
            scenario("NA dips " + type, ported + destination("call-type=" + type), m_fromTrunk, far);
        scenario("NA and another type", weather, m_fromTrunk, "BLOCK");
        scenario("NA and its profile", weather + "add call-type-profile call-type=weather lnp-query=Y", m_fromTrunk,
                 far);
        scenario("PERFORM and another type", weather + perform, m_fromTrunk, far);
        scenario("no ported office code", portedTo("3012000000") + perform, m_fromTrunk, "BLOCK");
        scenario("dipped before", ported, m_fromTrunk + "npdi=Y", "BLOCK");
        scenario("an operator call", interLata + perform, "trunk-group=1 called=07034841000", "IXC cic=0333");
        scenario("a casual call", interLata + "change carrier id=0333 lnp-query=Y",
                 "trunk-group=1 called=101033317034841000", "IXC dipped rn=3012000000 cic=0333");
        scenario("a signalled carrier that dips for itself", interLata, m_fromTrunk + "cic=0333", "IXC cic=0333");
        scenario("the own carrier", interLata + "change carrier id=0333 use-dial-plan=Y", m_fromLine, far);
        scenario("the result is removed", interLata + perform, m_fromLine, "IXC dipped rn=3012000000 hidden cic=0333");
        scenario("another switch's result stays", interLata + perform, m_fromTrunk + "cic=0333 npdi=Y lrn=3012000000",
                 "IXC rn=3012000000 cic=0333");
        const QString ignore = "change trunk-group id=2 ignore-inbound-lnp=Y;";
        scenario("an inbound result", ported, m_fromTrunk + "npdi=Y lrn=5712000000", "NEAR rn=5712000000");
        scenario("ignored", ignore, m_fromTrunk + "npdi=Y lrn=5712000000", "BLOCK");
        scenario("ignored and dipped again", ignore + ported, m_fromTrunk + "npdi=Y lrn=5712000000", far);
        const QString bypass = number() + destination("call-type=interLATA bypass-carrier-routing=ALL-CALLS");
        scenario("no bypass for casual calls", bypass, "trunk-group=1 called=101033317034841000", "IXC cic=0333");
        scenario("no bypass for operator calls", bypass, "trunk-group=1 called=07034841000", "IXC cic=0333");
        scenario("no bypass for World Zone 1", bypass + destination("call-type=intl-wz1"), m_fromLine, "IXC cic=0333");
    }
    void dips() { checkScenario(m_network); }

    void portedIn_data()
    {
        addScenarioColumns();
        const QString foreign = "add subscriber id=cy dn1=4105550100;";
        scenario("no ported office code", number(), m_fromLine, "BLOCK");
        scenario("a subscriber", m_code + number(), m_fromLine, "subscriber bob");
        scenario("at its switch", m_code + number() + "change subscriber id=bob switch-id=D", m_fromLine,
                 "subscriber bob at D");
        scenario("no subscriber", m_code, m_fromLine, "BLOCK dipped");
        scenario("own LRN, number not in the plan", foreign, "trunk-group=2 called=4105550100 lrn=2022000000",
                 "subscriber cy rn=2022000000");
        scenario("own LRN, number nowhere", "", "trunk-group=2 called=4105550100 lrn=2022000000", "released 26");
        scenario("other LRN, number not in the plan", "", "trunk-group=2 called=4105550100 lrn=3012000000",
                 "FAR rn=3012000000");
        scenario("neither in the plan", "", "trunk-group=2 called=4105550100 lrn=4102000000", "released 1");
        const QString arriving = number() + destination("call-type=interLATA");
        scenario("through a service provider",
                 arriving + "add service-provider id=sp; change trunk-group id=2 sp-id=sp",
                 m_fromTrunk + "lrn=2022000000", "subscriber bob rn=2022000000");
        scenario("through a carrier with no routing", arriving + "add carrier id=0444",
                 m_fromTrunk + "lrn=2022000000 cic=0444", "subscriber bob rn=2022000000");
    }
    void portedIn() { checkScenario(m_network); }

    void cluster_data()
    {
        addScenarioColumns();
        const QString shared = m_code + portedTo("2022000002");
        const QString plan = "add ca-config type=cluster-dial-plan-id value=cluster;";
        const QString rn = " rn=2022000002";
        scenario("line 1: here", shared + number(), m_fromLine, "subscriber bob");
        scenario("line 1: changed", m_ownBlock + number("status=CN"), m_fromLine, "released 22");
        scenario("line 1: disconnected", m_ownBlock + number("status=DISC"), m_fromLine, "released 1");
        scenario("line 2: trigger", shared + number("lnp-trigger=Y"), m_fromLine, "subscriber bob dipped" + rn);
        scenario("line 3: ported out", shared + number("status=PORTED-OUT"), m_fromLine, "released 26 dipped");
        scenario("line 4: own LRN", m_code + portedTo("2022000000"), m_fromLine, "released 26 dipped");
        scenario("line 5: own block", shared + plan + m_ownBlock, m_fromLine, "released 1");
        scenario("line 6: cluster plan", shared + plan, m_fromLine, "PEER dipped" + rn);
        scenario("line 6: first plan", shared, m_fromLine, "BLOCK dipped" + rn);
        scenario("line 7: other LRN", m_code + plan + portedTo("3012000000"), m_fromLine, "FAR dipped rn=3012000000");
        scenario("line 7: no LRN", m_code + plan, m_fromLine, "BLOCK dipped");
        for (const QString lrn : {"2022000000", "2022000002"}) {
            const QString call = "trunk-group=3 called=7034841000 lrn=" + lrn;
            scenario("within 1: " + lrn, plan + number(), call, "subscriber bob rn=" + lrn);
            scenario("within 2: " + lrn, plan, call, "released 26");
            scenario("within 3: " + lrn, plan + m_ownBlock, call, "released 1");
        }
        scenario("within 4", plan, "trunk-group=3 called=7034841000 lrn=3012000000", "FAR rn=3012000000");
        const QString inbound = m_fromTrunk + "lrn=2022000002";
        scenario("outside 1", plan + number(), inbound, "subscriber bob" + rn);
        scenario("outside 2: cluster plan", plan, inbound, "PEER" + rn);
        scenario("outside 2: first plan", "", inbound, "BLOCK" + rn);
        scenario("outside 2: only in the cluster plan", plan, "trunk-group=2 called=4105550100 lrn=2022000002",
                 "PEER" + rn);
        scenario("outside 2: in neither plan", plan, "trunk-group=2 called=4155550100 lrn=2022000002", "released 1");
        scenario("outside 2: tiers search the number",
                 "add destination dest-id=tiers call-type=local route-type=LCR;"
                 "add dial-plan id=dp digit-string=303 dest-id=tiers; change trunk-group id=2 tier=T",
                 "trunk-group=2 called=3035550100 lrn=2022000002", "A,B" + rn);
        scenario("outside 3", plan + number(), m_fromTrunk + "lrn=2022000001", "subscriber bob rn=2022000001");
        scenario("outside 4", plan + shared, m_fromTrunk + "npdi=Y", "BLOCK");
        scenario("outside 5", plan + shared, m_fromTrunk, "PEER dipped" + rn);
    }
    void cluster() { checkScenario(m_network); }
};

SLCR_TEST(TestPortabilityOnNet)
#include "test_portability_on_net.moc"
