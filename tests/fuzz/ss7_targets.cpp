#include "engine/signalling/ss7/sigtran/m3ua.h"
#include "engine/signalling/ss7/sigtran/xua_management.h"
#include "engine/signalling/ss7/tcap/ber.h"
#include "engine/signalling/ss7/tcap/inap.h"
#include "tests/engine/signalling/ss7/ss7_bench.h"
#include "tests/fuzz/target.h"

namespace slcr::fuzz {

namespace {

constexpr std::array ss7Variants{Ss7Variant::Ansi, Ss7Variant::Itu};

/// Only these mean that the input is refused.
void unlessRefused(const std::function<void()> &read)
{
    try {
        read();
    } catch (const xua::Fault &) {
        return;
    } catch (const sccp::Undecodable &) {
        return;
    } catch (const ber::Malformed &) {
        return;
    }
}

void readManagement(std::string_view input, Adaptation adaptation)
{
    xua::errorMessage(xua::refusalOf(xua::decode(input).type, adaptation), input);
    const xua::Parameters parameters = xua::decode(input).parameters;
    unlessRefused([&] { xua::registrationResponse(parameters, adaptation, 1); });
    unlessRefused([&] { xua::readRegistration(parameters, adaptation); });
    unlessRefused([&] { xua::deregistrationResponse(parameters, adaptation); });
}

void readSua(std::string_view input)
{
    unlessRefused([&] { readManagement(input, Adaptation::Sua); });
    unlessRefused([&] { sua::returnCause(xua::decode(input).parameters); });
    std::optional<std::string> echo;
    Unitdata message;
    unlessRefused([&] { echo = sua::encode(message = sua::decode(xua::decode(input).parameters), 1); });
    require(!echo || echo->size() > xua::longestMessage ||
            sua::decode(xua::decode(*echo).parameters).data == message.data);
}

void readM3ua(std::string_view input)
{
    unlessRefused([&] { readManagement(input, Adaptation::M3ua); });
    for (const Ss7Variant variant : ss7Variants) {
        std::optional<std::string> echo;
        Unitdata message;
        unlessRefused([&] {
            message = m3ua::decode(xua::decode(input).parameters, variant).message;
            echo = m3ua::encode(message, 1, variant);
        });
        require(!echo || m3ua::decode(xua::decode(*echo).parameters, variant).message.data == message.data);
    }
}

void readSccp(std::string_view input)
{
    for (const Ss7Variant variant : ss7Variants) {
        std::optional<std::string> echo;
        Unitdata message;
        unlessRefused([&] {
            message = sccp::decode(input, variant).message;
            sccp::answerManagement(message, variant);
            echo = sccp::encode(message, variant);
        });
        require(!echo || sccp::decode(*echo, variant).message.data == message.data);
    }
}

/// An engine behind one gateway, made anew now and then because the bench keeps all that it hears.
class FuzzedOffice
{
public:
    FuzzedOffice(const char *variant, int ssn) : m_variant(variant), m_ssn(ssn) {}

    test::Ss7Bench &bench()
    {
        constexpr int lifetime = 20'000;
        if (m_uses++ % lifetime == 0) {
            m_bench.reset();
            m_site = std::make_unique<test::Site>();
            m_site->configure("<defaultTrunkGroup>1</defaultTrunkGroup>")
                .addTiers(test::tierXml("T", "1", "214", "A,B,C,D,E,F,G"));
            m_bench = std::make_unique<test::Ss7Bench>(*m_site, m_variant, m_ssn);
        }
        return *m_bench;
    }

    /// Whatever is sent back must be well formed.
    void tell(const std::string &octets)
    {
        test::Ss7Bench &engine = bench();
        if (engine.tell(octets) != "nothing")
            require(engine.last.package != tcap::Package::Unknown);
        engine.wait(std::chrono::seconds(1));
    }

private:
    const char *m_variant;
    int m_ssn;
    int m_uses = 0;
    std::unique_ptr<test::Site> m_site;
    std::unique_ptr<test::Ss7Bench> m_bench;
};

FuzzedOffice &officeFor(tcap::Standard standard, bool isCap = false)
{
    static FuzzedOffice ain("ansi", 248);
    static FuzzedOffice inap("itu", 241);
    static FuzzedOffice cap("itu", 146);
    if (standard == tcap::Standard::Ansi)
        return ain;
    return isCap ? cap : inap;
}

void answerTcap(std::string_view input)
{
    for (const tcap::Standard standard : {tcap::Standard::Ansi, tcap::Standard::Itu})
        officeFor(standard).tell(std::string(input));
}

tcap::Message sampleQuery(Ss7Variant variant)
{
    const SimulatedSwitch office{{.variant = variant, .pointCode = 100, .ssn = 241}};
    return office.query({"2145550100", "3035550100", 1, 1, {}, 27, "0288", 3}, 1);
}

/// The input is the parameter of a query, and then of each operation that can follow it.
void answerAin(std::string_view input)
{
    FuzzedOffice &office = officeFor(tcap::Standard::Ansi);
    tcap::Message query = sampleQuery(Ss7Variant::Ansi);
    office.tell(tcap::encode(query));
    tcap::Message busy = SimulatedSwitch::networkBusy(office.bench().last);
    query.components.at(0).parameter = busy.components.at(0).parameter = input;
    office.tell(tcap::encode(busy));
    office.tell(tcap::encode(query));
    unlessRefused([&] { ain::routesOf(query.components[0], {}); });
    unlessRefused([&] { ain::onwardCallOf(query.components[0]); });
}

void answerInap(std::string_view input)
{
    using enum inap::Operation;
    tcap::Message query = sampleQuery(Ss7Variant::Itu);
    tcap::Component &invoke = query.components.at(0);
    invoke.parameter = input;
    for (const auto operation :
         {InitialDp, AssistRequestInstructions, InitialDpSms, InitialDpGprs, InitiateCallAttempt}) {
        invoke.code = static_cast<std::uint32_t>(operation);
        officeFor(tcap::Standard::Itu, input.size() % 2 == 0).tell(tcap::encode(query));
    }
    unlessRefused([&] { inap::keyValueOf(inap::Protocol::Map, query, invoke); });
    unlessRefused([&] { inap::correlationIdsOf(invoke); });
    unlessRefused([&] { inap::onwardCallOf(invoke); });
}

} // namespace

Targets ss7Targets()
{
    Samples suaSamples{xua::registrationRequest({})};
    Samples m3uaSamples{xua::registrationRequest({.adaptation = Adaptation::M3ua})};
    Samples sccpSamples;
    Samples tcapSamples;
    for (const Ss7Variant variant : ss7Variants) {
        const tcap::Message query = sampleQuery(variant);
        tcapSamples.push_back(tcap::encode(query));
        tcapSamples.push_back(tcap::encode(query.answer(tcap::Package::Continue, query.components, "abcd")));
        const Unitdata message{
            {true, 100, 241}, {false, 200, 1, GlobalTitle{2, 1, 0, 0, "3035550100"}}, tcap::encode(query)};
        suaSamples.push_back(sua::encode(message, 1).value_or(""));
        m3uaSamples.push_back(m3ua::encode(message, 1, variant).value_or(""));
        sccpSamples.push_back(sccp::encode(message, variant).value_or(""));
    }
    return {{"sua", readSua, suaSamples},
            {"m3ua", readM3ua, m3uaSamples},
            {"sccp", readSccp, sccpSamples},
            {"tcap", answerTcap, tcapSamples},
            {"ain", answerAin, {sampleQuery(Ss7Variant::Ansi).components.at(0).parameter}},
            {"inap", answerInap, {sampleQuery(Ss7Variant::Itu).components.at(0).parameter}}};
}

} // namespace slcr::fuzz
