#pragma once

#include "common/values/ip_address.h"

#include <QString>

#include <chrono>
#include <map>

namespace slcr {

/// Checks credentials, and holds off those who keep getting them wrong.
class Authenticator
{
public:
    using Clock = std::chrono::steady_clock;
    static constexpr int freeFailures = 5;
    static constexpr std::chrono::seconds longestWait{300};
    static constexpr std::size_t maxRemembered = 10'000;

    /// Reads the token, or makes one that the file's group can read. Throws a Refusal if it cannot.
    explicit Authenticator(const QString &tokenFile);

    bool isToken(const QString &offered) const;

    /// Counts a password attempt as failed until clearFailures(), so that many at once gain nothing.
    /// Returns how long the source must wait first; zero if the attempt may go ahead.
    std::chrono::seconds admit(const IpAddress &source, Clock::time_point now = Clock::now());
    void clearFailures(const IpAddress &source);

private:
    struct Failures {
        int count = 0;
        Clock::time_point last;
    };

    QByteArray m_token;
    std::map<IpAddress, Failures> m_failures;
};

/// Argon2id. Throws a Refusal if the password is too short.
QString hashPassword(const QString &password);
/// Takes as long with an empty hash, so that the time does not tell which users exist.
bool matchesPassword(const QString &hash, const QString &password);

} // namespace slcr
