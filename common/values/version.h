#pragma once

namespace slcr {

const char *productVersion();

} // namespace slcr
