#pragma once

#include "engine/data/tables/dataset.h"

// From records to the forms that routing reads. A null record removes what has that id.
// A record that cannot be used is a Refusal, and changes nothing.
namespace slcr {

void compileCustomer(Dataset &data, const std::string &id, const Record *record);
void compileTrunkGroup(Dataset &data, const std::string &id, const Record *record);
void compileCarrier(Dataset &data, const std::string &id, const Record *record);
void compileServiceKey(Dataset &data, const std::string &id, const Record *record);
void compileTier(Dataset &data, const std::string &id, const Record *record);
void compileDeck(Dataset &data, const std::string &id, const Record *record);
void compileExchangeRate(Dataset &data, const std::string &id, const Record *record);
void compilePrefixList(Dataset &data, const std::string &id, const Record *record);
void compilePrefixEntry(Dataset &data, const std::string &key, const Record *record);
void compileScript(Dataset &data, const std::string &id, const Record *record);
void compileRule(Dataset &data, const std::string &id, const Record *record);

ScriptChoice scriptChoiceOf(const Record &record);
RuleKeys<std::string> ruleKeysOf(const Record &record);
Quality qualityFrom(const QJsonValue &percent);
std::vector<CarrierId> carrierIds(Dataset &data, const QStringList &names);
std::vector<IpNetwork> networksFrom(const QStringList &texts);
std::vector<std::string> toStdStrings(const QStringList &texts);

} // namespace slcr
