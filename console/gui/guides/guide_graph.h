#pragma once

#include "console/gui/link/engine_link.h"

#include <QSet>

namespace slcr {

/// A route guide, a policy or a route.
struct GuideNode {
    const Table *table = nullptr;
    QString id;

    /// What a branch or a guide leads to. It has no table if the branch only translates the number.
    static GuideNode after(const Table &table, const QJsonObject &branch);

    bool isRoute() const;
    bool isGuide() const;
    bool isPolicy() const { return table && !isRoute() && !isGuide(); }
    /// As the field policy-type spells it.
    QString type() const;
    QString name() const { return table ? table->noun + ' ' + id : QString(); }
    bool operator==(const GuideNode &other) const = default;
};

/// The records of nodes, each fetched when it is first wanted. It never waits.
class GuideGraph : public QObject
{
    Q_OBJECT

public:
    static constexpr int maxBranches = 200;

    struct Records {
        /// A policy's first branches, or the one record of a guide or a route. None if it is not defined.
        QList<QJsonObject> rows;
        qint64 total = 0;
        qint64 revision = 0;
        QString error;
    };

    explicit GuideGraph(EngineLink &link) : m_link(link) {}

    /// Empty until they have arrived.
    std::optional<Records> findOrRequest(const GuideNode &node);
    /// Fetches each node again when it is next wanted, and forgets those that nobody wanted since the last time.
    void refresh();

    /// Notes the branches that the steps of a trace took.
    void follow(const QJsonArray &steps);
    bool wasTaken(const GuideNode &node, const QJsonObject &branch) const;
    bool hasPath() const { return !m_taken.isEmpty(); }

Q_SIGNALS:
    void arrived();

private:
    void request(const GuideNode &node);
    void addTakenBranch(const GuideNode &node);

    EngineLink &m_link;
    QHash<QString, Records> m_records;
    QSet<QString> m_asked;
    /// By a node's name, the key texts of its branches.
    QMultiHash<QString, QString> m_taken;
};

} // namespace slcr
