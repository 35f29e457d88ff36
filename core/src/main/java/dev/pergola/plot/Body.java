package dev.pergola.plot;

import dev.pergola.Chainable;
import dev.pergola.Warning;
import dev.pergola.label.Label;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.Legend;
import dev.pergola.legend.internal.LegendAccess;
import dev.pergola.plot.internal.tally.SkippedRows;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Insets;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Size;
import dev.pergola.style.Theme;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;

/** What a chart type puts between its titles: its drawing, its legend and a sentence for screen readers. */
public final class Body extends Chainable<Body> {
    private Content content;
    private Legend legend = Legend.create();
    private String description = "";
    private Supplier<String> legendColumn = () -> "";
    private boolean legendIsNeedless;
    private List<SeriesLegend.Entry> series = List.of();
    private List<StyleUse> styleUses = List.of();
    private Height height = (context, width) -> 0;

    /** A drawing that depends on the size of the whole chart, and on where a legend lies inside the plot. */
    interface Content {
        Figure within(Size whole, List<Rect> covered);
    }

    /** The height that a drawing needs at a width. */
    interface Height {
        double at(LayoutContext context, double width);
    }

    Body(Content content) {
        this.content = content;
    }

    /** Returns a body that is drawn by a figure, which may be a lambda. */
    public static Body of(Figure content) {
        return new Body((whole, covered) -> content);
    }

    /** Returns a body that says "No data". */
    public static Body empty() {
        return of((drawing, bounds) -> {
            Theme theme = drawing.context().theme();
            Label.of(drawing.context().word("no-data"))
                    .orElse(theme.subtitleFont(), theme.mutedColor())
                    .anchor(Anchor.CENTER)
                    .draw(drawing, bounds);
        });
    }

    /** Sets the legend, which the user may then edit, move or hide. */
    public Body legend(Legend legend) {
        return with(copy -> copy.legend = Objects.requireNonNull(legend, "legend"));
    }

    /** Sets what the chart shows, in a sentence. */
    public Body description(String description) {
        return with(copy -> copy.description = Objects.requireNonNull(description, "description"));
    }

    /** Reports rows that are not drawn because a value is missing, if there are any. */
    public Body skipped(int rows) {
        return rows == 0
                ? this
                : with(copy -> copy.content = (whole, covered) -> new Skipping(content.within(whole, covered), rows));
    }

    /** Sets the height in pixels that the drawing needs at each width, if that may be more than a chart usually has. */
    public Body height(DoubleUnaryOperator byWidth) {
        Objects.requireNonNull(byWidth, "byWidth");
        return needing((context, width) -> byWidth.applyAsDouble(width));
    }

    Body needing(Height needed) {
        return with(copy -> copy.height = needed);
    }

    private record Skipping(Figure figure, int rows) implements Figure {
        @Override
        public void draw(Drawing drawing, Rect bounds) {
            reportSkipped(rows, (code, message) -> drawing.warn(code, message, "plot"));
            figure.draw(drawing, bounds);
        }

        @Override
        public Optional<Insets> margins(LayoutContext context, Size size) {
            return figure.margins(context, size);
        }
    }

    /**
     * Says what the legend lists.
     *
     * @param column gives the column whose values are all that it lists, or nothing
     * @param needless whether the drawing names them all itself
     */
    Body listing(Supplier<String> column, boolean needless) {
        return with(copy -> {
            copy.legendColumn = column;
            copy.legendIsNeedless = needless;
        });
    }

    /** Sets all the series, of which the legend may list none. */
    Body series(List<SeriesLegend.Entry> all) {
        return with(copy -> copy.series = all);
    }

    /** Sets what notes the styles that the chart and its overlays use. */
    Body styleUses(List<StyleUse> uses) {
        return uses.isEmpty() ? this : with(copy -> copy.styleUses = uses);
    }

    List<StyleUse> styleUses() {
        return styleUses;
    }

    List<SeriesLegend.Entry> series() {
        return series;
    }

    /** Returns the colour of a series, by its name or what the legend calls it. */
    Color color(String name) {
        Map<String, Color> colors = new LinkedHashMap<>();
        for (SeriesLegend.Entry entry : series) {
            Color own = entry.color();
            if (own != null) {
                colors.putIfAbsent(entry.name(), own);
            }
        }
        LegendAccess.colors(legend)
                .forEach(
                        (label, own) -> colors.putIfAbsent(label, own.iterator().next()));
        Color color = colors.get(name);
        if (color == null) {
            throw new IllegalArgumentException("There is no \"" + name + "\" to take a colour from; the series are "
                    + SeriesStyles.listing(List.copyOf(colors.keySet())));
        }
        return color.opacity(1);
    }

    /** Returns the colours that each name has, in the legend or not. */
    Map<String, Set<Color>> colors(LayoutContext context) {
        return LegendAccess.colors(legend.append(SeriesLegend.of(series, context)));
    }

    String legendColumn() {
        return legendColumn.get();
    }

    /** Returns the legend as it is beside this drawing, unless the user gives it a place. */
    Legend ownLegend(Theme theme) {
        if (legendIsNeedless || legend.isHidden()) {
            return legendIsNeedless ? legend.hidden() : legend;
        }
        if (theme.legendSide().isPresent()) {
            return legend.side(theme.legendSide().get());
        }
        // A type that chooses a side has no room inside.
        return theme.legendInside().isPresent() && legend.side().isEmpty()
                ? legend.inside(theme.legendInside().get())
                : legend;
    }

    double height(LayoutContext context, double width) {
        return height.at(context, width);
    }

    static void reportSkipped(int rows, BiConsumer<String, String> warn) {
        Warning warning = SkippedRows.warning(rows);
        warn.accept(warning.code(), warning.message());
    }

    Content content() {
        return content;
    }

    Legend legend() {
        return legend;
    }

    String description() {
        return description;
    }
}
