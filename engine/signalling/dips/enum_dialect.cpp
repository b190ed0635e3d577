#include "common/values/ascii.h"
#include "engine/signalling/dips/dialect.h"
#include "engine/signalling/dips/naptr.h"
#include "engine/signalling/dips/routing_number.h"

#include <QRandomGenerator>

#include <arpa/nameser.h>
#include <resolv.h>

namespace slcr {

namespace {

/// The requestor's payload size (RFC 6891 section 6.2.3): the largest reply that crosses any path without fragments.
constexpr unsigned ednsReplyBytes = 1232;

std::vector<ns_rr> recordsOf(ns_msg &message, ns_sect section)
{
    std::vector<ns_rr> records;
    ns_rr record{};
    for (int i = 0; i < ns_msg_count(message, section) && ns_parserr(&message, section, i, &record) == 0; ++i)
        records.push_back(record);
    return records;
}

void shortenLifetime(ServerReply &reply, unsigned long ttl)
{
    // RFC 2181 section 8 reads a TTL with its top bit set as zero.
    const std::chrono::seconds lifetime(ttl > INT32_MAX ? 0 : ttl);
    reply.lifetime = std::min(lifetime, reply.lifetime.value_or(lifetime));
}

/// A NAPTR query for the number's digits in reverse (RFC 6116 section 3.2).
class EnumDialect : public Dialect
{
public:
    explicit EnumDialect(const DipSettings &settings) : m_settings(settings) {}

    std::uint16_t usualPort() const override { return NS_DEFAULTPORT; }
    RequestId newId() const override { return RequestId{QRandomGenerator::system()->generate() & 0xffffU}; }

    std::string request(const DipPath & /*path*/, RequestId id, const Digits &number) const override
    {
        static_assert(NS_HFIXEDSZ + NS_MAXCDNAME + NS_QFIXEDSZ + 1 + NS_RRFIXEDSZ <= NS_PACKETSZ);
        std::array<unsigned char, NS_PACKETSZ> packet{};
        unsigned char *end = packet.data();
        const auto put = [&](std::initializer_list<unsigned> words) {
            for (const unsigned word : words)
                ns_put16(word, std::exchange(end, end + NS_INT16SZ));
        };
        constexpr unsigned recursionDesired = 0x100;
        // The header (RFC 1035 section 4.1.1) counts one question (section 4.1.2) and one additional record.
        put({static_cast<unsigned>(id), recursionDesired, 1, 0, 0, 1});
        end += std::max(0, dn_comp(nameOf(number.view()).c_str(), end, NS_MAXCDNAME, nullptr, nullptr));
        put({ns_t_naptr, ns_c_in});
        ++end; // The root, which owns the OPT record: RFC 6891 section 6.1.2.
        put({ns_t_opt, ednsReplyBytes, 0, 0, 0});
        return {packet.data(), end};
    }

    std::optional<ServerReply> read(const DipPath & /*path*/, std::span<char> datagram) const override
    {
        ns_msg message{};
        const auto *bytes = reinterpret_cast<const unsigned char *>(datagram.data());
        if (ns_initparse(bytes, static_cast<int>(datagram.size()), &message) != 0 || !ns_msg_getflag(message, ns_f_qr))
            return std::nullopt;
        const std::vector<ns_rr> questions = recordsOf(message, ns_s_qd);
        if (questions.size() != 1 || questions.front().type != ns_t_naptr)
            return std::nullopt;
        ServerReply reply{static_cast<RequestId>(ns_msg_id(message)), numberOf(questions.front().name)};
        if (reply.number.empty())
            return std::nullopt;

        const int rcode = ns_msg_getflag(message, ns_f_rcode);
        const bool isAuthoritativeOrRecursive = ns_msg_getflag(message, ns_f_aa) || ns_msg_getflag(message, ns_f_ra);
        if (rcode != ns_r_noerror && rcode != ns_r_nxdomain)
            reply.fail(QString("answered with DNS error %1").arg(rcode));
        else if (ns_msg_getflag(message, ns_f_tc))
            reply.fail("sent a truncated answer");
        else if (rcode == ns_r_noerror && ns_msg_count(message, ns_s_an) == 0 && !isAuthoritativeOrRecursive)
            reply.fail("does not serve the number's zone");
        else
            readRecords(message, reply);
        return reply;
    }

private:
    std::string nameOf(std::string_view number) const
    {
        std::string name = m_settings.enumDomain;
        for (const char digit : number)
            name.insert(0, {digit, '.'});
        return name;
    }

    /// Empty unless it is a name that request() makes.
    Digits numberOf(std::string_view name) const
    {
        std::string digits;
        for (std::size_t i = 0; i + m_settings.enumDomain.size() < name.size(); i += 2)
            digits.insert(0, 1, name[i]);
        const bool isOurs = ascii::allDigits(digits) && ascii::equalsIgnoringCase(name, nameOf(digits));
        return isOurs && digits.size() <= DipSettings::maxDigits ? Digits(digits) : Digits();
    }

    void readRecords(ns_msg &message, ServerReply &reply) const
    {
        const std::vector<ns_rr> answers = recordsOf(message, ns_s_an);
        bool isMalformed = answers.size() != ns_msg_count(message, ns_s_an);
        std::vector<Naptr> rules;
        for (const ns_rr &record : answers) {
            shortenLifetime(reply, record.ttl);
            if (record.type != ns_t_naptr)
                continue;
            const std::optional<Naptr> rule = Naptr::read({record.rdata, record.rdlength});
            isMalformed |= !rule;
            if (rule && (rule->isForPstn() || rule->flags.isEmpty()))
                rules.push_back(*rule);
        }
        // ORDER, then PREFERENCE: RFC 3403 section 4.1.
        std::ranges::stable_sort(rules, {}, [](const Naptr &rule) { return std::pair(rule.order, rule.preference); });
        for (const Naptr &rule : rules) {
            const QString uri = rule.uriFor('+' + QString::fromStdString(reply.number.toString())).value_or(QString());
            if (const auto lrn = routingNumberIn(uri.toStdString(), reply.number, m_settings.numbering)) {
                reply.lrn = *lrn;
                return;
            }
        }
        if (isMalformed || !rules.empty())
            reply.fail("sent no usable E2U+pstn record");
        // A negative answer lasts for the lesser of the SOA's TTL and its last field, MINIMUM: RFC 2308 section 5.
        for (const ns_rr &record : recordsOf(message, ns_s_ns)) {
            if (record.type == ns_t_soa && record.rdlength >= NS_INT32SZ)
                shortenLifetime(
                    reply, std::min<unsigned long>(record.ttl, ns_get32(record.rdata + record.rdlength - NS_INT32SZ)));
        }
    }

    const DipSettings &m_settings;
};

} // namespace

std::unique_ptr<Dialect> makeEnumDialect(const DipSettings &settings)
{
    return std::make_unique<EnumDialect>(settings);
}

} // namespace slcr
