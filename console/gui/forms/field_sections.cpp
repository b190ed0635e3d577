#include "console/gui/forms/field_sections.h"

namespace slcr {

QList<FieldSection> FieldSection::of(const Table &table)
{
    struct Span {
        const char *noun;
        const char *firstKey;
        const char *lastKey;
        QString title;
    };
    const QList<Span> spans{
        {"trunk-group", "call-direction", "subject", tr("Matching LCR rules")},
        {"trunk-group", "dial-plan-id", "main-sub-id", tr("Dial plan")},
        {"trunk-group", "perform-lnp-query", "intra-cluster", tr("Number portability")},
        {"trunk-group", "host", "in-service", tr("As an outgoing trunk group")},
        {"trunk-group", "tg-type", "description", tr("For the record")},
        {"carrier", "inter", "cp-block", tr("Selection by callers")},
        {"carrier", "route-guide-id", "description", tr("Calls that select it")},
        {"route", "tgn1-id", "tgn10-id", tr("Outgoing trunk groups")},
    };
    QList<FieldSection> sections(1);
    const Span *open = nullptr;
    for (const Field &field : table.fields) {
        for (const Span &span : spans) {
            if (table.noun == span.noun && field.key == span.firstKey) {
                open = &span;
                sections.append({span.title, {}});
            }
        }
        (open ? sections.last() : sections.first()).fields << &field;
        if (open && field.key == open->lastKey)
            open = nullptr;
    }
    return sections;
}

} // namespace slcr
