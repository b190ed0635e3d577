#pragma once

#include "console/gui/widgets/theme.h"

#include <QCoreApplication>
#include <QJsonObject>
#include <QScrollArea>

namespace slcr {

/// A routing decision drawn as its stages, from the trunk group down to the reply.
class PipelineView : public QScrollArea
{
    Q_DECLARE_TR_FUNCTIONS(PipelineView)

public:
    PipelineView();

    /// With an empty trace, `message` is shown instead.
    void showTrace(const QJsonObject &trace, const QString &message = {});

private:
    struct Stage {
        QString name;
        QString title;
        QString summary;
    };

    static QList<Stage> stagesOf(const QJsonObject &trace);
    static QWidget *stageRow(const Stage &stage, const QJsonObject &trace, Tone tone, bool isLast);
};

} // namespace slcr
