package dev.pergola.io.internal.object;

import dev.pergola.Warning;
import dev.pergola.data.Column;
import dev.pergola.data.Dataset;
import dev.pergola.data.internal.ObjectColumns;
import dev.pergola.internal.Lists;
import dev.pergola.internal.WarningLog;
import dev.pergola.io.internal.cell.CellStrings;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Proxy;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Collection;
import java.util.Comparator;
import java.util.Date;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a column of each property of some records, beans or maps, and of each property of those within them. */
public final class Flattener {
    private static final int DEEPEST = 32;
    private static final int MOST_COLUMNS = 20_000;
    private static final List<Class<?>> VALUES = List.of(
            Number.class,
            CharSequence.class,
            Iterable.class,
            TemporalAccessor.class,
            Date.class,
            Calendar.class,
            Throwable.class);
    private static final String CURE = "; name the columns to read with Records.of";

    /** One property in every row, within its parent's. The rows themselves have no parent and no name. */
    private record Property(@Nullable Property parent, String name, Class<?> type, List<@Nullable Object> values) {
        Property child(String key, Class<?> declared) {
            return new Property(
                    this, parent == null ? key : name + "." + key, declared, Arrays.asList(new Object[values.size()]));
        }

        List<Property> ancestors() {
            return parent == null ? List.of() : Lists.plus(parent.ancestors(), parent);
        }

        IllegalArgumentException fault(int row, String what) {
            return new IllegalArgumentException(
                    (parent == null ? "Row " : "\"" + name + "\" of row ") + row + ", counted from 0, " + what);
        }
    }

    private final Map<Class<?>, Map<String, Method>> getters = new HashMap<>();
    private final List<Column> columns = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();
    private final boolean keepsText;

    private Flattener(boolean keepsText) {
        this.keepsText = keepsText;
    }

    /**
     * Reads rows.
     *
     * @param type the class whose properties to read; Object for those of each row's own
     * @param keepsText whether a nested object that has a text of its own is also a column, as Records.read always gave
     */
    public static Dataset read(Collection<?> rows, Class<?> type, boolean keepsText) {
        Flattener flattener = new Flattener(keepsText);
        Property root = new Property(null, "", type, new ArrayList<>(rows));
        for (int row = 0; row < rows.size(); row++) {
            Object value = root.values.get(row);
            if (value == null || isValue(value.getClass()) || !type.isInstance(value)) {
                throw root.fault(
                        row,
                        "is "
                                + (value == null
                                        ? "null"
                                        : "a " + value.getClass().getName()) + ", not a "
                                + (type == Object.class ? "bean, record or map" : type.getName()));
            }
        }
        flattener.children(root).forEach(flattener::add);
        if (flattener.columns.isEmpty() && !rows.isEmpty() && !keepsText) {
            throw root.fault(0, "has no keys or public getters" + CURE);
        }
        WarningLog.log(flattener.warnings);
        return Dataset.builder()
                .columns(flattener.columns.toArray(Column[]::new))
                .warnings(flattener.warnings)
                .build();
    }

    private void add(Property property) {
        List<Property> ancestors = property.ancestors();
        @Nullable Object[] plain = property.values.toArray();
        boolean nested = false;
        for (int row = 0; row < plain.length; row++) {
            Object value = plain[row];
            if (value != null && isNested(value.getClass())) {
                nested = true;
                plain[row] = null;
            } else {
                property.values.set(row, null);
            }
        }
        boolean anyPlain = Arrays.stream(plain).anyMatch(Objects::nonNull);
        // With no values, the class shows the columns, unless it is within itself and would do so without end.
        boolean byClass = !nested
                && !anyPlain
                && isNested(property.type)
                && ancestors.stream()
                        .noneMatch(above -> above.type == property.type
                                || above.values.stream().anyMatch(property.type::isInstance));
        if (keepsText && ancestors.size() == 1 && (nested || byClass) && hasOwnText(property)) {
            addWithText(property, plain);
            return;
        }
        List<Property> children = nested || byClass ? children(property) : List.of();
        if (anyPlain || children.isEmpty()) {
            addColumn(property, plain);
        }
        children.forEach(this::add);
    }

    /** Programs that name such a column keep working, even if what is within it cannot be read. */
    private void addWithText(Property property, @Nullable Object[] plain) {
        Arrays.setAll(plain, row -> plain[row] == null ? property.values.get(row) : plain[row]);
        addColumn(property, plain);
        int before = columns.size();
        try {
            children(property).forEach(this::add);
        } catch (IllegalArgumentException e) {
            columns.subList(before, columns.size()).clear();
            warnings.add(new Warning(
                    "advice-not-flattened", "Read only as text: " + e.getMessage(), "column " + property.name));
        }
    }

    private void addColumn(Property property, @Nullable Object[] values) {
        requireFew(columns.size() + 1, property);
        ObjectColumns objects = new ObjectColumns(property.name, values);
        List<Class<?>> kinds = objects.kinds();
        if (kinds.size() > 1 && !keepsText) {
            warnings.add(new Warning(
                    "types-mixed",
                    "Read as text, since the values mix " + ObjectColumns.names(kinds),
                    "column " + property.name));
        }
        columns.add(objects.column(property.type, value -> CellStrings.normalize(text(property, value))));
    }

    /** Returns the properties that any row has, in the order in which they are first met. */
    private List<Property> children(Property parent) {
        Map<String, Property> children = new LinkedHashMap<>();
        List<Property> ancestors = parent.ancestors();
        boolean fixed = ancestors.isEmpty() && parent.type != Object.class;
        if (parent.values.stream().allMatch(Objects::isNull) && !Map.class.isAssignableFrom(parent.type)) {
            getters(parent.type).forEach((key, getter) -> child(children, parent, key, getter));
        }
        for (int row = 0; row < parent.values.size(); row++) {
            Object value = parent.values.get(row);
            if (value == null) {
                continue;
            }
            requireEnd(parent, ancestors, row);
            if (value instanceof Map<?, ?> map && !fixed) {
                for (Map.Entry<?, ?> entry : inOrder(map)) {
                    Property child = child(children, parent, String.valueOf(entry.getKey()), null);
                    if (child.values.set(row, unwrapped(entry.getValue())) != null) {
                        throw child.fault(row, "is given by two keys");
                    }
                }
            } else {
                for (Map.Entry<String, Method> getter :
                        getters(fixed ? parent.type : value.getClass()).entrySet()) {
                    Property child = child(children, parent, getter.getKey(), getter.getValue());
                    child.values.set(row, unwrapped(get(getter.getValue(), value, child, row)));
                }
            }
        }
        return List.copyOf(children.values());
    }

    private static Property child(
            Map<String, Property> children, Property parent, String key, @Nullable Method getter) {
        Property child = children.get(key);
        if (child == null) {
            child = parent.child(key, getter == null ? Object.class : declaredType(getter));
            children.put(key, child);
            requireFew(children.size(), child);
            if (getter != null && Getters.isPacked(getter)) {
                throw new IllegalArgumentException("\"" + child.name
                        + "\" is a Kotlin Duration or unsigned number, which Java cannot read" + CURE);
            }
        }
        return child;
    }

    private static void requireFew(int count, Property last) {
        if (count > MOST_COLUMNS) {
            throw new IllegalArgumentException(
                    "With \"" + last.name + "\" there are over " + MOST_COLUMNS + " columns" + CURE);
        }
    }

    @SuppressWarnings("ReferenceEquality") // Comparing by equals would itself run round the cycle.
    private static void requireEnd(Property property, List<Property> ancestors, int row) {
        for (Property above : ancestors) {
            if (above.values.get(row) == property.values.get(row)) {
                throw property.fault(
                        row,
                        "leads back to " + (above.parent == null ? "the row" : "\"" + above.name + "\"") + " in a cycle"
                                + CURE);
            }
        }
        if (ancestors.size() > DEEPEST) {
            throw property.fault(row, "is nested over " + DEEPEST + " deep, perhaps in a cycle" + CURE);
        }
    }

    /** Sorts the keys of maps whose order is chance; that of Map.of differs from run to run. */
    private static Collection<? extends Map.Entry<?, ?>> inOrder(Map<?, ?> map) {
        boolean hashed = map.getClass() == HashMap.class
                || map instanceof ConcurrentHashMap
                || map.getClass().getName().startsWith("java.util.ImmutableCollections");
        return hashed
                ? map.entrySet().stream()
                        .sorted(Comparator.comparing(entry -> String.valueOf(entry.getKey())))
                        .toList()
                : map.entrySet();
    }

    private static @Nullable Object get(Method getter, Object owner, Property property, int row) {
        try {
            return getter.invoke(owner);
        } catch (IllegalAccessException e) {
            throw new IllegalArgumentException(
                    "Pergola may not read " + getter.getDeclaringClass().getName()
                            + "; open its package to dev.pergola.core, or name its accessors with Records.of",
                    e);
        } catch (InvocationTargetException e) {
            IllegalArgumentException fault = property.fault(row, "could not be read: " + e.getCause());
            fault.initCause(e.getCause());
            throw fault;
        }
    }

    private Map<String, Method> getters(Class<?> type) {
        return getters.computeIfAbsent(type, key -> {
            Map<String, Method> found = Getters.of(type);
            found.values().forEach(Method::trySetAccessible);
            return found;
        });
    }

    /** The JDK's own classes, such as a URI or a Locale, are values in spite of their getters. */
    private boolean isNested(Class<?> type) {
        return Map.class.isAssignableFrom(type)
                || type.isRecord()
                || !(type.getName().startsWith("java.")
                        || isValue(type)
                        || Enum.class.isAssignableFrom(type)
                        || isJdk(type)
                        || getters(type).isEmpty());
    }

    private static boolean isJdk(Class<?> type) {
        String module = type.getModule().getName();
        return module != null && (module.startsWith("java.") || module.startsWith("jdk.")) && !Proxy.isProxyClass(type);
    }

    private static boolean isValue(Class<?> type) {
        return type.isArray()
                || (!type.isRecord()
                        && !Map.class.isAssignableFrom(type)
                        && VALUES.stream().anyMatch(value -> value.isAssignableFrom(type)));
    }

    private static boolean hasOwnText(Property property) {
        return Stream.<Class<?>>concat(
                        Stream.of(property.type),
                        property.values.stream().filter(Objects::nonNull).map(Object::getClass))
                .distinct()
                .anyMatch(type -> !Map.class.isAssignableFrom(type) && Getters.hasOwnText(type));
    }

    private static String text(Property property, Object value) {
        try {
            String text = value.getClass().isArray() ? Arrays.deepToString(new Object[] {value}) : value.toString();
            return value.getClass().isArray() ? text.substring(1, text.length() - 1) : Objects.toString(text, "");
        } catch (StackOverflowError e) {
            throw new IllegalArgumentException("The text of \"" + property.name + "\" runs in a cycle" + CURE);
        }
    }

    private static Class<?> declaredType(Method getter) {
        if (getter.getReturnType() != Optional.class) {
            return getter.getReturnType();
        }
        return getter.getGenericReturnType() instanceof ParameterizedType optional
                        && optional.getActualTypeArguments()[0] instanceof Class<?> held
                ? held
                : Object.class;
    }

    private static @Nullable Object unwrapped(@Nullable Object value) {
        if (value instanceof OptionalInt number) {
            return number.isPresent() ? number.getAsInt() : null;
        }
        if (value instanceof OptionalLong number) {
            return number.isPresent() ? number.getAsLong() : null;
        }
        if (value instanceof OptionalDouble number) {
            return number.isPresent() ? number.getAsDouble() : null;
        }
        return value instanceof Optional<?> optional ? optional.orElse(null) : value;
    }
}
