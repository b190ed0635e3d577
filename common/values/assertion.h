#pragma once

namespace slcr {

/// Writes the condition and its place to standard error, and aborts.
[[noreturn]] void failAssertion(const char *condition, const char *file, int line);

} // namespace slcr

/// For a limit or an invariant that other code keeps, at the place that relies on it. It is on in every build, since a
/// restart costs less than routing from overwritten memory. Input is never checked this way: that gets a Refusal.
#define SLCR_ASSERT(condition)                                                                                         \
    (__builtin_expect(static_cast<bool>(condition), 1) ? void() : ::slcr::failAssertion(#condition, __FILE__, __LINE__))
