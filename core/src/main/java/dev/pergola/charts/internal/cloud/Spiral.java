package dev.pergola.charts.internal.cloud;

import dev.pergola.internal.Deadline;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Packs boxes round the middle of an area, each at the first free place on a spiral. */
final class Spiral {
    private static final int PLACES = 6000;
    /** The golden angle spreads places evenly, as it does the seeds of a sunflower. */
    private static final double TURN = Math.PI * (3 - Math.sqrt(5));
    /** Reaches a little into the corners, which makes a rounded block of an ellipse. */
    private static final double REACH = 0.62;

    private final Rect area;
    private final double[] xs = new double[PLACES];
    private final double[] ys = new double[PLACES];

    Spiral(Rect area) {
        this.area = area;
        for (int i = 0; i < PLACES; i++) {
            double reach = REACH * Math.sqrt((double) i / PLACES);
            xs[i] = area.centerX() + reach * area.width() * StrictMath.cos(i * TURN);
            ys[i] = area.centerY() + reach * area.height() * StrictMath.sin(i * TURN);
        }
    }

    /** Returns the places of the sizes in order, up to the first that finds none. */
    List<Rect> pack(List<Size> sizes) {
        List<Rect> taken = new ArrayList<>();
        for (Size size : sizes) {
            Optional<Rect> free = place(size, taken);
            if (free.isEmpty()) {
                break;
            }
            taken.add(free.get());
        }
        return taken;
    }

    private Optional<Rect> place(Size size, List<Rect> taken) {
        Deadline.check();
        for (int i = 0; i < PLACES; i++) {
            Rect box = new Rect(xs[i] - size.width() / 2, ys[i] - size.height() / 2, size.width(), size.height());
            if (area.contains(box) && isFree(box, taken)) {
                return Optional.of(box);
            }
        }
        return Optional.empty();
    }

    private static boolean isFree(Rect box, List<Rect> taken) {
        for (Rect other : taken) {
            if (other.intersects(box)) {
                return false;
            }
        }
        return true;
    }
}
