package dev.pergola.charts.internal.bar;

import dev.pergola.Chainable;
import dev.pergola.label.internal.SignColors;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorScale;
import dev.pergola.mark.ValueLabels;
import dev.pergola.plot.internal.Piling;
import dev.pergola.style.ValueFormat;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the user has asked of a bar chart. Fields are assigned only inside {@link #edit}; an empty name is not set. */
public final class BarOptions extends Chainable<BarOptions> {
    public String category = "";
    public List<String> values = List.of();
    public String group = "";
    public String widths = "";
    public String errors = "";
    public String target = "";
    public String color = "";
    public Piling piling = Piling.APART;
    public ColorScale colorScale = ColorScale.create();
    public boolean bySign;
    public boolean mean;
    public boolean horizontal;
    public boolean sorted;
    public boolean numericAxis;
    public boolean lollipops;
    public boolean funnel;
    public boolean totalLabels;
    public boolean untitled;
    public @Nullable SignColors signColors;
    public @Nullable ValueLabels labels;
    public @Nullable ValueFormat format;

    public BarOptions edit(Consumer<BarOptions> change) {
        return with(change);
    }

    public boolean isHorizontal() {
        return horizontal || funnel;
    }

    Piling piling() {
        return funnel ? Piling.STACKED : piling;
    }

    boolean isPiled() {
        return piling() != Piling.APART;
    }

    boolean isRecolored() {
        return bySign || !color.isEmpty();
    }

    /** Returns the name of what the bars of one value column measure. */
    String measure(int column, LayoutContext context) {
        if (values.isEmpty()) {
            return context.word("count");
        }
        return mean ? context.word("mean-of", values.get(column)) : values.get(column);
    }

    /** Fails if two options cannot both be drawn. */
    public void check() {
        refuse(!errors.isEmpty() && values.size() > 1, "errors(...) needs a single value column");
        refuse(
                isRecolored() && (!group.isEmpty() || values.size() > 1),
                "Colour already tells the series apart, so it cannot show signs or a column too; facet(...) can"
                        + " take the place of group(...)");
        refuse(
                !target.isEmpty() && (piling == Piling.PERCENT || funnel),
                "target(...) has no place on percent stacks or a funnel");
        refuse(
                numericAxis && (sorted || funnel || !widths.isEmpty()),
                "Bars on numericAxis() stand at their numbers, so they cannot be sorted, weighted or a funnel");
    }

    private static void refuse(boolean wrong, String message) {
        if (wrong) {
            throw new IllegalStateException(message);
        }
    }
}
