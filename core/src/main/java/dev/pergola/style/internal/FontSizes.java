package dev.pergola.style.internal;

import dev.pergola.scene.Font;

/** Layout spaces text, and looks for a size that fits, in whole pixels. */
public final class FontSizes {
    private FontSizes() {}

    /** Returns a font at a whole size. At its own step it keeps its fraction, as it was not asked to change. */
    public static Font step(Font font, int size) {
        return size == font.size() ? font : font.size(size);
    }
}
