#pragma once

#include "engine/calls/outcomes/cdr_layout.h"
#include "engine/calls/quality/imported_calls.h"
#include "engine/routing/model/snapshot.h"

namespace slcr {

/// What a switch's CDR file says of the calls in the window.
struct SwitchCdrs {
    static constexpr std::size_t mostCalls = 1'000'000;
    static constexpr std::size_t mostRefusalsListed = 10'000;

    struct RefusedRow {
        qint64 line;
        QString reason;
    };

    CdrLayout layout;
    qint64 read = 0;
    qint64 refused = 0;
    qint64 outsideWindow = 0;
    std::vector<RefusedRow> refusals = {};
    /// A call that the file has twice is here once.
    std::vector<CallOutcome> outcomes = {};
    std::vector<CallPrint> prints = {}; ///< One for each outcome.
};

/// `arguments` are those of `import cdrs`. Throws a Refusal if the file cannot be read, or none of its rows can.
SwitchCdrs readSwitchCdrs(const SourceFile &file, const Record &arguments, const Snapshot &data,
                          const WindowShape &window, Timestamp now, const Progress &progress = {});

} // namespace slcr
