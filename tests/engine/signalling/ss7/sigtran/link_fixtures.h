#pragma once

#include "engine/signalling/ss7/sigtran/link_set.h"
#include "engine/signalling/ss7/sigtran/xua.h"
#include "tests/support/backstop.h"

#include <QByteArray>
#include <QMap>
#include <QStringList>

#include <algorithm>
#include <mutex>
#include <set>
#include <thread>

namespace slcr::test {

inline std::string fromHex(const char *hex)
{
    return QByteArray::fromHex(hex).toStdString();
}

inline QByteArray toHex(std::string_view octets)
{
    return QByteArray(octets.data(), static_cast<qsizetype>(octets.size())).toHex();
}

/// Of any message, however faulty the rest of it is.
inline xua::MessageType messageTypeOf(std::string_view octets)
{
    return static_cast<xua::MessageType>(octets.size() < 4 ? 0 : xua::readNumber(octets, 2, 2));
}

constexpr std::uint16_t sharedUdpPort = 9899;
constexpr std::uint32_t ownPointCode = 0x0A0B;
constexpr std::uint32_t switchPointCode = 0x0C0D;

inline LinkSettings loopbackLink(std::uint16_t port, Adaptation adaptation = Adaptation::Sua,
                                 Ss7Variant variant = Ss7Variant::Ansi)
{
    return {.name = QString("link %1").arg(port),
            .host = "127.0.0.1",
            .port = port,
            .adaptation = adaptation,
            .variant = variant,
            .pointCode = ownPointCode,
            .ssn = 200,
            .udpPort = sharedUdpPort};
}

inline Unitdata queryOf(std::string data)
{
    return {.called = {.pointCode = ownPointCode, .ssn = 200},
            .calling = {.pointCode = switchPointCode, .ssn = 201},
            .data = std::move(data),
            .originatingPointCode = switchPointCode,
            .destinationPointCode = ownPointCode,
            .sequenceControl = 5,
            .routingContext = 1};
}

/// Links that answer each message with its own data, and remember what they were told.
class EchoingLinks : private LinkUser
{
public:
    /// Answers leave by `answerLink`, if given, rather than the way they came.
    EchoingLinks(std::uint16_t udpPort, std::vector<LinkSettings> settings, std::optional<LinkId> answerLink = {})
        : m_answerLink(answerLink), m_links(udpPort, std::move(settings), *this)
    {
        m_links.start();
    }

    LinkSet &links() { return m_links; }
    LinkStatus status(std::size_t index = 0) const { return m_links.status().at(index); }
    LinkState state(std::size_t index = 0) const { return status(index).state; }

    QString log() const
    {
        const std::scoped_lock lock(m_mutex);
        return m_log.join('\n');
    }

    std::vector<std::string> sentOctets() const
    {
        const std::scoped_lock lock(m_mutex);
        return m_sent;
    }
    bool hasHeard(xua::MessageType type) const
    {
        const std::scoped_lock lock(m_mutex);
        return m_typesHeard.contains(type);
    }
    /// Those sent to that port since anything last came from it.
    int unansweredHeartbeats(std::uint16_t peerPort) const
    {
        const std::scoped_lock lock(m_mutex);
        return m_unansweredHeartbeats.value(peerPort);
    }

private:
    void onUnitdata(LinkId link, const Unitdata &message) override
    {
        if (!m_links.send(m_answerLink.value_or(link), message.reply(message.data)))
            onNotice("echo", "not sent");
    }

    void onStatus(const LinkStatus &status) override { onNotice(status.settings.name, status.reason); }

    void onNotice(const QString &link, const QString &text) override
    {
        const std::scoped_lock lock(m_mutex);
        m_log << link + ": " + text;
    }

    bool wantsWire() const override { return true; }

    void onWire(const WireMessage &message) override
    {
        const std::scoped_lock lock(m_mutex);
        if (!message.isIncoming && m_sent.size() < 100)
            m_sent.emplace_back(message.octets);
        if (message.isIncoming) {
            m_typesHeard.insert(messageTypeOf(message.octets));
            m_unansweredHeartbeats.remove(message.peerPort);
        } else if (messageTypeOf(message.octets) == xua::MessageType::Beat) {
            ++m_unansweredHeartbeats[message.peerPort];
        }
    }

    void onIdle() override {}

    mutable std::mutex m_mutex;
    QStringList m_log;
    std::vector<std::string> m_sent;
    std::set<xua::MessageType> m_typesHeard;
    QMap<std::uint16_t, int> m_unansweredHeartbeats;
    std::optional<LinkId> m_answerLink;
    LinkSet m_links;
};

} // namespace slcr::test
