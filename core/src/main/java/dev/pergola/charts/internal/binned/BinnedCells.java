package dev.pergola.charts.internal.binned;

import dev.pergola.axis.Domain;
import dev.pergola.data.Column;
import dev.pergola.data.Dataset;
import dev.pergola.data.DateColumn;
import dev.pergola.data.Values;
import dev.pergola.data.internal.Meaning;
import dev.pergola.internal.TextDirection;
import dev.pergola.label.internal.Placement;
import dev.pergola.legend.ColorKey;
import dev.pergola.legend.Icon;
import dev.pergola.mark.Frame;
import dev.pergola.mark.internal.Edges;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.Brush;
import dev.pergola.plot.internal.CellText;
import dev.pergola.plot.internal.ChartAccess;
import dev.pergola.plot.internal.LookAccess;
import dev.pergola.plot.internal.tally.Channels;
import dev.pergola.plot.internal.tally.Labels;
import dev.pergola.plot.internal.tally.Statistics;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import dev.pergola.scene.internal.Fields;
import dev.pergola.stats.internal.Known;
import dev.pergola.style.Theme;
import dev.pergola.style.ValueFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;

/** The cells of a binned plot that have rows, each in the colour of its value. */
public final class BinnedCells {
    private static final double HAIRLINE = 1.5;
    private static final double NEARLY_ALL = 0.95;
    private static final double STRIP = 0.2;

    private final PlaneBins bins;
    private final Tally tally;
    private final Channels channels;
    private final int[] marks;

    /** Takes a tally by the bins' key. */
    public BinnedCells(PlaneBins bins, Tally tally) {
        this.bins = bins;
        this.tally = tally;
        channels = Channels.of(tally);
        marks = bins.shown(tally);
    }

    public Dataset statistics() {
        return Statistics.of(marks)
                .numbers("X from", mark -> corners(mark, 0).min())
                .numbers("X to", mark -> corners(mark, 0).max())
                .numbers("Y from", mark -> corners(mark, 1).min())
                .numbers("Y to", mark -> corners(mark, 1).max())
                .numbers("Count", tally::rowCount)
                .numbers("Value", tally::value)
                .build();
    }

    public XyPlot plot() {
        String title = tally.measure().title();
        Tally all = tally.allFacets();
        ColorKey key = tally.shared(
                ColorKey.class,
                () -> tally.encoding()
                        .colorScale()
                        .fit(title, all.values().select(bins.shown(all)).toArray(), all.format(), tally.context())
                        .forThinMarks());
        SeriesLook look = channels.looks().series().get(0).usualLabel("");
        XyPlot plot = XyPlot.of(domain(0), domain(1))
                .series(look, Icon.none())
                .legend(key.legend())
                .description(tally.context()
                        .word(
                                "binned.description",
                                title,
                                column(0).name(),
                                column(1).name()));
        return channels.addTo(ChartAccess.selectableByBox(plot, this::offerTo))
                .add(look, frame -> draw(frame, key, look));
    }

    /** A box cannot follow the edges of hexagons, so each row counts at its own place. */
    private void offerTo(Brush brush) {
        Values x = Domain.places(column(0));
        Values y = Domain.places(column(1));
        Arrays.stream(marks)
                .flatMap(mark -> Arrays.stream(tally.rows(mark)))
                .filter(row -> brush.covers(x.get(row), y.get(row)))
                .forEach(brush::add);
    }

    private void draw(Frame frame, ColorKey key, SeriesLook look) {
        Labels labels = channels.labels().number("count", ValueFormat.number(), tally::rowCount);
        List<TextNode> texts = new ArrayList<>();
        boolean allFit = true;
        double thickest = Double.NaN;
        Map<Rect, Integer> rows = new LinkedHashMap<>();
        for (int mark : marks) {
            Point[] pixels = bins.pixels(frame, tally.level(0, mark));
            if (Arrays.stream(pixels).allMatch(pixel -> Double.isFinite(pixel.x() + pixel.y()))) {
                Color color = look.tint(key.color(tally.value(mark)));
                ShapeNode cell = cell(pixels, color, look).datum(channels.datum(tally, mark, () -> fields(mark)));
                frame.add(cell);
                Rect bounds = cell.outline().bounds();
                rows.merge(bounds, tally.rowCount(mark), Integer::sum);
                thickest = Known.max(thickest, Math.min(bounds.width(), bounds.height()));
                if (labels.areAsked()) {
                    Theme theme = frame.context().theme();
                    Color ground = Placement.seen(cell.fill(), theme);
                    TextNode text = labels.node(labels.text(mark), theme.smallFont(), ground.contrasting())
                            .at(Anchor.CENTER.on(bounds), Anchor.CENTER);
                    texts.add(text);
                    allFit &= fits(text.bounds(), bounds, pixels.length > 4);
                }
            }
        }
        // Labels on only the cells with short numbers would draw the eye to the small values.
        for (TextNode text : texts) {
            frame.label(allFit ? List.of(text) : List.of());
        }
        labels.reportPlace(frame::warn);
        key.report(frame::warn);
        if (thickest < HAIRLINE) {
            frame.warn(
                    "advice-shapes-thin",
                    "The cells are hairlines; narrow the axes to the values, or lower binCount(...)");
        }
        if (isSqueezed(rows)) {
            frame.warn(
                    "advice-outliers",
                    "A few far values squeeze the rest into a strip; give the axis a range(...) or log()");
        }
        if (bins.isUneven()) {
            frame.warn(
                    "advice-uneven-bins", "The values come in steps that hexagons share out unequally; squares do not");
        }
    }

    private static ShapeNode cell(Point[] corners, Color color, SeriesLook look) {
        Outline outline = Outline.polygon(corners);
        Rect bounds = outline.bounds();
        if (!LookAccess.isHollow(look)) {
            // An edge of the same colour closes the hairlines that smoothing leaves between neighbours.
            Pen seam = color.opacity() < 1 ? Pen.NONE : Pen.of(color, 0.6);
            Pen edge = LookAccess.edge(look, 1, Pen.NONE);
            return ShapeNode.of(outline).fill(color).pen(edge.isVisible() ? Edges.fitted(edge, color, bounds) : seam);
        }
        // The edge has the colour of the value, so it must not lie on its neighbour's.
        Pen edge = LookAccess.edge(look.usualColor(color), 1, Pen.NONE);
        double share = Math.max(0, 1 - (edge.width() + 1) / Math.min(bounds.width(), bounds.height()));
        return ShapeNode.of(Outline.polygon(Arrays.stream(corners)
                        .map(corner -> new Point(
                                bounds.centerX() + share * (corner.x() - bounds.centerX()),
                                bounds.centerY() + share * (corner.y() - bounds.centerY())))
                        .toArray(Point[]::new)))
                .pen(edge);
    }

    /** Returns whether nearly all the rows, given by the bounds of their cells, lie in a narrow strip of the cells. */
    private static boolean isSqueezed(Map<Rect, Integer> rows) {
        List<Rect> fullestFirst = rows.keySet().stream()
                .sorted(Comparator.comparing(rows::get).reversed())
                .toList();
        double left =
                NEARLY_ALL * rows.values().stream().mapToInt(count -> count).sum();
        Rect crowd = null;
        Rect all = null;
        for (Rect cell : fullestFirst) {
            all = all == null ? cell : all.union(cell);
            crowd = left > 0 ? all : crowd;
            left -= rows.getOrDefault(cell, 0);
        }
        return all != null
                && crowd != null
                && (crowd.width() < STRIP * all.width() || crowd.height() < STRIP * all.height());
    }

    /** A hexagon on its point is half as high at its sides as in its middle. */
    private static boolean fits(Rect text, Rect cell, boolean hexagon) {
        double width = (text.width() + 2) / cell.width();
        return width <= 1 && text.height() + 1 <= cell.height() * (hexagon ? 1 - width / 2 : 1);
    }

    /** The tooltip gives only the value, since the axes show where the cell is. */
    private Fields fields(int mark) {
        Fields.Entry value = channels.value(tally.measure(), tally.value(mark));
        return Fields.listed()
                .add(span(mark, 0))
                .add(span(mark, 1))
                .add(value)
                .worded(TextDirection.join(value.name(), ": ", value.text()));
    }

    private Fields.Entry span(int mark, int axis) {
        Values ends = corners(mark, axis);
        Column column = column(axis);
        DoubleFunction<String> writer = end -> column instanceof DateColumn dates
                ? CellText.date(end, dates, null, tally.context())
                : CellText.number(
                        end, ends.max() - ends.min(), Domain.of(column).format(), tally.context());
        return new Fields.Entry(
                column.name(),
                TextDirection.join(writer.apply(ends.min()), " – ", writer.apply(ends.max())),
                ends.min(),
                true);
    }

    private Domain domain(int axis) {
        Values reach = Values.of(Arrays.stream(marks)
                .boxed()
                .flatMapToDouble(mark -> Arrays.stream(corners(mark, axis).toArray()))
                .toArray());
        double[] ends = bins.reach(reach, axis);
        return Domain.of(column(axis)).reaching(ends[0], ends[1]).tight();
    }

    private Values corners(int mark, int axis) {
        return bins.corners(tally.level(0, mark), axis);
    }

    private Column column(int axis) {
        return Meaning.drawn(tally.data().column(tally.encoding().key(axis)));
    }
}
