package dev.pergola.io.internal.column;

import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.io.ColumnType;
import dev.pergola.io.ImportException;
import dev.pergola.io.NumberStyle;
import dev.pergola.io.internal.ImportLog;
import dev.pergola.io.internal.cell.MissingWords;
import dev.pergola.io.internal.cell.NumberAffixes;
import dev.pergola.io.internal.cell.NumberScanner;
import dev.pergola.io.internal.column.ColumnPass.Example;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A column read as numbers. */
final class NumberDraft implements ColumnDraft {
    // After one of these signs, a comma before three digits groups thousands.
    private static final Pattern LEADING_DOLLAR_OR_POUND = Pattern.compile("[-(]?[$£]");

    private final ColumnLog log;
    private final StyleContest<NumberStyle, NumberScanner> contest;
    private @Nullable NumberDoubts doubts;

    /** Reads the cells in the given style, or in the better one if that is null, allowing for one extra unit. */
    NumberDraft(SourceColumn column, @Nullable NumberStyle style, String extraUnit, MissingWords missingWords) {
        List<NumberStyle> styles = style == null ? List.of(NumberStyle.values()) : List.of(style);
        this.log = column.log();
        this.contest =
                new StyleContest<>(column.cells(), styles, each -> new NumberScanner(each, extraUnit), missingWords);
    }

    ColumnPass<NumberScanner> pass() {
        return contest.pass();
    }

    /** Returns whether the column is one of numbers, had nobody said so. */
    boolean fits() {
        ColumnPass<NumberScanner> pass = pass();
        // In a short column, one "12F" or "4+" says that the numbers are labels too.
        return !pass.parser.sawCodes()
                && (pass.readNineInTen()
                        || (pass.readNearlyAll()
                                && !Character.isDigit(
                                        pass.badExamples.get(0).text().charAt(0))));
    }

    /** Notes that nobody asked for numbers, so that doubts about the type become warnings. */
    NumberDraft deduced(SourceColumn column) {
        doubts = new NumberDoubts(column, pass());
        return this;
    }

    @Override
    public @Nullable Enum<?> provenStyle() {
        return contest.provenStyle();
    }

    @Override
    public Column finish(Conventions conventions) throws ImportException {
        Example disputed = contest.disputed();
        if (disputed != null) {
            contest.settle(conventions.numberStyle());
            boolean englishMoney = conventions.numberStyle() == NumberStyle.DECIMAL_POINT
                    && LEADING_DOLLAR_OR_POUND.matcher(disputed.text()).lookingAt();
            if ((disputed.text().contains(",") && !englishMoney) || conventions.doubtsDecimalPoint()) {
                log.warn(
                        "number-style-guessed",
                        disputed.row(),
                        "The decimal mark of " + ImportLog.quote(disputed.text())
                                + " could be a point or a comma; read as " + conventions.numberStyle()
                                + ", which ImportInfo.numberStyle(...) confirms or changes");
            }
        }
        pass().warnOfBadCells(log, "a number");
        if (doubts != null) {
            doubts.warn(pass());
        }
        return withUnit(ContinuousColumn.of(log.name(), pass().values));
    }

    private ContinuousColumn withUnit(ContinuousColumn column) throws ImportException {
        NumberScanner scanner = pass().parser;
        if (scanner.units().isEmpty()) {
            return column;
        }
        String unit = scanner.units().iterator().next();
        boolean money = NumberAffixes.isCurrency(unit);
        // Ledgers often put the currency on the first amount only, but 0.5 beside 12% could mean either.
        if (scanner.units().size() > 1 || (scanner.sawBare() && !money)) {
            log.warn(
                    "units-mixed",
                    "The numbers have different units, " + scanner.units() + (scanner.sawBare() ? " and none" : "")
                            + ", and were read as written, without any; use ImportInfo." + log.call("categorical")
                            + " to keep the text");
            return column;
        }
        if (money) {
            return column.withCurrency(unit);
        }
        return unit.equals(NumberAffixes.PERCENT) ? column.withPercent() : column;
    }

    @Override
    public ColumnReport report() {
        return new ColumnReport(
                log.name(), ColumnType.CONTINUOUS, contest.style(), List.copyOf(pass().missingWordsSeen));
    }
}
