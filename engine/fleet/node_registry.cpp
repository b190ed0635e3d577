#include "engine/fleet/node_registry.h"

#include <QJsonDocument>

namespace slcr {

namespace {

QString isRunningInSql()
{
    return QString("(nodes.seen > now() - interval '%1 seconds' AND nodes.report::jsonb ->> 'state' <> 'stopped')")
        .arg(NodeRegistry::longestSilence.count());
}

} // namespace

NodeRegistry::NodeRegistry(const FleetSettings &settings, QString instance, QString address, Alarms &alarms)
    : m_name(settings.node),
      m_instance(std::move(instance)),
      m_givenAddress(std::move(address)),
      m_alarms(alarms),
      m_task(settings, {.interval = std::chrono::seconds(1),
                        .step = [this](FleetDatabase &database) { exchange(database); },
                        .onConnection = [this](FleetDatabase &database) { noteConnection(database); },
                        .farewell = std::chrono::seconds(1)})
{}

NodeRegistry::~NodeRegistry()
{
    report({{"state", "stopped"}, {"queries-per-second", 0}, {"cpu", 0}});
}

void NodeRegistry::report(const QJsonObject &report)
{
    const std::scoped_lock lock(m_mutex);
    m_unsent = report;
    m_task.wake();
}

std::vector<QJsonObject> NodeRegistry::nodes() const
{
    const std::scoped_lock lock(m_mutex);
    return m_nodes;
}

bool NodeRegistry::isFirst() const
{
    for (const QJsonObject &node : nodes()) {
        if (node["state"] == "up" || node["state"] == "draining")
            return node["name"] == m_name;
    }
    return false;
}

void NodeRegistry::requireFreeName(FleetDatabase &database, const QString &name, const QString &instance)
{
    if (database.run("SELECT 1 FROM nodes WHERE name = $1 AND instance <> $2 AND " + isRunningInSql(), {name, instance})
            .size() > 0)
        throw Refusal("an engine named " + name + " is running; each needs a <main><fleet><node> of its own");
}

void NodeRegistry::forget(FleetDatabase &database, const QString &name)
{
    if (database.run("DELETE FROM nodes WHERE name = $1 AND NOT " + isRunningInSql(), {name}).affected() == 0)
        throw Refusal("name: there is no node " + name + " that is stopped or down", "name");
    read(database);
}

void NodeRegistry::noteConnection(FleetDatabase &database)
{
    m_connectedAt = currentTime();
    // Where the database sees the engine is the best guess at where switches do.
    m_address = m_givenAddress.isEmpty() ? database.run("SELECT coalesce(host(inet_client_addr()), '127.0.0.1')").text()
                                         : m_givenAddress;
}

void NodeRegistry::exchange(FleetDatabase &database)
{
    std::unique_lock lock(m_mutex);
    std::optional<QJsonObject> report = std::exchange(m_unsent, std::nullopt);
    lock.unlock();
    if (report) {
        (*report)["address"] = m_address;
        database.run("INSERT INTO nodes VALUES ($1, $2, now(), $3) ON CONFLICT (name) DO UPDATE SET instance = $2, "
                     "seen = now(), report = (nodes.report::jsonb || $3::text::jsonb)::text",
                     {m_name, m_instance, QString(QJsonDocument(*report).toJson(QJsonDocument::Compact))});
    }
    read(database);
}

void NodeRegistry::read(FleetDatabase &database)
{
    const SqlRows rows = database.run("SELECT name, report, (extract(epoch FROM seen) * 1e6)::bigint, " +
                                      isRunningInSql() + " FROM nodes ORDER BY name COLLATE \"C\"");
    const std::scoped_lock lock(m_mutex);
    // Just after an outage, nobody has been heard from.
    const bool canJudge = currentTime() - m_connectedAt.load() > longestSilence;
    m_nodes.clear();
    QSet<QString> down;
    for (int row = 0; row < rows.size(); ++row) {
        QJsonObject node = QJsonDocument::fromJson(rows.text(row, 1).toUtf8()).object();
        node["name"] = rows.text(row, 0);
        node["seen"] = toQString(isoTime(Timestamp(std::chrono::microseconds(rows.integer(row, 2)))));
        if (rows.text(row, 3) != u"t" && node.value("state") != "stopped") {
            node["state"] = "down";
            node["queries-per-second"] = node["cpu"] = 0;
            if (canJudge || m_down.contains(rows.text(row, 0)))
                down << rows.text(row, 0);
        }
        m_nodes.push_back(node);
    }
    for (const QString &name : down - m_down)
        m_alarms.raise(Alarm::NodeDown, "node " + name + " has stopped sending heartbeats", name);
    for (const QString &name : m_down - down)
        m_alarms.clear(Alarm::NodeDown, name);
    m_down = down;
}

} // namespace slcr
