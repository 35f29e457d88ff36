package dev.pergola.charts.internal.map;

import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.data.internal.Quantity;
import dev.pergola.data.internal.Unit;
import dev.pergola.geo.Regions;
import dev.pergola.geo.internal.Atlas;
import dev.pergola.geo.internal.Footprint;
import dev.pergola.geo.internal.GeoAccess;
import dev.pergola.geo.internal.Viewport;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.Icon;
import dev.pergola.legend.Legend;
import dev.pergola.plot.Chart;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.internal.AllFacets;
import dev.pergola.plot.internal.ChartAccess;
import dev.pergola.plot.internal.ChartRows;
import dev.pergola.plot.internal.tally.Channels;
import dev.pergola.plot.internal.tally.Encoding;
import dev.pergola.plot.internal.tally.GroupBy;
import dev.pergola.plot.internal.tally.Key;
import dev.pergola.plot.internal.tally.Levels;
import dev.pergola.plot.internal.tally.Looks;
import dev.pergola.plot.internal.tally.Measure;
import dev.pergola.plot.internal.tally.Statistics;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Fill;
import dev.pergola.scene.Hatch;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import dev.pergola.scene.internal.Fields;
import dev.pergola.style.Theme;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A mark for each region that has rows: its own area in a colour, or a bubble on it. */
public final class RegionLayer extends DataLayer {
    /** A region of fewer square pixels gets a dot, unless the map has so many that dots would hide the rest. */
    private static final double LEAST_AREA = 4;

    private static final int MOST_WITH_DOTS = 400;
    private static final double DOT = 1.8;

    private final Atlas atlas;
    private final Join join;

    /** The marks that regions show. */
    private final List<Integer> shown;

    /** The fills of an overlay that has regions of its own. */
    private final Map<Integer, ShapeNode> ownFills = new HashMap<>();

    /** The pixel of each bubble. */
    private final double[] x;

    private final double[] y;

    private RegionLayer(Channels channels, MapColumns columns, boolean byValue, Atlas atlas, Join join) {
        super(channels, columns, byValue, !columns.size().isEmpty());
        this.atlas = atlas;
        this.join = join;
        shown = largest(tally);
        x = new double[tally.size()];
        y = new double[tally.size()];
    }

    /** Returns the largest mark of each region in each facet. */
    private static List<Integer> largest(Tally marks) {
        Map<Long, Integer> byRegion = new LinkedHashMap<>();
        marks.marks()
                .forEach(mark -> byRegion.merge(
                        (long) marks.panel(mark) * marks.levels(0).count() + marks.level(0, mark),
                        mark,
                        (a, b) -> marks.value(b) > marks.value(a) ? b : a));
        return List.copyOf(byRegion.values());
    }

    public static RegionLayer of(
            Chart<?> chart, Regions regions, Encoding encoding, MapColumns columns, LayoutContext context) {
        Atlas atlas = GeoAccess.atlas(regions);
        ChartRows rows = ChartAccess.rows(chart);
        List<Object> identity = List.of(atlas, encoding.key(), columns.property());
        Join join = AllFacets.once(
                context,
                rows.owner(),
                identity,
                Join.class,
                () -> new Join(atlas, rows.all().column(encoding.key()), columns.property()));
        boolean sized = !columns.size().isEmpty();
        Tally tally = GroupBy.keys(Key.computed(identity, join::levels), Key.series(encoding.group()))
                .tally(chart, sized && !encoding.hasMeasure() ? encoding.value(columns.size()) : encoding, context)
                .withHidden();
        return new RegionLayer(
                Channels.of(tally, sized ? Looks.Coloring.MARKS : Looks.Coloring.TILES),
                columns,
                !sized || encoding.hasMeasure(),
                atlas,
                join);
    }

    @Override
    public Dataset statistics() {
        return Statistics.of(tally, tally.inOrder(), "Region", "Group").build();
    }

    @Override
    public String description() {
        return context.word(
                "map.regions",
                key == null && bubbles == null
                        ? tally.encoding().group()
                        : tally.measure().title(),
                tally.encoding().key());
    }

    @Override
    public boolean fills(Atlas regions) {
        return bubbles == null && regions.equals(atlas);
    }

    @Override
    public Rect widen(Rect land, Viewport view, Atlas base) {
        return atlas.equals(base)
                ? land
                : view.bounds(atlas.mesh(view.projection())).orElse(land);
    }

    @Override
    Icon icon(SeriesLook look) {
        return bubbles == null ? look.swatchIcon(1) : look.markerIcon();
    }

    /** A group that is nowhere the largest has no colour on the map. */
    @Override
    List<SeriesLook> listed() {
        Tally all = tally.allFacets();
        Set<Integer> leading = largest(all).stream().map(all::series).collect(Collectors.toSet());
        return super.listed().stream()
                .filter(look -> bubbles != null || !context.hiddenSeries().isEmpty() || leading.contains(look.index()))
                .toList();
    }

    /** The legend is that of all facets, so it has the entry if any of them lacks a region. */
    @Override
    public Legend legend() {
        Tally all = tally.allFacets();
        long covered = largest(all).stream()
                .mapToLong(mark -> join.regions(all.level(0, mark)).size())
                .sum();
        if (bubbles != null
                || covered >= (long) tally.panelCount() * atlas.properties().rowCount()) {
            return super.legend();
        }
        return super.legend()
                .append(Legend.create()
                        .entry(
                                Icon.swatch(MapFrame.land(context.theme())).paint(this::blank),
                                context.word("no-data")));
    }

    /** A hatch cannot be taken for a colour of any scale. */
    private ShapeNode blank(ShapeNode shape) {
        Theme theme = context.theme();
        Color ground = MapFrame.land(theme).mix(theme.axisColor(), 0.08);
        return shape.paint(Fill.hatch(Hatch.RISING, ground.mix(theme.axisColor(), 0.4), ground));
    }

    @Override
    Datum datum(int mark) {
        return channels.datum(tally, mark, () -> {
            Fields fields = channels.fields(tally, mark, ", ");
            join.nameInFile(tally.level(0, mark)).ifPresent(name -> fields.key(context.word("map.name"), name));
            if (bubbles != null && !columns.size().equals(tally.measure().column())) {
                fields.add(channels.number(columns.size(), sizes.get(mark), Measure.formatOf(bubbles.column())));
            }
            return fields;
        });
    }

    private Footprint footprint(MapFrame map, int mark) {
        List<Footprint> all = map.footprints(atlas);
        List<Integer> regions = join.regions(tally.level(0, mark));
        return regions.size() == 1
                ? all.get(regions.get(0))
                : Footprint.of(regions.stream().map(all::get).toList());
    }

    @Override
    public void fill(MapFrame map) {
        if (bubbles != null) {
            return;
        }
        List<Footprint> blank = new ArrayList<>(map.footprints(atlas));
        double[] areas = new double[tally.size()];
        for (int mark : shown) {
            areas[mark] = footprint(map, mark).area();
            join.regions(tally.level(0, mark)).forEach(region -> blank.set(region, new Footprint(List.of())));
        }
        if (fills(map.atlas) && !Footprint.of(blank).isEmpty()) {
            map.frame.beneath(
                    "land",
                    drawing ->
                            drawing.add(blank(ShapeNode.of(Footprint.of(blank).outline()))));
        }
        // The smaller lie on top, in case a file has no hole for an enclave.
        for (int mark : shown.stream()
                .sorted(Comparator.comparingDouble(each -> -areas[each]))
                .toList()) {
            Footprint footprint = footprint(map, mark);
            if (!footprint.isEmpty() && !isDot(footprint)) {
                add(map, mark, footprint.outline());
            }
        }
    }

    private boolean isDot(Footprint footprint) {
        return atlas.properties().rowCount() <= MOST_WITH_DOTS && !footprint.isEmpty() && footprint.area() < LEAST_AREA;
    }

    private void add(MapFrame map, int mark, Outline outline) {
        if (isHidden(mark)) {
            map.frame.beneath(
                    "land", drawing -> drawing.add(ShapeNode.of(outline).fill(MapFrame.land(context.theme()))));
            return;
        }
        SeriesLook look = look(mark);
        ShapeNode node = look.paint(1).apply(ShapeNode.of(outline)).datum(datum(mark));
        map.frame.add(look, node);
        for (int region : join.regions(tally.level(0, mark))) {
            (fills(map.atlas) ? map.fills : ownFills).put(region, node);
        }
    }

    @Override
    public void draw(MapFrame map) {
        Arrays.fill(x, Double.NaN);
        Arrays.fill(y, Double.NaN);
        List<String> unseen = new ArrayList<>();
        int sizeless = 0;
        for (int mark : bubbles == null ? shown : tally.marks().boxed().toList()) {
            Footprint footprint = footprint(map, mark);
            if (footprint.isEmpty()) {
                unseen.add(tally.name(0, mark));
            } else if (bubbles == null && isDot(footprint)) {
                add(map, mark, Outline.circle(footprint.middle(), DOT));
            } else if (bubbles != null && Double.isNaN(radius(mark))) {
                sizeless += tally.rowCount(mark);
            } else if (bubbles != null && !isHidden(mark)) {
                Point middle = footprint.middle();
                x[mark] = middle.x();
                y[mark] = middle.y();
            }
        }
        if (bubbles != null) {
            drawDots(map, x, y);
        }
        if (!unseen.isEmpty()) {
            map.frame.warn(
                    PointLayer.outsideCode(map), "The projection does not show " + Join.listing(unseen, key -> ""));
        }
        Levels levels = tally.levels(0);
        int lost = (int) IntStream.range(0, tally.data().rowCount())
                .filter(row -> levels.of(row) < 0)
                .count();
        join.report(lost, map.frame::warn);
        tally.report((code, message) -> {
            if (!code.equals("rows-skipped")) {
                map.frame.warn(code, message);
            }
        });
        report(map, tally.skipped() - lost + sizeless);
        if (bubbles == null) {
            advise(map);
        }
    }

    private void advise(MapFrame map) {
        if (shown.size() < tally.size()) {
            map.frame.warn(
                    "regions-mixed",
                    "Some regions have rows of several groups, and show only the largest, or the first of equals; facet(...) shows them all");
        }
        DoubleSummaryStatistics areas =
                map.footprints(atlas).stream().mapToDouble(Footprint::area).summaryStatistics();
        if (key != null && tally.encoding().color().isEmpty() && areas.getMax() > 2 * areas.getMin() && showsCounts()) {
            map.frame.warn(
                    "advice-counts-by-area",
                    "\"" + tally.measure().title()
                            + "\" seems to be a count, which large or populous regions have more of; colour by a rate, or show counts as bubbles with size(...)");
        }
    }

    private boolean showsCounts() {
        Measure measure = tally.measure();
        Values values = tally.allFacets().values();
        if (measure.counts() || !measure.isSum()) {
            return measure.counts() && values.max() > 1;
        }
        ContinuousColumn column = tally.data().continuous(measure.column());
        Quantity quantity = Quantity.of(column);
        // Whole numbers whose name says nothing count things if they differ as the sizes of places do.
        return values.isWhole()
                && values.min() >= 0
                && Unit.of(column).equals(Unit.NONE)
                && (quantity == Quantity.AMOUNT
                        || (quantity == Quantity.UNKNOWN && values.max() > Math.max(100, 10 * values.minPositive())));
    }

    @Override
    public void label(MapFrame map) {
        if (bubbles != null) {
            labelDots(map, x, y);
            return;
        }
        Map<Integer, List<TextNode>> captions = fills(map.atlas) ? map.captions : new TreeMap<>();
        for (int mark : hasLabels() ? shown : List.<Integer>of()) {
            List<Footprint> all = map.footprints(atlas);
            int region = Collections.max(
                    join.regions(tally.level(0, mark)),
                    Comparator.comparingDouble(each -> all.get(each).area()));
            List<TextNode> lines = lines(mark).stream()
                    .map(line -> channels.labels()
                            .node(
                                    line,
                                    context.theme().smallFont(),
                                    context.theme().textColor()))
                    .toList();
            if (!lines.isEmpty() && !isHidden(mark)) {
                captions.computeIfAbsent(region, unused -> new ArrayList<>()).addAll(lines);
            }
        }
        if (!fills(map.atlas)) {
            Captions.write(map, atlas, captions, ownFills);
        }
    }
}
