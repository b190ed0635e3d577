#include "console/gui/rate_import/source_step.h"

namespace slcr {

SourceStep::SourceStep(EngineLink &link) : m_form(new OptionForm(link))
{
    m_form->addPath("file", tr("File"), OptionForm::PathKind::FileToRead,
                    tr("Price lists (*.csv *.tsv *.txt *.xlsx);;All files (*)"));
    m_form->addChoice("kind", tr("It holds"),
                      {{"carrier", tr("What a carrier charges")},
                       {"customer", tr("What a customer pays")},
                       {"deck", tr("The rates of a deck, by its id")}});
    m_form->addPicker("carrier", tr("Carrier"), "carrier");
    m_form->addText("rating-category", tr("Rating category"), tr("Only for a deck that LCR rules choose"));
    m_form->addPicker("customer", tr("Customer"), "customer");
    m_form->addPicker("deck", tr("Deck"), "deck");
    m_form->onEdited([this](const QString &) { showOwnerControls(); });
    showOwnerControls();

    auto *drop = (new Label(tr("Drop a CSV file or an xlsx workbook here, as the carrier sent it.\nNothing changes "
                               "until you have seen its effect and committed it."),
                            Tone::Muted))
                     ->wrapping();
    drop->setObjectName("drop");
    drop->setAlignment(Qt::AlignCenter);
    QBoxLayout *middle = column({Stretch(), Growing{drop, 3}, m_form, Growing{new QWidget, 2}});
    middle->setSpacing(16);
    setLayout(column({card({}, row({Stretch(), Growing{middle, 3}, Stretch()}))}));
}

void SourceStep::showOwnerControls()
{
    const QString kind = m_form->value("kind");
    for (const char *key : {"carrier", "customer", "deck"})
        m_form->setShown(key, kind == key);
    m_form->setShown("rating-category", kind == u"carrier");
}

void SourceStep::chooseDeck(const QJsonObject &deck)
{
    m_form->setValue("kind", deck.isEmpty() || deck.contains("carrier") ? "carrier" : "deck");
    m_form->setValue("deck", deck["id"].toString());
    for (const char *key : {"carrier", "rating-category"})
        m_form->setValue(key, deck[key].toString());
    showOwnerControls();
}

bool SourceStep::isComplete()
{
    m_form->clearProblems();
    const QString missing = path().isEmpty() ? "file" : m_form->value("kind");
    if (!m_form->value(missing).isEmpty())
        return true;
    m_form->showProblem(missing, tr("This field is required."));
    m_form->focus(missing);
    return false;
}

Pairs SourceStep::arguments() const
{
    Pairs pairs = m_form->arguments();
    pairs.removeIf([](const auto &pair) { return pair.first == u"kind"; });
    return pairs;
}

} // namespace slcr
