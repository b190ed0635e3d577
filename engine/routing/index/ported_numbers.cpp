#include "engine/routing/index/ported_numbers.h"

#include "engine/routing/index/ported_merge.h"

#include <charconv>

namespace slcr {

Digits digitsOf(WholeNumber number)
{
    if (number == noNumber)
        return {};
    if (number >= hexadecimalMark)
        return hexadecimalDigitsOf(number - hexadecimalMark);
    std::array<char, 20> text{};
    return std::string_view(text.data(), std::to_chars(text.begin(), text.end(), number).ptr);
}

WholeNumber storedRoutingNumberOf(std::string_view digits)
{
    if (digits.empty() || ascii::allDigits(digits))
        return wholeNumberOf(digits);
    const bool fits = digits.size() <= Number::longestWhole && digits.front() >= '1' && digits.front() <= '9';
    return fits ? hexadecimalMark | hexadecimalValueOf(digits) : noNumber;
}

WholeNumber ImportedNumbers::lrnOf(WholeNumber number, const PortedEntry &foundInBase) const
{
    if (const std::optional<Porting> changed = delta.find(number))
        return changed->lrn;
    return number == foundInBase.number ? foundInBase.porting.lrn : base.find(number).value_or(Porting()).lrn;
}

Digits PortedNumbers::routingNumberOf(std::string_view number, const PortedEntry &foundInBase) const
{
    return digitsOf(lrnOf(wholeNumberOf(number), foundInBase));
}

WholeNumber PortedNumbers::lrnOf(WholeNumber number, const PortedEntry &foundInBase) const
{
    const Porting *edited = m_edits.find(number);
    return edited ? edited->lrn : m_imported.lrnOf(number, foundInBase);
}

std::size_t PortedNumbers::size() const
{
    return static_cast<std::size_t>(m_imported.base.weight() + m_imported.delta.weight() + m_weightOfEdits);
}

// Halves the range of numbers, since each layer can say how many it adds below any one.
WholeNumber PortedNumbers::numberAt(std::size_t position) const
{
    WholeNumber low = noNumber;
    WholeNumber high = endOfNumbers;
    std::int64_t editsBelowLow = 0;
    std::vector<PortedEntry> edits;
    m_edits.visit([&](WholeNumber number, Porting porting) { return edits.push_back({number, porting}), true; });
    for (auto firstEdit = edits.begin(); low < high;) {
        const WholeNumber middle = low + (high - low) / 2;
        std::int64_t editsUpToMiddle = editsBelowLow;
        auto edit = firstEdit;
        for (; edit != edits.end() && edit->number <= middle; ++edit)
            editsUpToMiddle += edit->porting.weight();
        const std::int64_t upToMiddle =
            m_imported.base.weightBelow(middle + 1) + m_imported.delta.weightBelow(middle + 1) + editsUpToMiddle;
        if (static_cast<std::size_t>(upToMiddle) > position) {
            high = middle;
        } else {
            low = middle + 1;
            firstEdit = edit;
            editsBelowLow = editsUpToMiddle;
        }
    }
    return low;
}

void PortedNumbers::visitFrom(WholeNumber from, const Visitor &visit) const
{
    PortedMerge imported({&m_imported.base, &m_imported.delta}, from);
    const auto offer = [&](WholeNumber number, Porting porting) {
        return porting.lrn == noNumber || visit(number, porting.lrn);
    };
    const auto offerImportedBelow = [&](WholeNumber end) {
        for (; imported.entry().number < end; imported.advance()) {
            if (!offer(imported.entry().number, imported.entry().porting))
                return false;
        }
        return true;
    };
    const bool wantsMore = m_edits.visitFrom(from, [&](WholeNumber number, Porting porting) {
        if (!offerImportedBelow(number))
            return false;
        imported.take(number);
        return offer(number, porting);
    });
    if (wantsMore)
        offerImportedBelow(endOfNumbers);
}

void PortedNumbers::setImported(ImportedNumbers imported)
{
    m_imported = std::move(imported);
    const auto edits = m_edits;
    edits.visit([&](WholeNumber number, Porting porting) { return edit(number, porting.lrn), true; });
}

void PortedNumbers::edit(WholeNumber number, WholeNumber lrn)
{
    Porting &porting = m_edits.edit(number);
    m_weightOfEdits -= porting.weight();
    porting = {lrn, m_imported.lrnOf(number) != noNumber};
    m_weightOfEdits += porting.weight();
}

} // namespace slcr
