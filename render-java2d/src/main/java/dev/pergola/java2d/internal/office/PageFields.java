package dev.pergola.java2d.internal.office;

import dev.pergola.report.internal.document.Document;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The fields in the header or footer of a report. */
final class PageFields {
    private static final Pattern FIELD = Pattern.compile("\\{(page|pages|title|heading)}");

    private PageFields() {}

    /** Joins the markup of a line's plain stretches and of its fields, of which the title counts as plain. */
    static String markup(
            String line, Document document, Function<String, String> plain, Function<String, String> field) {
        StringBuilder markup = new StringBuilder();
        Matcher found = FIELD.matcher(line);
        int done = 0;
        for (; found.find(); done = found.end()) {
            markup.append(done < found.start() ? plain.apply(line.substring(done, found.start())) : "");
            markup.append(
                    found.group(1).equals("title")
                            ? plain.apply(document.title().text())
                            : field.apply(found.group(1)));
        }
        return markup + (done < line.length() ? plain.apply(line.substring(done)) : "");
    }
}
