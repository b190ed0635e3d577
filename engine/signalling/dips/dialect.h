#pragma once

#include "common/values/ip_address.h"
#include "engine/signalling/dips/dip_settings.h"
#include "engine/signalling/resolver/location.h"

#include <map>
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

/// What a request asks. Only ENUM has more than the number, when a reply makes it ask again.
struct DipQuestion {
    Digits number = {};
    std::string alias = {}; ///< The name that CNAME records have led to.
    int aliasesFollowed = 0;
    std::optional<std::chrono::seconds> lifetime = {}; ///< The least of those records' TTLs.
    bool usesEdns = true;
    bool usesTcp = false;
};

/// The requests that one address has yet to answer.
using OpenQuestions = std::map<RequestId, DipQuestion>;

struct ServerReply {
    enum class Kind { Answer, Provisional, AskAgain, Error, ByeAnswered };

    RequestId id = {};
    Digits number = {};
    Kind kind = Kind::Answer;
    Digits lrn = {}; ///< Empty if the number is not ported.
    std::optional<std::chrono::seconds> lifetime = {};
    QString error = {}; ///< Goes after the server's name.
    DipQuestion nextQuestion = {};
    std::string acknowledgement = {};
    std::string bye = {}; ///< Ends the dialog that a 2xx has made.

    void fail(const QString &why)
    {
        kind = Kind::Error;
        error = why;
    }
    void askAgain(const DipQuestion &question)
    {
        kind = Kind::AskAgain;
        nextQuestion = question;
    }
};

/// How a kind of server is asked. It has no socket and no state.
class Dialect
{
public:
    virtual ~Dialect() = default;

    virtual ServerKind serverKind() const = 0;
    virtual RequestId newId() const = 0;
    virtual std::string request(const DipPath &path, RequestId id, const DipQuestion &question) const = 0;
    /// Nothing unless the message is the reply to a request such as these. A SIP reply is read even if its question
    /// is no longer open, since it needs its ACK.
    virtual std::optional<ServerReply> read(const DipPath &path, const OpenQuestions &open,
                                            std::span<char> message) const = 0;
};

std::unique_ptr<Dialect> makeRedirectDialect(const DipSettings &settings);
std::unique_ptr<Dialect> makeEnumDialect(const DipSettings &settings);

} // namespace slcr
