package dev.pergola.web.internal.html;

import dev.pergola.internal.TextDirection;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Datum;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Says what a figure's marks show, for those who cannot see them: where each series starts and ends, and its extremes. */
final class Summary {
    private static final int MOST_SENTENCES = 8;

    private final LayoutContext context;

    /** A mark's place, and the field that measures it. */
    private record Reading(String place, Datum.Field value) {}

    private Summary(LayoutContext context) {
        this.context = context;
    }

    static String of(List<Plot> plots, LayoutContext context) {
        return new Summary(context)
                .sentences(plots).stream().limit(MOST_SENTENCES).collect(Collectors.joining(" "));
    }

    private List<String> sentences(List<Plot> plots) {
        // Too many series to tell one by one are told together, by their extremes.
        boolean few = plots.stream()
                        .flatMap(plot -> plot.trails().stream())
                        .filter(Summary::isCourse)
                        .count()
                <= MOST_SENTENCES;
        List<String> sentences = new ArrayList<>();
        Map<List<Object>, List<Reading>> byMeasure = new LinkedHashMap<>();
        for (Plot plot : plots) {
            String panel = plots.size() > 1 ? plot.name() : "";
            for (Trail trail : plot.trails()) {
                String measure = measure(trail);
                if (few && isCourse(trail)) {
                    List<Reading> readings = readings(trail, measure, datum -> datum.xText());
                    if (readings.size() > 1) {
                        sentences.add(
                                course(joined(Stream.of(panel, trail.first().seriesLabel(), measure)), readings));
                    }
                } else if (trail.isWhole()
                        || (trail.hasOutermost()
                                && holds(trail.first(), measure, trail.first().y()))) {
                    byMeasure
                            .computeIfAbsent(
                                    List.of(trail.first().source(Figure.class), measure), key -> new ArrayList<>())
                            .addAll(readings(
                                    trail,
                                    measure,
                                    datum -> joined(Stream.concat(Stream.of(panel), keys(datum, measure)))));
                }
            }
        }
        byMeasure.values().stream()
                .filter(readings -> !readings.isEmpty())
                .forEach(
                        readings -> sentences.add(extremes(readings.get(0).value.name(), readings)));
        return sentences;
    }

    /** Returns whether the marks follow one another along an axis, so that they have a direction. */
    private static boolean isCourse(Trail trail) {
        List<Trail.Mark> marks = trail.marks();
        Datum first = trail.first();
        boolean ordered = trail.kind() == Trail.Kind.LINE
                || (trail.kind() == Trail.Kind.SHAPES
                        && first.fields().stream().anyMatch(field -> field.isKey() && field.value() == first.x()));
        return ordered
                && marks.size() > 1
                && !first.xText().isEmpty()
                && IntStream.range(1, marks.size())
                        .allMatch(i -> marks.get(i).datum().x()
                                > marks.get(i - 1).datum().x());
    }

    /** Returns the name of the field that the marks show by their height, or else of their first number that is not their x. */
    private static String measure(Trail trail) {
        Datum first = trail.first();
        Datum last = trail.marks().get(trail.marks().size() - 1).datum();
        return Stream.of(first, last)
                .flatMap(datum -> datum.fields().stream())
                .filter(field -> !field.isKey() && !Double.isNaN(field.value()))
                .min(Comparator.comparingInt(
                        field -> holds(first, field.name(), first.y()) && holds(last, field.name(), last.y())
                                ? 0
                                : holds(first, field.name(), first.x()) ? 2 : 1))
                .map(Datum.Field::name)
                .orElse("");
    }

    private static boolean holds(Datum datum, String field, double value) {
        return datum.field(field).filter(own -> own.value() == value).isPresent();
    }

    private static List<Reading> readings(Trail trail, String measure, Function<Datum, String> place) {
        return trail.marks().stream()
                .flatMap(mark -> mark
                        .datum()
                        .field(measure)
                        .filter(field -> !Double.isNaN(field.value()))
                        .map(field -> new Reading(place.apply(mark.datum()), field))
                        .stream())
                .toList();
    }

    /** A point of a scatter plot has no key, and is told by its x. */
    private static Stream<String> keys(Datum datum, String measure) {
        return datum.fields().stream()
                .filter(field -> !field.name().equals(measure) && (field.isKey() || field.value() == datum.x()))
                .map(field -> field.isKey() ? field.text() : field.name() + " " + field.text());
    }

    private String course(String name, List<Reading> readings) {
        Reading first = readings.get(0);
        Reading last = readings.get(readings.size() - 1);
        int direction = first.value.text().equals(last.value.text())
                ? 0
                : Double.compare(last.value.value(), first.value.value());
        return context.word(
                        direction > 0 ? "web.rises" : direction < 0 ? "web.falls" : "web.returns",
                        name,
                        told(first),
                        told(last))
                + " " + range(readings);
    }

    private String extremes(String name, List<Reading> readings) {
        return name + ": " + (readings.size() == 1 ? told(readings.get(0)) + "." : range(readings));
    }

    private String range(List<Reading> readings) {
        Comparator<Reading> byValue = Comparator.comparingDouble(reading -> reading.value.value());
        return context.word(
                "web.extremes", told(Collections.min(readings, byValue)), told(Collections.max(readings, byValue)));
    }

    private static String told(Reading reading) {
        return reading.place.isEmpty()
                ? reading.value.text()
                : TextDirection.bracketed(reading.value.text(), reading.place);
    }

    private static String joined(Stream<String> names) {
        return TextDirection.join(
                ", ", names.filter(name -> !name.isEmpty()).distinct().toList());
    }
}
