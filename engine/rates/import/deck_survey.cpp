#include "engine/rates/import/deck_survey.h"

#include "common/schema/in_quotes.h"

#include <QFileInfo>

namespace slcr {

DeckSurvey::DeckSurvey(const SourceFile &file, const DeckOptions &options)
    : options(options),
      remembered(DeckLayout::fromText(options.rememberedLayout)),
      m_fileName(file.name),
      m_fileSize(QFileInfo(file.path).size()),
      m_sheets(SheetSet::open(file))
{
    chooseSheet();
    if (remembered.fingerprint != m_sample->fingerprint())
        remembered = {};
    try {
        chooseRoles();
    } catch (const Refusal &refusal) {
        columns = chooseColumns(*m_sample);
        columns.problem = refusal;
    }
    if (m_sample->rows.empty())
        columns.problem = m_sample->refusal(0, "there are no rows to import", "file");
    if (m_sheetProblem)
        columns.problem = m_sheetProblem;
}

QStringList DeckSurvey::sheetNames() const
{
    QStringList names;
    for (const SheetSet::Tab &tab : m_sheets->tabs())
        names << tab.name;
    names.removeAll("");
    return names;
}

std::unique_ptr<DeckSample> DeckSurvey::sampleOf(std::size_t sheet) const
{
    return std::make_unique<DeckSample>(m_fileName, *m_sheets->sheet(sheet));
}

/// Past the last if there is none of that name or number.
std::size_t DeckSurvey::namedSheet(const QString &name) const
{
    const std::vector<SheetSet::Tab> tabs = m_sheets->tabs();
    const auto named = std::ranges::find_if(
        tabs, [&](const SheetSet::Tab &tab) { return tab.name.trimmed().compare(name, Qt::CaseInsensitive) == 0; });
    return named == tabs.end() && name.toUInt() > 0 ? name.toUInt() - 1
                                                    : static_cast<std::size_t>(named - tabs.begin());
}

void DeckSurvey::chooseSheet()
{
    const std::vector<SheetSet::Tab> tabs = m_sheets->tabs();
    if (const QString name = argument("sheet"); !name.isEmpty() && isWorkbook()) {
        if (const std::size_t named = namedSheet(name); named < tabs.size()) {
            m_sample = sampleOf(m_sheet = named);
            return;
        }
        m_sheetProblem = Refusal(QString("%1: there is no sheet %2; sheet= takes one of %3")
                                     .arg(m_fileName, inQuotes(name), sheetNames().join(", ")),
                                 "sheet");
    }
    QStringList decks;
    for (std::size_t at = 0; at < tabs.size(); ++at) {
        if (tabs[at].isHidden)
            continue;
        std::unique_ptr<DeckSample> sample = sampleOf(at);
        const bool isRemembered = tabs[at].name == remembered.sheet && sample->fingerprint() == remembered.fingerprint;
        if (sample->holdsDeck())
            decks << inQuotes(tabs[at].name);
        if (!m_sample || isRemembered || (sample->holdsDeck() && decks.size() == 1)) {
            m_sample = std::move(sample);
            m_sheet = at;
        }
        if (isRemembered)
            return;
    }
    if (!m_sample)
        m_sample = sampleOf(0);
    if (decks.size() > 1 && !m_sheetProblem)
        m_sheetProblem = m_sample->refusal(
            0, "the sheets " + decks.join(", ") + " each hold rates; choose one with sheet=", "sheet");
}

void DeckSurvey::chooseRoles()
{
    const QString given = argument("columns");
    givenRoles = given.isEmpty() ? remembered.roles : parseColumnRoles(given);
    columns = givenRoles.empty() ? chooseColumns(*m_sample) : takeColumns(*m_sample, givenRoles);
}

void DeckSurvey::forEachRow(const std::function<bool(const SheetRow &)> &visit, const Progress &progress) const
{
    const std::unique_ptr<Sheet> sheet = m_sheets->sheet(m_sheet, progress);
    const SheetRow *row = sheet->next();
    while (row && row->line < m_sample->rows.front().line)
        row = sheet->next();
    while (row && visit(*row))
        row = sheet->next();
}

} // namespace slcr
