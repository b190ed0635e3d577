// Both ends of the SS7 benchmark, on bare usrsctp: an echo server, and a switch that keeps 64 AIN queries in flight.

#include "engine/signalling/ss7/sigtran/sua.h"
#include "engine/signalling/ss7/simulator/simulated_switch.h"

#include <QFile>

#include <arpa/inet.h>
#include <usrsctp.h>

#include <array>
#include <iostream>

using namespace slcr;

namespace {

constexpr std::uint16_t suaPort = 14001;
constexpr std::size_t inFlight = 64;

void require(bool succeeded, const char *step)
{
    if (!succeeded)
        throw std::system_error(errno, std::generic_category(), step);
}

template <typename Value>
void setOption(struct socket *socket, int name, const Value &value)
{
    require(usrsctp_setsockopt(socket, IPPROTO_SCTP, name, &value, sizeof value) == 0, "setsockopt");
}

sockaddr_in loopback()
{
    return {AF_INET, htons(suaPort), {htonl(INADDR_LOOPBACK)}, {}};
}

bool sendMessage(struct socket *socket, std::string_view octets, std::uint16_t stream)
{
    sctp_sndinfo info{stream, 0, htonl(4), 0, 0};
    return usrsctp_sendv(socket, octets.data(), octets.size(), nullptr, 0, &info, sizeof info, SCTP_SENDV_SNDINFO, 0) >
           0;
}

int echoMessage(struct socket *socket, sctp_sockstore /*from*/, void *data, std::size_t size, sctp_rcvinfo /*info*/,
                int /*flags*/, void * /*user*/)
{
    if (data)
        sendMessage(socket, {static_cast<const char *>(data), size}, 1);
    std::free(data);
    return 1;
}

void echo()
{
    struct socket *listener = usrsctp_socket(AF_INET, SOCK_STREAM, IPPROTO_SCTP, echoMessage, nullptr, 0, nullptr);
    setOption(listener, SCTP_NODELAY, 1);
    sockaddr_in address = loopback();
    require(usrsctp_bind(listener, reinterpret_cast<sockaddr *>(&address), sizeof address) == 0, "bind");
    require(usrsctp_listen(listener, 1) == 0, "listen");
    std::cout << "ready\n" << std::flush;
    while (struct socket *accepted = usrsctp_accept(listener, nullptr, nullptr))
        setOption(accepted, SCTP_NODELAY, 1);
}

/// Reads until a message of that class comes.
void awaitClass(struct socket *socket, char wanted)
{
    std::array<char, 2048> message{};
    do {
        sctp_rcvinfo info{};
        socklen_t infoSize = sizeof info;
        socklen_t noAddress = 0;
        unsigned infoType = 0;
        int flags = 0;
        const auto size = usrsctp_recvv(socket, message.data(), message.size(), nullptr, &noAddress, &info, &infoSize,
                                        &infoType, &flags);
        require(size > 0, "receive");
        if (message[2] == 3 && message[3] == 3) { // A heartbeat.
            message[3] = 6;
            sendMessage(socket, {message.data(), static_cast<std::size_t>(size)}, 0);
        }
    } while (message[2] != wanted);
}

/// From CSV lines of a trunk group, a calling number and a called number.
std::vector<std::string> readQueries(const QString &path)
{
    const SimulatedSwitch office{{.pointCode = 1, .ssn = 248}};
    std::vector<std::string> queries;
    QFile file(path);
    require(file.open(QIODevice::ReadOnly), "open the queries");
    while (!file.atEnd()) {
        const QStringList fields = QString(file.readLine()).trimmed().split(',');
        const SimulatedSwitch::Call call{fields.value(2), fields.value(1), fields.value(0).toUInt()};
        const auto transaction = static_cast<std::uint32_t>(queries.size());
        queries.push_back(sua::encode(office.addressed(office.query(call, transaction)), 1).value_or(""));
    }
    return queries;
}

void load(std::uint16_t serverUdpPort, const std::vector<std::string> &queries)
{
    struct socket *socket = usrsctp_socket(AF_INET, SOCK_STREAM, IPPROTO_SCTP, nullptr, nullptr, 0, nullptr);
    sctp_udpencaps encapsulation{};
    encapsulation.sue_address.ss_family = AF_INET;
    encapsulation.sue_port = htons(serverUdpPort);
    setOption(socket, SCTP_REMOTE_UDP_ENCAPS_PORT, encapsulation);
    setOption(socket, SCTP_NODELAY, 1);
    sockaddr_in address = loopback();
    require(usrsctp_connect(socket, reinterpret_cast<sockaddr *>(&address), sizeof address) == 0, "connect");
    for (const char upThenActive : {'\3', '\4'}) {
        require(sendMessage(socket, std::string{1, 0, upThenActive, 1, 0, 0, 0, 8}, 0), "send");
        awaitClass(socket, upThenActive);
    }
    constexpr char connectionless = 7;
    const auto started = std::chrono::steady_clock::now();
    for (std::size_t sent = 0, answered = 0; answered < queries.size(); ++answered) {
        while (sent < queries.size() && sent < answered + inFlight)
            require(sendMessage(socket, queries[sent++], 1), "send");
        awaitClass(socket, connectionless);
    }
    std::cout << std::chrono::duration<double>(std::chrono::steady_clock::now() - started).count() << '\n'
              << std::flush;
    const linger abortive{1, 0};
    usrsctp_setsockopt(socket, SOL_SOCKET, SO_LINGER, &abortive, sizeof abortive);
    usrsctp_close(socket);
}

} // namespace

int main(int argc, char **argv)
{
    if (argc != 2 && argc != 4) {
        std::cerr << "Usage: slcr-sctp OWN_UDP_PORT [SERVER_UDP_PORT QUERY_FILE]\n";
        return 2;
    }
    try {
        usrsctp_init(QString(argv[1]).toUShort(), nullptr, nullptr);
        usrsctp_sysctl_set_sctp_blackhole(2);
        usrsctp_sysctl_set_sctp_no_csum_on_loopback(0);
        argc == 2 ? echo() : load(QString(argv[2]).toUShort(), readQueries(argv[3]));
        std::_Exit(0); // usrsctp's threads are still running.
    } catch (const std::exception &error) {
        std::cerr << "slcr-sctp: " << error.what() << '\n';
        std::_Exit(1);
    }
}
