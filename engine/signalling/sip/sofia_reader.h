#pragma once

#include "engine/signalling/sip/header_values.h"

#include <memory>

namespace slcr {

/// Reads any value with sofia-sip's parsers. Each function returns false if the value is bad.
/// sofia-sip cuts up the text that it is given, so it gets copies, and the reply can copy the originals.
class SofiaReader
{
public:
    SofiaReader();
    ~SofiaReader();
    SofiaReader(const SofiaReader &) = delete;
    SofiaReader &operator=(const SofiaReader &) = delete;

    /// Frees the room of the last message's values.
    void clear() { m_used = 0; }

    bool read(std::string_view text, RequestLine &line);
    bool read(std::string_view text, AddressValue &address);
    bool read(std::string_view text, ViaValue &via);
    bool readCSeq(std::string_view text, std::string_view &methodName);

private:
    class Decoding;
    struct Workspace;

    std::size_t m_used = 0;
    std::unique_ptr<Workspace> m_workspace;
};

} // namespace slcr
