package dev.pergola.scene;

import dev.pergola.Chainable;
import dev.pergola.internal.Checks;
import dev.pergola.scene.internal.Fields;
import dev.pergola.scene.internal.Links;
import dev.pergola.scene.internal.SceneAccess;
import dev.pergola.scene.internal.Wording;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The data behind a mark: its named fields, tooltip and link, and the chart, series, row and place that it came from. */
public final class Datum extends Chainable<Datum> {
    static {
        SceneAccess.installDatum(new SceneAccess.DatumSecrets() {
            @Override
            public Datum from(Datum datum, List<?> sources) {
                return datum.from(sources);
            }

            @Override
            public Datum worded(Datum datum, Wording wording) {
                return datum.wording(wording);
            }

            @Override
            public Datum described(Datum datum, Supplier<Fields> fields, @Nullable Function<Datum, String> link) {
                return datum.with(copy -> {
                    copy.fields = fields;
                    copy.link = link;
                });
            }
        });
    }

    private final int row;
    private final Supplier<String> text;
    private String series = "";
    private double x = Double.NaN;
    private double y = Double.NaN;
    private List<Object> sources = List.of();
    private @Nullable Wording wording;
    private @Nullable Supplier<Fields> fields;
    private @Nullable Function<Datum, String> link;

    /** One named thing that a mark shows, such as its category or its value. */
    public static final class Field {
        private final Fields.Entry entry;

        private Field(Fields.Entry entry) {
            this.entry = entry;
        }

        /** Returns the name that readers see: that of a column, or of a figure such as "Mean Price". */
        public String name() {
            return entry.name();
        }

        /** Returns the value as the chart writes it. */
        public String text() {
            return entry.text();
        }

        /** Returns the number, not rounded, or the date in epoch milliseconds; NaN for text and categories. */
        public double value() {
            return entry.value();
        }

        /** Returns whether the field tells which mark this is, as a category does, and does not measure it. */
        public boolean isKey() {
            return entry.key();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Field field && entry.equals(field.entry);
        }

        @Override
        public int hashCode() {
            return entry.hashCode();
        }

        @Override
        public String toString() {
            return name() + ": " + text();
        }
    }

    private Datum(int row, Supplier<String> text) {
        this.row = Checks.atLeast("row", row, 0);
        this.text = Objects.requireNonNull(text, "text");
    }

    /** Returns a datum for a row of the chart's dataset. */
    public static Datum of(int row, String text) {
        Objects.requireNonNull(text, "text");
        return new Datum(row, () -> text);
    }

    /** Returns a datum whose text is written each time that it is asked for, and no sooner. */
    public static Datum deferred(int row, Supplier<String> text) {
        return new Datum(row, text);
    }

    /** Returns the row in the chart's dataset; the first one, if the mark sums up several. */
    public int row() {
        return row;
    }

    /** Returns plain text that describes the mark. It may have several lines. */
    public String text() {
        return text.get();
    }

    /** Returns what the mark shows, field by field. A datum that was made from text alone has none. */
    public List<Field> fields() {
        return fields == null
                ? List.of()
                : fields.get().entries().stream().map(Field::new).toList();
    }

    /** Returns the first field of a name, whatever its case. */
    public Optional<Field> field(String name) {
        return fields().stream()
                .filter(field -> field.name().equalsIgnoreCase(name.strip()))
                .findFirst();
    }

    /**
     * Returns the address that the chart's {@code link} gives the mark, if any.
     *
     * @throws IllegalArgumentException unless that is relative, or starts with http:, https: or mailto:
     */
    public Optional<String> link() {
        return link == null
                ? Optional.empty()
                : Links.checked(link.apply(with(copy -> copy.link = null)), "row " + row + ", counted from 0,");
    }

    /** Returns the name of the mark's series; empty if it is in none. */
    public String series() {
        return series;
    }

    /** Sets the name of the mark's series. */
    public Datum series(String name) {
        return with(copy -> copy.series = Objects.requireNonNull(name, "name"));
    }

    /**
     * Returns the mark's x in the data: a number as it is, a date as epoch milliseconds, and a category as its index
     * among those of the mark's own chart. NaN if it has none.
     */
    public double x() {
        return x;
    }

    /** Returns the mark's y in the data, as {@link #x()} does; for a part of a stack, its own value. */
    public double y() {
        return y;
    }

    /** Returns x as its axis would write it, but whole: a number, a date or a category's name. Empty if there is none. */
    public String xText() {
        return wording == null || Double.isNaN(x) ? "" : wording.x(x);
    }

    /** Returns y as {@link #xText()} does x. */
    public String yText() {
        return wording == null || Double.isNaN(y) ? "" : wording.y(y);
    }

    /** Returns the mark's series as the legend names it. */
    public String seriesLabel() {
        return wording == null ? series : wording.series(series);
    }

    /** Sets how the mark's place and series are written. */
    Datum wording(Wording wording) {
        return with(copy -> copy.wording = Objects.requireNonNull(wording, "wording"));
    }

    /** Sets the mark's place in the data. */
    public Datum at(double x, double y) {
        return with(copy -> {
            copy.x = x;
            copy.y = y;
        });
    }

    /**
     * Returns what the mark came from: {@code source(Dataset.class)} is the dataset that {@link #row()} counts in, and
     * {@code source(Figure.class)} the chart, which tells the layers of an overlay and the cells of a canvas apart.
     */
    public <T> Optional<T> source(Class<T> type) {
        return sources.stream().filter(type::isInstance).map(type::cast).findFirst();
    }

    /** Sets what the mark came from. */
    Datum from(List<?> sources) {
        return with(copy -> copy.sources = List.copyOf(sources));
    }

    /** Two data are equal if their rows and texts are. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Datum datum && row == datum.row && text().equals(datum.text());
    }

    @Override
    public int hashCode() {
        return 31 * row + text().hashCode();
    }

    @Override
    public String toString() {
        return "row " + row + ": " + text();
    }
}
