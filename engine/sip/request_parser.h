#pragma once

#include "engine/sip/request.h"

#include <memory>

namespace slcr {

/// Turns messages into Requests. sofia-sip parses the request line and each header whose meaning matters.
class RequestParser
{
public:
    /// Of the request line, and of one value of Via, From, To, CSeq, Contact or an identity header.
    static constexpr std::size_t maxValueBytes = 4096;

    RequestParser();
    ~RequestParser();
    RequestParser(const RequestParser &) = delete;
    RequestParser &operator=(const RequestParser &) = delete;

    /// Nothing if no reply is due or possible: an ACK, a response, a keep-alive, or a message with no Via.
    /// `message` is unfolded in place.
    std::optional<Request> parse(std::span<char> message);

private:
    struct Workspace;

    HeaderLines m_lines;
    std::unique_ptr<Workspace> m_workspace;
};

} // namespace slcr
