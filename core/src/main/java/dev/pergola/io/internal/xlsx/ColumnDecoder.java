package dev.pergola.io.internal.xlsx;

import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.DateColumn;
import dev.pergola.data.StringTable;
import dev.pergola.data.Values;
import dev.pergola.data.internal.Offsets;
import dev.pergola.data.internal.Unit;
import dev.pergola.data.internal.Zones;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;

/** Gathers the cells that {@link ColumnEncoder} made into their column. A cell of another kind is a runtime exception. */
final class ColumnDecoder {
    private final String name;
    private final ColumnNote note;
    private final List<String> texts = new ArrayList<>();
    private final DoubleStream.Builder numbers = DoubleStream.builder();
    private final DoubleStream.Builder offsets = DoubleStream.builder();

    ColumnDecoder(String name, ColumnNote note) {
        this.name = name;
        this.note = note;
    }

    void add(SavedCell cell) {
        Object value = cell.value();
        switch (note.kind()) {
            case NUMBERS -> numbers.add(value == null ? Double.NaN : number(value));
            case DATES, INSTANTS, OFFSETS -> {
                OffsetDateTime time = value == null ? null : time(value, cell.format());
                numbers.add(
                        time == null ? Double.NaN : (double) time.toInstant().toEpochMilli());
                if (note.kind() == ColumnNote.Kind.OFFSETS) {
                    offsets.add(time == null ? Double.NaN : time.getOffset().getTotalSeconds());
                }
            }
            case IDS, CATEGORIES, CODES -> {
                boolean capitals = value instanceof Boolean && note.detail().equals("TRUE");
                texts.add(capitals ? String.valueOf(value).toUpperCase(Locale.ROOT) : Objects.toString(value, ""));
            }
        }
    }

    private double number(Object value) {
        if (!(value instanceof BigDecimal number)) {
            return Double.parseDouble(value.toString());
        }
        return switch (note.unit()) {
            case PERCENT -> number.scaleByPowerOfTen(2).doubleValue();
            case DURATION, TIME_OF_DAY ->
                number.multiply(ColumnEncoder.SECONDS_PER_DAY).doubleValue();
            case NONE, MONEY, NAMED -> number.doubleValue();
        };
    }

    private OffsetDateTime time(Object value, String format) {
        if (value instanceof BigDecimal serial) {
            long millis =
                    Math.round(serial.multiply(ColumnEncoder.MILLIS_PER_DAY).doubleValue());
            return ColumnEncoder.SERIAL_ZERO
                    .plus(Duration.ofMillis(millis))
                    .atOffset(ZoneOffset.of(Objects.requireNonNullElse(SavedFormats.offset(format), "Z")));
        }
        String text = value.toString();
        return OffsetDateTime.parse(
                note.kind() != ColumnNote.Kind.DATES ? text : text + (text.contains("T") ? "Z" : "T00:00Z"));
    }

    Column column() {
        Values values = Values.of(numbers.build().toArray());
        Column column = switch (note.kind()) {
            case NUMBERS -> new Unit(note.unit(), note.detail()).on(ContinuousColumn.of(name, values));
            case DATES -> DateColumn.of(name, values);
            case INSTANTS -> Zones.instants(name, values, Offsets.in(ZoneId.of(note.detail())));
            case OFFSETS ->
                Zones.instants(
                        name,
                        values,
                        new Offsets(
                                ZoneId.of(note.detail()),
                                Values.of(offsets.build().toArray())));
            case IDS -> Dataset.builder().ids(name, texts).build().columns().get(0);
            case CATEGORIES ->
                Dataset.builder().categorical(name, texts).build().columns().get(0);
            case CODES -> coded();
        };
        return note.metadata()
                .with(column instanceof DateColumn dates ? Zones.offsets(dates) : Offsets.UTC)
                .on(column);
    }

    private Column coded() {
        Map<String, Integer> codeOf = new HashMap<>();
        int[] codes = texts.stream()
                .mapToInt(text ->
                        codeOf.computeIfAbsent(text, first -> note.codes().get(codeOf.size())))
                .toArray();
        Map<Integer, String> labels = new HashMap<>();
        codeOf.forEach((label, code) -> labels.put(code, label));
        return CategoricalColumn.ofCodes(name, codes, StringTable.of(labels));
    }
}
