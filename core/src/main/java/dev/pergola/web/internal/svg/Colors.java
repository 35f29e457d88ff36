package dev.pergola.web.internal.svg;

import dev.pergola.scene.Color;

/** Writes opaque colours, as they are or for a page to change. */
public interface Colors {
    /** As {@code #rrggbb}. */
    Colors PLAIN = new Colors() {};

    /** What a colour is for, which decides the variable that it may follow. */
    enum Use {
        SHAPE,
        TEXT,
        SERIES_SHAPE,
        SERIES_TEXT
    }

    /** Returns a colour without its opacity. */
    default String css(Color color, Use use) {
        return "#" + Integer.toHexString(color.argb() | 0xff000000).substring(2);
    }
}
