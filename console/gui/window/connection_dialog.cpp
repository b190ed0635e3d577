#include "console/gui/window/connection_dialog.h"

#include "common/settings/configuration.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>

namespace slcr {

ConnectionDialog::ConnectionDialog(EngineLink &link, QWidget *parent, const QString &message)
    : QDialog(parent), m_link(link)
{
    setWindowTitle(tr("Connect to an engine"));
    setAttribute(Qt::WA_DeleteOnClose);
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton *enter = buttons->addButton(tr("Connect"), QDialogButtonBox::AcceptRole);
    QPushButton *forget = buttons->addButton(tr("Forget"), QDialogButtonBox::ResetRole);
    m_message->setObjectName("message");
    QBoxLayout *content =
        column({Growing{row({Growing{card(tr("Saved connections"), m_list), 2}, Growing{makeForm(), 4}})}, m_message,
                buttons});
    content->setContentsMargins(12, 12, 12, 12);
    setLayout(content);
    forget->setAutoDefault(false);
    enter->setDefault(true);
    resize(fontMetrics().averageCharWidth() * 100, fontMetrics().height() * 22);

    connect(buttons, &QDialogButtonBox::accepted, this, &ConnectionDialog::connectNow);
    connect(buttons, &QDialogButtonBox::rejected, this, &ConnectionDialog::reject);
    connect(forget, &QPushButton::clicked, this, [this] {
        forgetConnection(m_saved.value(m_list->currentRow()).name);
        listSaved();
    });
    connect(m_list, &QListWidget::currentRowChanged, this, [this, forget](int index) {
        forget->setEnabled(index >= 0 && index < m_saved.size());
        showConnection(m_saved.value(index, {{}, defaultConfigurationFile}));
    });
    connect(&link, &EngineLink::stateChanged, this, &ConnectionDialog::followLink);
    connect(&link, &EngineLink::needsOperator, this, [this](Client::Failure failure, const QString &why) {
        m_message->say(why);
        if (failure == Client::Failure::Untrusted)
            askAboutCertificate();
    });
    listSaved();
    m_message->say(message);
}

QWidget *ConnectionDialog::makeForm()
{
    const auto formOf = [](std::initializer_list<std::tuple<const char *, QString, QWidget *>> rows) {
        auto *form = new QFormLayout;
        form->setContentsMargins(0, 8, 0, 0);
        for (const auto &[name, caption, editor] : rows) {
            editor->setObjectName(name);
            form->addRow(caption, editor);
        }
        return form;
    };
    const auto note = [](const QString &text) { return (new Label(text, Tone::Muted))->wrapping(); };
    m_name->setPlaceholderText(tr("Optional"));
    m_port->setRange(1, 65535);
    m_password->setEchoMode(QLineEdit::Password);
    m_kinds->setObjectName("kinds");
    m_kinds->addTab(
        panelOf(column(
            {formOf({{"configuration", tr("Configuration file"), m_configuration}}),
             note(tr("The engine's token signs you in. You must be able to read it, as members of its group can.")),
             Stretch()})),
        tr("On this host"));
    m_kinds->addTab(panelOf(column({formOf({{"host", tr("Host"), m_host},
                                            {"port", tr("Port"), m_port},
                                            {"user", tr("User"), m_user},
                                            {"password", tr("Password"), m_password}}),
                                    note(tr("The password goes over TLS, and is never stored.")), Stretch()})),
                    tr("On another host"));
    return card({}, column({formOf({{"name", tr("Name"), m_name}}), Growing{m_kinds}}));
}

void ConnectionDialog::listSaved()
{
    m_saved = savedConnections();
    m_list->clear();
    for (const SavedConnection &connection : m_saved)
        new QListWidgetItem(Theme::icon("engine"), connection.name, m_list);
    new QListWidgetItem(Theme::icon("add"), tr("New connection"), m_list);
    m_list->setCurrentRow(0);
    if (!m_user->text().isEmpty())
        m_password->setFocus();
}

void ConnectionDialog::showConnection(const SavedConnection &connection)
{
    m_trusted = connection;
    m_name->setText(connection.name);
    m_configuration->setText(connection.configurationFile);
    m_host->setText(connection.host);
    m_port->setValue(connection.port);
    m_user->setText(connection.user);
    m_password->clear();
    m_kinds->setCurrentIndex(connection.configurationFile.isEmpty() ? 1 : 0);
}

void ConnectionDialog::propose(const Target &target)
{
    SavedConnection connection = savedConnectionTo(target);
    // With the port, so that engines on one host do not replace each other's entries.
    if (connection.name.isEmpty())
        connection.name = target.address();
    m_list->setCurrentRow(m_list->count() - 1);
    showConnection(connection);
    m_password->setText(target.password);
    m_user->setFocus();
    if (target.user.isEmpty())
        m_message->say(tr("A token is good for one engine only. Enter a user and a password."), Tone::Muted);
    else
        connectNow();
}

SavedConnection ConnectionDialog::entered() const
{
    const QString name = m_name->text().trimmed();
    if (m_kinds->currentIndex() == 0)
        return {name.isEmpty() ? tr("On this host") : name, m_configuration->text().trimmed()};
    SavedConnection connection{
        name, {}, m_host->text().trimmed(), static_cast<quint16>(m_port->value()), m_user->text().trimmed()};
    if (name.isEmpty())
        connection.name = connection.user + '@' + connection.host;
    if (connection.host == m_trusted.host && connection.port == m_trusted.port)
        connection.fingerprint = m_trusted.fingerprint;
    return connection;
}

void ConnectionDialog::connectNow()
{
    const SavedConnection connection = entered();
    try {
        if (connection.configurationFile.isEmpty() && (connection.host.isEmpty() || connection.user.isEmpty()))
            throw Refusal(m_kinds->currentIndex() == 0 ? tr("Enter the engine's configuration file.")
                                                       : tr("Enter a host and a user."));
        m_isTrying = false;
        m_link.connectTo(connection.target(m_password->text()));
        m_isTrying = true;
        m_message->say(tr("Connecting…"), Tone::Muted);
    } catch (const Refusal &refusal) {
        m_message->say(refusal.message());
    }
}

void ConnectionDialog::followLink()
{
    if (!m_isTrying)
        return;
    if (m_link.isConnected()) {
        saveConnection(entered());
        accept();
    } else if (!m_link.trouble().isEmpty()) {
        m_message->say(m_link.trouble());
    }
}

void ConnectionDialog::askAboutCertificate()
{
    const QSslCertificate certificate = m_link.client().certificate();
    const QString warning = m_link.target().fingerprint.isEmpty()
                                ? tr("No authority that this computer knows vouches for the certificate of %1.")
                                : tr("The certificate of %1 is not the one that you trusted before.");
    const QString facts = tr("Issued to: %1\nIssued by: %2\nValid until: %3\nSHA-256:\n%4")
                              .arg(certificate.subjectDisplayName(), certificate.issuerDisplayName(),
                                   certificate.expiryDate().date().toString(Qt::ISODate),
                                   QString(certificate.digest(QCryptographicHash::Sha256).toHex(':')).insert(48, '\n'));
    const QString advice =
        tr("Your password has not been sent. Trust the certificate only if its fingerprint is the engine's.");
    confirm(this, QStringList{warning.arg(m_link.target().address()), facts, advice}.join("\n\n"), tr("Trust it"),
            [this, certificate] {
                m_trusted = entered();
                m_trusted.fingerprint = fingerprintOf(certificate);
                connectNow();
            });
}

void ConnectionDialog::reject()
{
    if (m_isTrying)
        m_link.disconnectFromEngine();
    QDialog::reject();
}

} // namespace slcr
