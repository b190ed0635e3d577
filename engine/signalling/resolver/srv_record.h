#pragma once

#include <cstdint>
#include <string>
#include <vector>

class QRandomGenerator;

namespace slcr {

struct SrvRecord {
    unsigned priority = 0;
    unsigned weight = 0;
    std::uint16_t port = 0;
    std::string target;
};

/// RFC 2782: the lowest priority first, and within one priority at random, in proportion to the weights.
void orderSrvRecords(std::vector<SrvRecord> &records, QRandomGenerator &random);

} // namespace slcr
