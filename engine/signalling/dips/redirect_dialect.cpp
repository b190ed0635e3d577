#include "common/values/ascii.h"
#include "engine/signalling/dips/dialect.h"
#include "engine/signalling/dips/routing_number.h"
#include "engine/signalling/dips/unwanted_dialog.h"
#include "engine/signalling/sip/header_lines.h"
#include "engine/signalling/sip/user_part.h"

#include <QRandomGenerator>

namespace slcr {

namespace {

/// After the magic cookie (RFC 3261 section 8.1.1.7), the branch has the request's id and the number, so that even a
/// late reply can have its ACK.
constexpr std::string_view dipBranchStart = "z9hG4bK.";

/// The first Contact, split at the end of its URI. The URI is empty if its bracket is not closed.
struct FirstContact {
    std::string_view uri;
    std::string_view parameters;

    explicit FirstContact(std::string_view header) : uri(ascii::trimmed(takeItem(header, ',')))
    {
        if (const std::size_t open = uri.rfind('<'); open != std::string_view::npos) {
            parameters = uri.substr(open + 1);
            uri = parameters.find('>') == std::string_view::npos ? "" : ascii::takeUntil(parameters, '>');
        }
    }
};

/// How a request differs from the others of its dip.
struct DipRequestParts {
    std::string_view method;
    std::string uri;
    std::string to;
    std::string branchEnd = {}; ///< Empty within the INVITE's transaction.
    std::string routeLines = {};
    std::string sdp = {};
};

/// An INVITE, whose 3xx has the answer in its Contact (RFC 3261 section 8.3 and RFC 4694 section 4).
class RedirectDialect : public Dialect
{
public:
    explicit RedirectDialect(const DipSettings &settings) : m_settings(settings) {}

    ServerKind serverKind() const override { return ServerKind::SipOverUdp; }
    RequestId newId() const override { return RequestId{QRandomGenerator::system()->generate64()}; }

    std::string request(const DipPath &path, RequestId id, const DipQuestion &question) const override
    {
        const std::string uri = uriOf(path, question.number);
        return message(path, id, question.number, {"INVITE", uri, '<' + uri + '>'});
    }

    std::optional<ServerReply> read(const DipPath &path, const OpenQuestions & /*open*/,
                                    std::span<char> datagram) const override
    {
        HeaderLines lines;
        lines.scan(datagram);
        std::string_view start = lines.startLine;
        const bool answersBye = lines.cseq.ends_with("BYE");
        if (!ascii::equalsIgnoringCase(ascii::takeUntil(start, ' '), "SIP/2.0") || lines.vias.empty() ||
            (!answersBye && !lines.cseq.ends_with("INVITE")))
            return std::nullopt;
        const int status = ascii::toNumber<int>(ascii::trimmed(ascii::takeUntil(start, ' '))).value_or(0);
        std::string_view branch = ascii::trimmed(parameterValue(takeItem(lines.vias.front(), ','), "branch"));
        if (status < (answersBye ? 200 : 100) || status > 699 || !branch.starts_with(dipBranchStart))
            return std::nullopt;
        branch.remove_prefix(dipBranchStart.size());
        const auto id = ascii::toNumber<std::uint64_t>(ascii::takeUntil(branch, '.'));
        const std::string_view number = answersBye ? ascii::takeUntil(branch, '.') : branch;
        if (!id || !ascii::allDigits(number) || number.size() > DipSettings::maxDigits)
            return std::nullopt;

        ServerReply reply{RequestId{*id}, number};
        if (answersBye)
            reply.kind = ServerReply::Kind::ByeAnswered;
        else if (status < 200)
            reply.kind = ServerReply::Kind::Provisional;
        else if (status < 300)
            endDialog(path, lines, {datagram.data(), datagram.size()}, reply);
        else // RFC 3261 section 17.1.1.3.
            reply.acknowledgement =
                message(path, reply.id, reply.number, {"ACK", uriOf(path, reply.number), std::string(lines.to)});
        if (reply.kind == ServerReply::Kind::Answer)
            readFinalReply(status, lines.contact, reply);
        return reply;
    }

private:
    void readFinalReply(int status, std::string_view contactHeader, ServerReply &reply) const
    {
        if (status == 404 || status == 604) // Not Found and Does Not Exist Anywhere: the number has no record.
            return;
        // The Contact of a 305 is a proxy, and that of a 380 another service: RFC 3261 section 21.3.
        if (status < 300 || status > 302) {
            reply.fail(QString("answered %1").arg(status));
            return;
        }
        // The parameters after the brackets are the header's, but servers mean them as the URI's.
        const FirstContact contact(contactHeader);
        const std::string uri = std::string(contact.uri.substr(0, contact.uri.find('?'))).append(contact.parameters);
        if (const auto lrn = contact.uri.empty() ? std::nullopt : routingNumberIn(uri, reply.number, m_settings))
            reply.lrn = *lrn;
        else
            reply.fail("redirected with no usable number in the Contact");
    }

    /// RFC 3261 section 13.2.2.4: a 2xx gets an ACK, with an answer to any offer, and then a BYE. Each is a transaction
    /// of its own, whose branch is the same whenever the 2xx is repeated.
    void endDialog(const DipPath &path, const HeaderLines &lines, std::string_view text, ServerReply &reply) const
    {
        const std::string_view target = FirstContact(lines.contact).uri;
        const bool isUsable = target.starts_with("sip") && target.find_first_of(" \t") == std::string_view::npos;
        const std::string dialog = std::to_string(std::hash<std::string_view>()(lines.to));
        DipRequestParts parts{"ACK",
                              isUsable ? std::string(target) : uriOf(path, reply.number),
                              std::string(lines.to),
                              ".a" + dialog,
                              routeLinesFor(text.substr(0, lines.bodyStart)),
                              sdpRejecting(text.substr(lines.bodyStart), path.local.address)};
        reply.acknowledgement = message(path, reply.id, reply.number, parts);
        parts.method = "BYE";
        parts.branchEnd = ".b" + dialog;
        parts.sdp.clear();
        reply.bye = message(path, reply.id, reply.number, parts);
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

    static std::string message(const DipPath &path, RequestId id, const Digits &number, const DipRequestParts &parts)
    {
        const std::string token = std::to_string(static_cast<std::uint64_t>(id));
        const std::string local = path.local.toString();
        const bool isBye = parts.method == "BYE";
        TextBuffer out;
        out << parts.method << ' ' << parts.uri << " SIP/2.0\r\n"
            << "Via: SIP/2.0/UDP " << local << ";branch=" << dipBranchStart << token << '.' << number.view()
            << parts.branchEnd << ";rport\r\n"
            << parts.routeLines << "Max-Forwards: 70\r\n"
            << "From: <sip:slcr@" << local << ">;tag=" << token << "\r\n"
            << "To: " << parts.to << "\r\n"
            << "Call-ID: " << token << "\r\n"
            << "CSeq: " << (isBye ? "2 " : "1 ") << parts.method << "\r\n";
        if (!isBye)
            out << "Contact: <sip:slcr@" << local << ">\r\n";
        if (!parts.sdp.empty())
            out << "Content-Type: application/sdp\r\n";
        out << "Content-Length: " << std::to_string(parts.sdp.size()) << "\r\n\r\n" << parts.sdp;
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
