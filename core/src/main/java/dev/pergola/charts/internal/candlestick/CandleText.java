package dev.pergola.charts.internal.candlestick;

import dev.pergola.internal.TextDirection;
import dev.pergola.mark.Frame;
import dev.pergola.mark.internal.TaggingFrame;
import dev.pergola.mark.internal.Upright;
import dev.pergola.plot.Chart;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.internal.ChartAccess;
import dev.pergola.plot.internal.tally.Channels;
import dev.pergola.plot.internal.tally.Labels;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Rect;
import dev.pergola.scene.TextNode;
import dev.pergola.scene.internal.Fields;
import dev.pergola.style.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * The datums and labels of candles. A merged candle has prices that no one row of the tally has.
 *
 * @param columns the names of the columns of dates, opens, highs, lows and closes
 * @param times writes the dates of a merged candle
 */
public record CandleText(
        Chart<?> chart, Channels channels, Prices prices, List<String> columns, DoubleFunction<String> times) {
    private static final List<String> FIELDS = List.of("open", "high", "low", "close");
    private static final double GAP = 3;

    /** Returns the pixels that labels need above the highest price. */
    public double room() {
        Labels labels = channels.labels();
        return GAP
                + (labels.areAsked()
                        ? labels.font(channels.tally().context().theme().smallFont())
                                .lineHeight()
                        : 0);
    }

    Datum datum(Candle candle) {
        return ChartAccess.datum(chart, prices.row(candle.index()), () -> prices.rows(candle), () -> fields(candle));
    }

    private Fields fields(Candle candle) {
        if (candle.count() == 1 && channels.tally().encoding().format().isEmpty()) {
            return channels.listed(prices.row(candle.index()), columns);
        }
        Fields fields = Fields.listed().add(date(candle));
        for (int i = 0; i < FIELDS.size(); i++) {
            fields.add(channels.number(
                    columns.get(i + 1),
                    candle.prices()[i],
                    channels.tally().measure().format()));
        }
        return fields;
    }

    private Fields.Entry date(Candle candle) {
        if (candle.count() == 1) {
            return channels.listed(prices.row(candle.index()), columns.subList(0, 1))
                    .entries()
                    .get(0);
        }
        double last = prices.times().get(candle.index() + candle.count() - 1);
        return new Fields.Entry(
                columns.get(0),
                TextDirection.join(times.apply(candle.time()), " – ", times.apply(last)),
                candle.time(),
                true);
    }

    /** Returns what writes the numbers in the labels of some candles, all with one precision. */
    DoubleFunction<String> writer(List<Candle> candles) {
        return channels.tally()
                .measure()
                .format()
                .typeset()
                .forLabels(
                        candles.stream().mapToDouble(Candle::close).toArray(),
                        channels.tally().context().locale());
    }

    /** Writes a candle's label beyond its high, or failing that beyond its low. */
    void label(Frame frame, Candle candle, Rect box, SeriesLook look, DoubleFunction<String> writer) {
        Labels labels = channels.labels()
                .field("value", row -> writer.apply(candle.close()))
                .field("change", row -> writer.apply(candle.close() - candle.open()))
                .field("category", row -> date(candle).text())
                .field("group", row -> look.label());
        for (int i = 0; i < FIELDS.size(); i++) {
            double price = candle.prices()[i];
            labels.field(FIELDS.get(i), row -> writer.apply(price))
                    .field(columns.get(i + 1), row -> writer.apply(price));
        }
        Theme theme = frame.context().theme();
        TextNode text = labels.node(labels.text(prices.row(candle.index())), theme.smallFont(), theme.textColor())
                .halo(theme.background());
        TaggingFrame.startSeries(frame, look.name());
        List<TextNode> placings = new ArrayList<>();
        Rect upright = Upright.of(frame, box);
        double aside = Upright.size(frame, text).width() / 2 - GAP;
        // In a steep run, neighbours leave room only to one side.
        for (double along : new double[] {0, -aside, aside}) {
            for (int side : frame.isHorizontal() ? List.of(1, -1) : List.of(-1, 1)) {
                placings.add(Upright.beside(
                        frame,
                        text,
                        upright.centerX() + along,
                        side < 0 ? upright.y() : upright.bottom(),
                        0,
                        side,
                        GAP));
            }
        }
        frame.label(placings);
    }
}
