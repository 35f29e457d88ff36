package dev.pergola.charts.internal.roadmap;

import dev.pergola.internal.TextDirection;
import dev.pergola.plot.Chart;
import dev.pergola.plot.internal.ChartAccess;
import dev.pergola.plot.internal.tally.Channels;
import dev.pergola.plot.internal.tally.Labels;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.scene.Datum;
import dev.pergola.scene.internal.Fields;
import dev.pergola.style.ValueFormat;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The mentions of the items on each side of a road, from a tally by item for each side that has a column. */
public final class ProsAndCons {
    /** By the sign of their stops, pros first. */
    private final Map<Integer, Channels> sides = new LinkedHashMap<>();

    public ProsAndCons(@Nullable Channels pros, @Nullable Channels cons) {
        if (pros != null) {
            sides.put(1, pros);
        }
        if (cons != null) {
            sides.put(-1, cons);
        }
    }

    /** Returns the items with enough mentions, from the foot of the road up. */
    public List<RoadStop> stops(int leastMentions, boolean sorted) {
        List<RoadStop> stops = new ArrayList<>();
        sides.forEach((sign, side) -> {
            Tally tally = side.tally();
            tally.marks()
                    .filter(mark -> tally.value(mark) >= leastMentions)
                    .forEach(mark -> stops.add(new RoadStop(tally.label(0, mark), sign * tally.value(mark), mark)));
        });
        return RoadStop.alternating(sorted ? RoadStop.largestFirst(stops) : stops);
    }

    /** Returns the most mentions in any facet, so that sizes compare across them. */
    public double largest() {
        return tallies()
                .mapToDouble(tally -> tally.allFacets().values().max())
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    /** Counts the mentions that lack a count. The tally also skips empty cells, but those are no mention. */
    public int skipped() {
        return tallies()
                .mapToInt(tally -> tally.skipped()
                        - (int) IntStream.range(0, tally.data().rowCount())
                                .filter(row -> tally.levels(0).of(row) < 0)
                                .count())
                .sum();
    }

    /** Returns the message of each kind of advice, by its code. */
    public Map<String, String> advice() {
        Map<String, String> advice = new LinkedHashMap<>();
        tallies().forEach(tally -> tally.report(advice::putIfAbsent));
        advice.remove("rows-skipped");
        return advice;
    }

    public Labels style() {
        return sides.values().iterator().next().labels();
    }

    public String label(RoadStop stop, DoubleFunction<String> values) {
        return side(stop)
                .labels()
                .field("value", mark -> values.apply(tally(stop).value(mark)))
                .text(stop.mark());
    }

    public Datum datum(Chart<?> chart, RoadStop stop, ValueFormat format) {
        Tally tally = tally(stop);
        return ChartAccess.datum(chart, tally.row(stop.mark()), () -> tally.rows(stop.mark()), () -> {
            String column = tally.levels(0).column();
            Fields.Entry mentions = side(stop).number(tally.measure().title(), stop.size(), format);
            return Fields.listed()
                    .key(column, stop.name())
                    .add(mentions)
                    .worded(TextDirection.join(column, ": ", stop.name()) + "\n"
                            + tally.context().word("roadmap.mentions", mentions.text()));
        });
    }

    public Tally tally(RoadStop stop) {
        return side(stop).tally();
    }

    private Channels side(RoadStop stop) {
        return Objects.requireNonNull(sides.get(stop.value() > 0 ? 1 : -1));
    }

    private Stream<Tally> tallies() {
        return sides.values().stream().map(Channels::tally);
    }
}
