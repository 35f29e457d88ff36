package dev.pergola.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;

/** Pergola's figures beside others, as a Markdown table. */
final class RatioTable {
    private final StringBuilder rows = new StringBuilder("""
            | Work | Pergola | Beside | Ratio | Goal |
            |---|--:|---|---|---|
            """);

    /** One of Pergola's figures, with which others in the same unit are compared. */
    final class Work {
        private String name;
        private final double own;
        private final String unit;

        private Work(String name, double own, String unit) {
            this.name = name;
            this.own = own;
            this.unit = unit;
        }

        Work beside(String peer, double figure) {
            return row(peer, figure, advantage(figure), "");
        }

        Work beats(String peer, double figure, double factor) {
            return row(
                    peer, figure, advantage(figure), goal("at least " + number(factor) + "x", figure / own >= factor));
        }

        Work asShareOf(String other, double figure) {
            return row(other, figure, share(figure), "");
        }

        Work staysWithin(String other, double figure, double factor) {
            return row(other, figure, share(figure), goal("at most " + number(factor), own / figure <= factor));
        }

        private String share(double figure) {
            return number(own / figure) + " of it";
        }

        private String advantage(double figure) {
            return number(figure / own) + (unit.equals("ms") ? "x as fast" : "x smaller");
        }

        private Work row(String peer, double figure, String ratio, String goal) {
            String value = name.isEmpty() ? "" : number(own) + " " + unit;
            rows.append(String.join(
                    " | ", "| " + name, value, peer + ", " + number(figure) + " " + unit, ratio, goal + " |\n"));
            name = "";
            return this;
        }
    }

    Work time(String work, double milliseconds) {
        return new Work(work, milliseconds, "ms");
    }

    Work size(String work, double kilobytes) {
        return new Work(work, kilobytes, "KB");
    }

    private static String goal(String text, boolean met) {
        return text + (met ? ": met" : ": **missed**");
    }

    private static String number(double value) {
        return new BigDecimal(value, new MathContext(3)).stripTrailingZeros().toPlainString();
    }

    @Override
    public String toString() {
        return rows.toString();
    }
}
