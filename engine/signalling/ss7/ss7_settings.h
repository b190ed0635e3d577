#pragma once

#include "common/settings/configuration.h"
#include "engine/signalling/ss7/sigtran/link.h"
#include "engine/signalling/ss7/tcap/ain.h"
#include "engine/signalling/ss7/tcap/inap.h"

#include <bitset>

namespace slcr {

struct Ss7Settings {
    std::vector<LinkSettings> links;
    std::uint16_t localUdpPort = 0;
    bool useConversation = false;
    bool extendedCdrs = false;
    std::size_t maxDialogues = 0;
    std::chrono::seconds dialogueTime{};
    std::uint32_t baseKey = 0;
    std::bitset<256> capSsns;
    std::bitset<256> mapSsns;
    ain::Dialect ain;
    QString messageLogDirectory;

    /// Reports what does not fit together.
    static Ss7Settings from(const Configuration &configuration, Problems &problems);

    inap::Protocol ituProtocolOn(std::uint8_t ssn) const;
    std::uint64_t serviceKey(std::uint8_t ssn, std::uint32_t value) const
    {
        return std::uint64_t{baseKey} << 40 | std::uint64_t{ssn} << 32 | value;
    }
};

/// Network-cluster-member under ANSI; a number under ITU.
std::string pointCodeText(std::uint32_t pointCode, Ss7Variant variant);

} // namespace slcr
