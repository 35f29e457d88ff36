package dev.pergola.style;

import dev.pergola.internal.Checks;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;
import dev.pergola.scene.Pen;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes all of a theme, so that its file does not change with the built-in themes. */
final class ThemeWriter {
    static final int VERSION = 1;
    static final Map<String, Theme> THEMES =
            Map.of("light", Theme.LIGHT, "dark", Theme.DARK, "greyscale", Theme.GREYSCALE);
    static final String DIVERGING = "-diverging";

    private final StringBuilder text = new StringBuilder();

    private ThemeWriter() {}

    static String text(Theme theme) {
        ThemeWriter file = new ThemeWriter();
        file.put("version", VERSION);
        file.section("Colours");
        file.put("background", theme.background());
        file.put("plotBackground", theme.plotBackground());
        file.put("textColor", theme.textColor());
        file.put("mutedColor", theme.mutedColor());
        file.put("axisColor", theme.axisColor());
        file.put("gridColor", theme.gridColor());
        file.put("sequential", theme.sequential());
        file.put("diverging", theme.diverging());
        file.section("Text and lines");
        file.font("font", theme.font());
        if (theme.hasTitleFont()) {
            file.font("titleFont", theme.titleFont());
        }
        theme.lineWidth().ifPresent(width -> file.put("lineWidth", width));
        theme.axisLineWidth().ifPresent(width -> file.put("axisLineWidth", width));
        theme.legendSide().ifPresent(side -> file.put("legendSide", side));
        theme.legendInside().ifPresent(anchor -> file.put("legendInside", anchor));
        file.section("Series");
        file.palette(theme.ownPalette());
        file.series("allSeries", theme.defaults().all());
        theme.defaults().byPosition().forEach((position, series) -> file.series("seriesAt." + position, series));
        theme.defaults().byName().forEach((name, series) -> file.series("series." + name, series));
        return file.text.toString();
    }

    private void font(String key, Font font) {
        put(key + ".family", font.family());
        put(key + ".size", font.exactSize());
        put(
                key + ".style",
                font.isBold() ? (font.isItalic() ? "bold-italic" : "bold") : font.isItalic() ? "italic" : "regular");
    }

    private void palette(Palette palette) {
        Checks.refuse(
                palette.isForOneChart(),
                "A palette that forSeries(...) made is for one chart; write the one that it was made from");
        put("palette", palette.colors);
        put("palette.varyShapes", palette.variesShapes());
        if (palette.skipped > 0) {
            put("palette.startingAt", palette.skipped);
        }
        palette.assignedNames()
                .forEach(name ->
                        put("palette.assign." + name, palette.assigned(name).orElseThrow()));
    }

    private void series(String key, SeriesDefaults series) {
        series.settings.forEach((setting, value) -> put(key + "." + word(setting), value));
    }

    private void section(String name) {
        text.append("\n# ").append(name).append('\n');
    }

    private void put(String key, Object value) {
        text.append(PropertyLine.format(key, word(value)));
    }

    /** Returns a value as the file has it. */
    static String word(Object value) {
        if (value instanceof Enum<?> constant) {
            return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
        } else if (value instanceof Double number) {
            return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        } else if (value instanceof Pen pen) {
            return word(pen.color()) + " " + word(pen.width());
        } else if (value instanceof Collection<?> colors) {
            return colors.stream().map(ThemeWriter::word).collect(Collectors.joining(", "));
        } else if (value instanceof Gradient gradient) {
            // Only its name stands for a built-in theme's diverging gradient.
            return THEMES.entrySet().stream()
                    .filter(entry -> entry.getValue().diverging().equals(gradient))
                    .map(entry -> entry.getKey() + DIVERGING)
                    .findAny()
                    .orElseGet(() -> word(gradient.stops));
        }
        return value.equals(Color.TRANSPARENT) ? "transparent" : value.toString();
    }
}
