#include "engine/management/commands/dipping_trace.h"

#include "engine/management/session.h"
#include "engine/signalling/core/dips.h"

#include <QCoreApplication>

namespace slcr {

namespace {

struct DippingTrace {
    DipSource &source;
    Dataset data;
    Tracer tracer;
    Finish finish;
    CallDips dips = {};
};

void advanceTrace(const std::shared_ptr<DippingTrace> &trace);

void advanceTraceSoon(const std::shared_ptr<DippingTrace> &trace)
{
    QMetaObject::invokeMethod(QCoreApplication::instance(), [trace] { advanceTrace(trace); }, Qt::QueuedConnection);
}

void advanceTrace(const std::shared_ptr<DippingTrace> &trace)
{
    const auto goOn = [trace](const Dip &dip) {
        trace->dips.add(dip);
        advanceTraceSoon(trace);
    };
    Digits wanted;
    const Reply reply = trace->tracer(std::as_const(trace->data).snapshot(), trace->dips.view(), wanted);
    const bool wantsMore = !wanted.empty() && !trace->dips.isFull();
    if (wantsMore && trace->dips.addKnown(trace->source, wanted))
        advanceTraceSoon(trace);
    else if (!wantsMore || !trace->source.ask(wanted, goOn))
        trace->finish([reply] { return Reply(reply); });
}

} // namespace

Result traceWithDips(const Call &call, const Tracer &tracer)
{
    const Dataset &data = call.session.data();
    DipSource *source = call.engine.services.dips;
    Digits wanted;
    Reply reply = tracer(data.snapshot(), {}, wanted);
    if (wanted.empty() || !source)
        return reply;
    return Later([source, data, tracer](const Finish &finish) {
        advanceTraceSoon(std::make_shared<DippingTrace>(DippingTrace{*source, data, tracer, finish}));
    });
}

} // namespace slcr
