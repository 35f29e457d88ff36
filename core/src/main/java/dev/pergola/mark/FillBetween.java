package dev.pergola.mark;

import dev.pergola.mark.internal.TaggingFrame;
import dev.pergola.scene.Outline;
import dev.pergola.scene.ShapeNode;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;

/** Fills between two lines wherever the first is above the second. Both must run one way along x. */
final class FillBetween {
    private final ClipWindow window;
    private final double upwards;
    private final Outline.Builder path = Outline.builder();
    private Polyline top = new Polyline();
    private Polyline bottom = new Polyline();

    private FillBetween(Frame frame) {
        window = ClipWindow.of(frame);
        upwards = Math.signum((window.minY() + window.maxY()) / 2 - frame.floor());
    }

    static void fill(Frame frame, List<Polyline> over, List<Polyline> under, UnaryOperator<ShapeNode> paint) {
        FillBetween between = new FillBetween(frame);
        List<Polyline> highs = rising(over);
        List<Polyline> lows = rising(under);
        for (int high = 0, low = 0; high < highs.size() && low < lows.size(); ) {
            between.sweep(highs.get(high), lows.get(low));
            if (end(highs.get(high)) < end(lows.get(low))) {
                high++;
            } else {
                low++;
            }
        }
        Outline outline = between.path.build();
        if (!outline.isEmpty()) {
            TaggingFrame.add(frame, paint.apply(ShapeNode.of(outline)), TaggingFrame.Kind.AREA);
        }
    }

    private static List<Polyline> rising(List<Polyline> runs) {
        return runs.stream()
                .map(run -> run.x(0) <= end(run) ? run : new Polyline().andBack(run))
                .sorted(Comparator.comparingDouble(run -> run.x(0)))
                .toList();
    }

    private static double end(Polyline run) {
        return run.x(run.size() - 1);
    }

    private void sweep(Polyline high, Polyline low) {
        for (int i = 1, j = 1; i < high.size() && j < low.size(); ) {
            double from = Math.max(high.x(i - 1), low.x(j - 1));
            double to = Math.min(high.x(i), low.x(j));
            if (from < to) {
                double before = upwards * (at(high, i, from) - at(low, j, from));
                double after = upwards * (at(high, i, to) - at(low, j, to));
                double crossing = from + (to - from) * before / (before - after);
                if (before > 0 || after > 0) {
                    for (double x : new double[] {before > 0 ? from : crossing, after > 0 ? to : crossing}) {
                        top.add(x, at(high, i, x), 0);
                        bottom.add(x, at(low, j, x), 0);
                    }
                }
                if (after <= 0) {
                    close();
                }
            }
            if (high.x(i) < low.x(j)) {
                i++;
            } else {
                j++;
            }
        }
        close();
    }

    private static double at(Polyline line, int end, double x) {
        return line.y(end - 1)
                + (line.y(end) - line.y(end - 1)) * (x - line.x(end - 1)) / (line.x(end) - line.x(end - 1));
    }

    private void close() {
        if (top.size() > 0) {
            top.andBack(bottom).trace((x, y, index, draws) -> path.lineTo(x, y), window);
            path.close();
            top = new Polyline();
            bottom = new Polyline();
        }
    }
}
