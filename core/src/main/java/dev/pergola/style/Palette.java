package dev.pergola.style;

import dev.pergola.Chainable;
import dev.pergola.internal.Checks;
import dev.pergola.scene.Color;
import dev.pergola.scene.Hatch;
import dev.pergola.scene.Marker;
import dev.pergola.scene.Pen;
import dev.pergola.scene.internal.ColorDistance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The colours of series, such as {@code Palette.of(Color.hex("#003f5c"), Color.hex("#ffa600"))}. Past its last colour
 * it starts again in other shades, with other dashes and markers and then hatches, so that series still differ.
 */
public final class Palette extends Chainable<Palette> {
    /** The light theme's ten colours, which colour-blind readers can tell apart. */
    public static final Palette CALM =
            ofRgb(0x3a74b2, 0xe6a53f, 0x5ea48c, 0xb3513a, 0x70305f, 0x8cc6f5, 0x4a4f14, 0xc48fd0, 0x6c7278, 0x9c8a1c);

    /** Eight stronger colours after Okabe and Ito. */
    public static final Palette OKABE_ITO =
            ofRgb(0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0x56b4e9, 0xd55e00, 0x4b3a9b, 0x8c8c8c);

    /** Paul Tol's seven bright colours. */
    public static final Palette TOL_BRIGHT =
            ofRgb(0x4477aa, 0xee6677, 0x228833, 0xccbb44, 0x66ccee, 0xaa3377, 0xbbbbbb);

    /** Paul Tol's nine muted colours. */
    public static final Palette TOL_MUTED =
            ofRgb(0xcc6677, 0x332288, 0xddcc77, 0x117733, 0x88ccee, 0x882255, 0x44aa99, 0x999933, 0xaa4499);

    private static final double[][] DASHES = {{}, {3, 1.5}, {1, 1.25}, {4, 1.25, 1, 1.25}, {6, 2}, {2, 3}};
    private static final Marker[] MARKERS = Marker.values();
    private static final Hatch[] HATCHES = {
        Hatch.RISING, Hatch.DOTS, Hatch.FALLING, Hatch.CROSSED, Hatch.HORIZONTAL, Hatch.VERTICAL, Hatch.GRID
    };

    List<Color> colors;
    // Threads may race to set it: they compute equal lists.
    private volatile @Nullable List<Color> secondRound;
    private boolean varied;
    int skipped;
    private Map<String, Look> assigned = Map.of();
    private List<Look> looks = List.of();

    /** A colour, and which dashes and marker go with it. */
    private record Look(Color color, int variant) {}

    private Palette(List<Color> colors) {
        Checks.atLeast("number of colours", colors.size(), 1);
        this.colors = colors;
    }

    /** Returns a palette of the colours, in the order in which series take them. */
    public static Palette of(Color... colors) {
        return new Palette(List.of(colors));
    }

    private static Palette ofRgb(int... rgb) {
        return of(colors(rgb));
    }

    static Color[] colors(int... rgb) {
        Color[] colors = new Color[rgb.length];
        for (int i = 0; i < rgb.length; i++) {
            colors[i] = Color.rgb(rgb[i]);
        }
        return colors;
    }

    /** Gives every series its own dashes and marker, not only those past the last colour. */
    public Palette varyShapes() {
        return with(copy -> copy.varied = true);
    }

    /** Returns whether every series has its own dashes, marker and hatch. */
    public boolean variesShapes() {
        return varied;
    }

    /**
     * Gives the series of a name one colour in every chart, whatever their order. Other series pass over that colour.
     *
     * <pre>{@code
     * Palette brand = Theme.LIGHT.palette().assign("Web", Color.hex("#003f5c")).assign("Shop", Color.hex("#ffa600"));
     * }</pre>
     */
    public Palette assign(String name, Color color) {
        Map<String, Look> more = new HashMap<>(assigned);
        Look old = assigned.get(Objects.requireNonNull(name, "name"));
        more.put(name, new Look(Objects.requireNonNull(color, "color"), old == null ? assigned.size() : old.variant));
        return with(copy -> copy.assigned = Map.copyOf(more));
    }

    /** Gives the series of these names the palette's colours in turn, the same in every chart. */
    public Palette assign(List<String> names) {
        Palette palette = this;
        for (String name : names) {
            palette = palette.assign(name, color(palette.assigned.size()));
        }
        return palette;
    }

    /** Returns the palette for one chart, whose series have these names in order. Only chart types need it. */
    public Palette forSeries(List<String> names) {
        return forSeries(names, Set.of());
    }

    /** The series at the fixed positions keep their colours, even if one before them has a colour by its name. */
    Palette forSeries(List<String> names, Set<Integer> fixed) {
        if (assigned.isEmpty()) {
            return this;
        }
        Set<Color> taken = new HashSet<>();
        assigned.values().forEach(look -> taken.add(look.color));
        fixed.forEach(position -> taken.add(colors.get(position)));
        List<Look> chosen = new ArrayList<>();
        int next = skipped;
        for (String name : names) {
            Look own = assigned.get(name);
            if (own != null) {
                chosen.add(varied ? own : new Look(own.color, 0));
            } else if (fixed.contains(skipped + chosen.size())) {
                chosen.add(inTurn(skipped + chosen.size()));
            } else {
                while (next < colors.size() && taken.contains(colors.get(next))) {
                    next++;
                }
                chosen.add(inTurn(next++));
            }
        }
        return with(copy -> copy.looks = List.copyOf(chosen));
    }

    /** Returns this palette with its first series looking as a later one does. */
    public Palette startingAt(int series) {
        return with(copy -> copy.skipped = skipped + Checks.atLeast("series", series, 0));
    }

    /** Returns the colour of a series, counted from 0. */
    public Color color(int series) {
        return look(series).color;
    }

    /** Returns the pen of a series' line. */
    public Pen pen(int series, double width) {
        double[] dashes = DASHES[look(series).variant % DASHES.length].clone();
        for (int i = 0; i < dashes.length; i++) {
            dashes[i] *= Math.max(1, width);
        }
        return Pen.of(color(series), width).dashPattern(dashes);
    }

    /** Returns the shape of a series' points. */
    public Marker marker(int series) {
        return MARKERS[look(series).variant % MARKERS.length];
    }

    /** Returns the pattern over a series' bars and areas, if colour alone would not tell it from the others. */
    public Optional<Hatch> hatch(int series) {
        // A second round of lighter shades needs none yet.
        int pattern = look(series).variant - (varied ? 1 : 2);
        return pattern < 0 ? Optional.empty() : Optional.of(HATCHES[pattern % HATCHES.length]);
    }

    /** Returns the colour that was assigned to a name, if one was. */
    public Optional<Color> assigned(String name) {
        return Optional.ofNullable(assigned.get(name)).map(Look::color);
    }

    /** Returns the names that have a colour, in the order in which they got it. */
    List<String> assignedNames() {
        return assigned.entrySet().stream()
                .sorted(Comparator.comparingInt(entry -> entry.getValue().variant))
                .map(Map.Entry::getKey)
                .toList();
    }

    boolean isForOneChart() {
        return !looks.isEmpty();
    }

    /** Returns this palette with another colour at a position, which may lie past its last. */
    Palette replacing(int position, Color color) {
        List<Color> changed = new ArrayList<>(colors);
        while (changed.size() <= position) {
            changed.add(inTurn(changed.size()).color);
        }
        changed.set(position, color);
        return with(copy -> {
            copy.colors = List.copyOf(changed);
            copy.secondRound = null;
        });
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Palette palette
                && colors.equals(palette.colors)
                && varied == palette.varied
                && skipped == palette.skipped
                && assigned.equals(palette.assigned)
                && looks.equals(palette.looks);
    }

    @Override
    public int hashCode() {
        return colors.hashCode() + skipped;
    }

    private Look look(int series) {
        return series < looks.size() ? looks.get(series) : inTurn(skipped + series);
    }

    private Look inTurn(int turn) {
        Color base = colors.get(turn % colors.size());
        int round = turn / colors.size();
        return new Look(
                round == 0
                        ? base
                        : round == 1
                                ? secondRound().get(turn % colors.size())
                                : base.mix(round % 2 == 1 ? Color.WHITE : Color.BLACK, shade(round)),
                varied ? turn : round);
    }

    /** Returns a lighter shade of each colour, or another shade where that would look like an earlier colour. */
    private List<Color> secondRound() {
        List<Color> known = secondRound;
        if (known == null) {
            List<Color> all = new ArrayList<>(colors);
            for (Color base : colors) {
                all.add(Stream.of(
                                base.mix(Color.WHITE, shade(1)),
                                base.mix(Color.WHITE, 0.55),
                                base.mix(Color.BLACK, 0.36),
                                base.mix(Color.BLACK, 0.55))
                        .max(Comparator.comparingDouble(
                                shade -> Stream.concat(all.stream(), Stream.of(Color.WHITE, Color.BLACK))
                                        .mapToDouble(other -> ColorDistance.between(shade, other))
                                        .reduce(ColorDistance.DISTINCT, Math::min)))
                        .orElseThrow());
            }
            known = List.copyOf(all.subList(colors.size(), all.size()));
            secondRound = known;
        }
        return known;
    }

    private static double shade(int round) {
        return 0.36 - 0.11 * ((round - 1) / 2 % 3);
    }
}
