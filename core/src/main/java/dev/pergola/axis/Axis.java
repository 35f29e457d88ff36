package dev.pergola.axis;

import dev.pergola.axis.internal.AxisAccess;
import dev.pergola.axis.internal.spec.AxisSpec;
import dev.pergola.axis.internal.spec.BracketSpec;
import dev.pergola.axis.internal.spec.DateStep;
import dev.pergola.axis.internal.spec.LabelDirection;
import dev.pergola.axis.internal.spec.Locator;
import dev.pergola.axis.internal.text.DateNames;
import dev.pergola.internal.Checks;
import dev.pergola.internal.Lists;
import dev.pergola.internal.Numbers;
import dev.pergola.label.Label;
import dev.pergola.scene.Align;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;
import dev.pergola.scene.Pen;
import dev.pergola.style.ValueFormat;
import dev.pergola.time.FiscalYear;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;

/**
 * The settings of one axis. Whatever is not set follows from the data and the room.
 *
 * <pre>{@code
 * line.leftAxis(a -> a.title("°C").range(0, 100).step(25).bracket(90, 100, "Hot"))
 *     .rightAxis(a -> a.title("°F").derived(c -> c * 9 / 5 + 32));
 * }</pre>
 */
public final class Axis {
    static {
        AxisAccess.installAxis(new AxisAccess.AxisSecrets() {
            @Override
            public List<Consumer<AxisSpec>> edits(Axis axis) {
                return axis.edits();
            }
        });
    }

    private static final Axis UNSET = new Axis(List.of());

    // Kept as edits, so that a user's settings can be laid over a chart type's or the opposite axis's.
    private final List<Consumer<AxisSpec>> edits;

    private Axis(List<Consumer<AxisSpec>> edits) {
        this.edits = edits;
    }

    List<Consumer<AxisSpec>> edits() {
        return edits;
    }

    /** Returns an axis with nothing set. */
    public static Axis create() {
        return UNSET;
    }

    /** Draws nothing beside the plot. The scale and the gridlines stay. */
    public Axis hidden() {
        return edit(s -> s.hidden = true);
    }

    /** Shows the axis. An axis that is blank by default gets the tick labels of the opposite one. */
    public Axis shown() {
        return edit(s -> {
            s.hidden = false;
            s.shown = true;
        });
    }

    /** Starts from a copy of everything on the opposite axis, which other calls then change. */
    public Axis mirrored() {
        return edit(s -> s.mirrored = true);
    }

    /** Labels each tick of the opposite axis with its value converted by a function. */
    public Axis derived(DoubleUnaryOperator conversion) {
        Objects.requireNonNull(conversion, "conversion");
        return edit(s -> s.conversion = conversion);
    }

    /** Puts zero level with zero on the opposite axis, when an overlay gives the two different linear scales. */
    public Axis alignZero() {
        return edit(s -> s.alignZero = true);
    }

    /** Sets the title, in place of the column's name; empty for none. */
    public Axis title(String title) {
        return title(Label.of(title));
    }

    /** Sets a styled title. Its anchor moves it along the axis. */
    public Axis title(Label title) {
        Objects.requireNonNull(title, "title");
        return edit(s -> s.title = title);
    }

    /** Sets text above a vertical axis, or to the right of a horizontal one. */
    public Axis header(String header) {
        return header(Label.of(header));
    }

    /** Sets a styled header. Its anchor is the part of it that is in line with the axis. */
    public Axis header(Label header) {
        Objects.requireNonNull(header, "header");
        return edit(s -> s.header = header);
    }

    /** Sets text below a vertical axis, or to the left of a horizontal one. */
    public Axis footer(String footer) {
        return footer(Label.of(footer));
    }

    /** Sets a styled footer. Its anchor is the part of it that is in line with the axis. */
    public Axis footer(Label footer) {
        Objects.requireNonNull(footer, "footer");
        return edit(s -> s.footer = footer);
    }

    /** Fixes both ends. Data beyond them is cut off, with a warning. */
    public Axis range(double min, double max) {
        requireRising(min < max, min, max);
        return min(AxisValue.of(min)).max(AxisValue.of(max));
    }

    /** Fixes both ends of a date axis, each at the start of its day. */
    public Axis range(LocalDate min, LocalDate max) {
        requireRising(min.isBefore(max), min, max);
        return min(AxisValue.of(min)).max(AxisValue.of(max));
    }

    /** Fixes both ends of a date axis. */
    public Axis range(Instant min, Instant max) {
        requireRising(min.isBefore(max), min, max);
        return min(AxisValue.of(min)).max(AxisValue.of(max));
    }

    /** Fixes the low end. */
    public Axis min(double min) {
        return min(AxisValue.of(min));
    }

    /** Fixes the low end of an axis of any kind. */
    public Axis min(AxisValue min) {
        Locator place = min.locator();
        return edit(s -> s.min = place);
    }

    /** Fixes the high end. */
    public Axis max(double max) {
        return max(AxisValue.of(max));
    }

    /** Fixes the high end of an axis of any kind. */
    public Axis max(AxisValue max) {
        Locator place = max.locator();
        return edit(s -> s.max = place);
    }

    /** Runs the axis the other way. */
    public Axis reversed() {
        return edit(s -> s.reversed = !s.reversed);
    }

    /** Orders categories by name, as the locale sorts; numbers, dates, months and weekdays take their own order. */
    public Axis sorted() {
        return edit(s -> s.sorted = true);
    }

    /** Gives equal ratios equal lengths. Values of zero and below leave gaps, with a warning. */
    public Axis log() {
        return edit(s -> s.spacing = AxisSpec.Spacing.LOG);
    }

    /**
     * Spaces values as a log axis does on both sides of zero, and linearly near it. The linear part ends at a power of ten
     * that nine in ten of the values reach, zeros apart; at 1 in place of 10 or 100.
     */
    public Axis symlog() {
        return symlogWithin(Double.NaN);
    }

    /** Does as {@link #symlog()}, with a linear part from about {@code -linearPart} to {@code linearPart}. */
    public Axis symlog(double linearPart) {
        return symlogWithin(Checks.positive("the linear part", linearPart));
    }

    private Axis symlogWithin(double linearPart) {
        return edit(s -> {
            s.spacing = AxisSpec.Spacing.SYMLOG;
            s.linearPart = linearPart;
        });
    }

    /** Spaces values by their square roots, which spreads the small ones and, unlike {@link #log()}, keeps zero. */
    public Axis sqrt() {
        return edit(s -> s.spacing = AxisSpec.Spacing.SQRT);
    }

    /**
     * Skips the numbers between two on a linear axis, and marks the break on the axis and across the marks. Bars
     * and points in it are left out, with a warning. A break that the axis does not reach across has no effect.
     */
    public Axis breakOver(double from, double to) {
        requireRising(Checks.finite("a break's start", from) < Checks.finite("a break's end", to), from, to);
        return breakOver(AxisValue.of(from), AxisValue.of(to));
    }

    /** Skips the time between the starts of two days, as {@link #breakOver(double, double)} skips numbers. */
    public Axis breakOver(LocalDate from, LocalDate to) {
        requireRising(from.isBefore(to), from, to);
        return breakOver(AxisValue.of(from), AxisValue.of(to));
    }

    /** Skips the time between two instants, as {@link #breakOver(double, double)} skips numbers. */
    public Axis breakOver(Instant from, Instant to) {
        requireRising(from.isBefore(to), from, to);
        return breakOver(AxisValue.of(from), AxisValue.of(to));
    }

    private Axis breakOver(AxisValue from, AxisValue to) {
        AxisSpec.Skip skip = new AxisSpec.Skip(from.locator(), to.locator());
        return edit(s -> s.breaks = Lists.plus(s.breaks, skip));
    }

    /** Gives Saturdays and Sundays no room on a date axis. Marks on them are left out, with a warning. */
    public Axis skipWeekends() {
        return skipDays(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY);
    }

    /** Does as {@link #skipWeekends()}, for other days of the week. */
    public Axis skipDays(DayOfWeek day, DayOfWeek... more) {
        Set<DayOfWeek> days = EnumSet.of(day, more);
        return edit(s -> s.skippedDays = Lists.plus(s.skippedDays, days));
    }

    /**
     * Gives some hours of every day no room, by the clock of the axis's zone; 17:00 to 09:00 skips the night. Marks
     * between the two are left out, with a warning.
     */
    public Axis skipHours(LocalTime from, LocalTime to) {
        if (from.equals(Objects.requireNonNull(to, "to"))) {
            throw new IllegalArgumentException("Skipped hours must end at another time than they start, not " + to);
        }
        AxisSpec.Hours hours = new AxisSpec.Hours(from, to);
        return edit(s -> s.skippedHours = Lists.plus(s.skippedHours, hours));
    }

    /** Spaces the dates that have data equally, so that nights, weekends and holidays without any leave no gaps. */
    public Axis closedUp() {
        return edit(s -> s.closedUp = true);
    }

    /** Spaces two or more rising values equally, and places the values between them linearly. */
    public Axis uneven(double... points) {
        double[] kept = points.clone();
        Checks.atLeast("number of uneven points", kept.length, 2);
        for (int i = 1; i < kept.length; i++) {
            requireRising(Checks.finite("point", kept[i - 1]) < Checks.finite("point", kept[i]), kept[i - 1], kept[i]);
        }
        return edit(s -> {
            s.spacing = AxisSpec.Spacing.UNEVEN;
            s.unevenPoints = kept;
        });
    }

    /** Does as {@link #uneven(double...)}, for a collection. */
    public Axis uneven(Collection<? extends Number> points) {
        return uneven(Numbers.toArray(points));
    }

    /** Fixes the distance between ticks, in the axis's own unit if it is derived. Over 10,000 ticks are refused. */
    public Axis step(double step) {
        Checks.positive("step", step);
        return edit(s -> s.step = step);
    }

    /** Fixes the distance between ticks on a date axis, in a unit from milliseconds to millennia. */
    public Axis step(int amount, ChronoUnit unit) {
        DateStep step = DateStep.of(amount, unit);
        return edit(s -> s.dateStep = step);
    }

    /** Labels only every so many ticks. */
    public Axis labelEvery(int ticks) {
        Checks.atLeast("label interval", ticks, 1);
        return edit(s -> s.labelEvery = ticks);
    }

    /** Puts this many small ticks between two large ones. On a log axis any number gives the multiples 2 to 9. */
    public Axis minorTicks(int count) {
        Checks.within("number of minor ticks", count, 0, 100);
        return edit(s -> {
            s.minorTicks = count;
            s.minorParts = count + 1;
        });
    }

    /** Sets the length in pixels of the tick marks; 0 for none. */
    public Axis tickLength(double length) {
        Checks.notNegative("tick length", length);
        return edit(s -> s.tickLength = length);
    }

    /** Draws tick marks that point into the plot. */
    public Axis inwardTicks() {
        return edit(s -> s.inwardTicks = true);
    }

    /** Draws a line across the plot at each tick, in the theme's colour. */
    public Axis gridlines() {
        return edit(s -> s.gridPen = theme -> Pen.of(theme.gridColor(), 1));
    }

    /** Draws a line across the plot at each tick; {@link Pen#NONE} for none. */
    public Axis gridlines(Pen pen) {
        Objects.requireNonNull(pen, "pen");
        return edit(s -> s.gridPen = theme -> pen);
    }

    /** Draws faint lines between the ticks: at the {@link #minorTicks}, or else at round numbers or dates. */
    public Axis minorGridlines() {
        return edit(s -> s.minorGridPen =
                theme -> Pen.of(theme.gridColor().opacity(theme.gridColor().opacity() / 2), 1));
    }

    /** Does as {@link #minorGridlines()}, with a pen; {@link Pen#NONE} for none. */
    public Axis minorGridlines(Pen pen) {
        Objects.requireNonNull(pen, "pen");
        return edit(s -> s.minorGridPen = theme -> pen);
    }

    /** Draws the line along the axis, in the theme's colour. */
    public Axis line() {
        return edit(s -> s.linePen = AxisSpec::line);
    }

    /** Draws the line along the axis, and its ticks, with a pen; {@link Pen#NONE} for no line. */
    public Axis line(Pen pen) {
        Objects.requireNonNull(pen, "pen");
        return edit(s -> s.linePen = theme -> pen);
    }

    /** Draws the line along the axis with an arrowhead at its high end. */
    public Axis arrow() {
        return edit(s -> s.arrow = true);
    }

    /** Sets how numbers are written. */
    public Axis format(ValueFormat format) {
        Objects.requireNonNull(format, "format");
        return edit(s -> s.format = format);
    }

    /** Fixes the number of decimals, whatever the format. */
    public Axis decimals(int decimals) {
        Checks.within("decimals", decimals, 0, 20);
        return edit(s -> s.decimals = decimals);
    }

    /** Writes dates by a {@link DateTimeFormatter} pattern, such as {@code "EEE d MMM"}, in the renderer's locale. */
    public Axis datePattern(String pattern) {
        DateTimeFormatter formatter = DateNames.pattern(pattern, Locale.US);
        return edit(s -> s.dateFormat = formatter);
    }

    /** Shows instants on the clock of a zone instead of the one that they came with. Dates without a zone are shown as they are. */
    public Axis zone(ZoneId zone) {
        Objects.requireNonNull(zone, "zone");
        return edit(s -> s.zone = zone);
    }

    /** Puts the ticks of quarters and years where a fiscal year has them, and names them for it. */
    public Axis fiscalYear(FiscalYear fiscalYear) {
        Objects.requireNonNull(fiscalYear, "fiscalYear");
        return edit(s -> s.fiscalYear = fiscalYear);
    }

    /** Brackets each quarter of the fiscal or calendar year; where they are too narrow, each year. */
    public Axis quarterBrackets() {
        return edit(s -> s.quarterBrackets = true);
    }

    /** Sets a custom label at a number, whether or not a tick is there. */
    public Axis label(double at, String text) {
        return label(AxisValue.of(at), text);
    }

    /** Sets a custom label at any place. On a category axis it renames the category. */
    public Axis label(AxisValue at, String text) {
        AxisSpec.CustomLabel label = new AxisSpec.CustomLabel(at.locator(), Objects.requireNonNull(text, "text"), null);
        return edit(s -> s.customLabels = Lists.plus(s.customLabels, label));
    }

    /** Sets a styled label at a number. */
    public Axis label(double at, Label label) {
        return label(AxisValue.of(at), label);
    }

    /** Sets a styled label at any place. What it leaves unset is as for the other tick labels. */
    public Axis label(AxisValue at, Label label) {
        AxisSpec.CustomLabel styled = new AxisSpec.CustomLabel(at.locator(), label.text(), label);
        return edit(s -> s.customLabels = Lists.plus(s.customLabels, styled));
    }

    /** Removes the custom labels set so far, such as those copied by {@link #mirrored()}. */
    public Axis clearLabels() {
        return edit(s -> s.customLabels = List.of());
    }

    /** Chooses between values and custom labels. */
    public Axis labelMode(LabelMode mode) {
        Objects.requireNonNull(mode, "mode");
        return edit(s -> s.labelMode = mode);
    }

    /** Edits the font of the tick labels. */
    public Axis labelFont(UnaryOperator<Font> edit) {
        Objects.requireNonNull(edit, "edit");
        return edit(s -> s.labelFont = edit);
    }

    /** Sets the colour of the tick labels. */
    public Axis labelColor(Color color) {
        Objects.requireNonNull(color, "color");
        return edit(s -> s.labelColor = color);
    }

    /** Runs the tick labels along the axis, and never tilts them. */
    public Axis parallelLabels() {
        return edit(s -> s.direction = LabelDirection.PARALLEL);
    }

    /** Runs the tick labels at right angles to the axis. */
    public Axis perpendicularLabels() {
        return edit(s -> s.direction = LabelDirection.PERPENDICULAR);
    }

    /** Turns the tick labels clockwise from level by -90 to 90 degrees; at -45 they rise to the right. */
    public Axis labelAngle(double degrees) {
        if (!(Math.abs(degrees) <= 90)) {
            throw new IllegalArgumentException("A label angle is from -90 to 90 degrees, not " + degrees);
        }
        return edit(s -> {
            s.direction = LabelDirection.TILTED;
            s.labelAngle = degrees;
        });
    }

    /** Sets which part of a parallel label is at its tick: its left or top, its middle, or its right or bottom. */
    public Axis parallelAlign(Align align) {
        Objects.requireNonNull(align, "align");
        return edit(s -> s.parallelAlign = align);
    }

    /** Lines perpendicular labels up with each other: at their left or top, middle, or right or bottom. */
    public Axis perpendicularAlign(Align align) {
        Objects.requireNonNull(align, "align");
        return edit(s -> s.perpendicularAlign = align);
    }

    /** Sets whether every other label moves to a second row. */
    public Axis stacking(Stacking stacking) {
        Objects.requireNonNull(stacking, "stacking");
        return edit(s -> s.stacking = stacking);
    }

    /** Adds a bracket between two numbers. */
    public Axis bracket(double from, double to, String label) {
        return bracket(Bracket.of(from, to, label));
    }

    /** Adds a bracket. */
    public Axis bracket(Bracket bracket) {
        BracketSpec added = bracket.spec();
        return edit(s -> s.brackets = Lists.plus(s.brackets, added));
    }

    /** Adds a bracket for each value of a column, over the stretch of the axis that its rows cover. */
    public Axis brackets(String column) {
        Objects.requireNonNull(column, "column");
        return edit(s -> s.bracketColumns = Lists.plus(s.bracketColumns, column));
    }

    /** Sets the shape of the brackets that have none of their own. */
    public Axis bracketStyle(BracketStyle style) {
        Objects.requireNonNull(style, "style");
        return edit(s -> s.bracketStyle = style);
    }

    private Axis edit(Consumer<AxisSpec> change) {
        return new Axis(Lists.plus(edits, change));
    }

    private static void requireRising(boolean rising, Object low, Object high) {
        if (!rising) {
            throw new IllegalArgumentException(
                    "Axis values must rise, but " + low + " is not below " + high + "; reversed() turns an axis round");
        }
    }
}
