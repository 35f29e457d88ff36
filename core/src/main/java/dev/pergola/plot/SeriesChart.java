package dev.pergola.plot;

import dev.pergola.internal.Lists;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A chart whose series can be styled by name. A series is named for its group, its column, or both, as in the legend.
 *
 * <pre>{@code
 * line.allSeries(s -> s.width(1)).series("Plan", s -> s.color(Color.hex("#c00")).width(3).dashed()).highlight("South");
 * }</pre>
 *
 * <p>A name that the chart lacks fails at layout, with the names there are. An overlay is styled by its own calls. A
 * subclass of {@link Chart} gains these calls by implementing this interface, and reads them with {@link SeriesLook#of}.
 *
 * @param <C> the chart type itself, which chained calls return
 */
public interface SeriesChart<C extends Chart<C>> {
    /** Styles one series. Its settings win over those of {@link #allSeries}, whatever the order of the calls. */
    default C series(String name, UnaryOperator<SeriesStyle> edit) {
        return restyled(styles -> styles.series(name, edit));
    }

    /** Styles every series. */
    default C allSeries(UnaryOperator<SeriesStyle> edit) {
        return restyled(styles -> styles.allSeries(edit));
    }

    /** Paints these series on top and fades the rest. It replaces any earlier highlight; an empty name clears it. */
    default C highlight(String name, String... more) {
        return restyled(styles -> styles.highlight(Lists.plus(List.of(more), name)));
    }

    @SuppressWarnings("unchecked")
    private C restyled(UnaryOperator<SeriesStyles> edit) {
        return ((Chart<C>) this).editStyles(edit);
    }
}
