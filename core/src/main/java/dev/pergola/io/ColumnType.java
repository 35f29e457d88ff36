package dev.pergola.io;

/** What an imported column is read as. */
public enum ColumnType {
    /** Numbers. */
    CONTINUOUS,
    /** Text, as categories. */
    CATEGORICAL,
    /** Integer codes, as categories. */
    CATEGORICAL_CODES,
    /** Dates, with or without times, or instants. */
    DATES,
    /** Text that names each row. */
    IDS
}
