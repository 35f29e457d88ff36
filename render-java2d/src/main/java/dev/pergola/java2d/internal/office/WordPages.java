package dev.pergola.java2d.internal.office;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/** Counts the pages as Word is expected to fill them, for a table of contents to show until Word works it out. */
final class WordPages {
    private final List<IntConsumer> notes = new ArrayList<>();
    private int number = 1;
    private double height;
    private double used;
    private double waiting;
    private double repeated;

    void height(double pixels) {
        height = pixels;
    }

    int number() {
        return number;
    }

    boolean isEmpty() {
        return used + waiting == 0;
    }

    double free() {
        return height - used - waiting;
    }

    /** Returns the height of what stays with the next thing. */
    double waiting() {
        return waiting;
    }

    /** Sets the height of the header that a new page starts with. */
    void repeat(double pixels) {
        repeated = pixels;
    }

    /** Tells the page of what is added next, once that is known. */
    void note(IntConsumer page) {
        notes.add(page);
    }

    void turn() {
        add(0, false);
        number++;
        used = 0;
    }

    /** Adds something that is not divided. */
    void add(double pixels, boolean staysWithNext) {
        waiting += pixels;
        if (!staysWithNext) {
            if (used > 0 && used + waiting > height) {
                number++;
                used = repeated;
            }
            used += waiting;
            waiting = 0;
            notes.forEach(note -> note.accept(number));
            notes.clear();
        }
    }

    /** Adds text, which may go on over pages. */
    void flow(double pixels, boolean staysWithNext) {
        double piece = 36;
        for (double left = pixels; left > 0; left -= piece) {
            add(Math.min(left, piece), staysWithNext);
        }
    }
}
