package dev.pergola.scene;

import dev.pergola.internal.Checks;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The data behind a mark: what a tooltip says, and the row it came from. */
public final class Datum {
    private final int row;
    private final String text;

    private Datum(int row, String text) {
        this.row = Checks.atLeast("row", row, 0);
        this.text = Objects.requireNonNull(text, "text");
    }

    /** Returns a datum for a row of the chart's dataset. */
    public static Datum of(int row, String text) {
        return new Datum(row, text);
    }

    /** Returns the row in the chart's dataset; the first one, if the mark sums up several. */
    public int row() {
        return row;
    }

    /** Returns plain text that describes the mark. It may have several lines. */
    public String text() {
        return text;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Datum datum && row == datum.row && text.equals(datum.text);
    }

    @Override
    public int hashCode() {
        return 31 * row + text.hashCode();
    }

    @Override
    public String toString() {
        return "row " + row + ": " + text;
    }
}
