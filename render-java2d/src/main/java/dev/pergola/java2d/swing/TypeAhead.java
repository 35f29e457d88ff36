package dev.pergola.java2d.swing;

import dev.pergola.internal.Alphabet;
import java.awt.event.KeyEvent;

/** Finds the line whose label starts with what is being typed, whatever its case and accents. */
final class TypeAhead {
    private static final long PAUSE_MILLIS = 1000;

    private final TreeLines lines;
    private String typed = "";
    private long last;

    TypeAhead(TreeLines lines) {
        this.lines = lines;
    }

    /** Returns whether a key belongs to the search. Space and signs, which are commands, only go on with one. */
    boolean takes(KeyEvent event) {
        char key = event.getKeyChar();
        // Windows reports AltGr as Ctrl and Alt together.
        boolean command = event.isMetaDown() || event.isControlDown() != event.isAltDown();
        return !command
                && key != KeyEvent.CHAR_UNDEFINED
                && !Character.isISOControl(key)
                && (Character.isLetterOrDigit(key) || isUnderWay(event));
    }

    private boolean isUnderWay(KeyEvent event) {
        return !typed.isEmpty() && event.getWhen() - last < PAUSE_MILLIS;
    }

    /** Ends the search, as any move by other means does. */
    void end() {
        typed = "";
    }

    /** Returns the line to go to from the present one, or -1. One letter, again and again, goes round those with it. */
    int type(KeyEvent event, int present) {
        String key = Alphabet.plain(String.valueOf(event.getKeyChar()));
        typed = isUnderWay(event) ? typed + key : key;
        last = event.getWhen();
        int found = typed.equals(key) ? -1 : find(typed, Math.max(0, present));
        return found < 0 && typed.replace(key, "").isEmpty() ? find(key, present + 1) : found;
    }

    private int find(String start, int from) {
        for (int i = 0; i < lines.getRowCount(); i++) {
            int line = (from + i) % lines.getRowCount();
            TreeItem item = lines.item(line);
            boolean numbered = item.isRow() && item.data.rowLabels == null;
            if (!numbered && Alphabet.plain(item.getLabel()).startsWith(start)) {
                return line;
            }
        }
        return -1;
    }
}
