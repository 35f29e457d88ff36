package dev.pergola.io.internal;

import dev.pergola.io.ImportException;

/**
 * Counts the memory that one import holds, and refuses what would pass its limit. Whatever grows with the input is
 * counted before it is allocated, by the block. Sizes are worked out and never measured, so that a limit gives the same
 * result on any machine.
 */
public final class Budget {
    /** Words an error at a place. */
    @FunctionalInterface
    interface Errors {
        ImportException at(long line, String column, String message);
    }

    private static final int REGION = 1 << 20;
    private static final int HEADER = 16;
    private static final int STRING_BYTES = 44;

    private final Limits limits;
    private final Errors errors;
    private long held;
    private long line;
    private String column = "";

    Budget(Limits limits, Errors errors) {
        this.limits = limits;
        this.errors = errors;
    }

    /** Notes the line that is being read, for a refusal. */
    public void at(long place) {
        line = place;
    }

    /** Notes the column that is being made, once all lines are read; empty for the whole table. */
    public void in(String name) {
        line = 0;
        column = name;
    }

    /** Returns whether there is room for more bytes. */
    public boolean holds(long bytes) {
        return bytes <= limits.memory() - held;
    }

    /** Requires room for bytes that are soon let go, or that will be spent later. */
    public void require(long bytes) throws ImportException {
        if (!holds(bytes)) {
            throw errors.at(line, column, limits.tooMuchMemory());
        }
    }

    /** Returns the refusal for a table that is within the budget, but that the heap could not hold. */
    public ImportException heapFull(OutOfMemoryError cause) {
        ImportException error = errors.at(
                line,
                column,
                "The table is too large for this JVM's heap; name the columns to read in ImportInfo, or give the JVM more memory");
        error.initCause(cause);
        return error;
    }

    /** Counts bytes that are kept. */
    public void spend(long bytes) throws ImportException {
        require(bytes);
        held += bytes;
    }

    public void release(long bytes) {
        held -= bytes;
    }

    /** Returns the room that an array takes. Collectors keep objects in regions, which large ones leave partly empty. */
    public static long array(long bytes) {
        if (bytes <= REGION / 64) {
            return bytes;
        }
        long whole = bytes + HEADER;
        // An array of half a region or more is never moved, so gaps open between such arrays.
        return whole < REGION / 2 ? REGION / (REGION / whole) : (whole / REGION + 1) * (REGION + REGION / 3);
    }

    /** Returns the room that a string takes, which is wide if any character lies beyond Latin-1. */
    public static long string(long length, boolean wide) {
        return STRING_BYTES + array(wide ? 2 * length : length);
    }
}
