package dev.pergola.io;

/** How to read a date such as {@code 04/09/25}. A four-digit year in front, or a month's name, settles it anyway. */
public enum DateOrder {
    /** 4 September 2025. */
    DAY_FIRST,
    /** 9 April 2025. */
    MONTH_FIRST,
    /** 25 September 2004. */
    YEAR_FIRST
}
