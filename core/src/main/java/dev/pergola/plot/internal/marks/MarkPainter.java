package dev.pergola.plot.internal.marks;

import dev.pergola.data.Values;
import dev.pergola.label.Picture;
import dev.pergola.label.internal.LabelAccess;
import dev.pergola.label.internal.Shades;
import dev.pergola.mark.Frame;
import dev.pergola.mark.TextMark;
import dev.pergola.mark.internal.Cuts;
import dev.pergola.mark.internal.Dots;
import dev.pergola.mark.internal.Polar;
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
import dev.pergola.scene.internal.Polygons;
import dev.pergola.style.Theme;
import java.util.ArrayList;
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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Draws rows as their marks, in one frame and through one mapping. */
final class MarkPainter {
    /** No image has room for more, and each text is compared with all the others. */
    private static final int MOST_TEXTS = 1500;

    /** The share of a category, or of a plot with one axis, that a tick crosses. */
    private static final double TICK_SPAN = 0.7;

    private static final double RUG = 10;

    private final MarkRows rows;
    private final MarkSpec spec;
    private final Magnitudes magnitudes;
    private final Frame frame;
    private final Mapping mapping;
    private final Tracing tracing;
    private final Theme theme;
    private final IntFunction<Datum> datums;
    private final IntFunction<String> texts;
    private final boolean rug;
    private final BitSet drawn = new BitSet();
    private int textsTried;

    /** Takes whether ticks with one coordinate keep to the edge of the plot, which other marks fill. */
    MarkPainter(MarkRows rows, Frame frame, Mapping mapping, boolean rug) {
        this.rows = rows;
        this.frame = frame;
        this.mapping = mapping;
        this.rug = rug;
        spec = rows.spec();
        magnitudes = rows.magnitudes();
        tracing = new Tracing(mapping, frame.area());
        theme = frame.context().theme();
        datums = rows.datums(mapping instanceof AxisMapping);
        texts = rows.texts();
    }

    /** Draws the rows of one series, and returns how many of them the mapping does not show. */
    int draw(int[] series) {
        int[] known = Arrays.stream(series).filter(rows::isKnown).toArray();
        switch (spec.kind()) {
            case RECTS -> Arrays.stream(known).forEach(this::rect);
            case RULES, TICKS, ARROWS -> Arrays.stream(known).forEach(this::stroke);
            case TEXTS -> Arrays.stream(known).forEach(this::text);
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
        Point nowhere = new Point(Double.NaN, Double.NaN);
        List<Point> points = Arrays.stream(known)
                .mapToObj(row -> spec.kind().isStroke()
                                && spec.kind() != Kind.PATHS
                                && !course(row).isEmpty()
                        ? Tracing.last(Tracing.last(course(row)))
                        : Objects.requireNonNullElse(point(row), nowhere))
                .toList();
        TextMark beside = TextMark.of(
                        Values.generate(known.length, i -> points.get(i).x()),
                        Values.generate(known.length, i -> points.get(i).y()),
                        i -> texts.apply(known[i]))
                .radii(i -> spec.kind().isStroke()
                        ? magnitudes.pen(known[i], rows.look(known[i])).width() / 2 + 1
                        : magnitudes.radius(known[i], rows.look(known[i])));
        ValueLabelAccess.styled(labels.style(), beside).draw(new PixelFrame(frame));
    }

    private @Nullable Point point(int row) {
        Point point = mapping.point(rows.x().from().get(row), rows.y().from().get(row));
        return point != null && frame.area().grow(0.01).contains(point) ? point : null;
    }

    private double heading(int row) {
        return spec.has(Channel.ANGLE)
                ? mapping.heading(rows.x().from().get(row), rows.y().from().get(row), magnitudes.angle(row))
                : 0;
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
        // A band across the plot lies over other marks, which must show through.
        boolean band = rug && !(rows.x().isSet() && rows.y().isSet());
        // An edge in the colour of the ground parts neighbours, but would hide a thin shape.
        Pen gap = band || Math.min(box.width(), box.height()) < 5 ? Pen.NONE : Pen.of(theme.background(), 1);
        add(
                row,
                rows.look(row)
                        .paint(band ? 0.25 : 1)
                        .apply(ShapeNode.of(outline).pen(gap)));
    }

    private void labelRect(int row, Labels labels) {
        Outline outline = outline(row);
        String text = texts.apply(row);
        if (outline.isEmpty() || text.isBlank()) {
            return;
        }
        double[] x = rows.x().edges(row, Double.isNaN(mapping.period()));
        double[] y = rows.y().edges(row, true);
        Point middle = mapping instanceof AxisMapping
                ? Anchor.CENTER.on(Cuts.seen(frame, outline.bounds()))
                : mapping.point((x[0] + x[1] + (x[1] < x[0] ? mapping.period() : 0)) / 2, (y[0] + y[1]) / 2);
        Color ink = Shades.textOn(
                rows.look(row).color(rug && !(rows.x().isSet() && rows.y().isSet()) ? 0.25 : 1), theme);
        frame.label(
                middle == null || textsTried++ >= MOST_TEXTS
                        ? List.of()
                        : Stream.of(theme.font(), theme.smallFont())
                                .map(font -> labels.node(text, font, ink).at(middle, Anchor.CENTER))
                                .filter(node -> node.corners().stream().allMatch(outline::contains))
                                .toList());
    }

    /** Returns the visible runs of a rule, a tick or an arrow, from its start to its end. */
    private List<List<Point>> course(int row) {
        Coordinate x = rows.x();
        Coordinate y = rows.y();
        Point start = rows.start(row);
        if (x.hasEnds() || y.hasEnds()) {
            return tracing.line(start, rows.end(row));
        }
        boolean level = !x.isSet() || (x.isCategorical() && y.isSet() && !y.isCategorical());
        Coordinate across = level ? x : y;
        if (!spec.has(Channel.ANGLE) && !magnitudes.hasLength() && (!across.isSet() || across.isCategorical())) {
            double half = (spec.kind() == Kind.RULES ? 1 : TICK_SPAN) / 2;
            double from = -half;
            double to = half;
            if (spec.kind() == Kind.TICKS && rug && !across.isSet()) {
                from = -0.5;
                to = from
                        + RUG
                                / Math.max(
                                        RUG,
                                        level == frame.isHorizontal()
                                                ? frame.area().height()
                                                : frame.area().width());
            }
            return point(row) == null
                    ? List.of()
                    : level
                            ? tracing.line(start.plus(from, 0), start.plus(to, 0))
                            : tracing.line(start.plus(0, from), start.plus(0, to));
        }
        Point middle = point(row);
        if (middle == null) {
            return List.of();
        }
        double angle = spec.has(Channel.ANGLE) ? heading(row) : level == frame.isHorizontal() ? 0 : 90;
        Polar around = new Polar(middle, magnitudes.length(row) / 2, angle, 360);
        return List.of(List.of(around.point(0.5, 1), around.point(0, 1)));
    }

    private void stroke(int row) {
        List<List<Point>> runs = course(row);
        if (runs.isEmpty()) {
            return;
        }
        Pen pen = magnitudes.pen(row, rows.look(row));
        List<Point> last = new ArrayList<>(Tracing.last(runs));
        Point tip = Tracing.last(last);
        double length = IntStream.range(1, last.size())
                .mapToDouble(i -> last.get(i).distanceTo(last.get(i - 1)))
                .sum();
        if (length < 1 && runs.size() == 1) {
            add(
                    row,
                    ShapeNode.of(Outline.circle(tip, Math.max(1, pen.width() / 2)))
                            .fill(pen.color()));
            return;
        }
        Point end = rows.end(row);
        Point target = mapping.point(end.x(), end.y());
        // Where the end is hidden, a head would pass for it.
        boolean headed = spec.kind() == Kind.ARROWS
                && (spec.has(Channel.ANGLE) || (target != null && target.distanceTo(tip) < 0.5));
        Outline head = Outline.builder().build();
        if (headed) {
            double size = Math.min(3.5 + 2.2 * pen.width(), 0.55 * length);
            while (last.size() > 2 && last.get(last.size() - 2).distanceTo(tip) < size) {
                last.remove(last.size() - 2);
            }
            Point before = last.get(last.size() - 2);
            head = Outline.arrowhead(before, tip, size);
            last.set(last.size() - 1, Tracing.mix(tip, before, Math.min(1, 0.9 * size / before.distanceTo(tip))));
        }
        Outline.Builder line = Outline.builder();
        runs.subList(0, runs.size() - 1).forEach(run -> Tracing.append(line, run));
        add(row, ShapeNode.of(Tracing.append(line, last).build()).pen(pen));
        add(row, ShapeNode.of(head).fill(pen.color()));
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
        String text = texts.apply(row);
        Font font = theme.font().size(Math.max(1, 2 * magnitudes.radius(row, look)));
        boolean written = !text.isBlank()
                && frame.label(
                                textsTried++ < MOST_TEXTS
                                        ? List.of(rows.channels()
                                                .labels()
                                                .node(text, font, color)
                                                .angle(heading(row))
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
        int[] largestFirst = Arrays.stream(known)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> -magnitudes.radius(row, rows.look(row))))
                .mapToInt(row -> row)
                .toArray();
        for (int row : largestFirst) {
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
                        ShapeNode.of(turned(look.marker(), point, look.radius(), heading(row)))
                                .fill(look.fill())
                                .pen(look.pen()));
            }
        }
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
