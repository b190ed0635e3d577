#include "common/values/assertion.h"

#include <cstdio>
#include <cstdlib>

namespace slcr {

void failAssertion(const char *condition, const char *file, int line)
{
    std::fprintf(stderr, "%s:%d: assertion failed: %s\n", file, line, condition);
    std::abort();
}

} // namespace slcr
