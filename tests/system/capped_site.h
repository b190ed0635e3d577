#pragma once

#include "tests/support/console.h"
#include "tests/support/sip_client.h"

namespace slcr::test {

/// An engine that the kernel holds to a little memory, to be given inputs that are past their limits.
struct CappedSite {
    explicit CappedSite(const QString &settings = {})
        : engine(site.configure("<sip><threads>1</threads></sip>" + settings), tightCaps)
    {}

    bool stillRoutes() { return client.route("1#3035550100") == u"A,B"; }

    Site site;
    RunningEngine engine;
    Console console{site};
    SipClient client{site.sipPort()};
};

/// Large inputs are made only when their turn comes.
using Input = std::function<QByteArray()>;

inline Input only(const QByteArray &bytes)
{
    return [=] { return bytes; };
}

inline Input repeating(const QByteArray &start, const QByteArray &piece, qsizetype count, const QByteArray &end = {})
{
    return [=] { return start + piece.repeated(count) + end; };
}

/// Each @ of the piece becomes the next number, from 10000000.
inline Input numbering(const QByteArray &start, const QByteArray &piece, int count, const QByteArray &end = {})
{
    return [=] {
        QByteArray all = start;
        for (int number = 10'000'000; number < 10'000'000 + count; ++number)
            all += QByteArray(piece).replace('@', QByteArray::number(number));
        return all + end;
    };
}

inline Input endless(const QByteArray &start, const QByteArray &filler)
{
    return repeating(start, filler, (8 << 20) / filler.size());
}

/// For a table of cases that each have a subject, an input and the error that it must get.
inline void addLimitColumns()
{
    QTest::addColumn<QString>("subject");
    QTest::addColumn<Input>("input");
    QTest::addColumn<QString>("error");
}

inline void addLimitRow(const char *subject, const char *what, const Input &input, const char *error)
{
    QTest::addRow("%s: %s", subject, what) << subject << input << error;
}

} // namespace slcr::test
