package dev.pergola.axis.internal.scale;

import dev.pergola.Chainable;
import dev.pergola.data.Column;
import dev.pergola.data.DateColumn;
import dev.pergola.data.Values;
import dev.pergola.data.internal.Unit;
import dev.pergola.data.internal.Zones;
import dev.pergola.scene.Color;
import dev.pergola.style.ValueFormat;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The data behind a {@code Domain}: its kind, bounds, categories and formatting. Fields are assigned only inside
 * {@link #edit}; bounds are NaN while it is empty.
 */
public final class Extent extends Chainable<Extent> {
    private static final long DAY_MILLIS = 86_400_000;

    public final Kind kind;
    public double min = Double.NaN;
    public double max = Double.NaN;
    public double minPositive = Double.NaN;
    public boolean hasNotPositive;
    public boolean hasInfinite;
    public boolean whole = true;
    public boolean fromZero;
    public boolean tight;

    /** Whether marks cover the plot from end to end, as cells do. It then stays tight on a log axis, and under overlays. */
    public boolean filled;

    public double grain = Double.NaN;

    /** Whether each value is the middle of a slot that is a grain long, as those of bars are. */
    public boolean centered;

    public double roomBelow;
    public double roomAbove;
    public boolean instants;

    /** The zone that the instants came with. */
    public ZoneId zone = ZoneOffset.UTC;

    public boolean duration;
    public OpenTimes openTimes = OpenTimes.ALWAYS;
    /** The coarsest calendar unit on which all the dates fall; finer ticks would mark nothing. */
    public ChronoUnit resolution = ChronoUnit.YEARS;

    /** What the dates stand for, if they are regular. */
    public @Nullable DatePeriods periods;

    public Categories categories = Categories.NONE;

    /** The orders that joined extents had. Marks count in {@link #categories}, so only the axis merges these. */
    public List<Categories> orders = List.of();

    /** Null unless some categories lie within others. */
    public @Nullable Nesting nesting;

    public boolean sorted;
    public Map<String, Double> weights = Map.of();
    public String title = "";
    public ValueFormat format = ValueFormat.number();
    public @Nullable Column source;

    /** The units of the columns on the axis. With more than one, the ticks claim none. */
    public List<Unit> units = List.of();

    /** The colour of the one series on this axis, if the opposite axis measures another. */
    public @Nullable Color tint;

    /** The data is that of the extent before and then this, so that many series need not copy a list each. */
    private List<Values> added = List.of();

    private @Nullable Extent before;

    /** The starts and the ends of marks that run along the axis, as tasks do; else empty. */
    public List<Values> spans = List.of();

    private Extent(Kind kind) {
        this.kind = kind;
    }

    public static Extent of(Kind kind) {
        return new Extent(kind);
    }

    public static Extent of(DateColumn dates) {
        return of(Kind.DATE).including(dates.values()).edit(e -> {
            e.instants = dates.hasInstants();
            e.zone = Zones.of(dates);
            e.periods = DatePeriods.areDense(dates.values())
                    ? null
                    : DatePeriods.of(dates).orElse(null);
            e.resolution = dates.hasInstants() ? ChronoUnit.MILLIS : resolution(dates.values());
        });
    }

    public Extent edit(Consumer<Extent> change) {
        return with(change);
    }

    public boolean isEmpty() {
        return kind == Kind.CATEGORY ? categories.isEmpty() : Double.isNaN(min);
    }

    /** Returns the data itself, for the rare question that its bounds do not answer. */
    public List<Values> data() {
        List<Values> all = new ArrayList<>();
        for (Extent link = this; link != null; link = link.before) {
            for (int i = link.added.size() - 1; i >= 0; i--) {
                all.add(link.added.get(i));
            }
        }
        Collections.reverse(all);
        return all;
    }

    public Extent including(Values values) {
        return with(e -> {
            e.reach(values);
            e.before = this;
            e.added = List.of(values);
            e.periods = periods != null && (isSlotted() || periods.marks(values)) ? periods : null;
            e.hasNotPositive |= values.notPositiveCount() > 0;
            e.hasInfinite |= values.infiniteCount() > 0;
            e.whole &= values.finiteCount() == 0 || values.isWhole();
        });
    }

    /** Returns this extent widened to places that say nothing of the data's precision or faults. */
    public Extent reaching(Values places) {
        return with(e -> e.reach(places));
    }

    private void reach(Values places) {
        min = lower(min, places.min());
        max = -lower(-max, -places.max());
        minPositive = lower(minPositive, places.minPositive());
    }

    /** Returns the extent that holds both, with the title and format of this one. */
    public Extent union(Extent other) {
        if (kind != other.kind && (isBlank() || other.isBlank())) {
            return isBlank() ? other : this;
        }
        if (kind != other.kind) {
            throw new IllegalArgumentException("One axis cannot show both " + kind.plural + " (\"" + title + "\") and "
                    + other.kind.plural + " (\"" + other.title
                    + "\"); read both columns as one kind, for example with ImportInfo.categorical(...)");
        }
        return with(e -> {
            e.min = lower(min, other.min);
            e.max = -lower(-max, -other.max);
            e.minPositive = lower(minPositive, other.minPositive);
            e.before = this;
            e.added = other.data();
            e.tint = tint == null ? other.tint : tint;
            e.hasNotPositive |= other.hasNotPositive;
            e.hasInfinite |= other.hasInfinite;
            e.whole &= other.whole;
            e.fromZero |= other.fromZero;
            e.centered |= other.centered;
            e.filled = (filled && other.filled) || fillsRound(other) || other.fillsRound(this);
            e.tight = e.filled || (tight && other.tight);
            e.openTimes = openTimes.equals(OpenTimes.ALWAYS) ? other.openTimes : openTimes;
            e.roomBelow = e.filled ? 0 : Math.max(roomBelow, other.roomBelow);
            e.roomAbove = e.filled ? 0 : Math.max(roomAbove, other.roomAbove);
            e.instants |= other.instants;
            e.zone = zone.equals(other.zone) ? zone : Zones.common(zone, data(), other.zone, other.data());
            e.resolution = resolution.compareTo(other.resolution) < 0 ? resolution : other.resolution;
            e.periods = commonPeriods(other);
            e.grain = lower(grain, other.grain);
            e.sorted = false;
            e.nesting = nesting == null ? other.nesting : other.nesting == null ? nesting : nesting.plus(other.nesting);
            e.units = Stream.concat(units.stream(), other.units.stream())
                    .distinct()
                    .toList();
            if (e.units.size() > 1) {
                e.format = ValueFormat.number();
                e.duration = false;
            }
            if (!categories.equals(other.categories) || !other.orders.isEmpty()) {
                e.orders = Stream.concat(ownOrders().stream(), other.ownOrders().stream())
                        .toList();
                e.categories = Categories.of(Stream.concat(categories.stream(), other.categories.stream())
                        .distinct()
                        .toList());
            }
        });
    }

    /** Marks that span the plot ask nothing of an axis, which may then be of any kind. */
    public boolean isBlank() {
        return kind == Kind.NUMBER && source == null && title.isEmpty() && isEmpty();
    }

    private boolean fillsRound(Extent other) {
        return filled && !other.fromZero && (other.isEmpty() || (other.min >= min && other.max <= max));
    }

    /** Returns this extent with its categories in the order in which an axis shows them. */
    public Extent arranged(boolean byName, Locale locale) {
        if (orders.isEmpty() && (sorted || !byName)) {
            return this;
        }
        Categories merged = Categories.merged(ownOrders());
        return with(e -> {
            e.categories = nesting != null
                    ? nesting.gathered(merged, byName, locale)
                    : byName ? merged.sorted(locale) : merged;
            e.orders = List.of();
            e.sorted = byName;
        });
    }

    /** Returns whether the marks have width, as bars do. */
    public boolean isSlotted() {
        return !Double.isNaN(grain);
    }

    /** Returns the zone in which the dates are shown, given the one that the user named, if any. */
    public ZoneId zone(@Nullable ZoneId named) {
        if (categories.meant().orElse(null) instanceof DateColumn dates) {
            return Zones.of(dates, named);
        }
        return instants && named != null ? named : zone;
    }

    private List<Categories> ownOrders() {
        return orders.isEmpty() ? List.of(categories) : orders;
    }

    /** Returns the periods of a union. Those of bars win; others are kept only if all the data lies on their marks. */
    private @Nullable DatePeriods commonPeriods(Extent other) {
        if (isEmpty() || other.isEmpty()) {
            return isEmpty() ? other.periods : periods;
        }
        if (isSlotted() != other.isSlotted()) {
            return isSlotted() ? periods : other.periods;
        }
        if (periods == null || other.periods == null) {
            return null;
        }
        return periods.marks(other.periods) ? periods : other.periods.marks(periods) ? other.periods : null;
    }

    private static double lower(double a, double b) {
        return Double.isNaN(a) || b < a ? b : a;
    }

    private static ChronoUnit resolution(Values millis) {
        ChronoUnit coarsest = ChronoUnit.YEARS;
        for (int row = 0; row < millis.size(); row++) {
            if (Double.isNaN(millis.get(row))) {
                continue;
            }
            long time = (long) millis.get(row);
            if (time % DAY_MILLIS != 0) {
                return ChronoUnit.MILLIS;
            }
            if (coarsest != ChronoUnit.DAYS) {
                LocalDate date = LocalDate.ofEpochDay(time / DAY_MILLIS);
                if (date.getDayOfYear() != 1) {
                    coarsest = date.getDayOfMonth() == 1 ? ChronoUnit.MONTHS : ChronoUnit.DAYS;
                }
            }
        }
        return coarsest;
    }

    /** What an axis measures. */
    public enum Kind {
        NUMBER("numbers"),
        DATE("dates"),
        CATEGORY("categories");

        public final String plural;

        Kind(String plural) {
            this.plural = plural;
        }
    }

    public boolean showsDates() {
        return kind == Kind.DATE || categories.areDates();
    }
}
