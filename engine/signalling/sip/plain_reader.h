#pragma once

#include "engine/signalling/sip/header_values.h"

#include <array>

namespace slcr {

/// A quick reader of values in the form that switches nearly always write them, a subset of the grammar in RFC 3261
/// section 25.1. Each function returns false for any other form, good or bad, and leaves the resolution to SofiaReader.
/// Where both read a value, they must agree: the sip-scanner fuzzer and a property test compare them.
class PlainReader
{
public:
    /// Frees the room of the last message's values.
    void clear() { m_used = 0; }

    bool read(std::string_view text, RequestLine &line);
    bool read(std::string_view text, AddressValue &address);
    bool read(std::string_view text, ViaValue &via);
    static bool readCSeq(std::string_view text, std::string_view &methodName);

private:
    class Cursor;

    bool readUri(Cursor &cursor, bool isEnclosed, SipUri &uri);
    bool undoEscapes(std::string_view &user);

    std::size_t m_used = 0;
    std::array<char, 256> m_unescaped{};
};

} // namespace slcr
