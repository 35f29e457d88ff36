package dev.pergola.io.internal.column;

import dev.pergola.data.Column;
import dev.pergola.io.ImportException;

/** A column whose type is decided, but whose number style or date order may still depend on the other columns. */
public interface ColumnDraft {
    /** Adds the number style or date order that the column's own cells prove, and its dates if their order is beyond doubt. */
    default void addEvidence(Conventions conventions) {}

    /** Returns the bytes that the draft holds, without the column's text. */
    long bytes();

    /** Returns whether the draft holds on to the column's text, to read it again. */
    default boolean keepsText() {
        return false;
    }

    /** Settles what is open, gives the column's warnings and returns it. */
    Column finish(Conventions conventions) throws ImportException;

    /** Describes the finished column. */
    ColumnReport report();
}
