package dev.pergola.charts.internal.area;

import dev.pergola.data.Values;
import dev.pergola.mark.Frame;
import dev.pergola.mark.internal.Upright;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The places at which a stack with several to a pixel is drawn: in each column of pixels, where it is highest and where
 * it is lowest. Thinning each edge on its own would let the last series paint over all that its edge zigzags across.
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Peaks(int[] highest, int[] lowest) {
    private static final double DENSE = 1.5;

    /** A stack of very many layers gets wider columns. */
    private static final double MOST_COLUMNS_IN_ALL = 60_000;

    /** Returns nothing if the places that show are few enough to draw them all. */
    static Optional<Peaks> of(Frame frame, Values places, Values top, Values bottom, int layers) {
        double start = Upright.area(frame).x();
        double length = Upright.area(frame).width();
        if (places.size() <= DENSE * length || frame.isReordered()) {
            return Optional.empty();
        }
        IntStream.Builder highest = IntStream.builder();
        IntStream.Builder lowest = IntStream.builder();
        double columnsPerPixel = Math.min(frame.context().scale(), MOST_COLUMNS_IN_ALL / layers / length);
        int showing = 0;
        double last = Double.NaN;
        int high = 0;
        int low = 0;
        for (int i = 0; i < places.size(); i++) {
            double pixel = frame.x(places.get(i)) - start;
            showing += pixel >= 0 && pixel <= length ? 1 : 0;
            double column = Math.floor(pixel * columnsPerPixel);
            if (i > 0 && column != last) {
                highest.add(high);
                lowest.add(low);
            }
            high = column != last || top.get(i) > top.get(high) ? i : high;
            low = column != last || bottom.get(i) < bottom.get(low) ? i : low;
            last = column;
        }
        return showing <= DENSE * length
                ? Optional.empty()
                : Optional.of(new Peaks(
                        highest.add(high).build().toArray(),
                        lowest.add(low).build().toArray()));
    }
}
