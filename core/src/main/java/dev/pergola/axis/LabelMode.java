package dev.pergola.axis;

/** What an axis writes at its ticks. */
public enum LabelMode {
    /** The values, and no custom labels. */
    VALUE,
    /** The custom label where there is one, and else the value. This is the default. */
    CUSTOM_OR_VALUE,
    /** The custom labels alone. */
    CUSTOM_ONLY,
    /** The value, with the custom label beside it where there is one. */
    BOTH,
    /** Nothing. */
    NONE
}
