package dev.pergola.io;

import dev.pergola.io.internal.ImportLog;

/** Gives the tests of the internal packages a log, which only this package can make. */
public final class Logs {
    private Logs() {}

    public static ImportLog quiet() {
        return ImportInfo.create().log("", "line");
    }
}
