package dev.pergola.java2d.swing;

import java.util.EventListener;

/** Hears what happens in a {@link DatasetTree}. */
@FunctionalInterface
public interface DatasetTreeListener extends EventListener {
    /** Called on the event dispatch thread for each event. */
    void handle(DatasetTreeEvent event);
}
