package dev.pergola.data;

import dev.pergola.data.internal.ColumnMetadata;
import dev.pergola.data.internal.Offsets;
import dev.pergola.data.internal.Zones;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A column of dates, exact to the millisecond. It holds either wall-clock dates and times, which read the same
 * everywhere, or instants, which are shown and grouped at the offset or in the zone that they came with, or else in UTC.
 *
 * <pre>{@code
 * Optional<LocalDateTime> first = data.dates("Start").dateTime(0);
 * }</pre>
 */
public final class DateColumn extends Column {
    private static final double MILLIS_PER_DAY = 86_400_000;

    private final Values millis;
    private final boolean instants;
    private final boolean times;

    private DateColumn(String name, Values millis, boolean instants, ColumnMetadata metadata) {
        super(name, metadata);
        this.millis = millis;
        this.instants = instants;
        this.times = instants || anyTimeOfDay(millis);
    }

    /** Returns a column of wall-clock dates from epoch milliseconds counted as if in UTC; NaN is missing. */
    public static DateColumn of(String name, Values epochMillis) {
        return new DateColumn(name, epochMillis, false, ColumnMetadata.NONE);
    }

    /** Returns a column of instants from epoch milliseconds; NaN is missing. */
    public static DateColumn ofInstants(String name, Values epochMillis) {
        return new DateColumn(name, epochMillis, true, ColumnMetadata.NONE);
    }

    private static boolean anyTimeOfDay(Values millis) {
        for (int row = 0; row < millis.size(); row++) {
            double days = millis.get(row) / MILLIS_PER_DAY;
            if (days > Math.floor(days)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the row's date and time, an instant's being that in UTC; empty if it is missing. */
    public Optional<LocalDateTime> dateTime(int row) {
        return isMissing(row) ? Optional.empty() : Optional.of(inUtc(millis.get(row)));
    }

    /** Returns epoch milliseconds, without copying them. Wall-clock dates count as if in UTC; NaN is missing. */
    public Values values() {
        return millis;
    }

    /** Returns whether the values are moments in time, rather than wall-clock dates. */
    public boolean hasInstants() {
        return instants;
    }

    /** Returns whether the values are instants, or any has a time other than midnight. */
    public boolean hasTimes() {
        return times;
    }

    @Override
    public int size() {
        return millis.size();
    }

    @Override
    public boolean isMissing(int row) {
        return !Double.isFinite(millis.get(row));
    }

    @Override
    public String text(int row) {
        return format(millis.get(row));
    }

    @Override
    CategoricalColumn categorise() {
        return CategoricalColumn.ascending(name(), millis, this::format);
    }

    private String format(double epochMillis) {
        if (!Double.isFinite(epochMillis)) {
            return "";
        }
        LocalDateTime when = inUtc(epochMillis);
        if (instants) {
            return when + "Z";
        }
        return times
                ? when.toLocalDate() + " " + when.toLocalTime()
                : when.toLocalDate().toString();
    }

    static long epochMillis(LocalDateTime when) {
        return when.toInstant(ZoneOffset.UTC).toEpochMilli();
    }

    static LocalDateTime inUtc(double epochMillis) {
        return LocalDateTime.ofInstant(Instant.ofEpochMilli((long) epochMillis), ZoneOffset.UTC);
    }

    /** Returns other dates of this column's sort. */
    DateColumn withValues(Values others) {
        ColumnMetadata metadata = ColumnMetadata.of(this);
        return new DateColumn(
                name(), others, instants, instants ? metadata.with(Offsets.in(Zones.of(this))) : metadata);
    }

    @Override
    DateColumn named(String newName) {
        return new DateColumn(newName, millis, instants, ColumnMetadata.of(this));
    }

    @Override
    DateColumn rows(int[] rows) {
        Values chosen = millis.select(rows);
        Values offsets = instants ? Zones.offsets(this).ofRow() : null;
        return offsets == null ? withValues(chosen) : Zones.instants(name(), chosen, offsets.select(rows));
    }

    @Override
    DateColumn withMetadata(ColumnMetadata metadata) {
        return new DateColumn(name(), millis, instants, metadata);
    }

    @Override
    String kind() {
        return "dates";
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DateColumn column
                && name().equals(column.name())
                && instants == column.instants
                && millis.equals(column.millis);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name(), instants, millis);
    }
}
