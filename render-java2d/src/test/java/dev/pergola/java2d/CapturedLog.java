package dev.pergola.java2d;

import java.util.ArrayList;
import java.util.List;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** Collects the library's log messages and keeps them off the console. */
public final class CapturedLog extends Handler implements AutoCloseable {
    public final List<String> messages = new ArrayList<>();
    private final Logger logger = Logger.getLogger("dev.pergola");

    public CapturedLog() {
        logger.addHandler(this);
        logger.setUseParentHandlers(false);
    }

    @Override
    public void publish(LogRecord entry) {
        messages.add(entry.getMessage());
    }

    @Override
    public void flush() {}

    @Override
    public void close() {
        logger.removeHandler(this);
        logger.setUseParentHandlers(true);
    }
}
