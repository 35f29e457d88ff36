package dev.pergola.charts.internal.heat;

import dev.pergola.legend.Icon;
import dev.pergola.legend.Legend;
import dev.pergola.scene.Color;
import dev.pergola.style.Gradient;
import dev.pergola.style.ValueFormat;
import java.util.Locale;
import java.util.function.DoubleFunction;

/** Turns the values of a heat map into colours and labels. */
public record HeatScale(Gradient gradient, double low, double high, DoubleFunction<String> writer) {
    /** Returns a scale for the values between two, widened until its ends and its middle are round. */
    public static HeatScale rounded(Gradient gradient, double low, double high, DoubleFunction<String> writer) {
        double step = step(high - low);
        double first = Math.floor(low / step + 1e-9);
        double last = Math.ceil(high / step - 1e-9);
        if (step <= 1 && (last - first) % 2 == 1) {
            first -= first == 0 ? 0 : 1;
            last += (last - first) % 2;
        }
        return Double.isFinite(first * step + last * step)
                ? new HeatScale(gradient, first * step, last * step, writer)
                : new HeatScale(gradient, low, high, writer);
    }

    /** Returns a distance rounded up to one or two digits. */
    public static double roundedUp(double distance) {
        double step = step(2 * distance);
        double rounded = Math.ceil(distance / step - 1e-9) * step;
        return Double.isFinite(rounded) ? rounded : distance;
    }

    private static double step(double span) {
        return StrictMath.pow(10, Math.floor(StrictMath.log10(span / 4)));
    }

    Color color(double value) {
        return gradient.at(low == high ? 0.5 : (value / 2 - low / 2) / (high / 2 - low / 2));
    }

    String label(double value) {
        return writer.apply(value);
    }

    boolean clips(double value) {
        double slack = 1e-9 * Math.max(Math.abs(low), Math.abs(high));
        return Double.isFinite(value) && (value < low - slack || value > high + slack);
    }

    public Legend legend(String header, ValueFormat format, Locale locale) {
        Legend legend = Legend.create().header(header);
        if (!Double.isFinite(low) || !Double.isFinite(high)) {
            return legend;
        }
        double[] marked = {low, low / 2 + high / 2, high};
        return low == high
                ? legend.entry(Icon.swatch(color(low)), label(low))
                : legend.gradient(gradient, format.forTicks(marked, locale), low, high);
    }
}
