#pragma once

#include <cstdint>

/// The states of an ASP towards one gateway. RFC 4666 section 4.3.1 has three: ASP-DOWN, ASP-INACTIVE and ASP-ACTIVE.
/// Here each is divided by what the ASP is waiting for. Sections 4.3 and 4.4 are numbered alike in RFC 3868.
/// The caller performs the actions.
namespace slcr::asp {

enum class State : std::uint8_t {
    Closed,                 ///< ASP-DOWN, until the next attempt to connect.
    Connecting,             ///< ASP-DOWN
    AwaitingAspUpAck,       ///< ASP-DOWN
    AwaitingRegRsp,         ///< ASP-INACTIVE
    AwaitingAspActiveAck,   ///< ASP-INACTIVE
    AspActive,              ///< ASP-ACTIVE
    AspInactive,            ///< ASP-INACTIVE, as the standby of an AS in override mode.
    AwaitingAspInactiveAck, ///< ASP-ACTIVE
    AwaitingAspDownAck,     ///< ASP-INACTIVE, or ASP-DOWN if ASP Up was not acknowledged.
    ShuttingDown,           ///< ASP-DOWN, until the SCTP association has ended.
    Withdrawn,              ///< ASP-DOWN, until resumed.
};

enum class Event : std::uint8_t {
    Timeout, ///< T(ack), or the timer for connecting or for backing off.
    SctpUp,
    SctpDown, ///< SCTP CDI or SCTP RI in section 4.3.1, or a failure to connect.
    AspUpAck,
    AspUpAckStaticKey, ///< The routing context is configured, so there is no routing key to register.
    RegRsp,            ///< One that gives a routing context.
    AspActiveAck,
    AspInactiveAck,
    AspDownAck,
    AlternateAspActive,  ///< A Notify.
    AsPendingOrInactive, ///< A Notify.
    Withdraw,            ///< From layer management.
    Resume,              ///< From layer management.
};

enum class Action : std::uint8_t {
    None,
    Connect,
    SendAspUp,
    SendRegReq,
    SendAspActive,
    SendAspInactive,
    SendAspDown,
    StartAckTimer, ///< Sends nothing yet, so that a gateway that turns the ASP away is not asked again at once.
    ShutDown,      ///< Ends the association gracefully.
    BackOff,       ///< Aborts the association, and starts the timer for the next attempt.
    Close,         ///< Aborts the association.
};

struct Rule {
    State from;
    Event on;
    State to;
    Action action;
};

inline constexpr Rule rules[] = {
    {State::Closed, Event::Timeout, State::Connecting, Action::Connect},
    {State::Closed, Event::Withdraw, State::Withdrawn, Action::Close},

    {State::Connecting, Event::SctpUp, State::AwaitingAspUpAck, Action::SendAspUp},
    {State::Connecting, Event::Timeout, State::Closed, Action::BackOff},
    {State::Connecting, Event::SctpDown, State::Closed, Action::BackOff},
    {State::Connecting, Event::Withdraw, State::Withdrawn, Action::Close},

    // Section 4.3.4.1, ASP Up Procedures.
    {State::AwaitingAspUpAck, Event::AspUpAck, State::AwaitingRegRsp, Action::SendRegReq},
    {State::AwaitingAspUpAck, Event::AspUpAckStaticKey, State::AwaitingAspActiveAck, Action::SendAspActive},
    {State::AwaitingAspUpAck, Event::Timeout, State::AwaitingAspUpAck, Action::SendAspUp},
    {State::AwaitingAspUpAck, Event::SctpDown, State::Closed, Action::BackOff},
    {State::AwaitingAspUpAck, Event::Withdraw, State::AwaitingAspDownAck, Action::SendAspDown},

    // Section 4.4.1, Registration.
    {State::AwaitingRegRsp, Event::RegRsp, State::AwaitingAspActiveAck, Action::SendAspActive},
    {State::AwaitingRegRsp, Event::Timeout, State::AwaitingRegRsp, Action::SendRegReq},
    {State::AwaitingRegRsp, Event::AspDownAck, State::AwaitingAspUpAck, Action::StartAckTimer},
    {State::AwaitingRegRsp, Event::SctpDown, State::Closed, Action::BackOff},
    {State::AwaitingRegRsp, Event::Withdraw, State::AwaitingAspDownAck, Action::SendAspDown},

    // Section 4.3.4.3, ASP Active Procedures.
    {State::AwaitingAspActiveAck, Event::AspActiveAck, State::AspActive, Action::None},
    {State::AwaitingAspActiveAck, Event::Timeout, State::AwaitingAspActiveAck, Action::SendAspActive},
    {State::AwaitingAspActiveAck, Event::AspDownAck, State::AwaitingAspUpAck, Action::StartAckTimer},
    {State::AwaitingAspActiveAck, Event::SctpDown, State::Closed, Action::BackOff},
    {State::AwaitingAspActiveAck, Event::Withdraw, State::AwaitingAspInactiveAck, Action::SendAspInactive},

    // After an acknowledgement that it did not ask for, the ASP works back to ASP-ACTIVE: sections 4.3.4.2 and 4.3.4.4.
    {State::AspActive, Event::AlternateAspActive, State::AspInactive, Action::None},
    {State::AspActive, Event::AspInactiveAck, State::AwaitingAspActiveAck, Action::StartAckTimer},
    {State::AspActive, Event::AspDownAck, State::AwaitingAspUpAck, Action::StartAckTimer},
    {State::AspActive, Event::SctpDown, State::Closed, Action::BackOff},
    {State::AspActive, Event::Withdraw, State::AwaitingAspInactiveAck, Action::SendAspInactive},

    // Section 4.3.4.5, Notify Procedures.
    {State::AspInactive, Event::AsPendingOrInactive, State::AwaitingAspActiveAck, Action::SendAspActive},
    {State::AspInactive, Event::AspDownAck, State::AwaitingAspUpAck, Action::StartAckTimer},
    {State::AspInactive, Event::SctpDown, State::Closed, Action::BackOff},
    {State::AspInactive, Event::Withdraw, State::AwaitingAspDownAck, Action::SendAspDown},

    // Section 4.3.4.4, ASP Inactive Procedures.
    {State::AwaitingAspInactiveAck, Event::AspInactiveAck, State::AwaitingAspDownAck, Action::SendAspDown},
    {State::AwaitingAspInactiveAck, Event::Timeout, State::AwaitingAspDownAck, Action::SendAspDown},
    {State::AwaitingAspInactiveAck, Event::SctpDown, State::Withdrawn, Action::Close},

    // Section 4.3.4.2, ASP Down Procedures.
    {State::AwaitingAspDownAck, Event::AspDownAck, State::ShuttingDown, Action::ShutDown},
    {State::AwaitingAspDownAck, Event::Timeout, State::Withdrawn, Action::Close},
    {State::AwaitingAspDownAck, Event::SctpDown, State::Withdrawn, Action::Close},

    {State::ShuttingDown, Event::Timeout, State::Withdrawn, Action::Close},
    {State::ShuttingDown, Event::SctpDown, State::Withdrawn, Action::Close},

    {State::Withdrawn, Event::Resume, State::Connecting, Action::Connect},
};

/// An event with no rule, such as a repeated acknowledgement, changes nothing.
constexpr Rule step(State state, Event event)
{
    for (const Rule &rule : rules) {
        if (rule.from == state && rule.on == event)
            return rule;
    }
    return {state, event, state, Action::None};
}

} // namespace slcr::asp
