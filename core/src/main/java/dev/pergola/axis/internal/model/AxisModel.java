package dev.pergola.axis.internal.model;

import dev.pergola.axis.internal.scale.Extent;
import dev.pergola.axis.internal.scale.Ruler;
import dev.pergola.axis.internal.scale.Scale;
import dev.pergola.axis.internal.spec.AxisCalendar;
import dev.pergola.axis.internal.spec.AxisSpec;
import dev.pergola.axis.internal.spec.BracketSpec;
import dev.pergola.axis.internal.spec.LabelDirection;
import dev.pergola.axis.internal.spec.Locator;
import dev.pergola.axis.internal.spec.Places;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.label.Label;
import dev.pergola.label.Orientation;
import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Font;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Side;
import dev.pergola.time.FiscalYear;
import java.text.Collator;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.WeekFields;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** One axis with its settings and data joined, before it has a length. */
public final class AxisModel implements Places {
    private final Side side;
    private final AxisSpec spec;
    private final Extent extent;
    private final LayoutContext context;
    private final Map<String, Integer> categoryIndex = new HashMap<>();
    private List<BracketSpec> brackets;

    public AxisModel(Side side, AxisSpec spec, Extent extent, LayoutContext context) {
        this.side = side;
        this.spec = spec;
        this.context = context;
        this.extent = spec.sorted ? sorted(extent, context.locale()) : extent;
        this.extent.categories.forEach(name -> categoryIndex.put(name, categoryIndex.size()));
        this.brackets = spec.brackets;
        requireKind(spec.spacing != AxisSpec.Spacing.LINEAR, "log(), symlog() or uneven()", Extent.Kind.NUMBER);
        requireKind(!Double.isNaN(spec.step), "step(number)", Extent.Kind.NUMBER);
        requireKind(spec.conversion != null, "derived()", Extent.Kind.NUMBER);
        requireKind(spec.format != null, "format()", Extent.Kind.NUMBER);
        requireKind(spec.sorted, "sorted()", Extent.Kind.CATEGORY);
        requireKind(
                spec.dateStep != null || spec.dateFormat != null || spec.fiscalYear != null || spec.quarterBrackets,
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

    /** Returns the title with the look of its role. */
    public Label title() {
        Orientation along = side == Side.LEFT
                ? Orientation.UPWARD
                : side == Side.RIGHT ? Orientation.DOWNWARD : Orientation.HORIZONTAL;
        return Objects.requireNonNullElseGet(spec.title, () -> Label.of(extent.title))
                .orElse(context.theme().font(), context.theme().textColor())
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
        return side.name().toLowerCase(Locale.ROOT) + " axis";
    }

    public boolean isCategorical() {
        return extent.kind == Extent.Kind.CATEGORY;
    }

    @Override
    public ZoneId zone() {
        return extent.instants ? spec.zone : ZoneOffset.UTC;
    }

    public Font font() {
        return spec.labelFont.apply(context.theme().font());
    }

    public LabelDirection direction() {
        return spec.direction != null
                ? spec.direction
                : side.isVertical() ? LabelDirection.PERPENDICULAR : LabelDirection.PARALLEL;
    }

    /** Returns whether the low end is at the left or top. Categories read downwards; numbers and dates rise. */
    public boolean startsLow() {
        return (!side.isVertical() || isCategorical()) != spec.reversed;
    }

    /** Lays a scale on the pixels from the left or top end of the axis. */
    public Ruler ruler(Scale scale, double start, double length) {
        return startsLow() ? scale.between(start, start + length) : scale.between(start + length, start);
    }

    /** Lays a scale along this axis's side of a plot area. */
    public Ruler ruler(Scale scale, Rect plot) {
        return side.isVertical() ? ruler(scale, plot.y(), plot.height()) : ruler(scale, plot.x(), plot.width());
    }

    public AxisCalendar calendar() {
        return new AxisCalendar(
                zone(),
                Objects.requireNonNullElse(spec.fiscalYear, FiscalYear.CALENDAR),
                WeekFields.of(context.locale()).getFirstDayOfWeek());
    }

    @Override
    public double locateNumber(double number) {
        if (extent.kind == Extent.Kind.DATE) {
            throw refusal("The number " + number + " has no place among dates; give a date");
        }
        return isCategorical() && extent.source instanceof ContinuousColumn numbers
                ? NumberedCategories.locate(number, numbers, categoryIndex)
                : number;
    }

    @Override
    public double locateInstant(Instant instant) {
        requireKind(true, "The date " + instant, Extent.Kind.DATE);
        return (double) instant.toEpochMilli();
    }

    @Override
    public double locateCategory(String name) {
        requireKind(true, "The category \"" + name + "\"", Extent.Kind.CATEGORY);
        Integer index = categoryIndex.get(name);
        if (index == null) {
            List<String> some = extent.categories.subList(0, Math.min(20, extent.categories.size()));
            throw refusal("There is no category \"" + name + "\" among " + some);
        }
        return index;
    }

    public boolean hasCategory(String name) {
        return categoryIndex.containsKey(name);
    }

    public IllegalArgumentException refusal(String cause) {
        return new IllegalArgumentException(cause + " (" + name() + ")");
    }

    private void requireKind(boolean used, String option, Extent.Kind needed) {
        if (used && extent.kind != needed) {
            throw refusal(option + " needs an axis of " + needed.plural + ", but this one shows " + extent.kind.plural);
        }
    }

    private static Extent sorted(Extent extent, Locale locale) {
        Collator collator = Collator.getInstance(locale);
        return extent.edit(
                e -> e.categories = e.categories.stream().sorted(collator).toList());
    }

    /** Returns the width of the widest line of a tick label. */
    public double width(String text) {
        return text.lines()
                .mapToDouble(line -> context.width(line, font()))
                .max()
                .orElse(0);
    }
}
