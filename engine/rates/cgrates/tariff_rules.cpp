#include "engine/rates/cgrates/tariff_rules.h"

#include "common/schema/in_quotes.h"
#include "common/schema/nearest_name.h"
#include "common/schema/rule_parameters.h"
#include "common/schema/tables.h"

namespace slcr {

namespace {

class RuleReader
{
public:
    RuleReader(QString tier, const TariffDestinations &destinations, const RatingProfiles &profiles,
               QStringList carriers, TariffWarnings &warnings)
        : m_tier(std::move(tier)), m_destinations(destinations), m_carriers(std::move(carriers)), m_warnings(warnings)
    {
        for (const RatingProfiles::value_type &profile : profiles)
            m_categories[profile.first.category].push_back(&profile);
    }

    Record ruleOf(const TariffRow &row)
    {
        Record rule;
        row.required("Strategy");
        const auto take = [&](const char *column, FieldKey key) {
            const Field &field = tables::rule().field(key);
            if (const QJsonValue value = row.value(column, field); value != field.defaultValue())
                rule.set(key, value);
        };
        take("Direction", "direction");
        take("Tenant", "tenant");
        take("Category", "category");
        take("Account", "account");
        take("Subject", "subject");
        take("RPCategory", "rating-category");
        take("Strategy", "strategy");
        take("StrategyParams", "parameters");
        rule.set("weight", row.number("Weight"));
        rule.set("activation-time", row.activationTime());
        if (const QString &id = row.text("DestinationId"); !id.isEmpty() && id != anyInTariff) {
            row.lookUp("DestinationId", m_destinations, "Destinations.csv");
            rule.set("destination", id);
        }
        checkCarriers(row, rule, rule.has("rating-category") ? suppliersOf(row, rule) : m_carriers);
        if (!rule.has("tenant") && !rule.has("account") && !rule.has("subject"))
            m_warnings.add(row.place, "the rule names no tenant, account or subject, so it also applies to trunk "
                                      "groups that use other tiers");
        if (rule.text("strategy").startsWith("*qos") && usesDestinationCount(rule.text("parameters")))
            m_warnings.add(row.place, "slcr does not measure DDC, so that metric is ignored");
        rule.set("id", idOf(row, rule));
        return rule;
    }

private:
    static bool usesDestinationCount(const QString &parameters)
    {
        constexpr qsizetype firstBound = 12;
        return parameters.contains("ddc", Qt::CaseInsensitive) ||
               !parameters.section(';', firstBound).remove("-1").remove(';').isEmpty();
    }

    /// A carrier has one deck for a rating category, whatever the call's tenant and direction.
    QStringList suppliersOf(const TariffRow &row, const Record &rule) const
    {
        const auto &profiles = row.lookUp("RPCategory", m_categories, "RatingProfiles.csv");
        const auto &[first, firstProfile] = *profiles.front();
        QStringList suppliers;
        for (const auto *entry : profiles) {
            const auto &[key, profile] = *entry;
            if (key.tenant != first.tenant || key.direction != first.direction)
                profile.firstRow.refuse("Category", QString("line %1 uses %2 for another tenant or direction; give "
                                                            "each a category of its own, since rules price from it")
                                                        .arg(firstProfile.firstRow.place.line)
                                                        .arg(inQuotes(key.category)));
            if (key.subject != anyInTariff)
                suppliers << key.subject;
        }
        for (const auto &[key, theirs] :
             {std::pair(FieldKey("tenant"), first.tenant), {FieldKey("direction"), first.direction}}) {
            if (rule.has(key) && theirs != anyInTariff && rule.text(key) != theirs)
                row.refuse("RPCategory", QString("its profiles are for the %1 %2, and the rule is for %3")
                                             .arg(key.toString(), inQuotes(theirs), inQuotes(rule.text(key))));
        }
        if (suppliers.isEmpty())
            row.refuse("RPCategory", "its only profile has the subject *any, so it has no supplier");
        return suppliers;
    }

    /// A share of a supplier that does not exist has no effect, and is left out.
    void checkCarriers(const TariffRow &row, Record &rule, const QStringList &suppliers)
    {
        for (const QString &name : carriersInRule(rule)) {
            if (suppliers.contains(name))
                continue;
            const QString fault =
                QString("%1 is no supplier of the rule's RPCategory%2").arg(name, nearestHint(name, suppliers));
            QStringList shares = parameterWords(rule.text("parameters"));
            shares.removeIf([&](const QString &word) { return nameInShare(word) == name; });
            if (rule.text("strategy") == u"*static" || shares.isEmpty())
                row.refuse("StrategyParams", fault);
            m_warnings.add(row.place, fault + "; its share is left out");
            rule.set("parameters", shares.join(';'));
        }
    }

    QString idOf(const TariffRow &row, const Record &rule)
    {
        QStringList parts{m_tier};
        for (const FieldKey key :
             std::array<FieldKey, 6>{"direction", "tenant", "category", "account", "subject", "destination"})
            parts << idPart(rule.has(key) ? rule.text(key) : anyInTariff);
        if (rule.has("activation-time"))
            parts << rule.text("activation-time").remove("T00:00:00Z").remove(':');
        QString id = parts.join('.');
        if (const int count = ++m_idCounts[id]; count > 1)
            id += QString("_%1").arg(count);
        try {
            return tables::rule().field("id").parse(id).toString();
        } catch (const Refusal &refusal) {
            refuseTariff(row.place, "the rule's id: " + refusal.message());
        }
    }

    QString m_tier;
    const TariffDestinations &m_destinations;
    QStringList m_carriers;
    TariffWarnings &m_warnings;
    std::map<QString, std::vector<const RatingProfiles::value_type *>> m_categories;
    std::map<QString, int> m_idCounts;
};

} // namespace

std::vector<TariffRecord> readRules(TariffFolder &folder, const QString &tier, const TariffDestinations &destinations,
                                    const RatingProfiles &profiles, const QStringList &carriers,
                                    TariffWarnings &warnings)
{
    constexpr std::size_t mostRules = 100'000;
    RuleReader reader(tier, destinations, profiles, carriers, warnings);
    std::vector<TariffRecord> rules;
    folder.read("LcrRules.csv",
                {"Direction", "Tenant", "Category", "Account", "Subject", "DestinationId", "RPCategory", "Strategy",
                 "StrategyParams", "ActivationTime", "Weight"},
                [&](const TariffRow &row) {
                    if (rules.size() == mostRules)
                        refuseTariff(row.place, QString("a tariff may have at most %1 rules").arg(mostRules));
                    rules.push_back({row.place, reader.ruleOf(row)});
                });
    return rules;
}

bool isTariffRuleId(const QString &id, const QString &tier)
{
    return std::ranges::any_of(tables::rule().field("direction").choices, [&](const QString &direction) {
        return id.startsWith(tier + '.' + idPart(direction) + '.');
    });
}

} // namespace slcr
