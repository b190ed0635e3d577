#pragma once

#include <QList>
#include <QString>

#include <map>

class QIODevice;

namespace slcr {

/// What is to happen to one element, and below it.
struct XmlEdit {
    enum class Action { Keep, Add, Remove };
    struct Value {
        QString element;
        QString text;
        /// An empty element is taken out, unless the format needs it.
        bool isKeptEmpty = false;
        bool isWritten = false;
    };

    QString element;
    QString id;
    Action action = Action::Keep;
    QList<Value> values = {};
    std::map<QString, XmlEdit> children = {};
    /// Set once the element has been met or written. It may stand in several places; only the first gets the values.
    bool isPlaced = false;

    XmlEdit &child(const QString &childElement, const QString &childId);
    XmlEdit *findChild(QStringView childElement, QStringView childId);
};

/// Copies an <LCR> file to `out` with the edits made, keeping its order, layout, comments and unknown elements.
/// An element to add goes at the end of the first parent that is met. With no `path`, the file starts out empty.
/// Returns whether anything changed, and throws a Refusal if the file cannot be read.
bool rewriteXml(const QString &path, XmlEdit &root, QIODevice &out);

} // namespace slcr
