#pragma once

#include <exception>
#include <functional>

namespace slcr {

/// Runs `work` now, and returns a function that gives its result or throws what it threw, on whatever thread.
template <typename Value>
std::function<Value()> settled(const std::function<Value()> &work)
{
    try {
        return [value = work()] { return value; };
    } catch (const std::exception &) {
        return [error = std::current_exception()]() -> Value { std::rethrow_exception(error); };
    }
}

} // namespace slcr
