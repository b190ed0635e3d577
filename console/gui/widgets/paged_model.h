#pragma once

#include "console/gui/link/engine_link.h"
#include "console/gui/widgets/json_model.h"

#include <QCache>
#include <QJsonArray>

namespace slcr {

/// The rows of a `show` command, fetched a page at a time as they come into view. It never waits.
///
/// A view spends memory on each row, so the model has only a window of them, which TablePane slides as it scrolls.
class PagedModel : public JsonModel
{
    Q_OBJECT

public:
    static constexpr int pageRows = 200;
    static constexpr int maxCachedPages = 50;
    static constexpr int windowRows = 100'000;

    PagedModel(EngineLink &link, EngineLink::Channel channel, QList<Column> columns);

    /// With the same command as before, this is refresh().
    void setQuery(const CommandLine &query);
    void setQuery(const CommandLine &query, QList<Column> columns);
    const CommandLine &query() const { return m_query; }
    /// Fetches the rows again. The old ones stay on show until the new ones arrive.
    void refresh();
    void clear();

    qint64 total() const { return m_total; }
    bool isLoading() const { return m_isAsking; }
    const QString &error() const { return m_error; }
    /// The data revision of the newest page.
    qint64 revision() const { return m_revision; }
    int cachedPages() const { return static_cast<int>(m_pages.size()); }

    qint64 windowStart() const { return m_windowStart; }
    void setWindowStart(qint64 start);
    /// Rows to be edited must be those of revision(), so a refresh meanwhile drops their fetch. Only another query
    /// drops that of rows to be read.
    enum class Purpose { Editing, Reading };
    /// Whole ranges of rows, as (first, last) of this model, whether or not they are cached.
    void fetch(QList<std::pair<int, int>> ranges, Purpose purpose, std::function<void(const QList<QJsonObject> &)> done,
               QList<QJsonObject> found = {});

    QJsonObject rowAt(int row) const override;
    int rowCount(const QModelIndex &parent = {}) const override;

Q_SIGNALS:
    /// A page has come, or failed to, or has been asked for.
    void progressed();

private:
    struct Page {
        QJsonArray rows;
        int generation;
    };

    void want(qint64 page) const;
    void askNext();
    void take(qint64 page, const QJsonObject &reply);

    EngineLink &m_link;
    EngineLink::Channel m_channel;
    CommandLine m_query;
    mutable QCache<qint64, Page> m_pages{maxCachedPages};
    /// The newest last. It is short, so that pages that were only scrolled past are never fetched.
    mutable QList<qint64> m_wanted;
    mutable QTimer m_askSoon;
    int m_generation = 0;
    qint64 m_total = 0;
    qint64 m_windowStart = 0;
    qint64 m_revision = 0;
    bool m_isAsking = false;
    QString m_error;
};

} // namespace slcr
