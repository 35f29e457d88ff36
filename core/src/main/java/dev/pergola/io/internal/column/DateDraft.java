package dev.pergola.io.internal.column;

import dev.pergola.Warning;
import dev.pergola.data.Column;
import dev.pergola.data.DateColumn;
import dev.pergola.data.Values;
import dev.pergola.data.internal.Coercion;
import dev.pergola.data.internal.CoercionMode;
import dev.pergola.data.internal.Meaning;
import dev.pergola.io.ColumnType;
import dev.pergola.io.DateOrder;
import dev.pergola.io.ImportException;
import dev.pergola.io.internal.ImportLog;
import dev.pergola.io.internal.Settings;
import dev.pergola.io.internal.cell.DateParser;
import dev.pergola.io.internal.cell.DateScanner;
import dev.pergola.io.internal.column.ColumnPass.Example;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A column read as dates. */
final class DateDraft implements ColumnDraft {
    private final ColumnLog log;
    // Makes a parser for an order and for the first of the hundred years that two digits can mean.
    private final BiFunction<DateOrder, Integer, DateParser> parsers;
    private final Settings settings;
    private final StyleDetector<DateOrder, DateParser> contest;
    private int firstYear;
    // Kept only while the column may have to be read again.
    private @Nullable SourceColumn cells;
    private @Nullable Warning doubt;
    private @Nullable Function<Conventions, Column> coercible;

    DateDraft(SourceColumn column, BiFunction<DateOrder, Integer, DateParser> parsers, Settings settings) {
        DateOrder order = settings.dateOrder;
        List<DateOrder> orders = order == null ? List.of(DateOrder.MONTH_FIRST, DateOrder.DAY_FIRST) : List.of(order);
        int given = settings.firstYear == Settings.DETECT ? DateScanner.FIRST_SHORT_YEAR : settings.firstYear;
        this.log = column.log();
        this.parsers = parsers;
        this.settings = settings;
        this.firstYear = given;
        this.contest = new StyleDetector<>(column, orders, each -> parsers.apply(each, given));
        this.cells = contest.pass().parser.shortYears > 0 ? column : null;
    }

    ColumnPass<DateParser> pass() {
        return contest.pass();
    }

    /** Notes that cells which are read as "months" or "dates" could as well be what an option makes of them. */
    DateDraft doubted(String cell, String reading, String option) {
        doubt = new Warning(
                reading.equals("months") ? "advice-months-guessed" : "advice-dates-guessed",
                "Cells such as " + ImportLog.quote(cell) + " were read as " + reading + "; use ImportInfo."
                        + log.call("dates") + " to confirm it, or " + log.call(option) + " if they are not",
                "");
        return this;
    }

    /** Asks for cells that the scanners cannot parse, such as {@code 2024-W05}, to be coerced to dates if they all can be. */
    DateDraft coercing(Function<Conventions, Column> column) {
        coercible = column;
        return this;
    }

    /** Returns whether the cells are like 2010-11 and 2011-12: school or fiscal years rather than months. */
    boolean isYearSpans() {
        return pass().good > 0
                && pass().parser.yearSpans == pass().good
                && pass().values.min() < pass().values.max();
    }

    @Override
    public void addEvidence(Conventions conventions) {
        contest.addProof(conventions.proven);
        if (contest.disputed() == null) {
            conventions.sureDates.add(pass().values);
        }
    }

    @Override
    public long bytes() {
        return pass().bytes();
    }

    @Override
    public boolean keepsText() {
        return cells != null || coercible != null || contest.disputed() != null;
    }

    @Override
    public Column finish(Conventions conventions) throws ImportException {
        Optional<Coercion> coercion = Optional.ofNullable(coercible)
                .flatMap(column ->
                        Meaning.coercion(Meaning.withCoercionMode(column.apply(conventions), CoercionMode.DATES)));
        if (coercion.isPresent()) {
            return coercion.get().column();
        }
        Example disputed = contest.disputed();
        if (disputed != null) {
            settleOrder(disputed, conventions);
        }
        ColumnPass<DateParser> pass = inOneCentury();
        cells = null;
        pass.warnOfBadCells(log, "a date in the column's format");
        if (doubt != null) {
            log.warn(doubt.code(), doubt.message());
        }
        if (pass.parser.instants == 0) {
            return DateColumn.of(log.name(), pass.values);
        }
        if (pass.parser.instants < pass.good) {
            String share = pass.parser.instants + " of " + pass.good + " dates";
            log.warn("offset-missing", "Only " + share + " had an offset from UTC; any other was taken to be in UTC");
        }
        return pass.parser.offsets.instants(log.name(), pass.values);
    }

    /** Another column's dates count first, then its order, then the order that gives regular steps, then the file's conventions. */
    private void settleOrder(Example disputed, Conventions conventions) throws ImportException {
        DateOrder order = conventions.dateOrder(disputed.text());
        DateOrder rival = order == DateOrder.DAY_FIRST ? DateOrder.MONTH_FIRST : DateOrder.DAY_FIRST;
        Values usual = contest.valuesIn(order);
        Values other = contest.valuesIn(rival);
        boolean agrees = conventions.agreesWithOtherDates(other);
        boolean decided = agrees != conventions.agreesWithOtherDates(usual);
        boolean overruled = decided
                ? agrees
                : !conventions.provesDateOrder() && new DateSteps(other).areMoreRegularThan(new DateSteps(usual));
        contest.settle(overruled ? rival : order);
        String why = decided ? " to agree with another column" : overruled ? " for its regular steps" : "";
        String dates = "Dates such as " + ImportLog.quote(disputed.text()) + " fit day first and month first alike";
        String choice = "; read as " + contest.chosen() + why + ", which ImportInfo.dateOrder(...) confirms or changes";
        log.warn("date-order-guessed", disputed.row(), dates + choice);
    }

    private ColumnPass<DateParser> inOneCentury() throws ImportException {
        ColumnPass<DateParser> pass = pass();
        boolean detected = settings.firstYear == Settings.DETECT;
        boolean moved = detected && cells != null && pass.parser.likeliestFirstYear() != firstYear;
        if (moved && cells != null) {
            firstYear = pass.parser.likeliestFirstYear();
            pass = new ColumnPass<>(cells, parsers.apply(contest.chosen(), firstYear), null);
        }
        String reading =
                "Two digits at the end of a date were read as a year from " + firstYear + " to " + (firstYear + 99);
        String option = "ImportInfo.shortYearsFrom(" + firstYear + ") to confirm it";
        if (detected && settings.dateOrder == null && pass.parser.doubtsYears()) {
            log.warn("century-guessed", reading + "; use " + option + ", or dateOrder(...) if the year comes first");
        } else if (moved) {
            log.warn("advice-century-guessed", reading + ", which keeps the column together; use " + option);
        }
        return pass;
    }

    @Override
    public ColumnReport report() {
        int century = pass().parser.shortYears > 0 ? firstYear : 0;
        return new ColumnReport(log.name(), ColumnType.DATES, contest.style(), century, pass().missingWordsSeen);
    }
}
