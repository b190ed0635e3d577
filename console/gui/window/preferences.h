#pragma once

#include <QString>

namespace slcr {

/// Names the application, and applies the remembered theme and language. Call before making a window.
/// Either argument, if given, overrides what is remembered: "light" or "dark"; "en" or "es".
void applyPreferences(const QString &theme = {}, const QString &language = {});

} // namespace slcr
