package dev.pergola.charts.internal.scatter;

import dev.pergola.label.internal.Shades;
import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.Frame;
import dev.pergola.mark.Mark;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Size;
import dev.pergola.scene.TextNode;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lines of text in the corner of the plot where they cover the fewest points. */
record Corner(List<Note> notes, Positions positions) implements Mark {
    private static final double INSET = 6;
    private static final int MOST_POINTS = 5000;

    record Note(String text, Color color) {}

    @Override
    public void draw(Frame frame) {
        LayoutContext context = frame.context();
        Font font = context.theme().smallFont();
        List<TextNode> texts = notes.stream()
                .filter(note -> !note.text.isEmpty())
                .map(note -> context.text(note.text, font)
                        .color(Shades.readable(note.color, context.theme()))
                        .halo(context.theme().background()))
                .toList();
        Size size = new Size(
                texts.stream().mapToDouble(text -> text.size().width()).max().orElse(0),
                texts.size() * font.lineHeight());
        Rect area = frame.area()
                .grow(-Math.min(
                        INSET, Math.min(frame.area().width(), frame.area().height()) / 2));
        List<Rect> blocks = Stream.of(Anchor.TOP_LEFT, Anchor.TOP_RIGHT, Anchor.BOTTOM_RIGHT, Anchor.BOTTOM_LEFT)
                .map(corner -> corner.place(size, corner.on(area)))
                .sorted(Comparator.comparingLong(block -> covered(frame, block.grow(INSET))))
                .toList();
        for (int i = 0; i < texts.size(); i++) {
            TextNode text = texts.get(i);
            double down = (i + 0.5) * font.lineHeight();
            frame.label(blocks.stream()
                    .map(block -> text.at(new Point(block.x(), block.y() + down), Anchor.LEFT))
                    .toList());
        }
    }

    private long covered(Frame frame, Rect block) {
        int count = positions.size();
        return IntStream.iterate(0, row -> row < count, row -> row + 1 + count / MOST_POINTS)
                .filter(row -> block.contains(positions.point(frame, row)))
                .count();
    }
}
