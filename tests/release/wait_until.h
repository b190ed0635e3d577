#pragma once

#include "tests/support/running_engine.h"

namespace slcr::test {

/// Only a backstop: nothing that passes waits for it.
constexpr int patienceMilliseconds = 60'000;

inline void waitUntil(const std::function<bool()> &condition, const QString &awaited)
{
    if (!eventually(condition, patienceMilliseconds))
        throw std::runtime_error("waited in vain for " + awaited.toStdString());
}

} // namespace slcr::test
