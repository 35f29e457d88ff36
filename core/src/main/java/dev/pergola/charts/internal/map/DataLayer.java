package dev.pergola.charts.internal.map;

import dev.pergola.Warning;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.data.internal.Unit;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorKey;
import dev.pergola.legend.Icon;
import dev.pergola.legend.Legend;
import dev.pergola.mark.Frame;
import dev.pergola.mark.TextMark;
import dev.pergola.mark.internal.Dots;
import dev.pergola.mark.internal.ValueLabelAccess;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.internal.BubbleScale;
import dev.pergola.plot.internal.CellText;
import dev.pergola.plot.internal.LookAccess;
import dev.pergola.plot.internal.marks.PixelFrame;
import dev.pergola.plot.internal.tally.Channels;
import dev.pergola.plot.internal.tally.Encoding;
import dev.pergola.plot.internal.tally.SkippedRows;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Size;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The colours, sizes and labels of a map's marks, whether those are regions or points. */
public abstract class DataLayer implements MapLayer {
    /** More points than this are smaller, and have no rim. */
    private static final int CROWD = 1000;

    /** Bubbles keep to the land, which has about this share of each side of the page. */
    private static final double LAND = 0.6;

    final Tally tally;
    final Channels channels;
    final MapColumns columns;
    final LayoutContext context;
    final @Nullable ColorKey key;
    final @Nullable BubbleScale bubbles;
    final Values sizes;
    private final Values shades;
    private Consumer<Drawing> styleReport = drawing -> {};

    /** Takes whether the marks' own values colour them, where no colour column or group does. */
    DataLayer(Channels channels, MapColumns columns, boolean byValue, boolean thin) {
        this.channels = channels;
        this.columns = columns;
        tally = channels.tally();
        context = tally.context();
        Encoding encoding = tally.encoding();
        Tally all = tally.allFacets();
        shades = channels.looks().values().orElseGet(tally::values);
        key = byValue && encoding.color().isEmpty() && encoding.group().isEmpty()
                ? tally.shared(ColorKey.class, () -> {
                    ColorKey fitted = encoding.colorScale()
                            .fit(tally.measure().title(), all.values().toArray(), all.format(), context);
                    return thin ? fitted.forThinMarks() : fitted;
                })
                : channels.looks().key().orElse(null);
        if (columns.size().isEmpty()) {
            sizes = Values.of();
            bubbles = null;
        } else {
            ContinuousColumn column = all.data().continuous(columns.size());
            sizes = tally.isRows() ? tally.data().continuous(columns.size()).values() : tally.alongside(columns.size());
            bubbles = BubbleScale.of(
                    tally.isRows()
                            ? column
                            : Unit.of(column).on(ContinuousColumn.of(column.name(), all.alongside(column.name()))),
                    new Size(
                            LAND * context.pageSize().width(),
                            LAND * context.pageSize().height()));
        }
    }

    /** Returns the table of {@code statistics()}. */
    public abstract Dataset statistics();

    /** Sets what reports the unused styles of an overlay. */
    public DataLayer reporting(Consumer<Drawing> report) {
        styleReport = report;
        return this;
    }

    abstract Icon icon(SeriesLook look);

    abstract Datum datum(int mark);

    @Override
    public int colorCount() {
        return channels.looks().series().size();
    }

    @Override
    public double room() {
        return bubbles == null ? 0 : 0.6 * bubbles.largest();
    }

    @Override
    public Legend legend() {
        return Stream.of(
                        tally.encoding().group().isEmpty()
                                ? Legend.create()
                                : channels.looks().legend(listed(), this::icon),
                        key == null ? Legend.create() : key.legend(),
                        bubbles == null ? Legend.create() : sizeKey(bubbles))
                .filter(part -> !part.isEmpty())
                .reduce(Legend::append)
                .orElse(Legend.create());
    }

    /** Returns the groups that the legend names. */
    List<SeriesLook> listed() {
        return channels.looks().series();
    }

    Legend sizeKey(BubbleScale scale) {
        return scale.legend(context);
    }

    SeriesLook look(int mark) {
        SeriesLook look = channels.looks().styled(tally, mark);
        return key == null ? look : LookAccess.valueColor(look, key.color(shades.get(mark)));
    }

    boolean isHidden(int mark) {
        return channels.looks().series().get(tally.series(mark)).isHidden();
    }

    /** Returns NaN for a size that no area can stand for. */
    double radius(int mark) {
        return bubbles == null
                ? channels.looks()
                        .series()
                        .get(tally.series(mark))
                        .radius(tally.allFacets().size() > CROWD ? 1.5 : 3.5)
                : Dots.stepped(bubbles.radius(sizes.get(mark)), tally.size());
    }

    /** Draws a marker for each mark whose pixel is not NaN, the smaller on top. */
    void drawDots(MapFrame map, double[] x, double[] y) {
        Color ground = context.theme().backgroundSeen();
        Dots dots = new Dots(pixels(map), x.length, mark -> x[mark], mark -> y[mark]);
        IntToLongFunction kinds = mark -> ((long) tally.series(mark) << 40)
                // The style of a category may set one region's bubble apart.
                | (tally.isRows()
                        ? (long) (key == null ? 0 : key.level(shades.get(mark)) + 1) << 20
                                | Math.round(20 * radius(mark))
                        : mark);
        IntFunction<Dots.Look> looks = mark -> {
            SeriesLook look = look(mark);
            double radius = radius(mark);
            Pen rim = look.markerPen(radius < 2.5 ? Pen.NONE : Pen.of(ground, 0.75));
            return new Dots.Look(
                    look.marker(),
                    radius,
                    look.markerFill(key == null && (bubbles != null || radius < 2) ? 0.75 : 0.9),
                    rim,
                    look.index());
        };
        dots.varied(kinds, looks).forEach(node -> map.frame.add(node.datums(this::datum)));
    }

    void labelDots(MapFrame map, double[] x, double[] y) {
        if (hasLabels()) {
            TextMark labels = TextMark.of(Values.of(x), Values.of(y), mark -> String.join(" ", lines(mark)))
                    .radii(this::radius);
            ValueLabelAccess.styled(channels.labels().style(), labels).draw(pixels(map));
        }
    }

    private Frame pixels(MapFrame map) {
        return new PixelFrame(map.frame, map.frame::add);
    }

    boolean hasLabels() {
        return !columns.label().isEmpty() || tally.encoding().labels().isPresent();
    }

    /** Returns a mark's label and its value label, as far as it has them. */
    List<String> lines(int mark) {
        return Stream.of(
                        columns.label().isEmpty()
                                ? ""
                                : CellText.of(tally.data().column(columns.label()), tally.row(mark), context),
                        channels.labels().areAsked() ? channels.labels().text(mark) : "")
                .skip(
                        !columns.label().isEmpty()
                                        && tally.data().column(columns.label()).isMissing(tally.row(mark))
                                ? 1
                                : 0)
                .filter(line -> !line.isBlank())
                .toList();
    }

    /** Reports the colours and options, and the rows that lack a value. */
    void report(MapFrame map, int skipped) {
        if (skipped > 0) {
            Warning warning = SkippedRows.warning(skipped);
            map.frame.warn(warning.code(), warning.message());
        }
        if (key != null) {
            key.report(map.frame::warn);
        } else if (tally.encoding().hasColorScale()) {
            map.frame.warn(
                    "advice-option-unused", "colorScale(...) does nothing, since no number is shown as a colour");
        }
        if (hasLabels()) {
            channels.labels().reportPlace(map.frame::warn);
        }
        styleReport.accept(map.frame.labels());
    }
}
