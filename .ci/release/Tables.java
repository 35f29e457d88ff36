import dev.pergola.data.Dataset;
import java.time.LocalDate;
import java.util.stream.IntStream;

/** Small, clean, made-up tables, on which there is one right answer. */
final class Tables {
    /** Each region and product comes twice, and neither names nor sums are in order. */
    static final Dataset SALES = Dataset.builder()
            .categorical("Region", repeated(12, "West", "East", "North"))
            .categorical("Product", repeated(12, "Tea", "Coffee"))
            .continuous("Sales", 12, 30.5, 7, 18, 41, 3.25, 15, 26, 9, 22, 95, 5)
            .continuous("Cost", 8, 21, 6.5, 11, 25, 2, 13, 17, 4, 16, 52, 3)
            .continuous("Units", 2, 5, 1, 3, 6, 1, 2, 4, 2, 3, 9, 1)
            .dates("Day", days(0, 3, 7, 12, 12, 20, 33, 41, 47, 58, 64, 75))
            .build();

    /** A row for each name. */
    static final Dataset ITEMS = Dataset.builder()
            .categorical("Name", "Plan", "Build", "Test", "Ship")
            .categorical("Team", "Red", "Blue", "Red", "Blue")
            .dates("Start", days(0, 9, 5, 30))
            .dates("End", days(4, 25, 28, 32))
            .continuous("Low", 1, 4, 2, 7)
            .continuous("Open", 2, 6, 5, 8)
            .continuous("Middle", 3, 7, 5.5, 10)
            .continuous("Close", 4, 9, 6, 11)
            .continuous("High", 6, 13, 8, 12)
            .continuous("Done", 100, 60, 25, 0)
            .continuous("Change", 40, -12.5, 18, -6)
            .continuous("P", 0.01, 0.2, 0.04, 0.001)
            .build();

    /** Answers as codes from 1 to 5, and in words. */
    static final Dataset SURVEY = Dataset.builder()
            .categorical("Site", repeated(8, "Town", "Coast"))
            .continuous("Price", 1, 2, 2, 3, 4, 5, 2, 1)
            .continuous("Taste", 5, 4, 4, 3, 5, 2, 5, 4)
            .categorical("Staff", repeated(8, "Agree", "Disagree", "Neutral", "Agree", "Agree"))
            .categorical("Liked", repeated(8, "View", "Food", "Food"))
            .categorical("Disliked", repeated(8, "Noise", "Queue", "Queue", "Queue"))
            .continuous("People", 3, 1, 4, 1, 5, 9, 2, 6)
            .build();

    private Tables() {}

    private static String[] repeated(int rows, String... names) {
        return IntStream.range(0, rows).mapToObj(row -> names[row % names.length]).toArray(String[]::new);
    }

    private static LocalDate[] days(int... offsets) {
        return IntStream.of(offsets).mapToObj(LocalDate.of(2024, 1, 8)::plusDays).toArray(LocalDate[]::new);
    }
}
