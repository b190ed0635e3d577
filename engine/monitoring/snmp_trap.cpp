#include "engine/monitoring/snmp_trap.h"

#include "common/schema/refusal.h"
#include "common/system/file_descriptor.h"
#include "common/values/host_address.h"
#include "common/values/host_port.h"

#include <QDataStream>

#include <sys/socket.h>

// net-snmp needs its configuration first.
#include <net-snmp/net-snmp-config.h>

#include <net-snmp/net-snmp-includes.h>

namespace slcr {

namespace {

using Oid = std::vector<oid>;

/// The arcs under slcrAlarm in packaging/SLCR-MIB.txt.
enum AlarmObject : oid { Id = 1, Code, AlarmSeverity, Kind, Title, Subject, Detail, Reports };

Oid inSlcrMib(std::initializer_list<oid> arcs)
{
    Oid name{1, 3, 6, 1, 4, 1, 8072, 9999, 9999, 5334};
    for (const oid arc : arcs)
        name.push_back(arc);
    return name;
}

/// Cut to the size of SlcrText, between characters.
QByteArray mibText(const QString &text)
{
    constexpr qsizetype maxBytes = 255;
    const QByteArray bytes = QByteArray::fromStdString(singleLine(text.toStdString()));
    qsizetype size = std::min(bytes.size(), maxBytes);
    while (size < bytes.size() && (bytes[size] & 0xc0) == 0x80)
        --size;
    return bytes.left(size);
}

/// An SNMPv2-Trap-PDU (RFC 3416 section 4.2.6). Takes the values in the order in which packTrap() wrote them.
netsnmp_pdu *unpackTrap(const std::string &packed)
{
    QDataStream in(QByteArray::fromStdString(packed));
    netsnmp_pdu *pdu = ::snmp_pdu_create(SNMP_MSG_TRAP2);
    const auto add = [&](const Oid &name, u_char type, const void *value, std::size_t size) {
        ::snmp_pdu_add_variable(pdu, name.data(), name.size(), type, value, size);
    };
    const auto nextNumber = [&] {
        quint32 number = 0;
        in >> number;
        return static_cast<u_long>(number);
    };
    const auto addNumber = [&](const Oid &name, u_char type) {
        const u_long number = nextNumber();
        add(name, type, &number, sizeof number);
    };
    const auto addText = [&](const Oid &name) {
        QByteArray text;
        in >> text;
        add(name, ASN_OCTET_STR, text.constData(), static_cast<std::size_t>(text.size()));
    };
    const auto object = [](AlarmObject arc) { return inSlcrMib({1, arc, 0}); };

    // Every trap starts with these two, of RFC 3418.
    const Oid sysUpTime{1, 3, 6, 1, 2, 1, 1, 3, 0};
    const Oid snmpTrapOid{1, 3, 6, 1, 6, 3, 1, 1, 4, 1, 0};
    addNumber(sysUpTime, ASN_TIMETICKS);
    const Oid notification = inSlcrMib({0, nextNumber()});
    add(snmpTrapOid, ASN_OBJECT_ID, notification.data(), notification.size() * sizeof(oid));
    addNumber(object(Id), ASN_UNSIGNED);
    addText(object(Code));
    addNumber(object(AlarmSeverity), ASN_INTEGER);
    addNumber(object(Kind), ASN_INTEGER);
    addText(object(Title));
    addText(object(Subject));
    addText(object(Detail));
    addNumber(object(Reports), ASN_UNSIGNED);
    return pdu;
}

/// The target as net-snmp spells a numeric address, so that net-snmp itself never waits for a look-up.
std::string resolvePeer(const QString &target)
{
    constexpr std::uint16_t trapPort = 162; // RFC 3417 section 3.2.
    const std::string text = target.toStdString();
    const HostPort peer(text, trapPort);
    const std::string host(peer.host);
    try {
        const IpAddress address = addressOfHost(host);
        return (address.isV4() ? "udp:" + address.toString() : "udp6:[" + address.toString() + ']') + ':' +
               std::to_string(peer.port);
    } catch (const std::runtime_error &error) {
        throw Refusal(QString("cannot look up %1: %2").arg(host.c_str(), error.what()));
    }
}

} // namespace

std::string packTrap(const AlarmRecord &record, AlarmChange change, std::chrono::milliseconds upTime)
{
    const AlarmType &type = typeOf(record.alarm);
    const auto number = [](auto value) { return static_cast<quint32>(value); };
    QByteArray packed;
    QDataStream(&packed, QIODeviceBase::WriteOnly)
        << number(upTime.count() / 10) << number(change == AlarmChange::Cleared ? 2 : 1) << number(record.id)
        << mibText(record.code) << number(type.severity) + 1 << number(type.life) + 1 << mibText(type.title)
        << mibText(record.subject) << mibText(record.detail) << number(record.reports);
    return packed.toStdString();
}

void sendTraps(const QString &target, const QString &community, const std::vector<std::string> &packedTraps)
{
    std::string peer = resolvePeer(target);
    std::string communityBytes = community.toStdString();

    // Debian's net-snmp is not built for threads.
    static std::mutex library;
    const std::scoped_lock lock(library);
    // init_snmp() is never called: it is what reads configuration and MIBs, and keeps persistent files.
    ::netsnmp_ds_set_boolean(NETSNMP_DS_LIBRARY_ID, NETSNMP_DS_LIB_DONT_LOAD_HOST_FILES, 1);
    netsnmp_session settings;
    ::snmp_sess_init(&settings);
    settings.version = SNMP_VERSION_2c;
    settings.peername = peer.data();
    settings.community = reinterpret_cast<u_char *>(communityBytes.data());
    settings.community_len = communityBytes.size();
    const std::unique_ptr<void, int (*)(void *)> session(::snmp_sess_open(&settings), ::snmp_sess_close);
    if (!session)
        throw Refusal("cannot open a socket: " + systemErrorText(settings.s_errno));

    for (const std::string &packed : packedTraps) {
        netsnmp_pdu *pdu = unpackTrap(packed);
        if (::snmp_sess_send(session.get(), pdu) == 0) {
            ::snmp_free_pdu(pdu);
            const netsnmp_session *failed = ::snmp_sess_session(session.get());
            throw Refusal(failed->s_errno ? systemErrorText(failed->s_errno)
                                          : QString(::snmp_api_errstring(failed->s_snmp_errno)));
        }
    }
}

} // namespace slcr
