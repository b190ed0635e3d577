#include "common/schema/refusal.h"
#include "engine/calls/cdr/cdr_writer.h"
#include "engine/monitoring/alarms.h"
#include "tests/support/running_engine.h"
#include "tests/support/test_main.h"

#include <QSemaphore>

using namespace slcr;
using namespace slcr::test;
using namespace std::chrono_literals;

class TestCdrFiles : public QObject
{
    Q_OBJECT

    static CdrFileSettings settingsFor(const Site &site, std::uint64_t maxBytes = 1'000'000)
    {
        return {site.path("cdr"), "host", 100, maxBytes, 60s};
    }

    static void drain(CdrDirectory &directory, CdrRing &ring, CdrDirectory::Clock::time_point now = {})
    {
        while (!ring.waiting().empty())
            directory.writeFrom(ring, now, [](std::string_view) {});
    }

    static QString contents(const Site &site)
    {
        QStringList files;
        for (const QString &name : site.cdrFiles())
            files << name.mid(9) + '=' + site.read("cdr/" + name).replace('\n', '|');
        return files.join(' ');
    }

private Q_SLOTS:
    void rotatesBySizeAndNumbersFromWhatIsThere()
    {
        const Site site;
        site.write("cdr/host_100_000041", "old\n");
        CdrRing ring(site.path("ring"), 1);
        CdrDirectory directory(settingsFor(site, 8));
        for (const char *line : {"aaa\n", "bbb\n", "ccc\n", "too long for any\n", "ddd\n"})
            ring.append(line);
        drain(directory, ring);
        QCOMPARE(contents(site), "000041=old| 000042=aaa|bbb| 000043=ccc| 000044=too long for any| 000045=ddd|");
    }

    void rotatesByAgeAndWhenTheFileIsTaken()
    {
        const Site site;
        CdrRing ring(site.path("ring"), 1);
        CdrDirectory directory(settingsFor(site));
        const auto writeAt = [&](const char *line, std::chrono::seconds time) {
            ring.append(line);
            drain(directory, ring, CdrDirectory::Clock::time_point(time));
        };
        writeAt("a\n", 0s);
        writeAt("b\n", 59s);
        writeAt("c\n", 60s);
        QCOMPARE(contents(site), "000001=a|b| 000002=c|");
        QVERIFY(QDir(site.path("cdr")).removeRecursively());
        writeAt("d\n", 61s);
        QCOMPARE(contents(site), "000001=d|");
    }

    void linesWrapAroundTheRingWhole()
    {
        const Site site;
        CdrRing ring(site.path("ring"), 1);
        for (char letter = 'a'; letter <= 'z'; ++letter) {
            const std::string line = std::string(9999, letter) + '\n';
            ring.append(line);
            QVERIFY(ring.waiting() == line);
            ring.release(line.size());
        }
    }

    void everyCrashPointGivesEachLineOnce()
    {
        const QByteArray lines = "one\ntwo\nthree\n";
        for (qsizetype written = 0; written <= lines.size(); ++written) {
            const Site site;
            site.write("cdr/host_100_000001", "zero\n" + lines.first(written));
            {
                CdrRing dying(site.path("ring"), 1);
                dying.append(viewOf(lines));
                dying.announce({"host_100_000001", 5});
            }
            CdrRing ring(site.path("ring"), 200'000);
            CdrDirectory directory(settingsFor(site));
            directory.recover(ring);
            drain(directory, ring);
            QCOMPARE(site.cdrs(), QList<QStringList>({{"zero"}, {"one"}, {"two"}, {"three"}}));
        }
    }

    void opensAVersion1Ring()
    {
        const auto word = [](quint64 value) {
            return QByteArray(reinterpret_cast<const char *>(&value), sizeof value);
        };
        const auto padded = [](const QByteArray &bytes, qsizetype size) { return bytes.leftJustified(size, '\0'); };
        const QByteArray header = padded("SLCRRING" + word(1) + word(65536), 64) + padded(word(65536 + 9), 64) +
                                  word(65536 + 4) + word(~0ULL);
        const Site site;
        site.write("ring", padded(header, 65536) + padded("old\nkept\n", 65536));
        QCOMPARE(CdrRing(site.path("ring"), 1).waiting(), "kept\n");

        site.write("ring", site.read("ring").replace(8, 1, "\x02"));
        QVERIFY_THROWS_EXCEPTION(Refusal, CdrRing(site.path("ring"), 1));
        site.write("ring", "scribble");
        QCOMPARE(site.read(CdrRing(site.path("ring"), 1).setAsideAs()), "scribble");
    }

    void stalledDiskRaisesAnAlarmAndCountsTheLoss()
    {
        const Site site;
        Log log(site.path("log"));
        Alarms alarms(log);
        CdrWriter writer(settingsFor(site), site.path(), 65536, alarms);
        CdrRing &ring = writer.takeRing();
        QSemaphore stuck;
        QSemaphore freed;
        writer.setObserver([&](std::string_view) {
            stuck.release();
            freed.acquire();
        });
        writer.start();
        const std::string line = std::string(1023, 'x') + '\n';
        ring.append(line);
        stuck.acquire();
        for (int i = 1; i < 100; ++i)
            ring.append(line);
        writer.watch(CdrWriter::Clock::now() + 4s);
        freed.release(1000);
        QVERIFY(writer.finish(backstop));

        QCOMPARE(site.cdrs().size(), 64);
        const auto records = alarms.records();
        QCOMPARE(records.size(), 2U);
        QCOMPARE(records[0].toString(), "06-102 cleared: CDR Disk Stalled");
        QCOMPARE(records[1].toString(), "06-103 error: CDRs Lost: 36 CDRs lost since the start");
    }
};

SLCR_TEST(TestCdrFiles)
#include "test_cdr_files.moc"
#include "tests/support/backstop.h"
