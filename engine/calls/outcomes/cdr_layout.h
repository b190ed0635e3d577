#pragma once

#include "common/schema/record.h"
#include "common/sheets/sheet.h"

namespace slcr {

enum class CdrRole : std::uint8_t {
    Unused,
    Carrier,
    Channel,
    Called,
    Lrn,
    Calling,
    Start,
    Ring,
    Answer,
    End,
    Duration,
    Pdd,
    PddMs,
    Cost,
    Answered,
    Status,
    Id,
};

constexpr const char *spellingOf(CdrRole value)
{
    // clang-format off
    switch (value) {
    case CdrRole::Unused: return "-";
    case CdrRole::Carrier: return "carrier";
    case CdrRole::Channel: return "channel";
    case CdrRole::Called: return "called";
    case CdrRole::Lrn: return "lrn";
    case CdrRole::Calling: return "calling";
    case CdrRole::Start: return "start";
    case CdrRole::Ring: return "ring";
    case CdrRole::Answer: return "answer";
    case CdrRole::End: return "end";
    case CdrRole::Duration: return "duration";
    case CdrRole::Pdd: return "pdd";
    case CdrRole::PddMs: return "pdd-ms";
    case CdrRole::Cost: return "cost";
    case CdrRole::Answered: return "answered";
    case CdrRole::Status: return "status";
    case CdrRole::Id: return "id";
    }
    // clang-format on
    return nullptr;
}

/// What the columns of a switch's CDR file hold.
struct CdrLayout {
    QString format; ///< "freeswitch", "asterisk", "header" or "columns".
    std::vector<CdrRole> roles;
    qint64 firstLine = 0;        ///< Before it are titles and headings.
    std::size_t fewestCells = 0; ///< A row with fewer was cut short.

    /// From the `columns` or `format` of `import cdrs`, and the first rows. Throws a Refusal that names the option
    /// which would settle it.
    static CdrLayout of(const SourceFile &file, const Record &arguments);

    bool has(CdrRole role) const;
    /// Of the first column with the role; empty if there is none.
    std::string_view text(const SheetRow &row, CdrRole role) const;
    /// As `columns` takes it.
    QString toString() const;
};

QString nameOf(CdrRole role);

} // namespace slcr
