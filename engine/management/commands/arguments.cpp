#include "engine/management/commands/arguments.h"

#include "common/schema/in_quotes.h"
#include "common/schema/refusal.h"
#include "common/schema/time_text.h"

namespace slcr {

std::optional<Timestamp> timeIn(const Record &arguments, FieldKey key, Timestamp now)
{
    try {
        return arguments.has(key) ? std::optional(parseTime(arguments.text(key), now)) : std::nullopt;
    } catch (const Refusal &refusal) {
        throw Refusal(key.toString() + ": " + refusal.message(), key.toString());
    }
}

Digits numberIn(const Record &arguments, const Snapshot &data)
{
    const DialledNumber written = DialledNumber::parse(arguments.bytes("number"));
    if (written.empty())
        throw Refusal(QString("number: %1 is not valid; expected a number").arg(inQuotes(arguments.text("number"))),
                      "number");
    return {data.settings.numbering.readNumberOrPrefix(written)};
}

} // namespace slcr
