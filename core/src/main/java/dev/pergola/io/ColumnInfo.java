package dev.pergola.io;

import dev.pergola.data.Column;
import dev.pergola.data.internal.Coercion;
import dev.pergola.data.internal.CoercionMode;
import dev.pergola.data.internal.ColumnMetadata;
import dev.pergola.data.internal.Meaning;
import dev.pergola.io.internal.column.ColumnReport;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** How one column of a {@link Preview} was read. */
public final class ColumnInfo {
    private final ColumnReport report;
    private final @Nullable String servesAs;

    ColumnInfo(ColumnReport report, Column column) {
        this.report = report;
        this.servesAs = ColumnMetadata.of(column).coercionMode() == CoercionMode.WHEN_ASKED
                ? null
                : Meaning.coercion(column).map(Coercion::description).orElse(null);
    }

    /** Returns the column's name. */
    public String name() {
        return report.name();
    }

    /** Returns what the column was read as. */
    public ColumnType type() {
        return report.type();
    }

    /** Returns the decimal mark, if any of the column's numbers depends on it. */
    public Optional<NumberStyle> numberStyle() {
        return report.style() instanceof NumberStyle numbers ? Optional.of(numbers) : Optional.empty();
    }

    /** Returns the order of day and month, if any of the column's dates depends on it. */
    public Optional<DateOrder> dateOrder() {
        return report.style() instanceof DateOrder order ? Optional.of(order) : Optional.empty();
    }

    /** Returns the first of the hundred years that two digits were taken to mean, if any date has so short a year. */
    public OptionalInt shortYearsFrom() {
        return report.firstYear() > 0 ? OptionalInt.of(report.firstYear()) : OptionalInt.empty();
    }

    /** Returns what else the column serves as, in words such as "quarters" or "numbers in kg" that may change between releases. */
    public Optional<String> servesAs() {
        return Optional.ofNullable(servesAs);
    }

    /** Returns the words in the column that were taken to mean missing. */
    public List<String> missingWords() {
        return List.copyOf(report.missingWords());
    }

    @Override
    public String toString() {
        return name() + ": " + type() + (report.style() == null ? "" : ", " + report.style())
                + (report.firstYear() > 0 ? ", short years from " + report.firstYear() : "")
                + (servesAs == null ? "" : ", serves as " + servesAs)
                + (missingWords().isEmpty() ? "" : ", missing " + missingWords());
    }
}
