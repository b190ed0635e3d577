#pragma once

#include "common/settings/configuration.h"
#include "engine/calls/cdr/cdr_writer.h"
#include "engine/data/journal/state_directory.h"
#include "engine/signalling/core/services.h"
#include "engine/signalling/core/signalling_server.h"
#include "engine/signalling/sip/sip_settings.h"

#include <span>

namespace slcr {

/// How the engine sets up one protocol. Nothing else in it needs to know which protocols there are.
struct ProtocolSetup {
    SignallingProtocol protocol;
    bool (*isOn)(const Configuration &configuration);
    /// Reports what is wrong with the settings of a protocol that is on.
    void (*check)(const Configuration &configuration, Problems &problems);
    /// Called if CDRs are on, whether the protocol is or not. Null if it needs no writer.
    std::unique_ptr<CdrWriter> (*makeCdrWriter)(const Configuration &configuration, const StateDirectory &state,
                                                Alarms &alarms);
    std::unique_ptr<SignallingServer> (*makeServer)(const Configuration &configuration, Services &services);
};

std::span<const ProtocolSetup> allProtocols();
/// Those that the configuration turns on, in the order in which they start.
std::vector<ProtocolSetup> protocolsOf(const Configuration &configuration);

/// Traces show SIP's answer whether it is on or not.
SipSettings sipSettings(const Configuration &configuration);

} // namespace slcr
