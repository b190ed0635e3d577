#pragma once

#include <cstdint>

/// The life of an ASP towards one gateway (RFC 4666 and RFC 3868, section 4.3). The caller performs the actions.
namespace slcr::asp {

enum class State : std::uint8_t {
    Closed,
    Connecting,
    GoingUp,
    Registering,
    Activating,
    Active,
    Standby,
    Deactivating,
    GoingDown,
    Closing,
    Withdrawn,
};

enum class Event : std::uint8_t {
    Timeout,
    Connected,
    Lost,
    UpAck,
    UpAckWithContext, ///< The routing context is configured, so there is nothing to register.
    Registered,
    ActiveAck,
    InactiveAck,
    DownAck,
    AlternateActive,
    ServerUnserved,
    Withdraw,
    Resume,
};

enum class Action : std::uint8_t {
    None,
    Connect,
    SendUp,
    SendRegister,
    SendActive,
    SendInactive,
    SendDown,
    Pause, ///< Starts the timer, so that a gateway that turns the ASP away is not asked again at once.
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

    {State::Connecting, Event::Connected, State::GoingUp, Action::SendUp},
    {State::Connecting, Event::Timeout, State::Closed, Action::BackOff},
    {State::Connecting, Event::Lost, State::Closed, Action::BackOff},
    {State::Connecting, Event::Withdraw, State::Withdrawn, Action::Close},

    {State::GoingUp, Event::UpAck, State::Registering, Action::SendRegister},
    {State::GoingUp, Event::UpAckWithContext, State::Activating, Action::SendActive},
    {State::GoingUp, Event::Timeout, State::GoingUp, Action::SendUp},
    {State::GoingUp, Event::Lost, State::Closed, Action::BackOff},
    {State::GoingUp, Event::Withdraw, State::GoingDown, Action::SendDown},

    {State::Registering, Event::Registered, State::Activating, Action::SendActive},
    {State::Registering, Event::Timeout, State::Registering, Action::SendRegister},
    {State::Registering, Event::DownAck, State::GoingUp, Action::Pause},
    {State::Registering, Event::Lost, State::Closed, Action::BackOff},
    {State::Registering, Event::Withdraw, State::GoingDown, Action::SendDown},

    {State::Activating, Event::ActiveAck, State::Active, Action::None},
    {State::Activating, Event::Timeout, State::Activating, Action::SendActive},
    {State::Activating, Event::DownAck, State::GoingUp, Action::Pause},
    {State::Activating, Event::Lost, State::Closed, Action::BackOff},
    {State::Activating, Event::Withdraw, State::Deactivating, Action::SendInactive},

    {State::Active, Event::AlternateActive, State::Standby, Action::None},
    {State::Active, Event::InactiveAck, State::Activating, Action::Pause},
    {State::Active, Event::DownAck, State::GoingUp, Action::Pause},
    {State::Active, Event::Lost, State::Closed, Action::BackOff},
    {State::Active, Event::Withdraw, State::Deactivating, Action::SendInactive},

    {State::Standby, Event::ServerUnserved, State::Activating, Action::SendActive},
    {State::Standby, Event::DownAck, State::GoingUp, Action::Pause},
    {State::Standby, Event::Lost, State::Closed, Action::BackOff},
    {State::Standby, Event::Withdraw, State::GoingDown, Action::SendDown},

    {State::Deactivating, Event::InactiveAck, State::GoingDown, Action::SendDown},
    {State::Deactivating, Event::Timeout, State::GoingDown, Action::SendDown},
    {State::Deactivating, Event::Lost, State::Withdrawn, Action::Close},

    {State::GoingDown, Event::DownAck, State::Closing, Action::ShutDown},
    {State::GoingDown, Event::Timeout, State::Withdrawn, Action::Close},
    {State::GoingDown, Event::Lost, State::Withdrawn, Action::Close},

    {State::Closing, Event::Timeout, State::Withdrawn, Action::Close},
    {State::Closing, Event::Lost, State::Withdrawn, Action::Close},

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
