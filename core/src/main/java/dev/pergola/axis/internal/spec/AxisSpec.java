package dev.pergola.axis.internal.spec;

import dev.pergola.Chainable;
import dev.pergola.axis.BracketStyle;
import dev.pergola.axis.LabelMode;
import dev.pergola.axis.Stacking;
import dev.pergola.axis.internal.scale.Extent;
import dev.pergola.axis.internal.scale.Scale;
import dev.pergola.axis.internal.scale.Symlog;
import dev.pergola.axis.internal.scale.Transform;
import dev.pergola.label.Label;
import dev.pergola.scene.Align;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;
import dev.pergola.scene.Pen;
import dev.pergola.style.Theme;
import dev.pergola.style.ValueFormat;
import dev.pergola.time.FiscalYear;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The outcome of an axis's edits. Fields are assigned only by those edits; null or NaN means automatic. */
public final class AxisSpec extends Chainable<AxisSpec> {
    @SuppressWarnings("UnnecessaryLambda") // Each use of a method reference would be linked in a JVM's first chart.
    private static final Function<Theme, Pen> NO_PEN = theme -> Pen.NONE;

    public static final AxisSpec UNSET = new AxisSpec();

    public boolean hidden;
    public boolean shown;
    public boolean mirrored;
    public boolean alignZero;
    public @Nullable DoubleUnaryOperator conversion;

    public @Nullable Label title;
    public Label header = Label.of("");
    public Label footer = Label.of("");

    public @Nullable Locator min;
    public @Nullable Locator max;
    /** The word for an axis that stands beyond another, such as "third"; else empty. */
    public String outer = "";

    public boolean zoomed;
    public boolean shared;

    /** The length to choose the range and ticks for, so that panels of slightly different sizes agree. */
    public double choiceLength = Double.NaN;

    /** The range that equal scales give the axis, which holds the one that it would have had. */
    public @Nullable Scale exact;

    public boolean reversed;
    public boolean sorted;
    public Spacing spacing = Spacing.LINEAR;
    public double[] unevenPoints = {};
    public double linearPart = Double.NaN;
    public List<Skip> breaks = List.of();
    public List<Set<DayOfWeek>> skippedDays = List.of();
    public List<Hours> skippedHours = List.of();
    public boolean closedUp;

    public double step = Double.NaN;
    public @Nullable DateStep dateStep;
    public int labelEvery = 1;
    public int minorTicks;
    /** Into how many parts minor ticks divide a step; 0 if it is not set. Gridlines keep it where an axis has no marks. */
    public int minorParts;

    public boolean inwardTicks;
    public @Nullable Function<Theme, Pen> minorGridPen;
    public double tickLength = Double.NaN;
    public Function<Theme, Pen> gridPen = NO_PEN;
    public Function<Theme, Pen> linePen = theme -> theme.axisLineWidth().orElse(0) > 0 ? line(theme) : Pen.NONE;
    public boolean marked;
    public boolean arrow;

    public @Nullable ValueFormat format;
    public @Nullable Integer decimals;
    public @Nullable DateTimeFormatter dateFormat;
    /** Null unless the user names one. */
    public @Nullable ZoneId zone;

    public @Nullable FiscalYear fiscalYear;

    public List<CustomLabel> customLabels = List.of();
    public LabelMode labelMode = LabelMode.CUSTOM_OR_VALUE;
    public UnaryOperator<Font> labelFont = UnaryOperator.identity();
    public @Nullable Color labelColor;
    public @Nullable LabelDirection direction;
    public double labelAngle = Double.NaN;
    public Align parallelAlign = Align.CENTER;
    public @Nullable Align perpendicularAlign;
    public @Nullable Stacking stacking;

    public List<BracketSpec> brackets = List.of();
    public List<String> bracketColumns = List.of();
    public boolean quarterBrackets;
    public BracketStyle bracketStyle = BracketStyle.LINES;

    private AxisSpec() {}

    /** Returns the pen of an axis that is to have a line, even in a theme whose axes have none. */
    public static Pen line(Theme theme) {
        double width = theme.axisLineWidth().orElse(0);
        return Pen.of(theme.axisColor(), width > 0 ? width : 1);
    }

    public AxisSpec edit(Consumer<AxisSpec> change) {
        return with(change);
    }

    /** Returns the same scale and ticks with no text of any kind, and no line. */
    public AxisSpec bare() {
        return with(copy -> {
            copy.title = Label.of("");
            copy.header = UNSET.header;
            copy.footer = UNSET.footer;
            copy.customLabels = List.of();
            copy.labelMode = LabelMode.NONE;
            copy.brackets = List.of();
            copy.bracketColumns = List.of();
            copy.quarterBrackets = false;
            copy.linePen = NO_PEN;
            copy.arrow = false;
            copy.minorTicks = 0;
        });
    }

    /** Returns these settings with what follows the data filled in: the linear part of a symlog axis. */
    public AxisSpec fittedTo(Extent extent) {
        return spacing == Spacing.SYMLOG && Double.isNaN(linearPart)
                ? with(copy -> copy.linearPart = Symlog.linearPart(extent))
                : this;
    }

    /** Returns whether anything about the ends or the spacing is set. */
    public boolean setsScale() {
        return min != null || max != null || spacing != Spacing.LINEAR || !breaks.isEmpty();
    }

    /** Returns the scale's transform, such as log, ignoring any breaks. */
    public Transform transform() {
        return switch (spacing) {
            case LINEAR -> Transform.LINEAR;
            case LOG -> Transform.LOG;
            case SYMLOG -> new Symlog(Double.isNaN(linearPart) ? 1 : linearPart);

            case SQRT -> Transform.SQRT;
            case UNEVEN -> Transform.evenlySpacing(unevenPoints);
        };
    }

    /** Returns whether some times are to have no room. */
    public boolean skipsTimes() {
        return closedUp || !skippedDays.isEmpty() || !skippedHours.isEmpty();
    }

    public boolean setsStep() {
        return !Double.isNaN(step) || dateStep != null;
    }

    /** How numbers are spread along the axis. */
    public enum Spacing {
        LINEAR,
        LOG,
        SYMLOG,
        SQRT,
        UNEVEN
    }

    /** A part of every day, which may run past midnight. */
    public record Hours(LocalTime from, LocalTime to) {}

    /** The ends of a break, as the user gave them. */
    public record Skip(Locator from, Locator to) {}

    /** Text that stands for a value, and the label that draws it if it has a look of its own. */
    public record CustomLabel(
            Locator at, String text, @Nullable Label styled) {}
}
