#pragma once

#include <QString>

#include <optional>
#include <span>

namespace slcr {

/// A NAPTR record (RFC 3403).
struct Naptr {
    unsigned order = 0;
    unsigned preference = 0;
    QString flags;
    QString services;
    QString rule;

    /// Nothing if the record's data is cut short.
    static std::optional<Naptr> read(std::span<const unsigned char> data);

    /// Its service is E2U+pstn (RFC 4769), alone or among others.
    bool isForPstn() const;
    /// The URI that its rule makes of "+number"; nothing if it is not terminal, is malformed or does not match.
    std::optional<QString> uriFor(const QString &number) const;
};

} // namespace slcr
