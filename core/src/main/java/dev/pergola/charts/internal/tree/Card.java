package dev.pergola.charts.internal.tree;

import dev.pergola.internal.Lists;
import dev.pergola.label.TextFit;
import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;
import dev.pergola.scene.Point;
import dev.pergola.scene.TextNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The text of one node, as lines of one or more runs. */
record Card(List<List<TextNode>> lines, boolean shortened) {
    private static final double SPACE = 4;

    /** Wraps a text. A long word may be wider than {@code width}, up to {@code limit}. */
    static Card of(
            String text, Font font, Color color, double width, double limit, int mostLines, LayoutContext context) {
        if (text.isBlank()) {
            return new Card(List.of(), false);
        }
        List<String> lines = TextFit.wrap(text, font, Math.min(width, limit), context);
        double widest = lines.stream()
                .mapToDouble(line -> context.width(line, font))
                .max()
                .orElse(0);
        if (lines.size() > mostLines || widest > limit) {
            lines = TextFit.fitAll(List.of(text), font, Math.min(limit, Math.max(width, widest)), mostLines, context)
                    .get(0);
        }
        return new Card(
                lines.stream()
                        .map(line -> List.of(context.text(line, font).color(color)))
                        .toList(),
                !String.join("", lines).replaceAll("\\s", "").equals(text.replaceAll("\\s", "")));
    }

    Card above(Card other) {
        return new Card(Stream.concat(lines.stream(), other.lines.stream()).toList(), shortened || other.shortened);
    }

    /** Returns this card with another's first line after its last. */
    Card before(Card other) {
        if (lines.isEmpty() || other.lines.isEmpty()) {
            return above(other);
        }
        List<TextNode> last = Stream.concat(lines.get(lines.size() - 1).stream(), other.lines.get(0).stream())
                .toList();
        return new Card(Lists.plus(lines.subList(0, lines.size() - 1), last), shortened || other.shortened);
    }

    double width() {
        return lines.stream().mapToDouble(Card::width).max().orElse(0);
    }

    double height() {
        return lines.stream().mapToDouble(Card::height).sum();
    }

    private static double width(List<TextNode> line) {
        return line.stream().mapToDouble(run -> run.size().width() + SPACE).sum() - SPACE;
    }

    private static double height(List<TextNode> line) {
        return line.stream().mapToDouble(run -> run.size().height() + 1).max().orElse(0);
    }

    /** Returns the runs, with the middle of the card's left edge at a point. A turned card runs down from there. */
    List<TextNode> at(Point start, boolean centered, boolean turned) {
        List<TextNode> placed = new ArrayList<>();
        double down = -height() / 2;
        for (List<TextNode> line : lines) {
            double along = centered ? (width() - width(line)) / 2 : 0;
            double middle = down + height(line) / 2;
            for (TextNode run : line) {
                double center = along + run.size().width() / 2;
                placed.add(
                        turned
                                ? run.angle(90).at(start.plus(-middle, center), Anchor.CENTER)
                                : run.at(start.plus(center, middle), Anchor.CENTER));
                along += run.size().width() + SPACE;
            }
            down += height(line);
        }
        return placed;
    }
}
