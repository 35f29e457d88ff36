package dev.pergola.mark.internal;

import dev.pergola.data.Values;
import dev.pergola.internal.Deadline;
import dev.pergola.mark.Frame;
import dev.pergola.mark.Mark;
import java.util.Arrays;
import java.util.List;

/**
 * Any number of bars, dumbbells or intervals. Those in view are drawn one by one while they can be told apart. A crowd
 * becomes one shape for each colour, so that past one pass its cost follows the pixels.
 */
public record RangeMark(Ranges ranges) implements Mark {
    /** This many are drawn one by one however thin they are, as events at irregular times may be. */
    private static final int FEW = 400;

    private static final int MOST_SINGLY = 2000;
    private static final int MOST_PIECES = 6000;
    private static final int WIDEST_COLUMN = 4;
    /** A range narrower than this many pixels takes less than one, even with the gap beside it. */
    private static final double THIN = 0.76;
    /** Stacks of very many parts are decimated below this width in pixels, as nobody could follow them. */
    private static final double SLIM = 2;

    @Override
    public void draw(Frame frame) {
        double low = Upright.area(frame).x();
        double high = Upright.area(frame).right();
        Values at = ranges.spans().places();
        int[] shown = new int[at.size()];
        float[] middles = new float[at.size()];
        int count = 0;
        int places = 0;
        double widths = 0;
        for (int i = 0; i < shown.length; i++) {
            Deadline.check(i);
            double a = frame.x(ranges.left(i));
            double b = frame.x(ranges.right(i));
            // On a log axis a stretch may start where there is no place.
            a = Double.isNaN(a) ? frame.x(at.get(i)) : a;
            if (Math.max(a, b) >= low - 1 && Math.min(a, b) <= high + 1) {
                places += count > 0 && at.get(shown[count - 1]) == at.get(i) ? 0 : 1;
                middles[i] = (float) ((a + b) / 2);
                widths += Math.abs(b - a);
                shown[count++] = i;
            }
        }
        shown = Arrays.copyOf(shown, count);
        double width = widths / count / ranges.lanes();
        boolean thin = (places > FEW && width < THIN) || (count > MOST_PIECES && width < SLIM);
        if (!thin && count <= MOST_SINGLY) {
            for (int index : shown) {
                TaggingFrame.startSeries(frame, ranges.series(index));
                ranges.draw(frame, index);
            }
            return;
        }
        RangeBatch crowd = new RangeBatch(frame, ranges, thin);
        if (thin) {
            // Tall stacks get wider columns, to keep files small.
            double scale = Math.max(1, frame.context().scale());
            double parts = ranges.standOnZero() ? (double) count / places / ranges.lanes() : 1;
            double widening = Math.ceil(Math.max(1, high - low) * scale * parts / MOST_PIECES);
            double perPixel = scale / Math.min(WIDEST_COLUMN * scale, widening);
            new PixelExtremes(ranges, shown, middles, low, high, perPixel).addTo(crowd, frame);
        } else {
            Arrays.stream(shown).forEach(crowd::addWhole);
        }
        crowd.draw();
        for (int i = 0; i < count && ranges.spans().labelled(); i++) {
            frame.label(List.of());
        }
    }
}
