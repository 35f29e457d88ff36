package dev.pergola.examples;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.pergola.data.Dataset;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.java2d.Format;
import dev.pergola.layout.Figure;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Wherever the API takes an array of numbers or dates, it takes a collection too. */
class CollectionOverloadsTest {
    private static final List<Method> TAKING_ARRAYS = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS).importPackages("dev.pergola").stream()
                    .filter(type -> !type.getPackageName().matches(".*\\.(internal|examples).*"))
                    .map(JavaClass::reflect)
                    .filter(type -> Modifier.isPublic(type.getModifiers()))
                    .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                    .filter(method -> Modifier.isPublic(method.getModifiers())
                            && Stream.of(method.getParameterTypes()).anyMatch(CollectionOverloadsTest::isArray))
                    .toList();

    private static boolean isArray(Class<?> type) {
        return type == double[].class || Temporal[].class.isAssignableFrom(type);
    }

    /** In {@code (first, more...)} the collection takes the place of both. */
    private static Method overload(Method method) throws NoSuchMethodException {
        List<Class<?>> types = new ArrayList<>(List.of(method.getParameterTypes()));
        types.remove(types.get(types.size() - 1).getComponentType());
        types.replaceAll(type -> isArray(type) ? Collection.class : type);
        return method.getDeclaringClass().getMethod(method.getName(), types.toArray(Class<?>[]::new));
    }

    @Test
    void everyArrayMayBeACollection() throws NoSuchMethodException {
        assertTrue(TAKING_ARRAYS.size() >= 20, TAKING_ARRAYS::toString);
        for (Method method : TAKING_ARRAYS) {
            assertEquals(method.getReturnType(), overload(method).getReturnType());
        }
    }

    @Test
    void everyChartOfArraysDrawsTheSameOfLists() throws ReflectiveOperationException {
        ChartRenderer renderer = ChartRenderer.of(320, 240);
        List<Method> factories = TAKING_ARRAYS.stream()
                .filter(method -> Modifier.isStatic(method.getModifiers())
                        && Figure.class.isAssignableFrom(method.getReturnType()))
                .toList();
        assertTrue(factories.size() >= 3, factories::toString);
        for (Method factory : factories) {
            int count = factory.getParameterCount();
            Object ofArrays = factory.invoke(
                    null,
                    Collections.nCopies(count, new double[] {0.1, 2, Double.NaN, 7})
                            .toArray());
            Object ofLists = overload(factory)
                    .invoke(
                            null,
                            Collections.nCopies(count, Arrays.asList(0.1f, 2, null, 7L))
                                    .toArray());
            assertArrayEquals(
                    renderer.bytes((Figure) ofArrays, Format.PNG),
                    renderer.bytes((Figure) ofLists, Format.PNG),
                    factory.toString());
        }
    }

    @Test
    void nullInACollectionIsMissing() {
        LocalDate day = LocalDate.of(2025, 5, 2);
        assertEquals(
                Dataset.builder()
                        .continuous("n", 1, Double.NaN)
                        .dates("d", day, null)
                        .dateTimes("t", null, day.atTime(1, 2))
                        .instants("i", Instant.EPOCH, null)
                        .categorical("c", "a", "")
                        .ids("id", "", "b")
                        .categoricalCodes("k", 3, 0)
                        .build(),
                Dataset.builder()
                        .continuous("n", Arrays.asList(1, null))
                        .dates("d", Arrays.asList(day, null))
                        .dateTimes("t", Arrays.asList(null, day.atTime(1, 2)))
                        .instants("i", Arrays.asList(Instant.EPOCH, null))
                        .categorical("c", Arrays.asList("a", null))
                        .ids("id", Arrays.asList(null, "b"))
                        .categoricalCodes("k", Arrays.asList(3, null))
                        .build());
    }
}
