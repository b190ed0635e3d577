#include "engine/monitoring/metrics.h"

#include "common/values/version.h"

#include <prometheus/text_serializer.h>

#include <limits>

namespace slcr {

namespace {

using prometheus::ClientMetric;
using prometheus::MetricFamily;
using prometheus::MetricType;
using Samples = std::vector<ClientMetric>;

/// The serialiser reads whichever of the two values the family's type calls for.
template <typename Number>
ClientMetric sample(Number value, std::vector<ClientMetric::Label> labels = {})
{
    ClientMetric metric;
    metric.label = std::move(labels);
    metric.counter.value = metric.gauge.value = static_cast<double>(value);
    return metric;
}

Samples samplesBy(const std::string &label, const std::map<std::string, std::uint64_t> &counts)
{
    Samples samples;
    for (const auto &[name, count] : counts)
        samples.push_back(sample(count, {{label, name}}));
    return samples;
}

Samples samplesBy(const std::string &label, std::span<const std::string_view> names,
                  std::span<const std::uint64_t> counts)
{
    Samples samples;
    for (std::size_t i = 0; i < names.size(); ++i)
        samples.push_back(sample(counts[i], {{label, std::string(names[i])}}));
    return samples;
}

template <typename Number>
double secondsFrom(Number microseconds)
{
    return static_cast<double>(microseconds) / 1e6;
}

ClientMetric latencyHistogram(const QueryCounts<std::uint64_t> &counts)
{
    ClientMetric metric;
    ClientMetric::Histogram &histogram = metric.histogram;
    for (std::size_t i = 0; i < counts.latencies.size(); ++i) {
        histogram.sample_count += counts.latencies[i];
        const double bound =
            i < latencyBounds.size() ? secondsFrom(latencyBounds[i]) : std::numeric_limits<double>::infinity();
        histogram.bucket.push_back({histogram.sample_count, bound});
    }
    histogram.sample_sum = secondsFrom(counts.latencySum);
    return metric;
}

Samples openAlarms(const std::deque<AlarmRecord> &records)
{
    // Every alarm that can be open has a series, so that a rule sees 0 and not a gap.
    std::map<std::pair<QString, Severity>, int> open;
    for (const AlarmType &type : allAlarmTypes()) {
        if (type.life != AlarmLife::Notice)
            open[{type.codeFor(SignallingProtocol::Sip), type.severity}] = 0;
    }
    for (const AlarmRecord &record : records) {
        if (!record.clearedAt)
            ++open[{record.code, typeOf(record.alarm).severity}];
    }
    Samples samples;
    for (const auto &[key, count] : open)
        samples.push_back(
            sample(count, {{"code", key.first.toStdString()}, {"severity", nameOf(key.second).toStdString()}}));
    return samples;
}

} // namespace

std::string metricsText(const EngineFigures &figures, const std::deque<AlarmRecord> &alarms)
{
    using enum MetricType;
    const QueryCounts<std::uint64_t> &counts = figures.counts;
    // clang-format off
    const std::vector<MetricFamily> families{
        {"slcr_build_info", "The engine's version.", Gauge, {sample(1, {{"version", productVersion()}})}},
        {"slcr_start_time_seconds", "When the engine started, in Unix time.", Gauge,
         {sample(secondsFrom(figures.startedAt.time_since_epoch().count()))}},
        {"slcr_draining", "1 while the engine is draining.", Gauge, {sample(figures.isDraining)}},
        {"slcr_queries_total", "Queries, by outcome.", Counter, samplesBy("outcome", outcomeNames, counts.outcomes)},
        {"slcr_jurisdiction_queries_total", "Queries, by jurisdiction.", Counter,
         samplesBy("jurisdiction", jurisdictionNames, counts.jurisdictions)},
        {"slcr_worker_queries_total", "Queries, by worker.", Counter, samplesBy("worker", figures.queriesByWorker)},
        {"slcr_customer_queries_total", "Queries, by customer.", Counter, samplesBy("customer", figures.queriesByCustomer)},
        {"slcr_carrier_first_choices_total", "Answers in which the carrier came first.", Counter,
         samplesBy("carrier", figures.firstChoices)},
        {"slcr_other_requests_total", "Requests that were not new queries.", Counter,
         samplesBy("kind", otherRequestNames, counts.otherRequests)},
        {"slcr_sip_datagrams_dropped_total", "SIP datagrams that were dropped in overload.", Counter, {sample(figures.droppedDatagrams)}},
        {"slcr_query_duration_seconds", "Time taken to answer a query.", Histogram, {latencyHistogram(counts)}},
        {"slcr_dips_total", "Dips for the outside portability server, by result.", Counter, samplesBy("result", figures.dips)},
        {"slcr_dip_waiting_calls", "Calls that wait for a dip.", Gauge, {sample(figures.callsWaitingForDips)}},
        {"slcr_revision", "Revision of the routing data.", Gauge, {sample(figures.revision)}},
        {"slcr_records", "Provisioned records, by table.", Gauge, samplesBy("table", figures.recordsByTable)},
        {"slcr_unsaved_changes", "Changes that are in the journal but not in the files.", Gauge, {sample(figures.unsavedChanges)}},
        {"slcr_cdrs_lost_total", "CDRs that were lost.", Counter, {sample(figures.lostCdrs)}},
        {"slcr_cdr_waiting_bytes", "CDRs that wait for the disk.", Gauge, {sample(figures.waitingCdrBytes)}},
        {"slcr_log_lines_lost_total", "Log lines that were lost.", Counter, {sample(figures.lostLogLines)}},
        {"slcr_open_alarms", "Open alarms, by code.", Gauge, openAlarms(alarms)},
    };
    // clang-format on
    return prometheus::TextSerializer().Serialize(families);
}

} // namespace slcr
