#pragma once

#include "tests/support/console.h"
#include "tests/support/postgres.h"
#include "tests/support/sip_client.h"
#include "tests/support/test_main.h"

namespace slcr::test {

inline QJsonObject must(const Node &node, const QString &line)
{
    return Console(node.site).must(line);
}

inline QString routeOn(const Node &node, const QByteArray &target = "1#3035550100")
{
    return SipClient(node.site.sipPort()).route(target);
}

inline qint64 revisionOf(const Node &node)
{
    return must(node, "show engine").value("revision").toInteger();
}

inline bool follows(const Node &follower, const Node &leader)
{
    return eventually([&] { return revisionOf(follower) == revisionOf(leader); });
}

inline bool hasOpenAlarm(const Node &node, const QString &code)
{
    return Console(node.site).column("show alarms state=open", "code").contains(code);
}

/// A test class with a server, and a new database for each test.
class FleetTest : public QObject
{
protected:
    QString newFleet()
    {
        database = server.addDatabase();
        return "postgresql://slcr@" + server.hostAndPort() + '/' + database;
    }
    QString sql(const QString &statement) const { return server.ask(database, statement).join(' '); }

    Postgres server;
    QString database;
};

} // namespace slcr::test
