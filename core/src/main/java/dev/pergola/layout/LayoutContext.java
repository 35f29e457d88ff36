package dev.pergola.layout;

import dev.pergola.Chainable;
import dev.pergola.internal.Checks;
import dev.pergola.internal.Deadline;
import dev.pergola.internal.LocaleData;
import dev.pergola.internal.Messages;
import dev.pergola.internal.Printable;
import dev.pergola.scene.AxisRange;
import dev.pergola.scene.Font;
import dev.pergola.scene.Insets;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.Size;
import dev.pergola.scene.TextMeasurer;
import dev.pergola.scene.TextNode;
import dev.pergola.style.Theme;
import java.text.MessageFormat;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Everything besides the figure and its size that layout depends on. A renderer makes one; so can a test:
 *
 * <pre>{@code
 * Scene scene = LayoutContext.of((text, font) -> 0.55 * font.exactSize() * text.length()).layOut(chart, new Size(640, 400));
 * }</pre>
 */
public final class LayoutContext extends Chainable<LayoutContext> {
    private static final Set<String> RIGHT_TO_LEFT_LANGUAGES =
            Set.of("ar", "ckb", "dv", "fa", "he", "iw", "ji", "ps", "sd", "ug", "ur", "yi");
    private static final Set<String> RIGHT_TO_LEFT_SCRIPTS = Set.of("Adlm", "Arab", "Hebr", "Nkoo", "Syrc", "Thaa");

    /** The greatest height that a figure is given when it is asked what it needs. */
    static final double TALLEST = 1_000_000;

    /** A layout measures a text many times, which is slow for one longer than this. */
    private static final int LONG_TEXT = 100;

    private final TextMeasurer measurer;
    private Theme theme = Theme.LIGHT;
    private Locale locale = Locale.US;
    private @Nullable ResourceBundle words;
    private @Nullable ZoneId zone;
    private double scale = 1;
    private Map<String, Rect> zooms = Map.of();
    private Map<String, AxisRange> scaleZooms = Map.of();
    private @Nullable IdentityHashMap<Object, Map<List<Object>, Object>> workedOut;
    private Set<String> hiddenSeries = Set.of();
    private String id = "";
    private Size pageSize = Size.ZERO;
    private Insets minimumMargins = Insets.NONE;

    private LayoutContext(TextMeasurer measurer) {
        this.measurer = Objects.requireNonNull(measurer, "measurer");
    }

    /** Returns a context with the light theme and US English. */
    public static LayoutContext of(TextMeasurer measurer) {
        return new LayoutContext(measurer);
    }

    /** Lays a figure out on a page of the given size, with a margin in proportion to the page. */
    public Scene layOut(Figure figure, Size size) {
        Rect page = Rect.of(size).grow(-margin(size));
        return during(page.size(), context -> {
            Drawing drawing = new Drawing(context);
            figure.draw(drawing, page);
            return drawing.toScene(size);
        });
    }

    /** Returns the height of the page that a figure needs at a width, in whole pixels, margins included. */
    public double heightFor(Figure figure, double width) {
        double margin = margin(new Size(Checks.positive("width", width), width));
        Size page = new Size(width - 2 * margin, width - 2 * margin);
        double needed = during(page, context -> figure.preferredHeight(context, page.width()));
        double height = Math.ceil(Math.min(TALLEST, needed));
        // A page that is lower than it is wide has narrower margins.
        return Math.max(1, height + 2 * margin(new Size(width, height + 2 * margin)));
    }

    private double margin(Size size) {
        return Math.floor(Math.min(
                Math.min(size.width(), size.height()) / 24, 2.0 * theme.font().size()));
    }

    private <T> T during(Size page, Function<LayoutContext, T> layout) {
        IdentityHashMap<Object, Map<List<Object>, Object>> memory = new IdentityHashMap<>();
        try {
            return layout.apply(with(copy -> {
                copy.pageSize = page;
                copy.workedOut = memory;
            }));
        } finally {
            // The scene's tooltips keep the context alive.
            memory.clear();
        }
    }

    /**
     * Returns what a figure has worked out for this theme and locale, working it out only once in each layout. A canvas
     * measures its figures several times before it draws them.
     *
     * @param owner the figure, which is told from others by identity
     * @param work must not depend on the figure's place or size
     */
    public <T> T once(Object owner, Class<T> type, Supplier<T> work) {
        if (workedOut == null) {
            return work.get();
        }
        Map<List<Object>, Object> known = workedOut.computeIfAbsent(owner, unused -> new HashMap<>());
        List<Object> key =
                List.of(type, theme, locale, zone(), Optional.ofNullable(words), scale, hiddenSeries, zoom());
        Object result = known.get(key);
        if (result == null) {
            result = Objects.requireNonNull(work.get());
            known.put(key, result);
        }
        return type.cast(result);
    }

    /** Returns the size of the outermost figure, of which the one being laid out may be a part; zero outside layout. */
    public Size pageSize() {
        return pageSize;
    }

    /** Returns the theme. */
    public Theme theme() {
        return theme;
    }

    /** Sets the theme. */
    public LayoutContext theme(Theme theme) {
        return with(copy -> copy.theme = Objects.requireNonNull(theme, "theme"));
    }

    /** Returns the locale of numbers, dates, sorting and the library's own words. */
    public Locale locale() {
        return locale;
    }

    /** Sets the locale of numbers, dates, sorting and the library's own words. */
    public LayoutContext locale(Locale locale) {
        return with(copy -> copy.locale = Objects.requireNonNull(locale, "locale"));
    }

    /** Returns the time zone in which instants are shown, if one is set. */
    public Optional<ZoneId> zone() {
        return Optional.ofNullable(zone);
    }

    /** Shows instants in a time zone, unless their axis names another. Dates and times that have no zone stay as they are. */
    public LayoutContext zone(ZoneId zone) {
        return with(copy -> copy.zone = Objects.requireNonNull(zone, "zone"));
    }

    /** Returns whether the locale is read from right to left, so that titles and legends are mirrored. */
    public boolean isRightToLeft() {
        return locale.getScript().isEmpty()
                ? RIGHT_TO_LEFT_LANGUAGES.contains(locale.getLanguage())
                : RIGHT_TO_LEFT_SCRIPTS.contains(locale.getScript());
    }

    /** Replaces those of the library's own words whose keys are in the bundle. */
    public LayoutContext words(ResourceBundle words) {
        return with(copy -> copy.words = Objects.requireNonNull(words, "words"));
    }

    /** Returns one of the library's own words or phrases, with {@link MessageFormat} arguments filled in. */
    public String word(String key, Object... arguments) {
        Deadline.check();
        String pattern = words != null && words.containsKey(key) ? words.getString(key) : Words.pattern(locale, key);
        if (arguments.length == 0) {
            return pattern;
        }
        String text = new MessageFormat(pattern, LocaleData.forNumbers(locale)).format(arguments);
        // Most charts need no more, and so load no more classes.
        boolean plain = locale.equals(Locale.US) && Printable.isLatin(text);
        return plain ? text : Messages.format(pattern, arguments, locale);
    }

    /** Returns the device pixels per pixel. Long series keep the detail that this resolution can show. */
    public double scale() {
        return scale;
    }

    /** Sets the device pixels per pixel. */
    public LayoutContext scale(double scale) {
        return with(copy -> copy.scale = Checks.positive("scale", scale));
    }

    /** Returns the width in pixels of one line of text. */
    public double width(String text, Font font) {
        Deadline.check();
        if (text.length() > LONG_TEXT && workedOut != null) {
            return (Double) workedOut
                    .computeIfAbsent(measurer, unused -> new HashMap<>())
                    .computeIfAbsent(List.of(text, font), unused -> measurer.width(Printable.inked(text), font));
        }
        return measurer.width(Printable.inked(text), font);
    }

    /** Returns one measured line in the theme's text colour, ready to be placed. */
    public TextNode text(String text, Font font) {
        Deadline.check();
        return TextNode.of(text, font, measurer).color(theme.textColor());
    }

    /**
     * Shows only part of one chart's axes.
     *
     * @param plotArea a key of {@link Scene#plotAreas()}
     * @param window the part to show, in fractions of the whole plot area from its top left corner
     */
    public LayoutContext zoom(String plotArea, Rect window) {
        Checks.positive("width of the window", window.width());
        Checks.positive("height of the window", window.height());
        Map<String, Rect> changed = new HashMap<>(zooms);
        changed.put(plotArea, window);
        return with(copy -> copy.zooms = Map.copyOf(changed));
    }

    /** Returns the part of its axes that the figure being laid out should show, if it is zoomed. */
    public Optional<Rect> zoom() {
        return Optional.ofNullable(zooms.get(id));
    }

    /**
     * Shows a stretch of a scale, on every axis that shares it. While only x is zoomed, y fits what shows.
     *
     * @param scale a {@link dev.pergola.scene.PlotAxis#scale()}
     */
    public LayoutContext zoomScale(String scale, AxisRange range) {
        Map<String, AxisRange> changed = new HashMap<>(scaleZooms);
        changed.put(scale, range);
        return with(copy -> copy.scaleZooms = Map.copyOf(changed));
    }

    /** Returns the stretch of a scale to show, if it is zoomed. */
    public Optional<AxisRange> zoomScale(String scale) {
        return Optional.ofNullable(scaleZooms.get(scale));
    }

    /** Returns the names of the series that are hidden. */
    public Set<String> hiddenSeries() {
        return hiddenSeries;
    }

    /** Hides the series of these names in every chart. They stay in the legend, dimmed, and the rest keep their colours. */
    public LayoutContext hiddenSeries(Set<String> names) {
        return with(copy -> copy.hiddenSeries = Set.copyOf(names));
    }

    /** Returns the context for one of the figures inside the figure being laid out. It has no minimum margins. */
    public LayoutContext child(int index) {
        return with(copy -> {
            copy.id = id + "/" + index;
            copy.minimumMargins = Insets.NONE;
        });
    }

    /** Returns the least distances that the figure being laid out should keep from its edges to its plot area. */
    public Insets minimumMargins() {
        return minimumMargins;
    }

    /** Sets the least distances from the edges to the plot area, which is how a canvas lines charts up. */
    public LayoutContext minimumMargins(Insets margins) {
        return with(copy -> copy.minimumMargins = Objects.requireNonNull(margins, "margins"));
    }

    /** Returns the place of the figure being laid out among the others, which is its key in {@link Scene#plotAreas()}. */
    public String id() {
        return id;
    }

    TextMeasurer measurer() {
        return measurer;
    }
}
