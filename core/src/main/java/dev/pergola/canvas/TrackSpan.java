package dev.pergola.canvas;

/** A run of rows or of columns. */
record TrackSpan(int first, int count) {
    int last() {
        return first + count - 1;
    }

    boolean isWithin(int tracks) {
        return count <= tracks - first;
    }

    boolean overlaps(TrackSpan other) {
        return first <= other.last() && other.first <= last();
    }

    String describe(String noun) {
        return count == 1 ? noun + " " + first : noun + "s " + first + " to " + (first + (count - 1L));
    }
}
