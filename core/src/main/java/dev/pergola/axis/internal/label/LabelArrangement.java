package dev.pergola.axis.internal.label;

import dev.pergola.axis.Stacking;
import dev.pergola.axis.internal.label.LabelCandidate.Fitting;
import dev.pergola.axis.internal.label.TickEntries.Entry;
import dev.pergola.axis.internal.model.AxisModel;
import dev.pergola.axis.internal.model.AxisRoom;
import dev.pergola.axis.internal.model.LabelTilt;
import dev.pergola.axis.internal.scale.Extent;
import dev.pergola.axis.internal.scale.Nesting;
import dev.pergola.axis.internal.spec.LabelDirection;
import dev.pergola.axis.internal.tick.Ticks;
import dev.pergola.data.internal.NumberGrain;
import dev.pergola.internal.Printable;
import dev.pergola.scene.Font;
import dev.pergola.style.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The first layout of tick labels that fits. They are tried as they are, then wrapped, smaller, stacked, tilted,
 * shortened and thinned.
 *
 * @param dropped how many labels are left out
 * @param inferable whether those are of a long ordered run, which is thinned before it is stacked or tilted
 */
public record LabelArrangement(TickLabels labels, boolean shortened, int dropped, boolean inferable) {
    /** Thinning grows by a quarter each time, so this many rounds reach any count. */
    private static final int MOST_ROUNDS = 90;

    /** Up to this many names in order, such as months, are all kept if they can be. */
    private static final int SHORT_RUN = 14;

    private static final int[] ROUND_INTERVALS = {1, 2, 5, 10, 20, 50, 100};

    public static LabelArrangement of(AxisModel axis, Ticks ticks, AxisRoom room) {
        TickEntries source = new TickEntries(axis, ticks, room.length());
        int count = source.count();
        if (isLongRun(axis, source)) {
            for (int interval : ROUND_INTERVALS) {
                Optional<LabelArrangement> level = first(
                        List.of(new LabelCandidate(axis.direction(), axis.font(), 1, Fitting.AS_IS)),
                        source,
                        interval,
                        axis,
                        room);
                if (level.isPresent() && level.get().labels.items().size() >= 4) {
                    return new LabelArrangement(level.get().labels, false, level.get().dropped, true);
                }
            }
        }
        double densest = Math.max(1, 2 * room.length() / Theme.SMALLEST_FONT_SIZE + 2);
        int interval = (int) Math.max(1, Math.ceil(count / densest));
        int cluster = cluster(axis.extent());
        for (int round = 0; round < MOST_ROUNDS && interval <= count; round++) {
            // Thinning in step with the clusters would name the same member of each, and never the others.
            while (NumberGrain.gcd(interval, cluster) > 1) {
                interval++;
            }
            Optional<LabelArrangement> found = first(
                    interval == 1 ? trials(axis, source, room) : thinnedTrials(axis, source),
                    source,
                    interval,
                    axis,
                    room);
            if (found.isPresent()) {
                return found.get();
            }
            interval += Math.max(1, interval / 4);
        }
        if (axis.direction() == LabelDirection.TILTED && count > 0) {
            // No label fits at this angle, so fall back to horizontal ones.
            return of(axis.edit(s -> s.labelAngle = 0), ticks, room);
        }
        TickLabels none = new TickLabels(axis.direction(), LabelTilt.of(axis), axis.font(), List.of(), 1);
        return new LabelArrangement(none, false, count + source.omitted(), false);
    }

    /** Returns whether long names had to be turned for lack of room, though the user did not ask for it. */
    public boolean isCramped(AxisModel axis) {
        double letters = labels.items().stream()
                .mapToInt(item -> String.join(" ", item.lines()).length())
                .average()
                .orElse(0);
        return mayTurn(axis)
                && labels.direction() != LabelDirection.PARALLEL
                && labels.items().size() >= 6
                && (shortened || letters >= 12);
    }

    /** Returns how many categories lie within the same outer one as the first; 1 if there are no outer ones. */
    private static int cluster(Extent extent) {
        Nesting nesting = extent.nesting;
        int size = 1;
        while (nesting != null
                && size < extent.categories.size()
                && nesting.path(extent.categories.get(size)).isBeside(nesting.path(extent.categories.get(0)))) {
            size++;
        }
        return size;
    }

    private static boolean isLongRun(AxisModel axis, TickEntries source) {
        return source.areNames()
                && source.count() > SHORT_RUN
                && axis.extent().categories.isOrdered()
                && axis.extent().categories.meant().isEmpty()
                && mayTurn(axis)
                && axis.spec().stacking == null
                && axis.spec().customLabels.isEmpty();
    }

    private static Optional<LabelArrangement> first(
            List<LabelCandidate> trials, TickEntries source, int interval, AxisModel axis, AxisRoom room) {
        List<Entry> entries = source.every(interval);
        int dropped = source.omitted() + (interval == 1 ? 0 : source.count() - entries.size());
        for (LabelCandidate trial : trials) {
            Optional<TickLabels> labels = trial.attempt(entries, axis, room);
            if (labels.isPresent()) {
                boolean cut = trial.fitting() == Fitting.SHORTEN && isCut(entries, labels.get());
                return Optional.of(new LabelArrangement(labels.get(), cut, dropped, false));
            }
        }
        return Optional.empty();
    }

    private static List<LabelCandidate> trials(AxisModel axis, TickEntries source, AxisRoom room) {
        LabelDirection direction = axis.direction();
        Font font = axis.font();
        Stacking stacking = direction == LabelDirection.TILTED ? Stacking.NEVER : axis.spec().stacking;
        boolean words = source.areWords();
        List<LabelCandidate> trials = new ArrayList<>();
        if (stacking == Stacking.ALWAYS) {
            trials.add(new LabelCandidate(direction, font, 2, Fitting.AS_IS));
            trials.addAll(
                    words
                            ? shrinking(direction, axis, 2)
                            : List.of(new LabelCandidate(direction, font, 2, Fitting.ONE_LINE)));
        }
        trials.add(new LabelCandidate(direction, font, 1, Fitting.AS_IS));
        if (words) {
            trials.add(new LabelCandidate(direction, font, 1, Fitting.WRAP));
        }
        if (source.areNames() && stacking == null && !axis.side().isVertical()) {
            trials.add(new LabelCandidate(direction, axis.font(1), 1, Fitting.WRAP));
        }
        if (stacking == null ? words && !axis.side().isVertical() : stacking == Stacking.WHEN_CROWDED) {
            trials.add(new LabelCandidate(direction, font, 2, Fitting.AS_IS));
        }
        if (!words) {
            trials.add(new LabelCandidate(direction, font, 1, Fitting.ONE_LINE));
            if (axis.isCategorical() || axis.extent().isSlotted()) {
                IntStream.of(1, 2)
                        .forEach(less -> trials.add(new LabelCandidate(direction, axis.font(less), 1, Fitting.AS_IS)));
            }
            return trials;
        }
        if (mayTurn(axis) && !source.anyStyled()) {
            // A tilted name would reach over the bracket of another outer category.
            LabelDirection turned =
                    axis.extent().nesting == null ? LabelDirection.TILTED : LabelDirection.PERPENDICULAR;
            trials.add(new LabelCandidate(
                    turned, font, 1, turned == LabelDirection.TILTED ? Fitting.AS_IS : Fitting.WRAP));
            if (room.length() / Math.max(1, source.count()) > 5 * font.size()) {
                trials.add(new LabelCandidate(direction, font, 1, Fitting.SHORTEN));
            }
            if (turned == LabelDirection.TILTED) {
                trials.add(new LabelCandidate(turned, font, 1, Fitting.SHORTEN));
            }
        }
        trials.addAll(shrinking(mayTurn(axis) ? LabelDirection.PERPENDICULAR : direction, axis, 1));
        return trials;
    }

    /** Wraps in ever smaller fonts, and then shortens: text that must be cut keeps more letters in a small font. */
    private static List<LabelCandidate> shrinking(LabelDirection direction, AxisModel axis, int rows) {
        return Stream.concat(
                        IntStream.of(0, 1, 2)
                                .mapToObj(less -> new LabelCandidate(direction, axis.font(less), rows, Fitting.WRAP)),
                        IntStream.of(2, 3)
                                .mapToObj(
                                        less -> new LabelCandidate(direction, axis.font(less), rows, Fitting.SHORTEN)))
                .distinct()
                .toList();
    }

    private static List<LabelCandidate> thinnedTrials(AxisModel axis, TickEntries source) {
        LabelDirection direction = axis.direction();
        Font font = axis.font();
        List<LabelCandidate> trials = new ArrayList<>();
        if (axis.spec().stacking == Stacking.ALWAYS && direction != LabelDirection.TILTED) {
            trials.add(new LabelCandidate(direction, font, 2, Fitting.AS_IS));
        }
        if (source.areNames() && (axis.side().isVertical() || mayTurn(axis)) && axis.spec().direction == null) {
            // After thinning, a horizontal name would span its unlabelled neighbours, so try small turned names first.
            trials.add(new LabelCandidate(LabelDirection.PERPENDICULAR, axis.font(2), 1, Fitting.SHORTEN));
        }
        trials.add(new LabelCandidate(direction, font, 1, Fitting.AS_IS));
        trials.add(new LabelCandidate(direction, font, 1, source.areWords() ? Fitting.SHORTEN : Fitting.ONE_LINE));
        return trials;
    }

    private static boolean mayTurn(AxisModel axis) {
        return !axis.side().isVertical() && axis.spec().direction == null;
    }

    private static boolean isCut(List<Entry> entries, TickLabels labels) {
        for (int i = 0; i < entries.size(); i++) {
            String shown =
                    Printable.unwrapped(String.join("", labels.items().get(i).lines()));
            if (!shown.equals(Printable.unwrapped(entries.get(i).text()))
                    && !shown.equals(Printable.unwrapped(entries.get(i).inOneLine()))) {
                return true;
            }
        }
        return false;
    }
}
