#include "console/gui/widgets/paged_model.h"

namespace slcr {

PagedModel::PagedModel(EngineLink &link, EngineLink::Channel channel, QList<Column> columns)
    : JsonModel(std::move(columns)), m_link(link), m_channel(channel)
{
    m_askSoon.setSingleShot(true);
    connect(&m_askSoon, &QTimer::timeout, this, &PagedModel::askNext);
}

void PagedModel::setQuery(const CommandLine &query)
{
    if (query.toString() != m_query.toString())
        setQuery(query, columns());
    else
        refresh();
}

void PagedModel::setQuery(const CommandLine &query, QList<Column> columns)
{
    beginResetModel();
    setColumns(std::move(columns));
    m_query = query;
    m_pages.clear();
    m_wanted.clear();
    m_total = m_windowStart = 0;
    endResetModel();
    refresh();
}

void PagedModel::clear()
{
    setQuery({}, columns());
}

void PagedModel::refresh()
{
    ++m_generation;
    m_error.clear();
    // The first page brings the total. Views then ask for the pages that they show.
    want(m_windowStart / pageRows);
    askNext();
    Q_EMIT progressed();
}

void PagedModel::setWindowStart(qint64 start)
{
    replaceRows(rowCount(), [] {}, [&] { m_windowStart = std::clamp<qint64>(start, 0, m_total - rowCount()); });
}

int PagedModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(std::min<qint64>(m_total, windowRows));
}

QJsonObject PagedModel::rowAt(int row) const
{
    if (row < 0 || row >= rowCount())
        return {};
    const qint64 position = m_windowStart + row;
    const Page *page = m_pages.object(position / pageRows);
    if (!page || page->generation != m_generation)
        want(position / pageRows);
    return page && position % pageRows < page->rows.size() ? page->rows[position % pageRows].toObject() : QJsonObject();
}

void PagedModel::want(qint64 page) const
{
    constexpr qsizetype mostWanted = 4;
    if (m_query.verb.isEmpty() || !m_error.isEmpty() || (!m_wanted.isEmpty() && m_wanted.last() == page))
        return;
    m_wanted.removeAll(page);
    m_wanted << page;
    if (m_wanted.size() > mostWanted)
        m_wanted.removeFirst();
    m_askSoon.start(0);
}

void PagedModel::askNext()
{
    m_wanted.removeIf([&](qint64 page) { return m_pages.contains(page) && m_pages[page]->generation == m_generation; });
    if (m_isAsking || m_wanted.isEmpty() || !m_link.isConnected())
        return;
    m_isAsking = true;
    const qint64 page = m_wanted.takeLast();
    const CommandLine command = CommandLine(m_query).set("offset", page * pageRows).set("limit", pageRows);
    m_link.ask(m_channel, command, this, [this, page, generation = m_generation](const QJsonObject &reply) {
        m_isAsking = false;
        if (generation == m_generation)
            take(page, reply);
        askNext();
        Q_EMIT progressed();
    });
}

void PagedModel::take(qint64 page, const QJsonObject &reply)
{
    if (!isOk(reply)) {
        // Without a connection, the rows that are there stay, and the window says how old they are.
        m_error = reply.contains("disconnected") ? QString() : reply["error"].toString();
        m_wanted.clear();
        return;
    }
    m_revision = reply["revision"].toInteger();
    const qint64 total = reply["total"].toInteger();
    replaceRows(
        static_cast<int>(std::min<qint64>(total, windowRows)), [&] { m_total = total; },
        [&] {
            m_pages.insert(page, new Page{reply["rows"].toArray(), m_generation});
            m_windowStart = std::min(m_windowStart, m_total - rowCount());
        });
}

void PagedModel::fetch(QList<std::pair<int, int>> ranges, Purpose purpose,
                       std::function<void(const QList<QJsonObject> &)> done, QList<QJsonObject> found)
{
    // Rows that are on show are taken as the operator sees them, even if the engine has moved on.
    while (!ranges.isEmpty() && !rowAt(ranges.first().first).isEmpty()) {
        found << rowAt(ranges.first().first++);
        if (ranges.first().first > ranges.first().second)
            ranges.removeFirst();
    }
    if (ranges.isEmpty()) {
        done(found);
        return;
    }
    const auto [first, last] = ranges.takeFirst();
    const CommandLine command =
        CommandLine(m_query).set("offset", m_windowStart + first).set("limit", last - first + 1);
    const int generation = m_generation;
    m_link.ask(m_channel, command, this, [=, this, query = m_query.toString()](const QJsonObject &reply) mutable {
        found << objectsOf(reply["rows"]);
        if (isOk(reply) && (purpose == Purpose::Editing ? generation == m_generation : query == m_query.toString()))
            fetch(ranges, purpose, std::move(done), found);
    });
}

} // namespace slcr
