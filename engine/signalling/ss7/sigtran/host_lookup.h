#pragma once

#include <QHostAddress>

#include <future>

namespace slcr {

/// The host's address, IPv4 for choice, or a null one. A name is looked up on a thread that nothing waits for.
std::future<QHostAddress> lookUpHost(const QString &host);

} // namespace slcr
