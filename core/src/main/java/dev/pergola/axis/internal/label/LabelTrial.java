package dev.pergola.axis.internal.label;

import dev.pergola.axis.internal.label.TickEntries.Entry;
import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.model.AxisRoom;
import dev.pergola.axis.internal.spec.LabelDirection;
import dev.pergola.label.TextFit;
import dev.pergola.scene.Font;
import dev.pergola.scene.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** One way to set tick labels, which either fits the room or does not. */
record LabelTrial(LabelDirection direction, Font font, int rows, Fitting fitting) {
    /** What may be done to a label's text. */
    enum Fitting {
        AS_IS,
        ONE_LINE,
        WRAP,
        SHORTEN
    }

    Optional<TickLabels> attempt(List<Entry> entries, AxisModel axis, AxisRoom room) {
        double pitch = direction == LabelDirection.PARALLEL ? font.size() / 2.0 : font.height();
        if ((entries.size() / rows - 1) * pitch > room.length()) {
            return Optional.empty();
        }
        List<List<String>> lines = lines(entries, axis, room);
        List<TickLabels.Item> items = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            if (lines.get(i).isEmpty()) {
                return Optional.empty();
            }
            TickLabels.Item item = item(entries.get(i).at(), lines.get(i), axis, room);
            boolean inside = item.start() >= -room.before() - 1e-6 && item.end() <= room.length() + room.after() + 1e-6;
            if (!inside || (i >= rows && collide(items.get(i - rows), item))) {
                return Optional.empty();
            }
            items.add(item);
        }
        return Optional.of(new TickLabels(direction, font, items, rows))
                .filter(labels -> labels.depth() <= room.depth() + 1e-6);
    }

    private boolean collide(TickLabels.Item first, TickLabels.Item next) {
        return switch (direction) {
            case PARALLEL -> first.end() + gap() > next.start() + 1e-6;
            case PERPENDICULAR -> first.end() > next.start() + 1e-6;
            case TILTED -> (next.tick() - first.tick()) * TickLabels.DIAGONAL < font.height();
        };
    }

    private double gap() {
        return font.size() / 2.0;
    }

    private TickLabels.Item item(double tick, List<String> lines, AxisModel axis, AxisRoom room) {
        double width = TickLabels.widest(lines, font, axis.context());
        if (direction == LabelDirection.TILTED) {
            double corner = font.height() * TickLabels.DIAGONAL / 2;
            double run = width * TickLabels.DIAGONAL;
            boolean leansBack = axis.side() == Side.BOTTOM;
            return new TickLabels.Item(
                    tick, tick - corner - (leansBack ? run : 0), tick + corner + (leansBack ? 0 : run), lines, width);
        }
        boolean parallel = direction == LabelDirection.PARALLEL;
        double extent = parallel ? width : TickLabels.height(lines.size(), font);
        double start = tick - extent * (parallel ? axis.spec().parallelAlign.fraction() : 0.5);
        // A label at an end slides in rather than leave the image.
        start = Math.max(-room.before(), Math.min(start, room.length() + room.after() - extent));
        return new TickLabels.Item(tick, start, start + extent, lines, width);
    }

    private List<List<String>> lines(List<Entry> entries, AxisModel axis, AxisRoom room) {
        boolean parallel = direction == LabelDirection.PARALLEL;
        boolean keepsLines = (parallel && fitting != Fitting.ONE_LINE)
                || (axis.isCategorical() && fitting == Fitting.AS_IS && direction != LabelDirection.TILTED);
        List<String> texts = entries.stream()
                .map(entry -> keepsLines ? entry.text() : entry.text().replace('\n', ' '))
                .toList();
        if (fitting == Fitting.AS_IS || fitting == Fitting.ONE_LINE) {
            return texts.stream().map(text -> text.lines().toList()).toList();
        }
        double slot = IntStream.range(0, entries.size())
                .mapToDouble(i -> slot(entries, i, room))
                .min()
                .orElse(0);
        double depth = room.depth() / rows - 2 * (rows - 1);
        int mostLines = switch (direction) {
            case PARALLEL -> Math.min(linesIn(depth), rows > 1 ? 2 : slot > 6 * font.size() ? 5 : 3);
            case PERPENDICULAR -> Math.min(linesIn(slot - 3), 4);
            case TILTED -> 1;
        };
        if (fitting == Fitting.SHORTEN) {
            double width = parallel
                    ? slot - gap()
                    : direction == LabelDirection.TILTED ? tiltedWidth(entries, axis, room) : depth;
            return TextFit.fitAll(texts, font, Math.max(0, width), mostLines, axis.context());
        }
        return IntStream.range(0, texts.size())
                .mapToObj(i -> TextFit.wrap(
                        texts.get(i),
                        font,
                        Math.max(0, parallel ? slot(entries, i, room) - gap() : depth),
                        axis.context()))
                .map(wrapped -> wrapped.size() <= mostLines ? wrapped : List.<String>of())
                .toList();
    }

    private int linesIn(double height) {
        return Math.max(1, 1 + (int) ((height - font.height()) / font.lineHeight()));
    }

    /** Returns the length of axis that a label has to itself. */
    private double slot(List<Entry> entries, int index, AxisRoom room) {
        double at = entries.get(index).at();
        double back = index >= rows ? at - entries.get(index - rows).at() : Double.POSITIVE_INFINITY;
        double ahead = index + rows < entries.size() ? entries.get(index + rows).at() - at : Double.POSITIVE_INFINITY;
        return Math.min(room.length(), Math.min(back, ahead));
    }

    /** Returns the longest tilted text that stays within the depth and, near the end it leans over, the image. */
    private double tiltedWidth(List<Entry> entries, AxisModel axis, AxisRoom room) {
        double width = room.depth() / TickLabels.DIAGONAL - font.height();
        for (Entry entry : entries) {
            double free =
                    axis.side() == Side.BOTTOM ? entry.at() + room.before() : room.length() + room.after() - entry.at();
            double most = free / TickLabels.DIAGONAL - font.height() / 2;
            if (most < width && axis.context().width(entry.text(), font) > most) {
                width = most;
            }
        }
        return width;
    }
}
