package dev.pergola.java2d.swing;

import dev.pergola.scene.Datum;
import java.awt.geom.Point2D;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Something the user asked of a {@link ChartPanel}. The panel does it afterwards, unless a listener consumes it. */
@SuppressWarnings("serial")
public final class ChartEvent extends ConsumableEvent {
    /** What the user asked for. More kinds may be added. */
    public enum Kind {
        /** The mouse or the keyboard moved to another mark, or off all marks. The mark gets a ring and a tooltip. */
        HOVER,
        /** To select a mark or a range; with neither, to select nothing, and on a legend entry also to hide or show its series. */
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
    private final @Nullable SelectedRange range;
    private final Place place;

    /** Where the user points. */
    record Place(Optional<String> plotArea, Optional<Point2D> position, Optional<String> legendEntry) {}

    ChartEvent(
            ChartPanel source,
            long when,
            Kind kind,
            @Nullable Datum datum,
            @Nullable SelectedRange range,
            Place place) {
        super(source, when);
        this.kind = kind;
        this.datum = datum;
        this.range = range;
        this.place = place;
    }

    @Override
    public ChartPanel getSource() {
        return (ChartPanel) source;
    }

    /** Returns what the user asked for. */
    public Kind getKind() {
        return kind;
    }

    /** Returns the mark that the user is pointing at, if any: its chart, series, row, place and text. */
    public Optional<Datum> getDatum() {
        return Optional.ofNullable(datum);
    }

    /** Returns the range and rows that a {@link Kind#SELECT} is about, if it is about a range. */
    public Optional<SelectedRange> getRange() {
        return Optional.ofNullable(range);
    }

    /**
     * Returns the link of the mark that a {@link Kind#SELECT} is about, if it has one; empty for other kinds. The panel
     * opens nothing itself.
     *
     * @throws IllegalArgumentException if the chart gives an address that {@link Datum#link()} refuses
     */
    public Optional<String> getLink() {
        return kind == Kind.SELECT ? getDatum().flatMap(Datum::link) : Optional.empty();
    }

    /** Returns the key in {@link dev.pergola.scene.Scene#plotAreas()} of the chart or facet that is pointed at. */
    public Optional<String> getPlotArea() {
        return place.plotArea;
    }

    /** Returns the pointer's x and y in data units, as {@link ChartPanel#toData} does, whether or not it is on a mark. */
    public Optional<Point2D> getPosition() {
        return place.position.map(point -> (Point2D) point.clone());
    }

    /** Returns the name of the series whose legend entry is pointed at. */
    public Optional<String> getLegendEntry() {
        return place.legendEntry;
    }
}
