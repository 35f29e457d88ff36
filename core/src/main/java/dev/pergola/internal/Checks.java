package dev.pergola.internal;

import java.util.Objects;
import java.util.function.UnaryOperator;

/** Argument checks whose messages name the option and the value. */
public final class Checks {
    private Checks() {}

    /** Returns what ids may start with, or throws. */
    public static String idPrefix(String prefix) {
        if (!prefix.matches("[A-Za-z][A-Za-z0-9_-]*")) {
            throw new IllegalArgumentException("An id prefix is a letter from A to Z, then any such letters, digits,"
                    + " hyphens and underscores, not \"" + prefix + "\"");
        }
        return prefix;
    }

    /** Returns the value, which must be neither NaN nor infinite. */
    public static double finite(String name, double value) {
        require(Double.isFinite(value), name, "a finite number", value);
        return value;
    }

    /** Returns the value, which must be finite and above zero. */
    public static double positive(String name, double value) {
        require(Double.isFinite(value) && value > 0, name, "above 0", value);
        return value;
    }

    /** Returns the value, which must be finite and not below zero. */
    public static double notNegative(String name, double value) {
        require(Double.isFinite(value) && value >= 0, name, "0 or more", value);
        return value;
    }

    /** Returns the value, which must lie from 0 to 1. */
    public static double fraction(String name, double value) {
        require(value >= 0 && value <= 1, name, "from 0 to 1", value);
        return value;
    }

    /** Returns the value, which must lie from {@code low} to {@code high}. */
    public static int within(String name, int value, int low, int high) {
        if (value < low || value > high) {
            String range = high == Integer.MAX_VALUE ? low + " or more" : "from " + low + " to " + high;
            throw new IllegalArgumentException(name + " must be " + range + ", not " + value);
        }
        return value;
    }

    /** Returns the value, which must be {@code low} or more. */
    public static int atLeast(String name, int value, int low) {
        return within(name, value, low, Integer.MAX_VALUE);
    }

    /** Returns what a user's lambda makes of a part, which must not be null. */
    public static <T> T edited(T part, UnaryOperator<T> edit) {
        return Objects.requireNonNull(edit.apply(part), "The edit returned null");
    }

    /** Fails if options have been set that cannot be drawn together. */
    public static void refuse(boolean wrong, String message) {
        if (wrong) {
            throw new IllegalStateException(message);
        }
    }

    private static void require(boolean holds, String name, String expected, double value) {
        if (!holds) {
            throw new IllegalArgumentException(name + " must be " + expected + ", not " + value);
        }
    }
}
