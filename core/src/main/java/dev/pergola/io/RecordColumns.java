package dev.pergola.io;

import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.DateColumn;
import dev.pergola.data.StringTable;
import dev.pergola.data.Values;
import dev.pergola.data.internal.CoercionMode;
import dev.pergola.data.internal.ColumnMetadata;
import dev.pergola.data.internal.DateGrain;
import dev.pergola.data.internal.ZoneFinder;
import dev.pergola.data.internal.Zones;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a column of one component of some records, of the kind that suits its type. */
record RecordColumns(String name, List<Optional<?>> values) {
    private static final int EXACT_BITS = 53;
    private static final Set<Class<?>> OPTIONALS = Set.of(OptionalInt.class, OptionalLong.class, OptionalDouble.class);

    static Column of(RecordComponent component, List<? extends Record> records) {
        Method accessor = component.getAccessor();
        if (!accessor.trySetAccessible()) {
            throw new IllegalArgumentException("Pergola may not read "
                    + component.getDeclaringRecord().getName()
                    + "; open its package to dev.pergola.core, or name its accessors with Records.of");
        }
        List<Optional<?>> values = new ArrayList<>(records.size());
        for (Record record : records) {
            try {
                values.add(unwrapped(accessor.invoke(record)));
            } catch (InvocationTargetException | IllegalAccessException e) {
                throw new IllegalArgumentException(
                        "Could not read " + component.getName() + " of record " + values.size() + ", counted from 0",
                        Objects.requireNonNullElse(e.getCause(), e));
            }
        }
        return new RecordColumns(component.getName(), values).column(type(component, values));
    }

    private static Optional<?> unwrapped(@Nullable Object value) {
        if (value instanceof Optional<?> optional) {
            return optional;
        }
        if (value instanceof OptionalInt number) {
            return number.stream().boxed().findFirst();
        }
        if (value instanceof OptionalLong number) {
            return number.stream().boxed().findFirst();
        }
        return value instanceof OptionalDouble number
                ? number.stream().boxed().findFirst()
                : Optional.ofNullable(value);
    }

    /** Returns the declared type; for a type variable or Object, the one that all the values have. */
    private static Class<?> type(RecordComponent component, List<Optional<?>> values) {
        Class<?> type = component.getType();
        if (type == Optional.class) {
            type = component.getGenericType() instanceof ParameterizedType optional
                            && optional.getActualTypeArguments()[0] instanceof Class<?> held
                    ? held
                    : Object.class;
        }
        if (type != Object.class) {
            return type;
        }
        List<Class<?>> found = values.stream()
                .flatMap(Optional::stream)
                .<Class<?>>map(value -> value instanceof Number ? Number.class : value.getClass())
                .distinct()
                .toList();
        return found.size() == 1 ? found.get(0) : type;
    }

    private Column column(Class<?> type) {
        Records<Optional<?>> rows = Records.of(values);
        Function<Optional<?>, @Nullable Object> itself = value -> value.orElse(null);
        boolean primitive = type.isPrimitive() && type != boolean.class && type != char.class;
        if (primitive || OPTIONALS.contains(type) || Number.class.isAssignableFrom(type)) {
            return values.stream().flatMap(Optional::stream).anyMatch(RecordColumns::losesDigits)
                    ? only(rows.ids(name, itself))
                    : numbers(Number.class, number -> number);
        }
        if (type == Year.class) {
            return numbers(Year.class, Year::getValue);
        }
        if (type == Duration.class) {
            return numbers(Duration.class, time -> time.toSeconds() + time.toNanosPart() / 1e9)
                    .withDuration();
        }
        if (type == LocalTime.class) {
            return numbers(LocalTime.class, time -> time.toNanoOfDay() / 1e9).withTimeOfDay();
        }
        if (type.isEnum()) {
            return constants(type);
        }
        if (type == YearMonth.class) {
            ColumnMetadata months =
                    new ColumnMetadata(CoercionMode.GUESSED, new DateGrain(DateGrain.Unit.MONTH, 1, 0, ZoneOffset.UTC));
            return months.on(only(rows.dates(name, as(YearMonth.class, month -> month.atDay(1)))));
        }
        // The java.sql module may be absent, and its Date is a day in the JVM's zone, which only its text undoes.
        if (type == LocalDate.class || type.getName().equals("java.sql.Date")) {
            return only(rows.dates(
                    name,
                    as(Object.class, day -> day instanceof LocalDate date ? date : LocalDate.parse(day.toString()))));
        }
        if (type == LocalDateTime.class) {
            return only(rows.dateTimes(name, as(LocalDateTime.class, time -> time)));
        }
        if (type == Instant.class || type == Date.class || type.getName().equals("java.sql.Timestamp")) {
            return only(rows.instants(name, as(Object.class, RecordColumns::instant)));
        }
        if (type == OffsetDateTime.class || type == ZonedDateTime.class) {
            return zoned();
        }
        return only(type == UUID.class ? rows.ids(name, itself) : rows.categorical(name, itself));
    }

    private DateColumn zoned() {
        Values millis = numbers(
                        TemporalAccessor.class, time -> Instant.from(time).toEpochMilli())
                .values();
        Values seconds = numbers(TemporalAccessor.class, time -> time.get(ChronoField.OFFSET_SECONDS))
                .values();
        List<ZoneId> zones = values.stream()
                .flatMap(Optional::stream)
                .map(time -> ZoneId.from((TemporalAccessor) time))
                .distinct()
                .toList();
        return Zones.instants(name, millis, ZoneFinder.find(millis, seconds, zones));
    }

    @SuppressWarnings("JavaUtilDate") // toInstant() fails for some subclasses.
    private static Instant instant(Object time) {
        return time instanceof Date date ? Instant.ofEpochMilli(date.getTime()) : (Instant) time;
    }

    @SuppressWarnings("EnumOrdinal") // The order of the constants is what is wanted.
    private CategoricalColumn constants(Class<?> type) {
        List<String> labels = Stream.concat(
                        Stream.of(""), Stream.of(type.getEnumConstants()).map(Object::toString))
                .toList();
        int[] codes = values.stream()
                .mapToInt(value -> value.map(constant -> ((Enum<?>) constant).ordinal() + 1)
                        .orElse(0))
                .toArray();
        return CategoricalColumn.ofCodes(name, codes, StringTable.of(labels));
    }

    private <V> ContinuousColumn numbers(Class<V> type, Function<V, Number> toNumber) {
        return (ContinuousColumn) only(Records.<Optional<?>>of(values).continuous(name, as(type, toNumber)));
    }

    private static <V, R> Function<Optional<?>, @Nullable R> as(Class<V> type, Function<V, R> convert) {
        return value -> value.map(type::cast).map(convert).orElse(null);
    }

    private static boolean losesDigits(Object number) {
        return (number instanceof Long whole && BigInteger.valueOf(whole).bitLength() > EXACT_BITS)
                || (number instanceof BigInteger big && big.bitLength() > EXACT_BITS);
    }

    private static Column only(Records<?> records) {
        return records.build().columns().get(0);
    }
}
