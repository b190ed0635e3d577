#include "engine/signalling/sip/plain_reader.h"

#include "common/values/ascii.h"

#include <utility>

namespace slcr {

namespace {

enum CharacterClass : std::uint8_t {
    InNumber = 1 << 0,
    InHost = 1 << 1,
    InToken = 1 << 2,
    InBareUser = 1 << 3, ///< Outside angle brackets, where a semicolon would end the URI.
    InUser = 1 << 4,
    InDisplayName = 1 << 5,
    InQuotes = 1 << 6,
};

constexpr auto characterClasses = [] {
    std::array<std::uint8_t, 256> classes{};
    const auto add = [&](std::string_view characters, int to) {
        for (const char c : characters)
            classes[static_cast<unsigned char>(c)] |= static_cast<std::uint8_t>(to);
    };
    constexpr int wherePunctuationMayBe = InToken | InBareUser | InUser | InDisplayName | InQuotes;
    add("0123456789", InNumber | InHost | wherePunctuationMayBe);
    add("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ-.", InHost | wherePunctuationMayBe);
    add("_+~!*", wherePunctuationMayBe);
    add("#%()", InBareUser | InUser | InQuotes);
    add(";=", InUser | InQuotes);
    add(" ", InDisplayName | InQuotes);
    add(",'&/:@", InQuotes);
    return classes;
}();

} // namespace

class PlainReader::Cursor
{
public:
    explicit Cursor(std::string_view text) : m_next(text.begin()), m_end(text.end()) {}

    bool atEnd() const { return m_next == m_end; }
    const char *position() const { return m_next; }

    bool skip(char expected)
    {
        const bool isNext = !atEnd() && *m_next == expected;
        m_next += isNext ? 1 : 0;
        return isNext;
    }

    [[gnu::always_inline]] bool skip(std::string_view expected)
    {
        const bool isNext = std::string_view(m_next, m_end).starts_with(expected);
        m_next += isNext ? expected.size() : 0;
        return isNext;
    }

    std::string_view take(CharacterClass wanted)
    {
        const char *end = m_next;
        const auto classAt = [&](int offset) { return characterClasses[static_cast<unsigned char>(end[offset])]; };
        while (m_end - end >= 4 && (classAt(0) & classAt(1) & classAt(2) & classAt(3) & wanted) != 0)
            end += 4;
        while (end != m_end && (classAt(0) & wanted) != 0)
            ++end;
        return {std::exchange(m_next, end), end};
    }

    /// HOST[:PORT]. With no port, `port` stays as it is.
    bool takeHostAndPort(std::string_view &host, std::uint16_t &port)
    {
        constexpr std::size_t mostDigits = 5;
        host = take(InHost);
        if (!skip(':'))
            return !host.empty();
        const std::string_view digits = take(InNumber);
        std::uint32_t value = 0;
        for (const char digit : digits.substr(0, mostDigits))
            value = 10 * value + static_cast<std::uint32_t>(digit - '0');
        port = static_cast<std::uint16_t>(value);
        return !host.empty() && digits.size() <= mostDigits && value != 0 && value == port;
    }

    /// Any number of ;NAME or ;NAME=VALUE.
    template <typename Visitor>
    bool takeParameters(Visitor visit)
    {
        while (skip(';')) {
            const std::string_view name = take(InToken);
            const bool hasValue = skip('=');
            const std::string_view value = take(InToken);
            if (name.empty() || (hasValue && value.empty()))
                return false;
            visit(name, value);
        }
        return true;
    }

private:
    const char *m_next;
    const char *m_end;
};

bool PlainReader::read(std::string_view text, RequestLine &line)
{
    line = {SipMethod::Invite, "INVITE", {}, "SIP/2.0"};
    Cursor cursor(text);
    return cursor.skip("INVITE ") && readUri(cursor, true, line.uri) && cursor.skip(" SIP/2.0") && cursor.atEnd();
}

bool PlainReader::read(std::string_view text, AddressValue &address)
{
    address = {};
    Cursor cursor(text);
    const bool isEnclosed = !text.starts_with("sip:");
    if (cursor.skip('"')) {
        cursor.take(InQuotes);
        if (!cursor.skip('"'))
            return false;
        cursor.skip(' ');
    } else if (isEnclosed) {
        cursor.take(InDisplayName);
    }
    if ((isEnclosed && !cursor.skip('<')) || !readUri(cursor, isEnclosed, address.uri) ||
        (isEnclosed && !cursor.skip('>')))
        return false;
    const auto takeParameter = [&](std::string_view name, std::string_view value) {
        const auto keepFirst = [&](std::string_view wanted, std::string_view &kept) {
            if (!kept.data() && ascii::equalsIgnoringCase(name, wanted))
                kept = value;
        };
        address.hasTag = address.hasTag || ascii::equalsIgnoringCase(name, "tag");
        keepFirst("tgrp", address.tgrp);
        keepFirst("otg", address.otg);
        keepFirst("party", address.party);
    };
    return cursor.takeParameters(takeParameter) && cursor.atEnd();
}

bool PlainReader::read(std::string_view text, ViaValue &via)
{
    via = {};
    Cursor cursor(text);
    const auto takeParameter = [&](std::string_view name, std::string_view) {
        via.hasRport = via.hasRport || ascii::equalsIgnoringCase(name, "rport");
        via.hasReceived = via.hasReceived || ascii::equalsIgnoringCase(name, "received");
    };
    return (cursor.skip("SIP/2.0/UDP ") || cursor.skip("SIP/2.0/TCP ")) && cursor.takeHostAndPort(via.host, via.port) &&
           cursor.takeParameters(takeParameter) && cursor.atEnd();
}

bool PlainReader::readCSeq(std::string_view text, std::string_view &methodName)
{
    constexpr std::size_t mostDigits = 9; // More might not fit in 32 bits.
    methodName = "INVITE";
    Cursor cursor(text);
    const std::size_t digits = cursor.take(InNumber).size();
    return digits > 0 && digits <= mostDigits && cursor.skip(" INVITE") && cursor.atEnd();
}

bool PlainReader::readUri(Cursor &cursor, bool isEnclosed, SipUri &uri)
{
    if (!cursor.skip("sip:"))
        return false;
    uri.carriesNumbers = true;
    uri.user = cursor.take(isEnclosed ? InUser : InBareUser);
    std::string_view host;
    std::uint16_t port = 0;
    if (uri.user.empty() || !cursor.skip('@') || !cursor.takeHostAndPort(host, port))
        return false;
    const char *afterHost = cursor.position();
    if (isEnclosed && !cursor.takeParameters([](std::string_view, std::string_view) {}))
        return false;
    if (cursor.position() != afterHost)
        uri.parameters = {afterHost + 1, cursor.position()};
    return uri.user.find('%') == std::string_view::npos || undoEscapes(uri.user);
}

/// Knows only the # between a trunk group and its number.
bool PlainReader::undoEscapes(std::string_view &user)
{
    if (user.size() > m_unescaped.size() - m_used)
        return false;
    const std::size_t start = m_used;
    while (!user.empty()) {
        const bool isEscape = user.front() == '%';
        if (isEscape && !user.starts_with("%23"))
            return false;
        m_unescaped[m_used++] = isEscape ? '#' : user.front();
        user.remove_prefix(isEscape ? 3 : 1);
    }
    user = {m_unescaped.data() + start, m_used - start};
    return true;
}

} // namespace slcr
