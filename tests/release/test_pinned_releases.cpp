#include "tests/release/comparison.h"
#include "tests/release/pinned_releases.h"
#include "tests/release/scene.h"
#include "tests/release/transcript.h"
#include "tests/support/sandbox.h"

using namespace slcr::test;

/// Asks the built programs what each pinned release was asked.
class TestPinnedReleases : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void everyRecordedFieldComesBack_data()
    {
        QTest::addColumn<QString>("release");
        QTest::addColumn<QString>("transcript");
        for (const QFileInfo &release : pinnedReleases()) {
            const QFileInfoList scenes = QDir(release.filePath() + "/answers").entryInfoList(QDir::Files, QDir::Name);
            QVERIFY2(!scenes.isEmpty(), qPrintable(release.fileName() + " has no answers"));
            for (const QFileInfo &scene : scenes)
                QTest::newRow(qPrintable(release.fileName() + '/' + scene.baseName()))
                    << release.filePath() << scene.filePath();
        }
    }

    void everyRecordedFieldComesBack()
    {
        NEEDS_SANDBOX();
        QFETCH(const QString, release);
        QFETCH(const QString, transcript);
        Scene scene(release, Scene::Samples::LeaveAlone);
        int faults = 0;
        for (const auto &[question, recorded] : readTranscript(transcript)) {
            try {
                const QJsonObject answer = scene.ask(question);
                if (const QStringList found = differences(recorded, answer); !found.isEmpty()) {
                    const QStringList report = QStringList{question} + found << answer["error"].toString();
                    qWarning().noquote() << report.join("\n    ").trimmed();
                    ++faults;
                }
            } catch (const std::runtime_error &error) {
                QFAIL(qPrintable(question + "\n    " + error.what()));
            }
        }
        QCOMPARE(faults, 0);
    }
};

SLCR_TEST(TestPinnedReleases)
#include "test_pinned_releases.moc"
