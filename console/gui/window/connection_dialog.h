#pragma once

#include "console/gui/link/engine_link.h"
#include "console/gui/widgets/parts.h"
#include "console/gui/window/saved_connections.h"

#include <QCoreApplication>
#include <QDialog>
#include <QLineEdit>
#include <QListWidget>
#include <QSpinBox>
#include <QTabWidget>

namespace slcr {

/// Chooses an engine and signs in. It stays open until that has worked, and asks about a certificate that is not
/// trusted.
class ConnectionDialog : public QDialog
{
    Q_DECLARE_TR_FUNCTIONS(ConnectionDialog)

public:
    ConnectionDialog(EngineLink &link, QWidget *parent, const QString &message = {});

    /// Fills in the form, and connects if the target has a user.
    void propose(const Target &target);
    void reject() override;

private:
    QWidget *makeForm();
    void listSaved();
    void showConnection(const SavedConnection &connection);
    SavedConnection entered() const;
    void connectNow();
    void followLink();
    void askAboutCertificate();

    EngineLink &m_link;
    QList<SavedConnection> m_saved;
    /// The entry whose host and port its fingerprint is good for.
    SavedConnection m_trusted;
    bool m_isTrying = false;

    QListWidget *m_list = new QListWidget;
    QTabWidget *m_kinds = new QTabWidget;
    QLineEdit *m_name = new QLineEdit;
    QLineEdit *m_configuration = new QLineEdit;
    QLineEdit *m_host = new QLineEdit;
    QSpinBox *m_port = new QSpinBox;
    QLineEdit *m_user = new QLineEdit;
    QLineEdit *m_password = new QLineEdit;
    Label *m_message = (new Label)->wrapping();
};

} // namespace slcr
