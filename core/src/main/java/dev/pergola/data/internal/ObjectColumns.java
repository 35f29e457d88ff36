package dev.pergola.data.internal;

import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.DatasetBuilder;
import dev.pergola.data.DateColumn;
import dev.pergola.data.StringTable;
import dev.pergola.data.Values;
import dev.pergola.internal.Numbers;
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
import java.time.temporal.TemporalAccessor;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a column of Java objects, of the kind that suits their class. Null is missing. */
public final class ObjectColumns {
    private static final int EXACT_BITS = 53;
    private static final Set<Class<?>> OPTIONALS = Set.of(OptionalInt.class, OptionalLong.class, OptionalDouble.class);

    private final String name;
    private final @Nullable Object[] values;

    public ObjectColumns(String name, @Nullable Object[] values) {
        this.name = name;
        this.values = values;
    }

    /** Returns the x of some points, which are all numbers, all dates and times, or all instants. */
    public static Column positions(String name, Collection<?> places) {
        ObjectColumns objects = new ObjectColumns(name, places.toArray());
        List<Class<?>> kinds = objects.kinds();
        if (kinds.size() > 1) {
            throw new IllegalArgumentException(
                    "The values of " + name + " must be of one kind, but mix " + names(kinds));
        }
        return kinds.contains(Number.class)
                ? objects.numbers(Number.class, number -> number)
                : objects.column(double.class, Object::toString);
    }

    /** Returns a class for each kind of column that the values would make alone. */
    public List<Class<?>> kinds() {
        return present()
                .<Class<?>>map(
                        value -> value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass())
                .distinct()
                .<Class<?>>map(ObjectColumns::kind)
                .distinct()
                .toList();
    }

    /** Lists kinds for a message. */
    public static String names(List<Class<?>> kinds) {
        return kinds.stream()
                .map(kind -> kind == LocalDateTime.class ? "dates without a zone" : kind.getSimpleName())
                .collect(Collectors.joining(" and "));
    }

    private static Class<?> kind(Class<?> type) {
        boolean primitive = type.isPrimitive() && type != boolean.class && type != char.class;
        if (primitive || OPTIONALS.contains(type) || Number.class.isAssignableFrom(type)) {
            return Number.class;
        }
        if (type == LocalDate.class || type == LocalDateTime.class || isSql(type, "Date")) {
            return LocalDateTime.class;
        }
        if (type == OffsetDateTime.class
                || type == ZonedDateTime.class
                || Calendar.class.isAssignableFrom(type)
                || type == Instant.class
                || (Date.class.isAssignableFrom(type) && !isSql(type, "Time"))) {
            return Instant.class;
        }
        return type.isEnum()
                        || List.of(Year.class, YearMonth.class, Duration.class, LocalTime.class, UUID.class)
                                .contains(type)
                ? type
                : String.class;
    }

    /** The java.sql module may be absent. */
    private static boolean isSql(Class<?> type, String simpleName) {
        return type.getName().equals("java.sql." + simpleName);
    }

    /** Returns the column, which is text if the values are of several kinds. The declared type counts if there are none. */
    public Column column(Class<?> declared, Function<Object, String> text) {
        List<Class<?>> kinds = kinds();
        Class<?> kind = kinds.isEmpty() ? kind(declared) : kinds.size() == 1 ? kinds.get(0) : String.class;
        if (kind == Number.class && present().noneMatch(ObjectColumns::losesDigits)) {
            return numbers(Number.class, number -> number);
        }
        if (kind == Year.class) {
            return numbers(Year.class, Year::getValue);
        }
        if (kind == Duration.class) {
            return numbers(Duration.class, time -> time.toSeconds() + time.toNanosPart() / 1e9)
                    .withDuration();
        }
        if (kind == LocalTime.class) {
            return numbers(LocalTime.class, time -> time.toNanoOfDay() / 1e9).withTimeOfDay();
        }
        if (kind.isEnum()) {
            return constants(kind);
        }
        if (kind == YearMonth.class) {
            return new ColumnMetadata(CoercionMode.GUESSED, new DateGrain(DateGrain.Unit.MONTH, 1, 0, ZoneOffset.UTC))
                    .on(DateColumn.of(
                            name,
                            numbers(YearMonth.class, month -> wallClock(month.atDay(1)))
                                    .values()));
        }
        if (kind == LocalDateTime.class) {
            return DateColumn.of(
                    name, numbers(Object.class, ObjectColumns::wallClock).values());
        }
        if (kind == Instant.class) {
            return instants();
        }
        String[] texts = Arrays.stream(values)
                .map(value -> value == null ? "" : text.apply(value))
                .toArray(String[]::new);
        DatasetBuilder builder = Dataset.builder();
        return (kind == UUID.class || kind == Number.class
                        ? builder.ids(name, texts)
                        : builder.categorical(name, texts))
                .build()
                .columns()
                .get(0);
    }

    private static long wallClock(Object time) {
        // A java.sql.Date is a day in the JVM's zone, which only its text undoes.
        LocalDateTime local = time instanceof LocalDateTime exact
                ? exact
                : (time instanceof LocalDate day ? day : LocalDate.parse(time.toString())).atStartOfDay();
        return local.toInstant(ZoneOffset.UTC).toEpochMilli();
    }

    private DateColumn instants() {
        Values millis = numbers(Object.class, time -> zoned(time).toInstant().toEpochMilli())
                .values();
        Values seconds = numbers(Object.class, time -> zoned(time).getOffset().getTotalSeconds())
                .values();
        List<ZoneId> zones =
                present().map(time -> zoned(time).getZone()).distinct().toList();
        return Zones.instants(name, millis, ZoneFinder.find(millis, seconds, zones));
    }

    @SuppressWarnings("JavaUtilDate") // toInstant() fails for some subclasses.
    private static ZonedDateTime zoned(Object time) {
        if (time instanceof Calendar calendar) {
            return calendar.toInstant().atZone(calendar.getTimeZone().toZoneId());
        }
        if (time instanceof Date date) {
            return Instant.ofEpochMilli(date.getTime()).atZone(ZoneOffset.UTC);
        }
        return time instanceof Instant instant
                ? instant.atZone(ZoneOffset.UTC)
                : ZonedDateTime.from((TemporalAccessor) time);
    }

    @SuppressWarnings("EnumOrdinal") // The order of the constants is what is wanted.
    private CategoricalColumn constants(Class<?> type) {
        List<String> labels = Stream.concat(
                        Stream.of(""), Stream.of(type.getEnumConstants()).map(Object::toString))
                .toList();
        int[] codes = Arrays.stream(values)
                .mapToInt(value -> value instanceof Enum<?> constant ? constant.ordinal() + 1 : 0)
                .toArray();
        return CategoricalColumn.ofCodes(name, codes, StringTable.of(labels));
    }

    private <V> ContinuousColumn numbers(Class<V> type, Function<V, Number> toNumber) {
        return ContinuousColumn.of(name, Values.generate(values.length, row -> {
            Object value = values[row];
            return value == null ? Double.NaN : Numbers.toDouble(toNumber.apply(type.cast(value)));
        }));
    }

    private Stream<Object> present() {
        return Arrays.stream(values).filter(Objects::nonNull);
    }

    private static boolean losesDigits(Object number) {
        return (number instanceof Long whole && BigInteger.valueOf(whole).bitLength() > EXACT_BITS)
                || (number instanceof BigInteger big && big.bitLength() > EXACT_BITS);
    }
}
