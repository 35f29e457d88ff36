package dev.pergola.java2d.internal.office;

import static dev.pergola.java2d.internal.office.Xml.POINTS_PER_PIXEL;
import static dev.pergola.java2d.internal.office.Xml.escaped;
import static dev.pergola.java2d.internal.office.Xml.tag;
import static dev.pergola.java2d.internal.office.Xml.val;
import static dev.pergola.java2d.internal.office.Xml.when;

import dev.pergola.report.internal.chart.NativeChart;
import dev.pergola.report.internal.chart.NativeChart.Grouping;
import dev.pergola.report.internal.chart.NativeChart.Series;
import dev.pergola.report.internal.chart.NativeChart.Shows;
import dev.pergola.report.internal.chart.NativeChart.Value;
import dev.pergola.scene.Color;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Size;
import dev.pergola.scene.TextNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes the series of a native chart. What most marks of one have in common is the series' own, so new values get it. */
record ChartMarks(NativeChart chart, ChartData data, Size size, double zoom) {
    private static final String AXES = val("c:axId", 1) + val("c:axId", 2);

    String plot() {
        NativeChart.Plot plot = chart.plot();
        String series = val("c:varyColors", plot instanceof NativeChart.Slices ? 1 : 0)
                + IntStream.range(0, chart.series().size())
                        .mapToObj(this::series)
                        .collect(Collectors.joining());
        if (plot instanceof NativeChart.Bars bars) {
            return tag(
                    "c:barChart",
                    val("c:barDir", bars.horizontal() ? "bar" : "col"),
                    grouping(bars.grouping(), "clustered"),
                    series,
                    val("c:gapWidth", Math.min(500, Math.round(100 * bars.gap()))),
                    val("c:overlap", bars.grouping() == Grouping.APART ? -Math.round(100 * bars.spacing()) : 100),
                    AXES);
        } else if (plot instanceof NativeChart.Areas areas) {
            return tag("c:areaChart", grouping(areas.grouping(), "standard"), series, AXES);
        } else if (plot instanceof NativeChart.Lines) {
            return tag("c:lineChart", val("c:grouping", "standard"), series, val("c:marker", 1), AXES);
        } else if (plot instanceof NativeChart.Slices slices) {
            return tag(
                    slices.hole() > 0 ? "c:doughnutChart" : "c:pieChart",
                    series,
                    val("c:firstSliceAng", Math.round(slices.start()) % 360),
                    when(slices.hole() > 0, val("c:holeSize", Math.round(100 * slices.hole()))));
        }
        return tag("c:scatterChart", val("c:scatterStyle", "lineMarker"), series, AXES);
    }

    private static String grouping(Grouping grouping, String apart) {
        return val(
                "c:grouping",
                grouping == Grouping.APART ? apart : grouping == Grouping.STACKED ? "stacked" : "percentStacked");
    }

    private String series(int index) {
        Series series = chart.series().get(index);
        NativeChart.Plot plot = chart.plot();
        String line = Paints.line(series.pen(), zoom);
        String own = tag("c:spPr", Paints.fill(series.fill()), line);
        boolean marked = plot instanceof NativeChart.Lines || plot instanceof NativeChart.Points;
        String looks;
        if (marked) {
            String usual = commonest(series, this::marker);
            looks = tag("c:spPr", line) + usual + exceptions(series, "c:dPt", usual, this::marker);
        } else if (plot instanceof NativeChart.Areas) {
            looks = own;
        } else {
            String upright = when(plot instanceof NativeChart.Bars, val("c:invertIfNegative", 0));
            looks = own
                    + upright
                    + exceptions(
                            series,
                            "c:dPt",
                            plot instanceof NativeChart.Bars ? upright + own : "",
                            value -> upright + tag("c:spPr", Paints.fill(value.fill()), line));
        }
        return tag(
                "c:ser",
                val("c:idx", index),
                val("c:order", index),
                data.name(index),
                looks,
                labels(series),
                data.values(index),
                when(marked, val("c:smooth", 0)));
    }

    private String labels(Series series) {
        List<Value> labelled =
                series.values().stream().filter(value -> value.label() != null).toList();
        if (labelled.isEmpty()) {
            return "";
        }
        String usual = commonest(new Series("", series.fill(), series.pen(), labelled), value -> label(value, false));
        return tag(
                "c:dLbls",
                exceptions(series, "c:dLbl", usual, value -> label(value, true)),
                usual,
                when(chart.plot() instanceof NativeChart.Slices, val("c:showLeaderLines", 1)));
    }

    private String label(Value value, boolean moved) {
        NativeChart.ValueLabel label = value.label();
        if (label == null) {
            return val("c:delete", 1);
        }
        return when(
                        moved && (label.offset().x() != 0 || label.offset().y() != 0),
                        tag(
                                "c:layout",
                                tag(
                                        "c:manualLayout",
                                        val("c:x", label.offset().x() / size.width()),
                                        val("c:y", label.offset().y() / size.height()))))
                + "<c:numFmt formatCode='" + escaped(label.format()) + "' sourceLinked='0'/>"
                + tag("c:spPr", Paints.NO_FILL, Paints.line(Pen.NONE, 1))
                + style(label.style().halo(Color.TRANSPARENT), zoom)
                + when(!label.position().isEmpty(), val("c:dLblPos", label.position()))
                + val("c:showLegendKey", 0) + val("c:showVal", label.shows() == Shows.VALUE ? 1 : 0)
                + val("c:showCatName", label.name() ? 1 : 0) + val("c:showSerName", 0)
                + val("c:showPercent", label.shows() == Shows.SHARE ? 1 : 0) + val("c:showBubbleSize", 0)
                + tag("c:separator", "&#10;");
    }

    private String marker(Value value) {
        NativeChart.Symbol symbol = value.symbol();
        if (symbol == null) {
            return tag("c:marker", val("c:symbol", "none"));
        }
        String name = switch (symbol.marker()) {
            case CROSS -> "x";
            case ASTERISK -> "star";
            default -> symbol.marker().name().toLowerCase(Locale.ROOT);
        };
        // Office draws these three as lines, and would fill the square behind them.
        boolean drawn =
                Set.of("x", "star", "plus").contains(name) && symbol.fill().isVisible();
        long points = Math.round(2 * symbol.radius() * zoom * POINTS_PER_PIXEL);
        return tag(
                "c:marker",
                val("c:symbol", name),
                val("c:size", Math.max(2, Math.min(72, points))),
                tag(
                        "c:spPr",
                        drawn ? Paints.NO_FILL : Paints.fill(symbol.fill()),
                        Paints.line(drawn ? Pen.of(symbol.fill(), 1.5) : symbol.pen(), zoom)));
    }

    private static String commonest(Series series, Function<Value, String> markup) {
        return series.values().stream()
                .filter(value -> !Double.isNaN(value.y()))
                .collect(Collectors.groupingBy(markup, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }

    /** Returns an element for each value whose markup is not the usual one. */
    private static String exceptions(Series series, String name, String usual, Function<Value, String> markup) {
        StringBuilder all = new StringBuilder();
        for (int i = 0; i < series.values().size(); i++) {
            Value value = series.values().get(i);
            String own = Double.isNaN(value.y()) ? usual : markup.apply(value);
            all.append(when(!own.equals(usual), tag(name, val("c:idx", i), own)));
        }
        return all.toString();
    }

    /** Returns the properties of texts that look like one. */
    static String style(TextNode text, double zoom) {
        return tag("c:txPr", body(text), tag("a:p", tag("a:pPr", Paints.font("a:defRPr", text, zoom, ""))));
    }

    static String body(TextNode text) {
        return "<a:bodyPr rot='" + Math.round(60_000 * text.angle()) + "' vert='horz'/>";
    }
}
