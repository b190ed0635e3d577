#include "engine/signalling/resolver/dns_message.h"

#include <array>

#include <resolv.h>

namespace slcr {

std::optional<DnsHeader> DnsHeader::read(std::span<const unsigned char> bytes)
{
    if (bytes.size() < NS_HFIXEDSZ)
        return std::nullopt;
    const unsigned flags = ns_get16(bytes.data() + NS_INT16SZ);
    return DnsHeader{.id = static_cast<std::uint16_t>(ns_get16(bytes.data())),
                     .isResponse = (flags & 0x8000U) != 0,
                     .opcode = flags >> 11 & 0xfU,
                     .isAuthoritative = (flags & 0x400U) != 0,
                     .isTruncated = (flags & 0x200U) != 0,
                     .offersRecursion = (flags & 0x80U) != 0,
                     .rcode = flags & 0xfU};
}

std::optional<DnsMessage> DnsMessage::read(std::span<const unsigned char> bytes)
{
    ns_msg parser{};
    if (ns_initparse(bytes.data(), static_cast<int>(bytes.size()), &parser) != 0)
        return std::nullopt;
    const auto readSection = [&](ns_sect section, std::vector<ns_rr> &records) {
        for (int i = 0; i < ns_msg_count(parser, section); ++i) {
            if (ns_parserr(&parser, section, i, &records.emplace_back()) != 0)
                return false;
        }
        return true;
    };
    DnsMessage message;
    message.m_bytes = bytes;
    if (readSection(ns_s_qd, message.questions) && readSection(ns_s_an, message.answers) &&
        readSection(ns_s_ns, message.authorities) && readSection(ns_s_ar, message.additionals))
        return message;
    return std::nullopt;
}

std::optional<std::string> DnsMessage::nameIn(const ns_rr &record, std::size_t offset) const
{
    std::array<char, NS_MAXDNAME> name{};
    if (offset >= record.rdlength ||
        dn_expand(m_bytes.data(), record.rdata + record.rdlength, record.rdata + offset, name.data(), NS_MAXDNAME) < 0)
        return std::nullopt;
    return name.data();
}

} // namespace slcr
