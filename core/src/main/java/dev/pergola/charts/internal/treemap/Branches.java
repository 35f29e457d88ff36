package dev.pergola.charts.internal.treemap;

import dev.pergola.layout.Drawing;
import dev.pergola.legend.ColorKey;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.internal.Part;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Outline;
import dev.pergola.scene.ShapeNode;
import dev.pergola.style.Theme;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** The colours, words and tooltips of a tree's parts, whether they are drawn as tiles or as rings. */
public final class Branches {
    private final Part whole;
    private final List<SeriesLook> looks;
    private final @Nullable ColorKey key;
    private final Tips tips;
    private final DoubleFunction<String> values;

    /** Writes the tooltip of the last part of a path. */
    public interface Tips {
        Datum of(List<Part> path);
    }

    /**
     * Takes a look for each group of the first level, or one for all.
     *
     * @param key the colours of the parts' ratings, which replace those of the looks
     */
    public Branches(
            Part whole, List<SeriesLook> looks, @Nullable ColorKey key, Tips tips, DoubleFunction<String> values) {
        this.whole = whole;
        this.looks = looks;
        this.key = key;
        this.tips = tips;
        this.values = values;
    }

    /** The children of a part that can be seen, from the largest down, and the sum and number of the specks after them. */
    record Split(List<Part> shown, double rest, int specks) {}

    Part whole() {
        return whole;
    }

    static Split split(Part part, double leastValue) {
        List<Part> shown = part.children().stream()
                .filter(child -> child.value() >= leastValue)
                .sorted(Comparator.comparingDouble(child -> -child.value()))
                .toList();
        double rest = part.children().stream()
                .mapToDouble(Part::value)
                .filter(value -> value < leastValue)
                .sum();
        return new Split(shown, rest, part.children().size() - shown.size());
    }

    /** Returns a part's shape, mixed with a share of the ground unless its colour stands for a value. */
    ShapeNode shape(Outline outline, List<Part> path, double paleness, Theme theme) {
        SeriesLook look = look(path);
        ShapeNode plain = ShapeNode.of(outline).datum(tips.of(path).series(look.name()));
        return key != null
                ? plain.fill(look.tint(key.color(last(path).rating())))
                : look.usualColor(
                                look.isFaded()
                                        ? theme.axisColor()
                                        : look.color().mix(theme.background(), paleness))
                        .paint(1)
                        .apply(plain);
    }

    /** Returns the one shape of the parts that are too small to tell apart. */
    static ShapeNode specks(Outline outline, Theme theme) {
        return ShapeNode.of(outline).fill(theme.axisColor().opacity(0.5));
    }

    String name(List<Part> path) {
        return path.size() == 1 && looks.size() > 1
                ? look(path).label()
                : last(path).group().label();
    }

    String value(Part part) {
        return values.apply(part.value());
    }

    void report(Drawing drawing, int unnamed, int specks) {
        if (unnamed > 0) {
            drawing.warn("labels-dropped", "There is no room for the names of " + unnamed + " of the parts", "plot");
        }
        if (specks > 0) {
            drawing.warn("parts-joined", specks + " parts are too small to see, and are joined in grey", "plot");
        }
        if (key != null) {
            key.report((code, message) -> drawing.warn(code, message, "plot"));
        }
    }

    static Part last(List<Part> path) {
        return path.get(path.size() - 1);
    }

    /** The innermost part that the user has highlighted or styled decides. */
    private SeriesLook look(List<Part> path) {
        SeriesLook own = looks.get(looks.size() == 1 ? 0 : path.get(0).group().index());
        SeriesLook look = own;
        for (Part part : path) {
            look = part.group().name().equals(own.name())
                    ? look
                    : look.category(part.group().name());
        }
        return look;
    }
}
