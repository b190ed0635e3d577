#pragma once

#include "engine/management/session.h"

#include <functional>

namespace slcr {

/// Throws a Refusal if there is none.
OpenTransaction &openTransactionOf(const Call &call);

/// Adds to the open transaction, or else is a transaction of its own. The history has `action`, or else the command.
Reply edit(const Call &call, const std::function<void(Transaction &)> &make, const QString &action = {});
/// As one revision, which the history puts down to the caller and to `action`.
Reply commitTransaction(const Call &call, const Transaction &transaction, const QString &action);

} // namespace slcr
