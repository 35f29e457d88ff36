package dev.pergola.mark;

import dev.pergola.Chainable;
import dev.pergola.data.Values;
import dev.pergola.internal.Checks;
import dev.pergola.mark.internal.TaggingFrame;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.MarkersNode;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.internal.SceneAccess;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A line through points in their order, broken where one is missing. A point alone between two gaps is a dot. */
public final class LineMark extends Chainable<LineMark> implements Mark {
    private static final double ARROW_SPACING = 36;
    private static final int FEWEST_IN_TANGLE = 10_000;

    private final Values x;
    private final Values y;
    private final Pen pen;
    private Curve curve = Curve.STRAIGHT;
    private double maxGap = Double.MAX_VALUE;
    private boolean arrows;
    private @Nullable IntFunction<Color> colors;
    private @Nullable IntFunction<Datum> datums;

    private LineMark(Values x, Values y, Pen pen) {
        Checks.within("number of y values", y.size(), x.size(), x.size());
        this.x = x;
        this.y = y;
        this.pen = pen;
    }

    /** Returns a line of straight segments. */
    public static LineMark of(Values x, Values y, Pen pen) {
        return new LineMark(x, y, pen);
    }

    /** Sets how the line gets from point to point. */
    public LineMark curve(Curve curve) {
        return with(copy -> copy.curve = Objects.requireNonNull(curve, "curve"));
    }

    /** Draws an arrowhead at the end of each unbroken stretch, and at each point that is far enough from the last. */
    public LineMark arrows() {
        return with(copy -> copy.arrows = true);
    }

    /** Gives the line near each point, by its index, its own colour in place of the pen's. */
    public LineMark colors(IntFunction<Color> byIndex) {
        return with(copy -> copy.colors = Objects.requireNonNull(byIndex, "byIndex"));
    }

    /** Sets how to find the data behind a point from its index. */
    public LineMark datums(IntFunction<Datum> byIndex) {
        return with(copy -> copy.datums = Objects.requireNonNull(byIndex, "byIndex"));
    }

    /** Breaks the line where two points are further apart along x than this. */
    public LineMark maxGap(double distance) {
        return with(copy -> copy.maxGap = Checks.positive("gap", distance));
    }

    /** Returns a fill of the space beneath this line and above another. Both must run one way along x. */
    public Mark above(LineMark other, UnaryOperator<ShapeNode> paint) {
        return frame -> FillBetween.fill(frame, bent(runs(frame), curve), bent(other.runs(frame), other.curve), paint);
    }

    @Override
    public void draw(Frame whole) {
        Frame frame = TaggingFrame.withGaps(whole, false);
        ClipWindow window = ClipWindow.of(frame);
        List<Polyline> runs = runs(frame);
        if (pen.isVisible()) {
            stroke(frame, window, runs);
            drawDots(frame, window, runs);
        }
        if (datums != null) {
            IntFunction<Color> colorAt = colors == null ? index -> pen.color() : colors;
            frame.add(SceneAccess.onLine(
                    points(window, runs).datums(datums), new DecimatedLine(frame, x, y, runs, curve, datums, colorAt)));
        }
    }

    private List<Polyline> runs(Frame frame) {
        return Decimation.runs(frame, x, y, Double.NaN, maxGap);
    }

    private static List<Polyline> bent(List<Polyline> runs, Curve curve) {
        List<Polyline> lines = new ArrayList<>();
        for (Polyline run : runs) {
            if (run.size() > 1) {
                lines.add(Curves.bend(run, curve));
            }
        }
        return lines;
    }

    private void stroke(Frame frame, ClipWindow window, List<Polyline> runs) {
        Rect area = frame.area().grow(ClipWindow.RIM);
        double scale = frame.context().scale();
        // Thinning leaves a line that runs one way four points to a column.
        boolean tangled = size(runs) > Math.max(FEWEST_IN_TANGLE, 5 * scale * Math.max(area.width(), area.height()));
        StrokePaths strokes = new StrokePaths(
                pen.color(), colors, tangled ? new CoverageMask(area, scale / Math.min(1, pen.width() * scale)) : null);
        // In a tangle neither curves nor arrowheads could be made out, and each costs many segments.
        List<Polyline> lines = bent(runs, tangled && curve != Curve.STEP ? Curve.STRAIGHT : curve);
        for (Polyline line : lines) {
            line.trace(strokes, window);
        }
        strokes.addTo(frame, pen);
        for (Polyline line : arrows && !tangled ? lines : List.<Polyline>of()) {
            drawArrowheads(frame, window, line);
        }
    }

    private static int size(List<Polyline> runs) {
        int size = 0;
        for (Polyline run : runs) {
            size += run.size();
        }
        return size;
    }

    private void drawDots(Frame frame, ClipWindow window, List<Polyline> runs) {
        Map<Color, List<Polyline>> lone = new LinkedHashMap<>();
        for (Polyline run : runs) {
            if (run.size() == 1) {
                Color color = colors == null ? pen.color() : colors.apply(run.index(0));
                lone.computeIfAbsent(color, any -> new ArrayList<>()).add(run);
            }
        }
        for (Map.Entry<Color, List<Polyline>> dots : lone.entrySet()) {
            frame.add(points(window, dots.getValue()).radius(pen.width() + 0.75).fill(dots.getKey()));
        }
    }

    private void drawArrowheads(Frame frame, ClipWindow window, Polyline line) {
        int previous = 0;
        int end = line.size() - 1;
        for (int i = 1; i < end; i++) {
            if (line.isValue(i)
                    && line.distance(i, previous) >= ARROW_SPACING
                    && line.distance(i, end) >= ARROW_SPACING) {
                drawArrowhead(frame, window, line, i);
                previous = i;
            }
        }
        drawArrowhead(frame, window, line, end);
    }

    private void drawArrowhead(Frame frame, ClipWindow window, Polyline line, int last) {
        double length = 7 + 2 * pen.width();
        Point tip = frame.at(line.x(last), line.y(last));
        int back = last - 1;
        while (back > 0 && line.distance(back, last) < length / 2) {
            back--;
        }
        Point from = frame.at(line.x(back), line.y(back));
        if (window.shows(line.x(last), line.y(last)) && from.distanceTo(tip) > 0) {
            // The edge covers the square end of the line.
            frame.add(ShapeNode.of(Outline.arrowhead(from, tip, length))
                    .fill(pen.color())
                    .pen(pen.dashPattern()));
        }
    }

    private static MarkersNode points(ClipWindow window, List<Polyline> runs) {
        MarkersNode.Builder points = MarkersNode.builder(size(runs));
        for (Polyline run : runs) {
            for (int i = 0; i < run.size(); i++) {
                if (window.shows(run.x(i), run.y(i))) {
                    Point point = window.clamp(run.x(i), run.y(i));
                    points.add(point.x(), point.y(), run.index(i));
                }
            }
        }
        return points.build();
    }
}
