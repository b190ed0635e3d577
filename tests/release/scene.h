#pragma once

#include "tests/release/cdr_reader.h"
#include "tests/release/manager.h"
#include "tests/release/sip_caller.h"
#include "tests/support/postgres.h"

#include <QDateTime>
#include <QDir>

namespace slcr::test {

class TcapCaller;

/// Puts questions to the programs, on a new site that has a pinned release's inputs. The recorder and the test both
/// ask through it. docs/storage.md lists the kinds of question.
class Scene
{
public:
    enum class Samples { Store, LeaveAlone };

    /// Needs the sandbox, where nothing can leave and the ports and the host's name are the scene's own.
    Scene(const QString &releaseFolder, Samples samples);
    ~Scene();
    Q_DISABLE_COPY_MOVE(Scene)

    /// The masked answer. Throws if there is none.
    QJsonObject ask(const QString &question);

private:
    /// As in inputs/config.xml.
    static constexpr quint16 sipPort = 5070;
    static constexpr quint16 httpPort = 9334;

    bool arrangeFiles(const QString &verb, const QString &rest);
    bool arrangeServers(const QString &verb, const QString &rest);
    QJsonObject answerTo(const QString &question);
    QJsonObject withCdr(QJsonObject answer, CdrReader &reader);
    Manager &manager();
    TcapCaller &gateways();
    void joinFleet(const QString &node);
    void dumpDatabase(const QString &file);

    QDir m_release;
    Samples m_samples;
    QString m_earlierDirectory = QDir::currentPath();
    QDateTime m_start = QDateTime::currentDateTimeUtc();
    Site m_site;
    SipCaller m_switch{sipPort};
    CdrReader m_sipCdrs{m_site, "cdr"};
    CdrReader m_ss7Cdrs{m_site, "cdr/ss7"};
    std::unique_ptr<Postgres> m_postgres;
    QString m_database;
    std::unique_ptr<TcapCaller> m_gateways;
    std::unique_ptr<RunningEngine> m_engine;
    std::unique_ptr<Manager> m_manager;
};

} // namespace slcr::test
