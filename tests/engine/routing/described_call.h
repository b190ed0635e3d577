#pragma once

#include "common/schema/qt_strings.h"
#include "engine/data/tables/dataset.h"
#include "engine/routing/route.h"

namespace slcr::test {

/// A call's decision as text, which outlives the snapshot.
struct DescribedCall {
    QString result; ///< The carriers, or the outcome if there are none.
    QString skipped;
    QString jurisdiction;
    QString match; ///< "tier country code"
};

inline DescribedCall describeCall(const Dataset &data, const QString &trunkGroup, const QString &calling,
                                  const QString &called, const QString &lrn = {}, const char *source = "127.0.0.1")
{
    const std::string trunkGroupText = trunkGroup.toStdString();
    Query query;
    query.trunkGroup = trunkGroupText;
    query.source = IpAddress::parse(source);
    query.calling = DialledNumber::parse(calling.toStdString());
    query.called = DialledNumber::parse(called.toStdString());
    query.lrn = DialledNumber::parse(lrn.toStdString());
    const Decision decision = route(data.snapshot(), query);

    QStringList carriers;
    for (const ChosenCarrier &chosen : decision.carriers)
        carriers << toQString(chosen.carrier->name);
    QStringList skipped;
    for (const SkippedCarrier &gone : decision.skipped)
        skipped << toQString(gone.carrier->name) + ':' + toQString(nameOf(gone.reason));
    const auto text = [](const std::optional<Prefix> &prefix) { return prefix ? toQString(prefix->toString()) : "-"; };
    return {carriers.isEmpty() ? toQString(nameOf(decision.outcome)) : carriers.join(','), skipped.join(' '),
            decision.jurisdiction ? toQString(nameOf(*decision.jurisdiction)) : "",
            QString("%1 %2 %3")
                .arg(toQString(decision.search.tier), text(decision.search.country), text(decision.search.code))};
}

} // namespace slcr::test
