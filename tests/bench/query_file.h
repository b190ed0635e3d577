#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace slcr::bench {

struct Query {
    std::string_view trunkGroup;
    std::string_view calling;
    std::string_view called;
    std::string_view routingNumber; ///< May be empty.
    std::string_view expectedHosts; ///< Hosts of the first contacts, in order, separated by spaces. May be empty.
};

/// One query a line: `trunk group,calling,called[,rn[,expected hosts]]`.
class QueryFile
{
public:
    explicit QueryFile(const std::string &path);
    QueryFile(const QueryFile &) = delete;
    QueryFile &operator=(const QueryFile &) = delete;

    /// Positions past the end wrap around.
    Query at(std::size_t position) const;

private:
    std::string m_text;
    std::vector<std::string_view> m_lines;
};

} // namespace slcr::bench
