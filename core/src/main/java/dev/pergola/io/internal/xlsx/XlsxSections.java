package dev.pergola.io.internal.xlsx;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoublePredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A number format's sections, such as those of {@code [<1]0%;0}, and the numbers that each is for. */
final class XlsxSections {
    private static final Pattern SECTION =
            Pattern.compile("\\G((?:\"[^\"]*+\"?|[\\\\_*].?|\\[[^]]*+]?|[^;])*+)(?:;|$)");
    private static final Pattern CONDITION = Pattern.compile("\\[([<>=]{1,2}) *+(-?\\d*\\.?\\d+(?:[eE][-+]?\\d+)?)]");
    // A fourth is for text.
    private static final int MOST_SECTIONS = 3;

    private final Map<DoublePredicate, XlsxFormat> formats = new LinkedHashMap<>();

    /** Takes a format's built-in number, and its code if that is known. */
    XlsxSections(int id, @Nullable String code) {
        List<String> sections = SECTION.matcher(Objects.requireNonNullElse(code, ""))
                .results()
                .map(found -> found.group(1))
                .limit(MOST_SECTIONS)
                .toList();
        // Without conditions, sections only style negatives and zero, which should not split a column into two kinds.
        if (sections.stream().anyMatch(CONDITION.asPredicate())) {
            sections.forEach(section -> formats.putIfAbsent(test(section), XlsxFormat.of(0, section)));
        } else {
            formats.put(number -> true, XlsxFormat.of(id, code));
        }
    }

    private static DoublePredicate test(String section) {
        Matcher condition = CONDITION.matcher(section);
        if (!condition.find()) {
            return number -> true;
        }
        String signs = condition.group(1);
        double bound = Double.parseDouble(condition.group(2));
        return number -> signs.contains(number < bound ? "<" : number > bound ? ">" : "=");
    }

    XlsxFormat formatOf(double number) {
        for (Map.Entry<DoublePredicate, XlsxFormat> section : formats.entrySet()) {
            if (section.getKey().test(number)) {
                return section.getValue();
            }
        }
        return new XlsxFormat(XlsxFormat.Meaning.NUMBER, "");
    }
}
