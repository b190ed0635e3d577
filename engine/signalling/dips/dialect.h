#pragma once

#include "common/values/ip_address.h"
#include "engine/signalling/dips/dip_settings.h"

#include <memory>
#include <span>

namespace slcr {

/// Random, so that an answer shows that its sender saw the request.
enum class RequestId : std::uint64_t {};

/// The two ends of the socket to one server.
struct DipPath {
    std::string host; ///< As it is configured.
    Endpoint local;
};

struct ServerReply {
    enum class Kind { Answer, Provisional, Error };

    RequestId id = {};
    Digits number = {};
    Kind kind = Kind::Answer;
    Digits lrn = {}; ///< Empty if the number is not ported.
    std::optional<std::chrono::seconds> lifetime = {};
    QString error = {}; ///< Goes after the server's name.
    std::string acknowledgement = {};

    void fail(const QString &why)
    {
        kind = Kind::Error;
        error = why;
    }
};

/// How a kind of server is asked. It has no socket and no state.
class Dialect
{
public:
    virtual ~Dialect() = default;

    virtual std::uint16_t usualPort() const = 0;
    virtual RequestId newId() const = 0;
    virtual std::string request(const DipPath &path, RequestId id, const Digits &number) const = 0;
    /// Nothing unless the datagram is the reply to a request such as these.
    virtual std::optional<ServerReply> read(const DipPath &path, std::span<char> datagram) const = 0;
};

std::unique_ptr<Dialect> makeRedirectDialect(const DipSettings &settings);
std::unique_ptr<Dialect> makeEnumDialect(const DipSettings &settings);

} // namespace slcr
