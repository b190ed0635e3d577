#include "engine/data/tables/ported_rows.h"

#include "common/schema/in_quotes.h"
#include "common/schema/qt_strings.h"
#include "common/schema/refusal.h"
#include "engine/data/tables/rows.h"

namespace slcr {

namespace {

class PortedRows : public Rows
{
public:
    std::optional<Record> find(const Dataset &data, const Record &key) const override
    {
        const WholeNumber number = wholeNumberIn(data, key, "number");
        const WholeNumber lrn = portedNumbersOf(data).lrnOf(number);
        return lrn == noNumber ? std::nullopt : std::optional(portedRecord(number, lrn));
    }

    void put(Dataset &data, const Record &record) const override
    {
        detach(data.snapshot().ported).edit(wholeNumberIn(data, record, "number"), wholeNumberIn(data, record, "lrn"));
    }

    void erase(Dataset &data, const Record &key) const override { put(data, tables::portedNumber().keyOf(key)); }

    std::size_t count(const Dataset &data, const Record &scope) const override
    {
        return scope.isEmpty() ? portedNumbersOf(data).size() : Rows::count(data, scope);
    }

    void scan(const Dataset &data, const Record &scope, const RecordVisitor &visit, std::size_t skip) const override
    {
        if (scope.isEmpty()) {
            const PortedNumbers &numbers = portedNumbersOf(data);
            numbers.visitFrom(numbers.numberAt(skip),
                              [&](WholeNumber number, WholeNumber lrn) { return visit(portedRecord(number, lrn)); });
        } else if (const auto record = find(data, scope); record && skip == 0) {
            visit(*record);
        }
    }
};

PortedFile openPortedFile(const Dataset &data, const QString &name)
{
    if (name.isEmpty())
        return {};
    const auto file = data.bulkFiles().open(name);
    try {
        return {file->bytes(), file};
    } catch (const std::runtime_error &error) {
        throw Refusal(QString("cannot use the file %1: %2").arg(name, error.what()));
    }
}

} // namespace

const Rows &portedRows()
{
    static const PortedRows rows;
    return rows;
}

const PortedNumbers &portedNumbersOf(const Dataset &data)
{
    static const PortedNumbers none;
    return data.snapshot().ported ? *data.snapshot().ported : none;
}

WholeNumber wholeNumberIn(const Dataset &data, const Record &record, FieldKey key)
{
    // Only a routing number's field takes hexadecimal digits.
    const DialledNumber written = DialledNumber::parseRouting(record.bytes(key));
    const WholeNumber number =
        storedRoutingNumberOf(data.snapshot().settings.numbering.routingWithCountry(written).view());
    if (number == noNumber && record.has(key))
        throw Refusal(QString("%1: %2 is not a number; with its country code, one has at most 15 digits and does not "
                              "begin with 0")
                          .arg(key.toString(), inQuotes(record.text(key))),
                      key.toString());
    return number;
}

Record portedRecord(WholeNumber number, WholeNumber lrn)
{
    Record record({{"number", '+' + QString::number(number)}});
    if (lrn != noNumber)
        record.set("lrn", '+' + toQString(digitsOf(lrn).view()));
    return record;
}

Record respeltPortedRecord(const Dataset &data, const Record &record)
{
    return portedRecord(wholeNumberIn(data, record, "number"), wholeNumberIn(data, record, "lrn"));
}

ImportedNumbers openImportedNumbers(const Dataset &data, const Record *record)
{
    const QStringList names = record ? record->list("files") : QStringList();
    return {openPortedFile(data, names.value(0)), openPortedFile(data, names.value(1))};
}

void compilePortedFile(Dataset &data, const std::string & /*id*/, const Record *record)
{
    ImportedNumbers imported = openImportedNumbers(data, record);
    detach(data.snapshot().ported).setImported(std::move(imported));
}

} // namespace slcr
