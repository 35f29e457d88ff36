package dev.pergola.mark;

import dev.pergola.data.Values;
import dev.pergola.scene.Rect;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** Spreads the points of a band sideways, row by row, so that equal values show side by side. */
final class Swarm {
    private static final double PITCH = 6.5;

    private Swarm() {}

    static IntToDoubleFunction xPixels(Frame frame, Band band, Values y) {
        Optional<Rect> room = band.rect(frame, frame.floor(), frame.floor());
        if (room.isEmpty()) {
            return index -> Double.NaN;
        }
        double center = frame.isHorizontal() ? room.get().centerY() : room.get().centerX();
        double usable = Math.max(
                0, (frame.isHorizontal() ? room.get().height() : room.get().width()) - PITCH);
        Window window = Window.of(frame);
        int[] crowds = new int[row(window, window.maxY()) + 1];
        int[] ranks = new int[y.size()];
        for (int index = 0; index < y.size(); index++) {
            ranks[index] = crowds[row(window, frame.y(y.get(index)))]++;
        }
        return index -> {
            int crowd = crowds[row(window, frame.y(y.get(index)))];
            return center + (ranks[index] - (crowd - 1) / 2.0) * Math.min(PITCH, usable / Math.max(1, crowd - 1));
        };
    }

    private static int row(Window window, double pixel) {
        return (int) ((Math.max(window.minY(), Math.min(window.maxY(), pixel)) - window.minY()) / PITCH);
    }
}
