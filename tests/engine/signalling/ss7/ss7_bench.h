#pragma once

#include "engine/calls/cdr/cdr_writer.h"
#include "engine/signalling/core/script_effect_runner.h"
#include "engine/signalling/ss7/sigtran/sua.h"
#include "engine/signalling/ss7/simulator/simulated_switch.h"
#include "engine/signalling/ss7/tcap_responder.h"
#include "tests/support/site.h"
#include "tests/support/tshark.h"

namespace slcr::test {

/// A TcapResponder with all that it needs, and no links.
class Ss7Bench
{
public:
    Ss7Bench(Site &site, const QString &variant, int ssn)
        : settings(settingsFor(site, variant, ssn)),
          office{settings.links.at(0)},
          m_log(site.path("slcr.log")),
          m_alarms(m_log),
          m_cdrWriter({site.path("cdr"), "host", 100, 1'000'000, std::chrono::hours(1)}, site.path(), 1, m_alarms),
          m_services{m_snapshots, m_log, m_alarms, m_statistics, {nullptr, &m_cdrWriter}},
          responder(settings, m_services, [this](LinkId, const Unitdata &message) { note(message, true); })
    {
        m_services.scripts = &m_scriptEffects;
        publish(site.load());
    }

    void publish(const Dataset &data) { m_snapshots.publish(std::make_shared<Snapshot>(data.snapshot())); }

    /// What is sent in return, or "nothing". `last` is then the last of it.
    QString tell(const std::string &tcapOctets)
    {
        Unitdata message = office.addressed(office.query({}, 1));
        message.data = tcapOctets;
        note(message, false);
        responder.respond({}, message, now);
        return takeSent();
    }
    QString tell(const tcap::Message &message) { return tell(tcap::encode(message)); }
    QString tellHex(const char *hex) { return tell(QByteArray::fromHex(hex).toStdString()); }
    QString ask(const SimulatedSwitch::Call &call) { return tell(office.query(call, 1)); }

    QString wait(std::chrono::seconds time)
    {
        now += time;
        responder.expire(now);
        return takeSent();
    }

    /// Those fields of each message sent so far, as tshark reads them, and then whatever it complains of.
    QStringList sentAsTsharkReads(const QStringList &fields) const
    {
        const QStringList all =
            tsharkFields(m_wire, Adaptation::Sua, office.link.variant, fields + QStringList{"_ws.expert"});
        QStringList sent;
        for (const qsizetype index : m_sentIndexes)
            sent << all.value(index);
        return sent;
    }

    QString alarms() const
    {
        QStringList codes;
        for (const AlarmRecord &record : m_alarms.records())
            codes << record.code;
        return codes.join(' ');
    }

    Ss7Settings settings;
    SimulatedSwitch office;
    tcap::Message last;
    DialogueClock::time_point now;

private:
    static Ss7Settings settingsFor(Site &site, const QString &variant, int ssn)
    {
        site.configure(QString("<gateway><primary><host>127.0.0.1</host><opc>100</opc><ssn>%1</ssn>"
                               "<variant>%2</variant></primary></gateway>")
                           .arg(ssn)
                           .arg(variant));
        Problems problems;
        return Ss7Settings::from(Configuration::read(site.configurationFile(), problems), problems);
    }

    void note(const Unitdata &message, bool isSent)
    {
        if (isSent) {
            last = tcap::decode(message.data).message;
            m_sent << describeAnswer(last);
            m_sentIndexes << std::ssize(m_wire);
        }
        m_wire.push_back(sua::encode(message, 1).value_or(""));
    }

    QString takeSent() { return m_sent.isEmpty() ? "nothing" : std::exchange(m_sent, {}).join("; "); }

    Log m_log;
    Alarms m_alarms;
    Published<Snapshot> m_snapshots;
    Statistics m_statistics;
    CdrWriter m_cdrWriter;
    ScriptEffectRunner m_scriptEffects{m_snapshots, m_log, m_alarms};
    Services m_services;
    QStringList m_sent;
    std::vector<std::string> m_wire;
    QList<qsizetype> m_sentIndexes;

public:
    TcapResponder responder;
};

} // namespace slcr::test
