package dev.pergola.plot.internal.marks;

import dev.pergola.data.Values;
import dev.pergola.label.Picture;
import dev.pergola.label.internal.LabelAccess;
import dev.pergola.label.internal.Shades;
import dev.pergola.mark.Frame;
import dev.pergola.mark.TextMark;
import dev.pergola.mark.internal.Cuts;
import dev.pergola.mark.internal.Dots;
import dev.pergola.mark.internal.ValueLabelAccess;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.internal.marks.MarkSpec.Channel;
import dev.pergola.plot.internal.marks.MarkSpec.Kind;
import dev.pergola.plot.internal.tally.Labels;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Font;
import dev.pergola.scene.Marker;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import dev.pergola.scene.internal.Polygons;
import dev.pergola.style.Theme;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Draws rows as their marks, in one frame and through one mapping. */
final class MarkPainter {
    /** No image has room for more, and each text is compared with all the others. */
    private static final int MOST_TEXTS = 1500;

    private static final int CROWD = 5000;

    private final MarkRows rows;
    private final MarkSpec spec;
    private final Magnitudes magnitudes;
    private final Frame frame;
    private final Mapping mapping;
    private final Tracing tracing;
    private final Strokes strokes;
    private final Theme theme;
    private final IntFunction<Datum> datums;

    private final boolean shared;
    private final BitSet drawn = new BitSet();
    private int textsTried;

    /** Takes whether other charts draw in the plot too. */
    MarkPainter(MarkRows rows, Frame frame, Mapping mapping, boolean shared) {
        this.rows = rows;
        this.frame = frame;
        this.mapping = mapping;
        this.shared = shared;
        spec = rows.spec();
        magnitudes = rows.magnitudes();
        tracing = new Tracing(mapping, frame.area());
        strokes = new Strokes(rows, frame, tracing, shared);
        theme = frame.context().theme();
        datums = rows.datums(mapping instanceof AxisMapping);
    }

    /** Draws the rows of one series, and returns how many of them the mapping does not show. */
    int draw(int[] series) {
        int[] known = Arrays.stream(series).filter(rows::isKnown).toArray();
        switch (spec.kind()) {
            case RECTS -> Arrays.stream(known).forEach(this::rect);
            case RULES, ARROWS -> Arrays.stream(known).forEach(this::stroke);
            case TICKS -> uncovered(known).forEach(this::stroke);
            case TEXTS -> Arrays.stream(largestFirst(known)).forEach(this::text);
            case SYMBOLS, PICTURES -> symbols(known);
            case PATHS -> {
                new Paths(rows, frame, tracing).draw(series);
                targets(
                        known,
                        row -> Math.max(3, magnitudes.pen(row, rows.look(row)).width() / 2));
            }
        }
        return (int) Arrays.stream(known).filter(row -> !drawn.get(row)).count();
    }

    /** Writes the texts and value labels of rows: within rectangles, and beside any other mark. */
    void label(int[] series) {
        Labels labels = rows.channels().labels();
        if (spec.kind() == Kind.TEXTS || !(spec.has(Channel.TEXT) || labels.areAsked())) {
            return;
        }
        int[] known = Arrays.stream(series).filter(rows::isKnown).toArray();
        if (spec.kind() == Kind.RECTS) {
            Arrays.stream(known).forEach(row -> labelRect(row, labels));
            return;
        }
        List<Point> points = Arrays.stream(known).mapToObj(this::anchor).toList();
        TextMark beside = TextMark.of(
                        Values.generate(known.length, i -> points.get(i).x()),
                        Values.generate(known.length, i -> points.get(i).y()),
                        i -> rows.text(known[i]))
                .radii(i -> spec.kind().isStroke()
                        ? magnitudes.pen(known[i], rows.look(known[i])).width() / 2 + 1
                        : magnitudes.radius(known[i], rows.look(known[i])));
        ValueLabelAccess.styled(labels.style(), beside).draw(new PixelFrame(frame));
    }

    private @Nullable Point point(int row) {
        return tracing.seen(rows.start(row));
    }

    /** Returns the point that a row's label stands beside: the end of its line, or its place; NaN if it is not seen. */
    private Point anchor(int row) {
        List<List<Point>> runs = spec.kind().isStroke() && spec.kind() != Kind.PATHS ? strokes.course(row) : List.of();
        return runs.isEmpty()
                ? Objects.requireNonNullElse(point(row), new Point(Double.NaN, Double.NaN))
                : Tracing.last(Tracing.last(runs));
    }

    private void add(int row, ShapeNode shape) {
        if (!shape.outline().isEmpty()) {
            drawn.set(row);
            frame.add(shape.datum(datums.apply(row)));
        }
    }

    private Outline outline(int row) {
        return tracing.rect(
                rows.x().edges(row, Double.isNaN(mapping.period())), rows.y().edges(row, true));
    }

    private void rect(int row) {
        Outline outline = outline(row);
        if (outline.isEmpty()) {
            return;
        }
        Rect box = outline.bounds();
        double opacity = rows.opacity(shared);
        // An edge in the colour of the ground parts neighbours, but would hide a thin shape.
        Pen gap = opacity < 1 || Math.min(box.width(), box.height()) < 5 ? Pen.NONE : Pen.of(theme.background(), 1);
        add(row, rows.look(row).paint(opacity).apply(ShapeNode.of(outline).pen(gap)));
    }

    private void labelRect(int row, Labels labels) {
        Outline outline = outline(row);
        List<String> lines = rows.lines(row);
        if (outline.isEmpty() || lines.isEmpty()) {
            return;
        }
        double[] x = rows.x().edges(row, Double.isNaN(mapping.period()));
        double[] y = rows.y().edges(row, true);
        Point middle = mapping instanceof AxisMapping
                ? Anchor.CENTER.on(Cuts.seen(frame, outline.bounds()))
                : mapping.point((x[0] + x[1] + (x[1] < x[0] ? mapping.period() : 0)) / 2, (y[0] + y[1]) / 2);
        Color ink = Shades.textOn(rows.look(row).color(rows.opacity(shared)), theme);
        if (middle != null && textsTried++ < MOST_TEXTS) {
            for (Font usual : List.of(theme.font(), theme.smallFont())) {
                for (List<String> form : List.of(lines, List.of(rows.text(row)))) {
                    double pitch = labels.font(usual).lineHeight();
                    List<TextNode> nodes = IntStream.range(0, form.size())
                            .mapToObj(i -> labels.node(form.get(i), usual, ink)
                                    .at(middle.plus(0, (i - (form.size() - 1) / 2.0) * pitch), Anchor.CENTER))
                            .toList();
                    if (nodes.stream().flatMap(node -> node.corners().stream()).allMatch(outline::contains)) {
                        nodes.forEach(node -> frame.label(List.of(node)));
                        return;
                    }
                }
            }
        }
        frame.label(List.of());
    }

    private void stroke(int row) {
        strokes.shapes(row).forEach(shape -> add(row, shape));
    }

    /** A text that has no room is a dot, so that its row is still seen. */
    private void text(int row) {
        Point point = point(row);
        if (point == null) {
            return;
        }
        SeriesLook look = rows.look(row);
        boolean colored = spec.has(Channel.COLOR) || spec.has(Channel.GROUP);
        // A colour that is read off a scale must stay as it is.
        Color color = rows.channels().looks().key().isPresent()
                ? look.color()
                : colored
                        ? Shades.readable(look.color(), theme)
                        : look.usualColor(theme.textColor()).color();
        String text = rows.text(row);
        Font font = theme.font().size(Math.max(1, 2 * magnitudes.radius(row, look)));
        boolean written = !text.isBlank()
                && frame.label(
                                textsTried++ < MOST_TEXTS
                                        ? List.of(rows.channels()
                                                .labels()
                                                .node(text, font, color)
                                                .angle(rows.heading(row, mapping))
                                                .at(point, Anchor.CENTER))
                                        : List.of())
                        .isPresent();
        drawn.set(row);
        frame.add(MarkersNode.builder(1)
                .add(point.x(), point.y(), row)
                .build()
                .radius(written ? 6 : 2)
                .fill(written ? Color.TRANSPARENT : color)
                .datums(datums));
    }

    private void symbols(int[] known) {
        if (spec.kind() == Kind.SYMBOLS && !spec.has(Channel.ANGLE)) {
            dots(known, this::look);
            return;
        }
        for (int row : largestFirst(known)) {
            Point point = point(row);
            if (point != null && spec.kind() == Kind.PICTURES) {
                double side = 2 * magnitudes.radius(row, rows.look(row));
                Picture picture = rows.picture(row);
                MarkersNode marker = MarkersNode.builder(1)
                        .add(point.x(), point.y(), row)
                        .build()
                        .radius(side / 2)
                        .datums(datums);
                if (spec.has(Channel.COLOR) || spec.has(Channel.GROUP)) {
                    frame.add(
                            marker.radius(0.72 * side).pen(Pen.of(rows.look(row).color(), 2)));
                }
                drawn.set(row);
                frame.add(LabelAccess.stampedOn(picture, marker));
            } else if (point != null) {
                Dots.Look look = look(row);
                add(
                        row,
                        ShapeNode.of(turned(look.marker(), point, look.radius(), rows.heading(row, mapping)))
                                .fill(look.fill())
                                .pen(look.pen()));
            }
        }
    }

    private int[] largestFirst(int[] known) {
        return Arrays.stream(known)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> -magnitudes.radius(row, rows.look(row))))
                .mapToInt(row -> row)
                .toArray();
    }

    /** Returns the ticks to draw. In a crowd of one size, only the last in each quarter of a pixel can be seen. */
    private IntStream uncovered(int[] known) {
        if (known.length < CROWD || spec.has(Channel.ANGLE) || spec.has(Channel.LENGTH) || spec.has(Channel.WIDTH)) {
            return Arrays.stream(known);
        }
        Map<Point, Integer> last = new HashMap<>();
        for (int row : known) {
            Point point = point(row);
            if (point != null) {
                drawn.set(row);
                last.put(new Point(Math.rint(4 * point.x()), Math.rint(4 * point.y())), row);
            }
        }
        return last.values().stream().mapToInt(row -> row).sorted();
    }

    private Dots.Look look(int row) {
        SeriesLook look = rows.look(row);
        boolean sized = spec.has(Channel.SIZE);
        return new Dots.Look(
                look.marker(),
                Dots.stepped(magnitudes.radius(row, look), rows.data().rowCount()),
                look.markerFill(sized ? 0.7 : 0.85),
                look.markerPen(sized ? Pen.of(look.color(), 0.8) : Pen.NONE),
                0);
    }

    /** Adds markers that cannot be seen, for the pointer to find. */
    private void targets(int[] known, IntToDoubleFunction radii) {
        dots(
                known,
                row -> new Dots.Look(
                        Marker.CIRCLE, Math.rint(radii.applyAsDouble(row)), Color.TRANSPARENT, Pen.NONE, 0));
    }

    private void dots(int[] known, IntFunction<Dots.Look> looks) {
        double[] x = new double[known.length];
        double[] y = new double[known.length];
        for (int i = 0; i < known.length; i++) {
            Point point = point(known[i]);
            x[i] = point == null ? Double.NaN : point.x();
            y[i] = point == null ? Double.NaN : point.y();
            drawn.set(known[i], point != null);
        }
        Map<Dots.Look, Integer> kinds = new HashMap<>();
        boolean alike = !spec.has(Channel.SIZE)
                && !spec.has(Channel.WIDTH)
                && rows.channels().looks().key().isEmpty();
        new Dots(new PixelFrame(frame), known.length, i -> x[i], i -> y[i])
                .varied(
                        i -> alike ? 0 : kinds.computeIfAbsent(looks.apply(known[i]), look -> kinds.size()),
                        i -> looks.apply(known[i]))
                .forEach(node -> frame.add(node.datums(i -> datums.apply(known[i]))));
    }

    /** Returns a marker turned clockwise. A circle would not show its angle, so it becomes a wedge that points. */
    private static Outline turned(Marker marker, Point center, double radius, double degrees) {
        double sin = StrictMath.sin(Math.toRadians(degrees));
        double cos = StrictMath.cos(Math.toRadians(degrees));
        // The wedge has the circle's area, and its centroid at the place.
        double half = Math.PI * radius / 3.6;
        List<Point> corners = marker == Marker.CIRCLE
                ? List.of(new Point(0, -2.4 * radius), new Point(half, 1.2 * radius), new Point(-half, 1.2 * radius))
                : Polygons.of(marker.outline(new Point(0, 0), radius)).get(0);
        return Outline.polygon(corners.stream()
                .map(corner -> center.plus(corner.x() * cos - corner.y() * sin, corner.x() * sin + corner.y() * cos))
                .toArray(Point[]::new));
    }
}
