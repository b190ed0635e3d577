#pragma once

#include <chrono>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include <arpa/nameser.h>

namespace slcr {

/// RFC 1035 section 4.1.1. It can be read when the rest of the message cannot.
struct DnsHeader {
    std::uint16_t id = 0;
    bool isResponse = false;
    unsigned opcode = 0;
    bool isAuthoritative = false;
    bool isTruncated = false;
    bool offersRecursion = false;
    unsigned rcode = 0;

    static std::optional<DnsHeader> read(std::span<const unsigned char> bytes);
};

/// A DNS message (RFC 1035 section 4.1). It points into the bytes that it was read from.
class DnsMessage
{
public:
    /// Nothing unless every section is whole.
    static std::optional<DnsMessage> read(std::span<const unsigned char> bytes);

    std::vector<ns_rr> questions;
    std::vector<ns_rr> answers;
    std::vector<ns_rr> authorities;
    std::vector<ns_rr> additionals;

    /// The domain name at `offset` in the data of one of its records, with no final dot; nothing if it is malformed.
    std::optional<std::string> nameIn(const ns_rr &record, std::size_t offset = 0) const;

private:
    std::span<const unsigned char> m_bytes;
};

/// RFC 2181 section 8 reads a TTL with its top bit set as zero.
constexpr std::chrono::seconds lifetimeOf(unsigned long ttl)
{
    return std::chrono::seconds(ttl > INT32_MAX ? 0 : ttl);
}

} // namespace slcr
