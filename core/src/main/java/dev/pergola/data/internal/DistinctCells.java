package dev.pergola.data.internal;

import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Column;
import dev.pergola.data.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The distinct cells of a text column that hold a value, so that each is parsed once. */
final class DistinctCells {
    private static final int LONGEST = 48;
    private static final Set<String> MISSING = Set.of(
            "", "na", "n/a", "n.a.", "nan", "nat", "null", "#n/a", "-", "--", "---", "***", "–", "—", ".", "..", "...",
            "…", "?", ":", "[x]", "[c]", "[z]", "(x)", "(d)", "(na)");
    private static final Pattern FLAGGED_GAP = Pattern.compile(": ?[a-z]{1,3}");

    private final Column column;
    private final String first;
    private final List<String> texts = new ArrayList<>();
    private int[] byCategory = {};

    private DistinctCells(Column column, String first) {
        this.column = column;
        this.first = first;
    }

    /** Returns the cells, unless the first shows that they are neither dates nor numbers. */
    static Optional<DistinctCells> of(Column column) {
        return IntStream.range(0, column.size())
                .mapToObj(row -> clean(column.text(row)))
                .filter(text -> !isMissing(text))
                .findFirst()
                .filter(text -> text.chars().anyMatch(Character::isDigit))
                .map(text -> new DistinctCells(column, text));
    }

    static String clean(String text) {
        return text.replace('\u00A0', ' ')
                .replace('\u202F', ' ')
                .replace('\u2212', '-')
                .strip();
    }

    static boolean isMissing(String text) {
        return text.length() <= 5 && (MISSING.contains(text.toLowerCase(Locale.ROOT)) || isFlaggedGap(text));
    }

    static boolean isFlaggedGap(String text) {
        return text.startsWith(":") && FLAGGED_GAP.matcher(text).matches();
    }

    boolean prefersDecimalComma() {
        return ColumnMetadata.of(column).decimalComma();
    }

    String spelling() {
        return ColumnMetadata.of(column).spelling();
    }

    boolean startsWith(Pattern pattern) {
        return first.length() <= LONGEST && pattern.matcher(first).matches();
    }

    String name() {
        return column.name();
    }

    /** Returns each distinct cell parsed; empty as soon as one gives null. */
    <T> Optional<List<T>> parse(Function<String, @Nullable T> parser) {
        if (first.length() > LONGEST || parser.apply(first) == null) {
            return Optional.empty();
        }
        List<T> parsed = new ArrayList<>();
        for (String text : texts()) {
            T value = text.length() > LONGEST ? null : parser.apply(text);
            if (value == null) {
                return Optional.empty();
            }
            parsed.add(value);
        }
        return Optional.of(parsed);
    }

    /** Returns a value for each row, given one for each parsed cell. */
    Values values(IntToDoubleFunction ofCell) {
        Values distinct = Values.generate(texts.size(), ofCell);
        return Values.generate(column.size(), row -> cell(row) < 0 ? Double.NaN : distinct.get(cell(row)));
    }

    /** Returns the rows whose parsed cell passes a test. */
    IntStream rows(IntPredicate test) {
        return IntStream.range(0, column.size()).filter(row -> cell(row) >= 0 && test.test(cell(row)));
    }

    /** Returns the rows that have a flag in place of a value. */
    IntStream flaggedGaps() {
        return IntStream.range(0, column.size()).filter(row -> cell(row) < 0 && isFlaggedGap(clean(column.text(row))));
    }

    private int cell(int row) {
        int category = column.toCategories().index(row);
        return category < 0 ? -1 : byCategory[category];
    }

    private List<String> texts() {
        if (texts.isEmpty()) {
            CategoricalColumn categories = column.toCategories();
            byCategory = new int[categories.categories().size()];
            for (int i = 0; i < byCategory.length; i++) {
                String text = clean(categories.categories().get(i));
                byCategory[i] = isMissing(text) ? -1 : texts.size();
                if (byCategory[i] >= 0) {
                    texts.add(text);
                }
            }
        }
        return texts;
    }
}
