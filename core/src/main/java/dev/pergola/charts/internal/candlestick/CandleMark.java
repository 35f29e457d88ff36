package dev.pergola.charts.internal.candlestick;

import dev.pergola.data.internal.DateGrain;
import dev.pergola.mark.Frame;
import dev.pergola.mark.Mark;
import dev.pergola.mark.internal.RangeMark;
import dev.pergola.mark.internal.TaggingFrame;
import dev.pergola.mark.internal.Upright;
import dev.pergola.scene.Rect;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The candles in view. If they are too close to read, they are merged into the shortest periods that have room.
 *
 * @param periods gives the periods that they can be merged into, from the shortest; none if they must stay as they are
 * @param step the milliseconds that one row stands for
 */
public record CandleMark(Prices prices, Supplier<List<DateGrain>> periods, double step, CandlePainter painter)
        implements Mark {
    private static final double LEAST_PITCH = 3;
    private static final double LEAST_MERGED_PITCH = 5;
    /** Merged candles stay slim, as the axis has kept little room beyond its first and last dates. */
    private static final double MOST_MERGED_PITCH = 17;

    private static final double MOST_BEYOND = 4;
    private static final int MOST_SINGLY = 1000;

    @Override
    public void draw(Frame frame) {
        if (prices.size() == 0) {
            return;
        }
        Rect area = Upright.area(frame).grow(MOST_MERGED_PITCH / 2);
        double low = area.x();
        double high = area.right();
        boolean reversed =
                frame.x(prices.times().max() + step) < frame.x(prices.times().min());
        int from = prices.firstWhere(time -> reversed ? frame.x(time) <= high : frame.x(time) >= low);
        int to = prices.firstWhere(time -> reversed ? frame.x(time) < low : frame.x(time) > high);
        double[] gaps = to - from > high - low
                ? new double[] {0}
                : gaps(IntStream.range(from, to)
                        .mapToDouble(i -> TaggingFrame.withGaps(frame, false)
                                .x(prices.times().get(i)))
                        .filter(Double::isFinite)
                        .toArray());
        if (gaps[gaps.length / 2] < LEAST_PITCH) {
            for (DateGrain period : periods.get()) {
                if (drawMerged(frame, period, from, to, high - low)) {
                    return;
                }
            }
        }
        if (to - from > MOST_SINGLY) {
            new RangeMark(painter.wicks(prices)).draw(frame);
            if (painter.text().channels().labels().areAsked()) {
                frame.warn("labels-dropped", "There are too many candles in view for labels");
            }
            return;
        }
        List<Candle> candles =
                IntStream.range(from, to).mapToObj(i -> prices.merged(i, i + 1)).toList();
        painter.draw(frame, candles, i -> candles.get(i).time(), i -> gaps[gaps.length / 10]);
    }

    private boolean drawMerged(Frame frame, DateGrain period, int from, int to, double length) {
        List<int[]> runs = new ArrayList<>();
        DoubleStream.Builder places = DoubleStream.builder();
        double first = period.start(period.index(prices.times().get(from)));
        for (int start = prices.firstWhere(time -> time >= first); start < to; ) {
            if (runs.size() > length / LEAST_MERGED_PITCH) {
                return false;
            }
            long index = period.index(prices.times().get(start));
            double end = period.end(index);
            int next = Math.max(start + 1, prices.firstWhere(time -> time >= end));
            runs.add(new int[] {start, next});
            places.add(unskipped(frame, period.middle(index) - step / 2, start, next));
            start = next;
        }
        double[] middles = places.build().toArray();
        double[] gaps = gaps(Arrays.stream(middles)
                .map(TaggingFrame.withGaps(frame, false)::x)
                .filter(Double::isFinite)
                .toArray());
        if (gaps[gaps.length / 2] < LEAST_MERGED_PITCH) {
            return false;
        }
        double pitch = Math.min(MOST_MERGED_PITCH, gaps[gaps.length / 10]);
        painter.draw(
                frame,
                runs.stream().map(run -> prices.merged(run[0], run[1])).toList(),
                i -> unskipped(frame, onAxis(frame, middles[i]), runs.get(i)[0], runs.get(i)[1]),
                i -> pitch - 2 * Math.abs(frame.x(onAxis(frame, middles[i])) - frame.x(middles[i])));
        String unit = period.unit().name().toLowerCase(Locale.ROOT);
        frame.warn(
                "advice-candles-merged",
                "The candles are too thin to read, so each stands for "
                        + (period.count() == 1 ? "one " + unit : period.count() + " " + unit + "s")
                        + "; narrow the axis or widen the chart to see more, or call unmerged()");
        return true;
    }

    /** The middle of a month may be a Sunday that the axis skips. Its candle then stands at the nearest row that shows. */
    private double unskipped(Frame frame, double middle, int from, int to) {
        return !TaggingFrame.skips(frame, middle)
                ? middle
                : IntStream.range(from, to)
                        .mapToDouble(prices.times()::get)
                        .filter(time -> !TaggingFrame.skips(frame, time))
                        .reduce((a, b) -> Math.abs(a - middle) <= Math.abs(b - middle) ? a : b)
                        .orElse(middle);
    }

    /** A period that the data barely reaches into would stand beyond the axis, so its candle moves in and slims. */
    private double onAxis(Frame frame, double time) {
        double end = Math.max(prices.times().min(), Math.min(prices.times().max(), time));
        double beyond = Math.abs(frame.x(time) - frame.x(end));
        return beyond <= MOST_BEYOND ? time : end + (time - end) * MOST_BEYOND / beyond;
    }

    /** Returns the distances between neighbours that are apart, rising; a single long one if there are none. */
    private static double[] gaps(double[] pixels) {
        double[] gaps = IntStream.range(1, pixels.length)
                .mapToDouble(i -> Math.abs(pixels[i] - pixels[i - 1]))
                .filter(gap -> gap > 0)
                .sorted()
                .toArray();
        return gaps.length == 0 ? new double[] {Double.MAX_VALUE} : gaps;
    }
}
