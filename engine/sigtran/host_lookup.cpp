#include "engine/sigtran/host_lookup.h"

#include <thread>

#include <netdb.h>

namespace slcr {

namespace {

QHostAddress resolveName(const std::string &name)
{
    addrinfo *results = nullptr;
    if (::getaddrinfo(name.c_str(), nullptr, nullptr, &results) != 0)
        return {};
    const addrinfo *chosen = results;
    while (chosen && chosen->ai_family != AF_INET)
        chosen = chosen->ai_next;
    QHostAddress address((chosen ? chosen : results)->ai_addr);
    ::freeaddrinfo(results);
    return address;
}

} // namespace

std::future<QHostAddress> lookUpHost(const QString &host)
{
    std::promise<QHostAddress> promise;
    std::future<QHostAddress> answer = promise.get_future();
    if (const QHostAddress literal(host); !literal.isNull())
        promise.set_value(literal);
    else
        std::thread([promise = std::move(promise), name = host.toStdString()]() mutable {
            promise.set_value(resolveName(name));
        }).detach();
    return answer;
}

} // namespace slcr
