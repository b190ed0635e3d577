#include "engine/management/authenticator.h"

#include "common/schema/refusal.h"

#include <QFile>

#include <sodium.h>

#include <array>

namespace slcr {

namespace {

constexpr qsizetype tokenBytes = 32;
constexpr qsizetype shortestPassword = 8;

void startSodium()
{
    if (sodium_init() < 0)
        throw Refusal("the cryptography library cannot start");
}

/// One IPv6 host has a whole /64 to choose addresses from.
IpAddress throttleKey(const IpAddress &source)
{
    return source.isV4() ? source : source.masked(64);
}

} // namespace

Authenticator::Authenticator(const QString &tokenFile)
{
    startSodium();
    QFile file(tokenFile);
    if (file.open(QIODevice::ReadOnly))
        m_token = file.readLine(1024).trimmed();
    if (m_token.size() >= tokenBytes)
        return;
    QByteArray random(tokenBytes, Qt::Uninitialized);
    randombytes_buf(random.data(), tokenBytes);
    m_token = random.toHex();
    file.remove();
    constexpr auto permissions = QFile::ReadOwner | QFile::WriteOwner | QFile::ReadGroup;
    if (!file.open(QIODevice::WriteOnly | QIODevice::NewOnly, permissions) || !file.setPermissions(permissions) ||
        file.write(m_token + '\n') < 0 || !file.flush())
        throw Refusal(QString("cannot write the token %1: %2").arg(tokenFile, file.errorString()));
}

bool Authenticator::isToken(const QString &offered) const
{
    const QByteArray bytes = offered.toUtf8();
    return bytes.size() == m_token.size() &&
           sodium_memcmp(bytes.constData(), m_token.constData(), static_cast<std::size_t>(bytes.size())) == 0;
}

std::chrono::seconds Authenticator::admit(const IpAddress &source, Clock::time_point now)
{
    std::erase_if(m_failures, [&](const auto &entry) { return now - entry.second.last > 3 * longestWait; });
    if (m_failures.size() >= maxRemembered && !m_failures.contains(throttleKey(source)))
        return longestWait;
    Failures &failures = m_failures[throttleKey(source)];
    if (failures.count >= freeFailures) {
        const auto wait = std::min(std::chrono::seconds(5 << std::min(failures.count - freeFailures, 10)), longestWait);
        if (now < failures.last + wait)
            return std::chrono::ceil<std::chrono::seconds>(failures.last + wait - now);
    }
    failures = {failures.count + 1, now};
    return {};
}

// Only this attempt is taken back, or one known password would let a source go on guessing others.
void Authenticator::clearFailures(const IpAddress &source)
{
    if (const auto found = m_failures.find(throttleKey(source));
        found != m_failures.end() && --found->second.count == 0)
        m_failures.erase(found);
}

QString hashPassword(const QString &password)
{
    if (password.size() < shortestPassword)
        throw Refusal(QString("password: expected at least %1 characters").arg(shortestPassword), "password");
    startSodium();
    const std::string bytes = password.normalized(QString::NormalizationForm_C).toStdString();
    std::array<char, crypto_pwhash_STRBYTES> hash{};
    if (crypto_pwhash_str(hash.data(), bytes.data(), bytes.size(), crypto_pwhash_OPSLIMIT_INTERACTIVE,
                          crypto_pwhash_MEMLIMIT_INTERACTIVE) != 0)
        throw Refusal("there is not enough memory to hash the password");
    return hash.data();
}

bool matchesPassword(const QString &hash, const QString &password)
{
    if (hash.isEmpty()) {
        hashPassword("only to take the time");
        return false;
    }
    const std::string bytes = password.normalized(QString::NormalizationForm_C).toStdString();
    return crypto_pwhash_str_verify(hash.toStdString().c_str(), bytes.data(), bytes.size()) == 0;
}

} // namespace slcr
