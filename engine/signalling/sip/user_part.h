#pragma once

#include "engine/routing/model/query.h"

namespace slcr {

/// Reads the user part of a Request-URI, "[TRUNK#]NUMBER[;options]", with its escapes already undone.
/// A * may stand for the #. Returns the options.
std::string_view readTarget(std::string_view user, Query &query);

/// Reads the ";"-separated options of a Request-URI, among them npdi, rn and rn-context (RFC 4694 section 4).
/// Returns true if they ask for a trace.
bool readOptions(std::string_view beforeHost, std::string_view afterHost, Query &query);

/// The value of `name` among ";"-separated parameters; empty if it is not there.
std::string_view parameterValue(std::string_view parameters, std::string_view name);

} // namespace slcr
