package dev.pergola.io.internal.column;

import dev.pergola.data.Column;
import dev.pergola.io.ImportException;

/** A column whose type is decided, but whose number style or date order may still depend on the other columns. */
public interface ColumnDraft extends Conventions.Evidence {

    /** Settles what is open, gives the column's warnings and returns it. */
    Column finish(Conventions conventions) throws ImportException;

    /** Describes the finished column. */
    ColumnReport report();
}
