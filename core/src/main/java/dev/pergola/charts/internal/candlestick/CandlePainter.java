package dev.pergola.charts.internal.candlestick;

import dev.pergola.data.Values;
import dev.pergola.label.internal.SignColors;
import dev.pergola.legend.Icon;
import dev.pergola.mark.Band;
import dev.pergola.mark.BarMark;
import dev.pergola.mark.Frame;
import dev.pergola.mark.RuleMark;
import dev.pergola.mark.internal.Cuts;
import dev.pergola.mark.internal.PlainRanges;
import dev.pergola.mark.internal.Ranges;
import dev.pergola.mark.internal.Spans;
import dev.pergola.mark.internal.Upright;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.internal.Brush;
import dev.pergola.plot.internal.LookAccess;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.stats.internal.Known;
import dev.pergola.style.Theme;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/** Draws candles or OHLC bars. */
public record CandlePainter(SeriesLook rising, SeriesLook falling, boolean ohlc, Theme theme, CandleText text) {
    private static final double FILLED = 0.7;
    private static final double THICKEST = 21;
    private static final double LEAST_GAP = 2;
    private static final double SLIM = 7;
    private static final double SLIM_GAP = 1.4;

    /** Returns the teal and red that traders expect, which differ in lightness too, unless the theme has its own pair. */
    public static SignColors usualColors(Theme theme) {
        SignColors own = SignColors.orDefault(null, theme);
        if (own.equals(SignColors.orDefault(null, Theme.LIGHT))) {
            return new SignColors(Color.rgb(0x22a08e), Color.rgb(0xb3262e));
        }
        return own.equals(SignColors.orDefault(null, Theme.DARK))
                ? new SignColors(Color.rgb(0x5fd8c0), Color.rgb(0xe0524d))
                : own;
    }

    public Icon icon(SeriesLook look) {
        return ohlc
                ? Icon.swatch(ink(look))
                : LookAccess.isHollow(look) ? look.swatchIcon(1) : Icon.swatch(look.color());
    }

    /** Draws candles, and then their labels clear of them all. Their places and pitches go by index. */
    void draw(Frame frame, List<Candle> candles, IntToDoubleFunction places, IntToDoubleFunction pitches) {
        Map<Candle, Rect> boxes = new LinkedHashMap<>();
        for (int i = 0; i < candles.size(); i++) {
            Candle candle = candles.get(i);
            draw(frame, candle, places.applyAsDouble(i), pitches.applyAsDouble(i))
                    .filter(box -> text.channels().labels().areAsked()
                            && !Double.isNaN(candle.close())
                            && box.grow(0.5).intersects(frame.area()))
                    .ifPresent(box -> boxes.put(candle, box));
        }
        if (!boxes.isEmpty()) {
            text.channels().labels().reportPlace(frame::warn);
            DoubleFunction<String> writer = text.writer(candles);
            boxes.values().forEach(frame::avoid);
            boxes.forEach((candle, box) -> text.label(frame, candle, box, look(candle), writer));
        }
    }

    /** Returns the rectangle round the candle, if it is drawn. */
    private Optional<Rect> draw(Frame frame, Candle candle, double place, double pitch) {
        SeriesLook look = look(candle);
        if (look.isHidden()) {
            return Optional.empty();
        }
        double width = width(pitch, look.thickness(FILLED));
        Band band = Band.at(place, 0).thickness(width, width);
        Pen pen = Pen.of(ink(candle), look.pen(ohlc && width >= 9 ? 2 : 1).width());
        pen = look.isHighlighted() || look.isFaded() ? pen.width(Math.max(1, Math.floor(pen.width()))) : pen;
        pen = LookAccess.dashed(look, pen);
        RuleMark.along(band, Known.first(candle.low(), candle.bottom()), Known.first(candle.high(), candle.top()), pen)
                .draw(frame);
        Optional<Rect> body = band.rect(frame, frame.y(candle.open()), frame.y(candle.close()));
        if (ohlc) {
            double onwards = Math.max(2, width / 2) * Math.signum(frame.x(place + 1e6) - frame.x(place));
            tick(frame, band, candle.open(), -onwards, pen);
            tick(frame, band, candle.close(), onwards, pen);
        } else if (body.isPresent()) {
            ShapeNode shape = ShapeNode.of(edge(frame, body.get(), width, pen))
                    .fill(look.markerFill(1))
                    .pen(pen);
            // The wick must not show through a hollow body.
            frame.add(LookAccess.isHollow(look) ? shape.fill(theme.background()) : shape);
            Cuts.bar(frame, body.get(), shape);
        }
        if (!candle.hasBody() && (!ohlc || candle.bottom() == candle.top())) {
            RuleMark.across(
                            band,
                            Known.first(
                                    candle.open(),
                                    candle.close(),
                                    candle.bottom() == candle.top() ? candle.top() : Double.NaN),
                            pen)
                    .draw(frame);
        }
        BarMark.of(band, candle.bottom(), candle.top())
                .datum(text.datum(candle)
                        .series(candle.hasBody() ? look.name() : "")
                        .at(place, Known.first(candle.close(), candle.top())))
                .draw(frame);
        return band.rect(frame, frame.y(candle.bottom()), frame.y(candle.top()));
    }

    /** Returns each row as a line from its low to its high, for a crowd that is not merged. */
    Ranges wicks(Prices prices) {
        IntFunction<Candle> candles = i -> prices.merged(i, i + 1);
        IntFunction<Datum> tips =
                i -> text.datum(candles.apply(i)).series(look(candles.apply(i)).name());
        return new PlainRanges(
                new Spans(
                        prices.times(),
                        0,
                        filled(prices.prices().get(2), i -> candles.apply(i).bottom()),
                        filled(prices.prices().get(1), i -> candles.apply(i).top()),
                        false),
                i -> Band.at(prices.times().get(i), 0).thickness(1, 1),
                i -> look(candles.apply(i)).isHidden() ? Color.TRANSPARENT : ink(candles.apply(i)),
                i -> look(candles.apply(i)).name(),
                tips,
                (frame, i) -> draw(frame, candles.apply(i), prices.times().get(i), 0));
    }

    private static Values filled(Values ends, IntToDoubleFunction known) {
        return ends.finiteCount() == ends.size() ? ends : Values.generate(ends.size(), known);
    }

    /** An odd width has a middle pixel for the wick, and crisp sides. A slim body cannot spare what rounding would take,
     * and however crowded candles are, it stays wider than its wick.
     */
    private static double width(double pitch, double share) {
        double wanted = Math.min(THICKEST * share / FILLED, share * pitch);
        return wanted < SLIM
                ? Math.max(1.8, Math.min(wanted, Math.floor(pitch) - SLIM_GAP))
                : 2 * Math.floor((Math.min(wanted + 0.5, Math.floor(pitch) - LEAST_GAP) - 1) / 2) + 1;
    }

    private static Rect edge(Frame frame, Rect body, double width, Pen pen) {
        Rect upright = Upright.of(frame, body);
        double middle = pen.snap(upright.centerX());
        double half = (width - 1) / 2;
        return Rect.between(
                frame.at(middle - half, pen.snap(upright.y())), frame.at(middle + half, pen.snap(upright.bottom())));
    }

    private static void tick(Frame frame, Band band, double price, double reach, Pen pen) {
        band.rect(frame, frame.y(price), frame.y(price)).ifPresent(rect -> {
            double middle = pen.snap(Upright.of(frame, rect).centerX());
            double level = Upright.of(frame, rect).y();
            frame.add(ShapeNode.rule(frame.at(middle, level), frame.at(middle + reach, level), pen));
        });
    }

    private SeriesLook look(Candle candle) {
        return candle.close() < candle.open() ? falling : rising;
    }

    private Color ink(Candle candle) {
        return candle.hasBody() ? ink(look(candle)) : theme.mutedColor();
    }

    /** Offers the candle of each row, whether or not it is drawn as part of a longer period's. */
    public void offerTo(Brush brush, Prices prices, double pitch) {
        for (int i = 0; i < prices.size(); i++) {
            double time = prices.times().get(i);
            if (brush.coversSlot(time - pitch / 2, time + pitch / 2)
                    && !look(prices.merged(i, i + 1)).isHidden()) {
                brush.add(prices.row(i));
            }
        }
    }

    private Color ink(SeriesLook look) {
        return look.isFaded() ? look.color() : SignColors.ink(look.color(), theme);
    }
}
