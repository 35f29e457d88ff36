package dev.pergola.web.internal;

import java.util.ArrayList;
import java.util.List;

/** The widths at which a figure is laid out for a page, and at which one layout takes over from the next. */
public final class Widths {
    /** The widths of room at which the style sheet can change layouts. One lies within each layout's least zoom. */
    static final List<Integer> STEPS = List.of(
            330, 360, 400, 440, 480, 530, 580, 640, 700, 760, 840, 920, 1000, 1100, 1200, 1320, 1460, 1600, 1800, 2000);

    /** What a 360 px phone has between its margins. */
    private static final double NARROWEST = 320;

    /** A layout is shown at between these shares of its own size, so that its text stays readable. */
    private static final double LEAST_ZOOM = 0.89;

    private static final double MOST_ZOOM = 1.6;

    private Widths() {}

    /** Returns the widths to lay out at, from the widest down, in equal ratios. */
    public static List<Double> of(double widest) {
        List<Double> widths = new ArrayList<>(List.of(widest));
        double top = Math.min(widest, STEPS.get(STEPS.size() - 1));
        int count =
                LEAST_ZOOM * widest < NARROWEST ? 0 : (int) Math.ceil(Math.log(top / NARROWEST) / Math.log(MOST_ZOOM));
        for (int i = count - 1; i >= 0; i--) {
            widths.add(Math.rint(NARROWEST * StrictMath.pow(top / NARROWEST, (double) i / count)));
        }
        return widths;
    }

    /** Returns the least room in which a layout is shown, if there is a narrower one. */
    public static int leastRoom(double width) {
        return STEPS.stream()
                .filter(step -> step >= LEAST_ZOOM * width)
                .findFirst()
                .orElse(STEPS.get(STEPS.size() - 1));
    }
}
