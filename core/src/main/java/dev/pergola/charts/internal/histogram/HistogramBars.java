package dev.pergola.charts.internal.histogram;

import dev.pergola.axis.Domain;
import dev.pergola.charts.internal.histogram.BinHeights.Arrangement;
import dev.pergola.data.Values;
import dev.pergola.internal.TextDirection;
import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.Band;
import dev.pergola.mark.BarMark;
import dev.pergola.mark.Frame;
import dev.pergola.mark.ValueLabels;
import dev.pergola.mark.internal.Spans;
import dev.pergola.mark.internal.ValueLabelAccess;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.Brush;
import dev.pergola.plot.internal.SeriesRanges;
import dev.pergola.plot.internal.tally.Channels;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.stats.internal.Stacks;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The bars of a histogram that have something in them, bin by bin, and within a bin in the order of painting. */
public final class HistogramBars implements SeriesRanges, Consumer<Brush> {
    private static final double TRANSLUCENT = 0.55;

    /** The opacity of a bar of the values beyond the edges. */
    private static final double OVERFLOW = 0.5;

    /** The name of such a bar may be this many pixels wide, however narrow the bar is. */
    private static final double LEAST_NAMED = 80;

    private final BinSlots slots;
    private final BinHeights heights;
    private final Channels channels;
    private final List<SeriesLook> looks;
    private final Arrangement arrangement;
    private final boolean overlaid;
    private final BinText text;
    private final int[] bins;
    private final int[] groups;
    private final int[] marks;
    private final Spans spans;
    private final Values left;
    private final Values right;

    private final Values to;

    /**
     * Places the bars.
     *
     * @param overlaid whether another histogram shares the frame
     */
    public HistogramBars(BinHeights heights, Channels channels, boolean overlaid, BinText text) {
        this.heights = heights;
        this.channels = channels;
        slots = heights.slots;
        looks = channels.looks().series();
        arrangement = heights.arrangement;
        this.overlaid = overlaid;
        this.text = text;
        int[] order = (arrangement == Arrangement.TRANSLUCENT ? SeriesLook.inPaintOrder(looks) : looks)
                .stream()
                        .filter(look -> !look.isHidden())
                        .mapToInt(SeriesLook::index)
                        .toArray();
        int[][] shown =
                IntStream.range(0, looks.size()).mapToObj(heights::marks).toArray(int[][]::new);
        IntStream.Builder filledBins = IntStream.builder();
        IntStream.Builder filledGroups = IntStream.builder();
        for (int bin = 0; bin < slots.count(); bin++) {
            for (int group : order) {
                int mark = shown[group][bin];
                if (mark >= 0 && heights.count(mark) > 0 && !Double.isNaN(slots.left(bin))) {
                    filledBins.add(bin);
                    filledGroups.add(group);
                }
            }
        }
        bins = filledBins.build().toArray();
        groups = filledGroups.build().toArray();
        marks = IntStream.range(0, bins.length)
                .map(i -> shown[groups[i]][bins[i]])
                .toArray();
        double[] starts = new double[bins.length];
        Stacks stacks = new Stacks(slots.count());
        for (int i = 0; i < bins.length && arrangement == Arrangement.STACKED; i++) {
            starts[i] = stacks.add(bins[i], height(i));
        }
        left = Values.generate(bins.length, i -> slots.left(bins[i]));
        right = Values.generate(bins.length, i -> slots.right(bins[i]));

        to = Values.generate(bins.length, i -> starts[i] + height(i));
        spans = new Spans(
                Values.generate(bins.length, i -> slots.place(bins[i])),
                0,
                Values.of(starts),
                to,
                channels.labels().areAsked());
    }

    /** Offers each bin with its own rows, even if its bar is cumulative. */
    @Override
    public void accept(Brush brush) {
        Tally tally = heights.tally();
        for (int mark = 0; mark < tally.size(); mark++) {
            int bin = tally.level(0, mark);
            if (!looks.get(tally.series(mark)).isHidden() && brush.coversSlot(slots.left(bin), slots.right(bin))) {
                brush.add(tally.rows(mark));
            }
        }
    }

    /** Returns the domain of the heights, with room for labels. */
    public Domain domain(boolean horizontal) {
        ValueLabels style = channels.labels().style();
        LayoutContext context = heights.tally().context();
        String lowest = IntStream.range(0, bins.length)
                .filter(i -> to.get(i) < 0 && to.get(i) == to.min())
                .limit(1)
                .mapToObj(i -> text.label(marks[i]))
                .findFirst()
                .orElse("");
        return heights.domain()
                .include(to)
                .fromZero()
                .room(
                        ValueLabelAccess.room(style, lowest, horizontal, context),
                        ValueLabelAccess.room(style, highestLabel(), horizontal, context));
    }

    /** Tells a plot of the series, and how high the bars reach over each stretch of x. */
    public void describe(XyPlot plot) {
        plot.fitBars(left, right, to);
        looks.forEach(look -> plot.series(channels.looks().listed(look), look.swatchIcon(opacity())));
        if (arrangement == Arrangement.STACKED) {
            plot.stacked();
        }
    }

    /** Returns the opacity of the bars and of their icons. */
    private double opacity() {
        return overlaid || (arrangement == Arrangement.TRANSLUCENT && looks.size() > 1) ? TRANSLUCENT : 1;
    }

    /** Returns the label of the highest bar, or of an overflow bar that is nearly as high, as a measure of the room that labels need. */
    private String highestLabel() {
        return IntStream.range(0, bins.length)
                .filter(i -> to.get(i) == to.max() || (slots.isOverflow(bins[i]) && to.get(i) > 0.7 * to.max()))
                .limit(3)
                .mapToObj(i -> (slots.isOverflow(bins[i]) ? text.drawnName(bins[i]) : "") + text.label(marks[i]))
                .max(Comparator.comparingInt(String::length))
                .orElse("");
    }

    private double height(int index) {
        return heights.height(marks[index]);
    }

    @Override
    public SeriesLook look(int index) {
        return channels.looks().of(marks[index], groups[index]);
    }

    @Override
    public double left(int index) {
        return left.get(index);
    }

    @Override
    public double right(int index) {
        return right.get(index);
    }

    @Override
    public boolean standOnZero() {
        return true;
    }

    @Override
    public int lanes() {
        return arrangement == Arrangement.STACKED ? 1 : Math.max(1, looks.size());
    }

    @Override
    public int lane(int index) {
        return arrangement == Arrangement.STACKED ? 0 : groups[index];
    }

    @Override
    public Spans spans() {
        return spans;
    }

    @Override
    public Band band(int index) {
        SeriesLook look = looks.get(groups[index]);
        return arrangement == Arrangement.SIDE_BY_SIDE && looks.size() > 1
                ? Band.between(left.get(index), right.get(index))
                        .part(groups[index], looks.size())
                        .narrowed(look.thickness(1))
                : slots.band(bins[index], look.thickness(Double.NaN));
    }

    @Override
    public Color color(int index) {
        return look(index).color(opacity());
    }

    @Override
    public Datum datum(int index) {
        return text.datum(marks[index], bins[index]);
    }

    @Override
    public void draw(Frame frame, int index) {
        int bin = bins[index];
        SeriesLook look = look(index);
        boolean last = index + 1 == bins.length || bins[index + 1] != bin;
        boolean piled = arrangement == Arrangement.STACKED && looks.size() > 1;
        String label = text.label(marks[index]);
        BarMark bar = BarMark.of(band(index), spans.from().get(index), to.get(index))
                .paint(look.paint(opacity() * (slots.isOverflow(bin) ? OVERFLOW : 1), frame.isHorizontal()))
                .corners(0, last || !piled ? look.corners() : 0)
                .valueLabels(channels.labels().style())
                .datum(datum(index));
        if (!slots.isOverflow(bin)) {
            (piled ? bar.innerLabel(label) : bar.endLabel(label)).draw(frame);
            return;
        }
        String both = TextDirection.join(text.drawnName(bin), ": ", label);
        double room = Math.abs(frame.x(right(index)) - frame.x(left(index)));
        boolean joined = !label.isEmpty()
                && looks.size() == 1
                && (frame.isHorizontal()
                        || ValueLabelAccess.node(channels.labels().style(), both, frame.context())
                                        .size()
                                        .width()
                                <= room);
        (joined ? bar : bar.innerLabel(label)).draw(frame);
        if (last) {
            double top = 0;
            for (int i = index; i >= 0 && bins[i] == bin; i--) {
                top = Math.max(top, to.get(i));
            }
            String name = joined ? both : text.drawnName(bin);
            // However narrow the bar is, it must say what it holds.
            double width = Math.max(room, LEAST_NAMED);
            BarMark.of(Band.at(slots.place(bin), 0).thickness(width, width), 0, top)
                    .endLabel(name)
                    .draw(frame);
        }
    }
}
