#include "engine/management/commands/dispatch.h"
#include "engine/management/commands/editing.h"
#include "engine/management/session.h"
#include "engine/rates/cgrates/tariff_import.h"

namespace slcr {

namespace {

Reply concludeTariff(const Call &call, const TariffImport &tariff)
{
    Reply reply;
    if (call.arguments.flag("dry-run")) {
        Transaction trial(call.session.data());
        reply = tariff.applyTo(trial);
        reply["dry-run"] = true;
        reply["changed"] = static_cast<qint64>(trial.changes().size());
        return reply;
    }
    const Reply outcome = edit(call, [&](Transaction &edits) { reply = tariff.applyTo(edits); });
    return overlaid(reply, outcome);
}

Result importTariff(const Call &call)
{
    const std::map<QString, Upload> uploads = call.session.files().takeUploads();
    if (uploads.empty())
        throw Refusal("folder: its files have not been sent; send each with upload first", "folder");
    const Dataset &data = call.session.data();
    const Currency currency =
        Currency::parse(call.arguments.bytes("currency")).value_or(data.snapshot().settings.currency);
    return TwoPartWork([uploads, data, currency, tier = call.arguments.text("tier")](const Progress &progress) {
        std::vector<SourceFile> files;
        files.reserve(uploads.size());
        for (const auto &[name, upload] : uploads)
            files.push_back(upload.source);
        return Conclusion([tariff = TariffImport(data, files, tier, currency, progress)](const Call &last) {
            return concludeTariff(last, tariff);
        });
    });
}

} // namespace

Handler handlerOf(TariffCommand command)
{
    switch (command) {
    case TariffCommand::Import:
        return importTariff;
    }
    return nullptr;
}

} // namespace slcr
