package dev.pergola.plot;

import dev.pergola.internal.Lists;
import dev.pergola.layout.Drawing;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Notes which settings of one chart's series styles its marks read during one layout, so that the others can be
 * reported. The facets of a chart share one.
 */
final class StyleUse {
    private final SeriesStyles styles;
    private final Reads all = new Reads();
    private final Map<String, Reads> byName = new HashMap<>();

    /** What can be set. {@code solid()} and {@code filled()} are absent: they ask for what any plain mark is. */
    enum Setting {
        COLOR("color(...)"),
        OPACITY("opacity(...)"),
        WIDTH("width(...)"),
        DASHES("dashed(), dotted() or dashPattern(...)"),
        MARKER("marker(...)"),
        PICTURE("a picture as marker(...)"),
        SIZE("size(...)"),
        HOLLOW("hollow()"),
        STROKE("stroke(...)"),
        THICKNESS("thickness(...)"),
        CORNERS("corners(...)"),
        HATCH("hatch(...)"),
        GRADIENT("gradient(...)"),
        LABEL("label(...)");

        private final String call;

        Setting(String call) {
            this.call = call;
        }

        private boolean isSet(SeriesStyle style) {
            return switch (this) {
                case COLOR -> style.color != null;
                case OPACITY -> style.opacity != null;
                case WIDTH -> style.width != null;
                case DASHES -> style.isDashed();
                case MARKER -> style.marker != null;
                case PICTURE -> style.picture != null;
                case SIZE -> style.size != null;
                case HOLLOW -> style.isHollow();
                case STROKE -> style.stroke != null && style.stroke.isVisible();
                case THICKNESS -> style.thickness != null;
                case CORNERS -> style.corners != null;
                case HATCH -> style.texture != null && style.texture.hatch() != null;
                case GRADIENT -> style.texture != null && style.texture.graded();
                case LABEL -> style.label != null && !style.label.isEmpty();
            };
        }
    }

    /** The settings of one style that have been read. */
    static final class Reads {
        private final Set<Setting> settings = EnumSet.noneOf(Setting.class);

        void add(Setting setting) {
            settings.add(setting);
        }

        private boolean has(Setting setting) {
            // A picture takes the place of markers, so it shows only where there are some.
            return settings.contains(setting) && (setting != Setting.PICTURE || has(Setting.MARKER));
        }
    }

    StyleUse(SeriesStyles styles) {
        this.styles = styles;
        styles.byName().keySet().forEach(name -> byName.put(name, new Reads()));
    }

    /** Returns where the reads of a look go: to the style of all series, and to that of its name. */
    List<Reads> of(String name) {
        return plus(List.of(all), name);
    }

    /** Returns a look's reads with those of a further name, if that has a style. */
    List<Reads> plus(List<Reads> reads, String name) {
        Reads own = byName.get(name);
        return own == null ? reads : Lists.plus(reads, own);
    }

    void report(Drawing drawing) {
        report(drawing, "allSeries(...)", styles.all(), all);
        styles.byName()
                .forEach((name, style) -> report(
                        drawing, "series(\"" + name + "\", ...)", style, Objects.requireNonNull(byName.get(name))));
    }

    private static void report(Drawing drawing, String call, SeriesStyle style, Reads reads) {
        List<String> unused = new ArrayList<>();
        for (Setting setting : Setting.values()) {
            if (setting.isSet(style) && !reads.has(setting)) {
                unused.add(setting.call);
            }
        }
        if (!unused.isEmpty()) {
            drawing.warn(
                    "advice-option-unused",
                    call + " sets what no mark of this chart shows: " + String.join(", ", unused),
                    "plot");
        }
    }
}
