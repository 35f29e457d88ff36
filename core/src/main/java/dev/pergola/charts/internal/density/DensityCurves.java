package dev.pergola.charts.internal.density;

import dev.pergola.axis.Domain;
import dev.pergola.data.Values;
import dev.pergola.internal.TextDirection;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.Icon;
import dev.pergola.mark.AreaMark;
import dev.pergola.mark.Curve;
import dev.pergola.mark.LineMark;
import dev.pergola.mark.Mark;
import dev.pergola.mark.internal.Upright;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.Besides;
import dev.pergola.plot.internal.CellText;
import dev.pergola.plot.internal.ChartAccess;
import dev.pergola.plot.internal.Distributions;
import dev.pergola.plot.internal.LookAccess;
import dev.pergola.plot.internal.tally.Channels;
import dev.pergola.plot.internal.tally.Looks;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Pen;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.internal.Fields;
import dev.pergola.style.ValueFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Densities or cumulative shares over an axis of values, with a series for each group. */
public final class DensityCurves {
    private static final double OVERLAID = 0.25;
    private static final double STACKED = 0.8;
    private static final double WIDTH = 1.75;

    /** More translucent fills than this mix to a mud in which no curve can be followed. */
    private static final int MOST_FILLED = 4;

    private final Profiles profiles;
    private final Channels channels;
    private final LayoutContext context;
    private final List<Profile> shown;

    public DensityCurves(Profiles profiles) {
        this.profiles = profiles;
        channels = Channels.of(profiles.tally(), Looks.Coloring.SERIES);
        context = profiles.tally().context();
        shown = profiles.all().stream().filter(profile -> profile.count() > 0).toList();
    }

    /**
     * Returns curves that each have an area of 1.
     *
     * @param fills false if a fill would muddy the marks of a chart beneath
     */
    public XyPlot overlaid(boolean fills) {
        Profile.requireRoomApart(shown, Profile.TAIL);
        List<Profile.Shape> shapes =
                shown.stream().map(profile -> profile.shape(Profile.TAIL)).toList();
        Predicate<SeriesLook> filled =
                look -> fills && (profiles.tally().seriesCount() <= MOST_FILLED || look.isHighlighted());
        XyPlot plot = start(
                shapes,
                density(),
                look -> filled.test(look)
                        ? LookAccess.besides(look, Besides.LINE).swatchIcon(OVERLAID)
                        : look.lineIcon(WIDTH, false));
        for (int i = 0; i < shapes.size(); i++) {
            Profile.Shape shape = shapes.get(i);
            SeriesLook look = look(shown.get(i));
            if (!filled.test(look)) {
                continue;
            }
            plot.add(
                    look,
                    AreaMark.of(
                                    shape.places(),
                                    Values.of(new double[shape.places().size()]),
                                    shape.heights())
                            .paint(LookAccess.besides(look, Besides.LINE).paint(OVERLAID)));
        }
        double tallest = shapes.stream().mapToDouble(Profile.Shape::peak).max().orElse(0);
        return edges(plot, shapes)
                .add(frame -> IntStream.range(0, shapes.size())
                        .filter(i -> shapes.get(i).peak() > 0)
                        .boxed()
                        .min(Comparator.comparingDouble(i -> shapes.get(i).peak()))
                        .ifPresent(i -> Distributions.reportFlat(
                                frame,
                                profiles.tally().name(0, shown.get(i).mark()),
                                Math.abs(frame.y(shapes.get(i).peak()) - frame.floor()),
                                Math.abs(frame.y(tallest) - frame.floor()),
                                "ridges().freeScales()")));
    }

    /** Each has its share of the values as its area, and all together have 1. */
    public XyPlot stacked() {
        double count = shown.stream().mapToInt(Profile::count).sum();
        List<Profile.Shape> tops = new ArrayList<>();
        List<Mark> bands = new ArrayList<>();
        Values below = Values.of();
        for (Profile.Shape shape : Profile.shapes(shown, Profile.TAIL)) {
            Profile profile = shown.get(tops.size());
            int size = shape.places().size();
            Values floor = below.size() == size ? below : Values.of(new double[size]);
            Values top =
                    Values.generate(size, i -> floor.get(i) + shape.heights().get(i) * profile.count() / count);
            bands.add(
                    AreaMark.of(shape.places(), floor, top).paint(look(profile).paint(STACKED)));
            tops.add(new Profile.Shape(shape.places(), top));
            below = size == 0 ? below : top;
        }
        XyPlot plot = start(tops, density(), look -> look.swatchIcon(STACKED)).stacked();
        for (int i = 0; i < bands.size(); i++) {
            Datum datum = Profiles.datum(channels, shown.get(i));
            plot.add(look(shown.get(i)), bands.get(i))
                    .add(
                            look(shown.get(i)),
                            LineMark.of(
                                            tops.get(i).places(),
                                            tops.get(i).heights(),
                                            Pen.of(context.theme().background(), 0.5))
                                    .datums(point -> datum));
        }
        return spikes(plot);
    }

    public XyPlot cumulative() {
        Tally tally = profiles.tally();
        double[] below = Distributions.infinite(tally, 0, tally.column(0), Double.NEGATIVE_INFINITY, row -> 1);
        double[] above = Distributions.infinite(tally, 0, tally.column(0), Double.POSITIVE_INFINITY, row -> 1);
        List<Profile.Shape> shapes = shown.stream()
                .map(each -> each.cumulative(below[tally.level(0, each.mark())], above[tally.level(0, each.mark())]))
                .toList();
        // Holding only 0 and 1, the axis would take its values for whole numbers.
        Domain shares = Domain.numbers()
                .title(context.word("density.cumulative-title"))
                .format(ValueFormat.percent())
                .include(0.5, 1);
        for (Profile.Shape shape : shapes) {
            shares = shares.reaching(shape.heights().minPositive(), 1);
        }
        XyPlot plot = start(shapes, shares, look -> look.lineIcon(WIDTH, false));
        for (int i = 0; i < shapes.size(); i++) {
            Profile.Shape shape = shapes.get(i);
            Profile profile = shown.get(i);
            IntFunction<Datum> tips =
                    point -> channels.datum(profiles.tally(), profile.mark(), () -> fields(profile, shape, point))
                            .at(shape.places().get(point), shape.heights().get(point));
            plot.add(
                    look(profile),
                    LineMark.of(shape.places(), shape.heights(), look(profile).pen(WIDTH))
                            .curve(Curve.STEP)
                            .datums(tips));
        }
        return plot;
    }

    /** Returns the fields of one step of a cumulative curve. */
    private Fields fields(Profile profile, Profile.Shape shape, int point) {
        Tally tally = profiles.tally();
        double value = shape.places().get(point);
        double share = shape.heights().get(Math.max(1, point));
        String limit = "≤ "
                + tally.format()
                        .format(
                                CellText.shortened(
                                        value,
                                        shape.places().max() - shape.places().min()),
                                context.locale());
        String percent = ValueFormat.percent().decimals(1).format(share, context.locale());
        Fields fields = Distributions.heading(channels, profile.mark(), 1);
        String text = (fields.text() + "\n" + TextDirection.join(limit, ": ", percent)).strip();
        fields.add(new Fields.Entry(tally.measure().column(), limit, value, true))
                .add(context.word("density.cumulative-title"), percent, share)
                .worded(text);
        return channels.withColor(fields, tally, profile.mark());
    }

    private XyPlot start(List<Profile.Shape> shapes, Domain heights, Function<SeriesLook, Icon> icons) {
        Domain x = profiles.values();
        Domain y = heights.reaching(0, 0).fromZero();
        for (Profile.Shape shape : shapes) {
            x = x.reaching(shape.places().min(), shape.places().max());
            // A log axis follows the tails some way down.
            y = shape.peak() > 0
                    ? y.include(shape.peak(), Math.max(shape.heights().minPositive(), shape.peak() / 1000))
                    : y;
        }
        XyPlot plot = channels.addTo(
                XyPlot.of(x.tight(), y).seriesHeader(profiles.tally().encoding().group()));
        channels.looks().series().forEach(look -> plot.series(channels.looks().listed(look), icons.apply(look)));
        shapes.forEach(shape -> plot.fitLine(shape.places(), shape.heights()));
        Tally tally = profiles.tally();
        return ChartAccess.selectable(
                plot,
                brush -> tally.marks()
                        .flatMap(mark -> Arrays.stream(tally.rows(mark)))
                        .filter(row -> brush.covers(tally.column(0).get(row), Double.NaN))
                        .forEach(brush::add));
    }

    private XyPlot edges(XyPlot plot, List<Profile.Shape> shapes) {
        for (int i = 0; i < shapes.size(); i++) {
            SeriesLook look = look(shown.get(i));
            Datum datum = Profiles.datum(channels, shown.get(i));
            plot.add(
                    look,
                    LineMark.of(shapes.get(i).places(), shapes.get(i).heights(), look.pen(WIDTH))
                            .datums(point -> datum));
        }
        return spikes(profiles.withAdviceOnFew(plot));
    }

    /** Values that are all alike have an endless density, which a line across the whole plot stands for. */
    private XyPlot spikes(XyPlot plot) {
        for (Profile profile : shown.stream().filter(Profile::isSpike).toList()) {
            plot.add(look(profile), frame -> {
                double at = frame.x(profile.lowest());
                double far = frame.isHorizontal()
                        ? frame.area().right()
                        : frame.area().y();
                frame.add(ShapeNode.rule(
                                frame.at(at, frame.floor()),
                                frame.at(at, far),
                                look(profile).pen(WIDTH))
                        .datum(Profiles.datum(channels, profile)));
            });
        }
        return plot.add(frame -> Distributions.reportSqueezed(
                frame, Upright.area(frame).width(), shown.stream().mapToDouble(each -> each.middle(frame::x))));
    }

    private SeriesLook look(Profile profile) {
        return channels.looks().of(profile.mark());
    }

    private Domain density() {
        return Domain.numbers().title(context.word("density.title"));
    }
}
