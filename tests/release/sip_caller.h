#pragma once

#include "tests/support/sip_client.h"

#include <QJsonObject>

namespace slcr::test {

/// Sends requests that are the same in every run.
class SipCaller
{
public:
    explicit SipCaller(quint16 enginePort) : m_client(enginePort) {}

    /// `request` is `METHOD TARGET`, then any ` | Name: value`. The answer has the status line and each header.
    QJsonObject ask(const QString &request);
    quint16 port() const { return m_client.port(); }

private:
    SipClient m_client;
    int m_requests = 0;
};

} // namespace slcr::test
