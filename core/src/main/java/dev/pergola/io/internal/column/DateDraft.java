package dev.pergola.io.internal.column;

import dev.pergola.data.Column;
import dev.pergola.data.DateColumn;
import dev.pergola.io.ColumnType;
import dev.pergola.io.DateOrder;
import dev.pergola.io.ImportException;
import dev.pergola.io.internal.ImportLog;
import dev.pergola.io.internal.Settings;
import dev.pergola.io.internal.cell.DateParser;
import dev.pergola.io.internal.cell.DateScanner;
import dev.pergola.io.internal.column.ColumnPass.Example;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A column read as dates. */
final class DateDraft implements ColumnDraft {
    private final ColumnLog log;
    private final StyleContest<DateOrder, DateParser> contest;
    private final boolean orderGiven;

    DateDraft(SourceColumn column, Function<DateOrder, DateParser> parsers, Settings settings) {
        DateOrder order = settings.dateOrder();
        List<DateOrder> orders = order == null ? List.of(DateOrder.MONTH_FIRST, DateOrder.DAY_FIRST) : List.of(order);
        this.log = column.log();
        this.orderGiven = order != null;
        this.contest = new StyleContest<>(column.cells(), orders, parsers, settings.missingWords());
    }

    ColumnPass<DateParser> pass() {
        return contest.pass();
    }

    /** Returns whether the cells are like 2010-11 and 2011-12: school or fiscal years rather than months. */
    boolean isYearSpans() {
        return pass().good > 0
                && pass().parser.yearSpans() == pass().good
                && pass().values.min() < pass().values.max();
    }

    @Override
    public @Nullable Enum<?> provenStyle() {
        return contest.provenStyle();
    }

    @Override
    public Column finish(Conventions conventions) throws ImportException {
        Example disputed = contest.disputed();
        if (disputed != null) {
            DateOrder order = conventions.dateOrder(disputed.text());
            contest.settle(order);
            log.warn(
                    "date-order-guessed",
                    disputed.row(),
                    "Dates such as " + ImportLog.quote(disputed.text())
                            + " fit day first and month first alike; read as " + order
                            + ", which ImportInfo.dateOrder(...) confirms or changes");
        }
        ColumnPass<DateParser> pass = pass();
        pass.warnOfBadCells(log, "a date in the column's format");
        if (pass.parser.doubtsYears() && !orderGiven) {
            log.warn(
                    "century-guessed",
                    "Two digits at the end of a date were read as a year from " + DateScanner.FIRST_SHORT_YEAR + " to "
                            + (DateScanner.FIRST_SHORT_YEAR + 99)
                            + "; use ImportInfo.dateOrder(...) to confirm it, or dates(name, formatter) for other years");
        }
        if (pass.parser.instants() == 0) {
            return DateColumn.of(log.name(), pass.values);
        }
        if (pass.parser.instants() < pass.good) {
            log.warn(
                    "offset-missing",
                    "Only " + pass.parser.instants() + " of " + pass.good
                            + " dates have an offset from UTC; the others were taken to be in UTC");
        }
        return DateColumn.ofInstants(log.name(), pass.values);
    }

    @Override
    public ColumnReport report() {
        return new ColumnReport(log.name(), ColumnType.DATES, contest.style(), List.copyOf(pass().missingWordsSeen));
    }
}
