#include "engine/calls/outcomes/switch_cdrs.h"
#include "engine/portability/ported_reader.h"
#include "engine/rates/cgrates/tariff_import.h"
#include "engine/rates/import/deck_reader.h"
#include "tests/common/sheets/sample_files.h"
#include "tests/fuzz/target.h"
#include "tests/support/site.h"

#include <QDir>

namespace slcr::fuzz {

namespace {

constexpr Timestamp importTime{std::chrono::sys_days(std::chrono::year(2027) / 1 / 5) + std::chrono::hours(12)};
constexpr std::array tariffFiles{"Destinations.csv", "Rates.csv",          "DestinationRates.csv", "Timings.csv",
                                 "RatingPlans.csv",  "RatingProfiles.csv", "LcrRules.csv"};
constexpr std::array workbookParts{"xl/S1.xml", "xl/strings.xml", "xl/styles.xml", "xl/workbook.xml",
                                   "xl/_rels/workbook.xml.rels"};

const test::Site &importSite()
{
    static const test::Site site;
    return site;
}

SourceFile uploaded(const QString &name, std::string_view bytes)
{
    importSite().write(name, bytesOf(bytes));
    return {importSite().path(name), name};
}

/// A refusal has to say why.
std::function<void(std::string_view)> orRefuses(void (*read)(std::string_view))
{
    return [read](std::string_view input) {
        try {
            read(input);
        } catch (const Refusal &refusal) {
            require(!refusal.message().isEmpty());
        }
    };
}

void readAsDeck(const SourceFile &file)
{
    DeckReading reading = readDeck(file, {});
    require(std::ssize(reading.refused) <= reading.read);
    const std::string bytes = buildDeck(std::move(reading.rates));
    const Deck deck(bytes, nullptr);
    for (Deck::Row row = 0; row < deck.size(); ++row)
        require(deck.isBlocked(row) || deck.costPerMinute(row, Jurisdiction::InterArea, 61).ticks >= 0);
    require(!previewDeck(file, {{}, reading.layout}).contains("problem"));
}

void readTextDeck(std::string_view input)
{
    readAsDeck(uploaded("deck.csv", input));
}

/// The input is a whole archive, or else the parts to pack into one.
void readWorkbook(std::string_view input)
{
    if (input.starts_with("PK")) {
        readAsDeck(uploaded("deck.xlsx", input));
        return;
    }
    test::SampleFiles::Parts parts;
    for (const char *name : workbookParts)
        parts[name] = bytesOf(ascii::takeUntil(input, partSeparator));
    test::SampleFiles files;
    readAsDeck(files.archive(parts));
}

Samples workbookSamples()
{
    const QByteArray rows = test::SampleFiles::rowsOf("Prefix,Name,Rate,Effective\n44,UK,0.012,2027-01-05");
    test::SampleFiles files;
    return {
        importSite().read(files.workbook({rows}).path).toStdString(),
        "<worksheet><sheetData>" + rows.toStdString() +
            "<row r='4'><c r='A4'><v>447</v></c><c t='s'><v>0</v></c><c s='2'><v>9.5E-2</v></c><c s='1'><v>46392.5</v>"
            "</c></row><row><c t='inlineStr'><is><t>49</t></is></c><c r='C5'><v>0.02</v></c></row></sheetData>"
            "</worksheet>\f<sst><si><r><t>UK_x0020_Mobile</t></r></si></sst>\f"
            "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='0.00 [$USD]'/></numFmts><cellXfs>"
            "<xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='164'/></cellXfs></styleSheet>\f"
            "<workbook xmlns:r='r'><workbookPr date1904='0'/><sheets><sheet name='S' r:id='s'/></sheets></workbook>\f"
            "<Relationships><Relationship Id='a' Type='x/sharedStrings' Target='strings.xml'/>"
            "<Relationship Id='b' Type='x/styles' Target='/xl/styles.xml'/>"
            "<Relationship Id='s' Type='x/worksheet' Target='S1.xml'/></Relationships>"};
}

void readPorted(std::string_view input)
{
    const PortedReading reading = readPortedNumbers(uploaded("ported.csv", input), {}, NumberingPlan(), {});
    require(reading.refused <= reading.read);
    for (const PortedFile &run : reading.runs) {
        for (PortedFile::Cursor at(run, noNumber); at.entry().number != endOfNumbers; at.advance())
            require(run.find(at.entry().number).value_or(Porting()).lrn == at.entry().porting.lrn);
    }
}

void readCallRecords(std::string_view input)
{
    static const Dataset data = importSite().load();
    const SwitchCdrs cdrs = readSwitchCdrs(uploaded("calls.csv", input), Record({{"carrier", "A"}}), data.snapshot(),
                                           {4, std::chrono::hours(1)}, importTime);
    require(cdrs.outcomes.size() == cdrs.prints.size() && std::ssize(cdrs.outcomes) + cdrs.refused <= cdrs.read);
}

void readTariff(std::string_view input)
{
    std::vector<SourceFile> files;
    files.reserve(tariffFiles.size());
    for (const char *name : tariffFiles)
        files.push_back(uploaded(name, ascii::takeUntil(input, partSeparator)));
    QDir(importSite().path("bulk")).removeRecursively();
    const Dataset data;
    data.bulkFiles().setDirectory(importSite().path("bulk"));
    Transaction edits(data);
    TariffImport(data, files, "X", {}).applyTo(edits);
}

std::string tariffSample()
{
    std::string parts;
    for (const std::string name : tariffFiles)
        parts += sampleFile(("tests/engine/rates/cgrates/sample/" + name).c_str()) + partSeparator;
    return parts;
}

} // namespace

Targets importTargets()
{
    return {
        {"deck",
         orRefuses(readTextDeck),
         {"Destination,Prefix,Rate,Effective date,Increment\nUK,44,0.012,2027-01-05,60/60\n\"UK, mobile\",\"4471-4473, "
          "4479\",$0.095,05-Jan-2027 09:00 +01:00,1/1\nFrance,33,blocked,,\n",
          "Price list in EUR\r\nCountry code;City code;Price;Connection fee;Status\r\n49;30;0,0045;0,01;increase\r\n",
          "NPA\tNXX\tInter\tIntra\tIndeterminate\n303\t555\t0.004\t0.005\t0.006\n", "44|0.01\n447|9.5E-2\n"}},
        {"workbook", orRefuses(readWorkbook), workbookSamples()},
        {"ported-numbers",
         orRefuses(readPorted),
         {"TN,LRN,Action\n3035550100,7205550000,add\n+1 303 555 0101,,delete\n", "13035550100;17205550000\n"}},
        {"switch-cdrs",
         orRefuses(readCallRecords),
         {"J,100,3035550100,default,2027-01-05 11:30:00,2027-01-05 11:30:05,2027-01-05 11:31:05,65,60,NORMAL_CLEARING,"
          "u1,,,PCMU,PCMU\n",
          ",100,3035550100,out,100,PJSIP/100-01,PJSIP/A-02,Dial,PJSIP/3035550100@A,2027-01-05 11:30:00,"
          "2027-01-05 11:30:05,2027-01-05 11:31:05,65,60,ANSWERED,DOCUMENTATION,1799.1,\n",
          "called,start,end,duration,pdd,cost\n3035550100,2027-01-05T11:30:00Z,1799148665,00:01:00,1.5,0.01\n"}},
        {"tariff", orRefuses(readTariff), {tariffSample()}},
    };
}

} // namespace slcr::fuzz
