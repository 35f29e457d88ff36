package dev.pergola.axis.internal.label;

import dev.pergola.axis.Stacking;
import dev.pergola.axis.internal.label.LabelTrial.Fitting;
import dev.pergola.axis.internal.label.TickEntries.Entry;
import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.model.AxisRoom;
import dev.pergola.axis.internal.spec.LabelDirection;
import dev.pergola.axis.internal.tick.Ticks;
import dev.pergola.internal.Printable;
import dev.pergola.scene.Font;
import dev.pergola.style.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The first way of setting an axis's labels that fits: as they are, wrapped, stacked, tilted, shortened, thinned. */
public record LabelArrangement(TickLabels labels, boolean shortened, int dropped) {
    /** Thinning grows by a quarter each time, so this many rounds reach any count. */
    private static final int MOST_ROUNDS = 90;

    public static LabelArrangement of(AxisModel axis, Ticks ticks, AxisRoom room) {
        TickEntries source = new TickEntries(axis, ticks, room.length());
        int count = source.count();
        double densest = Math.max(1, 2 * room.length() / Theme.SMALLEST_FONT_SIZE + 2);
        int interval = (int) Math.max(1, Math.ceil(count / densest));
        for (int round = 0; round < MOST_ROUNDS && interval <= count; round++) {
            List<Entry> entries = source.every(interval);
            for (LabelTrial trial : interval == 1 ? trials(axis, source, room) : thinnedTrials(axis, source)) {
                Optional<TickLabels> labels = trial.attempt(entries, axis, room);
                if (labels.isPresent()) {
                    boolean cut = trial.fitting() == Fitting.SHORTEN && isCut(entries, labels.get());
                    return new LabelArrangement(labels.get(), cut, interval == 1 ? 0 : count - entries.size());
                }
            }
            interval += Math.max(1, interval / 4);
        }
        return new LabelArrangement(new TickLabels(axis.direction(), axis.font(), List.of(), 1), false, count);
    }

    private static List<LabelTrial> trials(AxisModel axis, TickEntries source, AxisRoom room) {
        LabelDirection direction = axis.direction();
        Font font = axis.font();
        Stacking stacking = axis.spec().stacking;
        boolean words = source.areWords();
        boolean mayStack = stacking == null ? words && !axis.side().isVertical() : stacking != Stacking.NEVER;
        int rows = stacking == Stacking.ALWAYS ? 2 : 1;
        List<LabelTrial> trials = new ArrayList<>(List.of(new LabelTrial(direction, font, rows, Fitting.AS_IS)));
        if (words) {
            trials.add(new LabelTrial(direction, font, rows, Fitting.WRAP));
        }
        if (mayStack) {
            trials.add(new LabelTrial(direction, font, 2, Fitting.AS_IS));
        }
        if (!words) {
            trials.add(new LabelTrial(direction, font, 1, Fitting.ONE_LINE));
            return trials;
        }
        if (mayTurn(axis)) {
            trials.add(new LabelTrial(LabelDirection.TILTED, font, 1, Fitting.AS_IS));
            if (room.length() / Math.max(1, source.count()) > 5 * font.size()) {
                trials.add(new LabelTrial(direction, font, 1, Fitting.SHORTEN));
            }
            trials.add(new LabelTrial(LabelDirection.TILTED, font, 1, Fitting.SHORTEN));
        }
        LabelDirection last = mayTurn(axis) ? LabelDirection.PERPENDICULAR : direction;
        int smallest = Math.max(font.size() - 3, Math.min(font.size(), Theme.SMALLEST_FONT_SIZE));
        int small = Math.max(smallest, font.size() - 2);
        for (int size = font.size(); size >= small; size--) {
            trials.add(new LabelTrial(last, font.size(size), 1, Fitting.WRAP));
        }
        // Text that must be cut keeps more of its letters in the small font.
        for (int size = small; size >= smallest; size--) {
            trials.add(new LabelTrial(last, font.size(size), 1, Fitting.SHORTEN));
        }
        return trials;
    }

    private static List<LabelTrial> thinnedTrials(AxisModel axis, TickEntries source) {
        List<LabelTrial> trials =
                new ArrayList<>(List.of(new LabelTrial(axis.direction(), axis.font(), 1, Fitting.AS_IS)));
        if (source.areWords()) {
            trials.add(new LabelTrial(
                    mayTurn(axis) ? LabelDirection.TILTED : axis.direction(), axis.font(), 1, Fitting.SHORTEN));
        } else {
            trials.add(new LabelTrial(axis.direction(), axis.font(), 1, Fitting.ONE_LINE));
        }
        return trials;
    }

    private static boolean mayTurn(AxisModel axis) {
        return !axis.side().isVertical() && axis.spec().direction == null;
    }

    private static boolean isCut(List<Entry> entries, TickLabels labels) {
        return IntStream.range(0, entries.size())
                .anyMatch(i -> !letters(entries.get(i).text())
                        .equals(letters(String.join("", labels.items().get(i).lines()))));
    }

    private static String letters(String text) {
        return Printable.line(text).replace(" ", "");
    }
}
