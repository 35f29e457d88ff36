package dev.pergola.axis.internal.label;

import dev.pergola.axis.LabelMode;
import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.model.Edge;
import dev.pergola.axis.internal.scale.Ruler;
import dev.pergola.axis.internal.spec.AxisSpec;
import dev.pergola.axis.internal.spec.LabelDirection;
import dev.pergola.axis.internal.tick.TickText;
import dev.pergola.axis.internal.tick.Ticks;
import dev.pergola.label.Label;
import dev.pergola.scene.Font;
import dev.pergola.scene.Size;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Decides which values and custom labels an axis would show if it labelled every so many ticks. */
final class TickEntries {
    private static final Pattern NUMBERED = Pattern.compile("(\\D*)(\\d{1,9})");

    private final AxisModel axis;
    private final Ticks ticks;
    private final Ruler ruler;
    private final NavigableMap<Double, AxisSpec.CustomLabel> custom = new TreeMap<>();

    /** A label's text and the distance of its tick from the left or top end. */
    record Entry(
            double at,
            String text,
            String inOneLine,
            boolean custom,
            @Nullable Label styled) {}

    TickEntries(AxisModel axis, Ticks ticks, double length) {
        this.axis = axis;
        this.ticks = ticks;
        this.ruler = axis.ruler(ticks.scale(), 0, length);
        LabelMode mode = axis.spec().labelMode;
        if (mode != LabelMode.VALUE
                && mode != LabelMode.NONE
                && ticks.count() > 0
                && !axis.spec().customLabels.isEmpty()) {
            axis.spec().customLabels.forEach(label -> custom.put(label.at().locate(axis) + 0.0, label));
            custom.keySet()
                    .removeIf(value -> !ticks.scale().holds(value)
                            || ticks.breaks().stream().anyMatch(each -> each.hides(value)));
        }
    }

    /** Returns whether the labels are words, which may be wrapped, tilted and shortened. */
    boolean areWords() {
        return areNames() || !custom.isEmpty();
    }

    /** Returns whether each label names a category that cannot be read off its neighbours. */
    boolean areNames() {
        return axis.isCategorical() && !ticks.isSequence();
    }

    boolean anyStyled() {
        return custom.values().stream().anyMatch(label -> label.styled() != null);
    }

    /** Returns how many names have no tick to begin with, as there are more of them than pixels. */
    int omitted() {
        LabelMode mode = axis.spec().labelMode;
        return areNames() && mode != LabelMode.NONE && mode != LabelMode.CUSTOM_ONLY
                ? ticks.omitted() / axis.spec().labelEvery
                : 0;
    }

    int count() {
        return values(1).length;
    }

    /** Returns the entries from left to right, or from top to bottom. */
    List<Entry> every(int interval) {
        double[] values = values(interval);
        List<String> texts = TickText.of(axis, ticks, values);
        List<String> lines = TickText.inOneLine(axis, ticks, values, texts);
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            AxisSpec.CustomLabel own = custom.get(values[i]);
            String text = own == null
                    ? texts.get(i)
                    : axis.spec().labelMode == LabelMode.BOTH ? own.text() + "\n" + texts.get(i) : own.text();
            if (!text.isBlank()) {
                entries.add(new Entry(
                        ruler.pixel(values[i]),
                        text,
                        (own == null ? lines.get(i) : text).replace('\n', ' '),
                        own != null,
                        own == null || own.styled() == null
                                ? null
                                : own.styled().text(text)));
            }
        }
        if (!axis.startsLow()) {
            Collections.reverse(entries);
        }
        return areNames() || custom.isEmpty() ? entries : yieldingToCustom(entries);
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
        if (stride == 1 && own.isEmpty()) {
            return ticks.values().toArray();
        }
        int zero = IntStream.range(0, ticks.count())
                        .filter(i -> ticks.value(i) == 0)
                        .findFirst()
                        .orElse(0)
                - (interval > 1 ? firstNumber() : 0);
        DoubleStream regular = IntStream.range(0, ticks.count())
                .filter(i -> (i - zero) % stride == 0)
                .mapToDouble(ticks::value);
        if (own.isEmpty() || (areNames() && interval > 1)) {
            return regular.toArray();
        }
        DoubleStream added =
                IntStream.range(0, own.size()).filter(i -> i % interval == 0).mapToDouble(own::get);
        return DoubleStream.concat(regular, added).sorted().distinct().toArray();
    }

    /** Returns the number that a run of names such as Week 1, Week 2 starts from, so that round ones can be kept. */
    private int firstNumber() {
        if (!areNames() || ticks.count() < 2) {
            return 0;
        }
        Matcher first = NUMBERED.matcher(TickText.name(axis, (int) ticks.value(0)));
        if (!first.matches()) {
            return 0;
        }
        int number = Integer.parseInt(first.group(2));
        Matcher second = NUMBERED.matcher(TickText.name(axis, (int) ticks.value(1)));
        return second.matches()
                        && second.group(1).equals(first.group(1))
                        && Integer.parseInt(second.group(2)) == number + 1
                ? number
                : 0;
    }

    /** Drops the values that collide with a custom label, since they can be inferred from their neighbours. */
    private List<Entry> yieldingToCustom(List<Entry> entries) {
        List<Entry> own = entries.stream().filter(Entry::custom).toList();
        return entries.stream()
                .filter(entry -> entry.custom
                        || own.stream().noneMatch(other -> Math.abs(other.at - entry.at) < reach(entry) + reach(other)))
                .toList();
    }

    private double reach(Entry entry) {
        Font font = axis.font();
        if (entry.styled != null) {
            Size room = new Size(20 * font.size(), 20 * font.size());
            return Edge.along(
                                    axis.side(),
                                    entry.styled
                                            .orElse(font, axis.labelColor())
                                            .fit(axis.context(), room)
                                            .size())
                            / 2
                    + 4;
        }
        return axis.direction() == LabelDirection.PARALLEL
                ? axis.width(entry.text, font) / 2 + 4
                : font.height() / 2 + 0.5;
    }
}
