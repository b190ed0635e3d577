#pragma once

#include "console/gui/widgets/option_form.h"

namespace slcr {

/// The wizard's first step: which file, into which deck.
class SourceStep : public QWidget
{
    Q_DECLARE_TR_FUNCTIONS(SourceStep)

public:
    explicit SourceStep(EngineLink &link);

    /// Fills in the owner of a deck's record.
    void chooseDeck(const QJsonObject &deck);
    OptionForm &form() { return *m_form; }
    /// Says what is missing, if anything is.
    bool isComplete();
    Pairs arguments() const;
    QString path() const { return m_form->value("file"); }
    /// The id of the carrier, customer or deck.
    QString owner() const { return m_form->value(m_form->value("kind")); }

private:
    void showOwnerControls();

    OptionForm *m_form;
};

} // namespace slcr
