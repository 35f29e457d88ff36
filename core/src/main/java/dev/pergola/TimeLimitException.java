package dev.pergola;

import java.time.Duration;

/** Thrown by a renderer whose work has taken longer than its time limit. Nothing has been written to a file or stream. */
public final class TimeLimitException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Creates an exception whose message gives the limit. */
    public TimeLimitException(Duration limit) {
        super("The figure was not drawn within the time limit of " + limit.toMillis()
                + " ms; give it less data, or raise timeLimit");
    }
}
