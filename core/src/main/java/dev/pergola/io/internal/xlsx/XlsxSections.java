package dev.pergola.io.internal.xlsx;

import java.util.ArrayList;
import java.util.List;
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

    private final List<DoublePredicate> conditions = new ArrayList<>();
    private final List<XlsxFormat> formats = new ArrayList<>();

    /** Takes a format's built-in number, and its code if that is known. */
    XlsxSections(int id, @Nullable String code) {
        List<String> sections = SECTION.matcher(Objects.requireNonNullElse(code, ""))
                .results()
                .map(found -> found.group(1))
                .limit(MOST_SECTIONS)
                .toList();
        // Without conditions, sections only style negatives and zero, which should not split a column into two kinds.
        if (sections.stream().anyMatch(CONDITION.asPredicate())) {
            for (String section : sections) {
                Matcher condition = CONDITION.matcher(section);
                conditions.add(condition.find() ? test(condition) : number -> true);
                formats.add(XlsxFormat.of(0, section));
            }
        } else {
            conditions.add(number -> true);
            formats.add(XlsxFormat.of(id, code));
        }
    }

    private static DoublePredicate test(Matcher condition) {
        String signs = condition.group(1);
        double bound = Double.parseDouble(condition.group(2));
        return number -> signs.contains(number < bound ? "<" : number > bound ? ">" : "=");
    }

    XlsxFormat formatOf(double number) {
        for (int i = 0; i < formats.size(); i++) {
            if (conditions.get(i).test(number)) {
                return formats.get(i);
            }
        }
        return new XlsxFormat(XlsxFormat.Meaning.NUMBER, "");
    }
}
