#pragma once

#include "common/files/problems.h"
#include "common/schema/field.h"
#include "common/schema/in_quotes.h"
#include "common/schema/nearest_name.h"
#include "common/schema/qt_strings.h"
#include "common/schema/refusal.h"
#include "common/sheets/sheet.h"

#include <map>

namespace slcr {

/// What CGRateS writes for every tenant, subject, destination, day and so on.
inline const QString anyInTariff = "*any";

/// Each is kept once, and only the first thousand are kept.
class TariffWarnings
{
public:
    void add(const QString &text);
    void add(const Place &place, const QString &text) { add(place.toString() + ": " + text); }
    const QStringList &lines() const { return m_lines; }

private:
    QStringList m_lines;
};

[[noreturn]] void refuseTariff(const Place &place, const QString &why);

/// One line of a tariff's file, whose cells go by their columns' names.
struct TariffRow {
    Place place;
    QStringList columns;
    QStringList cells;

    const QString &text(const char *column) const { return cells.at(columns.indexOf(column)); }
    /// Refuses an empty cell.
    const QString &required(const char *column) const;
    /// The cell as a value of `field`; undefined if it is empty.
    QJsonValue value(const char *column, const Field &field) const;
    /// 0 if the cell is empty.
    double number(const char *column) const;
    /// The ActivationTime, as a value of a Time field.
    QJsonValue activationTime() const;
    [[noreturn]] void refuse(const char *column, const QString &why) const;

    /// The entry that the cell names among those that `file` defines.
    template <typename Value>
    const Value &lookUp(const char *column, const std::map<QString, Value> &defined, const char *file) const
    {
        const auto found = defined.find(required(column));
        if (found != defined.end())
            return found->second;
        QStringList ids;
        for (const auto &entry : defined)
            ids << entry.first;
        refuse(column, QString("%1 is not in %2%3").arg(inQuotes(text(column)), file, nearestHint(text(column), ids)));
    }
};

/// The CSV files of a CGRateS tariff. Whatever cannot be read is a Refusal that names the file and the line.
class TariffFolder
{
public:
    static constexpr std::size_t maxRowsInFile = 2'000'000;

    TariffFolder(std::vector<SourceFile> files, Progress progress, TariffWarnings &warnings)
        : m_unread(std::move(files)), m_progress(std::move(progress)), m_warnings(warnings)
    {}

    /// Visits every row but comments and the header. A file can be read once.
    void read(const QString &name, const QStringList &columns, const std::function<void(const TariffRow &)> &visit);
    QStringList unreadFiles() const;

private:
    SourceFile take(const QString &name);
    void checkSpellings(const TariffRow &row);

    std::vector<SourceFile> m_unread;
    Progress m_progress;
    TariffWarnings &m_warnings;
    std::map<QString, QString> m_spellings{{"any", anyInTariff}}; ///< By their letters and digits, in lower case.
};

/// A tenant, subject or the like as part of an id: "*any" is "any", and a character that ids lack is "_".
QString idPart(QString text);

} // namespace slcr
