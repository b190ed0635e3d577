#include "engine/signalling/sip/sip_trace.h"

#include "common/schema/qt_strings.h"
#include "common/schema/refusal.h"
#include "common/values/ascii.h"
#include "engine/routing/model/script.h"
#include "engine/routing/route.h"
#include "engine/signalling/core/decision_json.h"
#include "engine/signalling/sip/contacts.h"
#include "engine/signalling/sip/request_parser.h"

#include <QJsonArray>

namespace slcr {

void describeSipAnswer(const Snapshot &data, const Query &query, const Decision &decision, const SipSettings &settings,
                       QJsonObject &json)
{
    TextBuffer headers;
    const Answer answer = answerFor(data, query, decision, settings, headers);
    json["status"] = static_cast<int>(answer.status);
    json["reason"] = toQString(reasonPhrase(answer.status));
    json["contacts"] = QJsonArray::fromStringList(toQString(decision.outcome == Outcome::Routed ? answer.headers : "")
                                                      .section('\r', 0, 0)
                                                      .section(' ', 1)
                                                      .trimmed()
                                                      .split(',', Qt::SkipEmptyParts));
    if (decision.scripts.record && !decision.scripts.record->effects.replyHeaders.empty())
        json["headers"] = QJsonArray::fromStringList(
            toQString(decision.scripts.record->effects.replyHeaders).split("\r\n", Qt::SkipEmptyParts));
}

QJsonObject traceQuery(const Snapshot &data, const Query &query, const SipSettings &settings, Digits *wantedDip)
{
    Trace trace;
    const Decision decision = route(data, query, &trace);
    if (wantedDip)
        *wantedDip = decision.portability.wantedDip;
    QJsonObject json = decisionJson(data, decision, trace);
    describeSipAnswer(data, query, decision, settings, json);
    return json;
}

QJsonObject traceInvite(const Snapshot &data, std::string message, const std::optional<IpAddress> &source,
                        Timestamp time, const SipSettings &settings, std::span<const Dip> dips, Digits *wantedDip)
{
    const std::string original = message;
    // Pasted text has lost its CRs, and often its body, so the padding makes up for any Content-Length.
    message += "\n\n" + std::string(maxSipMessageBytes, ' ');
    RequestParser parser;
    Request *request = parser.parse(message);
    if (request && request->fault) {
        const std::string_view why = request->faultText.empty() ? reasonPhrase(*request->fault) : request->faultText;
        throw Refusal(QString("message: it would get %1 %2").arg(static_cast<int>(*request->fault)).arg(toQString(why)),
                      "message");
    }
    if (!request || request->method != SipMethod::Invite)
        throw Refusal("message: expected an INVITE, from its request line on, with a Via", "message");
    Query &query = request->query;
    query.time = time;
    query.dips = dips;
    query.sipMessage = original;

    const Endpoint peer{source.value_or(request->sentBy.value_or(IpAddress())),
                        request->replyPort({{}, ViaValue::usualPort})};
    constexpr std::string_view overTcp = "SIP/2.0/TCP";
    request->setSource(peer, ascii::equalsIgnoringCase(request->topVia.substr(0, overTcp.size()), overTcp));
    query.source = source;
    TextBuffer headers;
    TextBuffer reply;
    writeReply(*request, peer, transactionOf(*request, peer.address),
               answerFor(data, query, route(data, query), settings, headers), reply);
    QJsonObject json = traceQuery(data, query, settings, wantedDip);
    json["call-id"] = toQString(request->lines->callId);
    json["messages"] = QJsonArray{messageJson(time, peer.toString(), "slcr", original),
                                  messageJson(time, "slcr", peer.toString(), reply.view())};
    return json;
}

} // namespace slcr
