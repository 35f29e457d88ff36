package dev.pergola.io.internal.xlsx;

import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.DateColumn;
import dev.pergola.data.IdColumn;
import dev.pergola.data.internal.CoercionMode;
import dev.pergola.data.internal.ColumnMetadata;
import dev.pergola.data.internal.Unit;
import dev.pergola.data.internal.Zones;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the cells of a saved column do not say. The names of the enums' constants are part of the stored format.
 *
 * @param detail the symbol of a unit, the zone of instants, or how booleans spell truth
 * @param codes of ordered categories, as they first appear. No label is kept, so none outlives its rows' deletion
 */
record ColumnNote(Kind kind, Unit.Kind unit, String detail, ColumnMetadata metadata, List<Integer> codes) {
    /** The kinds of column. OFFSETS are instants that no one zone fits, and CODES are ordered categories. */
    enum Kind {
        NUMBERS,
        DATES,
        INSTANTS,
        OFFSETS,
        IDS,
        CATEGORIES,
        CODES
    }

    static ColumnNote of(Column column) {
        ColumnMetadata metadata = ColumnMetadata.of(column);
        if (column instanceof ContinuousColumn numbers) {
            Unit unit = Unit.of(numbers);
            return new ColumnNote(Kind.NUMBERS, unit.kind(), unit.symbol(), metadata, List.of());
        }
        if (column instanceof DateColumn dates) {
            Kind kind = !dates.hasInstants()
                    ? Kind.DATES
                    : Zones.offsets(dates).ofRow() == null ? Kind.INSTANTS : Kind.OFFSETS;
            return new ColumnNote(kind, Unit.Kind.NONE, Zones.of(dates).getId(), metadata, List.of());
        }
        Map<String, Integer> codes = new LinkedHashMap<>();
        Kind kind = column instanceof IdColumn ? Kind.IDS : Kind.CATEGORIES;
        if (column instanceof CategoricalColumn categories && categories.isOrdered()) {
            kind = Kind.CODES;
            for (int row = 0; row < column.size(); row++) {
                codes.merge(categories.label(row), categories.code(row), Math::min);
            }
        }
        return new ColumnNote(kind, Unit.Kind.NONE, truth(column), metadata, List.copyOf(codes.values()));
    }

    /** Returns "true" or "TRUE" if a column's categories are booleans spelt so; else empty text. */
    static String truth(Column column) {
        List<String> labels = column instanceof CategoricalColumn categories ? categories.categories() : List.of();
        if (labels.isEmpty()) {
            return "";
        }
        return Set.of("true", "false").containsAll(labels)
                ? "true"
                : Set.of("TRUE", "FALSE").containsAll(labels) ? "TRUE" : "";
    }

    static ColumnNote parse(String text) {
        List<String> fields = Stream.of(text.split(",", -1))
                .map(field -> URLDecoder.decode(field, StandardCharsets.UTF_8))
                .toList();
        ColumnMetadata metadata = new ColumnMetadata(
                CoercionMode.valueOf(fields.get(3)),
                null,
                Boolean.parseBoolean(fields.get(4)),
                fields.get(5),
                Boolean.parseBoolean(fields.get(6)),
                null,
                Boolean.parseBoolean(fields.get(7)));
        return new ColumnNote(
                Kind.valueOf(fields.get(0)),
                Unit.Kind.valueOf(fields.get(1)),
                fields.get(2),
                metadata,
                fields.stream().skip(8).map(Integer::valueOf).toList());
    }

    /** Returns the fields between commas, in ASCII with no semicolon. */
    String text() {
        Stream<Object> fields = Stream.of(
                kind,
                unit,
                detail,
                metadata.coercionMode(),
                metadata.decimalComma(),
                metadata.spelling(),
                metadata.lumped(),
                metadata.level());
        return Stream.concat(fields, codes.stream())
                .map(field -> URLEncoder.encode(field.toString(), StandardCharsets.UTF_8))
                .collect(Collectors.joining(","));
    }
}
