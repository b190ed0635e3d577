#pragma once

#include "console/gui/engine/command_console.h"
#include "console/gui/widgets/json_model.h"
#include "console/gui/widgets/page.h"

#include <QComboBox>

namespace slcr {

class EnginePage : public Page
{
    Q_DECLARE_TR_FUNCTIONS(EnginePage)

public:
    explicit EnginePage(Workspace &workspace);

    /// Takes the reply to `show gateways`. With no rows, as in a refusal, the table is hidden.
    void showGateways(const QJsonObject &reply);

protected:
    void refresh() override;

private:
    static QList<Column> gatewayColumns();
    QLayout *makeToolbar();
    QWidget *factsCard(const QString &title, std::initializer_list<std::pair<const char *, QString>> facts);
    void showFacts(const QJsonObject &engine);
    void runFileJob(const char *verb, const QString &working, const QString &done);

    std::map<QString, Label *> m_facts;
    RowsModel *m_workers;
    RowsModel *m_gateways;
    QWidget *m_gatewaysCard;
    QComboBox *m_logLevel = new QComboBox;
    QAction *m_drain = nullptr;
    Label *m_outcome = (new Label)->wrapping();
    bool m_isWorking = false;
};

} // namespace slcr
