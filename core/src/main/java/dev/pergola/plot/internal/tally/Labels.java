package dev.pergola.plot.internal.tally;

import dev.pergola.axis.internal.text.ValueNames;
import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.DateColumn;
import dev.pergola.data.Values;
import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.ValueLabels;
import dev.pergola.mark.internal.ValueLabelAccess;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;
import dev.pergola.scene.TextNode;
import dev.pergola.style.ValueFormat;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The text channel: writes each mark's label from the user's pattern. Every type has the fields {@code {value}} and
 * {@code {group}}, {@code {category}} if a column tells its marks apart, and each column's name; a type may add its own.
 * The numbers of one field all have one precision.
 */
public final class Labels {
    /** No picture has room for more labels, so these many settle the precision. */
    private static final int MOST_LABELS = 2000;

    private static final String UNUSED = "advice-option-unused";

    private final Tally tally;
    private final Map<String, IntFunction<String>> fields = new LinkedHashMap<>();
    private final Map<String, IntFunction<String>> cells = new HashMap<>();
    private ValueLabels usual = ValueLabels.create();

    Labels(Tally tally, Looks looks) {
        this(tally);
        field("group", mark -> looks.series().get(tally.series(mark)).label());
    }

    /** Starts labels without {@link Channels}, for a type that has looks of its own and adds {@code {group}} itself. */
    public Labels(Tally tally) {
        this.tally = tally;
        number("value", tally.domain().format(), tally::value);
        int category = IntStream.range(0, tally.keyCount())
                .filter(key -> !tally.levels(key).column().isEmpty()
                        && !tally.levels(key).column().equals(tally.encoding().group()))
                .findFirst()
                .orElse(-1);
        if (category >= 0) {
            field("category", mark -> tally.level(category, mark) < 0 ? "" : tally.label(category, mark));
        }
    }

    /** Adds or replaces a field. */
    public Labels field(String name, IntFunction<String> ofMark) {
        fields.put(name, ofMark);
        return this;
    }

    /** Adds or replaces a field of numbers. */
    public Labels number(String name, ValueFormat format, IntToDoubleFunction ofMark) {
        return field(name, writer(format, tally.size(), ofMark, tally.context()));
    }

    /** Sets the labels that the type has where the user has asked for none. */
    public Labels usually(ValueLabels labels) {
        usual = labels;
        return this;
    }

    /** Returns whether the user has asked for labels. */
    public boolean areAsked() {
        return tally.encoding().labels().isPresent();
    }

    /** Returns the user's labels, or else the usual ones. */
    public ValueLabels style() {
        return tally.encoding().labels().orElse(usual);
    }

    public String text(int mark) {
        return ValueLabelAccess.write(style(), name -> field(name, mark));
    }

    /** Returns one field of a mark. A column gives its cell in the mark's first row, or nothing for a mark that a type adds. */
    public String field(String name, int mark) {
        IntFunction<String> own = fields.get(name);
        return own != null ? own.apply(mark) : cell(name, mark);
    }

    /** Returns a column's cell in a mark's first row, even if a field has the column's name. */
    public String cell(String name, int mark) {
        IntFunction<String> column = cells.computeIfAbsent(name, this::cells);
        return mark < tally.size() ? column.apply(mark) : "";
    }

    /** Returns a label in the user's font and colour, or else in the type's. */
    public TextNode node(String text, Font usualFont, Color usualColor) {
        return tally.context().text(text, font(usualFont)).color(color(usualColor));
    }

    public Font font(Font usualFont) {
        return ValueLabelAccess.font(style(), usualFont);
    }

    public Color color(Color usualColor) {
        return ValueLabelAccess.color(style(), usualColor);
    }

    /** Returns whether the user wants the labels within their marks. */
    public boolean arePlaced() {
        return ValueLabelAccess.isPlaced(style());
    }

    /** Gives advice if the user has placed the labels within a bar, for a type that has no such place. */
    public void reportPlace(BiConsumer<String, String> warn) {
        if (arePlaced()) {
            warn.accept(UNUSED, "These labels keep their usual place; inside(), centered() and atBase() are for bars");
        }
    }

    /** Does as {@link #reportPlace}, for a type that cannot give them a font or a colour either. */
    public void reportStyle(BiConsumer<String, String> warn) {
        reportPlace(warn);
        if (ValueLabelAccess.isStyled(style())) {
            warn.accept(UNUSED, "These labels take only text(...), and keep their usual font and colour");
        }
    }

    private IntFunction<String> cells(String name) {
        Dataset data = tally.data();
        if (!data.hasColumn(name)) {
            throw new IllegalArgumentException("A label has no {" + name + "}; there are "
                    + fields.keySet().stream().map(field -> "{" + field + "}").collect(Collectors.joining(", "))
                    + " and the columns "
                    + data.columns().stream().map(Column::name).toList());
        }
        Column column = data.column(name);
        if (column instanceof ContinuousColumn numbers) {
            return writer(
                    Measure.formatOf(numbers), tally.size(), mark -> numbers.get(tally.row(mark)), tally.context());
        }
        return mark -> column instanceof DateColumn dates && !column.isMissing(tally.row(mark))
                ? ValueNames.of(dates, tally.context()).apply(dates.values().get(tally.row(mark)))
                : column.text(tally.row(mark));
    }

    /** Returns what writes the label of each of some numbers, by its index. It looks at them when first asked. */
    public static IntFunction<String> writer(
            ValueFormat format, int count, IntToDoubleFunction numbers, LayoutContext context) {
        return new IntFunction<>() {
            private volatile @Nullable DoubleFunction<String> shared;

            @Override
            public String apply(int index) {
                double number = numbers.applyAsDouble(index);
                DoubleFunction<String> writer = shared;
                if (writer == null) {
                    double[] all = count > MOST_LABELS
                            ? new double[] {number}
                            : Values.generate(count, numbers).toArray();
                    writer = format.typeset().forLabels(all, context.locale());
                    shared = count > MOST_LABELS ? null : writer;
                }
                return writer.apply(number);
            }
        };
    }
}
