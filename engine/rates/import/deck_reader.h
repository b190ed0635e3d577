#pragma once

#include "common/schema/record.h"
#include "common/sheets/sheet.h"
#include "engine/routing/prices/rate_list.h"

#include <QJsonObject>

namespace slcr {

struct RefusedRow {
    qint64 line = 0;
    QString reason;
};

struct DeckOptions {
    /// The arguments of `import rates`: columns, country, date-order, decimal, sheet, currency, time-zone and
    /// allow-zero.
    Record arguments;
    /// The `layout` of the deck's last import. It is used only where it fits.
    QString rememberedLayout = {};
    /// For rates whose file and arguments name none.
    Currency currency = {};
};

struct DeckReading {
    /// No two rows have the same prefix and start.
    RateList rates;
    /// Rows of the file. Those that are not refused are kept.
    qint64 read = 0;
    std::vector<RefusedRow> refused;
    /// The role of each column, as the argument `columns` takes them.
    QStringList columns;
    QString layout;
    QStringList warnings;
};

/// Throws a Refusal, whose field is the argument that settles it, rather than guess; also if most rows fail.
DeckReading readDeck(const SourceFile &file, const DeckOptions &options, const Progress &progress = {});

/// The reply to `preview rates`: `sheets` and `sheet`; `header-line`, 0 with no header; `headings`; `columns`, with
/// "skip" where no role is sure; and `rows`, the first 50 with their `line` and `cells`. If readDeck() would stop,
/// `problem` and `field` say why. Throws only if the file cannot be read at all.
QJsonObject previewDeck(const SourceFile &file, const DeckOptions &options);

} // namespace slcr
