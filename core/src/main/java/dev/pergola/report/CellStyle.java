package dev.pergola.report;

import dev.pergola.Chainable;
import dev.pergola.report.internal.TableSpec;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How some cells of a {@link DataTable} differ from the rest.
 *
 * <pre>{@code
 * table.style(row -> row.number("Profit") < 0, s -> s.color(red).font(f -> f.italic()), "Profit");
 * }</pre>
 */
public final class CellStyle extends Chainable<CellStyle> {
    static final CellStyle PLAIN = new CellStyle();

    private Function<Font, Font> font = Function.identity();
    private @Nullable Color color;
    private @Nullable Color fill;

    private CellStyle() {}

    /** Edits the table's font. */
    public CellStyle font(UnaryOperator<Font> edit) {
        return with(copy -> copy.font = font.andThen(Objects.requireNonNull(edit, "edit")));
    }

    /** Sets the colour of the text. Without one, text on a fill is given a colour that can be read there. */
    public CellStyle color(Color color) {
        return with(copy -> copy.color = Objects.requireNonNull(color, "color"));
    }

    /** Fills the cells, except those that are {@linkplain DataTable#color coloured by their value}. */
    public CellStyle fill(Color fill) {
        return with(copy -> copy.fill = Objects.requireNonNull(fill, "fill"));
    }

    TableSpec.Styled on(BitSet rows, List<String> columns) {
        return new TableSpec.Styled(rows, columns, font, color, fill, false);
    }
}
