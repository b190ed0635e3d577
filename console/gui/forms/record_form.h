#pragma once

#include "console/gui/forms/field_sections.h"
#include "console/gui/link/engine_link.h"
#include "console/gui/widgets/parts.h"

#include <QComboBox>
#include <QCoreApplication>
#include <QFormLayout>
#include <QLineEdit>

namespace slcr {

/// The form of any declared table: for a new record, for one, or for several at once.
class RecordForm : public QWidget
{
    Q_DECLARE_TR_FUNCTIONS(RecordForm)

public:
    RecordForm(EngineLink &link, const Table &table, std::function<void()> onEdited,
               const std::function<void()> &onEnter);

    /// With no records, the form is for a new one. `revision` is that at which they were read.
    void load(const QList<QJsonObject> &records, qint64 revision, bool isEditable);
    /// A new record that starts with `values`, of which those in `fixedKeys` cannot be edited.
    void loadNew(const QJsonObject &values, const QStringList &fixedKeys);
    /// Lets the identifying fields after the id be edited. Such an edit is an `add`, and then a `delete`.
    void allowNewKeys() { m_allowsNewKeys = true; }
    const QList<QJsonObject> &records() const { return m_records; }
    bool isModified() const;

    /// An `add`, or a `change` of the touched fields for each record. Empty, with the errors shown, if any is invalid.
    QList<CommandLine> commands();
    /// Puts the error beside its field. Returns false if it names none of them.
    bool showRefusal(const QJsonObject &reply);
    void focusFirstField();

private:
    struct Entry {
        const Field *field;
        QWidget *editor;
        Label *error;
        /// Of its section; null if it is always shown.
        QToolButton *fold;
        QString loaded;
        /// The records differ here, so only touching the field, and not its text, tells that it is to be set.
        bool isMixed = false;
        bool isTouched = false;

        QString text() const;
        void setText(const QString &text) const;
        bool isEditable() const;
        void setEditable(bool isEditable) const;
        bool isModified() const { return isMixed ? isTouched : text() != loaded; }
    };

    void addSection(EngineLink &link, const FieldSection &section, const std::function<void()> &onEnter);
    QString referencedNoun(const Field &field) const;
    QList<CommandLine> replacement() const;
    QWidget *makeEditor(EngineLink &link, const Field &field, const std::function<void()> &onEnter);
    void loadEntry(Entry &entry, bool isEditable);
    bool validate(Entry &entry, bool isFinal) const;
    static void showError(const Entry &entry, const QString &text);

    const Table &m_table;
    std::function<void()> m_onEdited;
    std::vector<Entry> m_entries;
    QList<QJsonObject> m_records;
    qint64 m_revision = 0;
    bool m_allowsNewKeys = false;
    QFormLayout *m_layout = new QFormLayout(this);
};

/// A command on one record, with its identifying values.
CommandLine commandOn(const QString &verb, const Table &table, const QJsonObject &record);

} // namespace slcr
