package dev.pergola.charts.internal.area;

import dev.pergola.axis.Domain;
import dev.pergola.data.Values;
import dev.pergola.mark.AreaMark;
import dev.pergola.mark.Curve;
import dev.pergola.mark.Frame;
import dev.pergola.mark.LineMark;
import dev.pergola.mark.internal.TaggingFrame;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.Besides;
import dev.pergola.plot.internal.LookAccess;
import dev.pergola.plot.internal.trace.Traces;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Pen;
import dev.pergola.scene.ShapeNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Draws series piled up. One that has both signs is two areas, which meet where it crosses zero. */
public final class StackedAreas {
    public static final double OPACITY = 0.88;

    private final Traces traces;
    private final Joined joined;
    private final boolean percent;
    private final Pile pile;
    private final Curve curve;

    public StackedAreas(Traces traces, Joined joined, boolean percent, boolean centered, Curve curve) {
        this.traces = traces;
        this.percent = percent;
        this.joined = joined;
        this.curve = curve;
        Pile plain = new Pile(joined.places(), joined.values(), centered);
        pile = percent ? plain.inPercent() : plain;
    }

    public Domain widen(Domain domain) {
        Domain wider = domain;
        for (Pile.Layer layer : pile.layers()) {
            wider = wider.reaching(layer.end().min(), layer.end().max())
                    .reaching(layer.end().minPositive(), Double.NaN);
        }
        return pile.isCentered()
                ? wider.reaching(pile.baseline().min(), pile.baseline().max())
                : wider;
    }

    public void addTo(XyPlot plot) {
        pile.layers().forEach(layer -> plot.fitLine(pile.places(), layer.end()));
        plot.stacked().fitLine(pile.places(), pile.baseline()).add(this::draw);
        if (traces.channels().tally().encoding().labels().isPresent()) {
            plot.add(new StackLabels(traces.channels().labels(), joined, pile, percent, OPACITY));
        }
    }

    private void draw(Frame frame) {
        Optional<Peaks> peaks = Peaks.of(
                frame, pile.places(), pile.top(), pile.bottom(), pile.layers().size());
        if (peaks.isPresent()) {
            for (boolean rising : new boolean[] {true, false}) {
                Pile thinned =
                        pile.select(rising ? peaks.get().highest() : peaks.get().lowest());
                drawLayers(
                        frame,
                        thinned,
                        thinned.layers().stream()
                                .filter(layer -> layer.rising() == rising)
                                .toList(),
                        false);
            }
        } else if (pile.hasBothSigns() && curve != Curve.STEP) {
            Pile split = pile.withCrossings(frame::x);
            drawLayers(((TaggingFrame) frame).withPixelsAlongX(), split, split.layers(), true);
        } else {
            drawLayers(frame, pile, pile.layers(), true);
        }
        for (int i = 0; i < joined.series().size(); i++) {
            IntUnaryOperator points = joined.points(i);
            Values ends = pile.ends(i);
            IntFunction<Datum> own = traces.datums(joined.series().get(i), List.of());
            Values known = IntStream.range(0, ends.size()).allMatch(place -> points.applyAsInt(place) >= 0)
                    ? ends
                    : Values.generate(
                            ends.size(), place -> points.applyAsInt(place) < 0 ? Double.NaN : ends.get(place));
            TaggingFrame.startSeries(frame, joined.series().get(i).look().name());
            // Of no width, the line is never drawn, but tells a crosshair its colour.
            LineMark.of(
                            pile.places(),
                            known,
                            Pen.of(joined.series().get(i).look().color(), 0))
                    .datums(place -> own.apply(points.applyAsInt(place)))
                    .draw(frame);
        }
    }

    private void drawLayers(Frame frame, Pile drawn, List<Pile.Layer> layers, boolean edges) {
        List<Runnable> onTop = new ArrayList<>();
        for (Pile.Layer layer : layers) {
            SeriesLook look = joined.series().get(layer.series()).look();
            TaggingFrame.startSeries(frame, look.name());
            AreaMark.of(drawn.places(), layer.start(), layer.end())
                    .curve(curve)
                    .paint(paint(look, frame))
                    .draw(frame);
            Values edge = layer.edge(thinnest(layer));
            // Beside a gap, a smooth edge would bend otherwise than its fill.
            if (edges && (curve == Curve.STRAIGHT || curve == Curve.STEP || edge.finiteCount() == edge.size())) {
                // The palette's dashes would only fray the edge of a fill.
                Pen plain = look.pen(1).dashPattern();
                boolean asked = LookAccess.isHollow(look)
                        || !LookAccess.dashed(look, plain).equals(plain);
                LineMark line = LineMark.of(drawn.places(), edge, asked ? LookAccess.edge(look, 1, plain) : plain)
                        .curve(curve);
                if (asked) {
                    // The next layer would cover half of it.
                    onTop.add(() -> {
                        TaggingFrame.startSeries(frame, look.name());
                        line.draw(frame);
                    });
                } else {
                    line.draw(frame);
                }
            }
        }
        onTop.forEach(Runnable::run);
    }

    /** A layer has an edge at least where it is thickest, however thin it is beside the others. */
    private double thinnest(Pile.Layer layer) {
        Values own = pile.values(layer.series());
        return Math.max(Math.abs(own.min()), Math.abs(own.max())) / 500;
    }

    /** A plain fill is made opaque, so that gridlines do not show through it. */
    private static UnaryOperator<ShapeNode> paint(SeriesLook look, Frame frame) {
        return shape -> {
            ShapeNode painted = LookAccess.besides(look, Besides.LINE)
                    .paint(1, frame.isHorizontal())
                    .apply(shape);
            return painted.paint().isPresent() || painted.fill().opacity() < 1
                    ? painted
                    : painted.fill(painted.fill().mix(frame.context().theme().background(), 1 - OPACITY));
        };
    }
}
