package dev.pergola.java2d.swing;

import dev.pergola.scene.Datum;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Something the user asked of a {@link ChartPanel}. The panel does it afterwards, unless a listener consumes it. */
@SuppressWarnings("serial")
public final class ChartEvent extends ConsumableEvent {
    /** What the user asked for. More kinds may be added. */
    public enum Kind {
        /** The mouse or the keyboard moved to another mark, or off all marks. The mark gets a ring and a tooltip. */
        HOVER,
        /** To select a mark; without a mark, to select nothing. */
        SELECT,
        /** To zoom in or out. */
        ZOOM,
        /** To move a zoomed chart. A drag asks many times. */
        PAN,
        /** To show all the data again. */
        RESET_ZOOM,
        /** To open the panel's own context menu. */
        MENU,
        /** To copy the chart to the clipboard. */
        COPY,
        /** To choose a file and save the chart in it. */
        SAVE,
        /** To choose a printer and print the chart. */
        PRINT
    }

    private final Kind kind;
    private final @Nullable Datum datum;

    ChartEvent(ChartPanel source, long when, Kind kind, @Nullable Datum datum) {
        super(source, when);
        this.kind = kind;
        this.datum = datum;
    }

    @Override
    public ChartPanel getSource() {
        return (ChartPanel) source;
    }

    /** Returns what the user asked for. */
    public Kind getKind() {
        return kind;
    }

    /** Returns the data row and the text of the mark that the user is pointing at, if there is one. */
    public Optional<Datum> getDatum() {
        return Optional.ofNullable(datum);
    }
}
