package dev.pergola.plot;

import dev.pergola.mark.internal.LabelPlacer;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds room for the annotations of one plot. A note that has to move keeps its order, or goes far enough for a leader. */
final class NoteLayout {
    /** The room that a leader takes beside its note. */
    private static final double LEADER = 15;

    private static final double GAP = 2;
    private static final int MOST_NUDGES = 6;
    private static final int MOST_ROUNDS = 4;
    private static final int SEARCH_STEPS = 80;

    /**
     * An annotation that has been fitted to the plot.
     *
     * @param wanted where it would be if it were alone
     * @param keepsOff whether it also moves off the marks
     */
    record Note(Point at, Rect wanted, List<Point> tips, boolean keepsOff) {}

    /** Where a note is, and whether it should point back to its place. */
    record Room(Rect rect, boolean leader) {}

    private final List<Note> notes;
    private final LayerFrame frame;
    private final List<Optional<Room>> rooms = new ArrayList<>();

    private NoteLayout(List<Note> notes, LayerFrame frame) {
        this.notes = notes;
        this.frame = frame;
    }

    /** Returns the room of each note; empty for one that finds none. */
    static List<Optional<Room>> of(List<Note> notes, LayerFrame frame) {
        NoteLayout layout = new NoteLayout(notes, frame);
        Rect[] stacked = layout.stacked();
        for (int i = 0; i < stacked.length; i++) {
            Note note = notes.get(i);
            Rect wanted = stacked[i];
            layout.rooms.add((note.keepsOff ? layout.offMarks(note) : Optional.<Room>empty())
                    .or(() -> layout.nudged(note, wanted)));
        }
        return layout.rooms;
    }

    /** Returns the rooms that the notes want, once the plain ones that collide in one column are spread in their order. */
    private Rect[] stacked() {
        Rect[] rects = notes.stream().map(Note::wanted).toArray(Rect[]::new);
        List<List<Integer>> stacks = new ArrayList<>();
        IntStream.range(0, rects.length)
                .filter(i -> !notes.get(i).keepsOff)
                .forEach(i -> stacks.add(new ArrayList<>(List.of(i))));
        for (int round = 0; round < MOST_ROUNDS; round++) {
            for (int a = 0; a < stacks.size(); a++) {
                for (int b = stacks.size() - 1; b > a; b--) {
                    if (joins(stacks.get(a), stacks.get(b), rects)) {
                        stacks.get(a).addAll(stacks.remove(b));
                        spread(stacks.get(a), rects);
                    }
                }
            }
        }
        return rects;
    }

    private static boolean joins(List<Integer> stack, List<Integer> other, Rect[] rects) {
        boolean collides = false;
        for (int a : stack) {
            for (int b : other) {
                if (!inOneColumn(rects[a], rects[b])) {
                    return false;
                }
                collides |= rects[a].intersects(rects[b]);
            }
        }
        return collides && stack.size() + other.size() <= MOST_NUDGES + 1;
    }

    private void spread(List<Integer> stack, Rect[] rects) {
        stack.sort(Comparator.comparingDouble(i -> notes.get(i).at.y()));
        double[] centers = new double[stack.size()];
        double[] lengths = new double[stack.size()];
        for (int i = 0; i < centers.length; i++) {
            Rect wanted = notes.get(stack.get(i)).wanted;
            // The order is that of the places, whatever the notes' anchors and heights.
            centers[i] = i == 0 ? wanted.centerY() : Math.max(centers[i - 1], wanted.centerY());
            lengths[i] = wanted.height() + GAP;
        }
        double[] placed = LabelPlacer.spread(
                centers, lengths, frame.area().y(), frame.area().bottom());
        for (int i = 0; i < placed.length; i++) {
            Rect rect = rects[stack.get(i)];
            rects[stack.get(i)] = rect.plus(0, placed[i] - rect.centerY());
        }
    }

    /** Returns the nearest room that covers no mark, if there is any. */
    private Optional<Room> offMarks(Note note) {
        Rect area = frame.area();
        Rect wanted = note.wanted;
        double step = Math.max(4, Math.max(area.width(), area.height()) / SEARCH_STEPS);
        List<Rect> rects = new ArrayList<>();
        for (double down = -Math.floor((wanted.y() - area.y()) / step);
                wanted.bottom() + down * step <= area.bottom();
                down++) {
            for (double across = -Math.floor((wanted.x() - area.x()) / step);
                    wanted.right() + across * step <= area.right();
                    across++) {
                rects.add(wanted.plus(across * step, down * step));
            }
        }
        rects.sort(Comparator.comparingDouble(rect -> Math.hypot(rect.x() - wanted.x(), rect.y() - wanted.y())));
        for (Rect rect : rects) {
            if (frame.coverage().share(rect.grow(2)) == 0
                    && (keepsOrder(note, rect) || fitsLeader(note, rect))
                    && claim(note, rect)) {
                return Optional.of(new Room(rect, note.tips.isEmpty()));
            }
        }
        return Optional.empty();
    }

    private Optional<Room> nudged(Note note, Rect wanted) {
        for (boolean inOrder : new boolean[] {true, false}) {
            for (int nudge = 0; nudge <= 2 * MOST_NUDGES; nudge++) {
                int steps = nudge % 2 == 0 ? nudge / 2 : -(nudge + 1) / 2;
                Rect rect = wanted.plus(0, steps * (wanted.height() / 2 + GAP));
                if ((inOrder ? keepsOrder(note, rect) : fitsLeader(note, rect)) && claim(note, rect)) {
                    return Optional.of(new Room(rect, note.tips.isEmpty() && (note.keepsOff || !inOrder)));
                }
            }
        }
        return Optional.empty();
    }

    /** A note with arrows says by them what it means, wherever it is. */
    private boolean keepsOrder(Note note, Rect rect) {
        for (int i = 0; i < rooms.size() && note.tips.isEmpty(); i++) {
            Note other = notes.get(i);
            Rect taken = rooms.get(i).map(Room::rect).orElse(null);
            if (taken != null
                    && other.tips.isEmpty()
                    && !(rooms.get(i).orElseThrow().leader && fitsLeader(other, taken))
                    && inOneColumn(rect, taken)
                    && (note.at.y() - other.at.y()) * (rect.centerY() - taken.centerY()) < 0
                    && !(rect.equals(note.wanted) && taken.equals(other.wanted))) {
                return false;
            }
        }
        return true;
    }

    private boolean claim(Note note, Rect rect) {
        return note.tips.stream().noneMatch(rect::contains) && frame.placer().claim(rect);
    }

    private static boolean fitsLeader(Note note, Rect rect) {
        return !rect.grow(LEADER).contains(note.at);
    }

    private static boolean inOneColumn(Rect a, Rect b) {
        return a.x() < b.right() && b.x() < a.right();
    }
}
