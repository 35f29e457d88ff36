package dev.pergola.legend;

import dev.pergola.label.Label;
import dev.pergola.label.LabelBox;
import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;
import dev.pergola.scene.Size;

/**
 * The text and spacing of one legend. Distances follow the size of the font.
 *
 * @param upright whether entries run down columns rather than along rows
 */
record LegendStyle(LayoutContext context, Font font, Color textColor, Color mutedColor, boolean upright) {
    static final Size ANY_ROOM = new Size(1e9, 1e9);

    /** Returns a multiple of the font size, in whole pixels. */
    double em(double multiple) {
        return Math.rint(multiple * font.size());
    }

    double lineHeight() {
        return Math.ceil(font.height());
    }

    double iconGap() {
        return em(0.45);
    }

    double rowGap() {
        return em(upright ? 0.45 : 0.35);
    }

    double columnGap() {
        return em(1.35);
    }

    LabelBox name(Label label, Size room) {
        return label.orElse(font, textColor).fit(context, room);
    }

    LabelBox header(Label label, Size room) {
        return label.orElse(font.bold(), textColor).fit(context, room);
    }

    LabelBox note(String text) {
        return Label.of(text).orElse(font, mutedColor).fit(context, ANY_ROOM);
    }
}
