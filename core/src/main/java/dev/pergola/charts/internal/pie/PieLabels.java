package dev.pergola.charts.internal.pie;

import dev.pergola.label.internal.Search;
import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.internal.Polar;
import dev.pergola.mark.internal.SideLabels;
import dev.pergola.plot.internal.PlainFrame;
import dev.pergola.plot.internal.tally.Labels;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;
import dev.pergola.scene.Insets;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Side;
import dev.pergola.style.Theme;
import dev.pergola.style.internal.FontSizes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** One way to put labels round a pie, with the size and the turn of the pie that go with it. */
final class PieLabels {
    private static final int CROWDED_FONT = 10;
    private static final double REACH = Leaders.LENGTH + Leaders.TAIL;
    /** The costs of a layout's faults, against 1 for each pixel by which the longest line is longer than usual. */
    private static final double DROPPED = 1000;

    private static final double CUT = 300;
    private static final double TURNED = 70;
    private static final double PER_PIXEL_OF_RADIUS = 1.5;
    private static final double[] SHRINKINGS = {1, 0.92, 0.82, 0.7};

    private final List<Wedge> wedges;
    private final int wedgeCount;
    private final SideLabels texts;
    private final Polar polar;
    private final List<Leaders.Placed> placed = new ArrayList<>();

    private PieLabels(List<Wedge> wedges, int wedgeCount, SideLabels texts, Polar polar, Rect bounds) {
        this.wedges = wedges;
        this.wedgeCount = wedgeCount;
        this.texts = texts;
        this.polar = polar;
        place(new Leaders(wedges, texts, polar, bounds, Side.LEFT));
        place(new Leaders(wedges, texts, polar, bounds, Side.RIGHT));
    }

    /** Tries labels of fewer and fewer lines. The pie starts where it is asked to, unless turning it is much better. */
    static PieLabels best(List<Wedge> all, Arc arc, Rect bounds, Labels style, LayoutContext context) {
        Font font = style.font(font(all.size(), bounds, context.theme()));
        List<Wedge> wedges = all.stream()
                .sorted(Comparator.comparingDouble(Wedge::share).reversed())
                .limit(2L * (int) (bounds.height() / font.lineHeight()))
                .toList();
        List<String> names = wedges.stream().map(Wedge::name).toList();
        List<String> values = wedges.stream().map(Wedge::value).toList();
        double pad = all.isEmpty() ? 1 : Math.min(0.1 * bounds.height(), Leaders.LENGTH + font.lineHeight() / 2);
        Rect room = bounds.inset(new Insets(pad, 1, pad, 1));
        Polar largest = Polar.within(room, arc.start(), arc.sweep());
        double halfWidths = largest.radius() > 0 ? largest.bounds().width() / largest.radius() / 2 : 1;
        double half = bounds.width() / 2 - REACH;
        PieLabels best = null;
        double least = Double.POSITIVE_INFINITY;
        // Names wrap before the pie gives up much room, and the pie shrinks before they are cut.
        for (double share : new double[] {0.27, 0.2, 0.15}) {
            double width = Math.max(0, half - Math.min(halfWidths * largest.radius(), share * bounds.width()));
            for (int lines : new int[] {4, 2, 1}) {
                SideLabels texts =
                        new SideLabels(names, values, font, width, i -> lines * font.lineHeight(), context).nameFirst();
                double widest = all.isEmpty()
                        ? largest.radius()
                        : Math.max(0, Math.min(largest.radius(), (half - texts.width()) / halfWidths));
                double cuts = CUT * texts.cutCount() + DROPPED * (all.size() - wedges.size()) + (lines == 1 ? 8 : 0);
                for (double shrinking : SHRINKINGS) {
                    for (int turn = 0; turn < (arc.turnable() ? 360 : 1); turn += 30) {
                        double known = cuts
                                + (turn == 0 ? 0 : TURNED)
                                + PER_PIXEL_OF_RADIUS * (largest.radius() - shrinking * widest);
                        if (known < least) {
                            Polar polar = Polar.centred(room, shrinking * widest, arc.start() + turn, arc.sweep());
                            PieLabels trial = new PieLabels(wedges, all.size(), texts, polar, bounds);
                            if (known + trial.cost() < least) {
                                best = trial;
                                least = known + trial.cost();
                            }
                        }
                    }
                }
            }
        }
        return Objects.requireNonNull(best);
    }

    static Font font(int labels, Rect bounds, Theme theme) {
        Font usual = theme.font();
        return bounds.width() < 36 * usual.size()
                ? FontSizes.step(
                        usual,
                        Math.min(
                                usual.size(),
                                labels > 8 ? CROWDED_FONT : theme.smallFont().size()))
                : bounds.height() > 50 * usual.size() ? theme.subtitleFont() : usual;
    }

    Polar polar() {
        return polar;
    }

    void draw(PlainFrame frame, Color valueColor) {
        Pen leader = Pen.of(frame.context().theme().axisColor(), 0.9);
        for (Leaders.Placed label : placed) {
            frame.labels().add(ShapeNode.of(Outline.line(label.line())).pen(leader));
            texts.draw(frame.labels(), label.index(), label.start(), label.side(), valueColor);
        }
        IntStream.range(placed.size(), wedgeCount).forEach(unlabelled -> frame.drop(""));
        frame.remedy("otherBelow(...) joins small slices");
        if (texts.cutCount() > 0) {
            frame.warn("text-shortened", "Names of slices are shortened or left out for lack of room");
        }
    }

    /** A label that is left out or far away is worse for a large slice. */
    private double cost() {
        double unlabelled = wedges.stream().mapToDouble(Wedge::share).sum();
        double furthest = 0;
        for (Leaders.Placed label : placed) {
            double share = wedges.get(label.index()).share();
            unlabelled -= share;
            furthest = Math.max(furthest, label.moved() * (1 + 12 * Math.min(0.25, share)));
        }
        return DROPPED * (wedges.size() - placed.size() + 20 * Math.max(0, unlabelled - 1e-9)) + furthest;
    }

    /** Labels as many of a side's wedges as have room and a clear line to their label, largest first. */
    private void place(Leaders leaders) {
        int[] own = IntStream.range(0, wedges.size())
                .filter(i -> (polar.angle(wedges.get(i).middle()) < 180) == (leaders.side() == Side.RIGHT))
                .toArray();
        leaders.arrange(own)
                .or(() -> leaders.arrange(Arrays.copyOf(
                        own,
                        Search.largest(
                                0,
                                own.length - 1,
                                n -> leaders.arrange(Arrays.copyOf(own, n)).isPresent()))))
                .ifPresent(placed::addAll);
    }
}
