package dev.pergola.mark;

import dev.pergola.Chainable;
import dev.pergola.data.Values;
import dev.pergola.internal.Checks;
import dev.pergola.mark.internal.TaggingFrame;
import dev.pergola.scene.Color;
import dev.pergola.scene.Outline;
import dev.pergola.scene.ShapeNode;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** The area between a low and a high line, broken where either is missing. */
public final class AreaMark extends Chainable<AreaMark> implements Mark {
    private final Values x;
    private final Values low;
    private final Values high;
    private UnaryOperator<ShapeNode> paint = UnaryOperator.identity();
    private Curve curve = Curve.STRAIGHT;
    private double maxGap = Double.MAX_VALUE;

    private AreaMark(Values x, Values low, Values high) {
        Checks.within("number of low values", low.size(), x.size(), x.size());
        Checks.within("number of high values", high.size(), x.size(), x.size());
        this.x = x;
        this.low = withGapsOf(low, high);
        this.high = withGapsOf(high, low);
    }

    /** Returns an area with straight edges. */
    public static AreaMark of(Values x, Values low, Values high) {
        return new AreaMark(x, low, high);
    }

    /** Sets the colour. */
    public AreaMark fill(Color fill) {
        Objects.requireNonNull(fill, "fill");
        return paint(shape -> shape.fill(fill));
    }

    /** Sets what fills the shape in place of one colour, such as a series' hatch or gradient. */
    public AreaMark paint(UnaryOperator<ShapeNode> paint) {
        return with(copy -> copy.paint = Objects.requireNonNull(paint, "paint"));
    }

    /** Sets how the edges get from point to point. */
    public AreaMark curve(Curve curve) {
        return with(copy -> copy.curve = Objects.requireNonNull(curve, "curve"));
    }

    /** Breaks the area where two points are further apart along x than this. */
    public AreaMark maxGap(double distance) {
        return with(copy -> copy.maxGap = Checks.positive("gap", distance));
    }

    @Override
    public void draw(Frame whole) {
        Frame frame = TaggingFrame.withGaps(whole, false);
        List<Polyline> highs = Decimation.runs(frame, x, high, frame.floor(), maxGap);
        List<Polyline> lows = Decimation.runs(frame, x, low, frame.floor(), maxGap);
        ClipWindow window = ClipWindow.of(frame);
        Outline.Builder path = Outline.builder();
        for (int i = 0; i < highs.size(); i++) {
            Curves.bend(highs.get(i), curve)
                    .andBack(Curves.bend(lows.get(i), curve))
                    .trace((left, top, index, draws) -> path.lineTo(left, top), window);
            path.close();
        }
        if (!highs.isEmpty()) {
            TaggingFrame.add(frame, paint.apply(ShapeNode.of(path.build())), TaggingFrame.Kind.AREA);
        }
    }

    private static Values withGapsOf(Values values, Values other) {
        return other.finiteCount() == other.size()
                ? values
                : Values.generate(values.size(), i -> Double.isFinite(other.get(i)) ? values.get(i) : Double.NaN);
    }
}
