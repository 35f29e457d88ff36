package dev.pergola.charts.internal.network;

import dev.pergola.scene.Point;
import dev.pergola.scene.Size;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Boxes on shelves, the tallest first; beside a tall one, shorter ones stand on each other. */
record Packing(List<Point> corners, Size size) {
    private static final int WIDTHS_TRIED = 40;

    /** Returns the packing that can be drawn largest in a rectangle with some ratio of width to height. */
    static Packing of(List<Size> boxes, double aspect) {
        List<Integer> order = IntStream.range(0, boxes.size())
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(
                                box -> -boxes.get(box).height())
                        .thenComparingDouble(box -> -boxes.get(box).width()))
                .toList();
        double widest = boxes.stream().mapToDouble(Size::width).max().orElse(1);
        double row = boxes.stream().mapToDouble(Size::width).reduce(1, Double::sum);
        return IntStream.rangeClosed(0, WIDTHS_TRIED)
                .mapToObj(i -> shelved(boxes, order, widest * StrictMath.pow(row / widest, (double) i / WIDTHS_TRIED)))
                .min(Comparator.comparingDouble(
                        packing -> Math.max(packing.size.width(), aspect * packing.size.height())))
                .orElseThrow();
    }

    private static Packing shelved(List<Size> boxes, List<Integer> order, double width) {
        Point[] corners = new Point[boxes.size()];
        double top = 0;
        double bottom = 0;
        double left = 0;
        double right = 0;
        double y = 0;
        double used = 0;
        for (int index : order) {
            Size box = boxes.get(index);
            if (y + box.height() > bottom || left + box.width() > width) {
                left = right;
                if (bottom == 0 || left + box.width() > width) {
                    top = bottom;
                    bottom += box.height();
                    left = 0;
                    right = 0;
                }
                y = top;
            }
            corners[index] = new Point(left, y);
            y += box.height();
            right = Math.max(right, left + box.width());
            used = Math.max(used, right);
        }
        return new Packing(List.of(corners), new Size(used, bottom));
    }
}
