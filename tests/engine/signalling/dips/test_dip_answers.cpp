#include "engine/signalling/dips/dialect.h"
#include "engine/signalling/dips/dip_cache.h"
#include "engine/signalling/dips/naptr.h"
#include "engine/signalling/dips/routing_number.h"
#include "tests/support/test_main.h"

#include <thread>

using namespace slcr;
using namespace std::chrono_literals;

class TestDipAnswers : public QObject
{
    Q_OBJECT

    static QString outcomeOf(const Dialect &dialect, std::string datagram)
    {
        const OpenQuestions open{{RequestId{7}, {Digits("13035550100")}}};
        const std::optional<ServerReply> reply = dialect.read({"lrn.example", {}}, open, datagram);
        if (!reply || reply->kind != ServerReply::Kind::Answer)
            return reply ? "failed" : "ignored";
        return reply->lrn.empty() ? "not ported" : QString::fromStdString(reply->lrn.toString());
    }

    static QString cached(const DipCache &cache, const std::string &number, DipClock::time_point now = {})
    {
        const std::optional<Digits> lrn = cache.find(Digits(number), now);
        return lrn ? QString::fromStdString(lrn->toString()) : "absent";
    }

private Q_SLOTS:
    void redirects_data()
    {
        QTest::addColumn<QString>("status");
        QTest::addColumn<QString>("contact");
        QTest::addColumn<QString>("outcome");
        const auto row = [](const char *status, const char *contact, const char *outcome) {
            QTest::addRow("%s %s", status, contact) << status << contact << outcome;
        };
        row("302", "<sip:13035550100;npdi;rn=7205550000@x>", "17205550000");
        row("302", "Transfer <sip:3035550100;rn=+1-720-555-0000;npdi=yes@x:5060>;q=0.5", "17205550000");
        row("300", "<sip:13035550100@x;npdi;RN=17205550000>, <sip:1;rn=2125550000@y>", "17205550000");
        row("302", "sip:13035550100@x;rn=%2B17205550000", "17205550000");
        row("302", "<sip:13035550100@x>;rn=7205550000", "17205550000");
        row("302", "<tel:+13035550100;npdi;rn=5566;rn-context=+44>", "445566");
        row("301", "\"a, <b>\" <sip:7205550000@x>", "17205550000");
        row("302", "<sip:13035550100;npdi@x>", "not ported");
        row("302", "<sip:13035550100;npdi;rn=3035550100@x>", "not ported");
        row("302", "<sip:99#3035550100@x>", "not ported");
        row("404", "", "not ported");
        row("302", "", "failed");
        row("302", "<sip:voicemail@x>", "failed");
        row("302", "<sip:13035550100;rn=D0%0d%0a1@x>", "failed");
        row("302", "<sip:13035550100;rn=+1234567890123456@x>", "failed");
        row("403", "", "failed");
        row("200", "<sip:7205550000@x>", "failed");
        row("999", "", "ignored");
        row("302", "<sip:7205550000;npdi@h>", "17205550000");
        row("302", "<sip:72055500003035550100@h>", "17205550000");
        row("302", "<sip:+1720555000013035550100;npdi@h>", "17205550000");
        row("302", "<sip:3035550100;rn=172055500003035550100@h>", "17205550000");
        row("302", "<sip:3035550100@h?Subject=x>; rn=7205550000", "17205550000");
        row("302", "<sip:01113035550100@h>", "not ported");
        row("302", "<sip:voicemail;npdi@h>", "failed");
        row("302", "<sip:411;npdi@h>", "failed");
        row("302", "<sip:130.35.55.0100;npdi>", "failed");
        row("302", "<sip:3035550100;npdi=no@h>", "failed");
        row("302", "<sip:3035550100;npdi@h", "failed");
        row("302", "<sip:+442079460123;npdi@h>", "failed");
        row("302", "<sip:3035550100;npdi;rn=+442079460123@h>", "failed");
        for (const char *status : {"305", "380", "399"})
            row(status, "<sip:13035550100;npdi@proxy>", "failed");
    }

    void redirects()
    {
        QFETCH(QString, status);
        QFETCH(QString, contact);
        const DipSettings settings;
        const auto dialect = makeRedirectDialect(settings);
        const std::string request = dialect->request({"lrn.example", {}}, RequestId{7}, {Digits("13035550100")});
        QString reply =
            "SIP/2.0 " + status + " X\r\nm: " + contact + QString::fromStdString(request.substr(request.find('\r')));
        QTEST(outcomeOf(*dialect, reply.replace("Contact:", "X:").toStdString()), "outcome");
    }

    void routingNumbersOfOtherCountries_data()
    {
        QTest::addColumn<QString>("number");
        QTest::addColumn<QString>("user");
        QTest::addColumn<QString>("outcome");
        const auto row = [](const char *number, const char *user, const char *outcome) {
            QTest::addRow("%s %s", number, user) << number << user << outcome;
        };
        row("919812345678", "9812345678;npdi;rn=40039812345678", "914003");
        row("919812345678", "9812345678;npdi;rn=4003", "914003");
        row("919812345678", "9812345678;npdi;rn=4003;rn-context=+91", "914003");
        row("919812345678", "40039812345678", "914003");
        row("919812345678", "4003919812345678;npdi", "914003");
        row("919812345678", "+9140039812345678", "914003");
        row("919812345678", "9140039812345678", "914003");
        row("919812345678", "4003;npdi", "914003");
        row("919812345678", "09812345678", "");
        row("919812345678", "999919812345678", ""); // The prefix of the request.
        row("919812345678", "4003", "failed");
        row("919812345678", "cafe;npdi", "failed");
        row("919812345678", "9812345678;npdi;rn=40039812345679", "failed");
        row("493012345678", "+493012345678;npdi;rn=d146", "49D146");
        row("493012345678", "+493012345678;npdi;rn=+49D1463012345678", "49D146");
        row("493012345678", "D1463012345678", "49D146");
        row("34912345678", "912345678;npdi;rn=725003;rn-context=+34", "34725003");
    }

    void routingNumbersOfOtherCountries()
    {
        QFETCH(QString, number);
        QFETCH(QString, user);
        DipSettings settings;
        settings.sipPrefix = "999";
        settings.numbering = NumberingPlan(number.left(2).toStdString());
        const auto lrn = routingNumberIn("sip:" + user.toStdString() + "@h", Digits(number.toStdString()), settings);
        QTEST(QString::fromStdString(lrn ? lrn->toString() : "failed"), "outcome");
    }

    void naptrRules()
    {
        const auto uri = [](const QString &rule, const QString &flags = "U") {
            return Naptr{1, 1, flags, "E2U+pstn:tel", rule}.uriFor("+13035550100").value_or("none");
        };
        QCOMPARE(uri("!^\\+1(...)(.*)$!tel:\\2;a=\\1\\!!i"), "tel:5550100;a=303!");
        QCOMPARE(uri("/^.*$/tel:1/"), "tel:1");
        QCOMPARE(uri("!^\\+44!tel:1!"), "none");
        QCOMPARE(uri("!(!tel:1!"), "none");
        QCOMPARE(uri("!^.*$!tel:1"), "none");
        QCOMPARE(uri(""), "none");
        QCOMPARE(uri("!^.*$!tel:1!", ""), "none");
    }

    void dnsRepliesAreCheckedWhole()
    {
        DipSettings settings;
        settings.enumDomain = "e164.example";
        const auto dialect = makeEnumDialect(settings);
        const std::string query = dialect->request({}, RequestId{7}, {Digits("13035550100")});
        const auto withFlags = [&](const char *flags) {
            return std::string(query).replace(2, 2, QByteArray::fromHex(flags).toStdString());
        };
        QCOMPARE(outcomeOf(*dialect, query), "ignored");
        QCOMPARE(outcomeOf(*dialect, withFlags("8403")), "not ported");
        QCOMPARE(outcomeOf(*dialect, withFlags("8400")), "not ported");
        QCOMPARE(outcomeOf(*dialect, withFlags("8000")), "failed"); // A referral.
        QCOMPARE(outcomeOf(*dialect, withFlags("8402")), "failed");
        QCOMPARE(outcomeOf(*dialect, withFlags("8003")), "failed");
        for (std::size_t size = 0; size < query.size(); ++size)
            QCOMPARE(outcomeOf(*dialect, withFlags("8403").substr(0, size)), "ignored");
        settings.enumDomain = "e165.example";
        QCOMPARE(outcomeOf(*dialect, withFlags("8403")), "ignored");
    }

    void theCacheExpiresEvictsAndClears()
    {
        const DipClock::time_point start;
        DipCache cache(4);
        cache.keep(Digits("1"), Digits("0042"), start + 9s);
        cache.keep(Digits("01"), {}, start + 5s);
        QCOMPARE(cached(cache, "1"), "0042");
        QCOMPARE(cached(cache, "01", start + 4s), "");
        QCOMPARE(cached(cache, "01", start + 5s), "absent");
        for (const char *number : {"2", "3", "4"})
            cache.keep(Digits(number), Digits("7"), start + 8s);
        QCOMPARE(cached(cache, "01"), "absent");
        QCOMPARE(cached(cache, "1"), "0042");
        cache.clear();
        QCOMPARE(cached(cache, "1"), "absent");
        QCOMPARE(cached(DipCache(0), "1"), "absent");
    }

    void aReaderNeverGetsAnotherNumbersAnswer()
    {
        DipCache cache(4);
        std::atomic<bool> isDone = false;
        const std::jthread writer([&] {
            for (int i = 0; i < 200'000; ++i) {
                const Digits number(std::to_string(i % 9));
                cache.keep(number, number, DipClock::time_point(1s * (i + 1)));
            }
            isDone = true;
        });
        while (!isDone) {
            const QString lrn = cached(cache, "3");
            QVERIFY2(lrn == u"3" || lrn == u"absent", qPrintable(lrn));
        }
    }
};

SLCR_TEST(TestDipAnswers)
#include "test_dip_answers.moc"
