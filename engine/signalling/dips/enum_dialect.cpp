#include "common/values/ascii.h"
#include "engine/signalling/dips/dialect.h"
#include "engine/signalling/dips/enum_answer.h"

#include <QRandomGenerator>

#include <resolv.h>

namespace slcr {

namespace {

/// The requestor's payload size (RFC 6891 section 6.2.3): the largest reply that crosses any path without fragments.
constexpr unsigned ednsReplyBytes = 1232;

/// With the upper bits that an OPT record has in its TTL: RFC 6891 section 6.1.3.
unsigned extendedRcode(const DnsHeader &header, const DnsMessage &message)
{
    const auto opt = std::ranges::find(message.additionals, ns_t_opt, &ns_rr::type);
    return header.rcode | (opt == message.additionals.end() ? 0 : opt->ttl >> 24 << 4);
}

/// A NAPTR query for the number's digits in reverse (RFC 6116 section 3.2).
class EnumDialect : public Dialect
{
public:
    explicit EnumDialect(const DipSettings &settings) : m_settings(settings) {}

    ServerKind serverKind() const override { return ServerKind::Dns; }
    RequestId newId() const override { return RequestId{QRandomGenerator::system()->generate() & 0xffffU}; }

    std::string request(const DipPath & /*path*/, RequestId id, const DipQuestion &question) const override
    {
        static_assert(NS_HFIXEDSZ + NS_MAXCDNAME + NS_QFIXEDSZ + 1 + NS_RRFIXEDSZ <= NS_PACKETSZ);
        std::array<unsigned char, NS_PACKETSZ> packet{};
        unsigned char *end = packet.data();
        const auto put = [&](std::initializer_list<unsigned> words) {
            for (const unsigned word : words)
                ns_put16(word, std::exchange(end, end + NS_INT16SZ));
        };
        constexpr unsigned recursionDesired = 0x100;
        // The header (RFC 1035 section 4.1.1) counts one question (section 4.1.2), and the OPT record.
        put({static_cast<unsigned>(id), recursionDesired, 1, 0, 0, question.usesEdns ? 1U : 0U});
        end += std::max(0, dn_comp(nameOf(question).c_str(), end, NS_MAXCDNAME, nullptr, nullptr));
        put({ns_t_naptr, ns_c_in});
        if (question.usesEdns) {
            ++end; // The root, which owns the OPT record: RFC 6891 section 6.1.2.
            put({ns_t_opt, ednsReplyBytes, 0, 0, 0});
        }
        return {packet.data(), end};
    }

    std::optional<ServerReply> read(const DipPath & /*path*/, const OpenQuestions &open,
                                    std::span<char> bytes) const override
    {
        const std::span octets(reinterpret_cast<const unsigned char *>(bytes.data()), bytes.size());
        const std::optional<DnsHeader> header = DnsHeader::read(octets);
        if (!header || !header->isResponse || header->opcode != ns_o_query)
            return std::nullopt;
        const auto asked = open.find(RequestId{header->id});
        if (asked == open.end())
            return std::nullopt;
        DipQuestion question = asked->second;
        const std::string name = nameOf(question);

        // An error may come without the question, and a truncated message may end anywhere. An answer needs both.
        const DnsMessage message = DnsMessage::read(octets).value_or(DnsMessage());
        const unsigned rcode = extendedRcode(*header, message);
        const bool isError = rcode != ns_r_noerror && rcode != ns_r_nxdomain;
        if (message.questions.empty() ? !isError && !header->isTruncated : !repeatsQuestion(message, name))
            return std::nullopt;

        ServerReply reply{asked->first, question.number};
        if ((rcode == ns_r_formerr || rcode == ns_r_notimpl) && question.usesEdns) { // RFC 6891 section 7.
            question.usesEdns = false;
            reply.askAgain(question);
        } else if (isError) {
            reply.fail(QString("answered with DNS error %1").arg(rcode));
        } else if (!header->isTruncated) {
            readEnumAnswer(message, *header, name, question, m_settings, reply);
        } else if (std::exchange(question.usesTcp, true)) {
            reply.fail("sent a truncated answer over TCP");
        } else { // RFC 2181 section 9.
            reply.askAgain(question);
        }
        return reply;
    }

private:
    std::string nameOf(const DipQuestion &question) const
    {
        if (!question.alias.empty())
            return question.alias;
        std::string name = m_settings.enumDomain;
        for (const char digit : question.number.view())
            name.insert(0, {digit, '.'});
        return name;
    }

    static bool repeatsQuestion(const DnsMessage &message, std::string_view name)
    {
        const ns_rr &first = message.questions.front();
        return message.questions.size() == 1 && first.type == ns_t_naptr && first.rr_class == ns_c_in &&
               ascii::equalsIgnoringCase(first.name, name);
    }

    const DipSettings &m_settings;
};

} // namespace

std::unique_ptr<Dialect> makeEnumDialect(const DipSettings &settings)
{
    return std::make_unique<EnumDialect>(settings);
}

} // namespace slcr
