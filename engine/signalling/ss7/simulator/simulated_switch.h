#pragma once

#include "engine/signalling/ss7/sigtran/link.h"
#include "engine/signalling/ss7/tcap/ain.h"

namespace slcr {

/// The messages of a switch (an SSP) that queries the engine behind `link`: AIN's infoAnalyzed under ANSI, and INAP's
/// initialDP under ITU.
struct SimulatedSwitch {
    LinkSettings link;

    struct Call {
        QString called = {};
        QString calling = {};
        std::optional<std::uint32_t> trunkGroup = {};
        std::uint32_t serviceKey = 1;
        std::optional<Nature> nature = {}; ///< Of the called number, if not what its form says.
        std::optional<std::uint8_t> lineInformation = {};
        std::string carrierCode = {};
        std::optional<std::uint8_t> circuitCode = {};
        bool asksForPortability = false;
    };

    tcap::Message query(const Call &call, std::uint32_t transaction) const;
    static tcap::Message networkBusy(const tcap::Message &answer);
    static tcap::Message close(const tcap::Message &answer);
    Unitdata addressed(const tcap::Message &message) const;
};

/// Each component's operation with its trunk groups or number, such as "analyzeRoute 5000/1000". Beside trunk
/// groups the number is shown if it is a routing number, or is not the `called` one.
QString describeAnswer(const tcap::Message &answer, const QString &called = {});

} // namespace slcr
