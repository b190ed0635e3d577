#include "common/schema/record.h"

namespace slcr {

Record::Record(std::initializer_list<Entry> entries)
{
    for (const Entry &entry : entries)
        set(entry.key, entry.value);
}

} // namespace slcr
