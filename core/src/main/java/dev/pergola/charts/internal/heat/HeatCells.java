package dev.pergola.charts.internal.heat;

import dev.pergola.label.internal.Shades;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorKey;
import dev.pergola.mark.Frame;
import dev.pergola.plot.internal.tally.Channels;
import dev.pergola.plot.internal.tally.Labels;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Font;
import dev.pergola.scene.Insets;
import dev.pergola.scene.Node;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.TextNode;
import dev.pergola.style.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Paints the cells of a heat map: each in its colour, or crossed if it is missing, with its value if all fit.
 *
 * @param writer makes what writes the values, which is asked for only if cells are large enough to hold them
 * @param crossed whether cells with no value get a cross, as the legend says
 */
public record HeatCells(
        ColorKey key,
        Channels channels,
        Supplier<DoubleFunction<String>> writer,
        boolean valueLabels,
        boolean crossed) {
    private static final double SMALLEST_GAPPED = 6;
    /** More cells than this are one image, as are any that are thinner than a pixel. */
    private static final int MOST_SHAPES = 4000;

    /** With more columns or rows than this, a cross would often be a speck. */
    private static final int MOST_CROSSED = 100;

    /** A cell in pixels. Its value is NaN if it is missing. If no row lies behind it, it has no datum, and its mark is -1. */
    private record Cell(Rect rect, double value, int mark, Optional<Datum> datum) {}

    /** Where cells go, which need not be a frame with axes. */
    record Ground(
            LayoutContext context,
            Rect area,
            Consumer<Node> marks,
            Consumer<TextNode> labels,
            BiConsumer<String, String> warnings) {}

    /** Returns whether a grid is coarse enough for crosses. The legend must know that before the cells have a size. */
    public static boolean canCross(int columns, int rows) {
        return Math.max(columns, rows) <= MOST_CROSSED && columns * rows <= MOST_SHAPES;
    }

    public void draw(Frame frame, List<HeatGrid> grids) {
        draw(
                new Ground(frame.context(), frame.area(), frame::add, text -> frame.label(List.of(text)), frame::warn),
                grids);
    }

    void draw(Ground ground, List<HeatGrid> grids) {
        Rect area = ground.area();
        double scale = ground.context().scale();
        boolean many = grids.stream().mapToLong(grid -> grid.places(area)).sum() > MOST_SHAPES;
        List<Cell> cells = new ArrayList<>();
        List<Cell> inImages = new ArrayList<>();
        for (HeatGrid grid : grids) {
            if (many || Math.min(grid.columns().size, grid.rows().size) < 1) {
                HeatRaster raster = new HeatRaster(grid, key, area, scale);
                raster.draw(ground.marks);
                if (crossed) {
                    collect(grid, area, inImages);
                }
                if (raster.mergesCells()) {
                    ground.warnings.accept(
                            "advice-cells-merged",
                            "Cells that share a pixel show their mean colour, or a rare extreme among them;"
                                    + " a larger image or coarser categories show each");
                }
            } else {
                collect(grid, area, cells);
            }
        }
        paint(ground, cells);
        if (crossed) {
            cross(ground, Stream.concat(cells.stream(), inImages.stream()));
        }
        Labels labels = channels.labels();
        labels.reportPlace(ground.warnings);
        boolean labelled = valueLabels
                && !cells.isEmpty()
                && label(
                        ground,
                        cells.stream()
                                .filter(cell -> Double.isFinite(cell.value))
                                .toList(),
                        labels);
        if (valueLabels && !labelled && labels.areAsked()) {
            ground.warnings.accept("labels-dropped", "The cells are too small for their labels");
        }
        key.report(ground.warnings);
    }

    private static void collect(HeatGrid grid, Rect area, List<Cell> into) {
        HeatGrid.Cells cells = grid.cells();
        for (int cell = 0; cell < cells.count(); cell++) {
            if (cells.hasRows(cell)
                    && grid.columns().shows(cells.column(cell), area.x(), area.right())
                    && grid.rows().shows(cells.row(cell), area.y(), area.bottom())) {
                Rect rect = trimmed(grid, cells.column(cell), cells.row(cell));
                into.add(new Cell(rect, cells.value(cell), cells.mark(cell), Optional.of(cells.datum(cell))));
            }
        }
        int[] columns = grid.columns().shown(area.x(), area.right());
        for (int row : grid.rows().shown(area.y(), area.bottom())) {
            for (int column : columns) {
                if (cells.isVacant(column, row)) {
                    into.add(
                            new Cell(trimmed(grid, column, row), cells.vacantValue(column, row), -1, Optional.empty()));
                }
            }
        }
    }

    /** Puts the edges on whole pixels, with a hairline between cells that are large enough. */
    private static Rect trimmed(HeatGrid grid, int column, int row) {
        double shorter = Math.min(grid.columns().size, grid.rows().size);
        double gap = shorter < SMALLEST_GAPPED ? 0 : shorter < 40 ? 1 : 2;
        return grid.rect(column, row).rounded().inset(new Insets(0, gap, gap, 0));
    }

    private void paint(Ground ground, List<Cell> cells) {
        Theme theme = ground.context().theme();

        for (Cell cell : cells) {
            ShapeNode shape = ShapeNode.of(cell.rect);
            double shorter = Math.min(cell.rect.width(), cell.rect.height());
            if (key.level(cell.value) >= 0) {
                shape = shape.fill(key.color(cell.value));
            } else if (shorter >= SMALLEST_GAPPED - 1) {
                shape = ShapeNode.of(cell.rect.grow(-0.5)).pen(Pen.of(theme.gridColor(), 1));
            }
            ground.marks.accept(cell.datum.map(shape::datum).orElse(shape));
        }
    }

    private static void cross(Ground ground, Stream<Cell> cells) {
        Outline.Builder crosses = Outline.builder();
        cells.filter(cell -> !Double.isFinite(cell.value)).map(Cell::rect).forEach(rect -> {
            double shorter = Math.min(rect.width(), rect.height());
            double arm = Math.min(14, Math.max(Math.min(1.5, Math.max(0.5, shorter / 2)), 0.2 * shorter));
            double x = rect.centerX();
            double y = rect.centerY();
            crosses.moveTo(x - arm, y - arm)
                    .lineTo(x + arm, y + arm)
                    .moveTo(x + arm, y - arm)
                    .lineTo(x - arm, y + arm);
        });
        if (!crosses.build().isEmpty()) {
            ground.marks.accept(ShapeNode.of(crosses.build())
                    .pen(Pen.of(ground.context().theme().axisColor(), 1)));
        }
    }

    /** Values in some cells only would look like gaps in the data, so it is all or none. Returns which. */
    private boolean label(Ground ground, List<Cell> cells, Labels labels) {
        LayoutContext context = ground.context();
        Font base = context.theme().font();
        double side = cells.stream()
                .mapToDouble(cell -> Math.min(cell.rect.width(), cell.rect.height()))
                .min()
                .orElse(0);
        int smallest = Math.min(base.size(), Theme.SMALLEST_FONT_SIZE + 1);
        if (side < smallest) {
            return cells.isEmpty();
        }
        DoubleFunction<String> values = writer.get();
        labels.field("value", mark -> values.apply(channels.tally().value(mark)));
        Function<Cell, String> words = cell -> cell.mark < 0 ? values.apply(cell.value) : labels.text(cell.mark);
        for (int size = (int) Math.max(base.size(), Math.min(1.5 * base.size(), side / 7)); size >= smallest; size--) {
            Font font = labels.font(base.size(size));
            if (cells.stream()
                    .allMatch(cell -> font.height() + 1 <= cell.rect.height()
                            && context.width(words.apply(cell), font) + 4 <= cell.rect.width())) {
                for (Cell cell : cells) {
                    Color ink = key.level(cell.value) < 0
                            ? context.theme().mutedColor()
                            : Shades.textOn(key.color(cell.value), context.theme());
                    TextNode text =
                            labels.node(words.apply(cell), font, ink).at(Anchor.CENTER.on(cell.rect), Anchor.CENTER);
                    if (ground.area().contains(text.bounds())) {
                        ground.labels.accept(text);
                    }
                }
                return true;
            }
        }
        return false;
    }
}
