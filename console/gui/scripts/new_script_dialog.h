#pragma once

#include "console/gui/widgets/option_form.h"

#include <QDialog>

namespace slcr {

/// Asks for a new script's id, and what it starts from.
class NewScriptDialog : public QDialog
{
    Q_DECLARE_TR_FUNCTIONS(NewScriptDialog)

public:
    using Handler = std::function<void(const QString &id, const QString &source)>;

    NewScriptDialog(QWidget *parent, EngineLink &link, QStringList takenIds, Handler onChosen);

    void accept() override;

private:
    QString chosenSource() const;

    OptionForm *m_form;
    QStringList m_takenIds;
    Handler m_onChosen;
};

} // namespace slcr
