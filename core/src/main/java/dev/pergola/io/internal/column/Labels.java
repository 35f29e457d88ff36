package dev.pergola.io.internal.column;

import dev.pergola.data.internal.Versions;
import dev.pergola.io.internal.cell.NumberScanner;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells a column of labels from the numbers that most of its cells could be read as. */
final class Labels {
    private static final Pattern CLASS =
            Pattern.compile("(?i)([<>]=?|[≤≥]|under|over) ?\\d+|\\d+ ?(\\+|[-–] ?\\d+|(and|or) \\p{L}+)");
    private static final Pattern OPEN_RANGE = Pattern.compile("[\\d,]+ ?[-–]");
    private static final Pattern CODE = Pattern.compile("\\p{Lu}.*\\d.*|\\d+\\p{Lu}.*");

    private Labels() {}

    /** Stars without any number are ratings, or marks of significance. */
    static boolean areStars(ColumnPass<NumberScanner> pass) {
        return pass.good == 0 && pass.missingWordsSeen.stream().anyMatch(word -> word.matches("\\*{3,4}|\\*{6}"));
    }

    /** Codes have leading zeros or too many digits, or are whole numbers among cells such as {@code PC 17599}. */
    static boolean areCodes(ColumnPass<NumberScanner> pass) {
        List<String> unread =
                pass.badExamples.stream().map(ColumnPass.Example::text).toList();
        return pass.parser.sawCodes()
                || (pass.parser.sawOnlyCounts()
                        && unread.stream().anyMatch(CODE.asMatchPredicate())
                        && unread.stream().noneMatch(cell -> cell.matches(".*\\p{Ll}{2}.*")));
    }

    /** Classes step evenly between ends such as {@code <1} and {@code 20+}, or are open ranges that rise: {@code 0-}, {@code 20-}. */
    static boolean areClasses(ColumnPass<NumberScanner> pass, SourceColumn column) {
        boolean open = pass.highest <= 0 && column.cells().texts().limit(3).anyMatch(OPEN_RANGE.asMatchPredicate());
        if (!pass.parser.sawOnlyCounts()
                || !(open || pass.bad > 0)
                || !pass.badExamples.stream()
                        .allMatch(cell -> CLASS.matcher(cell.text()).matches())) {
            return false;
        }
        double[] ends = Arrays.stream(pass.values.toArray())
                .filter(Double::isFinite)
                .map(Math::abs)
                .distinct()
                .toArray();
        return open
                ? column.cells().texts().anyMatch("0-"::equals)
                        || (ends.length > 2 && IntStream.range(1, ends.length).allMatch(i -> ends[i] > ends[i - 1]))
                : ends.length > 1
                        && (ends.length > 2 ? ends[1] > ends[0] : ends[1] == ends[0] + 1)
                        && IntStream.range(1, ends.length).allMatch(i -> ends[i] - ends[i - 1] == ends[1] - ends[0]);
    }

    static boolean areVersions(ColumnPass<NumberScanner> pass, SourceColumn column) {
        return pass.styled
                && Versions.are(column.log().name(), column.cells().texts().filter(cell -> !cell.isEmpty()));
    }
}
