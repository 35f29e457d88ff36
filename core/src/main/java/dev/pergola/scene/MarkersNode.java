package dev.pergola.scene;

import dev.pergola.Chainable;
import dev.pergola.internal.Checks;
import dev.pergola.scene.internal.DrawnLine;
import dev.pergola.scene.internal.SceneAccess;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Many markers of one look, painted in order, without an object for each. Invisible markers are targets for tooltips.
 */
public final class MarkersNode extends Chainable<MarkersNode> implements Node {
    static {
        SceneAccess.installMarkersNode(new SceneAccess.MarkersNodeSecrets() {
            @Override
            public Optional<DrawnLine> line(MarkersNode markers) {
                return markers.line();
            }

            @Override
            public MarkersNode onLine(MarkersNode markers, DrawnLine line) {
                return markers.line(line);
            }
        });
    }

    private final float[] centers;
    private final int @Nullable [] keys;
    private final int count;
    private Marker marker = Marker.CIRCLE;
    private double radius = 3;
    private Color fill = Color.TRANSPARENT;
    private Pen pen = Pen.NONE;
    private @Nullable IntFunction<Datum> datums;
    private @Nullable DrawnLine line;

    private MarkersNode(float[] centers, int @Nullable [] keys, int count) {
        this.centers = centers;
        this.keys = keys;
        this.count = count;
    }

    /** Starts collecting at most {@code capacity} centres. */
    public static Builder builder(int capacity) {
        return new Builder(capacity);
    }

    /** Returns the number of markers. */
    public int count() {
        return count;
    }

    /** Returns the horizontal centre of a marker. */
    public float x(int index) {
        return centers[2 * index];
    }

    /** Returns the vertical centre of a marker. */
    public float y(int index) {
        return centers[2 * index + 1];
    }

    /** Returns the shape. */
    public Marker marker() {
        return marker;
    }

    /** Sets the shape. */
    public MarkersNode marker(Marker marker) {
        return with(copy -> copy.marker = Objects.requireNonNull(marker, "marker"));
    }

    /** Returns the radius in pixels. */
    public double radius() {
        return radius;
    }

    /** Sets the radius in pixels. */
    public MarkersNode radius(double radius) {
        return with(copy -> copy.radius = Checks.notNegative("radius", radius));
    }

    /** Returns the colour of the inside. */
    public Color fill() {
        return fill;
    }

    /** Sets the colour of the inside. */
    public MarkersNode fill(Color fill) {
        return with(copy -> copy.fill = Objects.requireNonNull(fill, "fill"));
    }

    /** Returns the pen of the edge. */
    public Pen pen() {
        return pen;
    }

    /** Sets the pen of the edge. */
    public MarkersNode pen(Pen pen) {
        return with(copy -> copy.pen = Objects.requireNonNull(pen, "pen"));
    }

    /** Returns the data behind a marker, if it shows any. */
    public Optional<Datum> datum(int index) {
        Objects.checkIndex(index, count);
        return datums == null ? Optional.empty() : Optional.of(datums.apply(keys == null ? index : keys[index]));
    }

    /** Sets how to find the data behind a marker from its key. The function is called only on demand. */
    public MarkersNode datums(IntFunction<Datum> byKey) {
        return with(copy -> copy.datums = Objects.requireNonNull(byKey, "byKey"));
    }

    /** Returns the whole line, if these markers are the points that were drawn of one. */
    Optional<DrawnLine> line() {
        return Optional.ofNullable(line);
    }

    /** Sets the line that these markers lie on. */
    MarkersNode line(DrawnLine line) {
        return with(copy -> copy.line = Objects.requireNonNull(line, "line"));
    }

    /** Collects centres, each with a key by which its datum is found. */
    public static final class Builder {
        private float[] centers;
        private int @Nullable [] keys;
        private int count;

        private Builder(int capacity) {
            centers = new float[2 * capacity];
        }

        /** Adds a marker. */
        public Builder add(double x, double y, int key) {
            // Keys that count up from zero, as those of a whole column do, take no memory.
            if (keys == null && key != count) {
                keys = new int[centers.length / 2];
                Arrays.setAll(keys, index -> index);
            }
            if (keys != null) {
                keys[count] = key;
            }
            centers[2 * count] = (float) x;
            centers[2 * count + 1] = (float) y;
            count++;
            return this;
        }

        /** Hands the centres over to a node. The builder takes no more after that. */
        public MarkersNode build() {
            MarkersNode node = new MarkersNode(centers, keys, count);
            centers = new float[0];
            keys = null;
            count = 0;
            return node;
        }
    }
}
