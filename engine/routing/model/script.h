#pragma once

#include "common/values/enum_names.h"
#include "common/values/trace.h"
#include "engine/routing/model/decision.h"
#include "engine/routing/model/query.h"

#include <forward_list>

// What routing knows of service scripts. engine/scripting has the language.
namespace slcr {

enum class Hook : std::uint8_t { Query, Route, Busy };

constexpr const char *spellingOf(Hook value)
{
    // clang-format off
    switch (value) {
    case Hook::Query: return "query";
    case Hook::Route: return "route";
    case Hook::Busy: return "busy";
    }
    // clang-format on
    return nullptr;
}
inline constexpr auto hookNames = enumNames<Hook>;

class Script;

/// The numbers and names of a call as scripts see them.
struct CallFacts {
    Number called;
    Number calling;
    Number lrn;
    std::string trunkGroup;
    std::string tier;
    std::optional<Jurisdiction> jurisdiction; ///< Worked out from the numbers, if it is empty.
};

/// One script's part in a call, or in a dialogue.
struct ScriptPart {
    std::shared_ptr<const Script> script;
    std::string parameter;
    std::string savedState = {}; ///< Its call.state, between the messages of a dialogue.
    std::chrono::nanoseconds time = {};
    std::string failure = {};
};

/// What scripts mean to do outside the call. Routing only gathers it, so that a trace, a replay or a
/// retransmission does none of it.
struct ScriptEffects {
    struct Count {
        std::uint64_t counter;
        std::chrono::microseconds window;
        std::uint32_t amount;
    };
    struct Message {
        std::string script;
        std::string text;
        bool isAlarm;
    };
    struct Job {
        std::shared_ptr<const Script> script;
        std::string function;
        std::string savedArguments;
        CallFacts facts;
    };

    std::vector<Count> counts;
    std::vector<Message> messages;
    std::vector<Job> jobs;
    std::string replyHeaders; ///< Whole lines.
};

/// All that scripts have done in one decision.
struct ScriptRecord {
    static constexpr std::size_t maxScripts = 8;

    explicit ScriptRecord(Timestamp callTime) : time(callTime)
    {
        thread_local std::uint64_t lastSerial = 0;
        serial = ++lastSerial;
    }

    std::uint64_t serial; ///< Tells one call's state from the last one's.
    Timestamp time;
    std::forward_list<std::string> names; ///< Of the trunk groups and tiers that scripts chose.
    std::vector<ScriptPart> parts;
    ScriptEffects effects;
};

/// What a hook reads, and where it leaves its answers.
struct ScriptCall {
    const Snapshot &data;
    const Query &query;
    Decision &decision; ///< A hook may only set its wantedDip.
    Trace *trace;
    ScriptRecord &record;
    ScriptPart &part;
    CallFacts facts;

    bool mayChangeFacts = false;
    bool mayChangeTrunkGroup = false;
    bool isBackground = false;
    Cause rejection = Cause::None;
    /// From route() or busy(): set if the script returned a list.
    InlineList<ChosenCarrier> *chosen = nullptr;
    bool hasChosen = false;
};

/// One version of a script, compiled. Any thread may run it.
class Script
{
public:
    Script() = default;
    virtual ~Script() = default;
    Script(const Script &) = delete;
    Script &operator=(const Script &) = delete;

    /// On a failure it sets the part's, and what it has done to the call is to be disregarded.
    virtual void run(Hook hook, ScriptCall &call) const = 0;
    /// The call.state of the call that this thread is routing; empty if the script has not used it.
    virtual std::string saveState(const ScriptRecord &record) const = 0;

    std::string name;
    std::int64_t version = 0;
    bool isActive = true;
    bool isTraced = false;
    bool rejectsOnFailure = false;
    std::array<bool, hookNames.size()> hasHook{};
};

} // namespace slcr
