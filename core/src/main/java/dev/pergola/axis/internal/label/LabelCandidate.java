package dev.pergola.axis.internal.label;

import dev.pergola.axis.internal.label.TickEntries.Entry;
import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.model.AxisRoom;
import dev.pergola.axis.internal.model.Edge;
import dev.pergola.axis.internal.model.LabelTilt;
import dev.pergola.axis.internal.spec.LabelDirection;
import dev.pergola.label.Label;
import dev.pergola.label.LabelBox;
import dev.pergola.label.Orientation;
import dev.pergola.label.TextFit;
import dev.pergola.scene.Font;
import dev.pergola.scene.Side;
import dev.pergola.scene.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One candidate layout of tick labels, which either fits the room or does not. */
record LabelCandidate(LabelDirection direction, Font font, int rows, Fitting fitting) {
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
            Label styled = entries.get(i).styled();
            TickLabels.Item item = styled != null
                    ? boxed(entries, i, styled, axis, room)
                    : lines.get(i).isEmpty() ? null : item(entries.get(i).at(), lines.get(i), axis, room);
            if (item == null) {
                return Optional.empty();
            }
            boolean inside = item.start() >= -room.before() - 1e-6 && item.end() <= room.length() + room.after() + 1e-6;
            if (!inside || (i >= rows && collide(items.get(i - rows), item, axis))) {
                return Optional.empty();
            }
            items.add(item);
        }
        return Optional.of(new TickLabels(direction, LabelTilt.of(axis), font, items, rows))
                .filter(labels -> labels.depth() <= room.depth() + 1e-6);
    }

    private boolean collide(TickLabels.Item first, TickLabels.Item next, AxisModel axis) {
        return switch (direction) {
            case PARALLEL -> first.end() + gap() > next.start() + 1e-6;
            case PERPENDICULAR -> first.end() > next.start() + 1e-6;
            case TILTED ->
                first.end() > next.start()
                        && (first.box() != null
                                || next.box() != null
                                || (next.tick() - first.tick())
                                                * LabelTilt.of(axis).out()
                                        < font.height());
        };
    }

    private double gap() {
        return font.size() / 2.0;
    }

    private TickLabels.Item item(double tick, List<String> lines, AxisModel axis, AxisRoom room) {
        double width = TickLabels.widest(lines, font, axis.context());
        if (direction == LabelDirection.TILTED) {
            LabelTilt slant = LabelTilt.of(axis);
            double corner = font.height() * slant.out() / 2;
            double run = width * slant.along();
            boolean leansBack = slant.leansBack();
            return new TickLabels.Item(
                    tick,
                    tick - corner - (leansBack ? run : 0),
                    tick + corner + (leansBack ? 0 : run),
                    lines,
                    width,
                    null);
        }
        boolean parallel = direction == LabelDirection.PARALLEL;
        double extent = parallel ? width : TickLabels.height(lines.size(), font);
        double start = start(tick, extent, axis, room);
        return new TickLabels.Item(tick, start, start + extent, lines, width, null);
    }

    /** Fits a styled label, which is turned by right angles only; null if it would be cut and may not be. */
    private TickLabels.@Nullable Item boxed(
            List<Entry> entries, int index, Label label, AxisModel axis, AxisRoom room) {
        Side side = axis.side();
        boolean turned = direction == (side.isVertical() ? LabelDirection.PARALLEL : LabelDirection.PERPENDICULAR);
        boolean squeezed = fitting == Fitting.WRAP || fitting == Fitting.SHORTEN;
        double along = squeezed
                ? slot(entries, index, room) - (direction == LabelDirection.PARALLEL ? gap() : 0)
                : room.length();
        LabelBox box = label.orElse(font, axis.labelColor())
                .orElse(
                        !turned
                                ? Orientation.HORIZONTAL
                                : side == Side.RIGHT ? Orientation.DOWNWARD : Orientation.UPWARD)
                .fit(axis.context(), Edge.size(side, Math.max(0, along), rowDepth(room)));
        if (box.isCut() && (fitting != Fitting.SHORTEN || box.size().equals(Size.ZERO))) {
            return null;
        }
        Entry entry = entries.get(index);
        double extent = Edge.along(side, box.size());
        double start = start(entry.at(), extent, axis, room);
        return new TickLabels.Item(
                entry.at(), start, start + extent, List.of(entry.text()), Edge.out(side, box.size()), box);
    }

    /** A label at an end slides in rather than leave the image. */
    private double start(double tick, double extent, AxisModel axis, AxisRoom room) {
        double start = tick
                - extent
                        * (direction == LabelDirection.PARALLEL
                                ? axis.spec().parallelAlign.fraction()
                                : 0.5);
        return Math.max(-room.before(), Math.min(start, room.length() + room.after() - extent));
    }

    private double rowDepth(AxisRoom room) {
        return Math.max(0, (room.depth() - (rows - 1) * TickLabels.ROW_GAP) / rows);
    }

    private List<List<String>> lines(List<Entry> entries, AxisModel axis, AxisRoom room) {
        boolean parallel = direction == LabelDirection.PARALLEL;
        boolean keepsLines = (parallel && fitting != Fitting.ONE_LINE)
                || (axis.isCategorical()
                        && !axis.extent().showsDates()
                        && fitting == Fitting.AS_IS
                        && direction != LabelDirection.TILTED);
        List<String> texts = new ArrayList<>();
        for (Entry entry : entries) {
            texts.add(keepsLines ? entry.text() : entry.inOneLine());
        }
        if (fitting == Fitting.AS_IS || fitting == Fitting.ONE_LINE) {
            return texts.stream().map(text -> text.lines().toList()).toList();
        }
        double slot = IntStream.range(0, entries.size())
                .mapToDouble(i -> slot(entries, i, room))
                .min()
                .orElse(0);
        double depth = rowDepth(room);
        int mostLines = switch (direction) {
            case PARALLEL -> Math.min(linesIn(depth), rows > 1 ? 2 : slot > 6 * font.size() ? 5 : 3);
            case PERPENDICULAR -> Math.min(linesIn(slot - 3), 4);
            case TILTED -> 1;
        };
        if (fitting == Fitting.SHORTEN) {
            double width = parallel
                    ? Math.min(slot, endSlot(entries, room)) - gap()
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

    /** Returns the length that equal labels may have, given that those at the ends slide in towards their neighbours. */
    private double endSlot(List<Entry> entries, AxisRoom room) {
        if (entries.size() <= rows) {
            return room.length();
        }
        double first = room.before() + entries.get(rows).at();
        double last = room.length()
                + room.after()
                - entries.get(entries.size() - 1 - rows).at();
        return Math.min(first, last) * 2 / 3;
    }

    /** Returns the longest tilted text that stays within the depth and, near the end it leans over, the image. */
    private double tiltedWidth(List<Entry> entries, AxisModel axis, AxisRoom room) {
        LabelTilt slant = LabelTilt.of(axis);
        double width = (room.depth() - font.height() * slant.along()) / slant.out();
        for (Entry entry : entries) {
            double free = slant.leansBack() ? entry.at() + room.before() : room.length() + room.after() - entry.at();
            double most = (free - font.height() * slant.out() / 2) / slant.along();
            if (most < width && axis.context().width(entry.text(), font) > most) {
                width = most;
            }
        }
        return width;
    }
}
