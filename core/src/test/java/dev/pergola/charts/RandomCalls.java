package dev.pergola.charts;

import dev.pergola.layout.Figure;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.UnaryOperator;

/** Makes random chained calls on whatever it is given, with arguments made up from their types alone. */
final class RandomCalls {
    private static final List<Double> NUMBERS =
            List.of(0.0, 1.0, 1.0, 2.0, 0.5, 0.25, -1.0, 3.0, 10.0, 45.0, 100.0, 1e-9, 1e9, Double.NaN);
    private static final List<String> TEXTS = List.of("", " ", "North", "Agree", "{value}", "two\nlines");
    private static final int DEEPEST = 3;

    private final Random random;
    private final List<String> columns;
    private final List<String> log = new ArrayList<>();

    /** No argument of some type can be made. */
    private static final class NoArgument extends Exception {
        private static final long serialVersionUID = 1;
    }

    RandomCalls(Random random, List<String> columns) {
        this.random = random;
        this.columns = columns;
    }

    /** Returns the calls so far, each after those that made its arguments. */
    List<String> log() {
        return log;
    }

    <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Returns the result of one call that gives the like of an object, or the object if the call is refused. */
    Object edit(Object target, int depth) {
        List<Method> calls = methods(target.getClass(), false).stream()
                .filter(method -> method.getReturnType().isInstance(target)
                        || (target instanceof Figure && Figure.class.isAssignableFrom(method.getReturnType())))
                .toList();
        try {
            Object result = calls.isEmpty() ? target : call(any(calls), target, depth);
            return target instanceof Figure || target.getClass().isInstance(result) ? result : target;
        } catch (NoArgument refused) {
            return target;
        }
    }

    private static List<Method> methods(Class<?> type, boolean factories) {
        return Arrays.stream(type.getMethods())
                .filter(method -> Modifier.isStatic(method.getModifiers()) == factories
                        && Modifier.isPublic(method.getDeclaringClass().getModifiers())
                        && method.getDeclaringClass().getName().startsWith("dev.pergola"))
                .sorted(Comparator.comparing(Method::toString))
                .toList();
    }

    private Object call(Method method, Object target, int depth) throws NoArgument {
        Object[] arguments = new Object[method.getParameterCount()];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = argument(method.getGenericParameterTypes()[i], depth + 1);
        }
        log.add(method.getName() + Arrays.deepToString(arguments).replaceAll("[\\w.$/]+@\\w+", "_"));
        try {
            return method.invoke(target, arguments);
        } catch (IllegalAccessException e) {
            throw new AssertionError(e);
        } catch (InvocationTargetException e) {
            if (!isOwnError(e.getCause())) {
                throw e.getCause() instanceof AssertionError inner ? inner : new AssertionError(e.getCause());
            }
            log.add("(refused)");
            throw new NoArgument();
        }
    }

    /** Returns whether the library itself refused something, and said why. */
    static boolean isOwnError(Throwable error) {
        return (error instanceof IllegalArgumentException || error instanceof IllegalStateException)
                && error.getMessage() != null
                && error.getStackTrace()[0].getClassName().startsWith("dev.pergola");
    }

    private Object argument(Type wanted, int depth) throws NoArgument {
        if (wanted instanceof ParameterizedType generic && generic.getRawType() == UnaryOperator.class) {
            // Some edits are kept and applied at each layout, which must see the same calls.
            long seed = random.nextLong();
            return (UnaryOperator<Object>) part -> {
                RandomCalls inner = new RandomCalls(new Random(seed), columns);
                Object edited = depth > DEEPEST ? part : inner.edit(inner.edit(part, depth), depth);
                log.addAll(inner.log);
                return edited;
            };
        }
        if (wanted instanceof ParameterizedType generic && generic.getRawType() == List.class) {
            return List.of(argument(generic.getActualTypeArguments()[0], depth));
        }
        if (!(wanted instanceof Class<?> type) || depth > DEEPEST) {
            throw new NoArgument();
        }
        if (type.isArray()) {
            Object array = Array.newInstance(type.getComponentType(), random.nextInt(3));
            for (int i = 0; i < Array.getLength(array); i++) {
                Array.set(array, i, argument(type.getComponentType(), depth));
            }
            return array;
        }
        return type.isEnum() ? any(List.of(type.getEnumConstants())) : value(type, depth);
    }

    private Object value(Class<?> type, int depth) throws NoArgument {
        if (type == String.class) {
            return any(random.nextInt(4) == 0 ? TEXTS : columns);
        } else if (type == double.class) {
            return any(NUMBERS);
        } else if (type == int.class) {
            return any(List.of(-1, 0, 1, 1, 2, 3, 7, 100));
        } else if (type == boolean.class) {
            return random.nextBoolean();
        } else if (type.isAssignableFrom(LocalDate.class)) {
            return LocalDate.of(2025, 3, 3).plusDays(any(List.of(0, 1, -40, 4000)));
        } else if (type == Duration.class) {
            return Duration.ofHours(any(List.of(0, 1, 48)));
        } else if (type == Locale.class) {
            return Locale.GERMANY;
        }
        List<Method> factories = methods(type, true).stream()
                .filter(method -> method.getReturnType() == type)
                .toList();
        if (factories.isEmpty()) {
            throw new NoArgument();
        }
        Object made = call(any(factories), null, depth);
        return random.nextBoolean() ? made : edit(made, depth);
    }
}
