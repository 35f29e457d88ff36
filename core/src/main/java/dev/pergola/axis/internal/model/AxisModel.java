package dev.pergola.axis.internal.model;

import dev.pergola.axis.internal.scale.Break;
import dev.pergola.axis.internal.scale.Categories;
import dev.pergola.axis.internal.scale.DatePeriods;
import dev.pergola.axis.internal.scale.Extent;
import dev.pergola.axis.internal.scale.OpenTimes;
import dev.pergola.axis.internal.scale.Ruler;
import dev.pergola.axis.internal.scale.Scale;
import dev.pergola.axis.internal.scale.Transform;
import dev.pergola.axis.internal.spec.AxisCalendar;
import dev.pergola.axis.internal.spec.AxisSpec;
import dev.pergola.axis.internal.spec.BracketSpec;
import dev.pergola.axis.internal.spec.LabelDirection;
import dev.pergola.axis.internal.spec.Locator;
import dev.pergola.axis.internal.spec.Places;
import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.DateColumn;
import dev.pergola.data.internal.Unit;
import dev.pergola.internal.TextDirection;
import dev.pergola.internal.UnitName;
import dev.pergola.internal.Weeks;
import dev.pergola.label.Label;
import dev.pergola.label.Orientation;
import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Side;
import dev.pergola.style.Theme;
import dev.pergola.style.ValueFormat;
import dev.pergola.style.internal.FontSizes;
import dev.pergola.style.internal.FormatAccess;
import dev.pergola.style.internal.UnitLadder;
import dev.pergola.time.FiscalYear;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An axis's settings combined with its data, before its length in pixels is known. */
public final class AxisModel implements Places {
    private final Side side;
    private final AxisSpec spec;
    private final Extent extent;
    private final LayoutContext context;
    private final Optional<DatePeriods> periods;
    private List<BracketSpec> brackets;
    private @Nullable List<Break> breaks;
    private @Nullable OpenTimes openTimes;

    public AxisModel(Side side, AxisSpec spec, Extent extent, LayoutContext context) {
        this.side = side;
        this.spec = spec.fittedTo(extent);
        this.context = context;
        this.extent = extent.arranged(spec.sorted, context.locale());
        this.periods = findPeriods();
        this.brackets = spec.brackets;
        requireKind(spec.spacing != AxisSpec.Spacing.LINEAR, "log(), symlog(), sqrt() or uneven()", Extent.Kind.NUMBER);
        if (!spec.breaks.isEmpty() && isCategorical()) {
            throw refusal("breakOver() needs an axis of numbers or dates, but this one shows categories");
        }
        if (!spec.breaks.isEmpty() && spec.spacing != AxisSpec.Spacing.LINEAR) {
            throw refusal("breakOver() needs a linear axis");
        }
        requireKind(
                spec.skipsTimes() && !extent.isEmpty(),
                "skipWeekends(), skipDays(), skipHours() or closedUp()",
                Extent.Kind.DATE);
        // An option that suits the column's original kind is not an error once the column has been coerced.
        boolean asWritten = !AxisPlaces.isReread(extent);
        requireKind(asWritten && !Double.isNaN(spec.step), "step(number)", Extent.Kind.NUMBER);
        requireKind(spec.conversion != null, "derived()", Extent.Kind.NUMBER);
        requireKind(asWritten && spec.format != null, "format()", Extent.Kind.NUMBER);
        requireKind(asWritten && spec.sorted, "sorted()", Extent.Kind.CATEGORY);
        requireKind(
                !this.extent.showsDates()
                        && !(isCategorical() && extent.isEmpty())
                        && (spec.dateStep != null
                                || spec.dateFormat != null
                                || spec.fiscalYear != null
                                || spec.quarterBrackets),
                "A date step, date pattern, fiscal year or quarter bracket",
                Extent.Kind.DATE);
    }

    /** Returns this axis with more brackets. */
    public AxisModel plusBrackets(List<BracketSpec> added) {
        AxisModel copy = new AxisModel(side, spec, extent, context);
        copy.brackets = Stream.concat(brackets.stream(), added.stream()).toList();
        return copy;
    }

    /** Returns this axis with other settings. Brackets made from columns stay. */
    public AxisModel edit(Consumer<AxisSpec> change) {
        AxisModel copy = new AxisModel(side, spec.edit(change), extent, context);
        copy.brackets = brackets;
        return copy;
    }

    /** Returns this axis showing only the values between two, with ticks to suit. */
    public AxisModel zoomedTo(double a, double b) {
        return edit(s -> {
            s.min = Locator.at(Math.min(a, b));
            s.max = Locator.at(Math.max(a, b));
            s.step = Double.NaN;
            s.dateStep = null;
            s.zoomed = true;
        });
    }

    public Label title() {
        return title("");
    }

    /** Returns the title with the look of its role. Unless the user wrote it, it names a unit that is not empty. */
    public Label title(String unit) {
        Orientation along = side == Side.LEFT
                ? Orientation.UPWARD
                : side == Side.RIGHT ? Orientation.DOWNWARD : Orientation.HORIZONTAL;
        String name = extent.kind == Extent.Kind.NUMBER ? FormatAccess.title(extent.title, format()) : extent.title;
        return Objects.requireNonNullElseGet(
                        spec.title,
                        () -> Label.of(name.isEmpty() || unit.isEmpty() ? name : TextDirection.bracketed(name, unit)))
                .orElse(context.theme().font(), tint().orElse(context.theme().textColor()))
                .orElse(Anchor.CENTER)
                .orElse(along);
    }

    public Side side() {
        return side;
    }

    public AxisSpec spec() {
        return spec;
    }

    public Extent extent() {
        return extent;
    }

    public LayoutContext context() {
        return context;
    }

    public List<BracketSpec> brackets() {
        return brackets;
    }

    /** Returns how warnings and errors name this axis. */
    public String name() {
        return (spec.outer.isEmpty() ? side.name().toLowerCase(Locale.ROOT) : spec.outer) + " axis";
    }

    public boolean isCategorical() {
        return extent.kind == Extent.Kind.CATEGORY;
    }

    @Override
    public ZoneId zone() {
        return extent.zone(spec.zone);
    }

    public Font font() {
        return spec.labelFont.apply(context.theme().font());
    }

    /** Returns the labels' font some sizes smaller, as far as it stays legible. */
    public Font font(int less) {
        Font font = font();
        return FontSizes.step(font, Math.max(font.size() - less, Math.min(font.size(), Theme.SMALLEST_FONT_SIZE)));
    }

    public LabelDirection direction() {
        LabelDirection level = side.isVertical() ? LabelDirection.PERPENDICULAR : LabelDirection.PARALLEL;
        if (spec.direction == LabelDirection.TILTED && Math.abs(spec.labelAngle) == 90 && side.isVertical()) {
            return LabelDirection.PARALLEL;
        }
        return spec.direction == null || (spec.direction == LabelDirection.TILTED && spec.labelAngle == 0)
                ? level
                : spec.direction;
    }

    /** Returns the angle of tilted labels, in degrees clockwise from level. */
    public double labelAngle() {
        return Double.isNaN(spec.labelAngle) ? -45 : spec.labelAngle;
    }

    public Color labelColor() {
        return spec.labelColor != null
                ? spec.labelColor
                : tint().orElse(context.theme().mutedColor());
    }

    /** Returns the format of the numbers: the user's, or else the data's, in any unit that the user's title names. */
    public ValueFormat format() {
        if (spec.format != null || spec.conversion != null) {
            return spec.format != null ? spec.format : ValueFormat.number();
        }
        UnitLadder ladder = FormatAccess.ladder(extent.format);
        return ladder == null || spec.title == null
                ? extent.format
                : FormatAccess.on(extent.format, ladder.only(UnitName.bracketed(spec.title.text())));
    }

    /** Returns the scale's transform, such as log, ignoring any breaks. */
    public Transform transform() {
        return spec.transform();
    }

    /** Returns the stretches that the axis skips between two places, rising. */
    public List<Break> breaks(double min, double max) {
        if (spec.breaks.isEmpty()) {
            return List.of();
        }
        if (breaks == null) {
            breaks = spec.breaks.stream()
                    .map(skip -> skips().besideBars(new Break(
                            skip.from().locate(this), skip.to().locate(this))))
                    .filter(each -> each.from() < each.to())
                    .toList();
        }
        return Break.within(breaks, min, max);
    }

    /** Returns the times that have room on the axis. */
    public OpenTimes openTimes() {
        if (!spec.skipsTimes() || extent.isEmpty()) {
            return extent.openTimes;
        }
        if (openTimes == null) {
            openTimes = skips().openTimes(
                            spec.min == null ? extent.min : Math.min(extent.min, spec.min.locate(this)),
                            spec.max == null ? extent.max : Math.max(extent.max, spec.max.locate(this)),
                            this::refusal);
        }
        return openTimes;
    }

    /** Returns whether days or hours that the user named are not skipped, as the data is too coarse to have them. */
    public boolean skipsInVain() {
        return spec.skipsTimes() && !extent.isEmpty() && skips().areInVain();
    }

    private Skips skips() {
        return new Skips(spec, extent, periods.orElse(null), zone());
    }

    /** Returns the colour of the one series that this axis measures, moved towards the text's until it is legible. */
    private Optional<Color> tint() {
        Theme theme = context.theme();
        return Optional.ofNullable(extent.tint).map(color -> {
            Color ink = color.opacity(1);
            for (int i = 0; i < 12 && ink.contrast(theme.background()) < 4.5; i++) {
                ink = ink.mix(theme.textColor(), 0.12);
            }
            return ink;
        });
    }

    /** Returns whether the low end is at the left or top. Categories and dated bars read downwards; the rest rise. */
    public boolean startsLow() {
        boolean listed = isCategorical()
                || (extent.kind == Extent.Kind.DATE
                        && (extent.isSlotted() || extent.source instanceof CategoricalColumn));
        return (!side.isVertical() || listed) != spec.reversed;
    }

    /** Lays a scale on the pixels from the left or top end of the axis. */
    public Ruler ruler(Scale scale, double start, double length) {
        return startsLow() ? new Ruler(scale, start, start + length) : new Ruler(scale, start + length, start);
    }

    /** Lays a scale along this axis's side of a plot area. */
    public Ruler ruler(Scale scale, Rect plot) {
        return side.isVertical() ? ruler(scale, plot.y(), plot.height()) : ruler(scale, plot.x(), plot.width());
    }

    /** Returns what the axis's dates stand for, if they are regular. */
    public Optional<DatePeriods> periods() {
        return periods;
    }

    /** Returns the periods if each has a slot that must not be split: those of bars, and months or longer. */
    public Optional<DatePeriods> wholePeriods() {
        return periods.filter(
                each -> !isCategorical() && (extent.isSlotted() || each.grain().months() > 0));
    }

    /** Returns the time at a place on an axis of dates, or of categories that are dates. */
    public double timeAt(double place) {
        Categories dates = extent.categories;
        return isCategorical() ? dates.value((int) Math.max(0, Math.min(dates.size() - 1, Math.round(place)))) : place;
    }

    /** Returns the ends of the stretch between two places, which takes in categories and periods whole. */
    public double[] stretch(double a, double b) {
        return AxisPlaces.stretch(a, b, extent, wholePeriods());
    }

    public AxisCalendar calendar() {
        return new AxisCalendar(
                zone(),
                Objects.requireNonNullElse(spec.fiscalYear, FiscalYear.CALENDAR),
                context.locale().equals(Locale.US) ? DayOfWeek.SUNDAY : Weeks.firstDay(context.locale()));
    }

    @Override
    public double locateNumber(double number) {
        if (extent.kind == Extent.Kind.DATE) {
            return AxisPlaces.date(number, extent)
                    .orElseThrow(() -> refusal("The number " + number + " has no place among dates; give a date"));
        }
        if (isCategorical() && extent.source instanceof ContinuousColumn numbers && extent.categories.areDates()) {
            return locateCategory(Unit.of(numbers).format(number));
        }
        return isCategorical() && extent.source instanceof ContinuousColumn
                ? AxisPlaces.among(extent.categories, number)
                : number;
    }

    @Override
    public double locateInstant(Instant instant) {
        requireKind(!extent.showsDates(), "The date " + instant, Extent.Kind.DATE);
        double time = (double) instant.toEpochMilli();
        return isCategorical()
                ? AxisPlaces.among(
                        extent.categories,
                        periods.map(each -> each.date(each.grain().index(time))).orElse(time))
                : time;
    }

    @Override
    public double locateCategory(String name) {
        if (!isCategorical()) {
            OptionalDouble place = AxisPlaces.named(name, extent);
            requireKind(place.isEmpty(), "The category \"" + name + "\"", Extent.Kind.CATEGORY);
            return place.orElseThrow();
        }
        int index = extent.categories.indexOf(name);
        if (index < 0) {
            List<String> some = extent.categories.subList(0, Math.min(20, extent.categories.size()));
            throw refusal("There is no category \"" + name + "\" among " + some);
        }
        return index;
    }

    public boolean hasCategory(String name) {
        return extent.categories.indexOf(name) >= 0;
    }

    public IllegalArgumentException refusal(String cause) {
        return new IllegalArgumentException(cause + " (" + name() + ")");
    }

    private void requireKind(boolean used, String option, Extent.Kind needed) {
        if (used && extent.kind != needed) {
            throw refusal(option + " needs an axis of " + needed.plural + ", but this one shows " + extent.kind.plural);
        }
    }

    /** Returns the width of the widest line of a tick label. */
    public double width(String text, Font font) {
        // Nearly every label is one line, and a stream for each slows a JVM's first chart.
        if (text.indexOf('\n') < 0 && text.indexOf('\r') < 0) {
            return context.width(text, font);
        }
        return text.lines().mapToDouble(line -> context.width(line, font)).max().orElse(0);
    }

    private Optional<DatePeriods> findPeriods() {
        if (extent.categories.meant().orElse(null) instanceof DateColumn dates) {
            return DatePeriods.of(dates, zone());
        }
        DatePeriods periods = extent.periods;
        if (periods == null) {
            return Optional.empty();
        }
        // A line uses continuous time if its few times are regular only by chance, or if quarter brackets are finer
        // than its periods.
        return periods.in(zone())
                .filter(own -> extent.isSlotted()
                        || !(own.areFewTimes()
                                || (spec.quarterBrackets && own.grain().months() > 3)));
    }
}
