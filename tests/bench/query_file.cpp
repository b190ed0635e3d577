#include "query_file.h"

#include "take_until.h"

#include <filesystem>
#include <fstream>
#include <stdexcept>

namespace slcr::bench {

QueryFile::QueryFile(const std::string &path) : m_text(std::filesystem::file_size(path), '\0')
{
    if (!std::ifstream(path, std::ios::binary).read(m_text.data(), std::ssize(m_text)))
        throw std::runtime_error("cannot read " + path);
    for (std::string_view rest = m_text; !rest.empty();) {
        if (const std::string_view line = takeUntil(rest, '\n'); !line.empty())
            m_lines.push_back(line);
    }
    if (m_lines.empty())
        throw std::runtime_error(path + " holds no queries");
}

Query QueryFile::at(std::size_t position) const
{
    std::string_view line = m_lines[position % m_lines.size()];
    Query query;
    query.trunkGroup = takeUntil(line, ',');
    query.calling = takeUntil(line, ',');
    query.called = takeUntil(line, ',');
    query.routingNumber = takeUntil(line, ',');
    query.expectedHosts = line;
    return query;
}

} // namespace slcr::bench
