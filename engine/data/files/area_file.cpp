#include "common/files/line_file.h"
#include "common/schema/in_quotes.h"
#include "common/schema/qt_strings.h"
#include "common/values/ascii.h"
#include "engine/data/files/readers.h"

namespace slcr {

namespace {

// Counted from 0.
constexpr std::size_t npaNxxColumn = 32;
constexpr std::size_t npaNxxWidth = 6;
constexpr std::size_t blockColumn = 38;
constexpr std::size_t areaColumn = 77;
constexpr std::size_t areaWidth = 2;

/// The row up to the area, with one byte for each character, since positions count characters.
std::string singleByteRow(std::string_view line)
{
    std::string row(areaColumn + areaWidth, ' ');
    std::size_t column = 0;
    for (std::size_t i = 0; i < line.size() && column < row.size(); ++i) {
        if ((line[i] & 0xc0) != 0x80)
            row[column++] = (line[i] & 0x80) ? '?' : line[i];
    }
    return row;
}

/// With fewer than six digits, many rows share a key; the area that most of them name wins.
void assignByMajority(const AreaTable &rows, std::size_t digits, AreaTable &areas)
{
    std::map<std::string, std::map<std::string, int>> votes;
    for (std::uint32_t npaNxx = 0; npaNxx < 1'000'000; ++npaNxx) {
        const std::string key = std::to_string(1'000'000 + npaNxx).substr(1);
        if (const AreaId area = rows.areaOf(key); area != AreaId::None) {
            ++votes[key.substr(0, digits)][rows.nameOf(area)];
            areas.addToAreaCode(key, areas.idOf(rows.nameOf(area)));
        }
    }
    for (const auto &[key, tally] : votes) {
        const auto winner = std::ranges::max_element(tally, {}, [](const auto &vote) { return vote.second; });
        areas.assign(key, areas.idOf(winner->first));
    }
}

} // namespace

std::shared_ptr<const AreaTable> readAreaFile(const QString &path, std::size_t digits, Problems &problems)
{
    auto rows = std::make_shared<AreaTable>(npaNxxWidth);
    bool hasRows = false;
    LineFile file(path, problems);
    while (file.next()) {
        std::string row = singleByteRow(file.line());
        if (row[blockColumn] != 'A' || row.starts_with('#'))
            continue;
        const std::string_view npaNxx = std::string_view(row).substr(npaNxxColumn, npaNxxWidth);
        if (!ascii::allDigits(npaNxx)) {
            // A title or header can have an A there by chance.
            if (hasRows || std::ranges::any_of(npaNxx, ascii::isDigit))
                problems.error(
                    file.place(),
                    QString("positions 33-38 hold %1; expected a six-digit NPA-NXX").arg(inQuotes(toQString(npaNxx))));
            continue;
        }
        const std::string name = toQString(row.substr(areaColumn)).trimmed().toUpper().toStdString();
        const AreaId area = rows->idOf(name);
        const AreaId earlier = rows->areaOf(npaNxx);
        if (area == AreaId::None) {
            problems.warning(
                file.place(),
                QString("positions 78-79 are blank, so this row puts %1 in no area").arg(toQString(npaNxx)));
        } else if (earlier != AreaId::None && earlier != area) {
            problems.warning(file.place(),
                             QString("%1 is in %2 here, but an earlier row has %3, which stands")
                                 .arg(toQString(npaNxx), toQString(name), toQString(rows->nameOf(earlier))));
        } else {
            rows->assign(npaNxx, area);
            rows->addToAreaCode(npaNxx, area);
            hasRows = true;
        }
    }
    if (!hasRows && !file.hasFailed()) {
        problems.error({path, 0}, "no row is usable; expected the LERG 6 layout, with an NPA-NXX in positions 33-38, "
                                  "A in 39 and the area in 78-79");
    }
    if (digits == npaNxxWidth)
        return rows;
    auto areas = std::make_shared<AreaTable>(digits);
    assignByMajority(*rows, digits, *areas);
    return areas;
}

} // namespace slcr
