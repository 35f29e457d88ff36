package dev.pergola.java2d.swing;

import java.util.EventListener;

/** Hears what the user does in a {@link ChartPanel}, before the panel acts on it. */
@FunctionalInterface
public interface ChartListener extends EventListener {
    /** Called on the event dispatch thread for each event. */
    void handle(ChartEvent event);
}
