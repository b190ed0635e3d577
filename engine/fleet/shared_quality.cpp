#include "engine/fleet/shared_quality.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace slcr {

namespace {

template <typename TallyType>
auto sumsOf(TallyType &tally)
{
    return std::array{&tally.delayMilliseconds, &tally.talkMilliseconds, &tally.answeredCostTicks,
                      &tally.unansweredCostTicks};
}

QString textOfNews(const QualityNews &news)
{
    QJsonArray outcomes;
    for (const auto &[carrier, number, time, tally] : news.outcomes) {
        QJsonArray values{toQString(carrier), toQString(number.digits()), qint64{time.time_since_epoch().count()},
                          qint64{tally.calls}, qint64{tally.answered}};
        for (const Sum *sum : sumsOf(tally))
            values << qint64{sum->count} << sum->total;
        outcomes.append(values);
    }
    QJsonArray prints;
    for (const auto &[key, batch] : news.prints) {
        QJsonArray values{toQString(key.first), qint64{key.second.time_since_epoch().count()}};
        for (const CallPrint print : batch)
            values << QString::number(static_cast<std::uint64_t>(print), 36);
        prints.append(values);
    }
    QJsonObject json{{"outcomes", outcomes}, {"prints", prints}};
    if (news.clears)
        json["clear"] = toQString(news.clearedCarrier.value_or(""));
    return QJsonDocument(json).toJson(QJsonDocument::Compact);
}

QualityNews newsFromText(const QString &text)
{
    const QJsonObject json = QJsonDocument::fromJson(text.toUtf8()).object();
    QualityNews news;
    news.clears = json.contains("clear");
    if (const QString carrier = json["clear"].toString(); !carrier.isEmpty())
        news.clearedCarrier = carrier.toStdString();
    for (const auto &item : json["outcomes"].toArray()) {
        const QJsonArray values = item.toArray();
        CallOutcome outcome{values[0].toString().toStdString(),
                            Prefix(values[1].toString().toStdString()),
                            Timestamp(std::chrono::microseconds(values[2].toInteger())),
                            {values[3].toInteger(), values[4].toInteger()}};
        for (qsizetype next = 5; Sum * sum : sumsOf(outcome.tally)) {
            *sum = {values[next].toInteger(), values[next + 1].toDouble()};
            next += 2;
        }
        news.outcomes.push_back(outcome);
    }
    for (const auto &item : json["prints"].toArray()) {
        const QJsonArray values = item.toArray();
        auto &batch =
            news.prints[{values[0].toString().toStdString(), BucketStart(std::chrono::seconds(values[1].toInteger()))}];
        for (qsizetype next = 2; next < values.size(); ++next)
            batch.push_back(static_cast<CallPrint>(values[next].toString().toULongLong(nullptr, 36)));
    }
    return news;
}

} // namespace

SharedQuality::SharedQuality(const FleetSettings &settings, QualityMonitor &monitor)
    : m_monitor(monitor),
      m_window(monitor.window().shape().length),
      m_task(settings, {.interval = std::chrono::milliseconds(500),
                        .step = [this](FleetDatabase &database) { exchange(database); },
                        .farewell = std::chrono::seconds(1)})
{
    monitor.setObserver([this](const QualityNews &news) { queue(news); });
}

SharedQuality::~SharedQuality()
{
    m_monitor.setObserver({});
}

void SharedQuality::queue(const QualityNews &news)
{
    const std::scoped_lock lock(m_mutex);
    if (m_unsent.size() < maxUnsent)
        m_unsent.push_back(textOfNews(news));
}

void SharedQuality::exchange(FleetDatabase &database)
{
    if (m_maySend)
        send(database);
    SqlRows rows(nullptr);
    database.within(std::chrono::seconds(60), [&](Journal &) {
        database.run("DELETE FROM quality WHERE time < now() - $1 * interval '2 seconds'", {qint64{m_window.count()}});
        rows = database.run("SELECT id, CASE WHEN run <> $2 THEN news END FROM quality WHERE id > $1 ORDER BY id",
                            {m_lastRead.value_or(0), m_run});
    });
    QStringList logged;
    for (int row = 0; row < rows.size(); ++row) {
        if (!rows.bytes(row, 1).empty())
            logged << rows.text(row, 1);
    }
    if (!m_lastRead)
        QMetaObject::invokeMethod(this, [this, logged] { startFrom(logged); }, Qt::QueuedConnection);
    else if (!logged.isEmpty())
        QMetaObject::invokeMethod(
            this,
            [this, logged] {
                for (const QString &text : logged)
                    m_monitor.take(newsFromText(text));
            },
            Qt::QueuedConnection);
    m_lastRead = rows.size() > 0 ? rows.integer(rows.size() - 1) : m_lastRead.value_or(0);
}

// Under the lock, ids are committed in order, so that a reader misses none.
void SharedQuality::send(FleetDatabase &database)
{
    constexpr std::ptrdiff_t mostAtOnce = 5000;
    std::unique_lock lock(m_mutex);
    const std::vector batch(m_unsent.begin(), m_unsent.begin() + std::min(std::ssize(m_unsent), mostAtOnce));
    lock.unlock();
    if (batch.empty())
        return;
    database.atomically(std::chrono::seconds(30), [&](Journal &) {
        database.lock(FleetLock::Quality);
        for (qint64 serial = m_sent; const QString &text : batch)
            database.run(
                "INSERT INTO quality (run, serial, time, news) VALUES ($1, $2, now(), $3) ON CONFLICT DO NOTHING",
                {m_run, ++serial, text});
    });
    m_sent += std::ssize(batch);
    lock.lock();
    m_unsent.erase(m_unsent.begin(), m_unsent.begin() + std::ssize(batch));
}

void SharedQuality::startFrom(const QStringList &logged)
{
    const std::scoped_lock lock(m_mutex);
    if (logged.isEmpty()) {
        const QualityNews own = m_monitor.everything();
        m_unsent.assign(own.outcomes.empty() ? 0 : 1, textOfNews(own));
    } else {
        m_monitor.take({.clears = true});
        for (const QString &text : logged + QStringList(m_unsent.begin(), m_unsent.end()))
            m_monitor.take(newsFromText(text));
    }
    m_maySend = true;
}

} // namespace slcr
