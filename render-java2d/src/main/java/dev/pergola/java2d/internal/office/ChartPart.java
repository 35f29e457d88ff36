package dev.pergola.java2d.internal.office;

import static dev.pergola.java2d.internal.office.Xml.SCHEMAS;
import static dev.pergola.java2d.internal.office.Xml.each;
import static dev.pergola.java2d.internal.office.Xml.escaped;
import static dev.pergola.java2d.internal.office.Xml.tag;
import static dev.pergola.java2d.internal.office.Xml.val;
import static dev.pergola.java2d.internal.office.Xml.when;

import dev.pergola.report.internal.chart.NativeAxis;
import dev.pergola.report.internal.chart.NativeAxis.Unit;
import dev.pergola.report.internal.chart.NativeChart;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.TextNode;
import dev.pergola.scene.internal.SceneAccess;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;

/** Writes a native chart as a part, with its titles, axes and legend where the scene has them. */
final class ChartPart {
    /** The pixels that Office leaves round a title or a legend, at a zoom of 1. */
    private static final double PADDING = 3;

    private final NativeChart chart;
    private final Scene scene;
    private final double zoom;

    private ChartPart(NativeChart chart, Scene scene, double zoom) {
        this.chart = chart;
        this.scene = scene;
        this.zoom = zoom;
    }

    /** Adds a chart with a workbook of its own, and returns the graphic that shows it. */
    static String add(Part host, NativeChart chart, Scene scene, double zoom) {
        try (XSSFWorkbook book = new XSSFWorkbook()) {
            return new ChartPart(chart, scene, zoom).write(host, book.createSheet("Sheet1"), true);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Adds a chart whose data goes in a sheet of the workbook that it is in. */
    static String add(Part host, NativeChart chart, Scene scene, XSSFSheet data) {
        try {
            return new ChartPart(chart, scene, 1).write(host, data, false);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String write(Part host, XSSFSheet sheet, boolean embedded) throws IOException {
        Part.Child own = host.add("charts/figure#.xml", Part.TYPES + "drawingml.chart+xml", "chart");
        NativeChart.Surroundings around = chart.around();
        String plot = tag(
                "c:plotArea",
                tag(
                        "c:layout",
                        tag(
                                "c:manualLayout",
                                val("c:layoutTarget", chart.axes().isEmpty() ? "inner" : "outer"),
                                corner(around.plot()),
                                val("c:w", around.plot().width() / scene.size().width()),
                                val("c:h", around.plot().height() / scene.size().height()))),
                new ChartMarks(chart, new ChartData(sheet, chart), scene.size(), zoom).plot(),
                chart.axes().isEmpty() ? "" : axis(0) + axis(1),
                tag("c:spPr", Paints.fill(around.ground()), Paints.line(Pen.NONE, 1)));
        String blanks = chart.spansGaps() ? "span" : chart.plot() instanceof NativeChart.Areas ? "zero" : "gap";
        String markup = val("c:date1904", 0)
                + val("c:roundedCorners", 0)
                + tag(
                        "c:chart",
                        title(around.title()),
                        val("c:autoTitleDeleted", around.title().isEmpty() ? 1 : 0),
                        plot,
                        legend(around.legend()),
                        val("c:plotVisOnly", 1),
                        val("c:dispBlanksAs", blanks))
                + tag("c:spPr", Paints.fill(scene.background()), Paints.line(Pen.NONE, 1));
        if (embedded) {
            Part.Child book = own.part().add("embeddings/figure#.xlsx", Part.TYPES + "spreadsheetml.sheet", "package");
            book.part().write(Packages.bytes(sheet.getWorkbook()));
            markup += "<c:externalData r:id='" + book.id() + "'>" + val("c:autoUpdate", 0) + "</c:externalData>";
        }
        if (!around.notes().isEmpty()) {
            Part.Child notes =
                    own.part().add("drawings/figure#.xml", Part.TYPES + "drawingml.chartshapes+xml", "chartUserShapes");
            notes.part().write("c:userShapes", each(around.notes(), text -> note(text, notes.part())));
            markup += "<c:userShapes r:id='" + notes.id() + "'/>";
        }
        own.part().write("c:chartSpace", markup);
        return "<a:graphic><a:graphicData uri='" + SCHEMAS + "drawingml/2006/chart'><c:chart r:id='" + own.id()
                + "'/></a:graphicData></a:graphic>";
    }

    private String axis(int index) {
        NativeAxis.Scale scale = chart.axes().get(index).scale();
        NativeAxis.Look look = chart.axes().get(index).look();
        NativeAxis.Scale other = chart.axes().get(1 - index).scale();
        boolean vertical = (index == 0) == (chart.plot() instanceof NativeChart.Bars bars && bars.horizontal());
        // The axis of x is the line at zero, and its labels stay at the edge.
        String crosses = index == 0 && other.unit() != Unit.POWERS
                ? "autoZero"
                : other.reversed() ? "max" : other.unit() == Unit.CATEGORIES ? "autoZero" : "min";
        TextNode label = look.label();
        String common = val("c:axId", index + 1)
                + tag(
                        "c:scaling",
                        when(scale.unit() == Unit.POWERS, val("c:logBase", 10)),
                        val("c:orientation", scale.reversed() ? "maxMin" : "minMax"),
                        number("c:max", scale.max()),
                        number("c:min", scale.min()))
                + val("c:delete", 0) + val("c:axPos", vertical ? "l" : "b")
                + when(
                        look.gridlines().isVisible(),
                        tag("c:majorGridlines", tag("c:spPr", Paints.line(look.gridlines(), zoom))))
                + title(look.title())
                + "<c:numFmt formatCode='" + escaped(scale.format()) + "' sourceLinked='0'/>"
                + val("c:majorTickMark", look.ticks().isVisible() ? "out" : "none") + val("c:minorTickMark", "none")
                + val(
                        "c:tickLblPos",
                        label == null ? "none" : index == 1 ? "nextTo" : other.reversed() ? "high" : "low")
                + tag("c:spPr", Paints.line(look.line().isVisible() ? look.line() : look.ticks(), zoom))
                + (label == null ? "" : ChartMarks.style(label, zoom))
                + val("c:crossAx", 2 - index) + val("c:crosses", crosses);
        boolean between = chart.plot() instanceof NativeChart.Bars
                || (chart.plot() instanceof NativeChart.Lines && other.unit() == Unit.CATEGORIES);
        String unit = scale.unit().name().toLowerCase(Locale.ROOT);
        return switch (scale.unit()) {
            case CATEGORIES ->
                tag(
                        "c:catAx",
                        common,
                        val("c:auto", 0),
                        when(
                                scale.step() >= 1,
                                val("c:tickLblSkip", Math.round(scale.step()))
                                        + val("c:tickMarkSkip", Math.round(scale.step()))),
                        val("c:noMultiLvlLbl", 1));
            case NUMBERS, POWERS ->
                tag(
                        "c:valAx",
                        common,
                        val("c:crossBetween", between ? "between" : "midCat"),
                        number("c:majorUnit", scale.step()));
            case DAYS, MONTHS, YEARS ->
                tag(
                        "c:dateAx",
                        common,
                        val("c:auto", 0),
                        val("c:baseTimeUnit", unit),
                        number("c:majorUnit", scale.step()),
                        val("c:majorTimeUnit", unit));
        };
    }

    private String title(List<TextNode> lines) {
        if (lines.isEmpty()) {
            return "";
        }
        Rect box = lines.stream().map(TextNode::bounds).reduce(Rect::union).orElseThrow();
        return tag(
                "c:title",
                tag(
                        "c:tx",
                        tag(
                                "c:rich",
                                ChartMarks.body(lines.get(0)),
                                Paints.paragraphs(lines, zoom, Paints.align(SceneAccess.align(lines.get(0)))))),
                tag("c:layout", tag("c:manualLayout", corner(box.grow(PADDING / zoom)))),
                val("c:overlay", 0));
    }

    /** Office gives a legend the size that its own entries need. */
    private String legend(NativeChart.@Nullable Key legend) {
        if (legend == null) {
            return "";
        }
        Rect plot = chart.around().plot();
        String side = legend.box().centerY() < plot.y() ? "t" : legend.box().centerY() > plot.bottom() ? "b" : "r";
        return tag(
                "c:legend",
                val("c:legendPos", side),
                tag("c:layout", tag("c:manualLayout", corner(legend.box().grow(PADDING / zoom)))),
                val("c:overlay", 0),
                ChartMarks.style(legend.style(), zoom));
    }

    private String note(TextNode text, Part part) {
        Rect box = Paints.box(text);

        return tag(
                "cdr:relSizeAnchor",
                tag("cdr:from", tag("cdr:x", "" + across(box.x())), tag("cdr:y", "" + down(box.y()))),
                tag("cdr:to", tag("cdr:x", "" + across(box.right())), tag("cdr:y", "" + down(box.bottom()))),
                tag(
                        "cdr:sp",
                        tag(
                                "cdr:nvSpPr",
                                "<cdr:cNvPr id='" + (1 + part.nextId()) + "' name='Text'/><cdr:cNvSpPr txBox='1'/>"),
                        tag(
                                "cdr:spPr",
                                Paints.transform(
                                        new Rect(
                                                zoom * box.x(),
                                                zoom * box.y(),
                                                zoom * box.width(),
                                                zoom * box.height()),
                                        0),
                                Paints.RECTANGLE),
                        tag("cdr:txBody", Paints.line(text, zoom, ""))));
    }

    private String corner(Rect box) {
        return val("c:xMode", "edge")
                + val("c:yMode", "edge")
                + val("c:x", across(box.x()))
                + val("c:y", down(box.y()));
    }

    private double across(double x) {
        return Math.max(0, Math.min(1, x / scene.size().width()));
    }

    private double down(double y) {
        return Math.max(0, Math.min(1, y / scene.size().height()));
    }

    private static String number(String name, double value) {
        return when(!Double.isNaN(value), val(name, value));
    }
}
