package dev.pergola.charts.internal.contour;

import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.label.internal.Placement;
import dev.pergola.label.internal.Shades;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.Icon;
import dev.pergola.mark.Frame;
import dev.pergola.mark.PointMark;
import dev.pergola.plot.Chart;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.ChartAccess;
import dev.pergola.plot.internal.LookAccess;
import dev.pergola.plot.internal.tally.Channels;
import dev.pergola.plot.internal.tally.Encoding;
import dev.pergola.plot.internal.tally.Labels;
import dev.pergola.plot.internal.tally.Statistics;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import dev.pergola.scene.internal.Fields;
import dev.pergola.style.Theme;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The bands, lines and labels of a contour plot. */
public final class Contours {
    /** In pixels, how far a drawn line may be from the true one. */
    private static final double TOLERANCE = 0.12;

    private static final double LINE_REACH = 3;

    private final Chart<?> chart;
    private final ContourOptions options;
    private final ContourLayer layer;
    private final Surface surface;
    private final Tally tally;
    private final double[] heights;
    private final Mesh mesh;
    private final List<Mesh.Contour> contours;

    public Contours(Chart<?> chart, ContourOptions options, ContourLayer layer, LayoutContext context) {
        this.chart = chart;
        this.options = options;
        this.layer = layer;
        surface = options.encoding.hasMeasure()
                ? new ValueSurface(chart, options, layer.scales(), context)
                : new DensitySurface(chart, options, layer.scales(), context);
        tally = surface.tally();
        heights = surface.heights();
        mesh = surface.mesh();
        contours = Arrays.stream(heights).mapToObj(mesh::at).toList();
    }

    public Dataset statistics() {
        List<double[]> rows = new ArrayList<>();
        int count = 0;
        for (int level = 0; level < heights.length; level++) {
            for (double[] line : contours.get(level).lines()) {
                count++;
                for (int i = 0; i < line.length; i += 2) {
                    rows.add(new double[] {surface.levels()[level], count, inData(0, line[i]), inData(1, line[i + 1])});
                }
            }
        }
        return Statistics.of(rows.size())
                .numbers("Level", row -> rows.get(row)[0])
                .numbers("Line", row -> rows.get(row)[1])
                .numbers("X", row -> rows.get(row)[2])
                .numbers("Y", row -> rows.get(row)[3])
                .build();
    }

    private double inData(int axis, double spaced) {
        return layer.scales().get(axis).inverse(spaced);
    }

    public XyPlot plot() {
        Channels channels = Channels.of(tally);
        ContourKey key =
                new ContourKey(surface, options, channels.looks().series().get(0), layer);
        if (!key.filled && !options.lines) {
            throw new IllegalStateException("withoutLines() leaves nothing to draw unless the plot is filled()");
        }
        Encoding encoding = options.encoding;
        XyPlot plot = XyPlot.of(surface.domain(0), surface.domain(1))
                .series(key.look, key.colored ? Icon.none() : key.look.lineIcon(1.25, false))
                .legend(key.legend())
                .description(tally.context().word("contour.description", key.title, encoding.key(0), encoding.key(1)));
        return channels.addTo(plot).add(key.look, frame -> draw(frame, key, channels));
    }

    private void draw(Frame frame, ContourKey key, Channels channels) {
        Labels labels = channels.labels().field("group", mark -> key.title).field("category", mark -> "");
        if (!mesh.isEmpty()) {
            Values bandOfRow = Values.of(IntStream.range(0, tally.data().rowCount())
                    .mapToDouble(row -> Surface.band(heights, surface.height(row)))
                    .toArray());
            if (key.filled) {
                drawBands(frame, key, channels, bandOfRow);
            }
            drawLines(frame, key, labels, bandOfRow);
        }
        drawDots(frame, key, channels);
        labels.reportPlace(frame::warn);
        key.report(frame::warn);
        surface.report(frame::warn);
    }

    /** Opaque bands are piled up, each as all that is at least so high, so that no ground shows between two. */
    private void drawBands(Frame frame, ContourKey key, Channels channels, Values bandOfRow) {
        List<List<Track>> rings = Stream.concat(Stream.of(mesh.at(Double.NEGATIVE_INFINITY)), contours.stream())
                .map(contour -> tracks(frame, contour.rings()))
                .toList();
        boolean opaque = IntStream.range(key.firstBand(), rings.size())
                .allMatch(band -> key.ofBand(band).opacity() == 1);
        for (int band = key.firstBand(); band < rings.size(); band++) {
            boolean top = band == heights.length;
            if (rings.get(band).isEmpty() || (!top && isCovered(rings.get(band), rings.get(band + 1)))) {
                continue;
            }
            Outline.Builder path = Outline.builder();
            rings.get(band).forEach(ring -> ring.addRing(path, false));
            if (!opaque && !top) {
                rings.get(band + 1).forEach(ring -> ring.addRing(path, true));
            }
            int index = band;
            Supplier<Fields> fields = heights.length > 0
                    ? () -> key.bandFields(index)
                    : () -> Fields.listed()
                            .add(channels.value(tally.measure(), tally.values().min()));
            frame.add(ShapeNode.of(path.build()).fill(key.ofBand(band)).datum(datum(key, band, bandOfRow, fields)));
        }
    }

    /** Returns whether a band has no area, as the next one has the same edges. */
    private static boolean isCovered(List<Track> rings, List<Track> next) {
        return rings.stream()
                .map(Track::points)
                .toList()
                .equals(next.stream().map(Track::points).toList());
    }

    private void drawLines(Frame frame, ContourKey key, Labels labels, Values bandOfRow) {
        Theme theme = frame.context().theme();
        List<List<Track>> lines =
                contours.stream().map(contour -> tracks(frame, contour.lines())).toList();
        ContourLabels placer = new ContourLabels(frame, lines);
        boolean needed = labels.areAsked() || !key.colored;
        // A level is no mark of the tally, and so has no cells of its own.
        labels.field("value", mark -> key.label(mark - tally.size()));
        for (int level = heights.length - 1; level >= 0; level--) {
            Color ground = key.filled
                    ? Placement.seen(key.ofBand(level + 1), theme)
                            .mix(
                                    level < key.firstBand()
                                            ? theme.backgroundSeen()
                                            : Placement.seen(key.ofBand(level), theme),
                                    0.5)
                    : theme.backgroundSeen();
            Color ink = key.filled ? ground.contrasting() : key.colored ? key.ofLevel(level) : key.look.color();
            if (options.labels && (options.lines || labels.areAsked())) {
                TextNode text = labels.node(
                        labels.text(tally.size() + level),
                        theme.smallFont(),
                        key.filled ? ink : Shades.readable(ink.opacity(1), theme));
                boolean written = placer.write(level, layer.alone() ? text : text.halo(ground), needed, ground);
                if (!written && needed && placer.shows(level)) {
                    frame.warn(
                            labels.areAsked() ? "labels-dropped" : "advice-levels-unnamed",
                            "Some lines have no room for their level; colorScale(...) or filled() gives a key");
                }
            }
            if (options.lines && !lines.get(level).isEmpty()) {
                Pen pen = key.filled
                        ? key.look.usualColor(ground.mix(ink, 0.45)).pen(0.6)
                        : (key.colored ? LookAccess.valueColor(key.look, ink) : key.look).pen(1.25);
                ShapeNode line = ShapeNode.of(placer.outline(level));
                if (layer.overlay() && !key.filled) {
                    // What lies beneath may have any colour.
                    frame.add(line.pen(Pen.of(ground.opacity(0.45), pen.width() + 1.25)));
                }
                frame.add(line.pen(pen));
            }
        }
        if (!key.filled) {
            drawTargets(frame, key, lines, bandOfRow);
        }
    }

    /** A line's own outline would answer for all that it encloses, so an unseen ribbon along it has its datum. */
    private void drawTargets(Frame frame, ContourKey key, List<List<Track>> lines, Values bandOfRow) {
        int[] drawn = IntStream.range(0, lines.size())
                .filter(level -> !lines.get(level).isEmpty())
                .toArray();
        for (int level : drawn) {
            Outline.Builder ribbon = Outline.builder();
            lines.get(level).forEach(line -> line.simplified(1).addRibbon(ribbon, LINE_REACH));
            frame.add(
                    ShapeNode.of(ribbon.build()).datum(datum(key, level + 1, bandOfRow, () -> key.levelFields(level))));
        }
        if (drawn.length == 0) {
            frame.warn("no-contours", "The values cross none of the levels, so there is no line to draw");
        }
    }

    private void drawDots(Frame frame, ContourKey key, Channels channels) {
        int[] dots = surface.dots(layer.alone());
        Values x = Values.generate(dots.length, i -> ValueSurface.place(tally, 0, dots[i]));
        Values y = Values.generate(dots.length, i -> ValueSurface.place(tally, 1, dots[i]));
        Theme theme = frame.context().theme();
        PointMark.of(x, y)
                .radius(mesh.isEmpty() ? 4 : 2)
                .fills(i -> key.colored ? key.ofValue(tally.value(dots[i])) : key.look.color())
                .pen(Pen.of(theme.textColor().opacity(0.7), 0.75))
                .datums(i -> channels.datum(
                                dots[i],
                                List.of(
                                        options.encoding.key(0),
                                        options.encoding.key(1),
                                        tally.measure().column()))
                        .at(x.get(i), y.get(i)))
                .draw(frame);
        Labels labels = channels.labels();
        for (int i = 0; i < dots.length && mesh.isEmpty() && labels.areAsked(); i++) {
            TextNode text = labels.node(labels.text(dots[i]), theme.smallFont(), theme.textColor());
            Point dot = frame.point(x.get(i), y.get(i));
            frame.label(
                    List.of(text.at(dot.plus(5, 0), Anchor.BOTTOM_LEFT), text.at(dot.plus(-5, 0), Anchor.TOP_RIGHT)));
        }
    }

    /** The rows of a band, and of the line below it, are those that lie in it; a band between rows takes any row. */
    private Datum datum(ContourKey key, int band, Values bandOfRow, Supplier<Fields> fields) {
        Supplier<IntStream> rows = () -> IntStream.range(0, bandOfRow.size()).filter(row -> bandOfRow.get(row) == band);
        int first = rows.get().findFirst().orElse(tally.row(0));
        return ChartAccess.datum(
                        chart,
                        first,
                        () -> IntStream.concat(IntStream.of(first), rows.get().skip(1))
                                .toArray(),
                        fields)
                .series(key.look.name());
    }

    private List<Track> tracks(Frame frame, List<double[]> paths) {
        return paths.stream()
                .map(path -> IntStream.range(0, path.length / 2)
                        .mapToObj(i -> frame.point(inData(0, path[2 * i]), inData(1, path[2 * i + 1])))
                        .filter(point -> Double.isFinite(point.x() + point.y()))
                        .toList())
                .filter(points -> points.size() > 1)
                .map(points -> new Track(points).simplified(TOLERANCE))
                .filter(track -> track.length() > 0)
                .toList();
    }
}
