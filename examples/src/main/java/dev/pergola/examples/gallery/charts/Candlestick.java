package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.CandlestickPlot;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;
import java.time.DayOfWeek;
import java.time.LocalDate;

/** A quarter of daily prices. */
public final class Candlestick implements Example {
    @Override
    public Figure figure() {
        LocalDate[] days = LocalDate.of(2025, 4, 1)
                .datesUntil(LocalDate.of(2025, 6, 28))
                .filter(day -> day.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0)
                .toArray(LocalDate[]::new);
        double[] close = MadeUp.numbers(days.length, day -> price(day + 1));
        double[] open = MadeUp.numbers(days.length, day -> price(day) + 0.3 * MadeUp.noise(2, day));
        Dataset data = Dataset.builder()
                .dates("Date", days)
                .continuous("Open", open)
                .continuous("Close", close)
                .continuous("High", MadeUp.numbers(days.length, day -> Math.max(open[day], close[day]) + wick(3, day)))
                .continuous("Low", MadeUp.numbers(days.length, day -> Math.min(open[day], close[day]) - wick(4, day)))
                .build();
        return CandlestickPlot.of(data)
                .date("Date")
                .open("Open")
                .high("High")
                .low("Low")
                .close("Close")
                .closedUp()
                .bottomAxis(a -> a.title(""))
                .title("Wheat recovered from its May low")
                .subtitle("September contract, euros per tonne")
                .caption(MadeUp.CAPTION);
    }

    private static double price(int day) {
        return 224 - 15 * Math.exp(-(day - 31) * (day - 31) / 260.0) + 0.06 * day + 1.3 * MadeUp.noise(1, day);
    }

    private static double wick(int seed, int day) {
        return 0.2 + 0.8 * Math.abs(MadeUp.noise(seed, day));
    }
}
