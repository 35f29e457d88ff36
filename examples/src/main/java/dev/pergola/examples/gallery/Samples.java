package dev.pergola.examples.gallery;

import dev.pergola.data.Dataset;
import dev.pergola.geo.Regions;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.Objects;

/** Made-up tables that several examples draw. */
public final class Samples {
    private Samples() {}

    /** Returns the mean Score of each Class in each Week of a term. */
    public static Dataset scores() {
        return Dataset.builder()
                .categorical("Class", MadeUp.each(8, "Morning", "Afternoon"))
                .continuous("Week", MadeUp.numbers(16, row -> 1 + row % 8))
                .continuous("Score", 72, 76, 75, 81, 84, 83, 89, 93, 64, 69, 71, 52, 73, 77, 76, 82)
                .build();
    }

    /** Returns the Revenue of each Region in each Month from July 2024 to June 2026. */
    public static Dataset sales() {
        double[] size = {410_000, 300_000, 190_000};
        double[] growth = {0.008, 0.024, 0.012};
        return Dataset.builder()
                .categorical("Region", MadeUp.each(24, "North", "South", "West"))
                .dates("Month", MadeUp.dates(72, row -> LocalDate.of(2024, 7, 1).plusMonths(row % 24)))
                .continuous(
                        "Revenue",
                        MadeUp.numbers(
                                72,
                                row -> Math.rint(size[row / 24]
                                        * (1 + growth[row / 24] * (row % 24) + 0.04 * MadeUp.noise(3, row)))))
                .build();
    }

    /** Returns the "provinces" or the "districts" of an island that does not exist. */
    public static Regions island(String object) {
        try (InputStream in = Objects.requireNonNull(Samples.class.getResourceAsStream("made-up-island.json"))) {
            return Regions.read(in, object);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the Pupils and the Reading minutes a day in each Grade of a school, with its Stage. */
    public static Dataset grades() {
        return Dataset.builder()
                .categorical("Grade", "Kindergarten", "First", "Second", "Third", "Fourth", "Fifth")
                .categorical(
                        "Stage",
                        "Early years",
                        "Early years",
                        "Lower school",
                        "Lower school",
                        "Upper school",
                        "Upper school")
                .continuous("Pupils", 58, 64, 71, 66, 52, 49)
                .continuous("Reading minutes", 12, 18, 24, 29, 31, 27)
                .build();
    }
}
