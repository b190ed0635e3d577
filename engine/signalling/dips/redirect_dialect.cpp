#include "common/values/ascii.h"
#include "common/values/host_port.h"
#include "engine/signalling/dips/dialect.h"
#include "engine/signalling/dips/routing_number.h"
#include "engine/signalling/sip/header_lines.h"
#include "engine/signalling/sip/user_part.h"

#include <QRandomGenerator>

namespace slcr {

namespace {

/// After the magic cookie (RFC 3261 section 8.1.1.7), the branch has the request's id and the number, so that even a
/// late reply can have its ACK.
constexpr std::string_view dipBranchStart = "z9hG4bK.";

/// The first Contact's URI. Without brackets its parameters are the header's, but servers mean them as the URI's.
std::string_view contactUri(std::string_view header)
{
    std::string_view contact = ascii::trimmed(takeItem(header, ','));
    if (const std::size_t open = contact.rfind('<'); open != std::string_view::npos)
        contact.remove_prefix(open + 1);
    return contact;
}

/// An INVITE, whose 3xx has the answer in its Contact (RFC 3261 section 8.3 and RFC 4694 section 4).
class RedirectDialect : public Dialect
{
public:
    explicit RedirectDialect(const DipSettings &settings) : m_settings(settings) {}

    std::uint16_t usualPort() const override { return HostPort::sipPort; }
    RequestId newId() const override { return RequestId{QRandomGenerator::system()->generate64()}; }

    std::string request(const DipPath &path, RequestId id, const Digits &number) const override
    {
        return message("INVITE", path, id, number, '<' + uriOf(path, number) + '>');
    }

    std::optional<ServerReply> read(const DipPath &path, std::span<char> datagram) const override
    {
        HeaderLines lines;
        lines.scan(datagram);
        std::string_view start = lines.startLine;
        if (!ascii::equalsIgnoringCase(ascii::takeUntil(start, ' '), "SIP/2.0") || lines.vias.empty() ||
            !lines.cseq.ends_with("INVITE"))
            return std::nullopt;
        const int status = ascii::toNumber<int>(ascii::trimmed(ascii::takeUntil(start, ' '))).value_or(0);
        std::string_view branch = ascii::trimmed(parameterValue(takeItem(lines.vias.front(), ','), "branch"));
        if (status < 100 || status > 699 || !branch.starts_with(dipBranchStart))
            return std::nullopt;
        branch.remove_prefix(dipBranchStart.size());
        const auto id = ascii::toNumber<std::uint64_t>(ascii::takeUntil(branch, '.'));
        if (!id || !ascii::allDigits(branch) || branch.size() > DipSettings::maxDigits)
            return std::nullopt;

        ServerReply reply{RequestId{*id}, branch};
        if (status >= 300) // RFC 3261 section 17.1.1.3.
            reply.acknowledgement = message("ACK", path, reply.id, reply.number, lines.to);
        if (status < 200)
            reply.kind = ServerReply::Kind::Provisional;
        else if (status / 100 == 3)
            readContact(lines.contact, reply);
        else if (status != 404 && status != 604) // Not Found and Does Not Exist Anywhere: the number has no record.
            reply.fail(QString("answered %1").arg(status));
        return reply;
    }

private:
    void readContact(std::string_view header, ServerReply &reply) const
    {
        std::string uri(contactUri(header));
        std::erase(uri, '>');
        if (const auto lrn = routingNumberIn(uri, reply.number, m_settings.numbering))
            reply.lrn = *lrn;
        else
            reply.fail("redirected with no usable number in the Contact");
    }

    std::string uriOf(const DipPath &path, const Digits &number) const
    {
        using enum DipSettings::NumberForm;
        const DipSettings::NumberForm form = m_settings.sipNumberForm;
        TextBuffer uri;
        uri << "sip:" << QByteArray::fromStdString(m_settings.sipPrefix).toPercentEncoding("*+").toStdString()
            << (form == Plus ? "+" : "")
            << (form == National ? m_settings.numbering.withoutOwnCountry(number.view()) : number.view()) << '@'
            << path.host;
        return std::string(uri.view());
    }

    std::string message(std::string_view method, const DipPath &path, RequestId id, const Digits &number,
                        std::string_view to) const
    {
        const std::string token = std::to_string(static_cast<std::uint64_t>(id));
        const std::string local = path.local.toString();
        TextBuffer out;
        out << method << ' ' << uriOf(path, number) << " SIP/2.0\r\n"
            << "Via: SIP/2.0/UDP " << local << ";branch=" << dipBranchStart << token << '.' << number.view()
            << ";rport\r\n"
            << "Max-Forwards: 70\r\n"
            << "From: <sip:slcr@" << local << ">;tag=" << token << "\r\n"
            << "To: " << to << "\r\n"
            << "Call-ID: " << token << "\r\n"
            << "CSeq: 1 " << method << "\r\n"
            << "Contact: <sip:slcr@" << local << ">\r\n"
            << "Content-Length: 0\r\n\r\n";
        return std::string(out.view());
    }

    const DipSettings &m_settings;
};

} // namespace

std::unique_ptr<Dialect> makeRedirectDialect(const DipSettings &settings)
{
    return std::make_unique<RedirectDialect>(settings);
}

} // namespace slcr
