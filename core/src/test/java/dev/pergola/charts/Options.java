package dev.pergola.charts;

import dev.pergola.mark.ValueLabels;
import dev.pergola.plot.Chart;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.junit.platform.commons.support.ReflectionSupport;

/** Calls the options that types have in common, which share a name and no interface. */
final class Options {
    private Options() {}

    static boolean has(EveryType.Sample type, String name, Class<?>... parameters) {
        return ReflectionSupport.findMethod(type.exported(), name, parameters).isPresent();
    }

    /** Calls the method of a name whose first parameter takes the argument, with nothing for any further ones. */
    static Chart<?> call(Chart<?> chart, String name, Object argument) {
        Method method = Arrays.stream(chart.getClass().getMethods())
                .filter(each -> each.getName().equals(name)
                        && each.getParameterCount() == (each.isVarArgs() ? 2 : 1)
                        && each.getParameterTypes()[0].isInstance(argument))
                .findFirst()
                .orElseThrow(() -> new AssertionError(chart.getClass().getSimpleName() + " has no " + name));
        return (Chart<?>)
                (method.isVarArgs()
                        ? ReflectionSupport.invokeMethod(
                                method,
                                chart,
                                argument,
                                Array.newInstance(method.getParameterTypes()[1].getComponentType(), 0))
                        : ReflectionSupport.invokeMethod(method, chart, argument));
    }

    /** Returns the chart with labels of some text, if its type has any. */
    static Chart<?> withLabels(Chart<?> chart, String text) {
        return ReflectionSupport.findMethod(chart.getClass(), "valueLabels", UnaryOperator.class)
                        .isEmpty()
                ? chart
                : labelled(chart, labels -> labels.text(text));
    }

    static Chart<?> labelled(Chart<?> chart, UnaryOperator<ValueLabels> edit) {
        return call(chart, "valueLabels", edit);
    }
}
