#include "engine/fleet/database.h"

#include "common/schema/qt_strings.h"

#include <QScopeGuard>
#include <QSqlDriver>
#include <QSysInfo>

#include <fcntl.h>
#include <sys/socket.h>

namespace slcr {

namespace {

FleetError fleetErrorFrom(const QString &cause)
{
    constexpr qsizetype longest = 400;
    return FleetError("the fleet's database: " + cause.simplified().left(longest));
}

// Qt turns every semicolon of the options into a space, which only a password is likely to have.
void configureConnection(QSqlDatabase &database, QMap<QString, QString> options)
{
    database.setPassword(options.take("password"));
    QStringList pairs;
    for (auto option = options.begin(); option != options.end(); ++option)
        pairs << QString("%1='%2'").arg(option.key(), option->replace('\\', "\\\\").replace('\'', "\\'"));
    database.setConnectOptions(pairs.join(' '));
}

} // namespace

std::optional<FleetSettings> FleetSettings::from(const Configuration &configuration, Problems &problems)
{
    if (!configuration.has("fleet/database"))
        return std::nullopt;
    FleetSettings settings;
    settings.node = configuration.has("fleet/node") ? configuration.text("fleet/node") : QSysInfo::machineHostName();
    settings.connection = {{"connect_timeout", "2"},
                           {"target_session_attrs", "read-write"},
                           {"application_name", "slcr " + settings.node}};
    // libpq's own message would repeat the URI, with any password.
    PQconninfoOption *options = PQconninfoParse(configuration.text("fleet/database").toUtf8(), nullptr);
    if (!options)
        problems.error(configuration.placeOf("fleet/database"),
                       "<main><fleet><database> is not valid; expected a URI such as postgresql://slcr@db1,db2/slcr");
    for (const PQconninfoOption *option = options; option && option->keyword; ++option) {
        if (option->val)
            settings.connection[option->keyword] = option->val;
    }
    PQconninfoFree(options);
    return settings;
}

std::string_view SqlRows::bytes(int row, int column) const
{
    if (row >= size())
        return {};
    return {PQgetvalue(m_result.get(), row, column),
            static_cast<std::size_t>(PQgetlength(m_result.get(), row, column))};
}

QString SqlRows::text(int row, int column) const
{
    return toQString(bytes(row, column));
}

FleetDatabase::FleetDatabase(const FleetSettings &settings)
{
    try {
        m_journal = std::make_unique<Journal>(
            "QPSQL", [&](QSqlDatabase &database) { configureConnection(database, settings.connection); });
    } catch (const JournalError &error) {
        throw fleetErrorFrom(error.message());
    }
    m_connection = *static_cast<PGconn *const *>(m_journal->database().driver().handle().constData());
    // A copy, so that the number cannot come to mean another socket when libpq closes its own.
    m_socket = FileDescriptor(::fcntl(PQsocket(m_connection), F_DUPFD_CLOEXEC, 0));
    PQsetNoticeProcessor(m_connection, [](void *, const char *) {}, nullptr);
    m_watchdog.start("fleet-watchdog", std::bind_front(&FleetDatabase::watch, this));
    // A frozen engine must not keep its locks, and no acknowledged change may be less durable than the server allows.
    run("SELECT set_config('search_path', 'slcr', false), set_config('timezone', 'UTC', false), "
        "set_config('idle_in_transaction_session_timeout', '30s', false), set_config('synchronous_commit', "
        "CASE WHEN current_setting('synchronous_commit') = 'remote_apply' THEN 'remote_apply' ELSE 'on' END, false)");
}

SqlRows FleetDatabase::run(const QString &sql, const QVariantList &values, bool wantsBinary)
{
    QByteArrayList texts;
    std::vector<const char *> pointers;
    std::vector<int> lengths;
    std::vector<int> formats;
    for (const QVariant &value : values) {
        texts << value.toByteArray();
        pointers.push_back(texts.last().constData());
        lengths.push_back(static_cast<int>(texts.last().size()));
        formats.push_back(value.typeId() == QMetaType::QByteArray ? 1 : 0);
    }
    PGresult *result = nullptr;
    within(usualTimeout, [&](Journal &) {
        result = PQexecParams(m_connection, sql.toUtf8(), static_cast<int>(values.size()), nullptr, pointers.data(),
                              lengths.data(), formats.data(), wantsBinary ? 1 : 0);
    });
    return checked(result);
}

void FleetDatabase::copyIn(const char *sql, std::string_view data)
{
    within(usualTimeout, [&](Journal &) {
        checked(PQexec(m_connection, sql), PGRES_COPY_IN);
        if (PQputCopyData(m_connection, data.data(), static_cast<int>(data.size())) != 1 ||
            PQputCopyEnd(m_connection, nullptr) != 1)
            fail(PQerrorMessage(m_connection));
        PGresult *result = PQgetResult(m_connection);
        PQclear(PQgetResult(m_connection));
        checked(result);
    });
}

void FleetDatabase::within(std::chrono::seconds timeout, const std::function<void(Journal &)> &work)
{
    const Clock::time_point outer = m_deadline;
    if (outer == Clock::time_point::max())
        m_deadline = Clock::now() + timeout;
    const auto restore = qScopeGuard([&] { m_deadline = outer; });
    try {
        work(*m_journal);
    } catch (const JournalError &error) {
        fail(error.message());
    }
}

void FleetDatabase::atomically(std::chrono::seconds timeout, const std::function<void(Journal &)> &work)
{
    within(timeout, [&](Journal &journal) { journal.durably([&] { work(journal); }); });
}

bool FleetDatabase::takeNotices()
{
    if (PQconsumeInput(m_connection) == 0)
        fail(PQerrorMessage(m_connection));
    bool hasAny = false;
    for (PGnotify *notice = nullptr; (notice = PQnotifies(m_connection)); hasAny = true)
        PQfreemem(notice);
    return hasAny;
}

void FleetDatabase::cutOff()
{
    m_isCutOff = true;
    ::shutdown(m_socket.get(), SHUT_RDWR);
}

SqlRows FleetDatabase::checked(PGresult *result, ExecStatusType expected)
{
    SqlRows rows(result);
    if (PQresultStatus(result) != expected && PQresultStatus(result) != PGRES_TUPLES_OK) {
        const char *message = PQresultErrorField(result, PG_DIAG_MESSAGE_PRIMARY);
        fail(message ? message : PQerrorMessage(m_connection));
    }
    return rows;
}

void FleetDatabase::fail(const QString &cause) const
{
    throw fleetErrorFrom(m_isCutOff ? "it did not answer in time" : cause);
}

void FleetDatabase::watch(const std::stop_token &stop)
{
    while (Thread::sleep(stop, std::chrono::milliseconds(500))) {
        if (Clock::now() > m_deadline.load())
            cutOff();
    }
}

} // namespace slcr
