package dev.pergola.charts.internal.scatter;

import dev.pergola.axis.Domain;
import dev.pergola.data.Dataset;
import dev.pergola.data.DateColumn;
import dev.pergola.internal.Counts;
import dev.pergola.internal.TextDirection;
import dev.pergola.label.internal.SignColors;
import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.AreaMark;
import dev.pergola.mark.Frame;
import dev.pergola.mark.LineMark;
import dev.pergola.plot.Group;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.XyPlot;
import dev.pergola.plot.internal.tally.Statistics;
import dev.pergola.scene.Color;
import dev.pergola.scene.Pen;
import dev.pergola.stats.internal.Fit;
import dev.pergola.stats.internal.Pairs;
import dev.pergola.style.Theme;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The trend of each group of points. */
public final class Trends {
    private static final double WIDTH = 2.25;
    private static final double CASING = 2.5;
    private static final double DEEPER = 0.35;

    private final Positions positions;
    private final Model model;
    private final Space xSpace;
    private final Space ySpace;
    private final Map<Group, TrendLine> lines = new LinkedHashMap<>();
    private final List<String> unfitted = new ArrayList<>();
    private final List<String> broken = new ArrayList<>();
    private final List<String> far = new ArrayList<>();
    private int leftOut;

    /**
     * The colours of trends: deeper than their points', unless colour need not tell whose they are.
     *
     * @param neutral whether the points' colours show a value
     * @param alone whether the plot has one series and no overlay
     */
    public record Inks(boolean neutral, boolean alone, Theme theme) {
        Color line(SeriesLook look) {
            Color color = hue(look);
            return look.isFaded() || isAccent(look) ? color : color.mix(theme.textColor(), DEEPER);
        }

        Color band(SeriesLook look) {
            return hue(look).opacity(0.15);
        }

        private Color hue(SeriesLook look) {
            Color accent = SignColors.ink(SignColors.orDefault(null, theme).negative(), theme);
            return (neutral ? look.tint(theme.textColor()) : isAccent(look) ? accent : look.color()).opacity(1);
        }

        /** The warm accent contrasts with the usual blue, and may not with a colour of the user's. */
        private boolean isAccent(SeriesLook look) {
            Color own = look.color().opacity(1);
            return alone
                    && !neutral
                    && (own.equals(Theme.LIGHT.palette().color(0))
                            || own.equals(Theme.DARK.palette().color(0)));
        }
    }

    /** Takes the spaces of the axes. */
    public Trends(Positions positions, List<Group> groups, Model model, boolean band, Space xAxis, Space yAxis) {
        this.positions = positions;
        this.model = model;
        boolean exponential = model.exponential();
        xSpace = exponential ? Space.PLAIN : xAxis;
        ySpace = exponential ? Space.NATURAL_LOG : yAxis;
        for (Group group : groups) {
            Pairs given = Pairs.finite(
                    group.select(positions.x().values()),
                    group.select(positions.y().values()));
            Pairs pairs = Pairs.finite(xSpace.of(given.x()), ySpace.of(given.y()));
            leftOut += exponential ? given.y().notPositiveCount() : 0;
            model.fit(pairs.x(), pairs.y()).ifPresent(fit -> {
                TrendLine line = TrendLine.of(fit, pairs, xSpace, ySpace);
                lines.put(group, line);
                if (line.hasGaps()) {
                    broken.add(group.name());
                }
                if (line.isFarFrom(given.y(), yAxis, band)) {
                    far.add(group.name());
                }
            });
            if (given.size() > 0 && !lines.containsKey(group)) {
                unfitted.add(group.name());
            }
        }
    }

    public Dataset statistics() {
        List<Group> groups = List.copyOf(lines.keySet());
        List<Fit> fits = lines.values().stream().map(TrendLine::fit).toList();
        Statistics table = Statistics.of(fits.size())
                .text("Group", i -> groups.get(i).name())
                .numbers("Count", i -> fits.get(i).count());
        for (int term = model.terms().size() - 1; term >= 0; term--) {
            int power = term;
            table.numbers(model.terms().get(power), i -> fits.get(i).coefficients()[power]);
        }
        return table.numbers("R squared", i -> fits.get(i).rSquared()).build();
    }

    public Domain widen(Domain domain, boolean band) {
        Domain wider = domain;
        for (TrendLine line : lines.values()) {
            wider = wider.reaching(line.y().min(), line.y().max());
            wider = band ? wider.reaching(line.low().min(), line.high().max()) : wider;
        }
        return wider;
    }

    public void addBands(XyPlot plot, List<SeriesLook> looks, Inks inks) {
        lines.forEach((group, line) -> plot.fitLine(line.x(), line.low())
                .fitLine(line.x(), line.high())
                .add(AreaMark.of(line.x(), line.low(), line.high()).fill(inks.band(looks.get(group.index())))));
    }

    /** Adds the lines. One that does not contrast with its points is cased in the colour of the ground. */
    public void addLines(XyPlot plot, List<SeriesLook> looks, Inks inks, Theme theme) {
        lines.forEach((group, line) -> {
            SeriesLook look = looks.get(group.index());
            Pen pen = look.pen(WIDTH).color(inks.line(look));
            if (!inks.isAccent(look)) {
                plot.add(
                        look,
                        LineMark.of(
                                line.x(), line.y(), Pen.of(theme.background().opacity(0.75), pen.width() + CASING)));
            }
            plot.fitLine(line.x(), line.y()).add(look, LineMark.of(line.x(), line.y(), pen));
        });
        plot.add(frame -> {
            if (leftOut > 0) {
                frame.warn(
                        "trend-not-positive",
                        "The exponential trend leaves out " + Counts.of(leftOut, "value") + " of zero and below");
            }
            advise(frame, "advice-no-trend", unfitted, "There are too few different values of x for the trend", "");
            advise(frame, "advice-trend-gap", broken, "The trend", " is left out where there are no points to hold it");
            advise(
                    frame,
                    "advice-trend-far",
                    far,
                    "The trend",
                    " or its band runs far outside the points; try another kind of Trend, or withoutBand()");
        });
    }

    private static void advise(Frame frame, String code, List<String> groups, String before, String after) {
        if (!groups.isEmpty()) {
            frame.warn(code, before + (groups.get(0).isEmpty() ? "" : " of \"" + groups.get(0) + "\"") + after);
        }
    }

    public void addEquations(XyPlot plot, List<SeriesLook> looks, Inks inks, LayoutContext context) {
        List<Corner.Note> notes = new ArrayList<>();
        lines.entrySet().stream()
                .sorted(Comparator.comparing(
                        entry -> looks.get(entry.getKey().index()).isFaded()))
                .forEach(entry -> {
                    SeriesLook look = looks.get(entry.getKey().index());
                    Equation equation = new Equation(entry.getValue(), xSpace.kind(), ySpace.kind(), context);
                    String text = equation.text(positions.x().column() instanceof DateColumn);
                    notes.add(new Corner.Note(
                            inks.neutral && looks.size() > 1 ? TextDirection.join(look.label(), ": ", text) : text,
                            inks.line(look)));
                });
        plot.add(new Corner(notes, positions));
    }
}
