package dev.pergola.java2d.swing.internal;

import dev.pergola.internal.TextDirection;
import dev.pergola.java2d.swing.internal.PlacedMarks.Reading;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Node;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.PlotAxis;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** A rule across one chart at some x, with the value of every series there. */
public final class Crosshair {
    private static final double DOT = 3.5;
    private static final double SNAP = 6;

    private final PlacedMarks marks;
    private final String id;
    private final Rect area;
    private final List<PlotAxis> axes;
    private final PlotAxis x;

    private Crosshair(Scene scene, PlacedMarks marks, String id) {
        this.marks = marks;
        this.id = id;
        area = Objects.requireNonNull(scene.plotAreas().get(id));
        axes = scene.plotAxes(id);
        x = axes.get(0);
    }

    /** Returns the crosshairs of the chart at a pointer and of those that share its x, at the nearest x with data. */
    public static List<Node> at(Point pointer, Scene scene, PlacedMarks marks, LayoutContext context) {
        Optional<Crosshair> pointed = Zoom.areaAt(scene, pointer, 0.5)
                .filter(id -> !scene.plotAxes(id).isEmpty())
                .map(id -> new Crosshair(scene, marks, id));
        if (pointed.isEmpty()) {
            return List.of();
        }
        double value = pointed.get().snap(pointer);
        List<Node> nodes = new ArrayList<>();
        for (String id : scene.plotAreas().keySet()) {
            List<PlotAxis> axes = scene.plotAxes(id);
            if (!axes.isEmpty() && axes.get(0).scale().equals(pointed.get().x.scale())) {
                new Crosshair(scene, marks, id).draw(value, Rect.of(scene.size()), context, nodes);
            }
        }
        return nodes;
    }

    private double snap(Point pointer) {
        double pixel = along(pointer);
        if (x.isCategorical()) {
            double nearest =
                    Math.max(0, Math.min(Math.rint(x.value(pixel)), x.greatest().orElse(0)));
            return holds(x.pixel(nearest)) ? nearest : x.value(pixel);
        }
        // The mark under the pointer comes first, so that the read-out agrees with its tooltip.
        return marks.at(pointer)
                .map(mark -> new Reading(mark.datum(), mark.outline().bounds(), Color.TRANSPARENT, false))
                .filter(reading -> distance(reading, pixel) < SNAP && holds(middle(reading)))
                .or(() -> marks.across(id, pixel).stream()
                        .filter(reading -> holds(middle(reading)))
                        .min(Comparator.comparingDouble(reading -> distance(reading, pixel))))
                .map(this::place)
                .orElse(x.value(pixel));
    }

    /** A pixel of a long line is many points wide, so the datum's own x is taken if that is where the mark is. */
    private double place(Reading reading) {
        double own = reading.datum().x();
        return Math.abs(x.pixel(own) - middle(reading)) < 0.5 ? own : x.value(middle(reading));
    }

    private void draw(double value, Rect page, LayoutContext context, List<Node> nodes) {
        double pixel = x.pixel(value);
        if (!holds(pixel)) {
            return;
        }
        boolean level = x.side().isVertical();
        Point start = level ? new Point(area.x(), pixel) : new Point(pixel, area.y());
        Point end = level ? new Point(area.right(), pixel) : new Point(pixel, area.bottom());
        nodes.add(ShapeNode.rule(start, end, Pen.of(context.theme().mutedColor(), 1)));

        List<Reading> readings = axes.get(1).isCategorical() ? List.of() : readings(pixel);
        String heading = readings.stream()
                .min(Comparator.comparingDouble(reading -> distance(reading, pixel)))
                .filter(reading -> distance(reading, pixel) < 1)
                .map(reading -> reading.datum().xText())
                .filter(text -> !text.isEmpty())
                .orElseGet(() -> x.text(value));
        ReadoutBox box = new ReadoutBox(heading, context);
        for (Reading reading : readings) {
            Color color = reading.color().isVisible() ? reading.color().opacity(1) : Color.TRANSPARENT;
            Point center =
                    new Point(reading.bounds().centerX(), reading.bounds().centerY());
            if (reading.onLine() && area.grow(0.5).contains(center)) {
                nodes.add(ShapeNode.of(Outline.circle(center, DOT))
                        .fill(color.isVisible() ? color : context.theme().textColor())
                        .pen(Pen.of(context.theme().textColor().contrasting(), 1.5)));
            }
            Datum datum = reading.datum();
            // A candle, box or bin has more to say than one value, and can if it is its chart's only mark here.
            boolean alone = readings.stream()
                            .filter(other -> chart(other).equals(chart(reading)))
                            .count()
                    == 1;
            if (datum.yText().isEmpty() || (alone && !reading.onLine())) {
                listInFull(datum, color, heading, box);
            } else {
                list(datum, name(datum, readings), color, heading, box);
            }
        }
        nodes.addAll(box.beside(start, level, area, page));
    }

    private static void listInFull(Datum datum, Color color, String heading, ReadoutBox box) {
        List<Datum.Field> fields = datum.fields();
        Color key = color;
        for (Datum.Field field : fields) {
            // The heading has said x already, but a value may happen to read the same.
            if (!field.text().equals(heading) || (!field.isKey() && field.text().equals(datum.yText()))) {
                box.add(key, field.name(), field.text());
                key = Color.TRANSPARENT;
            }
        }
        if (fields.isEmpty()) {
            for (String line :
                    datum.text().lines().filter(line -> !line.equals(heading)).toList()) {
                box.add(key, line, "");
                key = Color.TRANSPARENT;
            }
        }
    }

    /** Several lines of one series are told apart by their first key that is neither x nor the series. */
    private String name(Datum datum, List<Reading> all) {
        String label = datum.seriesLabel();
        if (all.stream()
                        .filter(other -> other.datum().seriesLabel().equals(label))
                        .count()
                > 1) {
            return MarkMatch.keys(datum).stream()
                    .map(Datum.Field::text)
                    .filter(text -> !text.equals(datum.xText()) && !text.equals(label))
                    .findFirst()
                    .orElse(label);
        }
        return label.isEmpty() && axes.size() == 2 ? axes.get(1).title() : label;
    }

    private static void list(Datum datum, String name, Color color, String heading, ReadoutBox box) {
        // A series with no point just here tells where its value is from.
        boolean elsewhere = !datum.xText().isEmpty() && !datum.xText().equals(heading);
        box.add(color, elsewhere ? TextDirection.bracketed(name, datum.xText()).strip() : name, datum.yText());
    }

    /** Returns one mark of each series: any line that passes, and the other marks that stand at the same x. */
    private List<Reading> readings(double pixel) {
        List<Reading> near = marks.across(id, pixel);
        String slot = near.stream()
                .filter(reading -> !reading.onLine() && touches(reading, pixel))
                .min(Comparator.comparingDouble(reading -> distance(reading, pixel)))
                .map(reading -> reading.datum().xText())
                .orElse("");
        Map<List<Object>, Reading> bySeries = new LinkedHashMap<>();
        for (Reading reading : near) {
            Datum datum = reading.datum();
            if (reading.onLine() || (slot.isEmpty() ? touches(reading, pixel) : slot.equals(datum.xText()))) {
                // The lines of one series, as of many runs of an experiment, are each read.
                Object line = reading.onLine() ? datum.row() : "";
                bySeries.merge(
                        List.of(chart(reading), datum.series(), line),
                        reading,
                        (a, b) -> distance(b, pixel) < distance(a, pixel) ? b : a);
            }
        }
        return List.copyOf(bySeries.values());
    }

    private static Optional<Figure> chart(Reading reading) {
        return reading.datum().source(Figure.class);
    }

    private boolean touches(Reading reading, double pixel) {
        return x.isCategorical()
                ? Math.rint(x.value(middle(reading))) == Math.rint(x.value(pixel))
                : distance(reading, pixel) < 1;
    }

    /** Returns how far a pixel is from a point, or from the nearer edge of a bar. */
    private double distance(Reading reading, double pixel) {
        Rect bounds = reading.bounds();
        double fromMiddle = Math.abs(middle(reading) - pixel);
        double reach = reading.onLine() ? 0 : (x.side().isVertical() ? bounds.height() : bounds.width()) / 2;
        // Among marks that all cover the pixel, the one whose middle is nearest wins.
        return Math.max(fromMiddle - reach, fromMiddle * 1e-6);
    }

    private double middle(Reading reading) {
        return along(new Point(reading.bounds().centerX(), reading.bounds().centerY()));
    }

    private double along(Point point) {
        return x.side().isVertical() ? point.y() : point.x();
    }

    private boolean holds(double pixel) {
        return pixel >= along(new Point(area.x(), area.y())) - 0.5
                && pixel <= along(new Point(area.right(), area.bottom())) + 0.5;
    }
}
