package dev.pergola.charts.internal.histogram;

import dev.pergola.charts.internal.histogram.BinHeights.Arrangement;
import dev.pergola.data.Values;
import dev.pergola.mark.Band;
import dev.pergola.mark.BarMark;
import dev.pergola.mark.Frame;
import dev.pergola.mark.internal.Ranges;
import dev.pergola.mark.internal.ValueLabelAccess;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.XyPlot;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The bars of a histogram that have something in them, bin by bin, and within a bin in the order of painting. */
public final class HistogramBars implements Ranges {
    private static final double TRANSLUCENT = 0.55;
    private static final double OVERFLOW = 0.5;
    private static final double LEAST_NAMED = 80;

    private final BinSlots slots;
    private final BinHeights heights;
    private final List<SeriesLook> looks;
    private final Arrangement arrangement;
    private final boolean overlaid;
    private final BinText text;
    private final int[] bins;
    private final int[] groups;
    private final Values places;
    private final Values left;
    private final Values right;
    private final Values from;
    private final Values to;

    /**
     * Places the bars.
     *
     * @param overlaid whether another histogram shares the frame
     */
    public HistogramBars(
            BinSlots slots,
            BinHeights heights,
            List<SeriesLook> looks,
            Arrangement arrangement,
            boolean overlaid,
            BinText text) {
        this.slots = slots;
        this.heights = heights;
        this.looks = looks;
        this.arrangement = arrangement;
        this.overlaid = overlaid;
        this.text = text;
        int[] order = (arrangement == Arrangement.TRANSLUCENT ? SeriesLook.inPaintOrder(looks) : looks)
                .stream()
                        .filter(look -> !look.isHidden())
                        .mapToInt(SeriesLook::index)
                        .toArray();
        IntStream.Builder filledBins = IntStream.builder();
        IntStream.Builder filledGroups = IntStream.builder();
        for (int bin = 0; bin < slots.count(); bin++) {
            for (int group : order) {
                if (heights.count(group, bin) > 0 && !Double.isNaN(slots.left(bin))) {
                    filledBins.add(bin);
                    filledGroups.add(group);
                }
            }
        }
        bins = filledBins.build().toArray();
        groups = filledGroups.build().toArray();
        double[] starts = new double[bins.length];
        for (int i = 1; i < bins.length; i++) {
            starts[i] =
                    arrangement == Arrangement.STACKED && bins[i] == bins[i - 1] ? starts[i - 1] + height(i - 1) : 0;
        }
        places = Values.generate(bins.length, i -> slots.place(bins[i]));
        left = Values.generate(bins.length, i -> slots.left(bins[i]));
        right = Values.generate(bins.length, i -> slots.right(bins[i]));
        from = Values.of(starts);
        to = Values.generate(bins.length, i -> starts[i] + height(i));
    }

    /** Tells a plot how high the bars reach over each stretch of x. */
    public XyPlot fit(XyPlot plot) {
        return plot.fitBars(left, right, to);
    }

    /** Returns the opacity of the bars and of their icons. */
    public double opacity() {
        return overlaid || (arrangement == Arrangement.TRANSLUCENT && looks.size() > 1) ? TRANSLUCENT : 1;
    }

    /** Returns the label of the highest bar, or of an overflow bar that is nearly as high, as a measure of the room that labels need. */
    public String highestLabel() {
        return IntStream.range(0, bins.length)
                .filter(i -> to.get(i) == to.max() || (slots.isOverflow(bins[i]) && to.get(i) > 0.7 * to.max()))
                .limit(3)
                .mapToObj(i ->
                        (slots.isOverflow(bins[i]) ? text.drawnName(bins[i]) : "") + text.label(groups[i], bins[i]))
                .max(Comparator.comparingInt(String::length))
                .orElse("");
    }

    private double height(int index) {
        return heights.height(groups[index], bins[index]);
    }

    @Override
    public Values places() {
        return places;
    }

    @Override
    public double width() {
        return 0;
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
    public Values from() {
        return from;
    }

    @Override
    public Values to() {
        return to;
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
        return looks.get(groups[index]).color(opacity());
    }

    @Override
    public String series(int index) {
        return looks.get(groups[index]).name();
    }

    @Override
    public Datum datum(int index) {
        return text.datum(groups[index], bins[index]);
    }

    @Override
    public boolean labelled() {
        return text.isLabelled();
    }

    @Override
    public void draw(Frame frame, int index) {
        int bin = bins[index];
        SeriesLook look = looks.get(groups[index]);
        boolean last = index + 1 == bins.length || bins[index + 1] != bin;
        boolean piled = arrangement == Arrangement.STACKED && looks.size() > 1;
        String label = text.label(groups[index], bin);
        BarMark bar = BarMark.of(band(index), from.get(index), to.get(index))
                .paint(look.paint(opacity() * (slots.isOverflow(bin) ? OVERFLOW : 1), frame.isHorizontal()))
                .corners(0, last || !piled ? look.corners() : 0)
                .valueLabels(text.style())
                .datum(datum(index));
        if (!slots.isOverflow(bin)) {
            (piled ? bar.innerLabel(label) : bar.endLabel(label)).draw(frame);
            return;
        }
        String both = text.drawnName(bin) + ": " + label;
        double room = Math.abs(frame.x(right(index)) - frame.x(left(index)));
        boolean joined = !label.isEmpty()
                && looks.size() == 1
                && (frame.isHorizontal()
                        || ValueLabelAccess.node(text.style(), both, frame.context())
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
            BarMark.of(Band.at(places.get(index), 0).thickness(width, width), 0, top)
                    .endLabel(name)
                    .draw(frame);
        }
    }
}
