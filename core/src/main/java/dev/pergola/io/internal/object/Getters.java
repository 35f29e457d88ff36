package dev.pergola.io.internal.object;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the properties of a record or a bean. */
final class Getters {
    // After a dash, Kotlin adds a hash of the value class that a getter returns unwrapped.
    private static final Pattern GETTER = Pattern.compile("(get|is)([^\\p{Ll}$-][^$-]*)(?:-(.+))?");
    // The hashes of Kotlin's Duration and unsigned numbers, whose bits are not their value.
    private static final Set<String> PACKED = Set.of("UwyO8pc", "w2LRezQ", "Mh2AYeg", "pVg5ArA", "s-VKNKU");
    private static final Pattern GENERATED = Pattern.compile("\\$(\\$|HibernateProxy|ByteBuddy|MockitoMock)(?!Lambda)");

    private Getters() {}

    /**
     * Returns the getters by the names of their properties. The JVM lists methods in no fixed order, so they follow the
     * fields, a superclass's first, and those with no field come last, by name.
     */
    static Map<String, Method> of(Class<?> type) {
        Map<String, Method> ordered = new LinkedHashMap<>();
        if (type.isRecord()) {
            for (RecordComponent component : type.getRecordComponents()) {
                ordered.put(component.getName(), component.getAccessor());
            }
            return ordered;
        }
        List<Class<?>> types =
                withSupertypes(type).distinct().filter(Getters::isWrittenByHand).toList();
        List<String> fields = types.stream()
                .flatMap(each -> Stream.of(each.getDeclaredFields()))
                .filter(field -> !Modifier.isStatic(field.getModifiers()))
                .map(Field::getName)
                .toList();
        Map<String, Method> byName = new TreeMap<>();
        for (Class<?> each : types) {
            for (Method method : each.getDeclaredMethods()) {
                String name = property(method, fields);
                if (name != null) {
                    byName.merge(name, method, Getters::better);
                }
            }
        }
        for (String field : fields) {
            byName.forEach((name, getter) -> {
                if (field.equalsIgnoreCase(name) || field.equals(getter.getName())) {
                    ordered.put(name, getter);
                }
            });
        }
        ordered.putAll(byName);
        return ordered;
    }

    /** Returns whether a getter gives a number that does not mean what it says. */
    static boolean isPacked(Method getter) {
        Matcher parts = GETTER.matcher(getter.getName());
        return parts.matches() && parts.group(3) != null && PACKED.contains(parts.group(3));
    }

    /** Returns whether someone wrote a class's toString. The one that the compiler gives a record is final. */
    static boolean hasOwnText(Class<?> type) {
        return withSupertypes(type)
                .filter(Getters::isWrittenByHand)
                .flatMap(each -> Stream.of(each.getDeclaredMethods()))
                .anyMatch(method -> method.getName().equals("toString")
                        && method.getParameterCount() == 0
                        && !Modifier.isAbstract(method.getModifiers())
                        && !(type.isRecord() && Modifier.isFinal(method.getModifiers())));
    }

    private static Stream<Class<?>> withSupertypes(Class<?> type) {
        // What a generated subclass implements is its framework's machinery.
        Stream<Class<?>> interfaces =
                GENERATED.matcher(type.getName()).find() ? Stream.empty() : Stream.of(type.getInterfaces());
        Stream<Class<?>> above = Stream.concat(Stream.ofNullable(type.getSuperclass()), interfaces);
        return Stream.concat(above.flatMap(Getters::withSupertypes), Stream.of(type));
    }

    private static boolean isWrittenByHand(Class<?> type) {
        String name = type.getName();
        boolean machinery = name.startsWith("groovy.lang.")
                || (type.isInterface() && name.matches("org\\.springframework\\.(aop|core|data\\.projection)\\..*"));
        return !machinery
                && type != Object.class
                && type != Enum.class
                && !Proxy.isProxyClass(type)
                && !GENERATED.matcher(name).find();
    }

    private static @Nullable String property(Method method, List<String> fields) {
        Matcher parts = GETTER.matcher(method.getName());
        Class<?> result = method.getReturnType();
        if (!Modifier.isPublic(method.getModifiers())
                || Modifier.isStatic(method.getModifiers())
                || method.getParameterCount() > 0
                || result == void.class
                || result.getName().equals("groovy.lang.MetaClass")
                || !parts.matches()) {
            return null;
        }
        if (parts.group(1).equals("is") && result != boolean.class && result != Boolean.class) {
            // Kotlin adds no "get" to a property whose name starts so.
            return fields.contains(method.getName()) ? method.getName() : null;
        }
        String rest = parts.group(2);
        String lower = Character.toLowerCase(rest.charAt(0)) + rest.substring(1);
        boolean acronym = rest.length() > 1 && Character.isUpperCase(rest.charAt(1));
        return acronym && !fields.contains(lower) ? rest : lower;
    }

    /** A hidden class can still be read through its public interface. Of the rest, the narrowest result says most. */
    private static Method better(Method one, Method other) {
        if (one.trySetAccessible() != other.trySetAccessible()) {
            return one.trySetAccessible() ? one : other;
        }
        if (!one.getName().equals(other.getName())) {
            return one.getName().startsWith("is") ? one : other;
        }
        return other.getReturnType().isAssignableFrom(one.getReturnType()) ? one : other;
    }
}
