package dev.pergola.truth;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pergola.data.Dataset;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.testing.RandomData;
import dev.pergola.testing.Scenes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;

/**
 * A random table for the types that gather rows, and what is known of it apart from the library. Any item, region and
 * panel have several rows, in any order. Its columns are "item", "region", "panel", "value" and "score".
 *
 * @param rows the rows that have a value
 * @param hasBlank whether the table ends with one more row, which has none
 */
record Sales(List<Sale> rows, boolean hasBlank, double unit) {
    static final List<String> ITEMS = List.of("Figs", "Kiwis", "Limes", "Pears", "Plums", "Sloes");
    static final List<String> REGIONS = List.of("Coast", "Hills", "Town");

    record Sale(String item, String region, String panel, double value, double score) {}

    static Sales random(RandomData dice, boolean positive, int panels) {
        double unit = dice.pick(0.001, 1.0, 1.0, 37.0, 12_000.0);
        int lowest = positive ? 100 : dice.pick(100, -300, -900);
        List<String> items = ITEMS.subList(0, dice.random().nextInt(3, 7));
        List<String> regions = REGIONS.subList(0, dice.random().nextInt(1, 4));
        List<Sale> rows = new ArrayList<>();
        for (String panel : List.of("North", "East", "South", "West").subList(0, panels)) {
            for (String region : regions) {
                for (String item : items) {
                    for (int left = dice.random().nextInt(1, 5); left > 0; left--) {
                        rows.add(new Sale(
                                item,
                                region,
                                panel,
                                unit * dice.random().nextDouble(lowest, 1000),
                                dice.random().nextDouble(10, 90)));
                    }
                }
            }
        }
        Collections.shuffle(rows, new Random(dice.random().nextLong()));
        return new Sales(rows, dice.pick(false, false, true), unit);
    }

    Dataset data() {
        List<Sale> all = new ArrayList<>(rows);
        if (hasBlank) {
            Sale first = rows.get(0);
            all.add(new Sale(first.item(), first.region(), first.panel(), Double.NaN, first.score()));
        }
        return Dataset.builder()
                .categorical("item", all.stream().map(Sale::item).toArray(String[]::new))
                .categorical("region", all.stream().map(Sale::region).toArray(String[]::new))
                .categorical("panel", all.stream().map(Sale::panel).toArray(String[]::new))
                .continuous("value", all.stream().mapToDouble(Sale::value).toArray())
                .continuous("score", all.stream().mapToDouble(Sale::score).toArray())
                .build();
    }

    /** Returns the panels of a scene, once it is seen that none is lacking and that a row with no value is reported. */
    List<Panel> panels(Scene scene) {
        assertEquals(hasBlank, Scenes.codes(scene).contains("rows-skipped"), "rows-skipped in " + scene.warnings());
        assertEquals(count(Sale::panel), Panel.all(scene).size(), "panels");
        return Panel.all(scene);
    }

    Sale row(ShapeNode shape) {
        return rows.get(Panel.row(shape));
    }

    /** Returns the rows that belong in a panel. */
    Sales in(Panel panel) {
        return like(rows.get(panel.marks().get(0).row()), Sale::panel);
    }

    Sales like(Sale sale, Function<Sale, String> key) {
        return where(key, key.apply(sale));
    }

    Sales where(Function<Sale, String> key, String name) {
        return new Sales(
                rows.stream().filter(row -> key.apply(row).equals(name)).toList(), false, unit);
    }

    List<String> names(Function<Sale, String> key) {
        return rows.stream().map(key).distinct().toList();
    }

    int count(Function<Sale, String> key) {
        return names(key).size();
    }

    double sum() {
        return rows.stream().mapToDouble(Sale::value).sum();
    }

    double mean() {
        return sum() / rows.size();
    }

    /** Returns the mean score, weighted by the values. */
    double score() {
        return rows.stream().mapToDouble(row -> row.value() * row.score()).sum() / sum();
    }

    double[] sorted() {
        return rows.stream().mapToDouble(Sale::value).sorted().toArray();
    }

    /** Returns the Gaussian kernel density of the values at a place. */
    double density(double at, double bandwidth) {
        return rows.stream()
                        .mapToDouble(row -> Math.exp(-Math.pow((at - row.value()) / bandwidth, 2) / 2))
                        .sum()
                / (rows.size() * bandwidth * Math.sqrt(2 * Math.PI));
    }

    /** Returns the values moved clear of zero, where a density of values of one sign is folded back. */
    Sales plus(double units) {
        return new Sales(
                rows.stream()
                        .map(row -> new Sale(
                                row.item(), row.region(), row.panel(), row.value() + units * unit, row.score()))
                        .toList(),
                hasBlank,
                unit);
    }
}
