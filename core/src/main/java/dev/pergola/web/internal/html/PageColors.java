package dev.pergola.web.internal.html;

import dev.pergola.scene.Color;
import dev.pergola.style.Theme;
import dev.pergola.web.internal.svg.Colors;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Writes the colours of one theme between two control characters, so that the markup of a light and of a dark theme can
 * be made one afterwards. On request the theme's own colours follow CSS variables.
 */
final class PageColors implements Colors {
    private static final String EDGE = "\1";

    /** So many colours of a palette have a variable. */
    private static final int SERIES = 10;

    private final Theme theme;
    private final Map<Color, String> variables = new LinkedHashMap<>();
    private final List<Color> series = new ArrayList<>();
    private final Map<List<Object>, String> known = new HashMap<>();

    PageColors(Theme theme, boolean followsVariables) {
        this.theme = theme;
        if (followsVariables) {
            name("background", theme.background());
            name("text", theme.textColor());
            name("muted", theme.mutedColor());
            name("axis", theme.axisColor());
            name("grid", theme.gridColor());
            for (int i = 0; i < SERIES; i++) {
                series.add(theme.palette().color(i).opacity(1));
                name("series-" + (i + 1), series.get(i));
            }
        }
    }

    private void name(String name, Color color) {
        variables.putIfAbsent(color.opacity(1), "var(--pergola-" + name + "," + color.opacity(1) + ")");
    }

    /** Returns one piece of markup that serves both themes; empty if the two differ in more than their colours. */
    static Optional<String> merged(String light, String dark) {
        String[] lights = light.split(EDGE, -1);
        String[] darks = dark.split(EDGE, -1);
        if (lights.length != darks.length) {
            return Optional.empty();
        }
        StringBuilder both = new StringBuilder();
        for (int i = 0; i < lights.length; i++) {
            if (lights[i].equals(darks[i])) {
                both.append(lights[i]);
            } else if (i % 2 == 1) {
                both.append("light-dark(")
                        .append(lights[i])
                        .append(',')
                        .append(darks[i])
                        .append(')');
            } else {
                return Optional.empty();
            }
        }
        return Optional.of(both.toString());
    }

    /** Returns the markup of one theme alone. */
    static String alone(String markup) {
        return markup.replace(EDGE, "");
    }

    /** Returns the colour of a ground or a rule for a style, with its opacity. */
    String paint(Color color) {
        return color.opacity() < 1 ? EDGE + color + EDGE : css(color, Use.SHAPE);
    }

    /** Returns the colour of text for a style, with its opacity. */
    String ink(Color color) {
        return color.opacity() < 1 ? EDGE + color + EDGE : css(color, Use.TEXT);
    }

    @Override
    public String css(Color color, Use use) {
        Color opaque = color.opacity(1);
        return EDGE
                + (variables.isEmpty()
                        ? opaque.toString()
                        : known.computeIfAbsent(List.of(opaque, use), key -> following(opaque, use)))
                + EDGE;
    }

    private String following(Color color, Use use) {
        // White letters on a bar must not vanish with the ground, if a page makes that transparent.
        if ((use == Use.TEXT || use == Use.SERIES_TEXT)
                && color.equals(theme.background().opacity(1))) {
            return color.toString();
        }
        if (!variables.containsKey(color) && (use == Use.SERIES_SHAPE || use == Use.SERIES_TEXT)) {
            // The tints and shades of a series must change with it, or its label would seem to name another.
            for (Color own : series) {
                for (Color other : List.of(
                        theme.background().opacity(1), theme.textColor().opacity(1), Color.WHITE, Color.BLACK)) {
                    for (int percent = 1; percent < 90; percent++) {
                        if (own.mix(other, percent / 100.0).equals(color)) {
                            return "color-mix(in srgb," + variables.get(own) + "," + other + " " + percent + "%)";
                        }
                    }
                }
            }
        }
        return variables.getOrDefault(color, color.toString());
    }
}
