package dev.pergola.legend;

import dev.pergola.Chainable;
import dev.pergola.internal.Checks;
import dev.pergola.internal.Lists;
import dev.pergola.label.Label;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.internal.LegendAccess;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Side;
import dev.pergola.scene.Size;
import dev.pergola.style.Gradient;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Icons and their names. Charts make their own; one built by hand is a figure for a cell of a canvas.
 *
 * <pre>{@code
 * Legend legend = Legend.create()
 *         .header("Status")
 *         .entry(Icon.swatch(Color.hex("#009e73")), "Done")
 *         .entry(Icon.marker(Marker.CROSS, Color.hex("#d55e00")), "Blocked");
 * Figure page = Canvas.grid(1, 2).put(0, 0, chart).put(0, 1, legend.anchor(Anchor.LEFT));
 * }</pre>
 */
public final class Legend extends Chainable<Legend> implements Figure {
    static {
        LegendAccess.installLegend(new LegendAccess.LegendSecrets() {
            @Override
            public Map<String, Set<Color>> colors(Legend legend) {
                return legend.colors();
            }

            @Override
            public Legend stacked(Legend legend) {
                return legend.stacked();
            }
        });
    }

    // Layout in this package reads the options directly; only the chained calls below assign them.
    List<Section> sections = List.of(Section.EMPTY);
    List<String> unknownNames = List.of();
    Function<Font, Font> fontEdit = Function.identity();
    Pen outline = Pen.NONE;

    @Nullable
    Color background;

    @Nullable
    Anchor anchor;

    private @Nullable Side side;
    private @Nullable Anchor inside;
    private boolean hidden;

    private Legend() {}

    /** Returns an empty legend. */
    public static Legend create() {
        return new Legend();
    }

    /** Sets the line that introduces the entries; an empty one removes it. */
    public Legend header(String header) {
        return header(Label.of(header));
    }

    /** Sets the line that introduces the entries. Its font starts as theirs, in bold. */
    public Legend header(Label header) {
        return editFirst(first -> first.header(Objects.requireNonNull(header, "header")));
    }

    /** Adds an entry. */
    public Legend entry(Icon icon, String name) {
        return entry(icon, Label.of(name));
    }

    /** Adds an entry whose name has a style of its own. */
    public Legend entry(Icon icon, Label name) {
        Entry entry = new Entry(Objects.requireNonNull(icon, "icon"), Objects.requireNonNull(name, "name"));
        return editFirst(first -> first.entries(first.entries().plus(entry)));
    }

    /** Shows a colour bar from {@code low} to {@code high}, with labels at its ends and, if it fits, its middle. */
    public Legend gradient(Gradient gradient, DoubleFunction<String> labels, double low, double high) {
        ColorBar bar = ColorBar.of(gradient, labels, Checks.finite("low", low), Checks.finite("high", high));
        return bar(bar);
    }

    Legend bar(ColorBar bar) {
        return editFirst(first -> first.bar(bar));
    }

    /**
     * Adds the content of another legend, as a further section unless one here has the same header. An entry with the
     * icon and name of one that is here already is left out. Placement and style stay those of this legend.
     */
    public Legend append(Legend other) {
        Set<Map.Entry<Icon, String>> known = entries().map(Legend::identity).collect(Collectors.toSet());
        List<Section> all = new ArrayList<>(sections);
        for (Section section : other.sections) {
            List<Entry> entries = section.entries().toList();
            entries.removeIf(entry -> known.contains(identity(entry)));
            Section fresh = section.entries(Entries.of(entries));
            boolean barIsKnown = sections.stream().anyMatch(own -> Objects.equals(own.bar(), section.bar()));
            addTo(all, barIsKnown ? fresh.bar(null) : fresh);
        }
        return with(copy -> {
            copy.sections = List.copyOf(all);
            copy.unknownNames = Stream.concat(unknownNames.stream(), other.unknownNames.stream())
                    .toList();
        });
    }

    private static Map.Entry<Icon, String> identity(Entry entry) {
        return Map.entry(entry.icon(), entry.label().text());
    }

    private static void addTo(List<Section> sections, Section added) {
        if (added.isEmpty()) {
            return;
        }
        for (int i = 0; i < sections.size(); i++) {
            if (sections.get(i).accepts(added)) {
                sections.set(i, sections.get(i).join(added));
                return;
            }
        }
        sections.add(added);
    }

    /** Returns whether there are no entries and no colour bar. An empty legend takes no room, even with a header. */
    public boolean isEmpty() {
        for (Section section : sections) {
            if (!section.isEmpty()) {
                return false;
            }
        }
        return true;
    }

    /** Changes the name of an entry. If there is none of that name, drawing the legend gives a warning. */
    public Legend rename(String name, String newName) {
        Objects.requireNonNull(newName, "newName");
        return expecting(name)
                .editEntries(entries -> entries.replaceAll(entry -> isNamed(entry, name)
                        ? new Entry(entry.icon(), entry.label().text(newName))
                        : entry));
    }

    /** Leaves an entry out. If there is none of that name, drawing the legend gives a warning. */
    public Legend remove(String name) {
        return expecting(name).editEntries(entries -> entries.removeIf(entry -> isNamed(entry, name)));
    }

    /** Reverses the order of the entries under each header. */
    public Legend reversed() {
        return editEntries(Collections::reverse).editSections(section -> section.stacked(false));
    }

    /** Says that the entries are the layers of a stack, lowest first. In a column they then run upwards, unless reversed. */
    Legend stacked() {
        return editSections(section -> section.stacked(true));
    }

    /** Returns the colours of the icons that each name has, made opaque.  */
    Map<String, Set<Color>> colors() {
        return entries()
                .collect(Collectors.groupingBy(
                        entry -> entry.label().text(),
                        LinkedHashMap::new,
                        Collectors.mapping(
                                entry -> entry.icon().color().opacity(1),
                                Collectors.toCollection(LinkedHashSet::new))));
    }

    /** Edits the font of all text, which starts as the theme's. */
    public Legend font(UnaryOperator<Font> edit) {
        return with(copy -> copy.fontEdit = fontEdit.andThen(Objects.requireNonNull(edit, "edit")));
    }

    /** Fills the box. A legend inside a plot lies on a veil of the theme's background by default. */
    public Legend background(Color color) {
        return with(copy -> copy.background = Objects.requireNonNull(color, "color"));
    }

    /** Draws the edge of the box. */
    public Legend outline(Pen pen) {
        return with(copy -> copy.outline = Objects.requireNonNull(pen, "pen"));
    }

    /** Returns the side of the plot that was chosen, if one was. */
    public Optional<Side> side() {
        return Optional.ofNullable(side);
    }

    /** Puts the legend on one side of its chart's plot. In a cell of a canvas, this chooses between rows and columns. */
    public Legend side(Side side) {
        return placed(copy -> copy.side = Objects.requireNonNull(side, "side"));
    }

    /** Returns the place inside the plot that was chosen, if one was. */
    public Optional<Anchor> inside() {
        return Optional.ofNullable(inside);
    }

    /** Puts the legend inside its chart's plot. */
    public Legend inside(Anchor anchor) {
        return placed(copy -> copy.inside = Objects.requireNonNull(anchor, "anchor"));
    }

    /** Returns whether the legend is turned off. */
    public boolean isHidden() {
        return hidden;
    }

    /** Turns the legend off, until {@link #side(Side)} or {@link #inside(Anchor)} gives it a place again. */
    public Legend hidden() {
        return placed(copy -> copy.hidden = true);
    }

    /** Sets where the legend sits in its cell, or along its side of the plot. Right-to-left locales mirror it. */
    public Legend anchor(Anchor anchor) {
        return with(copy -> copy.anchor = Objects.requireNonNull(anchor, "anchor"));
    }

    /**
     * Returns a box no larger than the room: rows for the top or bottom, columns for the left or right. When room runs
     * out, names are shortened, and then the last entries give way to "+N more".
     */
    public LegendBox fit(LayoutContext context, Size room, Side side) {
        return new LegendBox(this, context, room, side);
    }

    @Override
    public Size preferredSize(LayoutContext context, Size available) {
        return fitToCell(context, available).size();
    }

    @Override
    public void draw(Drawing drawing, Rect bounds) {
        fitToCell(drawing.context(), bounds.size()).draw(drawing, bounds);
    }

    private LegendBox fitToCell(LayoutContext context, Size room) {
        return fit(context, room, side().orElse(room.width() > room.height() ? Side.BOTTOM : Side.RIGHT));
    }

    private Legend placed(Consumer<Legend> place) {
        return with(copy -> {
            copy.side = null;
            copy.inside = null;
            copy.hidden = false;
            place.accept(copy);
        });
    }

    // A chart's entries are known only at layout, which is too late to throw.
    private Legend expecting(String name) {
        Objects.requireNonNull(name, "name");
        return entries().anyMatch(entry -> isNamed(entry, name))
                ? this
                : with(copy -> copy.unknownNames = Lists.plus(unknownNames, name));
    }

    private static boolean isNamed(Entry entry, String name) {
        return entry.label().text().equals(name)
                || (!name.isEmpty() && entry.icon().series().equals(name));
    }

    private Stream<Entry> entries() {
        return sections.stream().flatMap(section -> section.entries().toList().stream());
    }

    private Legend editFirst(UnaryOperator<Section> edit) {
        List<Section> changed = new ArrayList<>(sections);
        changed.set(0, edit.apply(changed.get(0)));
        return with(copy -> copy.sections = List.copyOf(changed));
    }

    private Legend editEntries(Consumer<List<Entry>> edit) {
        return editSections(section -> {
            List<Entry> entries = section.entries().toList();
            edit.accept(entries);
            return section.entries(Entries.of(entries));
        });
    }

    private Legend editSections(UnaryOperator<Section> edit) {
        return with(copy -> copy.sections = sections.stream().map(edit).toList());
    }
}
