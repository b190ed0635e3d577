#pragma once

#include "tests/support/test_main.h"

#include <chrono>

// No verdict may depend on the machine's speed. A test waits for an event, and gives up only at the backstop.

namespace slcr::test {

/// Over ten times the longest wait of any test on a slow processor, so that only a hang reaches it.
constexpr std::chrono::seconds backstop{isSanitized ? 1500 : 300};
constexpr int backstopMilliseconds = static_cast<int>(std::chrono::milliseconds(backstop).count());

/// Polls, while events are served, until `condition` holds; false at the backstop.
inline bool eventually(const std::function<bool()> &condition)
{
    return QTest::qWaitFor(condition, backstopMilliseconds);
}

} // namespace slcr::test

// In place of QTRY_COMPARE and QTRY_VERIFY, which give up after five seconds.
#define SOON_EQUALS(actual, expected) QTRY_COMPARE_WITH_TIMEOUT(actual, expected, slcr::test::backstopMilliseconds)
#define SOON(condition) QTRY_VERIFY_WITH_TIMEOUT(condition, slcr::test::backstopMilliseconds)
