#pragma once

#include "common/schema/refusal.h"
#include "common/values/progress.h"

namespace slcr {

/// Reports a loop of very many quick steps, now and then.
class ProgressMeter
{
public:
    ProgressMeter(Progress progress, std::uint64_t total) : m_progress(std::move(progress)), m_total(total) {}

    /// Throws a Refusal if the work is cancelled.
    void step()
    {
        constexpr std::uint64_t stepsPerReport = 65'536;
        if (m_done % stepsPerReport == 0 && m_progress && !m_progress(std::min(m_done, m_total), m_total))
            throw Refusal("cancelled");
        ++m_done;
    }

private:
    Progress m_progress;
    std::uint64_t m_total;
    std::uint64_t m_done = 0;
};

} // namespace slcr
