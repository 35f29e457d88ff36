package dev.pergola.internal;

/** Counts things in warnings and errors, which are in English. */
public final class Counts {
    private Counts() {}

    /** Returns "1 row" or "2 rows". */
    public static String of(long count, String noun) {
        return of(count, noun, noun + "s");
    }

    /** Returns the count with the words that agree with it, as in "1 row is" and "2 rows are". */
    public static String of(long count, String one, String other) {
        return count + " " + agreeing(count, one, other);
    }

    /** Returns only the words, for a verb or a pronoun that comes later. */
    public static String agreeing(long count, String one, String other) {
        return count == 1 ? one : other;
    }
}
