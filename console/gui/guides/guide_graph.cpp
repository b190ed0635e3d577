#include "console/gui/guides/guide_graph.h"

#include "common/schema/dialling_tables.h"
#include "common/schema/qt_strings.h"
#include "console/gui/widgets/json_model.h"

#include <QJsonArray>

namespace slcr {

GuideNode GuideNode::after(const Table &table, const QJsonObject &branch)
{
    if (branch.contains("route-id"))
        return {&tables::route(), branch["route-id"].toString()};
    return {referencedTable(table.field("policy-id"), Record(branch)), branch["policy-id"].toString()};
}

bool GuideNode::isRoute() const
{
    return table == &tables::route();
}

bool GuideNode::isGuide() const
{
    return table == &tables::routeGuide();
}

QString GuideNode::type() const
{
    for (const PolicyType type : enumerators<PolicyType>) {
        if (table == &tables::ofPolicyType(type))
            return spellingOf(type);
    }
    return {};
}

std::optional<GuideGraph::Records> GuideGraph::findOrRequest(const GuideNode &node)
{
    if (!m_asked.contains(node.name()) && m_link.isConnected())
        request(node);
    const auto found = m_records.constFind(node.name());
    return found == m_records.cend() ? std::nullopt : std::optional(*found);
}

void GuideGraph::request(const GuideNode &node)
{
    m_asked << node.name();
    const CommandLine command = CommandLine{"show", node.table->noun, {{"id", node.id}}}.set("limit", maxBranches);
    m_link.ask(EngineLink::Channel::Data, command, this, [this, node](const QJsonObject &reply) {
        if (reply.contains("disconnected"))
            return;
        const Records records{objectsOf(reply["rows"]), reply["total"].toInteger(), reply["revision"].toInteger(),
                              reply["error"].toString()};
        m_records[node.name()] = records;
        if (records.total > records.rows.size())
            addTakenBranch(node);
        Q_EMIT arrived();
    });
}

/// The branch that the call took is drawn even if it is not among the first.
void GuideGraph::addTakenBranch(const GuideNode &node)
{
    if (!m_taken.contains(node.name()))
        return;
    CommandLine command{"show", node.table->noun, {}};
    QStringList values = m_taken.value(node.name()).split(' ');
    for (const Field *field : node.table->keyFields())
        command.set(field->key, values.isEmpty() ? QString() : values.takeFirst());
    m_link.ask(EngineLink::Channel::Data, command, this, [this, node](const QJsonObject &reply) {
        const QJsonObject branch = reply["rows"][0].toObject();
        const auto records = m_records.find(node.name());
        if (branch.isEmpty() || records == m_records.end() || records->rows.contains(branch))
            return;
        records->rows << branch;
        Q_EMIT arrived();
    });
}

void GuideGraph::refresh()
{
    for (const QString &name : m_records.keys()) {
        if (!m_asked.contains(name))
            m_records.remove(name);
    }
    m_asked.clear();
}

void GuideGraph::follow(const QJsonArray &steps)
{
    m_taken.clear();
    for (const QJsonValue step : steps) {
        const QStringList facts = step["facts"].toVariant().toStringList();
        if (step["name"] == "route-guide")
            m_taken.insert(GuideNode{&tables::routeGuide(), facts.value(0)}.name(), facts.value(0));
        if (step["name"] != "policy")
            continue;
        const GuideNode policy =
            GuideNode::after(tables::routeGuide(), {{"policy-type", facts.value(0)}, {"policy-id", facts.value(1)}});
        m_taken.insert(policy.name(), facts.mid(1).join(' '));
    }
    refresh();
}

bool GuideGraph::wasTaken(const GuideNode &node, const QJsonObject &branch) const
{
    return m_taken.contains(node.name(), node.table->keyText(Record(branch)));
}

} // namespace slcr
