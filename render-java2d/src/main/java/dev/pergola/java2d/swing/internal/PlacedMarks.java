package dev.pergola.java2d.swing.internal;

import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.GroupNode;
import dev.pergola.scene.Node;
import dev.pergola.scene.Outline;
import dev.pergola.scene.PlotAxis;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.internal.MarkRun;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The marks of a scene that stand for data, numbered in painting order. A line counts with all its points. */
public final class PlacedMarks {
    /** A small mark on the edge of a plot area, with its ring, reaches this far out of it. */
    private static final double OVERHANG = 10;

    /** The ring of a larger mark, which the plot area cuts off, reaches this far out of it. */
    private static final double EDGE = 1.5;

    /** The most marks that are scanned for one that has left its row and its x. The scan runs at each layout. */
    private static final int SEARCH_LIMIT = 10_000;

    private final Scene scene;
    private final TreeMap<Integer, MarkRun> runsByFirstIndex = new TreeMap<>();
    /** The box of the inset that holds a run, if one does. */
    private final IdentityHashMap<MarkRun, Rect> insets = new IdentityHashMap<>();

    private int count;

    public PlacedMarks(Scene scene) {
        this.scene = scene;
        collect(scene.root(), Rect.of(scene.size()));
    }

    private void collect(Node node, Rect clip) {
        if (node instanceof GroupNode group) {
            int first = count;
            group.children().forEach(child -> collect(child, group.clip().orElse(clip)));
            if (group.name().equals("inset")) {
                runsByFirstIndex
                        .tailMap(first)
                        .values()
                        .forEach(run -> insets.putIfAbsent(run, group.clip().orElse(clip)));
            }
        } else {
            MarkRun.of(node, clip).ifPresent(this::add);
        }
    }

    private void add(MarkRun run) {
        if (run.size() > 0) {
            runsByFirstIndex.put(count, run);
            count += run.size();
        }
    }

    public int count() {
        return count;
    }

    public int countVisible() {
        return runsByFirstIndex.values().stream()
                .mapToInt(run -> (int) all(run).filter(run::shows).count())
                .sum();
    }

    /** Returns the mark at or very near a point. */
    public Optional<PlacedMark> at(Point point) {
        return scene.hit(point)
                .map(hit -> new PlacedMark(hit.datum(), hit.outline(), plotAreaNear(point), OptionalInt.empty()));
    }

    /** Returns the first mark that can be seen, going from an index in a direction of 1 or -1. */
    public Optional<PlacedMark> visibleFrom(int start, int direction) {
        for (int index = start; index >= 0 && index < count; index += direction) {
            Map.Entry<Integer, MarkRun> run = Objects.requireNonNull(runsByFirstIndex.floorEntry(index));
            if (run.getValue().shows(index - run.getKey())) {
                return Optional.of(placed(new Member(run.getKey(), run.getValue(), index - run.getKey())));
            }
        }
        return Optional.empty();
    }

    /** Returns a mark of a row that can be seen. */
    public Optional<PlacedMark> find(int row) {
        return first(Stream.concat(atRow(row), members(PlacedMarks::all)), row, mark -> true);
    }

    /** Returns this scene's counterpart of a mark of the same data, if it can be seen. */
    public Optional<PlacedMark> find(PlacedMark wanted) {
        return first(candidates(wanted), wanted.datum().row(), wanted::isSameAs);
    }

    /** Returns what a mark has become in scenes of newer data. A later scene is made only if it may be needed. */
    public static Optional<PlacedMark> successor(PlacedMark old, Stream<PlacedMarks> scenes) {
        BestMatch search = new BestMatch(old);
        boolean unused =
                scenes.anyMatch(marks -> marks.candidates(old).anyMatch(member -> search.offer(marks, member)));
        return Optional.ofNullable(search.best);
    }

    /** Returns the marks that can be seen in a plot area. */
    Stream<PlacedMark> in(String plotArea) {
        return in(plotArea, PlacedMarks::all);
    }

    private Stream<PlacedMark> in(String plotArea, Function<MarkRun, IntStream> indexes) {
        return members(indexes)
                .filter(Member::shows)
                .map(this::placed)
                .filter(mark -> mark.plotArea().equals(Optional.of(plotArea)));
    }

    /** Returns the first outline of each node in a plot area, which tells whether the marks there have moved. */
    public List<Rect> landmarks(String plotArea) {
        return in(plotArea, run -> IntStream.of(0))
                .map(mark -> mark.outline().bounds())
                .toList();
    }

    /** Returns, of each node in a plot area, the mark that is closest to a pixel of the x axis. */
    List<Reading> across(String plotArea, double pixel) {
        boolean vertical = scene.plotAxes(plotArea).get(0).side().isVertical();
        Rect area = Objects.requireNonNull(scene.plotAreas().get(plotArea));
        List<Reading> readings = new ArrayList<>();
        Rect inset = insets.values().stream()
                .filter(box -> box.contains(area))
                .min(Comparator.comparingDouble(Rect::width))
                .orElse(null);
        for (MarkRun run : runsByFirstIndex.values()) {
            boolean line = run instanceof MarkRun.OfLine;
            if (!Objects.equals(insets.get(run), inset)
                    || (line && !(run.clip().contains(area) && area.grow(1).contains(run.clip())))) {
                continue;
            }
            run.across(new Point(pixel, pixel), vertical).ifPresent(i -> {
                Rect bounds = run.outline(i).bounds();
                if (line || (run.shows(i) && area.grow(EDGE).contains(centerWithin(bounds, run.clip())))) {
                    readings.add(new Reading(run.datum(i), bounds, run.color(i), line));
                }
            });
        }
        return readings;
    }

    /** Returns the middle of as much of a mark as shows. */
    public Point center(PlacedMark mark) {
        return centerWithin(mark.outline().bounds(), clip(mark));
    }

    /** Returns the rectangle that a mark, which zooming may have stretched, does not show outside. */
    Rect clip(PlacedMark mark) {
        return mark.plotArea()
                .map(scene.plotAreas()::get)
                .map(area -> area.grow(mark.isSmall() ? OVERHANG : EDGE))
                .orElse(Rect.of(scene.size()));
    }

    private Optional<PlacedMark> first(Stream<Member> members, int row, Predicate<PlacedMark> test) {
        return members.filter(member -> member.shows() && member.datum().row() == row)
                .map(this::placed)
                .filter(test)
                .findFirst();
    }

    /** Returns where a mark may be, the likeliest first. */
    private Stream<Member> candidates(PlacedMark wanted) {
        Stream<Member> atX = axes(wanted).stream().limit(1).flatMap(x -> {
            double pixel = x.pixel(wanted.datum().x());
            return Double.isFinite(pixel)
                    ? members(
                            run -> run.around(new Point(pixel, pixel), x.side().isVertical()))
                    : Stream.empty();
        });
        return Stream.concat(
                Stream.concat(atRow(wanted.datum().row()), atX),
                members(run -> run.size() <= SEARCH_LIMIT ? all(run) : IntStream.empty())
                        .limit(SEARCH_LIMIT));
    }

    private List<PlotAxis> axes(PlacedMark mark) {
        return mark.plotArea().map(scene::plotAxes).orElse(List.of());
    }

    private Stream<Member> atRow(int row) {
        return members(run -> IntStream.of(run.bisect(row)));
    }

    private Stream<Member> members(Function<MarkRun, IntStream> indexes) {
        return runsByFirstIndex.entrySet().stream()
                .flatMap(run ->
                        indexes.apply(run.getValue()).mapToObj(i -> new Member(run.getKey(), run.getValue(), i)));
    }

    private static IntStream all(MarkRun run) {
        return IntStream.range(0, run.size());
    }

    private PlacedMark placed(Member member) {
        Outline outline = member.run.outline(member.i);
        Point center = centerWithin(outline.bounds(), member.run.clip());
        return new PlacedMark(member.datum(), outline, plotAreaNear(center), OptionalInt.of(member.first + member.i));
    }

    private static Point centerWithin(Rect bounds, Rect clip) {
        return new Point(
                (Math.max(bounds.x(), clip.x()) + Math.min(bounds.right(), clip.right())) / 2,
                (Math.max(bounds.y(), clip.y()) + Math.min(bounds.bottom(), clip.bottom())) / 2);
    }

    private Optional<String> plotAreaNear(Point point) {
        return Zoom.areaAt(scene, point, 0).or(() -> Zoom.areaAt(scene, point, OVERHANG));
    }

    /** A mark that a crosshair may read out. */
    record Reading(Datum datum, Rect bounds, Color color, boolean onLine) {}

    private record Member(int first, MarkRun run, int i) {
        boolean shows() {
            return run.shows(i);
        }

        Datum datum() {
            return run.datum(i);
        }
    }

    /** Keeps the mark of the new data that best matches a mark of the old. */
    private static final class BestMatch {
        private final PlacedMark old;
        private @Nullable PlacedMark best;
        private MarkMatch match = MarkMatch.NONE;

        BestMatch(PlacedMark old) {
            this.old = old;
        }

        /** Returns whether there is no need to look further. */
        boolean offer(PlacedMarks marks, Member member) {
            if (member.shows()) {
                MarkMatch offered = MarkMatch.of(
                        old.datum(), member.datum(), marks.axes(old), member.run instanceof MarkRun.OfMarkers);
                if (offered.compareTo(match) > 0
                        && marks.placed(member).plotArea().equals(old.plotArea())) {
                    best = marks.placed(member);
                    match = offered;
                }
            }
            // Several shapes, such as cells, may have the same text, so look on for one in the same row.
            return match == MarkMatch.SAME
                    || (match == MarkMatch.SAME_TEXT && !(member.run instanceof MarkRun.OfShape));
        }
    }
}
