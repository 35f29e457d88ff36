package dev.pergola.examples.gallery.labels;

import dev.pergola.canvas.Canvas;
import dev.pergola.examples.gallery.Example;
import dev.pergola.label.Label;
import dev.pergola.label.Orientation;
import dev.pergola.label.Ruling;
import dev.pergola.label.TextAlign;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Align;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;

/** Rulings, headers, uniform sizes, alignment, turning and shrinking. */
public final class LabelStyles implements Example {
    @Override
    public Figure figure() {
        Label list = Label.of("Critical issues\nFocus group feedback\nHelp integration")
                .minimumSize(180, 0);
        Label box = Label.of("").background(Color.hex("#e3eef5")).minimumSize(180, 110);
        String passage = "A label wraps its text to the room it is given, and then shrinks or cuts it.";
        return Canvas.grid(3, 4)
                .put(
                        0,
                        0,
                        list.header(Label.of("Index card").align(TextAlign.CENTER))
                                .ruling(Ruling.INDEX_CARD)
                                .background(Color.hex("#fdf9ec")))
                .put(0, 1, list.header("Lined").ruling(Ruling.LINED))
                .put(0, 2, list.header("Dotted").ruling(Ruling.DOTTED))
                .put(0, 3, list.header("Arrowed").ruling(Ruling.ARROWED))
                .put(1, 0, box.text("Top, start"))
                .put(
                        1,
                        1,
                        box.text("Middle, centre").verticalAlign(Align.CENTER).align(TextAlign.CENTER))
                .put(1, 2, box.text("Bottom, end").verticalAlign(Align.END).align(TextAlign.END))
                .put(1, 3, box.text("Turned").orientation(Orientation.UPWARD).anchor(Anchor.TOP_LEFT))
                .put(
                        2,
                        0,
                        box.text(passage)
                                .header("Justified")
                                .align(TextAlign.JUSTIFIED)
                                .maximumSize(180, 110))
                .put(
                        2,
                        1,
                        box.text(passage)
                                .header("Line spacing")
                                .lineSpacing(1.4)
                                .maximumSize(180, 110))
                .put(2, 2, box.text(passage).header("Split by length").splitByLength(20))
                .put(
                        2,
                        3,
                        box.text("Shrunk to fit its box")
                                .font(f -> f.size(72))
                                .maximumSize(180, 110)
                                .shrinkToFit())
                .title("Labels");
    }
}
