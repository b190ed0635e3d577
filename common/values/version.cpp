#include "common/values/version.h"

namespace slcr {

const char *productVersion()
{
    return SLCR_VERSION;
}

} // namespace slcr
