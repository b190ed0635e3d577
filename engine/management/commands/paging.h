#pragma once

#include "engine/management/call.h"

#include <QJsonArray>

#include <algorithm>

namespace slcr {

/// The part of a list that a command's offset and limit ask for.
struct Paging {
    CommandLine line;
    std::size_t offset;
    std::size_t limit;

    explicit Paging(const Call &call);

    /// Has `rows` and `total`, and if there are more, the command for the next page.
    Reply reply(const QJsonArray &rows, std::size_t total) const;

    template <typename Items, typename ToJson>
    Reply replyFrom(const Items &items, ToJson toJson) const
    {
        QJsonArray rows;
        for (std::size_t i = offset; i < std::min(offset + limit, std::size(items)); ++i)
            rows << toJson(items[i]);
        return reply(rows, std::size(items));
    }
};

} // namespace slcr
