#pragma once

#include <QString>

#include <optional>
#include <span>

namespace slcr {

/// A NAPTR record (RFC 3403 section 4.1), without its REPLACEMENT field.
struct Naptr {
    unsigned order = 0;
    unsigned preference = 0;
    QString flags;
    QString services;
    QString regexp;

    /// Nothing if the record's data is cut short.
    static std::optional<Naptr> read(std::span<const unsigned char> data);

    /// Its service is E2U+pstn (RFC 4769 section 3), alone or among others (RFC 6116 section 3.4.3.2).
    bool isForPstn() const;
    /// Its rule writes rn or npdi (RFC 4694), as those of E2U+sip and E2U+tel may.
    bool hasPortabilityParameter() const;
    /// The URI that its regexp makes of "+number". Nothing if it is malformed, does not match, or lacks the terminal
    /// flag "u" (RFC 6116 section 3.4.2): a non-terminal record is not followed.
    std::optional<QString> uriFor(const QString &number) const;
};

} // namespace slcr
