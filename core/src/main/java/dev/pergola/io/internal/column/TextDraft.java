package dev.pergola.io.internal.column;

import dev.pergola.data.Column;
import dev.pergola.data.Dataset;
import dev.pergola.data.internal.Coercion;
import dev.pergola.data.internal.Meaning;
import dev.pergola.io.ColumnType;
import dev.pergola.io.ImportException;
import dev.pergola.io.internal.Budget;
import dev.pergola.io.internal.ImportLog;
import dev.pergola.io.internal.Settings;
import dev.pergola.io.internal.cell.CellKinds;
import dev.pergola.io.internal.cell.CellKinds.Kind;
import dev.pergola.io.internal.cell.CellStrings;
import dev.pergola.io.internal.cell.MissingWords;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A column read as text: categories, or IDs. */
final class TextDraft implements ColumnDraft {
    private static final Pattern NUMBER_AND_UNIT = Pattern.compile("(.{0,30}\\d)\\h+([\\p{L}°][\\p{L}/²³]{0,11})");

    private static final Pattern FLAGGED_NUMBER =
            Pattern.compile("[-:\\p{Sc}\\d.,]++\\h?+[(\\[]?+[\\p{L}*]{0,3}+[)\\]]?+");
    private static final Pattern DECIMAL_MARK = Pattern.compile("\\d[.,]\\d++[^\\d.,]");

    private static final int MOST_JUDGED = 20_000;
    // The lists and maps that cleaning or merging labels takes, for each label.
    private static final int BYTES_TO_CLEAN = 20;
    private static final int BYTES_TO_RENUMBER = 60;

    private final ColumnLog log;
    private final ColumnType type;
    private final UnaryOperator<String> unescape;
    private final MissingWords missingWords;
    private final int[] codes;
    private final List<String> texts;
    private final long textBytes;
    private final List<String> missingWordsSeen = new ArrayList<>();
    private final boolean merges;
    private @Nullable Doubt doubt;
    private boolean literal;
    private long cleanedBytes;

    private record Doubt(String code, int row, String message) {}

    TextDraft(SourceColumn column, ColumnType type, UnaryOperator<String> unescape, Settings settings) {
        TextDictionary dictionary = new TextDictionary(column.log());
        this.log = column.log();
        log.require((long) Integer.BYTES * column.cells().size());
        this.type = type;
        this.unescape = unescape;
        this.missingWords = settings.missingWords;
        this.merges = type != ColumnType.IDS && settings.mergesCategoriesOf(log.name());
        this.codes = column.cells().codesIn(dictionary);
        this.texts = dictionary.texts;
        this.textBytes = dictionary.textBytes();
    }

    /** Returns whether at least half the cells that are not missing are neither numbers nor dates. */
    boolean isMostlyWords(CellKinds kinds) {
        int[] votes = texts.stream()
                .map(kinds::of)
                .mapToInt(kind -> kind == Kind.TEXT ? 1 : kind.isValue() ? -1 : 0)
                .toArray();
        int lead = 0;
        for (int code : codes) {
            lead += votes[code];
        }
        return lead >= 0;
    }

    /** Notes, for a column that nobody asked to be text, whether its cells are all numbers with units or flags. */
    TextDraft deduced(CellKinds kinds) {
        List<String> present = texts.stream()
                .filter(text -> !text.isEmpty() && !missingWords.matches(text))
                .toList();
        String unit = present.isEmpty() ? "" : unitOf(present.get(0), kinds);
        Optional<String> example = Optional.empty();
        if (!unit.isEmpty()
                && present.stream().allMatch(text -> unitOf(text, kinds).equals(unit))) {
            example = Optional.of(present.get(0));
        } else if (present.stream().allMatch(FLAGGED_NUMBER.asMatchPredicate())) {
            example = present.stream()
                    .filter(text -> DECIMAL_MARK.matcher(text).find() && kinds.of(text) == Kind.TEXT)
                    .findFirst();
        }
        if (example.isPresent() && present.size() > 1) {
            String cell = example.get();
            String reason = "Read as text, since numbers such as " + ImportLog.quote(cell) + " have units or flags";
            doubt("unit-in-cells", TextDictionary.firstRow(codes, texts.indexOf(cell)), reason);
        }
        return this;
    }

    /** Records that the caller asked for text, so no coercion needs a warning. */
    TextDraft literal() {
        literal = true;
        return this;
    }

    /** Notes a reason to think that the column is not text. */
    void doubt(String code, int row, String reason) {
        String options = " to confirm it, or else " + log.call("continuous") + " or " + log.call("dates");
        doubt = new Doubt(code, row, reason + "; use ImportInfo." + log.call("categorical") + options);
    }

    @Override
    public long bytes() {
        return (long) Integer.BYTES * codes.length + textBytes;
    }

    @Override
    public Column finish(Conventions conventions) throws ImportException {
        List<String> labels = cleanLabels();
        Column column = column(labels, conventions);
        boolean mayServe =
                !literal && (doubt != null || labels.stream().limit(3).anyMatch(TextDraft::mayBeAmount));
        Column judged = column;
        if (mayServe && labels.size() > MOST_JUDGED) {
            // The first rows will do. Coercing all can wait until a chart asks.
            int[] start = Arrays.copyOf(codes, TextDictionary.firstRow(codes, MOST_JUDGED));
            judged = CoercionWarnings.text(log.name(), start, labels.subList(0, MOST_JUDGED), conventions);
        }
        log.require(mayServe ? 3L * Double.BYTES * judged.size() : 0);
        Coercion coercion = mayServe ? Meaning.coercion(judged).orElse(null) : null;
        if (coercion != null) {
            log.spend((long) (Double.BYTES + Integer.BYTES) * judged.size());
            CoercionWarnings.warn(coercion, judged, conventions, log);
        } else if (doubt != null) {
            log.warn(doubt.code, doubt.row, doubt.message);
        }
        if (type != ColumnType.IDS && coercion == null && !merges) {
            SimilarLabels.warn(labels, codes, log);
        }
        return column;
    }

    private static boolean mayBeAmount(String label) {
        return !label.isEmpty() && !Character.isLetter(label.charAt(0));
    }

    /** Returns the column, without giving its warnings. */
    Column column(Conventions conventions) {
        return column(cleanLabels(), conventions);
    }

    private Column column(List<String> labels, Conventions conventions) {
        if (type == ColumnType.IDS) {
            String[] ids = Arrays.stream(codes).mapToObj(labels::get).toArray(String[]::new);
            return Dataset.builder().ids(log.name(), ids).build().columns().get(0);
        }
        return CoercionWarnings.text(log.name(), codes, labels, conventions);
    }

    /** Returns the labels of the codes, which are renumbered if cleaning has made some texts the same. */
    private List<String> cleanLabels() {
        // A column copies its codes.
        log.require((type == ColumnType.IDS ? 3L : 1L) * Integer.BYTES * codes.length
                + (long) BYTES_TO_CLEAN * texts.size()
                + (merges ? 2 * textBytes : 0));
        List<String> cleaned = texts.stream().map(this::clean).toList();
        cleaned = merges ? SimilarLabels.merged(cleaned, codes) : cleaned;
        if (cleaned.equals(texts)) {
            return texts;
        }
        log.require((long) BYTES_TO_RENUMBER * texts.size() + cleanedBytes);
        TextDictionary labels = new TextDictionary();
        int[] newCodes = cleaned.stream().mapToInt(labels::codeOf).toArray();
        Arrays.setAll(codes, row -> newCodes[codes[row]]);
        return labels.texts;
    }

    private String clean(String text) {
        if (!text.isEmpty() && missingWords.alwaysMatches(text)) {
            missingWordsSeen.add(text);
            return "";
        }
        String cleaned = CellStrings.normalize(unescape.apply(text));
        if (!cleaned.equals(text)) {
            cleanedBytes += Budget.string(cleaned.length(), cleaned.chars().anyMatch(c -> c > 0xFF));
            log.require(cleanedBytes);
        }
        return cleaned;
    }

    @Override
    public ColumnReport report() {
        return new ColumnReport(log.name(), type, null, 0, missingWordsSeen);
    }

    /** Returns the unit of a cell such as {@code 3.5 kg}; empty if it is not like that. */
    static String unitOf(String cell, CellKinds kinds) {
        Matcher matcher = NUMBER_AND_UNIT.matcher(cell);
        return matcher.matches() && kinds.of(matcher.group(1)) == Kind.NUMBER ? matcher.group(2) : "";
    }
}
