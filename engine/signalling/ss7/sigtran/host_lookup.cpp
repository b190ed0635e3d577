#include "engine/signalling/ss7/sigtran/host_lookup.h"

#include "common/system/thread.h"
#include "common/values/host_address.h"

#include <memory>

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
    const auto promise = std::make_shared<std::promise<QHostAddress>>();
    std::future<QHostAddress> answer = promise->get_future();
    if (const QHostAddress literal(host); !literal.isNull()) {
        promise->set_value(literal);
    } else {
        Thread lookup;
        lookup.start("host-lookup", [promise, name = host.toStdString()](const std::stop_token &) {
            promise->set_value(resolveName(name));
        });
        lookup.detach();
    }
    return answer;
}

} // namespace slcr
