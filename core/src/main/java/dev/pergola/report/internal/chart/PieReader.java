package dev.pergola.report.internal.chart;

import dev.pergola.internal.Printable;
import dev.pergola.report.internal.chart.NativeChart.Shows;
import dev.pergola.report.internal.chart.NumberCodes.Written;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import dev.pergola.scene.internal.Polygons;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Reads the slices of one whole ring, and their labels. */
final class PieReader {
    private final ChartParts parts;
    private final List<Slice> slices = new ArrayList<>();
    private final Rect square;
    private final Point center;
    private final double radius;
    private final double hole;
    private final double total;

    private static final class Slice {
        final ShapeNode shape;
        final Datum datum;
        final String name;
        final List<TextNode> texts = new ArrayList<>();
        double middle;
        boolean named;
        Shows shows = Shows.NOTHING;
        String format = "General";

        Slice(ShapeNode shape, Datum datum) {
            this.shape = shape;
            this.datum = ChartParts.unlinked(datum);
            name = datum.fields().get(0).text();
        }
    }

    PieReader(ChartParts parts) {
        this.parts = parts;
        for (ChartParts.InSeries mark : parts.marks) {
            if (!(mark.node() instanceof ShapeNode shape) || shape.datum().isEmpty()) {
                throw new NotNative("marks other than plain slices");
            }
            slices.add(new Slice(shape, shape.datum().get()));
        }
        List<Point> corners = slices.stream()
                .flatMap(slice -> Polygons.of(slice.shape.outline()).stream())
                .flatMap(List::stream)
                .toList();
        square = corners.stream()
                .map(corner -> new Rect(corner.x(), corner.y(), 0, 0))
                .reduce(Rect::union)
                .orElseThrow();
        center = ChartParts.center(square);
        radius = square.width() / 2;
        double inner = corners.stream().mapToDouble(center::distanceTo).min().orElse(0) / radius;
        hole = inner < 0.1
                        || (slices.size() == 1 && slices.get(0).shape.outline().contains(center))
                ? 0
                : inner;
        total = slices.stream().mapToDouble(slice -> slice.datum.y()).sum();
    }

    NativeChart read() {
        Point first = Polygons.of(slices.get(0).shape.outline()).get(0).stream()
                .filter(corner -> corner.distanceTo(center) > radius - 1)
                .findFirst()
                .orElse(center);
        double start = Math.toDegrees(StrictMath.atan2(first.x() - center.x(), center.y() - first.y()));
        double angle = start;
        for (Slice slice : slices) {
            double sweep = 360 * slice.datum.y() / total;
            for (double turn = 1; turn < sweep - 1; turn += Math.max(1, (sweep - 2.1) / 8)) {
                NotNative.unless(
                        slice.shape.outline().contains(at(angle + turn, 0.97))
                                && slice.shape.outline().contains(at(angle + turn, Math.max(0.3, hole + 0.05))),
                        "two rings, or part of one");
            }
            slice.middle = angle + sweep / 2;
            angle += sweep;
        }
        parts.requireListed(slices.stream().map(slice -> slice.datum.series()).toList());
        for (ChartParts.InSeries label : parts.labels) {
            if (label.node() instanceof TextNode text) {
                assign(text);
            } else {
                // Office draws leader lines of its own.
                NotNative.unless(label.node() instanceof ShapeNode leader && ChartParts.isStroke(leader), "its labels");
            }
        }
        List<Datum.Field> fields = slices.get(0).datum.fields();
        return new NativeChart(
                new NativeChart.Slices((start + 360) % 360, hole),
                new NativeChart.Keys(
                        fields.get(0).name(),
                        slices.stream().map(slice -> slice.name).toList(),
                        List.of(),
                        "General"),
                List.of(new NativeChart.Series(
                        fields.get(1).name(),
                        slices.get(0).shape.fill(),
                        slices.get(0).shape.pen(),
                        slices.stream().map(this::value).toList())),
                List.of(),
                false,
                parts.around(square));
    }

    /** Gives a text to the nearest slice whose name, share or value it is. */
    private void assign(TextNode text) {
        Point middle = ChartParts.center(text.bounds());
        if (middle.distanceTo(center) < hole * radius) {
            // Office has no label for the hole.
            parts.note(text);
            return;
        }
        String shown = Printable.line(text.text());
        for (Slice slice : slices.stream()
                .sorted(Comparator.comparingDouble(each -> at(each.middle, 1).distanceTo(middle)))
                .toList()) {
            boolean led = shown.startsWith(slice.name + " ");
            String number = led ? shown.substring(slice.name.length()).strip() : shown;
            Optional<Written> share = parts.numbers.read(
                    number, written -> written.exponent() < 0 && written.rounds(slice.datum.y() / total));
            Optional<Written> written =
                    share.or(() -> parts.numbers.read(number, each -> each.rounds(slice.datum.y())));
            if (written.isPresent()
                    && slice.shows == Shows.NOTHING
                    && written.get().prefix().length() <= 4) {
                slice.shows = share.isPresent() ? Shows.SHARE : Shows.VALUE;
                slice.format = NumberCodes.code(written.stream().toList());
                slice.named |= led;
            } else if (slice.name.contains(shown.replaceFirst("[…-]$", ""))) {
                slice.named = true;
            } else {
                continue;
            }
            slice.texts.add(text);
            return;
        }
        throw new NotNative("the label \"" + shown + "\"");
    }

    private NativeChart.Value value(Slice slice) {
        NativeChart.ValueLabel label = null;
        if (!slice.texts.isEmpty()) {
            Point middle = ChartParts.center(slice.texts.stream()
                    .map(TextNode::bounds)
                    .reduce(Rect::union)
                    .orElseThrow());
            boolean outside = middle.distanceTo(center) > radius;
            // The labels of a doughnut are on the ring unless they are moved.
            Point usual = hole > 0 && outside ? at(slice.middle, (1 + hole) / 2) : middle;
            label = new NativeChart.ValueLabel(
                    slice.texts.get(0),
                    hole > 0 ? "" : outside ? "outEnd" : "ctr",
                    middle.plus(-usual.x(), -usual.y()),
                    slice.named,
                    slice.shows,
                    slice.format);
        }
        return new NativeChart.Value(slice.datum.x(), slice.datum.y(), slice.shape.fill(), null, label);
    }

    private Point at(double degrees, double reach) {
        double angle = Math.toRadians(degrees);
        return center.plus(reach * radius * StrictMath.sin(angle), -reach * radius * StrictMath.cos(angle));
    }
}
