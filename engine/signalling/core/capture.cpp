#include "engine/signalling/core/capture.h"

#include "common/schema/refusal.h"
#include "common/values/timestamp.h"

#include <QFile>
#include <QtEndian>

#include <netinet/in.h>

#include <algorithm>

namespace slcr {

namespace {

constexpr std::uint32_t maxPacketBytes = 65'535;
/// Leaves room for the longest headers.
constexpr std::size_t maxPayloadBytes = maxPacketBytes - 128;

template <typename... Numbers>
std::string networkOrder(Numbers... numbers)
{
    std::string bytes;
    ((bytes.resize(bytes.size() + sizeof numbers), qToBigEndian(numbers, &bytes[bytes.size() - sizeof numbers])), ...);
    return bytes;
}

std::uint16_t low16(std::size_t value)
{
    return static_cast<std::uint16_t>(value);
}

/// RFC 1071.
std::string internetChecksum(std::string_view bytes)
{
    std::uint64_t sum = 0;
    for (std::size_t i = 0; i < bytes.size(); ++i)
        sum += std::uint64_t{static_cast<std::uint8_t>(bytes[i])} << (i % 2 == 0 ? 8 : 0);
    return networkOrder(low16(0xFFFF - sum % 0xFFFF));
}

/// A wildcard goes with either family.
bool areV4(const Endpoint &from, const Endpoint &to)
{
    return (from.address.isV4() || from.address.isWildcard()) && (to.address.isV4() || to.address.isWildcard());
}

std::string addressPair(const Endpoint &from, const Endpoint &to)
{
    return areV4(from, to) ? networkOrder(from.address.toV4(), to.address.toV4())
                           : networkOrder(from.address.high, from.address.low, to.address.high, to.address.low);
}

std::string ipPacket(const Endpoint &from, const Endpoint &to, std::uint8_t protocol, const std::string &payload)
{
    constexpr std::uint8_t hops = 64;
    if (!areV4(from, to))
        return networkOrder(6U << 28, low16(payload.size()), protocol, hops) + addressPair(from, to) + payload;
    const std::string start = networkOrder(low16(0x4500), low16(20 + payload.size()), 0U, hops, protocol);
    return start + internetChecksum(start + addressPair(from, to)) + addressPair(from, to) + payload;
}

} // namespace

void Capture::start(const Request &request)
{
    const std::scoped_lock lock(m_mutex);
    if (m_queue)
        throw Refusal("a capture to " + m_summary.path + " is running; end it with stop capture");
    const auto file = std::make_shared<QFile>(request.path);
    if (!file->open(QIODevice::WriteOnly | QIODevice::NewOnly))
        throw Refusal(QString("cannot make %1: %2").arg(request.path, file->errorString()));
    m_queue = std::make_unique<LineQueue>([file](const std::vector<std::string> &records) {
        const auto write = [&](const std::string &record) {
            return file->write(record.data(), std::ssize(record)) > 0;
        };
        return std::ranges::all_of(records, write) && file->flush();
    });
    constexpr std::uint32_t magic = 0xA1B2C3D4;
    constexpr std::uint32_t rawIpLinks = 101;
    const std::string header = networkOrder(magic, low16(2), low16(4), 0U, 0U, maxPacketBytes, rawIpLinks);
    m_queue->push(header);
    m_summary = {.path = request.path, .bytes = header.size()};
    m_maxBytes = request.maxBytes;
    if (request.only)
        m_takes[static_cast<std::size_t>(*request.only)] = true;
    else
        std::ranges::fill(m_takes, true);
}

Capture::Summary Capture::stop()
{
    std::unique_ptr<LineQueue> queue; // It waits for the disk after the lock is given up.
    const std::scoped_lock lock(m_mutex);
    if (!m_queue)
        throw Refusal("no capture is running");
    std::ranges::fill(m_takes, false);
    queue.swap(m_queue);
    m_summary.lost = queue->lostLines();
    return m_summary;
}

void Capture::addUdp(const Endpoint &from, const Endpoint &to, std::string_view payload)
{
    payload = payload.substr(0, maxPayloadBytes);
    const std::uint16_t length = low16(8 + payload.size());
    std::string datagram = networkOrder(from.port, to.port, length, low16(0)).append(payload);
    datagram.replace(6, 2,
                     internetChecksum(addressPair(from, to) + networkOrder(low16(IPPROTO_UDP), length) + datagram));
    add(ipPacket(from, to, IPPROTO_UDP, datagram));
}

void Capture::addSctp(const Endpoint &from, const Endpoint &to, std::uint16_t stream, std::uint32_t payloadProtocol,
                      std::string_view payload)
{
    constexpr std::uint16_t wholeDataChunk = 3;
    constexpr std::uint32_t verificationTag = 1;
    payload = payload.substr(0, maxPayloadBytes);
    const std::uint32_t sequence = m_chunks++;
    std::string packet = networkOrder(from.port, to.port, verificationTag, 0U, wholeDataChunk,
                                      low16(16 + payload.size()), sequence, stream, low16(sequence), payloadProtocol);
    packet.append(payload).append((4 - payload.size() % 4) % 4, '\0');
    add(ipPacket(from, to, IPPROTO_SCTP, packet));
}

void Capture::add(const std::string &packet)
{
    const auto time = std::lldiv(currentTime().time_since_epoch().count(), 1'000'000);
    const auto size = static_cast<std::uint32_t>(packet.size());
    std::string record =
        networkOrder(static_cast<std::uint32_t>(time.quot), static_cast<std::uint32_t>(time.rem), size, size) + packet;
    const std::scoped_lock lock(m_mutex);
    if (!m_queue)
        return;
    if (m_summary.bytes + record.size() > m_maxBytes) {
        m_summary.isFull = true;
        std::ranges::fill(m_takes, false);
        return;
    }
    ++m_summary.packets;
    m_summary.bytes += record.size();
    m_queue->push(std::move(record));
}

} // namespace slcr
