#pragma once

#include "console/gui/widgets/table_pane.h"
#include "console/gui/window/main_window.h"
#include "console/gui/window/preferences.h"
#include "tests/support/console.h"
#include "tests/support/test_main.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QComboBox>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>
#include <QTimer>

namespace slcr::test {

/// The console's window, with settings of its own, used through its widgets. Every table's model is under test.
class Desk
{
public:
    enum class Connect { Locally, No };

    explicit Desk(const Site &site, Connect connect = Connect::Locally, const QString &language = "en")
    {
        QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, site.path("settings"));
        applyPreferences("light", language);
        window = std::make_unique<MainWindow>();
        for (const TablePane *pane : window->findChildren<TablePane *>()) {
            QAbstractItemModel *model = pane->findChild<QTableView *>()->model();
            new QAbstractItemModelTester(model, QAbstractItemModelTester::FailureReportingMode::Fatal, model);
        }
        window->show();
        window->activateWindow();
        std::ignore = QTest::qWaitForWindowActive(window.get(), backstopMilliseconds);
        if (connect == Connect::No)
            return;
        window->connectLocally(site.configurationFile());
        if (!eventually([&] { return link().isConnected(); }))
            throw std::runtime_error("the console did not connect");
    }

    EngineLink &link() const { return window->workspace().link; }
    PendingEdits &edits() const { return window->workspace().edits; }
    void open(const QString &id) { page = &window->showPage(id); }

    template <typename Widget>
    Widget &find(const QString &name = {}, const QWidget *within = nullptr) const
    {
        auto *found = (within ? within : page)->findChild<Widget *>(name);
        if (!found)
            throw std::runtime_error("no widget " + name.toStdString());
        return *found;
    }

    QString textOf(const QString &label) const { return find<QLabel>(label).text(); }

    /// Replaces the text by keystrokes, and leaves no completion list open.
    void type(const QString &name, const QString &text, const QWidget *within = nullptr) const
    {
        auto &edit = find<QLineEdit>(name, within);
        edit.selectAll();
        QTest::keyClick(&edit, Qt::Key_Delete);
        QTest::keyClicks(&edit, text);
        if (QWidget *popup = QApplication::activePopupWidget())
            popup->hide();
    }

    void enter(const QString &name, const QString &text) const
    {
        type(name, text);
        QTest::keyClick(&find<QLineEdit>(name), Qt::Key_Return);
    }

    /// Picks the item with that data, as the operator would.
    void choose(const QString &name, const QString &value) const
    {
        auto &box = find<QComboBox>(name);
        box.setCurrentIndex(box.findData(value));
        Q_EMIT box.activated(box.currentIndex());
    }

    bool click(const QString &name) const
    {
        auto &button = find<QPushButton>(name);
        const bool isEnabled = eventually([&] { return button.isEnabled(); });
        button.click();
        return isEnabled;
    }

    /// Until the next open(), widgets are looked for in the dialog that is on the screen.
    void enterDialog()
    {
        page = QApplication::activeModalWidget();
        if (!page)
            throw std::runtime_error("no dialog is open");
    }

    bool trigger(const QString &name) const
    {
        auto &action = find<QAction>(name);
        const bool isEnabled = eventually([&] { return action.isEnabled(); });
        action.trigger();
        return isEnabled;
    }

    /// Returns once the requests under way are answered, and so are those of the refresh that they lead to.
    void settle() const
    {
        const auto isIdle = [&] {
            return !link().client(EngineLink::Channel::Data).isBusy() &&
                   !link().client(EngineLink::Channel::Search).isBusy();
        };
        // Timers fire in order, so this one follows a page's refresh tick however late both are.
        QTimer afterRefreshTick;
        afterRefreshTick.setSingleShot(true);
        QVERIFY(eventually(isIdle));
        afterRefreshTick.start(100);
        QVERIFY(eventually([&] { return !afterRefreshTick.isActive() && isIdle(); }));
    }

    /// Commits the pending edits on the Changes page, which stays open.
    bool commit()
    {
        open("changes");
        return trigger("apply") && eventually([&] { return edits().isEmpty(); });
    }

    /// The text of the first rows, cells separated by | and rows by ;.
    QString rowsOf(const QString &pane, const QList<int> &columns, int first = 0) const
    {
        const QAbstractItemModel &model = *find<TablePane>(pane).view().model();
        QStringList rows;
        for (int row = first; row < std::min(model.rowCount(), first + 20); ++row) {
            QStringList cells;
            for (const int column : columns)
                cells << model.index(row, column).data().toString();
            rows << cells.join('|');
        }
        return rows.join(';');
    }

    /// Answers the question that is on the screen, and returns its text.
    static QString agree()
    {
        QMessageBox *box = nullptr;
        if (!eventually(
                [&] { return (box = qobject_cast<QMessageBox *>(QApplication::activeModalWidget())) != nullptr; }))
            return {};
        const QString text = box->text();
        for (QAbstractButton *button : box->buttons()) {
            if (box->buttonRole(button) == QMessageBox::AcceptRole)
                button->click();
        }
        return text;
    }

    std::unique_ptr<MainWindow> window;
    QWidget *page = nullptr;
};

} // namespace slcr::test
