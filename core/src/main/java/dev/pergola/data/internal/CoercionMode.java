package dev.pergola.data.internal;

/** Whether a column may be converted to dates or numbers. See {@link Coercion}. */
public enum CoercionMode {
    /** Converted automatically if its values are unambiguous. */
    GUESSED,
    /** Converted when a caller asks for dates or numbers, but never automatically on an axis. */
    WHEN_ASKED,
    /** Never converted. */
    AS_WRITTEN,
    /** Dates, if every value can be read as one. */
    DATES,
    /** Numbers, if every value can be read as one. */
    NUMBERS
}
