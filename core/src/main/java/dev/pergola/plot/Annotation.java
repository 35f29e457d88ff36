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
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A note at a place in the data, with arrows to other places. It slides to stay inside the plot and clear of others,
 * and keeps its order among them or else points back to its place.
 * A note in a box, or with arrows, also moves off the marks if there is room, and then points back to its place.
 *
 * <pre>{@code
 * line.annotation(Annotation.at(3, 38, "What happened here?").anchor(Anchor.TOP_RIGHT).arrowTo(4, 59));
 * }</pre>
 */
public final class Annotation extends Chainable<Annotation> {
    private static final double ARROW_LENGTH = 7;
    private static final double ARROW_CLEARANCE = 4;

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

    /** Draws the notes of all the layers of a plot, each in the frame at its index. */
    static void draw(Drawing drawing, List<Annotation> all, List<LayerFrame> frames) {
        Theme theme = drawing.context().theme();
        List<Annotation> shown = new ArrayList<>();
        List<LabelBox> boxes = new ArrayList<>();
        List<NoteLayout.Note> notes = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            Annotation each = all.get(i);
            LayerFrame frame = frames.get(i);
            Optional<Point> at = shown(each.place, frame);
            if (at.isEmpty()) {
                each.reportDropped(drawing, frame);
                continue;
            }
            List<Point> tips = each.targets.stream()
                    .flatMap(target -> shown(target, frame).stream())
                    .toList();
            LabelBox box = each.fit(each.label.orElse(theme.font(), theme.textColor()), at.get(), frame);
            shown.add(each);
            boxes.add(box);
            notes.add(new NoteLayout.Note(
                    at.get(),
                    inside(each.anchor.place(box.size(), at.get()), frame.area()),
                    tips,
                    !tips.isEmpty() || isBoxed(box, drawing)));
        }
        List<Optional<NoteLayout.Room>> rooms = notes.isEmpty() ? List.of() : NoteLayout.of(notes, frames.get(0));
        for (int i = 0; i < rooms.size(); i++) {
            if (rooms.get(i).isPresent()) {
                draw(drawing, notes.get(i), boxes.get(i), rooms.get(i).get());
            } else {
                shown.get(i).reportDropped(drawing, frames.get(0));
            }
        }
    }

    private static void draw(Drawing drawing, NoteLayout.Note note, LabelBox box, NoteLayout.Room room) {
        Rect rect = room.rect();
        note.tips().forEach(tip -> drawArrow(drawing, rect.grow(2), tip));
        if (room.leader() && !rect.grow(2).contains(note.at())) {
            drawArrow(drawing, rect.grow(2), note.at());
        }
        // A veil keeps plain text readable on dark marks.
        drawing.add(ShapeNode.of(rect.grow(1))
                .fill(drawing.context().theme().backgroundSeen().opacity(0.85)));
        box.drawAt(drawing, Anchor.TOP_LEFT.on(rect));
    }

    private void reportDropped(Drawing drawing, LayerFrame frame) {
        if (!frame.isZoomed()) {
            drawing.warn(
                    "annotation-dropped",
                    "A note is left out, as it is beyond the axes or has no room",
                    "\"" + label.text() + "\"");
        }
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
