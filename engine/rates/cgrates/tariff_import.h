#pragma once

#include "engine/data/journal/transaction.h"
#include "engine/rates/cgrates/tariff_rules.h"
#include "engine/rates/import/deck_record.h"

namespace slcr {

/// A CGRateS tariff as slcr's records. What an import makes is marked with its tier, so that the next import into
/// that tier can update or remove it, and touches nothing else.
class TariffImport
{
public:
    /// Reads the files and stores the decks, on any thread. Throws a Refusal that names the file and the line.
    TariffImport(const Dataset &data, std::vector<SourceFile> files, QString tier, Currency currency,
                 const Progress &progress = {});

    /// Returns the counts and the warnings, for a reply.
    QJsonObject applyTo(Transaction &edits) const;

private:
    void addPrefixLists(const TariffDestinations &destinations);
    Record deckIdentity(const ProfileKey &key, const TariffRow &row);
    QString mark() const { return "Tariff of tier " + m_tier; }
    /// `markKey` holds the mark, and `contentKeys` all else that matters.
    void putOwn(Transaction &edits, const Table &table, const TariffRecord &made, FieldKey markKey,
                std::initializer_list<FieldKey> contentKeys) const;
    void updateTier(Transaction &edits) const;
    qint64 removeLeftovers(Transaction &edits, TariffWarnings &warnings) const;

    QString m_tier;
    TariffWarnings m_warnings;
    std::vector<TariffRecord> m_prefixLists;
    std::vector<TariffRecord> m_decks;
    std::vector<TariffRecord> m_rules;
    QStringList m_suppliers;
    std::vector<std::shared_ptr<const BulkFile>> m_deckFiles; ///< Held, so that they are not pruned.
};

} // namespace slcr
