package dev.pergola.plot.internal;

import dev.pergola.layout.Drawing;
import dev.pergola.mark.internal.LabelPlacer;
import dev.pergola.scene.TextNode;
import java.util.List;
import java.util.Optional;

/** Counts the labels of one plot that have no room. */
public final class DroppedLabels {
    private int count;
    private String first = "";

    public void add(String text) {
        count++;
        first = first.isEmpty() ? text : first;
    }

    /** Returns the first placing of a label that the placer has room for; failing that, it counts the label. */
    public Optional<TextNode> place(List<TextNode> placings, LabelPlacer placer) {
        for (TextNode text : placings) {
            if (placer.claim(text.bounds())) {
                return Optional.of(text);
            }
        }
        add(placings.isEmpty() ? "" : placings.get(0).text());
        return Optional.empty();
    }

    /** Warns if there are any, with the remedy at the end of the message. */
    public void report(Drawing drawing, String remedy) {
        if (count > 0) {
            String example = first.isEmpty() ? "" : ", such as \"" + first + "\"";
            drawing.warn(
                    "labels-dropped", "There is no room for " + count + " of the labels" + example + remedy, "plot");
        }
    }
}
