#pragma once

#include "common/settings/configuration.h"
#include "common/system/file_descriptor.h"
#include "common/system/thread.h"
#include "engine/data/journal/journal.h"

#include <libpq-fe.h>

#include <atomic>

namespace slcr {

/// The fleet's database cannot be reached, or has refused.
class FleetError : public Refusal
{
public:
    using Refusal::Refusal;
};

struct FleetSettings {
    /// Nothing if the engine is in no fleet.
    static std::optional<FleetSettings> from(const Configuration &configuration, Problems &problems);

    QMap<QString, QString> connection; ///< By libpq's keywords.
    QString node;
};

/// Every fleet's locks, for pg_advisory_lock.
enum class FleetLock { Joining = 0x736c6301, Revisions, Partitions, Quality };

/// The values are text, but for one of type bytea in a statement that asks for binary results.
class SqlRows
{
public:
    explicit SqlRows(PGresult *result) : m_result(result, PQclear) {}

    int size() const { return PQntuples(m_result.get()); }
    std::string_view bytes(int row = 0, int column = 0) const;
    QString text(int row = 0, int column = 0) const;
    qint64 integer(int row = 0, int column = 0) const { return text(row, column).toLongLong(); }
    qint64 affected() const { return QByteArray(PQcmdTuples(m_result.get())).toLongLong(); }
    const PGresult *result() const { return m_result.get(); }

private:
    std::unique_ptr<PGresult, void (*)(PGresult *)> m_result;
};

/// One connection to the fleet's writable server. It belongs to the thread that makes it, and nothing that it does
/// waits for ever: a server that has gone silent is cut off. Failures are FleetErrors.
class FleetDatabase
{
public:
    static constexpr std::chrono::seconds usualTimeout{5};
    static constexpr std::chrono::seconds longTimeout{600};

    explicit FleetDatabase(const FleetSettings &settings);
    Q_DISABLE_COPY_MOVE(FleetDatabase)
    ~FleetDatabase() = default;

    /// A QByteArray among the values goes as binary, and anything else as text.
    SqlRows run(const QString &sql, const QVariantList &values = {}, bool wantsBinary = false);
    void copyIn(const char *sql, std::string_view data);
    /// Gives all of `work` this long, however many statements it has.
    void within(std::chrono::seconds timeout, const std::function<void(Journal &)> &work);
    /// The same, as one transaction.
    void atomically(std::chrono::seconds timeout, const std::function<void(Journal &)> &work);
    /// Held until the transaction ends.
    void lock(FleetLock which) { run("SELECT pg_advisory_xact_lock($1)", {static_cast<int>(which)}); }

    int socket() const { return m_socket.get(); }
    /// Whether a NOTIFY has come since the last call.
    bool takeNotices();
    /// Any thread may end the connection, and whatever it is waiting for.
    void cutOff();

private:
    using Clock = std::chrono::steady_clock;

    SqlRows checked(PGresult *result, ExecStatusType expected = PGRES_COMMAND_OK);
    [[noreturn]] void fail(const QString &cause) const;
    void watch(const std::stop_token &stop);

    std::unique_ptr<Journal> m_journal;
    PGconn *m_connection = nullptr;
    FileDescriptor m_socket;
    std::atomic<Clock::time_point> m_deadline = Clock::time_point::max();
    std::atomic<bool> m_isCutOff = false;
    Thread m_watchdog;
};

} // namespace slcr
