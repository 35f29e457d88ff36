package dev.pergola.io.internal.column;

import dev.pergola.data.internal.Names;
import dev.pergola.io.ImportException;
import dev.pergola.io.internal.ImportLog;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds and merges labels that differ only in case or spacing. */
final class SimilarLabels {
    private static final Pattern SPACES = Pattern.compile("\\h++");
    private static final int MOST_IN_A_LIST = 30;
    private static final double WORDS_OF_A_REMARK = 2.5;

    private SimilarLabels() {}

    /** Returns each label in the spelling that most rows have, or the first of equals. */
    static List<String> merged(List<String> labels, int[] codes) {
        int[] rows = new int[labels.size()];
        for (int code : codes) {
            rows[code]++;
        }
        List<String> keys = labels.stream()
                .map(label -> Names.key(SPACES.matcher(label).replaceAll(" ")))
                .toList();
        Map<String, Integer> commonest = new HashMap<>();
        for (int code = 0; code < rows.length; code++) {
            commonest.merge(keys.get(code), code, (earlier, later) -> rows[later] > rows[earlier] ? later : earlier);
        }
        return keys.stream()
                .map(key -> labels.get(commonest.getOrDefault(key, 0)))
                .toList();
    }

    static void warn(List<String> labels, int[] codes, ColumnLog log) throws ImportException {
        if (isFreeText(labels, codes)) {
            return;
        }
        TextDictionary keys = new TextDictionary(log);
        for (int code = 0; code < labels.size(); code++) {
            // Until two labels share a key, each key gets its label's code.
            int first = keys.codeOf(Names.key(labels.get(code)));
            if (first != code) {
                log.warn(
                        "categories-alike",
                        TextDictionary.firstRow(codes, code),
                        ImportLog.quote(labels.get(first)) + " and " + ImportLog.quote(labels.get(code))
                                + " differ only in case or spacing, and are separate categories; use ImportInfo."
                                + log.call("mergeCategories") + " to merge them, or " + log.call("ids")
                                + " if they are meant to differ");
                return;
            }
        }
    }

    /** Returns whether the labels are free text, such as remarks or names: mostly distinct, and many or long. */
    private static boolean isFreeText(List<String> labels, int[] codes) {
        int blank = labels.indexOf("");
        int distinct = labels.size() - (blank < 0 ? 0 : 1);
        long filled = blank < 0
                ? codes.length
                : Arrays.stream(codes).filter(code -> code != blank).count();
        IntStream spaces = labels.stream().flatMapToInt(String::chars).filter(c -> c == ' ');
        return 2L * distinct > filled
                && (distinct > MOST_IN_A_LIST || spaces.count() >= (WORDS_OF_A_REMARK - 1) * distinct);
    }
}
