package dev.pergola.web.internal.html;

import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Datum;
import dev.pergola.web.internal.svg.Markup;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes the figures of each plot as a table, for screen readers. */
final class MarksTable {
    /** A figure with more marks than this lists an even choice of them. */
    private static final int MOST_WHOLE = 1000;

    private static final int CHOSEN = 60;

    private MarksTable() {}

    static String of(List<Plot> plots, LayoutContext context) {
        int count = plots.stream()
                .flatMap(plot -> plot.trails().stream())
                .mapToInt(trail -> trail.marks().size())
                .sum();
        int stride = count <= MOST_WHOLE ? 1 : Math.max(1, count / CHOSEN);
        return plots.stream().map(plot -> table(plot, stride, context)).collect(Collectors.joining());
    }

    private static String table(Plot plot, int stride, LayoutContext context) {
        // One datum may have several marks, as a dumbbell has two ends.
        Set<Datum> data = new LinkedHashSet<>();
        int listed = 0;
        for (Trail trail : plot.trails()) {
            for (int i = 0; i < trail.marks().size(); i += stride, listed++) {
                data.add(trail.marks().get(i).datum());
            }
        }
        List<Map<String, Datum.Field>> rows =
                data.stream().map(MarksTable::byName).toList();
        List<String> names =
                rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
        int total = plot.trails().stream().mapToInt(Trail::total).sum();
        String caption = (plot.name() + " "
                        + (listed < total ? context.word("web.some-marks", rows.size(), total) : ""))
                .strip();
        StringBuilder html = new StringBuilder("<table><caption>"
                + Markup.escape(caption.isEmpty() ? context.word("web.figures") : caption) + "</caption>\n<thead><tr>");
        (names.isEmpty() ? List.of(context.word("web.figures")) : names)
                .forEach(name -> html.append("<th scope=\"col\">")
                        .append(Markup.escape(name))
                        .append("</th>"));
        html.append("</tr></thead>\n<tbody>\n");
        Iterator<Datum> each = data.iterator();
        for (Map<String, Datum.Field> row : rows) {
            Datum datum = each.next();
            html.append("<tr>");
            if (row.isEmpty()) {
                html.append("<td colspan=\"")
                        .append(Math.max(1, names.size()))
                        .append("\">")
                        .append(Markup.escape(datum.text()))
                        .append("</td>");
            } else {
                for (String name : names) {
                    Datum.Field field = row.get(name);
                    boolean header = field != null && field.isKey();
                    html.append(header ? "<th scope=\"row\">" : "<td>")
                            .append(field == null ? "" : Markup.escape(field.text()))
                            .append(header ? "</th>" : "</td>");
                }
            }
            html.append("</tr>\n");
        }
        return html.append("</tbody></table>\n").toString();
    }

    private static Map<String, Datum.Field> byName(Datum datum) {
        Map<String, Datum.Field> fields = new LinkedHashMap<>();
        for (Datum.Field field : datum.fields()) {
            String name = field.name();
            for (int copy = 2; fields.putIfAbsent(name, field) != null; copy++) {
                name = field.name() + " " + copy;
            }
        }
        return fields;
    }
}
