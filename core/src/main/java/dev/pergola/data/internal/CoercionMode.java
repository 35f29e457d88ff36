package dev.pergola.data.internal;

/** What a column may serve as, beside its own kind. */
public enum CoercionMode {
    /** Whatever its values leave no doubt about. */
    GUESSED,
    /** Dates or numbers for those who ask for them, but never unasked on an axis. */
    WHEN_ASKED,
    /** Nothing else. */
    AS_WRITTEN,
    /** Dates, if every value can be read as one. */
    DATES,
    /** Numbers, if every value can be read as one. */
    NUMBERS
}
