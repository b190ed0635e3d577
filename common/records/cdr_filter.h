#pragma once

#include "common/records/cdr_term.h"
#include "common/schema/field.h"

#include <utility>

namespace slcr {

/// The one language for choosing CDRs: `key=value` terms that must all hold.
class CdrFilter
{
public:
    using Numbering = CdrNumbering;

    /// The keys, for help and completion.
    static const std::vector<Field> &fields();

    /// Matches every record.
    CdrFilter() = default;
    /// Throws a Refusal that names the key at fault. A key may be repeated.
    CdrFilter(const QList<std::pair<QString, QString>> &terms, Timestamp now, Numbering numbering);

    bool matches(const Cdr &cdr) const;

    const std::optional<Timestamp> &from() const { return m_from; }
    /// The first time that is left out.
    const std::optional<Timestamp> &to() const { return m_to; }
    const std::vector<CdrTerm> &terms() const { return m_terms; }
    const Numbering &numbering() const { return m_numbering; }

    bool coversTime(Timestamp time) const { return (!m_from || time >= *m_from) && (!m_to || time < *m_to); }

    template <typename Record>
    bool termsHold(const Record &record) const
    {
        // NOLINTNEXTLINE(readability-use-anyofallof): all_of unrolls, and the search inlines every copy
        for (const CdrTerm &term : m_terms) {
            if (!term.holds(record, m_numbering))
                return false;
        }
        return true;
    }

private:
    void add(const QString &key, const QString &text, Timestamp now);

    std::optional<Timestamp> m_from;
    std::optional<Timestamp> m_to;
    std::vector<CdrTerm> m_terms;
    Numbering m_numbering;
};

} // namespace slcr
