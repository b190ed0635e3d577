#include "common/protocol/target.h"

#include "common/schema/refusal.h"
#include "common/settings/configuration.h"

#include <QHostAddress>

namespace slcr {

Target Target::fromConfiguration(const QString &file)
{
    Problems problems;
    const Configuration configuration = Configuration::read(file, problems);
    // Other errors must not lock the operator out of an engine that is running on an earlier version of the file.
    if (!configuration.has("management/port")) {
        const auto error = std::ranges::find_if(problems.listed(), &Problem::isError);
        throw Refusal(error != problems.listed().end() ? error->toString()
                                                       : configuration.file() + " has no <main><management><port>");
    }
    Target target;
    target.port = static_cast<quint16>(configuration.integer("management/port"));
    const QHostAddress listening(configuration.text("management/address"));
    if (listening != QHostAddress::AnyIPv4 && listening != QHostAddress::AnyIPv6)
        target.host = listening.toString();
    target.tokenFile = configuration.path("stateDir") + "/token";
    return target;
}

} // namespace slcr
