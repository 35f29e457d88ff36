package dev.pergola.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.layout.Figure;
import dev.pergola.report.DataTable;
import dev.pergola.testing.LayoutCase;
import dev.pergola.testing.TruthCase;
import java.lang.annotation.Annotation;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Test;
import org.junit.platform.commons.support.ReflectionSupport;

/** Finds the exported types, and fails for one that a promise has no case for. */
class PromisesTest {
    private static final List<Class<?>> CLASSES = ReflectionSupport.findAllClassesInPackage(
            "dev.pergola",
            type -> true,
            name -> name.endsWith("Test") || name.matches("dev\\.pergola\\.charts\\.[^.]+"));

    @Test
    void everyTypeHasALayoutCase() {
        Set<String> lacking = chartTypes();
        lacking.add(DataTable.class.getSimpleName());
        cases(LayoutCase.class).forEach(named -> lacking.remove(named.value().getSimpleName()));
        assertEquals(Set.of(), lacking, "Types with no @LayoutCase");
    }

    @Test
    void everyTypeHasATruthCase() {
        Set<String> lacking = chartTypes();
        cases(TruthCase.class).forEach(named -> lacking.remove(named.value().getSimpleName()));
        assertEquals(Set.of(), lacking, "Types with no @TruthCase");
    }

    static Set<String> chartTypes() {
        Set<String> names = CLASSES.stream()
                .filter(type -> Figure.class.isAssignableFrom(type)
                        && Modifier.isPublic(type.getModifiers())
                        && !Modifier.isAbstract(type.getModifiers()))
                .map(Class::getSimpleName)
                .collect(Collectors.toCollection(TreeSet::new));
        assertTrue(names.containsAll(List.of("AreaPlot", "WordCloud")), "The search found only " + names);
        return names;
    }

    /** Only a test that runs is a case. */
    private static <A extends Annotation> Stream<A> cases(Class<A> kind) {
        return CLASSES.stream()
                .filter(type -> !type.isAnnotationPresent(Disabled.class))
                .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
                .filter(method -> method.isAnnotationPresent(Test.class) && !method.isAnnotationPresent(Disabled.class))
                .flatMap(method -> Arrays.stream(method.getAnnotationsByType(kind)));
    }
}
