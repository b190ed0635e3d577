#include "engine/signalling/dips/dialect.h"
#include "tests/support/test_main.h"

using namespace slcr;

class TestEnumAnswers : public QObject
{
    Q_OBJECT

    static constexpr const char *asked = "0.0.1.0.5.5.5.3.0.3.1.e164.example";
    // The header's flags.
    static constexpr int plain = 0x8000;
    static constexpr int authoritative = 0x8400;
    static constexpr int recursive = 0x8080;
    static constexpr int truncated = 0x8600;
    static constexpr int nxdomain = 3;

    static QByteArray words(std::initializer_list<qsizetype> values)
    {
        QByteArray bytes;
        for (const qsizetype value : values)
            bytes.append(static_cast<char>(value >> 8)).append(static_cast<char>(value));
        return bytes;
    }
    static QByteArray counted(const QByteArray &text) { return static_cast<char>(text.size()) + text; }
    static QByteArray name(const QByteArray &dotted)
    {
        QByteArray bytes;
        for (const QByteArray &label : dotted.split('.'))
            bytes += counted(label);
        return bytes + '\0';
    }
    static QByteArray record(const QByteArray &owner, int type, const QByteArray &data, int ttl = 600)
    {
        return name(owner) + words({type, 1, 0, ttl, data.size()}) + data;
    }
    static QByteArray naptr(const QByteArray &service, const QByteArray &uri, const QByteArray &owner = asked)
    {
        return record(owner, 35,
                      words({1, 1}) + counted("u") + counted(service) + counted("!^(.*)$!" + uri + '!') + '\0');
    }
    static QByteArray cname(const QByteArray &owner, const QByteArray &target)
    {
        return record(owner, 5, name(target), 30);
    }
    static QByteArray soa(const QByteArray &zone)
    {
        return record(zone, 6, name("ns") + name("admin") + words({0, 1, 0, 1, 0, 1, 0, 1, 0, 60}));
    }
    static QByteArray message(int flags, const QByteArrayList &answers = {}, const QByteArrayList &authorities = {},
                              const QByteArrayList &additionals = {}, const QByteArray &question = asked)
    {
        return words({7, flags, 1, answers.size(), authorities.size(), additionals.size()}) + name(question) +
               words({35, 1}) + answers.join() + authorities.join() + additionals.join();
    }

    std::optional<ServerReply> read(QByteArray bytes, const DipQuestion &question = {Digits("13035550100")}) const
    {
        return m_dialect->read({}, {{RequestId{7}, question}}, {bytes.data(), static_cast<std::size_t>(bytes.size())});
    }

    static QString outcomeOf(const std::optional<ServerReply> &reply)
    {
        if (!reply || reply->kind == ServerReply::Kind::Error)
            return reply ? "failed" : "ignored";
        if (reply->kind == ServerReply::Kind::Answer)
            return reply->lrn.empty() ? "not ported" : QString::fromStdString(reply->lrn.toString());
        const DipQuestion &next = reply->nextQuestion;
        return QString::fromStdString("ask " + next.alias + (next.usesTcp ? "by TCP" : "") +
                                      (next.usesEdns ? "" : "plainly"));
    }

    DipSettings m_settings;
    std::unique_ptr<Dialect> m_dialect = makeEnumDialect(m_settings);

private Q_SLOTS:
    void initTestCase() { m_settings.enumDomain = "e164.example"; }

    void replies_data()
    {
        QTest::addColumn<QByteArray>("reply");
        QTest::addColumn<QString>("outcome");
        const auto row = [](const char *title, const QByteArray &reply, const char *outcome) {
            QTest::newRow(title) << reply << outcome;
        };
        const QByteArray portedUri = "tel:\\1;npdi;rn=+17205550000";
        const QByteArray sip = naptr("E2U+sip", "sip:\\1;npdi;rn=+17205550000@x");
        const QByteArray notPorted = naptr("E2U+pstn:tel", "tel:\\1;npdi");
        const QByteArray ns = record("e164.example", 2, name("ns.example"));
        const QByteArray alias = cname(asked, "b.example");
        row("E2U+sip", message(authoritative, {sip}), "17205550000");
        row("E2U+tel", message(authoritative, {naptr("E2U+tel", portedUri)}), "17205550000");
        row("an rn beside none", message(authoritative, {notPorted, sip}), "17205550000");
        row("an ordinary address", message(authoritative, {naptr("E2U+sip", "sip:a@x")}), "not ported");
        row("an rn of letters", message(authoritative, {notPorted, naptr("E2U+tel", "tel:\\1;rn=xyz")}), "failed");
        row("another name's record", message(authoritative, {naptr("E2U+tel", portedUri, "b.example")}), "failed");
        row("a whole chain", message(recursive, {naptr("E2U+tel", portedUri, "B.example"), alias}), "17205550000");
        row("a lone CNAME", message(authoritative, {alias}), "ask b.example");
        row("a CNAME out of the zone", message(authoritative, {alias}, {soa("e164.example")}), "ask b.example");
        row("a CNAME to nothing", message(recursive | nxdomain, {alias}, {soa("example")}), "not ported");
        row("a loop", message(authoritative, {alias, cname("b.example", asked)}), "failed");
        row("no data", message(recursive, {}, {ns, soa("e164.example")}), "not ported");
        row("a referral", message(plain, {}, {ns}), "failed");
        row("a referral from a resolver", message(recursive, {}, {ns}), "failed");
        row("NXDOMAIN with no authority", message(plain | nxdomain), "failed");
        row("BADVERS", message(authoritative, {}, {}, {'\0' + words({41, 512, 0x100, 0, 0})}), "failed");
        row("truncated", message(truncated), "ask by TCP");
        row("truncated within a record", message(truncated, {sip}).chopped(9), "ask by TCP");
        row("FORMERR", message(plain | 1), "ask plainly");
        row("FORMERR with no question", words({7, plain | 1, 0, 0, 0, 0}), "ask plainly");
        row("NXDOMAIN with no question", words({7, authoritative | nxdomain, 0, 0, 0, 0}), "ignored");
    }

    void replies()
    {
        QFETCH(QByteArray, reply);
        QTEST(outcomeOf(read(reply)), "outcome");
    }

    void askingAgainHasAnEnd()
    {
        const Digits number("13035550100");
        QCOMPARE(outcomeOf(read(message(truncated), {.number = number, .usesTcp = true})), "failed");
        QCOMPARE(outcomeOf(read(message(plain | 1), {.number = number, .usesEdns = false})), "failed");
        const QByteArray onward = message(authoritative, {cname("b.example", "c.example")}, {}, {}, "b.example");
        QCOMPARE(outcomeOf(read(onward, {number, "b.example", 7})), "ask c.example");
        QCOMPARE(outcomeOf(read(onward, {number, "b.example", 8})), "failed");
    }

    void anAliasKeepsTheNumberAndItsLifetime()
    {
        const DipQuestion next =
            read(message(authoritative, {cname(asked, "b.example")})).value_or(ServerReply()).nextQuestion;
        QVERIFY(QByteArray::fromStdString(m_dialect->request({}, RequestId{7}, next)).contains(name("b.example")));
        const QByteArray rule = naptr("E2U+pstn:tel", "tel:\\1;npdi", "b.example");
        const auto reply = read(message(authoritative, {rule}, {}, {}, "b.example"), next);
        QCOMPARE(outcomeOf(reply), "not ported");
        QVERIFY(reply && reply->lifetime == std::chrono::seconds(30));
    }
};

SLCR_TEST(TestEnumAnswers)
#include "test_enum_answers.moc"
