#pragma once

#include "tests/support/console.h"

namespace slcr::test {

/// A connection to the management port that keeps events apart from replies.
class Manager
{
public:
    Manager(const Site &site, Console::SignIn signIn) : m_site(site), m_console(site, signIn) {}

    const QJsonObject &greeting() const { return m_console.greeting; }
    QJsonObject ask(const QString &command);
    /// Sends a file of the site in one part.
    QJsonObject upload(const QString &file);
    QJsonObject nextEvent();
    void startTls();

private:
    QJsonObject nextLine();
    QJsonObject nextReply();

    const Site &m_site;
    Console m_console;
    QList<QJsonObject> m_events;
};

} // namespace slcr::test
