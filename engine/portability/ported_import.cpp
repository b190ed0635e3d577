#include "engine/portability/ported_import.h"

#include "engine/data/tables/ported_rows.h"
#include "engine/portability/ported_builder.h"
#include "engine/routing/index/ported_merge.h"

#include <QJsonArray>

namespace slcr {

namespace {

/// The delta is folded into the base once the base is less than this many times its size.
constexpr std::size_t baseToDelta = 32;
constexpr std::size_t maxImportedNumbers = 2'000'000'000;

Record portedFileKey()
{
    return Record({{"id", "local"}});
}

} // namespace

PortedImport::PortedImport(Dataset data, const std::vector<PortedFile> &runs, Mode mode, const Progress &progress)
    : m_data(std::move(data)), m_before(m_data.find(tables::portedFile(), portedFileKey())), m_after(m_before)
{
    const ImportedNumbers &imported = portedNumbersOf(m_data).imported();
    std::size_t changes = imported.delta.size();
    for (const PortedFile &run : runs)
        changes += run.size();
    m_writesBase = mode == Mode::Replace || changes * baseToDelta >= imported.base.size();
    merge(runs, mode, {progress, changes + (m_writesBase ? imported.base.size() : 0)});
}

// A number that was edited singly keeps its old state in the files, and is changed singly again. So the journal's last
// word on it is always right, and the files differ only in what an undo has to take back.
void PortedImport::merge(const std::vector<PortedFile> &runs, Mode mode, ProgressMeter meter)
{
    const PortedNumbers &numbers = portedNumbersOf(m_data);
    const auto &[base, delta] = numbers.imported();
    std::vector<const PortedFile *> runFiles;
    runFiles.reserve(runs.size());
    for (const PortedFile &run : runs)
        runFiles.push_back(&run);
    PortedMerge rows(runFiles);
    PortedMerge rewritten(m_writesBase ? std::vector{&base, &delta} : std::vector{&delta});
    std::vector<PortedEntry> edits;
    numbers.edits().visit(
        [&](WholeNumber number, Porting porting) { return edits.push_back({number, porting}), true; });
    edits.emplace_back();

    PortedBuilder file;
    for (auto edit = edits.begin();; meter.step()) {
        const WholeNumber number = std::min({rows.entry().number, rewritten.entry().number, edit->number});
        if (number == endOfNumbers)
            break;
        const WholeNumber below =
            m_writesBase ? noNumber : numbers.imported().base.find(number).value_or(Porting()).lrn;
        WholeNumber filed = rewritten.take(number).value_or(below);
        const bool isEdited = edit->number == number;
        const WholeNumber before = isEdited ? edit++->porting.lrn : filed;
        const WholeNumber after = rows.take(number).value_or(mode == Mode::Replace ? noNumber : before);
        if (after != before) {
            count(before, after);
            if (isEdited) {
                m_singleEdits.push_back({number, before, after});
            } else {
                filed = after;
                m_changesFiles = true;
            }
        }
        if (filed != below)
            file.add(number, {filed, below != noNumber});
    }
    if (file.size() > maxImportedNumbers)
        throw Refusal(QString("the table may have at most %1 imported numbers").arg(maxImportedNumbers), "file");
    m_bytes = std::move(file).finish();
}

void PortedImport::count(WholeNumber before, WholeNumber after)
{
    if (before == noNumber)
        ++m_counts.added;
    else if (after == noNumber)
        ++m_counts.removed;
    else
        ++m_counts.changed;
}

void PortedImport::store(const QString &source)
{
    const std::string bytes = std::move(m_bytes);
    if (!m_changesFiles)
        return;
    m_file = m_data.bulkFiles().store(bytes, "ported");
    QJsonArray files{m_file->name()};
    if (!m_writesBase)
        files.prepend(m_before.value_or(Record()).list("files").value(0));
    m_after = portedFileKey();
    m_after->set("source", source);
    m_after->set("files", files);
}

void PortedImport::applyTo(Transaction &edits) const
{
    if (edits.data().find(tables::portedFile(), portedFileKey()) != m_before)
        throw StaleEdit("the import is stale: someone else imported ported numbers while the file was read");
    if (m_after)
        edits.put(tables::portedFile(), *m_after);
    for (const auto &[number, before, after] : m_singleEdits) {
        // An edit that was made while the file was read is the later of the two.
        if (portedNumbersOf(edits.data()).lrnOf(number) != before)
            continue;
        if (after == noNumber)
            edits.remove(tables::portedNumber(), portedRecord(number, after));
        else
            edits.put(tables::portedNumber(), portedRecord(number, after));
    }
}

} // namespace slcr
