package dev.pergola.axis.internal.label;

import dev.pergola.axis.LabelMode;
import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.scale.Ruler;
import dev.pergola.axis.internal.spec.LabelDirection;
import dev.pergola.axis.internal.tick.TickText;
import dev.pergola.axis.internal.tick.Ticks;
import dev.pergola.scene.Font;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Decides which values and custom labels an axis would show if it labelled every so many ticks. */
final class TickEntries {
    private final AxisModel axis;
    private final Ticks ticks;
    private final Ruler ruler;
    private final NavigableMap<Double, String> custom = new TreeMap<>();

    /** A label's text and the distance of its tick from the left or top end. */
    record Entry(double at, String text, boolean custom) {}

    TickEntries(AxisModel axis, Ticks ticks, double length) {
        this.axis = axis;
        this.ticks = ticks;
        this.ruler = axis.ruler(ticks.scale(), 0, length);
        LabelMode mode = axis.spec().labelMode;
        if (mode != LabelMode.VALUE && mode != LabelMode.NONE && ticks.count() > 0) {
            axis.spec().customLabels.forEach(label -> custom.put(label.at().locate(axis) + 0.0, label.text()));
            custom.keySet().removeIf(value -> !ticks.scale().holds(value));
        }
    }

    /** Returns whether the labels are words, which may be wrapped, tilted and shortened. */
    boolean areWords() {
        return axis.isCategorical() || !custom.isEmpty();
    }

    int count() {
        return values(1).length;
    }

    /** Returns the entries from left to right, or from top to bottom. */
    List<Entry> every(int interval) {
        double[] values = values(interval);
        List<String> texts = TickText.of(axis, ticks, values);
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            String own = custom.get(values[i]);
            String text = own == null
                    ? texts.get(i)
                    : axis.spec().labelMode == LabelMode.BOTH ? own + "\n" + texts.get(i) : own;
            if (!text.isBlank()) {
                entries.add(new Entry(ruler.pixel(values[i]), text, own != null));
            }
        }
        if (!axis.startsLow()) {
            Collections.reverse(entries);
        }
        return axis.isCategorical() || custom.isEmpty() ? entries : yieldingToCustom(entries);
    }

    private double[] values(int interval) {
        LabelMode mode = axis.spec().labelMode;
        List<Double> own = List.copyOf(custom.keySet());
        if (mode == LabelMode.NONE || mode == LabelMode.CUSTOM_ONLY) {
            return IntStream.range(0, own.size())
                    .filter(i -> i % interval == 0)
                    .mapToDouble(own::get)
                    .toArray();
        }
        long stride = (long) interval * axis.spec().labelEvery;
        int zero = IntStream.range(0, ticks.count())
                .filter(i -> ticks.value(i) == 0)
                .findFirst()
                .orElse(0);
        DoubleStream regular = IntStream.range(0, ticks.count())
                .filter(i -> (i - zero) % stride == 0)
                .mapToDouble(ticks::value);
        if (own.isEmpty() || (axis.isCategorical() && interval > 1)) {
            return regular.toArray();
        }
        DoubleStream added =
                IntStream.range(0, own.size()).filter(i -> i % interval == 0).mapToDouble(own::get);
        return DoubleStream.concat(regular, added).sorted().distinct().toArray();
    }

    /** A value can be read off its neighbours, so it gives way to a custom label that needs its place. */
    private List<Entry> yieldingToCustom(List<Entry> entries) {
        List<Entry> own = entries.stream().filter(Entry::custom).toList();
        return entries.stream()
                .filter(entry -> entry.custom
                        || own.stream().noneMatch(other -> Math.abs(other.at - entry.at) < reach(entry) + reach(other)))
                .toList();
    }

    private double reach(Entry entry) {
        Font font = axis.font();
        return axis.direction() == LabelDirection.PARALLEL ? axis.width(entry.text) / 2 + 4 : font.height() / 2 + 0.5;
    }
}
