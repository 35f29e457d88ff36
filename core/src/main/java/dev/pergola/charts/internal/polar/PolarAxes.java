package dev.pergola.charts.internal.polar;

import dev.pergola.axis.Axis;
import dev.pergola.axis.Domain;
import dev.pergola.axis.internal.AxisAccess;
import dev.pergola.axis.internal.scale.Extent;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.internal.RoundNumbers;
import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.Frame;
import dev.pergola.mark.internal.Polar;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.CellText;
import dev.pergola.plot.internal.marks.Coordinate;
import dev.pergola.plot.internal.marks.Mapping;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Font;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Role;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.scene.TextNode;
import dev.pergola.style.Theme;
import dev.pergola.style.ValueFormat;
import dev.pergola.style.internal.FormatAccess;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Axes on which x runs clockwise from twelve o'clock, and y outwards from zero. All layers and facets share them. */
public final class PolarAxes {
    private static final int MOST_RINGS = 5;
    private static final double LINES_BETWEEN_SPOKES = 1.9;
    private static final double GAP = 6;
    private static final List<String> COMPASS =
            List.of("N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW".split(" "));

    private final List<String> categories = new ArrayList<>();
    private final double period;
    private final double low;
    private final double high;
    private final double[] rings;
    private final String title;
    private final DoubleFunction<String> ringNames;
    private final List<Spoke> spokes = new ArrayList<>();

    private record Spoke(double share, String name) {}

    /**
     * Takes the places of all the rows of each layer.
     *
     * @param turn how much of x makes a full turn; NaN for 360, or for all the categories
     * @param name what the rings measure
     */
    public PolarAxes(
            List<Coordinate> xs,
            List<Coordinate> ys,
            double turn,
            String name,
            Optional<ValueFormat> format,
            LayoutContext context) {
        for (int i = 0; i < xs.size(); i++) {
            if (!(ys.get(i).column() instanceof ContinuousColumn)
                    || !(xs.get(i).isCategorical() || xs.get(i).column() instanceof ContinuousColumn)) {
                throw new IllegalStateException(
                        "polar() needs numbers or categories as x(...), and numbers as y(...); derive the hour or month of a date first");
            }
        }
        Domain around =
                xs.stream().map(Coordinate::domain).reduce(Domain::include).orElseThrow();
        boolean named = xs.get(0).isCategorical();
        if (named && !Double.isNaN(turn)) {
            throw new IllegalStateException("Categories share the full turn among them; call polar() with no number");
        }
        categories.addAll(inOrder(AxisAccess.extent(around)));
        period = named ? Math.max(1, categories.size()) : Double.isNaN(turn) ? 360 : turn;
        if (named) {
            UnaryOperator<String> labels =
                    CellText.labels(Objects.requireNonNull(xs.get(0).column()), context);
            for (int i = 0; i < categories.size(); i++) {
                spokes.add(new Spoke(i / period, labels.apply(categories.get(i))));
            }
        } else {
            int count = IntStream.of(8, 12, 10, 7, 6, 5, 4)
                    .filter(parts -> period % parts == 0)
                    .findFirst()
                    .orElse(4);
            double[] ticks = IntStream.range(0, count)
                    .mapToDouble(i -> i * period / count)
                    .toArray();
            DoubleFunction<String> writer = (Double.isNaN(turn)
                            ? ValueFormat.number().suffix("°")
                            : around.format())
                    .forTicks(ticks, context.locale());
            for (double tick : ticks) {
                spokes.add(new Spoke(tick / period, writer.apply(tick)));
            }
        }
        Domain outwards =
                ys.stream().map(Coordinate::domain).reduce(Domain::include).orElseThrow();
        Extent extent = AxisAccess.extent(outwards);
        ValueFormat numbers = format.orElse(outwards.format()).typeset();
        double least = extent.isEmpty() ? 0 : Math.min(0, extent.min);
        double most = extent.isEmpty() || Math.max(0, extent.max) - least <= RoundNumbers.LEAST_SPAN
                ? 1
                : Math.max(0, extent.max);
        double step = FormatAccess.roundStep(numbers, least, most, MOST_RINGS, extent.whole);
        double[] ends = RoundNumbers.around(least, most, step);
        low = ends[0];
        high = ends[1];
        rings = RoundNumbers.between(low, high, step);
        ringNames = numbers.forTicks(rings, context.locale());
        title = FormatAccess.title(name, numbers);
    }

    /** Points of the compass must lie at their bearings, whichever of them the rows have and in whatever order. */
    private static List<String> inOrder(Extent names) {
        Stream<List<String>> roses = Stream.of(4, 2, 1)
                .map(step -> IntStream.range(0, COMPASS.size() / step)
                        .mapToObj(i -> COMPASS.get(i * step))
                        .toList());
        return Stream.concat(roses, names.orders.stream())
                .filter(order -> !names.categories.isEmpty() && order.containsAll(names.categories))
                .findFirst()
                .orElse(names.categories);
    }

    /** Returns the categories round the rim; empty if x is a number. */
    public List<String> categories() {
        return categories;
    }

    /** Returns a plot whose straight axes are not seen, and only give the room. */
    public XyPlot plot(boolean hasRows) {
        Domain room = hasRows ? Domain.numbers().include(1, 2).tight() : Domain.numbers();
        return XyPlot.of(room, room)
                .xAxis(Axis::hidden)
                .yAxis(axis -> axis.hidden().gridlines(Pen.NONE));
    }

    public Mapping mapping(Frame frame) {
        Polar polar = polar(frame);
        return new Mapping() {
            @Override
            public Point point(double x, double y) {
                return polar.point(x / period % 1, reach(y));
            }

            @Override
            public double period() {
                return period;
            }
        };
    }

    /** Draws the rings and spokes, and writes their numbers and names. */
    public void draw(Frame frame) {
        Polar polar = polar(frame);
        LayoutContext context = frame.context();
        Theme theme = context.theme();
        List<Node> grid = new ArrayList<>();
        Pen faint = Pen.of(theme.gridColor(), 1);
        for (double ring : rings) {
            if (ring > low) {
                grid.add(ShapeNode.of(Outline.circle(polar.center(), reach(ring) * polar.radius()))
                        .pen(ring == 0 ? faint.color(theme.axisColor()) : faint));
            }
        }
        double pitch = polar.length(0, 1.0 / Math.max(1, spokes.size()), 1);
        int every = (int) Math.ceil(LINES_BETWEEN_SPOKES * theme.smallFont().lineHeight() / Math.max(0.001, pitch));
        for (int i = 0; i < spokes.size(); i++) {
            Spoke spoke = spokes.get(i);
            if (i % every == 0) {
                grid.add(ShapeNode.of(Outline.line(polar.center(), polar.point(spoke.share, 1)))
                        .pen(faint));
                frame.label(List.of(context.text(spoke.name, theme.smallFont())
                        .at(polar.beyond(spoke.share, GAP), polar.outwards(spoke.share))));
            } else if (!categories.isEmpty()) {
                // Unlike a number, a name cannot be told from its neighbours, so it is reported.
                frame.label(List.of());
            }
        }
        frame.add(GroupNode.of("gridlines", grid).role(Role.DECORATION));
        double apart = polar.radius() / Math.max(1, rings.length - 1);
        int skip =
                (int) Math.min(rings.length, Math.ceil(1.3 * theme.smallFont().lineHeight() / Math.max(1, apart)));
        for (int i = rings.length - 1; i >= 0 && (i > 0 || low < 0); i -= skip) {
            frame.label(List.of(small(ringNames.apply(rings[i]), context)
                    .halo(theme.background())
                    .at(polar.point(0, reach(rings[i])).plus(3, 1), Anchor.TOP_LEFT)));
        }
        TextNode name = small(context.word("marks.rings", title), context);
        frame.label(List.of(name.at(
                new Point(
                        polar.center().x(),
                        Math.min(
                                frame.area().bottom(),
                                polar.bounds().bottom()
                                        + GAP
                                        + 2.3 * theme.smallFont().lineHeight())),
                Anchor.BOTTOM)));
    }

    private static TextNode small(String text, LayoutContext context) {
        return context.text(text, context.theme().smallFont())
                .color(context.theme().mutedColor());
    }

    private double reach(double y) {
        return Math.max(0, RoundNumbers.share(y, low, high));
    }

    /** Names that cannot fit must not shrink the circle to nothing. */
    private Polar polar(Frame frame) {
        Font font = frame.context().theme().smallFont();
        Rect area = frame.area().without(Side.BOTTOM, Math.min(frame.area().height(), 1.3 * font.lineHeight()));
        double widest = spokes.stream()
                .limit(500)
                .mapToDouble(spoke -> frame.context().width(spoke.name, font))
                .max()
                .orElse(0);
        double radius = Math.min(
                Math.max(area.width() / 4, area.width() / 2 - widest - GAP - 1),
                Math.max(area.height() / 4, area.height() / 2 - font.lineHeight() - GAP));
        return new Polar(Anchor.CENTER.on(area), radius, 0, 360);
    }
}
