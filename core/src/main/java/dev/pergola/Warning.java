package dev.pergola;

import java.util.Objects;

/**
 * Something that was guessed, skipped or hidden while reading data or laying out a figure.
 *
 * @param code the kind of warning, such as {@code "labels-thinned"}; stable between releases
 * @param message what happened and which option changes it; the wording may change between releases
 * @param place where it happened, such as a line and column or an axis; empty if it concerns the whole
 */
public record Warning(String code, String message, String place) {
    /** Refuses null parts. */
    public Warning {
        Objects.requireNonNull(code, "code");
        Objects.requireNonNull(message, "message");
        Objects.requireNonNull(place, "place");
    }

    /**
     * Returns whether this is advice, whose code starts with {@code "advice-"}. Advice is about a result that is as
     * documented, but may not be what was meant. It is listed and logged, and {@code strict()} lets it pass.
     */
    public boolean isAdvice() {
        return code.startsWith("advice-");
    }

    @Override
    public String toString() {
        return (place.isEmpty() ? "" : place + ": ") + message + " [" + code + "]";
    }
}
