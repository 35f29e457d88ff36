package dev.pergola.examples.gallery.styles;

import dev.pergola.charts.LinePlot;
import dev.pergola.data.Dataset;
import dev.pergola.data.Running;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Color;
import java.time.LocalDate;

/** Twelve lines in grey, with one red and thick on top, and its mean over seven days. */
public final class OneAmongMany implements Example {
    private static final int DAYS = 84;

    @Override
    public Figure figure() {
        Dataset sales = sales();
        Dataset harbour = sales.filter(row -> row.text("Shop").equals("Harbour"))
                .along("Day")
                .add(Running.mean("Sales", 7).named("Week"));
        return LinePlot.of(sales)
                .x("Day")
                .y("Sales")
                .group("Shop")
                .allSeries(s -> s.color(Color.hex("#999")).width(1))
                .series("Harbour", s -> s.color(Color.hex("#c00")).width(2.5))
                .highlight("Harbour")
                .overlay(LinePlot.of(harbour)
                        .x("Day")
                        .y("Week")
                        .allSeries(s -> s.color(Color.BLACK).dashed().label("7-day mean")))
                .bottomAxis(a -> a.title(""))
                .title("The new ferry made Harbour the busiest shop")
                .subtitle("Daily sales in twelve shops")
                .caption(MadeUp.CAPTION);
    }

    private static Dataset sales() {
        String[] shops = {
            "Airport", "Bridge", "Campus", "Castle", "Harbour", "Market", "Mill", "Park", "Quay", "Square", "Station",
            "Tower"
        };
        int rows = shops.length * DAYS;
        return Dataset.builder()
                .categorical("Shop", MadeUp.each(DAYS, shops))
                .dates("Day", MadeUp.dates(rows, row -> LocalDate.of(2025, 4, 1).plusDays(row % DAYS)))
                .continuous("Sales", MadeUp.numbers(rows, row -> {
                    int day = row % DAYS;
                    double level = shops[row / DAYS].equals("Harbour")
                            ? 260 + 330 / (1 + Math.exp((45 - day) / 5.0))
                            : 170 + 26 * (row / DAYS);
                    return Math.rint(
                            level * (1 + 0.06 * Math.sin(day * 2 * Math.PI / 7) + 0.04 * MadeUp.noise(5, row)));
                }))
                .build();
    }
}
