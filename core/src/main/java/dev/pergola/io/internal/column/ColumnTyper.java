package dev.pergola.io.internal.column;

import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.internal.Unit;
import dev.pergola.internal.Counts;
import dev.pergola.io.ColumnType;
import dev.pergola.io.ImportException;
import dev.pergola.io.NumberStyle;
import dev.pergola.io.internal.Budget;
import dev.pergola.io.internal.ColumnRule;
import dev.pergola.io.internal.ImportLog;
import dev.pergola.io.internal.Settings;
import dev.pergola.io.internal.SourceHints;
import dev.pergola.io.internal.cell.CellKinds;
import dev.pergola.io.internal.cell.CellKinds.Kind;
import dev.pergola.io.internal.cell.DateParser;
import dev.pergola.io.internal.cell.DateScanner;
import dev.pergola.io.internal.cell.DateSpellings;
import dev.pergola.io.internal.cell.DeclaredDateScanner;
import dev.pergola.io.internal.cell.FormattedOrIsoDates;
import dev.pergola.io.internal.column.ColumnPass.Example;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a column as the type it was declared to have, or as the type that all its cells suggest. */
public final class ColumnTyper {
    private static final Pattern PACKED_TIME = Pattern.compile("(19|20)\\d{8}(\\d\\d){0,2}");
    private static final Pattern TRIPLE = Pattern.compile("\\d\\d?-\\d\\d?-\\d\\d");
    private static final double LEAST_PACKED_TIME = 1900_01_01_00;
    private static final int MOST_REREAD = 1000;

    private final SourceColumn column;
    private final SourceHints source;
    private final Settings settings;
    private final CellKinds kinds;
    private final String name;
    // The first cell that is not missing; empty if there is none.
    private final String first;
    // The style of the numbers, if the source itself turned them into text.
    private final @Nullable NumberStyle written;
    private final @Nullable NumberStyle style;

    private ColumnTyper(SourceColumn column, SourceHints source, Settings settings) {
        this.column = column;
        this.source = source;
        this.settings = settings;
        this.kinds = new CellKinds(settings.missingWords);
        this.name = column.log().name();
        this.first = present().findFirst().orElse("");
        this.written = source.numberStyle(column.position());
        this.style = written != null ? written : settings.numberStyle;
    }

    /** A finished column, and how it was read. */
    public record Typed(Column column, ColumnReport report) {}

    /** Types a table's columns together. Each leaves the queue first, so that its text can be freed. */
    public static List<Typed> typeAll(Queue<SourceColumn> columns, SourceHints source, Settings settings, ImportLog log)
            throws IOException {
        Queue<Pending> drafts = new ArrayDeque<>();
        try {
            while (!columns.isEmpty()) {
                log.checkInterrupt();
                drafts.add(new ColumnTyper(columns.remove(), source, settings).pending(log.budget));
            }
            Conventions conventions = new Conventions(source, settings);
            drafts.forEach(pending -> pending.draft.addEvidence(conventions));
            List<Typed> typed = new ArrayList<>();
            while (!drafts.isEmpty()) {
                Pending pending = drafts.remove();
                log.budget.in(pending.name);
                typed.add(new Typed(pending.draft.finish(conventions), pending.draft.report()));
                log.budget.release(pending.textBytes);
            }
            log.budget.in("");
            return typed;
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        } catch (OutOfMemoryError e) {
            // A column needs its room in one piece, which a heap may lack even though the budget holds.
            columns.clear();
            drafts.clear();
            throw log.budget.heapFull(e);
        }
    }

    /** A draft, and the bytes of the text that it holds until it is finished. */
    private record Pending(String name, ColumnDraft draft, long textBytes) {}

    private Pending pending(Budget budget) throws ImportException {
        budget.in(name);
        ColumnDraft draft = draft();
        long kept = draft.keepsText() ? column.cells().bytes() : 0;
        budget.release(column.cells().bytes() - kept);
        budget.spend(draft.bytes());
        return new Pending(name, draft, kept);
    }

    private ColumnDraft draft() {
        ColumnRule rule = source.rule(column.position(), settings.ruleFor(name));
        return rule == null ? deduce() : new DeclaredDraft(rule, declared(rule));
    }

    private ColumnDraft declared(ColumnRule rule) {
        return switch (rule.type()) {
            case CONTINUOUS -> declaredNumbers(rule.unit());
            case CATEGORICAL, IDS -> rule.literal() ? text(rule.type()).literal() : text(rule.type());
            case CATEGORICAL_CODES ->
                new CodesDraft(
                        column, rule.missingCode(), Objects.requireNonNullElse(style, NumberStyle.DECIMAL_POINT));
            case DATES -> rule.dateParser() == null ? declaredDates() : dates(rule.dateParser());
        };
    }

    private ColumnDraft declaredNumbers(@Nullable Unit unit) {
        boolean named = unit != null && (unit.kind() == Unit.Kind.NAMED || DeclaredDraft.isOddMoney(unit));
        return numbers(unit != null && named ? unit.symbol() : TextDraft.unitOf(first, kinds))
                .rereading(column);
    }

    private ColumnDraft declaredDates() {
        DateDraft dates = dates(null);
        // Only the whole column tells 2024013109 from Unix seconds.
        if (PACKED_TIME.matcher(first).matches() || (dates.pass().bad > 0 && kinds.of(first) == Kind.NUMBER)) {
            ColumnPass<?> numbers = numbers("").pass();
            Column digits = ContinuousColumn.of(name, numbers.values);
            if (numbers.bad == 0 && numbers.lowest >= LEAST_PACKED_TIME) {
                return dates.coercing(conventions -> digits);
            }
        }
        // With only a few bad cells, the dates were parsed rightly, so coercion is not worth trying.
        boolean parsed = dates.pass().bad == 0 || (dates.pass().readNineInTen() && dates.pass().good > MOST_REREAD);
        return parsed
                ? dates
                : dates.coercing(found -> text(ColumnType.CATEGORICAL).column(found));
    }

    private DateDraft dates(@Nullable Supplier<DateParser> format) {
        if (format == null) {
            return new DateDraft(column, DeclaredDateScanner::new, settings);
        }
        boolean real = source.hasRealDates(column.position());
        return new DateDraft(
                column, (order, firstYear) -> real ? new FormattedOrIsoDates(format.get()) : format.get(), settings);
    }

    /** No cell is both a number and a date, so the first cell only saves time by choosing what to try first. */
    private ColumnDraft deduce() {
        Kind kind = kinds.of(first);
        if (kind == Kind.TEXT) {
            TextDraft text = text(ColumnType.CATEGORICAL);
            if (text.isMostlyWords(kinds)) {
                return text.deduced(kinds);
            }
        }
        ColumnDraft draft = kind == Kind.DATE ? ifMostlyDates() : ifMostlyNumbers();
        if (draft == null) {
            draft = kind == Kind.DATE ? ifMostlyNumbers() : ifMostlyDates();
        }
        return draft != null ? draft : text(ColumnType.CATEGORICAL).deduced(kinds);
    }

    private @Nullable ColumnDraft ifMostlyNumbers() {
        DateDraft months = ifDottedMonths();
        if (months != null) {
            return months;
        }
        NumberDraft numbers = numbers("");
        if (Labels.areStars(numbers.pass())
                || Labels.areClasses(numbers.pass(), column)
                || (!source.hasOnlyNumbers(column.position()) && Labels.areVersions(numbers.pass(), column))) {
            return text(ColumnType.CATEGORICAL).literal();
        }
        if (numbers.fits()) {
            DateDraft packed = ifPackedDates(numbers.pass());
            return packed != null ? packed : numbers.deduced(column);
        }
        return Labels.areCodes(numbers.pass()) ? null : ifMixed(numbers.pass(), "numbers");
    }

    /** Returns months if every cell is like {@code 10.2023}, and their zeros, their steps or their name say that they are. */
    private @Nullable DateDraft ifDottedMonths() {
        if (written != null || first.isEmpty() || present().anyMatch(cell -> DateSpellings.dottedMonth(cell) == null)) {
            return null;
        }
        boolean padded = present().anyMatch(cell -> cell.startsWith("0"));
        DateDraft dates = dates(null);
        DateSteps steps = new DateSteps(dates.pass().values);
        // 2023.01 to 2023.09 is also a count in hundredths; only months go on from 2023.12 to 2024.01.
        boolean regular = steps.filled == 1 && steps.months <= 6 && steps.days >= (first.indexOf('.') < 4 ? 3 : 13);
        // Rates such as 1.2019 and 1.2021 would all be Januaries.
        if (padded || (steps.months % 12 != 0 && NumberTypeChecks.namesMonths(name))) {
            return dates;
        }
        return regular ? dates.doubted(first, "months", "continuous") : null;
    }

    /** Returns dates if the numbers are like {@code 20240131}, unless the source says that they are numbers. */
    private @Nullable DateDraft ifPackedDates(ColumnPass<?> numbers) {
        if (written != null || !NumberTypeChecks.seemPackedDates(name, numbers.values)) {
            return null;
        }
        DateDraft dates = dates(null);
        return dates.pass().good >= numbers.good ? dates : null;
    }

    private @Nullable ColumnDraft ifMostlyDates() {
        DateDraft dates = new DateDraft(column, DateScanner::new, settings);
        if (dates.isYearSpans()) {
            return null;
        }
        // 20-10-10 may as well be a fertiliser or a sort code.
        if (dates.pass().good > 0 && TRIPLE.matcher(first).matches() && !NumberTypeChecks.namesMonths(name)) {
            if (!dates.pass().readNineInTen() && present().allMatch(TRIPLE.asMatchPredicate())) {
                return null;
            }
            dates.doubted(first, "dates", "categorical");
        }
        return dates.pass().readNearlyAll() ? dates : ifMixed(dates.pass(), "dates");
    }

    /** Returns text with a warning, if most cells were read but too many were not. */
    private @Nullable ColumnDraft ifMixed(ColumnPass<?> pass, String what) {
        // Values in two styles are no ordinary text, even if neither style has a majority.
        if (pass.bad == 0 || pass.good * (pass.challenged ? 2L : 1L) <= pass.bad) {
            return null;
        }
        Example bad = pass.badExamples.get(0);
        TextDraft text = text(ColumnType.CATEGORICAL);
        String good = Counts.of(pass.good, "cell holds", "cells hold") + " " + what + " of one style";
        String rest = Counts.of(pass.bad, "does", "do") + " not, such as " + ImportLog.quote(bad.text());
        text.doubt("types-mixed", bad.row(), "Read as text: " + good + ", but " + rest);
        return text;
    }

    private NumberDraft numbers(String extraUnit) {
        return new NumberDraft(column, style, extraUnit);
    }

    private TextDraft text(ColumnType type) {
        return new TextDraft(column, type, source::unescape, settings);
    }

    private Stream<String> present() {
        return column.cells().texts().filter(cell -> !cell.isEmpty() && !settings.missingWords.matches(cell));
    }
}
