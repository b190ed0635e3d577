#include "engine/management/call.h"

namespace slcr {

Reply overlaid(Reply lower, const Reply &upper)
{
    for (auto fact = upper.begin(); fact != upper.end(); ++fact)
        lower[fact.key()] = *fact;
    return lower;
}

} // namespace slcr
