package dev.pergola.plot;

import dev.pergola.Chainable;
import dev.pergola.axis.AxisValue;
import dev.pergola.internal.Lists;
import dev.pergola.label.Label;
import dev.pergola.label.LabelBox;
import dev.pergola.layout.Drawing;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Size;
import dev.pergola.style.Theme;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A note at a place in the data, with arrows to other places. It slides to stay inside the plot and clear of others.
 * A note in a box, or with arrows, also moves off the marks if there is room, and then points back to its place.
 *
 * <pre>{@code
 * line.annotation(Annotation.at(3, 38, "What happened here?").anchor(Anchor.TOP_RIGHT).arrowTo(4, 59));
 * }</pre>
 */
public final class Annotation extends Chainable<Annotation> {
    private static final double ARROW_LENGTH = 7;
    private static final double ARROW_CLEARANCE = 4;
    private static final int MOST_NUDGES = 6;
    private static final int SEARCH_STEPS = 80;

    private final Place place;
    private final Label label;
    private Anchor anchor = Anchor.CENTER;
    private List<Place> targets = List.of();

    private Annotation(Place place, Label label) {
        this.place = place;
        this.label = Objects.requireNonNull(label, "label");
    }

    /** Returns a note at two numbers. */
    public static Annotation at(double x, double y, String text) {
        return at(x, y, Label.of(text));
    }

    /** Returns a styled note at two numbers. */
    public static Annotation at(double x, double y, Label label) {
        return at(AxisValue.of(x), AxisValue.of(y), label);
    }

    /** Returns a note on axes of any kind. */
    public static Annotation at(AxisValue x, AxisValue y, String text) {
        return at(x, y, Label.of(text));
    }

    /** Returns a styled note on axes of any kind. */
    public static Annotation at(AxisValue x, AxisValue y, Label label) {
        return new Annotation(Place.of(x, y), label);
    }

    /** Sets which part of the note is at its place; by default its middle. */
    public Annotation anchor(Anchor anchor) {
        return with(copy -> copy.anchor = Objects.requireNonNull(anchor, "anchor"));
    }

    /** Adds an arrow from the note to two numbers. */
    public Annotation arrowTo(double x, double y) {
        return arrowTo(AxisValue.of(x), AxisValue.of(y));
    }

    /** Adds an arrow from the note to a place on axes of any kind. */
    public Annotation arrowTo(AxisValue x, AxisValue y) {
        return with(copy -> copy.targets = Lists.plus(targets, Place.of(x, y)));
    }

    Stream<Place> places() {
        return Stream.concat(Stream.of(place), targets.stream());
    }

    void draw(Drawing drawing, LayerFrame frame) {
        Theme theme = drawing.context().theme();
        Optional<Point> at = shown(place, frame);
        List<Point> tips = targets.stream()
                .flatMap(target -> shown(target, frame).stream())
                .toList();
        LabelBox box =
                fit(label.orElse(theme.font(), theme.textColor()), at.orElse(Anchor.CENTER.on(frame.area())), frame);
        boolean keepsOff = !tips.isEmpty() || isBoxed(box, drawing);
        Optional<Rect> room = at.map(point -> inside(anchor.place(box.size(), point), frame.area()))
                .flatMap(wanted -> (keepsOff ? clearRoom(wanted, tips, frame) : Optional.<Rect>empty())
                        .or(() -> freeRoom(wanted, tips, frame)));
        if (room.isEmpty()) {
            if (!frame.isZoomed()) {
                drawing.warn(
                        "annotation-dropped",
                        "A note is left out, as it is beyond the axes or has no room",
                        "\"" + label.text() + "\"");
            }
            return;
        }
        tips.forEach(tip -> drawArrow(drawing, room.get().grow(2), tip));
        if (keepsOff && tips.isEmpty() && !room.get().grow(2).contains(at.orElseThrow())) {
            drawArrow(drawing, room.get().grow(2), at.orElseThrow());
        }
        // A veil keeps plain text readable on dark marks.
        drawing.add(ShapeNode.of(room.get().grow(1)).fill(theme.backgroundSeen().opacity(0.85)));
        box.drawAt(drawing, Anchor.TOP_LEFT.on(room.get()));
    }

    /** Wraps the note to the width on its side of the point if that is enough, so that it need not slide over the data. */
    private LabelBox fit(Label styled, Point point, LayerFrame frame) {
        Rect area = frame.area();
        Size most = new Size(0.6 * area.width(), 0.6 * area.height());
        double beside = switch (anchor.horizontal()) {
            case START -> area.right() - point.x();
            case CENTER -> most.width();
            case END -> point.x() - area.x();
        };
        LabelBox narrow = styled.fit(frame.context(), new Size(Math.min(beside, most.width()), most.height()));
        return narrow.isCut() ? styled.fit(frame.context(), most) : narrow;
    }

    private static Optional<Point> shown(Place place, LayerFrame frame) {
        return Optional.of(frame.at(
                        frame.x(place.x().orElseThrow()), frame.y(place.y().orElseThrow())))
                .filter(frame.area().grow(0.01)::contains);
    }

    private static boolean isBoxed(LabelBox box, Drawing drawing) {
        return !drawing.unreported()
                .collect("note", trial -> box.drawAt(trial, new Point(0, 0)))
                .find(ShapeNode.class)
                .isEmpty();
    }

    private static Rect inside(Rect wanted, Rect area) {
        return new Rect(
                Math.max(area.x(), Math.min(wanted.x(), area.right() - wanted.width())),
                Math.max(area.y(), Math.min(wanted.y(), area.bottom() - wanted.height())),
                wanted.width(),
                wanted.height());
    }

    /** Returns the nearest room that covers no mark, if there is any. */
    private static Optional<Rect> clearRoom(Rect wanted, List<Point> tips, LayerFrame frame) {
        Rect area = frame.area();
        double step = Math.max(4, Math.max(area.width(), area.height()) / SEARCH_STEPS);
        List<Rect> rooms = new ArrayList<>();
        for (double down = -Math.floor((wanted.y() - area.y()) / step);
                wanted.bottom() + down * step <= area.bottom();
                down++) {
            for (double across = -Math.floor((wanted.x() - area.x()) / step);
                    wanted.right() + across * step <= area.right();
                    across++) {
                rooms.add(wanted.plus(across * step, down * step));
            }
        }
        rooms.sort(Comparator.comparingDouble(room -> Math.hypot(room.x() - wanted.x(), room.y() - wanted.y())));
        for (Rect room : rooms) {
            if (frame.coverage().share(room.grow(2)) == 0
                    && tips.stream().noneMatch(room::contains)
                    && frame.placer().claim(room)) {
                return Optional.of(room);
            }
        }
        return Optional.empty();
    }

    private static Optional<Rect> freeRoom(Rect wanted, List<Point> tips, LayerFrame frame) {
        for (int nudge = 0; nudge <= 2 * MOST_NUDGES; nudge++) {
            int steps = nudge % 2 == 0 ? nudge / 2 : -(nudge + 1) / 2;
            Rect room = wanted.plus(0, steps * (wanted.height() / 2 + 2));
            if (tips.stream().noneMatch(room::contains) && frame.placer().claim(room)) {
                return Optional.of(room);
            }
        }
        return Optional.empty();
    }

    private static void drawArrow(Drawing drawing, Rect note, Point target) {
        double dx = target.x() - note.centerX();
        double dy = target.y() - note.centerY();
        double length = Math.hypot(dx, dy);
        double leaves = Math.min(note.width() / 2 / Math.abs(dx), note.height() / 2 / Math.abs(dy));
        double arrives = 1 - ARROW_CLEARANCE / length;
        if ((arrives - leaves) * length > ARROW_LENGTH) {
            Point center = Anchor.CENTER.on(note);
            Point from = center.plus(leaves * dx, leaves * dy);
            double neck = arrives - ARROW_LENGTH / 2 / length;
            Color color = drawing.context().theme().mutedColor();
            drawing.add(ShapeNode.of(Outline.line(from, center.plus(neck * dx, neck * dy)))
                    .pen(Pen.of(color, 1)));
            drawing.add(ShapeNode.of(Outline.arrowhead(from, center.plus(arrives * dx, arrives * dy), ARROW_LENGTH))
                    .fill(color));
        }
    }
}
