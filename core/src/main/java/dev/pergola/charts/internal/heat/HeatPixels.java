package dev.pergola.charts.internal.heat;

import java.util.Arrays;

/**
 * The columns or rows of a heat map's image. Lanes that share a device pixel are in one bin. Even bins are a pixel of the
 * image each, which is stretched; for uneven ones it has the device's pixels.
 */
final class HeatPixels {
    /** The bin of each lane; -1 if it does not show. */
    final int[] ofLane;

    /** A lane of each bin. */
    final int[] laneAt;

    /** The bin of each pixel of the image; -1 in a gap. */
    final int[] binAt;

    final double start;
    final double size;
    final int count;
    final boolean shared;
    private final HeatGrid.Lanes lanes;

    HeatPixels(HeatGrid.Lanes lanes, double from, double to, double scale) {
        this.lanes = lanes;
        int[] shown = lanes.shown(from, to);
        double first = Double.POSITIVE_INFINITY;
        double last = Double.NEGATIVE_INFINITY;
        for (int lane : shown) {
            first = Math.min(first, lanes.middles[lane] - lanes.size(lane) / 2);
            last = Math.max(last, lanes.middles[lane] + lanes.size(lane) / 2);
        }
        boolean even = lanes.areEven();
        boolean thin = lanes.size * scale < 1 - 1e-9;
        start = even ? first : Math.max(from, first);
        double length = (even ? last : Math.min(to, last)) - start;
        binAt = new int
                [length > 0
                        ? (int) Math.max(1, even && !thin ? Math.rint(length / lanes.size) : length * scale + 1e-9)
                        : 0];
        size = length / binAt.length;
        ofLane = new int[lanes.middles.length];
        laneAt = new int[binAt.length];
        Arrays.fill(ofLane, -1);
        Arrays.setAll(binAt, pixel -> even ? pixel : -1);
        int bins = even ? binAt.length : 0;
        for (int lane : binAt.length == 0 ? new int[0] : shown) {
            int pixel = pixel(lanes.middles[lane]);
            if (binAt[pixel] < 0) {
                binAt[pixel] = bins++;
            }
            ofLane[lane] = binAt[pixel];
            laneAt[ofLane[lane]] = lane;
        }
        count = bins;
        shared = even ? thin : bins < shown.length;
        if (!even && bins > 0) {
            Arrays.stream(shown).forEach(this::spread);
        }
    }

    /** Gives a lane's bin the free pixels whose middles it covers. */
    private void spread(int lane) {
        double reach = (lanes.size(lane) - size) / 2;
        for (int pixel = pixel(lanes.middles[lane] - reach); pixel <= pixel(lanes.middles[lane] + reach); pixel++) {
            binAt[pixel] = binAt[pixel] < 0 ? ofLane[lane] : binAt[pixel];
        }
    }

    private int pixel(double place) {
        return (int) Math.max(0, Math.min(binAt.length - 1, (place - start) / size));
    }

    double middle(int bin) {
        return lanes.areEven() ? start + (bin + 0.5) * size : lanes.middles[laneAt[bin]];
    }
}
