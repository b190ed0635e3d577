#include "tests/support/postgres.h"

#include "tests/support/test_main.h"

#include <QDir>

#include <unistd.h>

#include <csignal>

namespace slcr::test {

namespace {

QString postgresProgram(const QString &name)
{
    const QDir versions("/usr/lib/postgresql");
    return versions.filePath(versions.entryList({"[1-9]*"}, QDir::Dirs, QDir::Reversed).value(0) + "/bin/" + name);
}

/// PostgreSQL refuses to run as root, even the root of a user namespace, who can become nobody else.
QStringList commandToShedRoot(const QString &directory)
{
    constexpr uid_t nobody = 65534;
    QStringList diesWithTest{"setpriv", "--pdeathsig=QUIT"};
    if (::geteuid() != 0)
        return diesWithTest;
    if (::chown(qPrintable(directory), nobody, nobody) == 0)
        return diesWithTest + QStringList{"--reuid=65534", "--regid=65534", "--clear-groups"};
    return QStringList{"unshare", "--user", "--map-user=1", "--map-group=1"} + diesWithTest;
}

} // namespace

Postgres::Postgres(const Postgres *primary) : m_asUser(commandToShedRoot(m_directory.path()))
{
    const QString data = m_directory.filePath("data");
    if (primary)
        runTool("pg_basebackup",
                {"-D", data, "-h127.0.0.1", "-p", primary->m_port, "-Uslcr", "-R", "-cfast", "--no-sync"});
    else
        runTool("initdb", {"-D", data, "-Uslcr", "-Atrust", "-EUTF8", "--no-locale", "--no-sync"});
    start();
    if (!primary)
        return;
    primary->ask("postgres", "ALTER SYSTEM SET synchronous_standby_names = '*'");
    primary->ask("postgres", "SELECT pg_reload_conf()");
    if (!eventually(
            [&] { return primary->ask("postgres", "SELECT sync_state FROM pg_stat_replication").contains("sync"); }))
        throw std::runtime_error("the standby did not become synchronous");
}

Postgres::~Postgres()
{
    stop();
}

QString Postgres::addDatabase()
{
    const QString name = "fleet" + QString::number(++m_databases);
    ask("postgres", "CREATE DATABASE " + name);
    return name;
}

QStringList Postgres::ask(const QString &database, const QString &sql) const
{
    const Finished psql =
        runProgram(postgresProgram("psql"), {"-XAtq", "-h127.0.0.1", "-p", m_port, "-Uslcr", "-c", sql, database});
    if (psql.exitCode != 0)
        throw std::runtime_error(psql.errors.toStdString());
    return psql.output.split('\n', Qt::SkipEmptyParts);
}

void Postgres::start()
{
    QStringList command = commandFor("postgres") +
                          QStringList{"-D", m_directory.filePath("data"), "-p", m_port, "-h127.0.0.1", "-k", "", "-F"};
    m_process.setWorkingDirectory("/");
    m_process.setStandardErrorFile(m_directory.filePath("log"), QIODevice::Append);
    const QString program = command.takeFirst();
    m_process.start(program, command);
    if (!eventually([&] {
            return runProgram(postgresProgram("pg_isready"), {"-h127.0.0.1", "-p", m_port, "-Uslcr", "-dpostgres"})
                       .exitCode == 0;
        }))
        throw std::runtime_error("PostgreSQL did not start");
}

void Postgres::stop()
{
    signal(SIGCONT);
    if (m_process.processId() > 0)
        ::kill(static_cast<pid_t>(m_process.processId()), SIGQUIT);
    m_process.waitForFinished(backstopMilliseconds);
}

void Postgres::signal(int number) const
{
    const auto server = static_cast<pid_t>(m_process.processId());
    if (server <= 0)
        return;
    ::kill(server, number);
    for (const QString &child :
         runProgram("pgrep", {"-P", QString::number(server)}).output.split('\n', Qt::SkipEmptyParts))
        ::kill(child.toInt(), number);
}

QStringList Postgres::commandFor(const QString &program) const
{
    return m_asUser + QStringList{postgresProgram(program)};
}

void Postgres::runTool(const QString &program, const QStringList &arguments) const
{
    const QStringList command = commandFor(program) + arguments;
    if (const Finished tool = runProgram(command.first(), command.mid(1)); tool.exitCode != 0)
        throw std::runtime_error((program + " failed: " + tool.errors).toStdString());
}

Node::Node(const QString &uri, const QString &name, Files files, const QString &fleetSettings)
{
    site.configure(QString("<fleet><database>%1</database><node>%2</node>%3</fleet>").arg(uri, name, fleetSettings));
    if (files == Files::None) {
        QFile::remove(site.path("tgcar.xml"));
        QDir(site.path("tiers")).removeRecursively();
    }
}

Node &Node::start()
{
    engine.reset();
    engine = std::make_unique<RunningEngine>(site);
    return *this;
}

Finished Node::runEngine(const QString &flag) const
{
    return runProgram(programPath("slcr"),
                      QStringList{"-c", site.configurationFile()} + flag.split(' ', Qt::SkipEmptyParts));
}

} // namespace slcr::test
