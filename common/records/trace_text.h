#pragma once

#include "common/values/trace.h"

#include <QStringList>

#include <span>

namespace slcr {

struct TraceWording {
    TraceEvent event;
    const char *stage;
    const char *name;
    const char *sentence; ///< A QT_TRANSLATE_NOOP text in the context "Trace"; %1 is the first fact.
};

std::span<const TraceWording> allTraceWordings();
const TraceWording &wordingOf(TraceEvent event);

/// Puts the facts into the sentence in one pass, so that a "%2" inside a fact stays text.
QString fillSentence(const QString &sentence, const QStringList &facts);
QString sentenceOf(const TraceStep &step);

} // namespace slcr
