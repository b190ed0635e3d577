#pragma once

#include "console/gui/widgets/json_model.h"

#include <QCoreApplication>

namespace slcr {

/// The first rows of a price list as the file has them, after their line numbers. Skipped columns are muted.
class PreviewModel : public RowsModel
{
    Q_DECLARE_TR_FUNCTIONS(PreviewModel)

public:
    PreviewModel() : RowsModel(QList<Column>()) {}

    /// `preview` is a reply to `preview rates`.
    void load(const QJsonObject &preview, const QStringList &roles);
};

} // namespace slcr
