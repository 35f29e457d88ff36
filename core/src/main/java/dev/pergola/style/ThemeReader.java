package dev.pergola.style;

import static dev.pergola.style.ThemeWriter.DIVERGING;
import static dev.pergola.style.ThemeWriter.THEMES;
import static dev.pergola.style.ThemeWriter.VERSION;

import dev.pergola.internal.Memory;
import dev.pergola.internal.Spelling;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;
import dev.pergola.scene.Hatch;
import dev.pergola.scene.Marker;
import dev.pergola.scene.Side;
import dev.pergola.style.internal.SeriesSetting;
import dev.pergola.style.internal.SeriesSetting.Inside;
import dev.pergola.style.internal.SeriesSetting.Line;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Reads a theme's file, whose keys are the names of the calls that they stand for. */
final class ThemeReader {
    private static final int MOST_BYTES = 1 << 20;
    private static final String ASSIGN = "palette.assign.";
    private static final Map<String, Palette> PALETTES = Map.of(
            "calm",
            Palette.CALM,
            "okabe-ito",
            Palette.OKABE_ITO,
            "tol-bright",
            Palette.TOL_BRIGHT,
            "tol-muted",
            Palette.TOL_MUTED);

    /** The keys that hold no name or position, in the order in which they build on each other. */
    private static final Map<String, BiFunction<Theme, String, Theme>> KEYS = keys();

    private ThemeReader() {}

    private static Map<String, BiFunction<Theme, String, Theme>> keys() {
        Map<String, BiFunction<Theme, String, Theme>> keys = new LinkedHashMap<>();
        keys.put("version", (theme, text) -> version(theme, whole(text)));
        keys.put("base", (theme, text) -> choice(text, THEMES));
        keys.put("background", (theme, text) -> theme.background(color(text)));
        keys.put("plotBackground", (theme, text) -> theme.plotBackground(color(text)));
        keys.put("textColor", (theme, text) -> theme.textColor(color(text)));
        keys.put("mutedColor", (theme, text) -> theme.mutedColor(color(text)));
        keys.put("axisColor", (theme, text) -> theme.axisColor(color(text)));
        keys.put("gridColor", (theme, text) -> theme.gridColor(color(text)));
        keys.put("sequential", (theme, text) -> theme.sequential(gradient(text)));
        keys.put("diverging", (theme, text) -> theme.diverging(gradient(text)));
        addFont(keys, "font", Theme::font, Theme::font);
        addFont(keys, "titleFont", Theme::titleFont, Theme::titleFont);
        keys.put("lineWidth", (theme, text) -> theme.lineWidth(number(text)));
        keys.put("axisLineWidth", (theme, text) -> theme.axisLineWidth(number(text)));
        keys.put("legendSide", (theme, text) -> theme.legendSide(constant(text, Side.values())));
        keys.put("legendInside", (theme, text) -> {
            require(theme.legendSide().isEmpty(), "a legend has one place, and legendSide is given too");
            return theme.legendInside(constant(text, Anchor.values()));
        });
        keys.put(
                "palette",
                (theme, text) -> theme.palette(isColors(text) ? Palette.of(colors(text)) : choice(text, PALETTES)));
        keys.put("palette.varyShapes", (theme, text) -> {
            Palette plain = Palette.of(theme.palette().colors.toArray(Color[]::new));
            return theme.palette(choice(text, Map.of("true", plain.varyShapes(), "false", plain)));
        });
        keys.put(
                "palette.startingAt",
                (theme, text) -> theme.palette(theme.palette().startingAt(whole(text))));
        return keys;
    }

    private static void addFont(
            Map<String, BiFunction<Theme, String, Theme>> keys,
            String key,
            Function<Theme, Font> get,
            BiFunction<Theme, Font, Theme> set) {
        keys.put(key + ".family", (theme, text) -> {
            require(!text.isEmpty(), "it must name a family");
            return set.apply(theme, get.apply(theme).family(text));
        });
        keys.put(
                key + ".size",
                (theme, text) -> set.apply(theme, get.apply(theme).size(number(text))));
        keys.put(key + ".style", (theme, text) -> {
            Font font = get.apply(theme).regular();
            return set.apply(
                    theme,
                    choice(
                            text,
                            Map.of(
                                    "regular",
                                    font,
                                    "bold",
                                    font.bold(),
                                    "italic",
                                    font.italic(),
                                    "bold-italic",
                                    font.bold().italic())));
        });
    }

    static Theme read(InputStream in, String source) throws IOException {
        byte[] bytes = in.readNBytes(MOST_BYTES + 1);
        if (bytes.length > MOST_BYTES) {
            throw new IOException(
                    source + " is larger than " + Memory.size(MOST_BYTES) + ", the most that a theme file may be");
        }
        Map<String, PropertyLine> lines = PropertyLine.parse(bytes, source);
        if (!lines.containsKey("version")) {
            throw new IOException(
                    source + " has no key \"version\"; start it with the line \"version = " + VERSION + "\"");
        }
        List<PropertyLine> inOrder = new ArrayList<>(lines.values());
        List<String> keys = List.copyOf(KEYS.keySet());
        inOrder.sort(
                Comparator.comparingInt(line -> KEYS.containsKey(line.key()) ? keys.indexOf(line.key()) : keys.size()));
        Theme theme = Theme.LIGHT;
        for (PropertyLine line : inOrder) {
            try {
                theme = apply(theme, line);
            } catch (IllegalArgumentException e) {
                throw line.error("cannot read \"" + line.key() + " = " + line.value() + "\": " + e.getMessage());
            }
        }
        return theme;
    }

    private static Theme apply(Theme theme, PropertyLine line) throws IOException {
        String key = line.key();
        String text = line.value();
        BiFunction<Theme, String, Theme> plain = KEYS.get(key);
        if (plain != null) {
            return plain.apply(theme, text);
        }
        boolean named = key.startsWith("series.") || key.startsWith(ASSIGN);
        require(!named || !text.contains("="), "a space or a colon in a name needs a backslash before it");
        if (key.startsWith(ASSIGN)) {
            return theme.palette(theme.ownPalette().assign(key.substring(ASSIGN.length()), color(text)));
        }
        for (SeriesSetting setting : SeriesSetting.values()) {
            String end = "." + ThemeWriter.word(setting);
            String owner = key.endsWith(end) ? key.substring(0, key.length() - end.length()) : "";
            UnaryOperator<SeriesDefaults> edit = series -> set(series, setting, text);
            if (owner.equals("allSeries")) {
                return theme.allSeries(edit);
            } else if (owner.matches("seriesAt\\.(0|[1-9][0-9]*)")) {
                return theme.seriesAt(whole(owner.substring("seriesAt.".length())), edit);
            } else if (owner.startsWith("series.")) {
                return theme.series(owner.substring("series.".length()), edit);
            }
        }
        throw line.error("there is no key \"" + key + "\"; the nearest is \"" + nearest(key) + "\"");
    }

    private static SeriesDefaults set(SeriesDefaults series, SeriesSetting setting, String text) {
        return switch (setting) {
            case COLOR -> series.color(color(text));
            case OPACITY -> series.opacity(number(text));
            case WIDTH -> series.width(number(text));
            case LINE -> series.set(setting, constant(text, Line.values()));
            case MARKER -> series.marker(constant(text, Marker.values()));
            case SIZE -> series.size(number(text));
            case FILL ->
                series.set(
                        setting,
                        constant(
                                text,
                                Stream.of(Inside.values(), Hatch.values())
                                        .flatMap(Arrays::stream)
                                        .toArray()));
            case STROKE -> {
                String[] parts = text.split("[,\\s]+", -1);
                require(parts.length == 2, "it must be a colour and a width, such as #ffffff 1.5");
                yield series.stroke(color(parts[0]), number(parts[1]));
            }
            case THICKNESS -> series.thickness(number(text));
            case CORNERS -> series.corners(number(text));
        };
    }

    private static Theme version(Theme theme, int version) {
        require(
                version == VERSION,
                "this release of Pergola reads version " + VERSION
                        + (version > VERSION ? ", and the file is of a newer one" : ""));
        return theme;
    }

    private static Gradient gradient(String text) {
        Map<String, Gradient> named = new HashMap<>(Map.of(
                "blues",
                Gradient.BLUES,
                "greens",
                Gradient.GREENS,
                "heat",
                Gradient.HEAT,
                "viridis",
                Gradient.VIRIDIS,
                "blue-red",
                Gradient.BLUE_RED,
                "brown-teal",
                Gradient.BROWN_TEAL));
        THEMES.forEach((name, theme) -> named.put(name + DIVERGING, theme.diverging()));
        return isColors(text) ? Gradient.of(colors(text)) : choice(text, named);
    }

    private static boolean isColors(String text) {
        return text.contains("#") || text.contains(",") || text.equalsIgnoreCase("transparent");
    }

    private static Color[] colors(String text) {
        return Arrays.stream(text.split("[,\\s]+")).map(ThemeReader::color).toArray(Color[]::new);
    }

    private static Color color(String text) {
        return text.equalsIgnoreCase("transparent") ? Color.TRANSPARENT : Color.hex(text);
    }

    private static double number(String text) {
        require(text.matches("-?([0-9]+\\.?|[0-9]*\\.[0-9]+)"), "it must be a number, such as 1.5");
        return Double.parseDouble(text);
    }

    private static int whole(String text) {
        require(text.matches("[0-9]{1,9}"), "it must be a whole number");
        return Integer.parseInt(text);
    }

    private static <T> T constant(String text, T[] constants) {
        Map<String, T> named = new HashMap<>();
        for (T constant : constants) {
            named.put(ThemeWriter.word(constant), constant);
        }
        return choice(text, named);
    }

    private static <T> T choice(String text, Map<String, T> named) {
        T chosen = named.get(text.toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-'));
        if (chosen == null) {
            throw new IllegalArgumentException("it must be one of " + String.join(", ", new TreeSet<>(named.keySet())));
        }
        return chosen;
    }

    private static void require(boolean holds, String problem) {
        if (!holds) {
            throw new IllegalArgumentException(problem);
        }
    }

    /** Returns the key that is fewest edits away, with the name or position that the wrong one seems to hold. */
    private static String nearest(String key) {
        int first = key.indexOf('.');
        int last = key.lastIndexOf('.');
        String name = first < 0 ? "Name" : key.substring(first + 1, last > first ? last : key.length());
        List<String> keys = new ArrayList<>(KEYS.keySet());
        keys.add(ASSIGN + key.substring(last + 1));
        for (SeriesSetting setting : SeriesSetting.values()) {
            for (String owner :
                    List.of("allSeries", "seriesAt." + (name.matches("[1-9][0-9]*") ? name : "0"), "series." + name)) {
                keys.add(owner + "." + ThemeWriter.word(setting));
            }
        }
        return Collections.min(
                keys,
                Comparator.comparingInt(
                        known -> Spelling.distance(key.toLowerCase(Locale.ROOT), known.toLowerCase(Locale.ROOT))));
    }
}
