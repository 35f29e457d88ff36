package dev.pergola.charts.internal.likert;

import dev.pergola.axis.Domain;
import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.Frame;
import dev.pergola.mark.Mark;
import dev.pergola.mark.internal.LabelPlacer;
import dev.pergola.plot.internal.RowNames;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Font;
import dev.pergola.scene.Insets;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Side;
import dev.pergola.scene.TextNode;
import dev.pergola.style.Theme;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Where the sections of a Likert chart lie across the plot, and their headings. All share one scale of percentages.
 * Each is as wide as its longest bar, and is followed by a gap for its totals and its heading.
 */
public final class LikertColumns implements Mark {
    private static final double GUTTER = 14;
    private static final double HEADING_INSET = 6;
    private static final double MOST_HEADING_SHIFT = 14;
    private static final double MOST_STRETCH = 3;

    /** About the least width in pixels of one percent, to tell how far a heading may reach past its bars. */
    private static final double PIXELS_PER_PERCENT = 1.2;

    /** A narrow plot grants little room in pixels, so a separate section also takes some of the scale. */
    private static final double PERCENT_PER_GAP = 10;

    private final LikertColors colors;
    private final Map<LikertSection, Part> parts = new EnumMap<>(LikertSection.class);

    /** One section, with the gap in pixels that its totals need and the gap that it would like. */
    private record Part(
            LikertSection section, String heading, String widestTotal, double longest, double need, double wish) {}

    /** Lays out the sections that anyone's answer is in. */
    public LikertColumns(List<LikertBar> all, LikertColors colors, LikertNumbers numbers) {
        this.colors = colors;
        LayoutContext context = numbers.context();
        for (LikertSection section : LikertSection.values()) {
            Font font = font(section, context.theme());
            double longest = all.stream()
                    .mapToDouble(bar -> bar.percent(bar.count(section)))
                    .reduce(0, Math::max);
            if (longest > 0) {
                String total = all.stream()
                        .map(bar -> numbers.label(bar, bar.count(section)))
                        .distinct()
                        .max(Comparator.comparingDouble(text -> context.width(text, font)))
                        .orElseThrow();
                String heading = section.heading(colors.scale(), context);
                double need = totalRoom(total, font, context) + 1;
                double overhang = context.width(heading, font.bold()) + HEADING_INSET - PIXELS_PER_PERCENT * longest;
                parts.put(section, new Part(section, heading, total, longest, need, Math.max(need, overhang) + GUTTER));
            }
        }
    }

    static double totalGap(Font font) {
        return font.size() / 3.0;
    }

    Set<LikertSection> sections() {
        return parts.keySet();
    }

    public Domain domain() {
        if (parts.isEmpty()) {
            return Domain.numbers();
        }
        Part negative = parts.get(LikertSection.NEGATIVE);
        double gaps = PERCENT_PER_GAP
                * parts.keySet().stream()
                        .filter(section -> !section.startsAtDivider())
                        .count();
        return Domain.numbers()
                .include(negative == null ? 0 : -negative.longest, onRight(Part::longest) + gaps)
                .room(
                        negative == null ? GUTTER / 2 : negative.wish - GUTTER / 2,
                        Math.max(0, onRight(Part::wish) - GUTTER - PIXELS_PER_PERCENT * gaps))
                .tight();
    }

    /** Returns the place on the axis where a section's bars start. */
    double start(LikertSection section, Frame frame) {
        if (section.startsAtDivider()) {
            return 0;
        }
        double unit = Math.abs(unit(frame));
        return (parts.containsKey(LikertSection.POSITIVE) ? 0 : PERCENT_PER_GAP / 2)
                + onRight(part -> part.section.compareTo(section) < 0 ? part.longest + gap(part, frame) / unit : 0);
    }

    /** Returns the largest font in which all of a section's totals fit before the next section, and in a row. */
    Optional<Font> totalFont(LikertSection section, Frame frame, double height) {
        // The two ends of a bar are written alike.
        return largestFitting(section, frame, height)
                .map(own -> sections().stream()
                        .filter(other -> section.startsAtDivider() && other.startsAtDivider())
                        .flatMap(other -> largestFitting(other, frame, height).stream())
                        .min(Comparator.comparingInt(Font::size))
                        .orElse(own));
    }

    private Optional<Font> largestFitting(LikertSection section, Frame frame, double height) {
        Part part = Objects.requireNonNull(parts.get(section));
        double gap = gap(part, frame);
        return RowNames.fonts(font(section, frame.context().theme()), height)
                .filter(font -> totalRoom(part.widestTotal, font, frame.context()) <= gap)
                .findFirst();
    }

    /** Headings get smaller to stay over their sections. Failing that the last ones go, as the legend names them too. */
    @Override
    public void draw(Frame frame) {
        Rect strip = frame.margin(Side.TOP);
        List<Part> inView = parts.values().stream()
                .filter(part ->
                        Math.abs(frame.y(start(part.section, frame)) - strip.centerX()) <= strip.width() / 2 + 1)
                .toList();
        List<TextNode> headings = IntStream.range(0, inView.size())
                .mapToObj(dropped -> inView.subList(0, inView.size() - dropped))
                .flatMap(shown -> RowNames.fonts(frame.context().theme().font().bold(), strip.height())
                        .map(font -> headings(frame, shown, font)))
                .filter(placed -> !placed.isEmpty())
                .findFirst()
                .orElse(List.of());
        headings.forEach(frame::addOnTop);
        if (headings.size() < inView.size()) {
            frame.warn("labels-dropped", "Headings of sections are left out for lack of room");
        }
    }

    /** Returns the headings in their places; none if any would stray from its section. */
    private List<TextNode> headings(Frame frame, List<Part> shown, Font font) {
        Rect strip = frame.margin(Side.TOP).inset(new Insets(0, -HEADING_INSET / 2, 0, -HEADING_INSET / 2));
        double[] widths = shown.stream()
                .mapToDouble(part -> frame.context().width(part.heading, font) + HEADING_INSET)
                .toArray();
        double[] wanted = new double[widths.length];
        for (int i = 0; i < wanted.length; i++) {
            LikertSection section = shown.get(i).section;
            wanted[i] = frame.y(start(section, frame))
                    + Math.signum(unit(frame))
                            * section.direction()
                            * (widths[i] + (section.startsAtDivider() ? 1 : -1) * HEADING_INSET)
                            / 2;
        }
        double[] centers = LabelPlacer.spread(wanted, widths, strip.x(), strip.right());
        boolean fit = Arrays.stream(widths).sum() <= strip.width()
                && IntStream.range(0, centers.length)
                        .allMatch(i -> Math.abs(centers[i] - wanted[i]) <= MOST_HEADING_SHIFT);
        return IntStream.range(0, fit ? centers.length : 0)
                .mapToObj(i -> frame.context()
                        .text(shown.get(i).heading, font)
                        .color(colors.heading(shown.get(i).section))
                        .at(new Point(centers[i], strip.centerY()), Anchor.CENTER))
                .toList();
    }

    /** The pixels that the bars leave go to the totals first, and the rest to headings and gutters. */
    private double gap(Part part, Frame frame) {
        double unit = unit(frame);
        boolean negative = part.section == LikertSection.NEGATIVE;
        double edge = (unit > 0) == negative ? frame.area().x() : frame.area().right();
        double bars = negative ? -part.longest : onRight(Part::longest);
        double spare = Math.signum(unit) * part.section.direction() * (edge - frame.y(bars));
        if (!(spare > 0.5)) {
            // A zoom or a fixed range has cut the longest bar off, so there is no edge to fit to.
            return part.wish;
        }
        if (negative) {
            return spare;
        }
        double needs = onRight(Part::need);
        double extra = Math.min(MOST_STRETCH, (spare - needs) / (onRight(Part::wish) - needs - GUTTER / 2));
        return spare < needs ? part.need * spare / needs : part.need + extra * (part.wish - part.need);
    }

    private double onRight(ToDoubleFunction<Part> amount) {
        return parts.values().stream()
                .filter(part -> part.section != LikertSection.NEGATIVE)
                .mapToDouble(amount)
                .sum();
    }

    /** Returns the pixels of one percent, which are negative on a reversed axis. */
    private static double unit(Frame frame) {
        return (frame.y(100) - frame.y(0)) / 100;
    }

    private static Font font(LikertSection section, Theme theme) {
        return section.startsAtDivider() ? theme.font().bold() : theme.font();
    }

    private static double totalRoom(String total, Font font, LayoutContext context) {
        return context.width(total, font) + 1.6 * totalGap(font);
    }
}
