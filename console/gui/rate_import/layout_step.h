#pragma once

#include "console/gui/rate_import/preview_model.h"
#include "console/gui/rate_import/role_strip.h"
#include "console/gui/widgets/option_form.h"
#include "console/gui/widgets/table_pane.h"

namespace slcr {

/// The wizard's second step: the file's first rows, and how they are to be read.
class LayoutStep : public QWidget
{
    Q_DECLARE_TR_FUNCTIONS(LayoutStep)

public:
    /// `onEdited` is called when the file would be read in another way.
    LayoutStep(EngineLink &link, std::function<void()> onEdited);

    /// Forgets what was chosen for another file.
    void reset();
    void showPreview(const QJsonObject &preview);
    /// Returns false if none of this step's controls is for `field`.
    bool showProblem(const QString &field, const QString &text);

    /// For `preview rates`. Whatever the operator left alone is left out, so that the deck's remembered layout applies.
    Pairs readingArguments() const;
    /// What `import rates` takes beyond those.
    Pairs mergingArguments() const { return m_merging->arguments(); }
    bool replaces() const { return m_merging->value("mode") == u"replace"; }

private:
    void addOptions();
    void setMapped(bool isMapped);

    std::function<void()> m_onEdited;
    OptionForm *m_reading;
    OptionForm *m_merging;
    PreviewModel *m_model = new PreviewModel;
    TablePane *m_table;
    RoleStrip *m_roles;
    Label *m_header = (new Label({}, Tone::Muted))->wrapping();
    Label *m_columnsProblem = (new Label)->wrapping();
    QAction *m_detect;
    /// The operator has chosen a role.
    bool m_isMapped = false;
};

} // namespace slcr
