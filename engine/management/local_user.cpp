#include "engine/management/local_user.h"

#include "common/system/file_descriptor.h"

#include <linux/inet_diag.h>
#include <linux/netlink.h>
#include <linux/sock_diag.h>
#include <netinet/in.h>
#include <pwd.h>

#include <array>

namespace slcr {

namespace {

QString userNameOf(uid_t id)
{
    passwd entry{};
    passwd *found = nullptr;
    std::array<char, 4096> strings{};
    ::getpwuid_r(id, &entry, strings.data(), strings.size(), &found);
    return found ? QString::fromLocal8Bit(found->pw_name) : QString::number(id);
}

void putAddress(const IpAddress &address, __be32 *words)
{
    if (address.isV4())
        words[0] = htonl(address.toV4());
    else
        address.toBytes(reinterpret_cast<std::uint8_t *>(words));
}

} // namespace

// Asking the kernel for the one socket takes microseconds; reading /proc/net/tcp takes milliseconds.
QString localUserAt(const Endpoint &client, const Endpoint &engine)
{
    struct {
        nlmsghdr header;
        inet_diag_req_v2 socket;
    } request{};
    request.header = {sizeof request, SOCK_DIAG_BY_FAMILY, NLM_F_REQUEST, 0, 0};
    request.socket.sdiag_family = client.address.isV4() ? AF_INET : AF_INET6;
    request.socket.sdiag_protocol = IPPROTO_TCP;
    request.socket.id = {htons(client.port), htons(engine.port), {}, {}, 0, {INET_DIAG_NOCOOKIE, INET_DIAG_NOCOOKIE}};
    putAddress(client.address, request.socket.id.idiag_src);
    putAddress(engine.address, request.socket.id.idiag_dst);

    struct {
        nlmsghdr header;
        inet_diag_msg socket;
    } reply{};
    const FileDescriptor kernel(::socket(AF_NETLINK, SOCK_DGRAM | SOCK_CLOEXEC, NETLINK_SOCK_DIAG));
    const bool isAnswered = ::send(kernel.get(), &request, sizeof request, 0) > 0 &&
                            ::recv(kernel.get(), &reply, sizeof reply, MSG_DONTWAIT) == sizeof reply &&
                            reply.header.nlmsg_type == SOCK_DIAG_BY_FAMILY;
    // A socket that its owner has closed has no inode, and would read as root's.
    return isAnswered && reply.socket.idiag_inode != 0 ? userNameOf(reply.socket.idiag_uid) : QString();
}

} // namespace slcr
