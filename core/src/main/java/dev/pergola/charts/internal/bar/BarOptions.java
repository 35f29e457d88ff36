package dev.pergola.charts.internal.bar;

import dev.pergola.Chainable;
import dev.pergola.internal.Checks;
import dev.pergola.label.internal.SignColors;
import dev.pergola.plot.internal.tally.Encoding;
import dev.pergola.plot.internal.tally.StackMode;
import dev.pergola.plot.internal.tally.Tally;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the user has asked of a bar chart. Fields are assigned only inside {@link #edit}; an empty name is not set. */
public final class BarOptions extends Chainable<BarOptions> {
    public Encoding encoding = Encoding.NONE;
    public String stacks = "";
    public String widths = "";
    public String errors = "";
    public String target = "";
    public StackMode stacking = StackMode.NONE;
    public boolean bySign;
    public boolean horizontal;
    public boolean numericAxis;
    public boolean lollipops;
    public boolean funnel;
    public boolean totalLabels;
    public boolean untitled;
    public @Nullable SignColors signColors;

    public BarOptions edit(Consumer<BarOptions> change) {
        return with(change);
    }

    public boolean isHorizontal() {
        return horizontal || funnel;
    }

    StackMode stacking() {
        return funnel || (stacking == StackMode.NONE && !stacks.isEmpty()) ? StackMode.STACKED : stacking;
    }

    boolean isStacked() {
        return stacking() != StackMode.NONE;
    }

    /** Fails if two options cannot both be drawn. */
    void check(Tally tally) {
        boolean oneMeasure = tally.measures().size() == 1;
        Checks.refuse(!errors.isEmpty() && !oneMeasure, "errors(...) needs a single value column");
        Checks.refuse(
                !errors.isEmpty()
                        && tally.measure().needsGroups()
                        && tally.marks().anyMatch(bar -> tally.rowCount(bar) > 1),
                "The errors of several rows combine only for a sum or a mean; work them out with Dataset.groupBy(...)");
        Checks.refuse(
                (bySign || !encoding.color().isEmpty()) && (!encoding.group().isEmpty() || !oneMeasure),
                "Colour already tells the series apart, so it cannot show signs or a column too; facet(...) can"
                        + " take the place of group(...)");
        Checks.refuse(
                !target.isEmpty() && (stacking == StackMode.PERCENT || funnel),
                "target(...) has no place on percent stacks or a funnel");
        Checks.refuse(
                funnel && !stacks.isEmpty(), "A funnel has one bar for each stage, so it cannot have stacks(...)");
        Checks.refuse(
                numericAxis && !(stacks + encoding.outer()).isEmpty(),
                "Bars on numericAxis() stand at their numbers, so they cannot have outer categories or stacks(...)");
        Checks.refuse(
                numericAxis && (encoding.isSorted() || funnel || !widths.isEmpty()),
                "Bars on numericAxis() stand at their numbers, so they cannot be sorted, weighted or a funnel");
    }
}
