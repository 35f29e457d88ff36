package dev.pergola.java2d.swing;

import java.awt.EventQueue;
import java.util.EventObject;
import java.util.function.Consumer;

/** What the events of both components share. */
@SuppressWarnings("serial")
abstract class ConsumableEvent extends EventObject {
    private final long when;
    private boolean consumed;

    ConsumableEvent(Object source, long when) {
        super(source);
        this.when = when;
    }

    /** Returns the time of the input that is being handled, or the present if the cause is a call. */
    static long now() {
        return EventQueue.getMostRecentEventTime();
    }

    /** Returns when the cause of the event happened, in milliseconds since 1970. */
    public long getWhen() {
        return when;
    }

    /** Stops what the component was about to do. Later listeners still get the event. */
    public void consume() {
        consumed = true;
    }

    /** Returns whether a listener has consumed the event. */
    public boolean isConsumed() {
        return consumed;
    }

    /** Hands the event to listeners in the order they were added, and returns whether none consumed it. */
    final <L> boolean passes(L[] newestFirst, Consumer<L> delivery) {
        for (int i = newestFirst.length - 1; i >= 0; i--) {
            delivery.accept(newestFirst[i]);
        }
        return !consumed;
    }
}
