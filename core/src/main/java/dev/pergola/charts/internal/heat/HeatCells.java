package dev.pergola.charts.internal.heat;

import dev.pergola.label.internal.Shades;
import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.Frame;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Font;
import dev.pergola.scene.Insets;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.style.Theme;
import java.util.List;
import java.util.Optional;

/** Paints the cells of a heat map: each in its colour, or crossed if it is missing, with its value if all fit. */
public record HeatCells(HeatScale scale, boolean valueLabels) {
    private static final double SMALLEST_GAPPED = 6;

    /** A cell in pixels. Its value is NaN if it is missing, and it has no datum if no row lies behind it. */
    public record Cell(Rect rect, double value, Optional<Datum> datum) {}

    /** Returns whether a cell is large enough for a cross to be seen. */
    static boolean holdsCross(Rect cell) {
        return Math.min(cell.width(), cell.height()) >= SMALLEST_GAPPED;
    }

    public void draw(Frame frame, List<Cell> all) {
        Theme theme = frame.context().theme();
        List<Cell> cells = all.stream()
                .filter(cell -> cell.rect.intersects(frame.area()))
                .map(cell -> new Cell(trimmed(cell.rect), cell.value, cell.datum))
                .toList();
        Outline.Builder crosses = Outline.builder();
        for (Cell cell : cells) {
            ShapeNode shape = ShapeNode.of(cell.rect);
            if (Double.isFinite(cell.value)) {
                shape = shape.fill(scale.color(cell.value));
            } else if (holdsCross(cell.rect)) {
                double arm = Math.min(14, Math.max(2, 0.2 * Math.min(cell.rect.width(), cell.rect.height())));
                double x = cell.rect.centerX();
                double y = cell.rect.centerY();
                crosses.moveTo(x - arm, y - arm)
                        .lineTo(x + arm, y + arm)
                        .moveTo(x + arm, y - arm)
                        .lineTo(x - arm, y + arm);
                shape = ShapeNode.of(cell.rect.grow(-0.5)).pen(Pen.of(theme.gridColor(), 1));
            }
            frame.add(cell.datum.map(shape::datum).orElse(shape));
        }
        if (!crosses.build().isEmpty()) {
            frame.add(ShapeNode.of(crosses.build()).pen(Pen.of(theme.axisColor(), 1)));
        }
        if (valueLabels) {
            label(
                    frame,
                    cells.stream().filter(cell -> Double.isFinite(cell.value)).toList());
        }
        if (cells.stream().anyMatch(cell -> scale.clips(cell.value))) {
            frame.warn("values-clipped", "Values beyond the colour range have the colours of its ends");
        }
    }

    /** Puts the edges on whole pixels, with a hairline between cells that are large enough. */
    private static Rect trimmed(Rect cell) {
        double shorter = Math.min(cell.width(), cell.height());
        double gap = shorter < SMALLEST_GAPPED ? 0 : shorter < 40 ? 1 : 2;
        return shorter < 1 ? cell : cell.rounded().inset(new Insets(0, gap, gap, 0));
    }

    /** Values in some cells only would look like gaps in the data, so it is all or none. */
    private void label(Frame frame, List<Cell> cells) {
        LayoutContext context = frame.context();
        Font base = context.theme().font();
        double side = cells.stream()
                .mapToDouble(cell -> Math.min(cell.rect.width(), cell.rect.height()))
                .min()
                .orElse(0);
        int largest = (int) Math.max(base.size(), Math.min(1.5 * base.size(), side / 7));
        for (int size = largest; size >= Math.min(base.size(), Theme.SMALLEST_FONT_SIZE + 1); size--) {
            Font font = base.size(size);
            if (cells.stream()
                    .allMatch(cell -> font.height() + 1 <= cell.rect.height()
                            && context.width(scale.label(cell.value), font) + 4 <= cell.rect.width())) {
                cells.stream()
                        .map(cell -> context.text(scale.label(cell.value), font)
                                .color(Shades.textOn(scale.color(cell.value), context.theme()))
                                .at(Anchor.CENTER.on(cell.rect), Anchor.CENTER))
                        .filter(text -> frame.area().contains(text.bounds()))
                        .forEach(text -> frame.label(List.of(text)));
                return;
            }
        }
    }
}
