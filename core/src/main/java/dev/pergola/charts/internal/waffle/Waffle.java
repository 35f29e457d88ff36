package dev.pergola.charts.internal.waffle;

import dev.pergola.data.internal.Unit;
import dev.pergola.internal.Counts;
import dev.pergola.internal.TextDirection;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.Icon;
import dev.pergola.legend.Legend;
import dev.pergola.mark.ValueLabels;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.internal.LookAccess;
import dev.pergola.plot.internal.PlainFrame;
import dev.pergola.plot.internal.tally.Channels;
import dev.pergola.plot.internal.tally.Labels;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Marker;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Size;
import dev.pergola.style.ValueFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Draws a run of symbols for each category in a grid, in reading order. */
public final class Waffle {
    private static final int HUNDRED = 100;
    private static final int MOST_SYMBOLS = 10_000;
    private static final double FILLED = 0.86;
    private static final double LARGEST_CELL = 64;

    /** Less of a symbol than this is under a pixel wide at any size. */
    private static final double LEAST_SEEN = 1 / LARGEST_CELL;
    /** Rows of five or ten can be counted at a glance, which is worth slightly smaller symbols. */
    private static final double COUNTABLE = 1.25;

    private final Channels channels;
    private final Tally tally;
    private final double unit;
    private final Outline symbol;
    private final double[] counts;

    /** How many symbols the grid must hold, which is the same in every facet. */
    private final int places;

    /**
     * Shares the symbols out.
     *
     * @param unit the amount of one symbol; NaN for a hundred in all
     * @param symbol any outline, which is scaled to a cell
     */
    public Waffle(Channels channels, double unit, Outline symbol) {
        this.channels = channels;
        this.unit = unit;
        this.symbol = symbol;
        tally = channels.tally();
        Tally panels = tally.allFacets().rollUp();
        places = Math.max(1, count(panels.size() == 0 ? 0 : panels.values().max(), unit));
        // The chart of all facets gives only the legend, and may have too many symbols to draw.
        counts = tally.isFaceted() && tally.total() > panels.values().max() * (1 + 1e-9)
                ? new double[tally.size()]
                : squares(tally, unit);
    }

    /** Returns the number of symbols of each mark, which is whole if they share a hundred. */
    public static double[] squares(Tally tally, double unit) {
        int places = count(tally.total(), unit);
        return Double.isNaN(unit)
                ? Arrays.stream(LargestRemainder.share(tally.values().toArray(), places))
                        .asDoubleStream()
                        .toArray()
                : tally.marks()
                        .mapToDouble(mark -> withoutNoise(tally.value(mark) / unit))
                        .toArray();
    }

    private static int count(double total, double unit) {
        double count = Double.isNaN(unit) ? HUNDRED : withoutNoise(total / unit);
        if (Math.round(count) > MOST_SYMBOLS) {
            throw new IllegalArgumentException("A waffle chart draws at most " + MOST_SYMBOLS + " squares, not "
                    + Unit.NONE.format(Math.rint(count)) + "; give perSquare(...) a larger amount");
        }
        return (int) Math.ceil(count);
    }

    /** Arithmetic on doubles makes 0.3 a little less than three tenths. */
    private static double withoutNoise(double count) {
        return Math.abs(count - Math.rint(count)) < 1e-9 * count ? Math.rint(count) : count;
    }

    /** Returns the legend, which has each category's number unless facets share it. */
    public Legend legend() {
        List<SeriesLook> looks = new ArrayList<>(channels.looks().series());
        double total = tally.total();
        // "43%" beside 42 squares would look like a mistake, where "42.5%" does not.
        boolean agree = tally.marks().allMatch(mark -> Math.round(HUNDRED * tally.value(mark) / total) == counts[mark]);
        Labels labels = channels.labels()
                .number(
                        "share",
                        agree || !Double.isNaN(unit)
                                ? ValueFormat.share()
                                : ValueFormat.share().decimals(1),
                        mark -> tally.value(mark) / total)
                .number("squares", ValueFormat.number(), mark -> counts[mark])
                .usually(ValueLabels.create().text(Double.isNaN(unit) ? "{share}" : "{value}"));
        for (int mark = 0; mark < tally.size() && !tally.isFaceted(); mark++) {
            SeriesLook look = channels.looks().of(mark);
            looks.set(look.index(), look.usualLabel(TextDirection.join(look.label(), " · ", labels.text(mark))));
        }
        Legend legend = SeriesLook.legend(
                looks, look -> LookAccess.ownMarker(look) == null ? look.swatchIcon(1) : look.markerIcon());
        LayoutContext context = tally.context();
        return Double.isNaN(unit)
                ? legend
                : legend.entry(
                        Icon.none(),
                        context.word("waffle.unit", tally.measure().format().format(unit, context.locale())));
    }

    public void draw(PlainFrame frame) {
        Rect bounds = frame.area();
        int across = IntStream.rangeClosed(1, places)
                // A whole of a hundred reads as one only if its last row is full.
                .filter(columns -> places != 100 || places % columns == 0)
                .boxed()
                .max(Comparator.comparingDouble(columns -> merit(columns, bounds)))
                .orElse(1);
        double exact = cell(across, bounds);
        double cell = exact < 6 ? exact : Math.floor(exact);
        Rect grid = Anchor.CENTER
                .place(new Size(across * cell, rows(across) * cell), bounds)
                .rounded();
        double side = cell < 6 ? FILLED * cell : Math.min(cell - 1, Math.rint(FILLED * cell));
        double end = 0;
        for (int mark = 0; mark < tally.size(); mark++) {
            SeriesLook look = channels.looks().of(mark);
            Marker marker = LookAccess.ownMarker(look);
            Outline shape = marker == null ? symbol : marker.outline(new Point(0, 0), 1);
            // An edge stays within the symbol's own cell.
            double inset = Math.min(side / 4, LookAccess.edge(look, 1, Pen.NONE).width() / 2);
            Outline.Builder symbols = Outline.builder();
            double start = end;
            end = withoutNoise(start + counts[mark]);
            for (int place = (int) start; place < end; place++) {
                Rect box = new Rect(
                        grid.x() + cell * (place % across), grid.y() + cell * Math.floorDiv(place, across), side, side);
                Stamp.add(shape, box.grow(-inset), start - place, end - place, symbols);
            }
            if (counts[mark] > 0) {
                frame.add(
                        look, look.paint(1).apply(ShapeNode.of(symbols.build()).datum(channels.datum(mark))));
            }
        }
        report(frame);
    }

    private void report(PlainFrame frame) {
        int joined = tally.levels(0).joined().size();
        if (joined > 0) {
            frame.warn(
                    "parts-joined",
                    Counts.of(
                            joined,
                            "category is too small for a square, and is drawn in grey",
                            "categories are too small for a square, and are joined in grey"));
        }
        int[] unseen = tally.marks().filter(mark -> counts[mark] < LEAST_SEEN).toArray();
        if (unseen.length > 0) {
            frame.warn(
                    "parts-too-small",
                    unseen.length + " of the categories, such as \"" + tally.name(0, unseen[0]) + "\", "
                            + Counts.agreeing(unseen.length, "gets", "get")
                            + " no symbol that can be seen; a smaller perSquare(...) shows "
                            + Counts.agreeing(unseen.length, "it", "them"));
        }
        channels.labels().reportStyle(frame::warn);
        if (tally.isFaceted() && channels.labels().areAsked()) {
            frame.warn("advice-option-unused", "Facets share one legend, which cannot hold the labels of each");
        }
    }

    private double merit(int across, Rect bounds) {
        double cell = cell(across, bounds);
        return across == 10
                ? cell * COUNTABLE * 1.05
                : across % 5 == 0 && (places % across == 0 || across % 10 == 0) ? cell * COUNTABLE : cell;
    }

    private double cell(int across, Rect bounds) {
        return Math.min(LARGEST_CELL, Math.min(bounds.width() / across, bounds.height() / rows(across)));
    }

    private int rows(int across) {
        return (places + across - 1) / across;
    }
}
