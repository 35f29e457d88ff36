package dev.pergola.charts;

import dev.pergola.axis.Domain;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.DateColumn;
import dev.pergola.data.Values;
import dev.pergola.data.internal.Distinct;
import dev.pergola.label.internal.SignColors;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.Icon;
import dev.pergola.mark.Band;
import dev.pergola.mark.BarMark;
import dev.pergola.mark.Frame;
import dev.pergola.mark.RuleMark;
import dev.pergola.plot.XyChart;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.Series;
import dev.pergola.scene.Color;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.style.Theme;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A candle for each period of trading: a body from the opening to the closing price, and a wick from the low to the
 * high. Its colour says whether the price closed below its opening.
 *
 * <pre>{@code
 * CandlestickPlot prices = CandlestickPlot.of(data).date("Date").open("Open").high("High").low("Low").close("Close");
 * }</pre>
 *
 * <p>Rows may be in any order. One that lacks its date or any price is skipped with a warning. One whose open or close
 * lies outside its low and high is drawn as it is, with a warning.
 */
public final class CandlestickPlot extends XyChart<CandlestickPlot> {
    private static final double DAY = 86_400_000;
    private static final double FILLED = 0.72;
    private static final double THICKEST = 21;

    private String date = "";
    private String open = "";
    private String high = "";
    private String low = "";
    private String close = "";
    private boolean ohlc;
    private boolean closedUp;
    private @Nullable SignColors colors;

    private record Candle(int row, double time, double open, double high, double low, double close) {
        boolean isComplete() {
            return DoubleStream.of(time, open, high, low, close).allMatch(Double::isFinite);
        }

        boolean isConsistent() {
            return low <= Math.min(open, close) && high >= Math.max(open, close);
        }
    }

    private CandlestickPlot(Dataset data) {
        super(data);
    }

    /** Starts a candlestick plot of a dataset. */
    public static CandlestickPlot of(Dataset data) {
        return new CandlestickPlot(data);
    }

    /** Sets the column of dates or instants. */
    public CandlestickPlot date(String column) {
        return with(copy -> copy.date = dateColumn(column));
    }

    /** Sets the continuous column of opening prices. */
    public CandlestickPlot open(String column) {
        return with(copy -> copy.open = numberColumn(column));
    }

    /** Sets the continuous column of highest prices. */
    public CandlestickPlot high(String column) {
        return with(copy -> copy.high = numberColumn(column));
    }

    /** Sets the continuous column of lowest prices. */
    public CandlestickPlot low(String column) {
        return with(copy -> copy.low = numberColumn(column));
    }

    /** Sets the continuous column of closing prices. */
    public CandlestickPlot close(String column) {
        return with(copy -> copy.close = numberColumn(column));
    }

    /** Draws OHLC bars instead of candles: a line from low to high, a tick left at the open and one right at the close. */
    public CandlestickPlot ohlc() {
        return with(copy -> copy.ohlc = true);
    }

    /** Spaces the dates equally, so that weekends, holidays and nights leave no gaps. */
    public CandlestickPlot closedUp() {
        return with(copy -> copy.closedUp = true);
    }

    /** Sets the colours of rises and falls, in place of the ends of the theme's diverging gradient. */
    public CandlestickPlot colors(Color rising, Color falling) {
        return with(copy -> copy.colors = new SignColors(rising, falling));
    }

    /**
     * Returns one row for the whole period, or none if nothing is drawn: Count, Open (the first), High, Low, Close (the
     * last) and Change (the close less the open).
     */
    public Dataset statistics() {
        List<Candle> candles = candles();
        Optional<Candle> whole = candles.stream()
                .reduce((a, b) ->
                        new Candle(a.row, a.time, a.open, Math.max(a.high, b.high), Math.min(a.low, b.low), b.close));
        Function<ToDoubleFunction<Candle>, double[]> column =
                number -> whole.stream().mapToDouble(number).toArray();
        return Dataset.builder()
                .continuous("Count", column.apply(all -> candles.size()))
                .continuous("Open", column.apply(Candle::open))
                .continuous("High", column.apply(Candle::high))
                .continuous("Low", column.apply(Candle::low))
                .continuous("Close", column.apply(Candle::close))
                .continuous("Change", column.apply(all -> all.close - all.open))
                .build();
    }

    @Override
    protected XyPlot plot(LayoutContext context) {
        List<Candle> candles = candles();
        double[] times = candles.stream().mapToDouble(Candle::time).distinct().toArray();
        double gap = Distinct.smallestGap(times).orElse(DAY);
        DateColumn dates = data().dates(date);
        Domain x = Domain.of(dates)
                .reaching(dates.values().min() - gap / 2, dates.values().max() + gap / 2)
                .room(3, 3);
        Theme theme = context.theme();
        SignColors fills = SignColors.orDefault(colors, theme);
        Function<Color, Icon> icon = fill -> Icon.swatch(ohlc ? SignColors.ink(fill, theme) : fill);
        return XyPlot.of(
                        closedUp ? x.closedUp(allData().dates(date).values()) : x,
                        Series.domain(data(), List.of(close, open, high, low)).room(3, 3))
                .series(icon.apply(fills.positive()), context.word("candlestick.rising"))
                .series(icon.apply(fills.negative()), context.word("candlestick.falling"))
                .add(frame -> {
                    double pitch = IntStream.range(1, times.length)
                            .mapToDouble(i -> Math.abs(frame.x(times[i]) - frame.x(times[i - 1])))
                            .min()
                            .orElse(Double.MAX_VALUE);
                    double thickness = Math.max(1, Math.min(THICKEST, FILLED * pitch));
                    candles.forEach(candle -> draw(
                            frame,
                            candle,
                            thickness,
                            candle.close < candle.open ? fills.negative() : fills.positive()));
                    warn(frame, candles, times.length);
                })
                .skipped(data().rowCount() - candles.size())
                .description(context.word("candlestick.description", close, date));
    }

    private void draw(Frame frame, Candle candle, double thickness, Color fill) {
        Color ink = SignColors.ink(fill, frame.context().theme());
        // However crowded the candles are, a body stays wider than its wick.
        double width = Math.max(thickness, 1.8);
        Band band = Band.at(candle.time, 0).thickness(width, width);
        Pen pen = Pen.of(ink, ohlc && thickness >= 9 ? 2 : 1);
        RuleMark.along(band, candle.low, candle.high, pen).draw(frame);
        band.rect(frame, frame.y(candle.open), frame.y(candle.close)).ifPresent(body -> {
            double middle = pen.snap(body.centerX());
            if (ohlc) {
                double reach =
                        Math.max(2, body.width() / 2) * Math.signum(frame.x(candle.time + 1) - frame.x(candle.time));
                boolean opensOnTop = frame.y(candle.open) < frame.y(candle.close);
                tick(frame, new Point(middle, opensOnTop ? body.y() : body.bottom()), -reach, pen);
                tick(frame, new Point(middle, opensOnTop ? body.bottom() : body.y()), reach, pen);
            } else {
                double top = pen.snap(body.y());
                Rect edge =
                        new Rect(middle - (body.width() - 1) / 2, top, body.width() - 1, pen.snap(body.bottom()) - top);
                frame.add(ShapeNode.of(edge).fill(fill).pen(pen));
            }
        });
        BarMark.of(
                        band,
                        Math.min(candle.low, Math.min(candle.open, candle.close)),
                        Math.max(candle.high, Math.max(candle.open, candle.close)))
                .datum(datum(candle.row, List.of(date, open, high, low, close), frame.context()))
                .draw(frame);
    }

    private static void tick(Frame frame, Point from, double reach, Pen pen) {
        frame.add(ShapeNode.rule(from, from.plus(reach, 0), pen));
    }

    private void warn(Frame frame, List<Candle> candles, int distinctDates) {
        List<Candle> odd =
                candles.stream().filter(candle -> !candle.isConsistent()).toList();
        if (!odd.isEmpty()) {
            frame.warn(
                    "prices-inconsistent",
                    "The open or close lies outside the low and high in " + odd.size()
                            + (odd.size() == 1 ? " row" : " rows") + ", first on "
                            + data().column(date).text(odd.get(0).row));
        }
        if (distinctDates < candles.size()) {
            frame.warn(
                    "dates-repeated", "Rows with the same date are drawn over each other; facet(...) sets them apart");
        }
    }

    /** Returns the complete rows, earliest first. */
    private List<Candle> candles() {
        Values times = data().dates(required(date, "date")).values();
        ContinuousColumn opens = data().continuous(required(open, "open"));
        ContinuousColumn highs = data().continuous(required(high, "high"));
        ContinuousColumn lows = data().continuous(required(low, "low"));
        ContinuousColumn closes = data().continuous(required(close, "close"));
        return IntStream.range(0, times.size())
                .mapToObj(row ->
                        new Candle(row, times.get(row), opens.get(row), highs.get(row), lows.get(row), closes.get(row)))
                .filter(Candle::isComplete)
                .sorted(Comparator.comparingDouble(Candle::time))
                .toList();
    }
}
