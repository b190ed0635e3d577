#include "engine/signalling/dips/enum_answer.h"

#include "common/values/ascii.h"
#include "engine/signalling/dips/naptr.h"
#include "engine/signalling/dips/routing_number.h"

#include <algorithm>

namespace slcr {

namespace {

constexpr int maxAliases = 8;

void shortenLifetime(ServerReply &reply, unsigned long ttl)
{
    reply.lifetime = std::min(lifetimeOf(ttl), reply.lifetime.value_or(std::chrono::seconds::max()));
}

std::vector<ns_rr> answersFor(const DnsMessage &message, std::string_view name, ns_type type)
{
    std::vector<ns_rr> found;
    std::ranges::copy_if(message.answers, std::back_inserter(found), [&](const ns_rr &record) {
        return record.type == type && record.rr_class == ns_c_in && ascii::equalsIgnoringCase(record.name, name);
    });
    return found;
}

/// The SOA of a zone that holds the name, which comes with a negative answer (RFC 2308 section 3).
const ns_rr *soaFor(const DnsMessage &message, const std::string &name)
{
    const auto found = std::ranges::find_if(message.authorities, [&](const ns_rr &record) {
        const QString zone = QString(".") + record.name;
        return record.type == ns_t_soa && record.rdlength >= NS_INT32SZ &&
               (zone == u".." || QString::fromStdString('.' + name).endsWith(zone, Qt::CaseInsensitive));
    });
    return found == message.authorities.end() ? nullptr : &*found;
}

/// Returns false, and leaves the reply alone, if no record is about portability.
bool readNaptrs(const std::vector<ns_rr> &records, const DipSettings &settings, ServerReply &reply)
{
    bool hasUnreadRecord = false;
    std::vector<Naptr> rules;
    for (const ns_rr &record : records) {
        const std::optional<Naptr> rule = Naptr::read({record.rdata, record.rdlength});
        hasUnreadRecord |= !rule;
        if (rule && (rule->isForPstn() || rule->hasPortabilityParameter() || rule->flags.isEmpty()))
            rules.push_back(*rule);
    }
    if (rules.empty() && !hasUnreadRecord)
        return false;
    // E2U+pstn is the service made for this (RFC 4769). Then ORDER, then PREFERENCE: RFC 3403 section 4.1.
    std::ranges::stable_sort(
        rules, {}, [](const Naptr &rule) { return std::tuple(!rule.isForPstn(), rule.order, rule.preference); });
    bool isNotPorted = false;
    for (const Naptr &rule : rules) {
        const std::optional<QString> uri = rule.uriFor('+' + QString::fromStdString(reply.number.toString()));
        if (!uri || (isNotPorted && rule.isForPstn()))
            continue;
        const std::optional<Digits> lrn = routingNumberIn(uri->toStdString(), reply.number, settings);
        if (lrn && !lrn->empty()) {
            reply.lrn = *lrn;
            return true;
        }
        isNotPorted |= lrn.has_value();
        hasUnreadRecord |= !lrn;
    }
    if (!isNotPorted || hasUnreadRecord)
        reply.fail("sent no usable E2U+pstn record, nor another with an rn");
    return true;
}

} // namespace

void readEnumAnswer(const DnsMessage &message, const DnsHeader &header, std::string name, DipQuestion question,
                    const DipSettings &settings, ServerReply &reply)
{
    reply.lifetime = question.lifetime;
    for (const ns_rr &record : message.answers)
        shortenLifetime(reply, record.ttl);

    // RFC 1034 section 3.6.2. A DNAME comes with the CNAME that it makes.
    bool isAlias = false;
    for (std::vector<ns_rr> aliases; !(aliases = answersFor(message, name, ns_t_cname)).empty(); isAlias = true) {
        name = message.nameIn(aliases.front()).value_or("");
        if (name.empty() || ++question.aliasesFollowed > maxAliases) {
            reply.fail(QString("sent a malformed CNAME, or a chain of more than %1").arg(maxAliases));
            return;
        }
    }
    const std::vector<ns_rr> records = answersFor(message, name, ns_t_naptr);
    if (readNaptrs(records, settings, reply))
        return;

    // What is left is an absence, which means "not ported" only from a server that would know.
    const ns_rr *soa = soaFor(message, name);
    const bool hasNameServers = std::ranges::count(message.authorities, ns_t_ns, &ns_rr::type) != 0;
    if (isAlias && records.empty() && !soa) {
        question.alias = name;
        question.lifetime = reply.lifetime;
        reply.askAgain(question);
    } else if (!header.isAuthoritative && !header.offersRecursion) {
        reply.fail("does not serve the number's zone");
    } else if (header.rcode == ns_r_noerror && records.empty() && hasNameServers && !soa) { // RFC 2308 section 2.2.
        reply.fail("referred the query to other name servers");
    } else if (!isAlias && records.empty() && !message.answers.empty()) {
        reply.fail("answered with records of another name or type");
    } else if (soa) {
        // It lasts for the lesser of the SOA's TTL and its last field, MINIMUM: RFC 2308 section 5.
        shortenLifetime(reply, soa->ttl);
        shortenLifetime(reply, ns_get32(soa->rdata + soa->rdlength - NS_INT32SZ));
    }
}

} // namespace slcr
