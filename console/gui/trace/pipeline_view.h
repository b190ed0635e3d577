#pragma once

#include "console/gui/trace/trace_stages.h"

#include <QCoreApplication>
#include <QJsonObject>
#include <QScrollArea>

namespace slcr {

/// A routing decision drawn as its stages, from the trunk group down to the reply.
class PipelineView : public QScrollArea
{
    Q_DECLARE_TR_FUNCTIONS(PipelineView)

public:
    /// A narrow view has each heading above its steps, not beside them.
    enum class Width { Wide, Narrow };

    explicit PipelineView(Width width = Width::Wide);

    /// With an empty trace, `message` is shown instead.
    void showTrace(const QJsonObject &trace, const QString &message = {});

private:
    QWidget *stageRow(const TraceStage &stage, const QJsonObject &trace) const;

    Width m_width;
};

} // namespace slcr
