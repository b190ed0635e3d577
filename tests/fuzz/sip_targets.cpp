#include "engine/signalling/dips/dialect.h"
#include "engine/signalling/probes/options_message.h"
#include "engine/signalling/sip/stream_framer.h"
#include "engine/signalling/sip/user_part.h"
#include "tests/engine/signalling/sip/sip_bench.h"
#include "tests/fuzz/target.h"

namespace slcr::fuzz {

namespace {

void readUserPart(std::string_view input)
{
    Query query;
    const std::string_view user = ascii::takeUntil(input, '@');
    readOptions(readTarget(user, query), input, query);
    parameterValue(input, "tgrp");
    for (const Digits &digits : {query.called.digits, query.carrierCode})
        require(digits.empty() || (ascii::allDigits(digits.view()) && digits.size() <= DialledNumber::maxDigits));
    require(query.lrn.digits.view().find_first_not_of("0123456789ABCDEF") == std::string_view::npos);
    require(query.lrn.digits.size() <= DialledNumber::maxDigits);
    require(user.starts_with(query.trunkGroup));
}

template <typename Value>
void compareReaders(std::string_view text, SofiaReader &sofia)
{
    Value ours;
    Value theirs;
    PlainReader plain;
    require(!plain.read(text, ours) || (sofia.read(text, theirs) && ours == theirs));
}

/// Whatever the scanner takes, sofia-sip takes too, and reads alike.
void compareScannerWithSofia(std::string_view input)
{
    static SofiaReader sofia;
    sofia.clear();
    input = input.substr(0, RequestParser::maxValueBytes);
    compareReaders<RequestLine>(input, sofia);
    compareReaders<AddressValue>(input, sofia);
    compareReaders<ViaValue>(input, sofia);
    std::string_view ours;
    std::string_view theirs;
    require(!PlainReader::readCSeq(input, ours) || (sofia.readCSeq(input, theirs) && ours == theirs));
}

void checkSipReply(QByteArray reply)
{
    require(reply.isEmpty() || (reply.startsWith("SIP/2.0 ") && reply.indexOf("\r\n\r\n") == reply.size() - 4));
    reply.replace("\r\n", "");
    require(!reply.contains('\r') && !reply.contains('\n') && !reply.contains('\0'));
}

void answerSipMessage(std::string_view input)
{
    static test::Site site;
    static test::SipBench bench(site.useDemoData());
    bench.settings.extendedCdrs = true;
    checkSipReply(bench.ask(bytesOf(input)).bytes);
    const QList<QStringList> cdrs = bench.takeCdrs();
    require(cdrs.isEmpty() || (cdrs.size() == 1 && cdrs.first().size() == 29));

    // However a stream is cut up, it gives the same messages.
    const auto framesOf = [&](std::size_t pieceBytes) {
        StreamFramer framer;
        Samples frames;
        for (std::size_t at = 0; at < input.size(); at += pieceBytes) {
            framer.append(input.substr(at, pieceBytes));
            for (auto frame = framer.next(); frame.kind != StreamFramer::Kind::Incomplete; frame = framer.next()) {
                if (frame.kind == StreamFramer::Kind::Message)
                    frames.emplace_back(frame.bytes.data(), frame.bytes.size());
                else if (frame.kind != StreamFramer::Kind::KeepAlive)
                    return frames;
            }
        }
        return frames;
    };
    require(framesOf(input.size()) == framesOf(7));
}

const DipSettings &enumSettings()
{
    static const DipSettings settings = [] {
        DipSettings made;
        made.enumDomain = "e164.example";
        return made;
    }();
    return settings;
}

void readPeerReply(std::string_view input)
{
    static const std::array dialects{makeRedirectDialect(enumSettings()), makeEnumDialect(enumSettings())};
    static const OpenQuestions open{{RequestId{7}, {Digits("13035550100")}}};
    for (const auto &dialect : dialects) {
        std::string datagram(input);
        const auto reply = dialect->read({"lrn.example", {}}, open, datagram);
        require(!reply || reply->lrn.empty() ||
                (reply->lrn.view().find_first_not_of("0123456789ABCDEF") == std::string_view::npos &&
                 reply->lrn.size() <= DipSettings::maxDigits));
    }
    std::string datagram(input);
    ProbeReply::parse(datagram);
}

Samples peerReplies()
{
    const auto request = [](const std::unique_ptr<Dialect> &dialect) {
        return dialect->request({"lrn.example", {}}, RequestId{7}, {Digits("13035550100")});
    };
    const std::string invite = request(makeRedirectDialect(enumSettings()));
    const std::string query = request(makeEnumDialect(enumSettings()));
    const auto counted = [](const std::string &text) { return static_cast<char>(text.size()) + text; };
    const std::string naptr = QByteArray::fromHex("0001 0001").toStdString() + counted("u") + counted("E2U+pstn:tel") +
                              counted(R"(!^(.*)$!tel:\1;npdi;rn=+17205550000!)") + counted("");
    const std::string question = query.substr(12, query.find('\0', 12) - 12 + 5);
    return {"SIP/2.0 302 Moved\r\nm: <sip:13035550100;npdi;rn=7205550000;rn-context=+1@x>" +
                invite.substr(invite.find('\r')),
            "SIP/2.0 200 OK\r\nRecord-Route: <sip:a;lr>, <sip:b;lr>" + invite.substr(invite.find('\r')) +
                "v=0\r\nm=audio 4000 RTP/AVP 0\r\n",
            query.substr(0, 2) + QByteArray::fromHex("8180 0001 0001 0000 0000").toStdString() + question +
                QByteArray::fromHex("c00c 0023 0001 0000003c 00").toStdString() + counted(naptr)};
}

} // namespace

Targets sipTargets()
{
    using test::SipRequest;
    const auto message = [](const SipRequest &request) { return request.bytes().toStdString(); };
    return {
        {"sip-user-part",
         readUserPart,
         {"1001#+1-303-555-0100;npdi;rn=5550000;rn-context=+1720@trace;oli=27;cic=+10288",
          "1010288#;noa=national;circuit-code=3;cause=14@isup-oli=\"62\";npdi=no;tgrp=7"}},
        {"sip-scanner",
         compareScannerWithSofia,
         {"INVITE sip:1001#13035550100;npdi;rn=7205550000@192.0.2.1:5060;user=phone SIP/2.0",
          "INVITE sip:1001%23+13035550100@lcr.example SIP/2.0",
          "SIP/2.0/UDP 192.0.2.9:5062;branch=z9hG4bK-1;rport;received=192.0.2.8", "SIP/2.0/TCP a.example;RPORT=1",
          "\"Front desk, 2\" <sip:(303)555-0100;tgrp=7@switch.example;otg=8>;tag=1;party=called",
          "Front desk <sip:3035550100@192.0.2.9:5060>;otg=9;OTG=10;tgrp", "sip:3035550100@192.0.2.9;tgrp=7;tag=a",
          "102 INVITE"}},
        {"sip-message",
         answerSipMessage,
         {message(SipRequest("1001#12145550123;npdi;rn=3035550000").from("13035550100")),
          message(SipRequest("tel:1001#+442079460123")
                      .from("anonymous")
                      .with("P-Asserted-Identity", "<tel:+13035550100;oli=27>,\r\n <sip:1@a>")
                      .with("Remote-Party-ID", "<sip:3035550100@a>;party=calling")
                      .with("Reason", "Q.850;cause=14")),
          message(SipRequest("911").with("Contact", "<sip:1;tgrp=1001@[::1]>").with("Content-Length", "0")) +
              "\r\n\r\n" + message(SipRequest("sip:lcr.example", "OPTIONS"))}},
        {"peer-replies", readPeerReply, peerReplies()},
    };
}

} // namespace slcr::fuzz
