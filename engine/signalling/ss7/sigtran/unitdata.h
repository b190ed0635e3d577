#pragma once

#include <cstdint>
#include <optional>
#include <string>

namespace slcr {

enum class Ss7Variant : std::uint8_t { Ansi, Itu };
enum class Adaptation : std::uint8_t { Sua, M3ua };

/// Q.713 section 3.4.2.3. The indicator (GTI) says which of the other fields are signalled.
struct GlobalTitle {
    std::uint8_t indicator = 0;
    std::uint8_t translationType = 0;
    std::uint8_t numberingPlan = 0;
    std::uint8_t natureOfAddress = 0;
    std::string digits = {};

    bool operator==(const GlobalTitle &) const = default;
};

/// A called or calling party address: Q.713 section 3.4.
struct SccpAddress {
    bool routesOnSsn = true; ///< The routing indicator: on the SSN, or else on the global title.
    std::optional<std::uint32_t> pointCode = {};
    std::optional<std::uint8_t> ssn = {};
    std::optional<GlobalTitle> title = {};

    bool operator==(const SccpAddress &) const = default;
};

/// A connectionless SCCP message, whether SUA or M3UA carried it.
struct Unitdata {
    SccpAddress called = {};
    SccpAddress calling = {};
    std::string data = {}; ///< The TCAP message.
    std::uint32_t originatingPointCode = 0;
    std::uint32_t destinationPointCode = 0;
    std::uint32_t sequenceControl = 0; ///< The SLS, under M3UA.
    std::optional<std::uint32_t> routingContext = {};
    std::uint8_t networkIndicator = 2;
    std::uint8_t protocolClass = 0;

    /// Swaps the addresses, and the OPC and DPC. After global title translation the answer so goes to the STP that
    /// translated, and not to the point code of the calling address.
    Unitdata reply(std::string answer) const
    {
        return {calling,         called,         std::move(answer), destinationPointCode, originatingPointCode,
                sequenceControl, routingContext, networkIndicator,  protocolClass};
    }

    bool operator==(const Unitdata &) const = default;
};

} // namespace slcr
