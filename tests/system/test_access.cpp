#include "common/protocol/client.h"
#include "common/protocol/command.h"
#include "tests/support/console.h"
#include "tests/support/sandbox.h"
#include "tests/support/sip_client.h"
#include "tests/support/test_main.h"

#include <deque>

using namespace slcr;
using namespace slcr::test;

/// Who gets in to the management port, and its limits.
class TestAccess : public QObject
{
    Q_OBJECT

    static constexpr auto anonymous = Console::SignIn::None;

private Q_SLOTS:
    void nothingWorksWithoutSigningIn()
    {
        const Site site;
        const RunningEngine engine(site);
        Console console(site, anonymous);
        QCOMPARE(compactJson(console.greeting),
                 "{'ok':true,'product':'slcr','protocol':1,'tls':false,'version':'1.0.0'}");
        for (const Command &command : allCommands()) {
            if (command.verb != u"login" && command.verb != u"starttls")
                QCOMPARE(console.refusal(command.name()), "sign in first, with login");
        }
        QCOMPARE(console.refusal("login token=guess"), "the token is wrong");
        VERIFY_CONTAINS(console.refusal("login token="), "expected token=");
        QCOMPARE(QFile::permissions(site.path("state/token")) & 0x77, QFile::ReadGroup);
        QCOMPARE(QFile::permissions(site.path("state/journal.sqlite")) & 0x77, 0);
    }

    void rolesAreEnforcedAndFollowChanges()
    {
        const Site site;
        RunningEngine engine(site);
        Console admin(site);
        VERIFY_CONTAINS(admin.refusal("add user id=u role=viewer password=short"), "at least 8");
        admin.must("add user id=u role=viewer password=\"open sesame\"");
        Console user(site, anonymous);
        QCOMPARE(user.must("login user=u password=\"open sesame\"")["role"], "viewer");
        QCOMPARE(user.column("show tier", "id"), "T");
        for (const Command &command : allCommands()) {
            if (command.effect != Effect::Reads && command.effect != Effect::Streams)
                VERIFY_CONTAINS(user.refusal(command.name()), "and yours is viewer");
        }
        admin.must("change user id=u role=operator");
        user.must("add tier id=U");
        for (const char *forAdmins : {"shutdown", "show user", "change user id=u role=admin", "undo revision=2"})
            VERIFY_CONTAINS(user.refusal(forAdmins), "needs the role admin");
        QCOMPARE(user.column("show history table=tier", "user"), "u");
        const QString shown = compactJson(admin.must("show history")) + compactJson(admin.must("show user"));
        admin.must("change user id=u password=another-one");
        VERIFY_CONTAINS(user.refusal("show tier"), "connect again");

        QCOMPARE(engine.stop(), 0);
        QVERIFY(!shown.contains("argon") && !shown.contains("sesame"));
        QVERIFY(!engine.log().contains("sesame") && !engine.log().contains(site.read("state/token").trimmed()));
        QVERIFY(site.read("state/journal.sqlite").contains("$argon2id$") &&
                !site.read("state/journal.sqlite").contains("sesame"));
    }

    void remoteUseNeedsTlsAndAUser()
    {
        NEEDS_SANDBOX();
        QCOMPARE(runProgram("ip", {"address", "add", "192.0.2.20/32", "dev", "lo"}).exitCode, 0);
        Site site;
        addCertificate(site);
        const RunningEngine engine(site);
        Console(site).must("add user id=u role=operator password=long-enough");
        Console remote(site, anonymous, "192.0.2.20");
        VERIFY_CONTAINS(remote.refusal("login user=u password=long-enough"), "needs TLS");
        QVERIFY(remote.startTls());
        VERIFY_CONTAINS(remote.refusal("login token=" + site.read("state/token").trimmed()),
                        "only on the engine's own host");
        remote.must("login user=u password=long-enough");
        QCOMPARE(remote.column("show tier", "id"), "T");
    }

    void theConsoleChecksTheCertificate()
    {
        Site site;
        addCertificate(site);
        const RunningEngine engine(site);
        Console(site).must("add user id=u role=viewer password=long-enough");
        qputenv("SLCR_PASSWORD", "long-enough");
        const auto connect = [&](const QStringList &trust) {
            return runProgram(programPath("slcrmgr"),
                              QStringList{"--host", "127.0.0.1", "--port", QString::number(site.managementPort()),
                                          "--user", "u", "ping"} +
                                  trust);
        };
        const QString fingerprint = fingerprintOf(QSslCertificate(site.read("cert.pem")));
        QCOMPARE(connect({}).exitCode, 3);
        VERIFY_CONTAINS(connect({}).errors, "Its fingerprint is " + fingerprint);
        QCOMPARE(connect({"--fingerprint", fingerprint}).exitCode, 0);
        QCOMPARE(connect({"--ca", site.path("cert.pem")}).exitCode, 0);
        QCOMPARE(connect({"--ca", site.path("cert.pem"), "--fingerprint", "00"}).exitCode, 3);
    }

    void failedSignInsAreThrottled()
    {
        const Site site;
        const RunningEngine engine(site);
        Console(site).must("add user id=u role=viewer password=long-enough");
        for (const char *user : {"u", "nobody", "u", "u"})
            QCOMPARE(Console(site, anonymous).refusal(QString("login user=%1 password=guess").arg(user)),
                     "the user or the password is wrong");
        // The wait starts as the fifth guess arrives, so the next attempt does not wait for that to be hashed.
        Console fifth(site, anonymous);
        fifth.send("login user=u password=guess");
        VERIFY_CONTAINS(Console(site, anonymous).refusal("login user=u password=long-enough"),
                        "too many failed sign-ins");
        QCOMPARE(fifth.read()["error"], "the user or the password is wrong");
        QVERIFY(engine.logs("05-101"));
        Console(site, anonymous, "127.0.0.2").must("login user=u password=long-enough");
        Console(site).must("ping");
    }

    void anIdleConsoleIsClosedEvenInATransaction()
    {
        Site site;
        const RunningEngine engine(site.configure("<management><idleTime>1</idleTime></management>"));
        // Both go at once, so that the idle time cannot pass between them.
        Console idle(site, anonymous);
        idle.send("login token=" + site.read("state/token").trimmed() + "\nbegin");
        for (int reply = 0; reply < 2; ++reply)
            QVERIFY(idle.read()["ok"].toBool());
        QCOMPARE(idle.read()["error"], "closed after the idle time");
    }

    void limitsOnLinesAndConnections()
    {
        const Site site;
        const RunningEngine engine(site);
        VERIFY_CONTAINS(Console(site, anonymous).refusal(QString(5000, 'x')), "limit of 4096 bytes");
        Console talker(site);
        talker.socket.write("\xff\n");
        QCOMPARE(talker.read()["error"], "the line is not UTF-8");
        VERIFY_CONTAINS(talker.refusal(""), "expected a command");
        talker.socket.write(QByteArray(maxCommandBytes + 1, 'x'));
        VERIFY_CONTAINS(talker.read()["error"].toString(), "limit of 1048576 bytes");

        std::deque<Console> silent;
        for (int i = 0; i < 200; ++i)
            silent.emplace_back(site, anonymous);
        std::deque<Console> watchers;
        for (int i = 0; i < 128; ++i)
            watchers.emplace_back(site).must("watch alarms");
        VERIFY_CONTAINS(Console(site, anonymous).refusal("login token=" + site.read("state/token").trimmed()),
                        "limit of 128 consoles");
    }

    void aConsoleThatDoesNotReadHoldsUpNobody()
    {
        const Site site;
        const RunningEngine engine(site);
        Console deaf(site);
        deaf.must("watch cdrs");
        deaf.socket.setReadBufferSize(1);
        deaf.send(QString("show carrier\n").repeated(20'000));
        Console other(site);
        SipClient client(site.sipPort());
        for (int i = 0; i < 20'000; ++i) {
            QCOMPARE(client.route("1#13034241234"), "A,B");
            if (i % 100 == 0)
                other.must("ping");
        }
        deaf.socket.setReadBufferSize(0);
        int replies = 0;
        bool wasTold = false;
        while (replies < 20'000 || !wasTold) {
            const QJsonObject line = deaf.read();
            QVERIFY(!line.isEmpty());
            replies += line.contains("rows") ? 1 : 0;
            wasTold = wasTold || line.contains("dropped");
            if (replies == 20'000)
                client.route("1#13034241234");
        }
    }
};

SLCR_TEST(TestAccess)
#include "test_access.moc"
