#include "common/schema/field.h"
#include "common/schema/refusal.h"
#include "common/values/version.h"
#include "engine/signalling/ss7/sigtran/gateway_simulator.h"
#include "engine/signalling/ss7/simulator/simulated_switch.h"

#include <QCommandLineParser>
#include <QElapsedTimer>

#include <iostream>
#include <thread>

using namespace slcr;
using namespace std::chrono_literals;

namespace {

class Options
{
public:
    explicit Options(const QCoreApplication &application)
    {
        m_parser.setApplicationDescription("Plays a signalling gateway and a switch: waits for slcr to connect, asks "
                                           "for a route and prints the answer.");
        m_parser.addHelpOption();
        m_parser.addVersionOption();
        for (const Field &field : m_fields)
            m_parser.addOption({field.key,
                                field.help + (field.defaultText.isEmpty() ? "." : " (" + field.defaultText + ")."),
                                "value", field.defaultText});
        m_parser.process(application);
    }

    QJsonValue value(const QString &key) const
    {
        try {
            return std::ranges::find(m_fields, key, &Field::key)->parse(m_parser.value(key));
        } catch (const Refusal &refusal) {
            throw Refusal("--" + key + ": " + refusal.message());
        }
    }
    QString text(const QString &key) const { return value(key).toString(); }
    template <typename Number = std::uint32_t>
    Number number(const QString &key) const
    {
        return static_cast<Number>(value(key).toInteger());
    }
    template <typename Number>
    std::optional<Number> numberIfGiven(const QString &key) const
    {
        return value(key).isUndefined() ? std::nullopt : std::optional(number<Number>(key));
    }

private:
    using enum FieldType;
    // clang-format off
    std::vector<Field> m_fields{
        Field::standalone("called", DialPrefix, "Called number; national, or international with +"),
        Field::standalone("calling", DialPrefix, "Calling number"),
        Field::standalone("trunkGroup", Integer, "Trunk group, for AIN").between(0, 9999),
        Field::standalone("serviceKey", Integer, "Service key, for INAP and CAP").between(0, 0x7fffffff).byDefault("1"),
        Field::standalone("query", Choice, "route, or lnp for AIN's number portability trigger").oneOf({"route", "lnp"}).byDefault("route"),
        Field::standalone("noa", Integer, "Nature of the called number, as ISUP numbers it").between(0, 127),
        Field::standalone("oli", Integer, "Originating line information; INAP and CAP can say only 0, 70 and 95").between(0, 99),
        Field::standalone("cic", FieldType::Digits, "Carrier identification code, of 3 or 4 digits"),
        Field::standalone("circuitCode", Integer, "Circuit code beside --cic, for INAP").between(1, 15),
        Field::standalone("busy", Integer, "Times to answer with networkBusy").between(0, 100).byDefault("0"),
        Field::standalone("count", Integer, "Send so many queries, 64 at a time, and print only the totals").between(1, 1'000'000'000),
        Field::standalone("every", Integer, "Ask again after so many seconds, until stopped").between(1, 3600),
        Field::standalone("address", Address, "Address to listen on").byDefault("127.0.0.1"),
        Field::standalone("port", Integer, "SCTP port").between(1, 65535).byDefault("14001"),
        Field::standalone("udpPort", Integer, "UDP port for SCTP; 0 is raw IP").between(0, 65535).byDefault("9899"),
        Field::standalone("protocol", Choice, "sua or m3ua").oneOf({"sua", "m3ua"}).byDefault("sua"),
        Field::standalone("variant", Choice, "ansi for AIN, or itu for INAP and CAP").oneOf({"ansi", "itu"}).byDefault("ansi"),
        Field::standalone("opc", Integer, "The engine's point code, as a number").between(0, 0xffffff).byDefault("66051"),
        Field::standalone("ssn", Integer, "The engine's subsystem number").between(1, 255).byDefault("248"),
    };
    // clang-format on
    QCommandLineParser m_parser;
};

LinkSettings linkFrom(const Options &options)
{
    return {.name = "simulator",
            .host = options.text("address"),
            .port = options.number<std::uint16_t>("port"),
            .accepts = true,
            .adaptation = options.text("protocol") == u"sua" ? Adaptation::Sua : Adaptation::M3ua,
            .variant = options.text("variant") == u"ansi" ? Ss7Variant::Ansi : Ss7Variant::Itu,
            .pointCode = options.number("opc"),
            .ssn = options.number<std::uint8_t>("ssn")};
}

tcap::Message awaitAnswer(GatewaySimulator &gateway)
{
    const std::optional<Unitdata> answer = gateway.receive(5s);
    if (!answer)
        throw Refusal("no answer came within 5 s");
    return tcap::decode(answer->data).message;
}

void converse(GatewaySimulator &gateway, const SimulatedSwitch &ssp, const SimulatedSwitch::Call &call,
              std::uint32_t busies)
{
    for (tcap::Message next = ssp.query(call, 1);;) {
        gateway.send(ssp.addressed(next));
        if (next.package == tcap::Package::End)
            return;
        const tcap::Message answer = awaitAnswer(gateway);
        std::cout << describeAnswer(answer, call.called).toStdString() << '\n';
        if (answer.package != tcap::Package::Continue)
            return;
        next = busies-- > 0 ? SimulatedSwitch::networkBusy(answer) : SimulatedSwitch::close(answer);
    }
}

void load(GatewaySimulator &gateway, const SimulatedSwitch &ssp, const SimulatedSwitch::Call &call, std::uint32_t count)
{
    constexpr std::uint32_t inFlight = 64;
    std::map<QString, std::uint32_t> answers;
    QElapsedTimer timer;
    timer.start();
    for (std::uint32_t sent = 0, answered = 0; answered < count; ++answered) {
        while (sent < count && sent < answered + inFlight)
            gateway.send(ssp.addressed(ssp.query(call, ++sent)));
        ++answers[describeAnswer(awaitAnswer(gateway), call.called)];
    }
    std::cout << static_cast<qint64>(1e9 * count / static_cast<double>(timer.nsecsElapsed()))
              << " queries per second\n";
    for (const auto &[answer, times] : answers)
        std::cout << times << ' ' << answer.toStdString() << '\n';
}

} // namespace

int main(int argc, char **argv)
{
    const QCoreApplication application(argc, argv);
    QCoreApplication::setApplicationVersion(productVersion());
    try {
        const Options options(application);
        const SimulatedSwitch::Call call{options.text("called"),
                                         options.text("calling"),
                                         options.numberIfGiven<std::uint32_t>("trunk-group"),
                                         options.number("service-key"),
                                         options.numberIfGiven<Nature>("noa"),
                                         options.numberIfGiven<std::uint8_t>("oli"),
                                         options.text("cic").toStdString(),
                                         options.numberIfGiven<std::uint8_t>("circuit-code"),
                                         options.text("query") == u"lnp"};
        if (call.called.isEmpty() && !call.nature)
            throw Refusal("--called is missing; see --help");
        if (!call.carrierCode.empty() && !isSignallableCarrierCode(call.carrierCode))
            throw Refusal("--cic: expected 3 or 4 digits");
        const SimulatedSwitch ssp{linkFrom(options)};
        GatewaySimulator gateway(options.number<std::uint16_t>("udp-port"), ssp.link);
        if (!gateway.waitUntilActive(30s))
            throw Refusal("no engine became active within 30 s; check its <gateway> section");
        const std::chrono::seconds pause(options.number("every"));
        do {
            if (const std::uint32_t count = options.number("count"); count > 0)
                load(gateway, ssp, call, count);
            else
                converse(gateway, ssp, call, options.number("busy"));
            std::cout.flush();
            std::this_thread::sleep_for(pause);
        } while (pause > 0s && gateway.waitUntilActive(24h));
        return 0;
    } catch (const std::exception &error) {
        std::cerr << "slcr-ss7sim: " << error.what() << '\n';
        return 1;
    }
}
