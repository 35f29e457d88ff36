package dev.pergola.plot.internal;

import dev.pergola.axis.Domain;
import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.layout.LayoutContext;
import dev.pergola.plot.Group;
import dev.pergola.style.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The points of one y column in one group. */
public record Series(String name, int index, String column, Group group, Values x, Values y) {
    /** Returns a series for each group and y column, named for whichever of the two tell it from the others. */
    public static List<Series> of(Dataset data, String x, List<String> yColumns, List<Group> groups) {
        Values places = Domain.places(data.column(x));
        List<Series> all = new ArrayList<>();
        for (Group group : groups) {
            Values groupX = group.select(places);
            for (String column : yColumns) {
                String name = group.name().isEmpty()
                        ? column
                        : yColumns.size() == 1 ? group.name() : group.name() + ", " + column;
                all.add(new Series(
                        name, all.size(), column, group, groupX, group.select(Domain.places(data.column(column)))));
            }
        }
        return all;
    }

    /** Returns the context in which each of these series has the colour that the palette keeps for its name. */
    public static LayoutContext colored(LayoutContext context, Stream<String> names) {
        Theme theme = context.theme();
        return context.theme(theme.palette(theme.palette().forSeries(names.toList())));
    }

    /** Returns the domain of all the y columns, which has a title if there is only one. */
    public static Domain domain(Dataset data, List<String> yColumns) {
        Domain domain = yColumns.stream()
                .map(column -> Domain.of(data.column(column)))
                .reduce(Domain::include)
                .orElseThrow();
        return yColumns.size() == 1 ? domain : domain.title("");
    }

    /** Returns how many rows have nothing in the x column, and so no place even for a gap. */
    public static int placeless(Dataset data, String x) {
        return data.rowCount() - Domain.places(data.column(x)).finiteCount();
    }
}
