package dev.pergola.charts;

import dev.pergola.axis.Domain;
import dev.pergola.charts.internal.candlestick.CandleMark;
import dev.pergola.charts.internal.candlestick.CandlePainter;
import dev.pergola.charts.internal.candlestick.CandleText;
import dev.pergola.charts.internal.candlestick.Prices;
import dev.pergola.data.Dataset;
import dev.pergola.data.DateColumn;
import dev.pergola.data.internal.DateGrain;
import dev.pergola.data.internal.Meaning;
import dev.pergola.label.internal.SignColors;
import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.ValueLabels;
import dev.pergola.plot.AxisScale;
import dev.pergola.plot.SeriesChart;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.XyChart;
import dev.pergola.plot.XyContext;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.ChartAccess;
import dev.pergola.plot.internal.DateWriter;
import dev.pergola.plot.internal.tally.Channels;
import dev.pergola.plot.internal.tally.Encoding;
import dev.pergola.plot.internal.tally.GroupBy;
import dev.pergola.scene.Color;
import dev.pergola.stats.internal.Periods;
import dev.pergola.style.ValueFormat;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A candle for each period of trading: a body from the opening to the closing price, and a wick from the low to the
 * high. Its colour says whether the price closed below its opening.
 *
 * <pre>{@code
 * CandlestickPlot prices = CandlestickPlot.of(data).date("Date").open("Open").high("High").low("Low").close("Close");
 * }</pre>
 *
 * <p>Rows may be in any order. One that lacks its date or every price is skipped with a warning; of one that lacks some, the rest are drawn with one,
 * in grey if it has no open or no close. One whose open or close
 * lies outside its low and high is drawn as it is, with a warning. Candles too thin to read are merged into longer
 * periods, with advice. The series are named Rising and Falling in every locale.
 */
public final class CandlestickPlot extends XyChart<CandlestickPlot> implements SeriesChart<CandlestickPlot> {
    private static final double ROOM = 6;

    private Encoding encoding = Encoding.NONE;
    private String open = "";
    private String high = "";
    private String low = "";

    private boolean ohlc;
    private boolean closedUp;
    private boolean unmerged;
    private @Nullable SignColors colors;

    private CandlestickPlot(Dataset data) {
        super(data);
    }

    /** Starts a candlestick plot of a dataset. */
    public static CandlestickPlot of(Dataset data) {
        return new CandlestickPlot(data);
    }

    /** Sets the column of dates or instants. */
    public CandlestickPlot date(String column) {
        return with(copy -> copy.encoding = encoding.key(dateColumn(column)));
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
        return with(copy -> copy.encoding = encoding.value(numberColumn(column)));
    }

    /** Draws OHLC bars instead of candles: a line from low to high, a tick left at the open and one right at the close. */
    public CandlestickPlot ohlc() {
        return with(copy -> copy.ohlc = true);
    }

    /** Spaces the dates equally, so that weekends, holidays and nights leave no gaps. */
    public CandlestickPlot closedUp() {
        return with(copy -> copy.closedUp = true);
    }

    /** Draws every row, however thin. Over a thousand in view become lines from low to high. */
    public CandlestickPlot unmerged() {
        return with(copy -> copy.unmerged = true);
    }

    /** Sets the colours of rises and falls, in place of teal and red, or the ends of a theme's own diverging gradient. */
    public CandlestickPlot colors(Color rising, Color falling) {
        return with(copy -> copy.colors = new SignColors(rising, falling));
    }

    /** Writes each closing price above its candle, or below it, where there is room. */
    public CandlestickPlot valueLabels() {
        return valueLabels(UnaryOperator.identity());
    }

    /**
     * Writes and edits the labels. Their text has the fields {@code {value}} for the close, {@code {open}},
     * {@code {high}}, {@code {low}}, {@code {close}}, {@code {change}} for the close less the open, {@code {category}}
     * for the date, {@code {group}} for the series, and any other column's name for its cell in the earliest row.
     */
    public CandlestickPlot valueLabels(UnaryOperator<ValueLabels> edit) {
        return with(copy -> copy.encoding = encoding.labels(edit));
    }

    /** Sets how prices are written on the axis, on labels and in tooltips. */
    public CandlestickPlot format(ValueFormat format) {
        return with(copy -> copy.encoding = encoding.format(format));
    }

    /**
     * Returns one row for the whole period, of the rows that have all four prices, or none if none has: Count, Open (the first), High, Low, Close (the
     * last) and Change (the close less the open).
     */
    public Dataset statistics() {
        return prices(4).statistics();
    }

    @Override
    protected XyPlot plot(LayoutContext context) {
        Prices prices = prices(1);
        String date = encoding.key();
        String close = encoding.value();
        Channels channels =
                Channels.of(GroupBy.keys().series(List.of("Rising", "Falling")).rows(this, encoding, context));
        DateColumn dates = data().dates(date);
        AxisScale axis = XyContext.of(this, false).x(slotted(allData().dates(date), context));
        DateColumn all = axis.isFree() ? dates : allData().dates(date);
        Domain x = slotted(all, context).room(ROOM, ROOM);
        ZoneId zone = dates.hasInstants() ? axis.zone() : ZoneOffset.UTC;
        SignColors fills = colors == null ? CandlePainter.usualColors(context.theme()) : colors;
        List<SeriesLook> looks = channels.looks().series();
        SeriesLook rising = looks.get(0).usualColor(fills.positive()).usualLabel(context.word("candlestick.rising"));
        SeriesLook falling = looks.get(1).usualColor(fills.negative()).usualLabel(context.word("candlestick.falling"));
        CandleText text = new CandleText(
                this,
                channels,
                prices,
                List.of(date, open, high, low, close),
                DateWriter.of(dates.hasTimes(), zone, context));
        CandlePainter painter = new CandlePainter(rising, falling, ohlc, context.theme(), text);
        Supplier<List<DateGrain>> periods = () -> unmerged ? List.of() : Periods.above(Meaning.grain(all, zone), zone);
        Domain y = Stream.of(close, open, high, low)
                .map(name -> Domain.of(data().continuous(name)))
                .reduce(Domain::include)
                .orElseThrow()
                .title("")
                .room(3, text.room());
        XyPlot plot = XyPlot.of(
                        closedUp ? x.closedUp(allData().dates(date).values()) : x,
                        encoding.format().map(y::format).orElse(y))
                .series(rising, painter.icon(rising))
                .series(falling, painter.icon(falling))
                .add(new CandleMark(prices, periods, x.grain(), painter))
                .add(frame -> prices.report(frame, dates))
                .skipped(data().rowCount() - prices.size())
                .description(context.word("candlestick.description", close, date));
        prices.prices().forEach(values -> plot.fitPoints(prices.times(), values));
        return ChartAccess.selectable(plot, brush -> painter.offerTo(brush, prices, x.grain()));
    }

    /** Facets share the search for the step between dates. */
    private static Domain slotted(DateColumn dates, LayoutContext context) {
        return context.once(dates, Domain.class, () -> Domain.of(dates).slotted());
    }

    private Prices prices(int fewest) {
        return new Prices(
                List.of(
                        data().dates(required(encoding.key(), "date")).values(),
                        data().continuous(required(open, "open")).values(),
                        data().continuous(required(high, "high")).values(),
                        data().continuous(required(low, "low")).values(),
                        data().continuous(required(encoding.value(), "close")).values()),
                fewest);
    }
}
