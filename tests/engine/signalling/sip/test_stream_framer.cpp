#include "engine/signalling/sip/stream_framer.h"
#include "tests/support/test_main.h"

using namespace slcr;

class TestStreamFramer : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void framesAlikeHoweverTheStreamIsCut()
    {
        const std::vector<std::string> messages{"A x\r\nl: 6\r\n\r\n\r\n\r\nab", "ping", "B y\nVia: z\n\n",
                                                "C z\r\nCONTENT-LENGTH : 0\r\n\r\n"};
        const std::string stream = messages[0] + "\r\n\r\n" + messages[2] + "\r\n" + messages[3];
        for (std::size_t step = 1; step <= stream.size(); ++step) {
            StreamFramer framer;
            std::vector<std::string> found;
            for (std::size_t at = 0; at < stream.size(); at += step) {
                framer.append(std::string_view(stream).substr(at, step));
                for (auto frame = framer.next(); frame.kind != StreamFramer::Kind::Incomplete; frame = framer.next())
                    found.push_back(frame.kind == StreamFramer::Kind::KeepAlive
                                        ? "ping"
                                        : std::string(frame.bytes.begin(), frame.bytes.end()));
            }
            QVERIFY2(found == messages, qPrintable(QString::number(step)));
            QVERIFY(!framer.holdsPartOfMessage());
        }
    }

    void givesUpWithoutWaitingForTheRest()
    {
        const auto kindOf = [](const std::string &stream) {
            StreamFramer framer;
            framer.append(stream);
            return framer.next().kind;
        };
        QCOMPARE(kindOf("A\r\nl: 70000\r\n\r\n"), StreamFramer::Kind::TooLarge);
        QCOMPARE(kindOf("A\r\nl: 18446744073709551615\r\n\r\n"), StreamFramer::Kind::TooLarge);
        QCOMPARE(kindOf(std::string(70'000, 'A')), StreamFramer::Kind::TooLarge);
        QCOMPARE(kindOf("A\r\nl: -1\r\n\r\n"), StreamFramer::Kind::BadLength);
    }
};

SLCR_TEST(TestStreamFramer)
#include "test_stream_framer.moc"
