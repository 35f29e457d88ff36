package dev.pergola.charts.internal.bar;

import dev.pergola.data.Values;
import dev.pergola.mark.Band;
import dev.pergola.mark.Frame;
import dev.pergola.mark.Mark;
import dev.pergola.mark.RuleMark;
import dev.pergola.mark.internal.Ranges;
import dev.pergola.mark.internal.Spans;
import dev.pergola.mark.internal.Upright;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Insets;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.style.Theme;
import java.util.Optional;

/** Error bars or target ticks, which lie over all the bars. A bar that has none has NaN. */
record BarRules(Bars bars, Spans spans, Pen pen, boolean ticks) implements Ranges {
    private static final double CAP = 0.3;
    /** On a bar closer than this to its own colour, an error bar gets a rim. */
    private static final double LEAST_CONTRAST = 2;

    private BarRules(Bars bars, Values from, Values to, Pen pen, boolean ticks) {
        this(bars, new Spans(bars.spans().places(), bars.spans().width(), from, to, false), pen, ticks);
    }

    static BarRules errors(Bars bars, Theme theme) {
        BarLayout layout = bars.layout();
        return new BarRules(
                bars,
                Values.generate(layout.to.size(), bar -> layout.to.get(bar) - layout.error(bar)),
                Values.generate(layout.to.size(), bar -> layout.to.get(bar) + layout.error(bar)),
                Pen.of(theme.textColor(), 1),
                false);
    }

    /** A stack has one target, the sum of those of its parts. */
    static BarRules targets(Bars bars, Theme theme) {
        BarData data = bars.layout().bars;
        Tally tally = data.tally();
        double[] targets = tally.alongside(data.options().target).toArray();
        // Several value columns share their rows, and so one target.
        tally.marks()
                .filter(bar -> tally.series(bar) % tally.measures().size() > 0)
                .forEach(bar -> targets[bar] = Double.NaN);
        for (int bar = 0; bar < targets.length && data.options().isStacked(); bar++) {
            if (!data.endsSlot(bar) && !Double.isNaN(targets[bar])) {
                targets[bar + 1] = targets[bar] + (Double.isNaN(targets[bar + 1]) ? 0 : targets[bar + 1]);
                targets[bar] = Double.NaN;
            }
        }
        Values values = Values.of(targets);
        return new BarRules(bars, values, values, Pen.of(theme.textColor(), 3), true);
    }

    /** Returns a mark that keeps the bars' labels off the ticks. */
    Mark clearance() {
        return frame -> {
            for (int bar = 0;
                    bar < spans.to().size()
                            && bars.spans().labelled()
                            && spans.to().size() < frame.area().width();
                    bar++) {
                tick(frame, bar).ifPresent(frame::avoid);
            }
        };
    }

    @Override
    public Band band(int bar) {
        return bars.band(bar).narrowed(ticks ? 1 : CAP);
    }

    @Override
    public Color color(int bar) {
        return pen.color().opacity(ticks ? 1 : 0.35);
    }

    @Override
    public String series(int bar) {
        return bars.series(bar);
    }

    @Override
    public Datum datum(int bar) {
        return bars.datum(bar);
    }

    @Override
    public void draw(Frame frame, int bar) {
        if (ticks) {
            // With no bar, the tick answers the pointer.
            boolean alone = !Double.isFinite(bars.layout().tally.value(bar));
            tick(frame, bar)
                    .map(rect -> ShapeNode.of(rect).fill(pen.color()))
                    .ifPresent(shape -> frame.add(alone ? shape.datum(datum(bar)) : shape));
        } else if (!Double.isNaN(spans.to().get(bar))) {
            Color ground = frame.context().theme().background();
            if (bars.color(bar).contrast(pen.color()) < LEAST_CONTRAST) {
                RuleMark.errorBar(band(bar), spans.from().get(bar), spans.to().get(bar), Pen.of(ground, 3))
                        .draw(frame);
            }
            RuleMark.errorBar(band(bar), spans.from().get(bar), spans.to().get(bar), pen)
                    .draw(frame);
        }
    }

    /** A tick stands out to both sides of its bar, so that it shows on any colour. */
    private Optional<Rect> tick(Frame frame, int bar) {
        double pixel = Math.floor(frame.y(spans.to().get(bar)));
        return bars.band(bar).rect(frame, pixel - 1, pixel + 2).map(rect -> {
            Rect upright = Upright.of(frame, rect);
            double out = -Math.min(3, Math.floor(upright.width() / 8));
            return Upright.of(frame, upright.inset(new Insets(0, out, 0, out)));
        });
    }
}
