#include "tests/fuzz/target.h"
#include "tests/support/test_main.h"

#include <QDir>

#include <random>

using namespace slcr;

/// The quick, seeded share of fuzzing: each target's samples, mutations of them, and any kept findings.
class TestMutatedInputs : public QObject
{
    Q_OBJECT

    static std::string mutated(const fuzz::Samples &samples, std::mt19937 &random)
    {
        std::string text = samples[random() % samples.size()];
        for (auto edits = 1 + random() % 3; edits > 0; --edits) {
            const std::size_t at = random() % (text.size() + 1);
            const std::string &other = samples[random() % samples.size()];
            const std::string piece = random() % 3 == 0 ? std::string(1, static_cast<char>(random()))
                                                        : other.substr(random() % (other.size() + 1), random() % 6);
            text.replace(at, random() % 3, piece);
        }
        return text;
    }

    static QString faultOf(const fuzz::Target &target, const std::string &input)
    {
        try {
            target.run(input);
            return {};
        } catch (const std::exception &error) {
            return QString(error.what()) + " on " + fuzz::bytesOf(input).toPercentEncoding(" ,;=<>/:");
        }
    }

    const fuzz::Targets m_targets = fuzz::allTargets();

private Q_SLOTS:
    void propertiesHold_data()
    {
        QTest::addColumn<std::size_t>("position");
        for (std::size_t position = 0; position < m_targets.size(); ++position)
            QTest::newRow(m_targets[position].name.c_str()) << position;
    }

    void propertiesHold()
    {
        QFETCH(std::size_t, position);
        const fuzz::Target &target = m_targets[position];
        for (const std::string &sample : target.samples)
            QCOMPARE(faultOf(target, sample), "");
        const QDir findings(test::sourcePath("tests/fuzz/findings/") + target.name.c_str());
        for (const QFileInfo &finding : findings.entryInfoList(QDir::Files)) {
            QFile file(finding.filePath());
            QVERIFY(file.open(QIODevice::ReadOnly));
            QCOMPARE(faultOf(target, file.readAll().toStdString()), "");
        }
        std::mt19937 random(1);
        for (int round = target.name == "sip-scanner" ? 100'000 : 300; round > 0; --round)
            QCOMPARE(faultOf(target, mutated(target.samples, random)), "");
    }
};

SLCR_TEST(TestMutatedInputs)
#include "test_mutated_inputs.moc"
