package dev.pergola.java2d.swing;

import dev.pergola.java2d.swing.ChartEvent.Kind;
import dev.pergola.java2d.swing.internal.PlacedMark;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Tells a panel's listeners what the user asks for. Each call returns whether none of them consumed the event. */
record ChartListeners(ChartPanel panel, ChartView view, Supplier<Optional<PlacedMark>> pointed) {

    /** Asks about the mark that is pointed at. */
    boolean allow(Kind kind, long when) {
        return allow(kind, when, pointed.get().orElse(null));
    }

    boolean allow(Kind kind, long when, @Nullable PlacedMark mark) {
        return listeners().length == 0
                || allow(new ChartEvent(
                        panel, when, kind, mark == null ? null : mark.datum(), null, view.pointedPlace()));
    }

    boolean allowRange(long when, SelectedRange range) {
        return allow(new ChartEvent(panel, when, Kind.SELECT, null, range, view.pointedPlace()));
    }

    private boolean allow(ChartEvent event) {
        return event.passes(listeners(), listener -> listener.handle(event));
    }

    private ChartListener[] listeners() {
        return panel.getListeners(ChartListener.class);
    }
}
