package dev.pergola.plot.internal.tally;

import dev.pergola.data.Values;
import dev.pergola.legend.ColorKey;
import dev.pergola.legend.Icon;
import dev.pergola.legend.Legend;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.internal.LookAccess;
import dev.pergola.style.Theme;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The colour channel: the look of each series and mark, from the palette or from a value, and the legend to them. */
public final class Looks {
    /** Nobody could match more shades of one scale than this to their names. */
    private static final int MOST_NAMED_SHADES = 8;

    private final Tally tally;
    private final List<SeriesLook> series = new ArrayList<>();
    private final List<Integer> categoryKeys = new ArrayList<>();
    private final @Nullable ColorKey key;

    /** The number that colours each mark; null unless marks are coloured one by one. */
    private final @Nullable Values values;

    /** What the colour of a value is given to. */
    public enum Coloring {
        /** Each mark, which may be as thin as a point or a line. */
        MARKS,
        /** Each mark, which is large enough to show the palest colours. */
        TILES,
        /** Each series as a whole. */
        SERIES
    }

    Looks(Tally tally, Coloring coloring) {
        this.tally = tally;
        boolean colored = !tally.encoding().color().isEmpty();
        values = colored && coloring != Coloring.SERIES ? tally.colors() : null;
        key = colored ? tally.shared(ColorKey.class, () -> key(tally, coloring)) : null;
        addSeries();
        if (key != null && coloring == Coloring.SERIES) {
            colorSeries(key);
        }
    }

    private void addSeries() {
        Series naming = tally.series();
        List<String> names = new ArrayList<>();
        for (int index = 0; index < naming.count(tally.keys()); index++) {
            names.add(naming.name(tally.keys(), index));
        }
        List<List<String>> categories = new ArrayList<>();
        for (int index = 0; index < tally.keyCount(); index++) {
            Levels levels = tally.levels(index);
            if (index == naming.key()) {
                categories.add(levels.joined());
            } else if (!levels.column().isEmpty()) {
                categoryKeys.add(index);
                categories.add(levels.aliases());
            }
        }
        categories.removeIf(List::isEmpty);
        Theme theme = tally.context().theme();
        for (SeriesLook look : SeriesLook.of(tally.source().chart(), names, flat(categories), tally.context())) {
            boolean other = naming.key() >= 0 && tally.levels(naming.key()).isJoined(naming.level(look.index()));
            SeriesLook labelled = look.usualLabel(naming.label(tally.keys(), look.index()));
            series.add(other ? labelled.usualColor(theme.gridColor().mix(theme.axisColor(), 0.25)) : labelled);
        }
    }

    /** One list is passed on as it is, since it may stand for a million dates that are not written out. */
    private static List<String> flat(List<List<String>> lists) {
        return lists.isEmpty()
                ? List.of()
                : lists.size() == 1
                        ? lists.get(0)
                        : lists.stream().flatMap(List::stream).toList();
    }

    private void colorSeries(ColorKey colors) {
        Tally wholes = bySeries(tally.withHidden());
        double[] means = new double[series.size()];
        Arrays.fill(means, Double.NaN);
        Values ofWholes = seriesValues(wholes);
        wholes.marks().forEach(mark -> means[wholes.series(mark)] = ofWholes.get(mark));
        series.replaceAll(look -> LookAccess.valueColor(look, colors.color(means[look.index()])));
    }

    private static Tally bySeries(Tally tally) {
        return tally.series().key() < 0
                ? tally.rollUp()
                : tally.rollUp(tally.series().key());
    }

    /** A slice that is coloured by its own size has the colour of all of it. */
    private static Values seriesValues(Tally wholes) {
        return wholes.areSizes() && wholes.isColoredByValue() ? wholes.values() : wholes.colors();
    }

    /** The key spans the marks of all facets, so that their colours compare. */
    private static ColorKey key(Tally tally, Coloring coloring) {
        Tally all = tally.allFacets();
        Values shown = coloring == Coloring.SERIES ? seriesValues(bySeries(all.withHidden())) : all.colors();
        return key(tally, shown.toArray(), coloring);
    }

    /** Returns one key to the colours of the marks of several tallies with one encoding. */
    public static ColorKey key(List<Tally> tallies, Coloring coloring) {
        double[] shown = tallies.stream()
                .flatMapToDouble(
                        tally -> Arrays.stream(tally.allFacets().colors().toArray()))
                .toArray();
        return key(tallies.get(0), shown, coloring);
    }

    private static ColorKey key(Tally tally, double[] shown, Coloring coloring) {
        Encoding encoding = tally.encoding();
        Tally all = tally.allFacets();
        boolean own = tally.isColoredByValue();
        ColorKey key = encoding.colorScale()
                .fit(
                        own && !tally.isRows() ? tally.measure().title() : encoding.color(),
                        shown,
                        own ? all.format() : Measure.formatOf(all.data().continuous(encoding.color())),
                        tally.context());
        return coloring == Coloring.TILES ? key : key.forThinMarks();
    }

    /** Returns the look of every series, hidden ones included. */
    public List<SeriesLook> series() {
        return series;
    }

    /** Returns a mark's look: that of its series, with the styles of its categories and the colour of its value. */
    public SeriesLook of(int mark) {
        return of(mark, tally.series(mark));
    }

    /** Does as {@link #of(int)}, for a type that tells which series a mark is in. */
    public SeriesLook of(int mark, int seriesIndex) {
        return colored(mark, styled(tally, mark, series.get(seriesIndex)));
    }

    /** Returns a look in the colour of a mark's value, if marks are coloured one by one. */
    public SeriesLook colored(int mark, SeriesLook look) {
        return key == null || values == null ? look : LookAccess.valueColor(look, key.color(values.get(mark)));
    }

    /** Returns the look of a mark of this tally or of a roll-up of it, without the colour of its value. */
    public SeriesLook styled(Tally marks, int mark) {
        return styled(marks, mark, series.get(marks.series(mark)));
    }

    private SeriesLook styled(Tally marks, int mark, SeriesLook ofSeries) {
        SeriesLook look = ofSeries;
        for (int index : categoryKeys) {
            if (marks.level(index, mark) >= 0) {
                look = styled(look, marks.levels(index), marks.level(index, mark));
            }
        }
        return look;
    }

    /** Returns a look with the styles of a level. Those of an inner category win over those of an outer one. */
    public static SeriesLook styled(SeriesLook ofSeries, Levels levels, int level) {
        SeriesLook look = ofSeries;
        for (String name : levels.aliases(level)) {
            look = look.category(name);
        }
        return look;
    }

    /** Returns the key to the colours, if they show a value. */
    public Optional<ColorKey> key() {
        return Optional.ofNullable(key);
    }

    /** Returns the number that colours each mark, if marks are coloured one by one. */
    public Optional<Values> values() {
        return Optional.ofNullable(values);
    }

    /** Returns a series' look as the legend lists it: not at all if its colour does not tell it from the others. */
    public SeriesLook listed(SeriesLook look) {
        return values != null || (key != null && series.size() > MOST_NAMED_SHADES) ? look.usualLabel("") : look;
    }

    /** Returns the legend of some series, under the name of their column. */
    public Legend legend(List<SeriesLook> looks, Function<SeriesLook, Icon> icons) {
        Series naming = tally.series();
        return SeriesLook.legend(looks.stream().map(this::listed).toList(), icons)
                .header(naming.key() < 0 ? "" : tally.levels(naming.key()).column());
    }

    /** Returns a legend with the key to the colours, if there is one, after it. */
    Legend keyed(Legend legend) {
        return key == null
                ? legend
                : legend.isEmpty() || legend.isHidden() ? key.legend() : legend.append(key.legend());
    }
}
