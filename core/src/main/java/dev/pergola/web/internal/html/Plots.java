package dev.pergola.web.internal.html;

import dev.pergola.scene.GroupNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.PlotAxis;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Role;
import dev.pergola.scene.Scene;
import dev.pergola.scene.TextNode;
import dev.pergola.scene.internal.MarkRun;
import dev.pergola.scene.internal.Rects;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Gathers the marks of a scene by plot and by series. */
final class Plots {
    /** A scene with no more marks than this has them all described. */
    private static final int MOST_WHOLE = 12_000;

    /** Otherwise its lines share about this many points, and its markers have about this many to a pixel of width. */
    private static final int POINTS_OF_LINES = 4000;

    private static final int MARKERS_PER_PIXEL = 2;
    private static final int FEWEST_POINTS = 40;

    /** A mark on the edge of a plot area reaches this far out of it. */
    private static final double OVERHANG = 12;

    private final Scene scene;
    private boolean lacksExtremes;
    private final List<Found> found = new ArrayList<>();
    private final Map<MarkRun, int[]> chosen = new HashMap<>();
    private final Map<MarkRun, Integer> showing = new HashMap<>();

    /** The runs of a group that is a figure or a plot, each with its layer. */
    private static final class Found {
        final List<MarkRun> runs = new ArrayList<>();
        final List<Integer> layers = new ArrayList<>();
        String name;

        Found(String name) {
            this.name = name;
        }
    }

    private Plots(Scene scene) {
        this.scene = scene;
    }

    static List<Plot> of(Scene scene) {
        Plots plots = new Plots(scene);
        plots.collect(scene.root(), Rect.of(scene.size()), plots.start(""), 0);
        plots.choose();
        List<Plot> all =
                plots.found.stream().flatMap(each -> plots.plot(each).stream()).toList();
        return all.stream()
                .map(plot -> new Plot(
                        plot.name(),
                        plot.area(),
                        plot.x(),
                        plot.crosshair() || sharesTimeline(plot, all),
                        plot.trails()))
                .toList();
    }

    private Found start(String name) {
        Found plot = new Found(name);
        found.add(plot);
        return plot;
    }

    private void collect(GroupNode group, Rect outer, Found around, int outerLayer) {
        Rect clip = group.clip().orElse(outer);
        int layer = group.layer().orElse(outerLayer);
        boolean facet = group.role() == Role.NONE && !group.description().isEmpty();
        Found plot = facet
                ? start(group.description())
                : group.role() == Role.FIGURE ? start("") : group.role() == Role.PLOT ? start(around.name) : around;
        if (group.role() == Role.HEADING && plot.name.isEmpty()) {
            plot.name = group.find(TextNode.class).stream().map(TextNode::text).collect(Collectors.joining(" "));
        }
        for (Node child : group.children()) {
            if (child instanceof GroupNode inner) {
                collect(inner, clip, plot, layer);
            } else {
                MarkRun.of(child, clip).ifPresent(run -> {
                    plot.runs.add(run);
                    plot.layers.add(layer);
                });
            }
        }
    }

    private void choose() {
        List<MarkRun> runs = found.stream().flatMap(plot -> plot.runs.stream()).toList();
        for (MarkRun run : runs) {
            int[] indices = Sampling.showing(run);
            chosen.put(run, indices);
            showing.put(run, indices.length);
        }
        if (showing.values().stream().mapToLong(count -> count).sum() <= MOST_WHOLE) {
            return;
        }
        List<MarkRun.OfLine> lines = runs.stream()
                .filter(MarkRun.OfLine.class::isInstance)
                .map(MarkRun.OfLine.class::cast)
                .toList();
        for (MarkRun.OfLine run : lines) {
            PlotAxis x = axes(run.line().area()).stream().findFirst().orElse(null);
            int most = Math.max(FEWEST_POINTS, POINTS_OF_LINES / lines.size());
            chosen.put(
                    run,
                    Sampling.ofLine(
                            run.line(),
                            indices(run),
                            most,
                            x != null && x.side().isVertical()));
        }
        List<MarkRun.OfMarkers> markers = runs.stream()
                .filter(MarkRun.OfMarkers.class::isInstance)
                .map(MarkRun.OfMarkers.class::cast)
                .toList();
        int most = (int) (MARKERS_PER_PIXEL * scene.size().width());
        if (markers.stream().mapToLong(run -> indices(run).length).sum() > most) {
            List<BitSet> top = Sampling.ofMarkers(markers, scene.size(), most);
            for (int i = 0; i < markers.size(); i++) {
                if (markers.size() < most / 8) {
                    top.get(i).or(Sampling.outermost(markers.get(i).markers(), indices(markers.get(i))));
                } else {
                    lacksExtremes = true;
                }
                chosen.put(markers.get(i), top.get(i).stream().toArray());
            }
        }
    }

    private int[] indices(MarkRun run) {
        return Objects.requireNonNull(chosen.get(run));
    }

    private Optional<Plot> plot(Found found) {
        List<Trail> trails = trails(found);
        Rect marks = trails.stream()
                .flatMap(trail -> trail.marks().stream())
                .map(Trail.Mark::bounds)
                .reduce(Rect::union)
                .orElse(null);
        if (marks == null) {
            return Optional.empty();
        }
        Rect area = areaRound(marks).map(Map.Entry::getValue).orElse(marks);
        List<PlotAxis> axes = axes(marks);
        PlotAxis x = axes.size() < 2 || axes.get(1).isCategorical() ? null : axes.get(0);
        // Every point of a density curve stands for the whole curve, and a path that turns back has no one value at an
        // x.
        List<Trail> lines =
                trails.stream().filter(trail -> trail.kind() == Trail.Kind.LINE).toList();
        boolean crosshair = x != null
                && !lines.isEmpty()
                && lines.stream().allMatch(line -> !line.first().xText().isEmpty() && runsOneWay(line, x));
        return Optional.of(new Plot(found.name, area, x, crosshair, trails));
    }

    private List<Trail> trails(Found found) {
        Map<List<Object>, List<MarkRun>> bySeries = new LinkedHashMap<>();
        for (int i = 0; i < found.runs.size(); i++) {
            MarkRun run = found.runs.get(i);
            if (indices(run).length > 0) {
                Object which = run instanceof MarkRun.OfLine
                        ? i
                        : run.datum(indices(run)[0]).series();
                bySeries.computeIfAbsent(List.of(found.layers.get(i), run.getClass(), which), key -> new ArrayList<>())
                        .add(run);
            }
        }
        return bySeries.values().stream().map(this::trail).toList();
    }

    private Trail trail(List<MarkRun> runs) {
        List<Trail.Mark> marks = new ArrayList<>();
        int total = 0;
        for (MarkRun run : runs) {
            total += Objects.requireNonNull(showing.get(run));
            for (int i : indices(run)) {
                marks.add(new Trail.Mark(
                        run.datum(i),
                        bounds(run, i),
                        run instanceof MarkRun.OfMarkers some ? some.markers().radius() : 0,
                        run.color(i),
                        run instanceof MarkRun.OfShape own ? own.shape() : null));
            }
        }
        if (runs.get(0) instanceof MarkRun.OfMarkers) {
            // Markers are painted in an order that keeps them all in sight, which means nothing to a reader.
            marks.sort(
                    Comparator.<Trail.Mark>comparingDouble(mark -> mark.datum().x())
                            .thenComparingInt(mark -> mark.datum().row()));
            return new Trail(Trail.Kind.MARKERS, marks, total, !lacksExtremes);
        }
        return new Trail(
                runs.get(0) instanceof MarkRun.OfLine ? Trail.Kind.LINE : Trail.Kind.SHAPES, marks, total, true);
    }

    /** A marker counts by its centre alone, which that of a triangle's box is not. */
    private static Rect bounds(MarkRun run, int i) {
        if (run instanceof MarkRun.OfShape) {
            return Rects.within(run.outline(i).bounds(), run.clip());
        }
        Point center = run instanceof MarkRun.OfMarkers own
                ? new Point(own.markers().x(i), own.markers().y(i))
                : ((MarkRun.OfLine) run).line().point(i).orElseThrow();
        return Rect.between(center, center);
    }

    /** Returns the smallest plot area that holds a rectangle, since an inset lies within another. */
    private Optional<Map.Entry<String, Rect>> areaRound(Rect marks) {
        return scene.plotAreas().entrySet().stream()
                .filter(area -> area.getValue().grow(OVERHANG).contains(marks))
                .min(Comparator.comparingDouble(
                        area -> area.getValue().width() * area.getValue().height()));
    }

    private List<PlotAxis> axes(Rect marks) {
        return areaRound(marks).map(area -> scene.plotAxes(area.getKey())).orElse(List.of());
    }

    private static boolean runsOneWay(Trail line, PlotAxis x) {
        double[] places = line.marks().stream()
                .mapToDouble(mark -> x.side().isVertical()
                        ? mark.bounds().centerY()
                        : mark.bounds().centerX())
                .toArray();
        double direction = Math.signum(places[places.length - 1] - places[0]);
        return IntStream.range(1, places.length).allMatch(i -> direction * (places[i] - places[i - 1]) > -1e-6);
    }

    /** Bars and candles follow a crosshair too, where they share their x with another plot that it would help to compare. */
    private static boolean sharesTimeline(Plot plot, List<Plot> all) {
        PlotAxis x = plot.x();
        return x != null
                && plot.trails().stream()
                        .allMatch(trail -> trail.kind() == Trail.Kind.SHAPES
                                && !trail.first().xText().isEmpty())
                && all.stream()
                                .filter(other -> other.x() != null
                                        && other.x().scale().equals(x.scale())
                                        && (other.crosshair() || !x.isCategorical()))
                                .count()
                        > (x.isCategorical() ? 0 : 1);
    }
}
