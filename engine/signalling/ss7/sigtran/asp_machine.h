#pragma once

#include <cstdint>

/// The life of an ASP towards one gateway (RFC 4666 and RFC 3868, section 4.3). The caller performs the actions.
namespace slcr::asp {

enum class State : std::uint8_t {
    Closed,
    Connecting,
    AwaitingAspUpAck,
    AwaitingRegRsp,
    AwaitingAspActiveAck,
    AspActive,
    AspInactive,
    AwaitingAspInactiveAck,
    AwaitingAspDownAck,
    ShuttingDown,
    Withdrawn,
};

enum class Event : std::uint8_t {
    Timeout,
    SctpUp,
    SctpDown,
    AspUpAck,
    AspUpAckStaticKey, ///< The routing context is configured, so there is nothing to register.
    RegRsp,
    AspActiveAck,
    AspInactiveAck,
    AspDownAck,
    AlternateAspActive,
    AsPendingOrInactive,
    Withdraw,
    Resume,
};

enum class Action : std::uint8_t {
    None,
    Connect,
    SendAspUp,
    SendRegReq,
    SendAspActive,
    SendAspInactive,
    SendAspDown,
    StartAckTimer, ///< Starts the timer, so that a gateway that turns the ASP away is not asked again at once.
    ShutDown,
    BackOff,
    Close,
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

    {State::AwaitingAspUpAck, Event::AspUpAck, State::AwaitingRegRsp, Action::SendRegReq},
    {State::AwaitingAspUpAck, Event::AspUpAckStaticKey, State::AwaitingAspActiveAck, Action::SendAspActive},
    {State::AwaitingAspUpAck, Event::Timeout, State::AwaitingAspUpAck, Action::SendAspUp},
    {State::AwaitingAspUpAck, Event::SctpDown, State::Closed, Action::BackOff},
    {State::AwaitingAspUpAck, Event::Withdraw, State::AwaitingAspDownAck, Action::SendAspDown},

    {State::AwaitingRegRsp, Event::RegRsp, State::AwaitingAspActiveAck, Action::SendAspActive},
    {State::AwaitingRegRsp, Event::Timeout, State::AwaitingRegRsp, Action::SendRegReq},
    {State::AwaitingRegRsp, Event::AspDownAck, State::AwaitingAspUpAck, Action::StartAckTimer},
    {State::AwaitingRegRsp, Event::SctpDown, State::Closed, Action::BackOff},
    {State::AwaitingRegRsp, Event::Withdraw, State::AwaitingAspDownAck, Action::SendAspDown},

    {State::AwaitingAspActiveAck, Event::AspActiveAck, State::AspActive, Action::None},
    {State::AwaitingAspActiveAck, Event::Timeout, State::AwaitingAspActiveAck, Action::SendAspActive},
    {State::AwaitingAspActiveAck, Event::AspDownAck, State::AwaitingAspUpAck, Action::StartAckTimer},
    {State::AwaitingAspActiveAck, Event::SctpDown, State::Closed, Action::BackOff},
    {State::AwaitingAspActiveAck, Event::Withdraw, State::AwaitingAspInactiveAck, Action::SendAspInactive},

    {State::AspActive, Event::AlternateAspActive, State::AspInactive, Action::None},
    {State::AspActive, Event::AspInactiveAck, State::AwaitingAspActiveAck, Action::StartAckTimer},
    {State::AspActive, Event::AspDownAck, State::AwaitingAspUpAck, Action::StartAckTimer},
    {State::AspActive, Event::SctpDown, State::Closed, Action::BackOff},
    {State::AspActive, Event::Withdraw, State::AwaitingAspInactiveAck, Action::SendAspInactive},

    {State::AspInactive, Event::AsPendingOrInactive, State::AwaitingAspActiveAck, Action::SendAspActive},
    {State::AspInactive, Event::AspDownAck, State::AwaitingAspUpAck, Action::StartAckTimer},
    {State::AspInactive, Event::SctpDown, State::Closed, Action::BackOff},
    {State::AspInactive, Event::Withdraw, State::AwaitingAspDownAck, Action::SendAspDown},

    {State::AwaitingAspInactiveAck, Event::AspInactiveAck, State::AwaitingAspDownAck, Action::SendAspDown},
    {State::AwaitingAspInactiveAck, Event::Timeout, State::AwaitingAspDownAck, Action::SendAspDown},
    {State::AwaitingAspInactiveAck, Event::SctpDown, State::Withdrawn, Action::Close},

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
