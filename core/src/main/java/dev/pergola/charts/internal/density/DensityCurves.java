package dev.pergola.charts.internal.density;

import dev.pergola.axis.Domain;
import dev.pergola.data.Values;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.Icon;
import dev.pergola.mark.AreaMark;
import dev.pergola.mark.Curve;
import dev.pergola.mark.LineMark;
import dev.pergola.mark.Mark;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.Besides;
import dev.pergola.plot.internal.CellText;
import dev.pergola.plot.internal.LookAccess;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Pen;
import dev.pergola.scene.ShapeNode;
import dev.pergola.style.ValueFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/** Densities or cumulative shares over an axis of values, with a series for each group. */
public record DensityCurves(
        List<Profile> profiles, List<SeriesLook> looks, Domain values, Function<Profile, Datum> datums) {
    private static final double OVERLAID = 0.25;
    private static final double STACKED = 0.8;
    private static final double WIDTH = 1.75;

    /** More translucent fills than this mix to a mud in which no curve can be followed. */
    private static final int MOST_FILLED = 4;

    /** Each has an area of 1. */
    public XyPlot overlaid(LayoutContext context) {
        List<Profile.Shape> shapes =
                shown().stream().map(profile -> profile.shape(Profile.TAIL)).toList();
        Predicate<SeriesLook> filled = look -> looks.size() <= MOST_FILLED || look.isHighlighted();
        XyPlot plot = start(
                shapes,
                density(context),
                look -> filled.test(look)
                        ? LookAccess.besides(look, Besides.LINE).swatchIcon(2 * OVERLAID)
                        : look.lineIcon(WIDTH, false));
        for (int i = 0; i < shapes.size(); i++) {
            Profile.Shape shape = shapes.get(i);
            SeriesLook look = look(shown().get(i));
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
        return edges(plot, shapes);
    }

    /** As {@link #overlaid}, with no fill to muddy the marks of a chart beneath. */
    public XyPlot outlined(LayoutContext context) {
        List<Profile.Shape> shapes =
                shown().stream().map(profile -> profile.shape(Profile.TAIL)).toList();
        return edges(start(shapes, density(context), look -> look.lineIcon(WIDTH, false)), shapes);
    }

    /** Each has its share of the values as its area, and all together have 1. */
    public XyPlot stacked(LayoutContext context) {
        List<Profile> shown = shown();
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
        XyPlot plot =
                start(tops, density(context), look -> look.swatchIcon(STACKED)).stacked();
        for (int i = 0; i < bands.size(); i++) {
            Datum datum = datums.apply(shown.get(i)).series(look(shown.get(i)).name());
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

    public XyPlot cumulative(LayoutContext context) {
        List<Profile.Shape> shapes = shown().stream().map(Profile::cumulative).toList();
        // Holding only 0 and 1, the axis would take its values for whole numbers.
        Domain shares = Domain.numbers()
                .title(context.word("density.cumulative-title"))
                .format(ValueFormat.percent())
                .include(0.5);
        XyPlot plot = start(shapes, shares, look -> look.lineIcon(WIDTH, false));
        for (int i = 0; i < shapes.size(); i++) {
            Profile.Shape shape = shapes.get(i);
            Profile profile = shown().get(i);
            Datum first = datums.apply(profile);
            IntFunction<Datum> tips = point -> Datum.of(
                            first.row(),
                            (profile.group().label() + "\n≤ "
                                            + values.format()
                                                    .format(
                                                            CellText.shortened(
                                                                    shape.places()
                                                                            .get(point),
                                                                    shape.places()
                                                                                    .max()
                                                                            - shape.places()
                                                                                    .min()),
                                                            context.locale())
                                            + ": "
                                            + ValueFormat.percent()
                                                    .decimals(1)
                                                    .format(shape.heights().get(Math.max(1, point)), context.locale()))
                                    .strip())
                    .series(look(profile).name())
                    .at(shape.places().get(point), shape.heights().get(point));
            plot.add(
                    look(profile),
                    LineMark.of(shape.places(), shape.heights(), look(profile).pen(WIDTH))
                            .curve(Curve.STEP)
                            .datums(tips));
        }
        return plot;
    }

    private XyPlot start(List<Profile.Shape> shapes, Domain heights, Function<SeriesLook, Icon> icons) {
        Domain x = values;
        Domain y = heights.include(0).fromZero();
        for (Profile.Shape shape : shapes) {
            x = x.reaching(shape.places().min(), shape.places().max());
            y = y.include(shape.peak());
        }
        XyPlot plot = XyPlot.of(x.tight(), y);
        looks.forEach(look -> plot.series(look, icons.apply(look)));
        shapes.forEach(shape -> plot.fitLine(shape.places(), shape.heights()));
        return plot;
    }

    private XyPlot edges(XyPlot plot, List<Profile.Shape> shapes) {
        for (int i = 0; i < shapes.size(); i++) {
            SeriesLook look = look(shown().get(i));
            Datum datum = datums.apply(shown().get(i)).series(look.name());
            plot.add(
                    look,
                    LineMark.of(shapes.get(i).places(), shapes.get(i).heights(), look.pen(WIDTH))
                            .datums(point -> datum));
        }
        return spikes(plot);
    }

    /** Values that are all alike have an endless density, which a line across the whole plot stands for. */
    private XyPlot spikes(XyPlot plot) {
        for (Profile profile : shown().stream().filter(Profile::isSpike).toList()) {
            plot.add(look(profile), frame -> {
                double at = frame.x(profile.summary().median());
                double far = frame.isHorizontal()
                        ? frame.area().right()
                        : frame.area().y();
                frame.add(ShapeNode.rule(
                                frame.at(at, frame.floor()),
                                frame.at(at, far),
                                look(profile).pen(WIDTH))
                        .datum(datums.apply(profile).series(look(profile).name())));
            });
        }
        return plot;
    }

    private List<Profile> shown() {
        return profiles.stream()
                .filter(profile -> profile.count() > 0 && !look(profile).isHidden())
                .toList();
    }

    private SeriesLook look(Profile profile) {
        return looks.get(profile.group().index());
    }

    private static Domain density(LayoutContext context) {
        return Domain.numbers().title(context.word("density.title"));
    }
}
