package dev.pergola.web.internal.html;

import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.PlotAxis;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.style.Theme;
import dev.pergola.web.internal.WebSettings;
import dev.pergola.web.internal.svg.Colors;
import dev.pergola.web.internal.svg.Markup;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes what the script needs to know of a figure's marks, in each of its layouts. Its type is the script's {@code Model}. */
final class MarksJson {
    /** Stands in a tooltip's pattern for the text of a field. */
    private static final String SLOT = "\t";

    /** Places along a crosshair's axis are finer than the others, as the points of a line lie close. */
    private static final double FINE = 0.125;

    private static final double COARSE = 0.5;

    private final WebSettings settings;
    private final PageColors colors;
    private final Columns columns = new Columns();
    private final StringJoiner layouts = new StringJoiner(",");

    MarksJson(WebSettings settings, PageColors colors) {
        this.settings = settings;
        this.colors = colors;
    }

    /** Returns the number of each shape: its place among all the marks of the plots. */
    static Map<ShapeNode, Integer> numbers(List<Plot> plots) {
        Map<ShapeNode, Integer> numbers = new HashMap<>();
        List<Trail.Mark> marks = plots.stream()
                .flatMap(plot -> plot.trails().stream())
                .flatMap(trail -> trail.marks().stream())
                .toList();
        for (int i = 0; i < marks.size(); i++) {
            if (marks.get(i).shape() != null) {
                numbers.put(marks.get(i).shape(), i);
            }
        }
        return numbers;
    }

    void addLayout(List<Plot> plots) {
        layouts.add(plots.stream().map(this::plot).collect(Collectors.joining(",", "[", "]")));
    }

    String json(Theme theme) {
        return "{\"ink\":" + color(theme.textColor()) + ",\"ground\":" + color(theme.backgroundSeen()) + ",\"columns\":"
                + columns.json() + ",\"layouts\":[" + layouts + "]}";
    }

    private String color(Color color) {
        return "\"" + colors.css(color, Colors.Use.SERIES_SHAPE) + "\"";
    }

    private String plot(Plot plot) {
        Rect area = plot.area();
        PlotAxis x = plot.x();
        boolean turned = x != null && x.side().isVertical();
        String crosshair = x == null || !plot.crosshair() ? "" : ",\"scale\":" + Columns.quoted(x.scale());
        return "{\"name\":" + Columns.quoted(plot.name()) + ",\"box\":"
                + Stream.of(area.x(), area.y(), area.right(), area.bottom())
                        .map(Markup::number)
                        .collect(Collectors.joining(",", "[", "]"))
                + ",\"along\":" + (turned ? 1 : 0) + crosshair + ",\"trails\":"
                + plot.trails().stream().map(trail -> trail(trail, turned)).collect(Collectors.joining(",", "[", "]"))
                + "}";
    }

    private String trail(Trail trail, boolean turned) {
        List<Trail.Mark> marks = trail.marks();
        List<Datum> data = marks.stream().map(Trail.Mark::datum).toList();
        String rows = columns.numbers(data.stream().mapToLong(Datum::row).toArray());
        StringBuilder json = new StringBuilder(
                "{\"line\":" + (trail.kind() == Trail.Kind.LINE) + ",\"count\":" + marks.size() + ",\"rows\":" + rows);
        json.append(",\"color\":").append(swatch(marks));
        json.append(",\"series\":")
                .append(texts(data, Datum::series))
                .append(",\"label\":")
                .append(texts(data, Datum::seriesLabel));
        json.append(",\"x\":")
                .append(texts(data, Datum::xText))
                .append(",\"y\":")
                .append(texts(data, Datum::yText));
        json.append(",\"link\":").append(texts(data, datum -> datum.link().orElse("")));
        List<List<Datum.Field>> fields = data.stream().map(Datum::fields).toList();
        json.append(",\"tooltip\":").append(tooltips(data, fields));
        // A crosshair lists a mark by its series and its y, unless it has more to say.
        json.append(",\"more\":")
                .append(settings.tooltipWriter != null
                        || fields.get(0).size() != countOfBrief(data.get(0), fields.get(0)));
        if (trail.kind() != Trail.Kind.SHAPES) {
            List<Object> same = List.of(rows, trail.first().series());
            json.append(",\"at\":[")
                    .append(columns.places(
                            List.of(same, "x"),
                            marks.stream()
                                    .mapToDouble(mark -> mark.bounds().x())
                                    .toArray(),
                            turned ? COARSE : FINE));
            json.append(',')
                    .append(columns.places(
                            List.of(same, "y"),
                            marks.stream()
                                    .mapToDouble(mark -> mark.bounds().y())
                                    .toArray(),
                            turned ? FINE : COARSE));
            json.append(',')
                    .append(columns.places(
                            List.of(same, "radius"),
                            marks.stream().mapToDouble(Trail.Mark::radius).toArray(),
                            COARSE))
                    .append(']');
        }
        return json.append('}').toString();
    }

    private static long countOfBrief(Datum datum, List<Datum.Field> fields) {
        List<String> brief = List.of(datum.xText(), datum.yText(), datum.seriesLabel());
        return datum.yText().isEmpty()
                ? -1
                : fields.stream().filter(field -> brief.contains(field.text())).count();
    }

    /** Marks that differ in colour get none, as one swatch would be wrong for some. */
    private String swatch(List<Trail.Mark> marks) {
        Color color = marks.get(0).color();
        return color.isVisible() && marks.stream().allMatch(mark -> mark.color().equals(color)) ? color(color) : "\"\"";
    }

    /** Returns the columns of the patterns, and of what fills their slots in turn. Those mostly are columns already. */
    private String tooltips(List<Datum> data, List<List<Datum.Field>> fields) {
        List<List<String>> pieces = new ArrayList<>();
        for (int i = 0; i < data.size(); i++) {
            String rest = Markup.printable(settings.tooltip(data.get(i)));
            StringBuilder pattern = new StringBuilder();
            List<String> own = new ArrayList<>(List.of(""));
            for (Datum.Field field : fields.get(i)) {
                String text = Markup.printable(field.text());
                // A value may also be part of its own name, as 1 is of "Q1: 1".
                int named = rest.indexOf(field.name() + ": " + text);
                int at = named < 0 ? rest.indexOf(text) : named + field.name().length() + 2;
                if (at >= 0 && !text.isEmpty()) {
                    pattern.append(rest, 0, at).append(SLOT);
                    rest = rest.substring(at + text.length());
                    own.add(text);
                }
            }
            own.set(0, pattern + rest);
            pieces.add(own);
        }
        return IntStream.range(0, pieces.stream().mapToInt(List::size).max().orElse(0))
                .mapToObj(slot -> Integer.toString(columns.texts(pieces.stream()
                        .map(own -> slot < own.size() ? own.get(slot) : "")
                        .toList())))
                .collect(Collectors.joining(",", "[", "]"));
    }

    private int texts(List<Datum> data, Function<Datum, String> text) {
        return columns.texts(data.stream().map(text).map(Markup::printable).toList());
    }
}
