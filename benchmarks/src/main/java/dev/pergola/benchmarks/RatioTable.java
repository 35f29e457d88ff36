package dev.pergola.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;

/** Pergola's figures beside others, as a Markdown table, followed by the goals that they miss. */
final class RatioTable {
    private final StringBuilder rows = new StringBuilder("""
            | Work | Pergola | Beside | Ratio |
            |---|--:|---|---|
            """);
    private final StringBuilder misses = new StringBuilder();

    /** One of Pergola's figures, with which others in the same unit are compared. */
    final class Work {
        private final String name;
        private final double own;
        private final String unit;
        private boolean named;

        private Work(String name, double own, String unit) {
            this.name = name;
            this.own = own;
            this.unit = unit;
        }

        Work beside(String peer, double figure) {
            return row(peer, figure, number(figure / own) + (unit.equals("ms") ? "x as fast" : "x smaller"));
        }

        Work beats(String peer, double figure, double factor) {
            expect(figure / own >= factor, name + " at least " + number(factor) + "x as fast as " + peer);
            return beside(peer, figure);
        }

        Work staysWithin(String other, double figure, double factor) {
            expect(own / figure <= factor, name + " within " + number(factor) + " times " + other);
            return row(other, figure, number(own / figure) + " of it");
        }

        private Work row(String peer, double figure, String ratio) {
            String work = named ? " | " : name + " | " + number(own) + " " + unit;
            rows.append("| " + work + " | " + peer + ", " + number(figure) + " " + unit + " | " + ratio + " |\n");
            named = true;
            return this;
        }
    }

    /** Adds a row that holds both of a type's times, and how they compare with the plain scatter plot's. */
    void growth(String work, double tenth, double million, double scatter) {
        expect(million <= 10 * scatter, work + " within 10 times the scatter plot");
        expect(million <= 12 * tenth, work + " within 12 times its 100,000 rows");
        rows.append("| 1M rows: " + work + " | " + number(million) + " ms | 100,000 rows, " + number(tenth) + " ms | "
                + number(million / scatter) + " of the scatter plot |\n");
    }

    Work time(String work, double milliseconds) {
        return new Work(work, milliseconds, "ms");
    }

    Work size(String work, double kilobytes) {
        return new Work(work, kilobytes, "KB");
    }

    private void expect(boolean met, String goal) {
        if (!met) {
            misses.append("\nMissed: ").append(goal);
        }
    }

    private static String number(double value) {
        return new BigDecimal(value, new MathContext(3)).stripTrailingZeros().toPlainString();
    }

    @Override
    public String toString() {
        return rows.toString() + misses;
    }
}
