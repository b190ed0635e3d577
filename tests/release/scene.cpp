#include "tests/release/scene.h"

#include "tests/release/http_reader.h"
#include "tests/release/mask.h"
#include "tests/release/program_runner.h"
#include "tests/release/samples.h"
#include "tests/release/tcap_caller.h"
#include "tests/release/wait_until.h"
#include "tests/support/sandbox.h"

#include <QRegularExpression>
#include <QSqlError>
#include <QSqlQuery>

#include <sched.h>
#include <unistd.h>

namespace slcr::test {

namespace {

/// A CDR's version goes up when fields are added.
const QStringList alwaysVarying{"cdr/query-time", "cdr/version"};

/// CDR files and fleet nodes are named after the host.
void nameTheHost()
{
    constexpr std::string_view name = "lcr";
    if (!isSandboxed() || ::unshare(CLONE_NEWUTS) != 0 || ::sethostname(name.data(), name.size()) != 0)
        throw std::runtime_error("a scene needs root or user namespaces");
}

void runInSqlite(const QString &file, const QString &statement)
{
    const auto forget = qScopeGuard([&] { QSqlDatabase::removeDatabase(file); });
    QSqlDatabase database = QSqlDatabase::addDatabase("QSQLITE", file);
    database.setDatabaseName(file);
    database.open();
    if (QSqlQuery query(database); !query.exec(statement))
        throw std::runtime_error(query.lastError().text().toStdString());
}

} // namespace

Scene::Scene(const QString &releaseFolder, Samples samples) : m_release(releaseFolder), m_samples(samples)
{
    nameTheHost();
    QDir(m_site.path("tiers")).removeRecursively();
    restoreSample(m_release.filePath("inputs"), m_site.path());
    const QByteArray managementPort = QByteArray::number(m_site.managementPort());
    m_site.write("config.xml", m_site.read("config.xml").replace("$MANAGEMENT_PORT", managementPort));
    QDir::setCurrent(m_site.path());
}

Scene::~Scene()
{
    QDir::setCurrent(m_earlierDirectory);
}

QJsonObject Scene::ask(const QString &question)
{
    const QString asked = question.section(" ~ ", 0, 0).replace("$TOKEN", m_site.read("state/token").trimmed());
    const QString verb = asked.section(' ', 0, 0);
    const QString rest = asked.section(' ', 1);
    if (arrangeFiles(verb, rest) || arrangeServers(verb, rest))
        return {};
    const Mask mask{m_start,
                    {{"$SITE", m_site.path()},
                     {":$SWITCH_PORT", ':' + QString::number(m_switch.port())},
                     {"rport=$SWITCH_PORT", "rport=" + QString::number(m_switch.port())}},
                    alwaysVarying + question.section(" ~ ", 1).split(' ', Qt::SkipEmptyParts)};
    return mask.appliedTo(answerTo(asked)).toObject();
}

bool Scene::arrangeFiles(const QString &verb, const QString &rest)
{
    const QString first = rest.section(' ', 0, 0);
    const QString others = rest.section(' ', 1);
    if (verb == u"configure") {
        m_site.configure(rest);
    } else if (verb == u"certify") {
        addCertificate(m_site);
    } else if (verb == u"write") {
        m_site.write(first, others.toUtf8());
    } else if (verb == u"replace") {
        m_site.write(
            first, m_site.read(first).replace(others.section(" | ", 0, 0).toUtf8(), others.section(" | ", 1).toUtf8()));
    } else if (verb == u"copy") {
        m_site.write(others, m_site.read(first));
    } else if (verb == u"remove") {
        for (const QString &name : rest.split(' '))
            std::ignore = QFile::remove(m_site.path(name)) || QDir(m_site.path(name)).removeRecursively();
    } else if (verb == u"keep") {
        for (const QString &name : m_samples == Samples::Store ? others.split(' ') : QStringList())
            storeSample(m_site.path(name), m_release.filePath("samples/" + first + '/' + name));
    } else if (verb == u"restore") {
        restoreSample(m_release.filePath("samples/" + first), m_site.path());
    } else if (verb == u"sqlite") {
        runInSqlite(m_site.path(first), others);
    } else {
        return false;
    }
    return true;
}

bool Scene::arrangeServers(const QString &verb, const QString &rest)
{
    if (verb == u"start-engine") {
        m_manager.reset();
        m_engine = std::make_unique<RunningEngine>(m_site);
    } else if (verb == u"kill-engine") {
        m_engine.reset();
    } else if (verb == u"start-gateways") {
        m_site.configure(TcapCaller::settings());
        m_gateways = std::make_unique<TcapCaller>();
    } else if (verb == u"start-database") {
        joinFleet(rest);
    } else if (verb == u"dump-database") {
        dumpDatabase(rest);
    } else if (verb == u"psql" && m_postgres) {
        m_postgres->ask(m_database, rest);
    } else if (verb == u"tell") {
        gateways().tell(rest);
    } else if (verb == u"starttls") {
        manager().startTls();
    } else if (verb == u"await") {
        const QString text = rest.section(" | ", 0, 0);
        waitUntil([&] { return compactJson(answerTo(rest.section(" | ", 1))).contains(text); }, text);
    } else {
        return false;
    }
    return true;
}

QJsonObject Scene::answerTo(const QString &question)
{
    const QString verb = question.section(' ', 0, 0);
    const QString rest = question.section(' ', 1);
    if (verb == u"sip")
        return m_switch.ask(rest);
    if (verb == u"call")
        return withCdr(m_switch.ask("INVITE " + rest), m_sipCdrs);
    if (verb == u"tcap")
        return gateways().ask(rest);
    if (verb == u"query")
        return withCdr(gateways().ask(rest), m_ss7Cdrs);
    if (verb == u"http")
        return askOverHttp(httpPort, rest);
    if (verb == u"run")
        return runCommandLine(rest);
    if (verb == u"read")
        return {{"lines", QJsonArray::fromStringList(QString(m_site.read(rest)).split('\n', Qt::SkipEmptyParts))}};
    if (verb == u"read-cdrs")
        return {{"lines", QJsonArray::fromStringList(cdrLines(m_site, rest))}};
    if (verb == u"select" && m_postgres)
        return {{"rows", QJsonArray::fromStringList(m_postgres->ask(m_database, question))}};
    if (verb == u"stop-engine" && m_engine)
        return {{"exit-code", m_engine->stop()}};
    if (verb == u"engine-exit" && m_engine)
        return {{"exit-code", m_engine->waitForExit()}};
    if (verb == u"connect") {
        m_manager = std::make_unique<Manager>(m_site, Console::SignIn::None);
        return m_manager->greeting();
    }
    if (verb == u"send")
        return manager().upload(rest);
    return verb == u"event" ? manager().nextEvent() : manager().ask(question);
}

QJsonObject Scene::withCdr(QJsonObject answer, CdrReader &reader)
{
    answer["cdr"] = reader.next();
    return answer;
}

Manager &Scene::manager()
{
    if (!m_manager)
        m_manager = std::make_unique<Manager>(m_site, Console::SignIn::WithToken);
    return *m_manager;
}

TcapCaller &Scene::gateways()
{
    if (!m_gateways)
        throw std::runtime_error("start-gateways must come first");
    return *m_gateways;
}

void Scene::joinFleet(const QString &node)
{
    m_postgres = std::make_unique<Postgres>();
    m_database = m_postgres->addDatabase();
    m_site.configure(QString("<fleet><database>postgresql://slcr@%1/%2</database><node>%3</node></fleet>")
                         .arg(m_postgres->hostAndPort(), m_database, node));
}

void Scene::dumpDatabase(const QString &file)
{
    if (!m_postgres)
        throw std::runtime_error("start-database must come first");
    const QString uri = "postgresql://slcr@" + m_postgres->hostAndPort() + '/' + m_database;
    Finished dump = runProgram("pg_dump", {"--no-owner", "--inserts", uri});
    if (dump.exitCode != 0)
        throw std::runtime_error(dump.errors.toStdString());
    // These lines have a random key, and only the newest psql knows them.
    dump.output.remove(QRegularExpression(R"(\\(un)?restrict \w+\n)"));
    m_site.write(file, dump.output.replace(m_site.path(), "/var/opt/slcr").toUtf8());
}

} // namespace slcr::test
