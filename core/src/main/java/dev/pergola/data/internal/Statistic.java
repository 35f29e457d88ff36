package dev.pergola.data.internal;

/**
 * What an {@link dev.pergola.data.Aggregate} works out, so that a chart can name it.
 *
 * @param column empty for a count of rows
 * @param share of a quantile; NaN for any other kind
 * @param name the user's name for the result; empty if it has none
 */
public record Statistic(Kind kind, String column, double share, String name) {
    /** One for each way to make an aggregate. */
    public enum Kind {
        COUNT,
        DISTINCT,
        SUM,
        MEAN,
        MEDIAN,
        QUANTILE,
        DEVIATION,
        ERROR,
        MARGIN,
        LOWER_LIMIT,
        UPPER_LIMIT,
        MIN,
        MAX,
        FIRST,
        LAST,
        CUSTOM
    }

    public static Statistic of(Kind kind, String column) {
        return new Statistic(kind, column, Double.NaN, "");
    }

    public Statistic named(String newName) {
        return new Statistic(kind, column, share, newName);
    }

    /** Returns whether this is a sum or a count, which is 0 for no rows. */
    public boolean isTotal() {
        return kind == Kind.SUM || kind == Kind.COUNT || kind == Kind.DISTINCT;
    }

    /** Returns whether this is a mean, an extreme, a spread or the like, whose results do not add up. */
    public boolean isLevel() {
        return !isTotal() && kind != Kind.FIRST && kind != Kind.LAST && kind != Kind.CUSTOM;
    }
}
