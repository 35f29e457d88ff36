package dev.pergola.charts.internal.likert;

import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Column;
import dev.pergola.data.internal.Names;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One distinct answer to one question, taken apart: "4 - Agree" has the code 4 and the words "Agree".
 *
 * @param declared whether the words label a code in the column's string table, so that the user chose their order
 */
public record LikertAnswer(String question, String text, OptionalInt code, String words, boolean declared) {
    private static final Pattern NUMBERED =
            Pattern.compile("([+-]?\\d{1,9})(?:\\.0+)?(?:[\\s\\p{Pd}=:.)]+(\\p{L}.*)|\\s*\\((\\p{L}.*)\\))?");
    private static final Pattern SEPARATORS = Pattern.compile("[\\s\\p{Pd}_]+");

    /** Returns the answers that a column has, and those that its string table allows for. */
    static Stream<LikertAnswer> allOf(Column column) {
        Stream<String> unused = column instanceof CategoricalColumn coded && coded.isOrdered()
                ? coded.stringTable().toMap().values().stream().filter(label -> !label.isEmpty())
                : Stream.empty();
        return Stream.concat(column.toCategories().categories().stream(), unused)
                .distinct()
                .map(text -> of(column, text));
    }

    static LikertAnswer of(Column column, String text) {
        Matcher numbered = NUMBERED.matcher(text.strip());
        OptionalInt code = OptionalInt.empty();
        String words = text.strip();
        if (numbered.matches()) {
            code = OptionalInt.of(Integer.parseInt(numbered.group(1)));
            words = Objects.requireNonNullElse(numbered.group(2), Objects.requireNonNullElse(numbered.group(3), ""));
        }
        return !words.isEmpty() && column instanceof CategoricalColumn coded && coded.isOrdered()
                ? new LikertAnswer(column.name(), text, coded.stringTable().code(text), words, true)
                : new LikertAnswer(column.name(), text, code, words, false);
    }

    /** Returns what the spellings of one answer share. */
    static String key(String words) {
        return SEPARATORS.matcher(Names.key(words)).replaceAll(" ").replace('’', '\'');
    }

    /** Returns whether a name that the user gave means this answer. */
    boolean isCalled(String name) {
        return Names.key(text).equals(Names.key(name))
                || (!words.isEmpty() && key(words).equals(key(name)));
    }

    boolean isBlank() {
        return words.isEmpty() && code.orElse(0) == 0;
    }

    boolean hasCodeUpTo(int highest) {
        return code.orElse(0) >= 1 && code.orElse(0) <= highest;
    }
}
