package dev.pergola.io.internal.column;

import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Values;
import dev.pergola.data.internal.Coercion;
import dev.pergola.data.internal.CoercionMode;
import dev.pergola.data.internal.ColumnMetadata;
import dev.pergola.data.internal.Meaning;
import dev.pergola.data.internal.Unit;
import dev.pergola.io.ColumnType;
import dev.pergola.io.ImportException;
import dev.pergola.io.NumberStyle;
import dev.pergola.io.internal.cell.NumberAffixes;
import dev.pergola.io.internal.cell.NumberScanner;
import dev.pergola.io.internal.column.ColumnPass.Example;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A column read as numbers. */
final class NumberDraft implements ColumnDraft {
    // After one of these signs, a comma before three digits groups thousands.
    private static final Pattern LEADING_DOLLAR_OR_POUND = Pattern.compile("[-(]?[$£]");

    // How many plain numbers are passed to coercion, as context for the cells that did not parse.
    private static final int PLAIN_EXAMPLES = 50;
    // For each row: the codes of those cells, their numbers, and the merged column.
    private static final int BYTES_TO_REREAD = 20;

    private final ColumnLog log;
    private final StyleDetector<NumberStyle, NumberScanner> contest;
    private @Nullable NumberTypeChecks doubts;
    private @Nullable SourceColumn unread;

    /** Reads the cells in the given style, or in the better one if that is null, allowing for one extra unit. */
    NumberDraft(SourceColumn column, @Nullable NumberStyle style, String extraUnit) {
        List<NumberStyle> styles = style == null ? List.of(NumberStyle.values()) : List.of(style);
        this.log = column.log();

        this.contest = new StyleDetector<>(column, styles, each -> new NumberScanner(each, extraUnit));
    }

    ColumnPass<NumberScanner> pass() {
        return contest.pass();
    }

    /** Returns whether the column should be inferred to be numbers. */
    boolean fits() {
        ColumnPass<NumberScanner> pass = pass();
        // In a short column, one "12F" or "4+" says that the numbers are labels too.
        return !pass.parser.sawCodes()
                && (pass.readNineInTen()
                        || (pass.readNearlyAll()
                                && !Labels.areCodes(pass)
                                && !Character.isDigit(
                                        pass.badExamples.get(0).text().charAt(0))));
    }

    /** Asks for the cells that are not plain numbers, such as {@code 1.2M} or {@code 4.9 p}, to be coerced. */
    NumberDraft rereading(SourceColumn column) {
        unread = pass().bad > 0 ? column : null;
        return this;
    }

    /** Notes that nobody asked for numbers, so that doubts about the type become warnings. */
    NumberDraft deduced(SourceColumn column) {
        doubts = new NumberTypeChecks(column, pass());
        return rereading(column);
    }

    @Override
    public void addEvidence(Conventions conventions) {
        contest.addProof(conventions.proven);
    }

    @Override
    public long bytes() {
        return pass().bytes();
    }

    @Override
    public boolean keepsText() {
        return unread != null || contest.disputed() != null;
    }

    @Override
    public Column finish(Conventions conventions) throws ImportException {
        Example disputed = contest.disputed();
        if (disputed != null) {
            boolean grouped =
                    !conventions.provesDecimalComma() && disputed.text().contains(",") && hasThousandsAmongCounts();
            contest.settle(grouped ? NumberStyle.DECIMAL_POINT : conventions.numberStyle());
            boolean englishMoney = conventions.numberStyle() == NumberStyle.DECIMAL_POINT
                    && LEADING_DOLLAR_OR_POUND.matcher(disputed.text()).lookingAt();
            boolean thousands =
                    englishMoney || (conventions.suggestsThousandsCommas() && looksLikeCounts(pass().values));
            if ((disputed.text().contains(",") && !thousands) || conventions.doubtsDecimalPoint()) {
                String doubt = Conventions.doubtOfStyle(disputed.text(), contest.chosen());
                log.warn("number-style-guessed", disputed.row(), doubt);
            }
        }
        CategoricalColumn odd = unread == null ? null : oddCells(unread, 0, conventions);
        ContinuousColumn reread = unread == null ? null : reread(unread, conventions);
        unread = null;
        if (reread == null) {
            pass().warnOfBadCells(log, "a number");
        }
        ContinuousColumn column = ContinuousColumn.of(log.name(), pass().values);
        if (doubts != null) {
            doubts.warn(pass(), column);
        }
        return Meaning.withLabels(reread != null ? reread : withUnit(column), odd);
    }

    /** Returns the cells that are neither plain numbers nor missing, and some that are plain. The other rows are blank. */
    private CategoricalColumn oddCells(SourceColumn column, int plainExamples, Conventions conventions)
            throws ImportException {
        Values plain = pass().values;
        log.require(BYTES_TO_REREAD * (long) plain.size());
        TextDictionary labels = new TextDictionary(log);
        int blank = labels.codeOf("");
        int[] codes = new int[plain.size()];
        CellCursor cursor = column.cells().cursor();
        for (int row = 0, examples = 0; row < codes.length; row++) {
            cursor.next();
            boolean wanted = Double.isNaN(plain.get(row)) || examples++ < plainExamples;
            CharSequence text = wanted ? cursor.text() : "";
            codes[row] = !wanted || column.missingWords().matches(text) ? blank : labels.codeOf(text.toString());
        }
        // Only the cells without examples stay with the column.
        log.spend(plainExamples == 0 ? (long) Integer.BYTES * codes.length + labels.textBytes() : 0);
        log.require(BYTES_TO_REREAD * (long) codes.length + 3 * labels.textBytes());
        return CoercionWarnings.text(log.name(), codes, labels.texts, conventions)
                .toCategories();
    }

    /** Returns the column with the unparsed cells coerced, to the unit of the others; null unless all of them can be. */
    private @Nullable ContinuousColumn reread(SourceColumn column, Conventions conventions) throws ImportException {
        CategoricalColumn cells = oddCells(column, PLAIN_EXAMPLES, conventions);
        Values plain = pass().values;
        Column text = ColumnMetadata.of(cells)
                .withSpelling(String.join("", pass().parser.units()))
                .on(cells);
        CoercionMode mode = doubts == null ? CoercionMode.NUMBERS : CoercionMode.GUESSED;
        Coercion coercion =
                Meaning.coercion(Meaning.withCoercionMode(text, mode)).orElse(null);
        if (coercion == null
                || !(coercion.column() instanceof ContinuousColumn second)
                || pass().parser.units().size() > 1
                || IntStream.range(0, plain.size())
                        .anyMatch(row -> !cells.isMissing(row)
                                && !Double.isNaN(plain.get(row))
                                && plain.get(row) != second.get(row))) {
            return null;
        }
        CoercionWarnings.warn(coercion, text, conventions, log);
        Values all = Values.generate(plain.size(), row -> cells.isMissing(row) ? plain.get(row) : second.get(row));
        return Unit.of(second).on(ContinuousColumn.of(log.name(), all));
    }

    /** Returns whether cells such as {@code 1,026} stand among whole numbers that are large, yet all too small for a mark. */
    private boolean hasThousandsAmongCounts() {
        double most = contest.texts()
                .filter(cell -> cell.matches("\\d+"))
                .mapToDouble(Double::parseDouble)
                .max()
                .orElse(0);
        return pass().lowest >= 0 && most < 1000 && most >= Math.min(100, pass().highest / 100);
    }

    /** Returns whether numbers that were read with thousands are of sizes that decimals to three places seldom are. */
    private static boolean looksLikeCounts(Values values) {
        double[] sizes = NumberTypeChecks.numbers(values)
                .map(Math::abs)
                .filter(size -> size >= 100)
                .toArray();
        double least = Arrays.stream(sizes).min().orElse(0);
        return least < 1000
                || Arrays.stream(sizes).anyMatch(size -> size >= Math.max(10_000, 3 * least) || size >= 100_000);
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
        return new ColumnReport(log.name(), ColumnType.CONTINUOUS, contest.style(), 0, pass().missingWordsSeen);
    }
}
