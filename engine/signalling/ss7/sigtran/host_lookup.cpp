#include "engine/signalling/ss7/sigtran/host_lookup.h"

#include "common/values/host_address.h"

#include <thread>

namespace slcr {

namespace {

QHostAddress resolveName(const std::string &name)
{
    try {
        return QHostAddress(QString::fromStdString(addressOfHost(name).toString()));
    } catch (const std::runtime_error &) {
        return {};
    }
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
