#pragma once

#include "common/schema/table.h"
#include "common/values/dialling_terms.h"

// The tables of dial plans, policies, subscribers and number portability.
namespace slcr::tables {

const Table &dialPlanProfile();
const Table &dialPlan();
const Table &internationalDialPlan();
const Table &noaRouteProfile();
const Table &noaRoute();
const Table &destination();
const Table &route();
const Table &serviceProvider();
const Table &agentSetting();

const Table &routeGuide();
const Table &timePolicy();
const Table &originPolicy();
const Table &linePolicy();
const Table &nxxPolicy();
const Table &percentPolicy();
const Table &popPolicy();
const Table &prefixPolicy();
const Table &regionProfile();
const Table &regionPolicy();
const Table &callTypePolicy();
const Table &circuitCodePolicy();
const Table &serverPolicy();

const Table &subscriber();
const Table &subscriberProfile();
const Table &pointOfPresence();
const Table &officeCode();
const Table &directoryNumber();
const Table &portedOfficeCode();
const Table &portabilityProfile();
const Table &callTypeProfile();
const Table &portedNumber();
const Table &portedFile();

const Table &ofPolicyType(PolicyType type);
/// The start-dow or stop-dow of a time policy, from 0 for Sunday; negative for any day.
int weekdayIn(const Record &branch, FieldKey key);
Field description();

} // namespace slcr::tables
