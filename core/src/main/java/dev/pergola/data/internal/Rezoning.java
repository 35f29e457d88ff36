package dev.pergola.data.internal;

import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.DateColumn;
import java.time.ZoneId;
import java.util.Set;
import java.util.function.Predicate;

/** Puts the dates of a dataset on the clock of the renderer's zone. */
public final class Rezoning {
    private Rezoning() {}

    /**
     * Returns a dataset whose instants are shown in a zone, as if they had come with it.
     *
     * @param readAsDates tells the columns of text that are to be read as instants, if they hold any
     */
    public static Dataset shown(Dataset data, ZoneId zone, Predicate<String> readAsDates) {
        Offsets offsets = Offsets.in(zone);
        Dataset shown = data;
        for (Column column : data.columns()) {
            boolean text = !(column instanceof DateColumn || column instanceof ContinuousColumn);
            Column read = text && readAsDates.test(column.name())
                    ? Meaning.coercion(column).map(Coercion::column).orElse(column)
                    : column;
            if (read instanceof DateColumn dates
                    && dates.hasInstants()
                    && !Zones.offsets(dates).equals(offsets)) {
                shown = shown.withColumn(ColumnMetadata.of(dates).with(offsets).on(dates));
            }
        }
        return shown;
    }

    /** Returns a dataset in which those of some columns that hold dates without a zone are instants on the clock of one. */
    public static Dataset asInstants(Dataset data, Set<String> names, ZoneId zone) {
        Dataset result = data;
        for (String name : names) {
            if (data.hasColumn(name)
                    && Meaning.drawn(data.column(name)) instanceof DateColumn dates
                    && !dates.hasInstants()) {
                result = result.inZone(name, zone);
            }
        }
        return result;
    }
}
