package dev.pergola.style;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;
import dev.pergola.scene.Hatch;
import dev.pergola.scene.Marker;
import dev.pergola.scene.Side;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.platform.commons.support.ReflectionSupport;

class ThemeFileTest {
    private static final Color PLUM = Color.hex("#7a2f6b80");

    private static Theme read(String text) throws IOException {
        return Theme.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
    }

    private static String text(Theme theme) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        theme.write(out);
        return out.toString(StandardCharsets.UTF_8);
    }

    private static void assertReadsBack(Theme theme) throws IOException {
        Theme back = read(text(theme));
        assertEquals(theme, back, text(theme));
        assertEquals(theme.hashCode(), back.hashCode());
        assertEquals(text(theme), text(back));
    }

    @Test
    void aFileOfOverAMegabyteIsRefused() {
        byte[] file = ("version = 1\n" + "# note\n".repeat(200_000)).getBytes(StandardCharsets.UTF_8);
        assertEquals(
                "The theme is larger than 1 MB, the most that a theme file may be",
                assertThrows(IOException.class, () -> Theme.read(new ByteArrayInputStream(file)))
                        .getMessage());
    }

    @Test
    void readsVersionOne(@TempDir Path folder) throws IOException {
        Theme expected = Theme.DARK
                .background(Color.hex("#101418"))
                .plotBackground(Color.hex("#ffffff10"))
                .textColor(Color.hex("#eeeeee"))
                .mutedColor(Color.hex("#a0a8b0"))
                .axisColor(Color.hex("#808890"))
                .gridColor(Color.TRANSPARENT)
                .sequential(Gradient.VIRIDIS)
                .diverging(Gradient.of(Color.hex("#b34700"), Color.hex("#f3f1ee"), Color.hex("#075a96")))
                .font(Font.of(10.5).family("Inter"))
                .titleFont(Font.of(20.5).family("Source Serif").bold().italic())
                .lineWidth(2.5)
                .axisLineWidth(0.75)
                .legendSide(Side.BOTTOM)
                .series("Île de France", s -> s.color(Color.hex("#58508d")))
                .series("Plan v1.2", s -> s.dashed().width(1.5).opacity(0.8).hatch(Hatch.RISING))
                .seriesAt(0, s -> s.marker(Marker.TRIANGLE_DOWN).size(7))
                .seriesAt(1, s -> s.color(Color.hex("#ff6361")).hollow())
                .allSeries(s -> s.corners(3).thickness(0.6).stroke(Color.hex("#101418"), 1))
                .palette(Palette.of(Color.hex("#003f5c"), Color.hex("#bc5090"), Color.hex("#ffa600"))
                        .varyShapes()
                        .startingAt(1)
                        .assign("Web", Color.hex("#112233"))
                        .assign("Shop", Color.hex("#445566")));
        try (InputStream in = ThemeFileTest.class.getResourceAsStream("version-1.properties")) {
            assertEquals(expected, Theme.read(in));
        }
        expected.write(folder.resolve("house.properties"));
        assertEquals(expected, Theme.read(folder.resolve("house.properties")));
    }

    @Test
    void aFileMayGiveOnlyWhatDiffers() throws IOException {
        assertEquals(Theme.LIGHT, read("\ufeffversion=1"));
        assertEquals(
                Theme.GREYSCALE.legendInside(Anchor.TOP_LEFT),
                read("legendInside = Top left \r\nbase = greyscale\r\nversion = 1\r\n"));
        assertEquals(
                Font.of(21).family("Inter"),
                read("version=1\ntitleFont.style=regular\nfont.size=14\nfont.family=Inter")
                        .titleFont());
    }

    @Test
    void everyBuiltInThemePaletteAndGradientReadsBack() throws Exception {
        int count = 0;
        for (Class<?> type : List.of(Theme.class, Palette.class, Gradient.class)) {
            for (Field field : type.getFields()) {
                Object value = field.get(null);
                if (value instanceof Theme theme) {
                    assertReadsBack(theme);
                    // A colour scale tells a built-in theme's gradient from a copy.
                    Theme copied = theme.diverging(theme.diverging().reversed().reversed());
                    assertNotEquals(theme, copied);
                    assertReadsBack(copied);
                } else if (value instanceof Palette palette) {
                    assertReadsBack(
                            Theme.DARK.palette(palette.assign(List.of("b", "a")).assign("b", PLUM)));
                } else if (value instanceof Gradient gradient) {
                    assertReadsBack(Theme.LIGHT.sequential(gradient).diverging(gradient.reversed()));
                }
                count++;
            }
        }
        assertTrue(count > 12);
    }

    /** A new setter fails here until equals and the file both have its property. */
    @Test
    void everySetterChangesTheFileAndReadsBack() throws IOException {
        List<Theme> changed = new ArrayList<>(edits(Theme.LIGHT));
        edits(Palette.CALM).forEach(palette -> changed.add(Theme.LIGHT.palette(palette)));
        edits(SeriesDefaults.UNSET).forEach(series -> changed.add(Theme.LIGHT.series("North", unset -> series)));
        assertTrue(changed.size() > 30);
        for (Theme theme : changed) {
            assertNotEquals(Theme.LIGHT, theme);
            assertReadsBack(theme);
        }
    }

    @SuppressWarnings("unchecked")
    private static <T> List<T> edits(T plain) {
        UnaryOperator<SeriesDefaults> dashed = SeriesDefaults::dashed;
        List<Object> samples = List.of(
                PLUM,
                Font.of(9.25).italic(),
                Palette.TOL_MUTED,
                Gradient.HEAT,
                Side.LEFT,
                Anchor.RIGHT,
                Marker.STAR,
                Hatch.DOTS,
                0.125,
                12,
                "North",
                List.of("North"),
                dashed);
        List<T> edits = new ArrayList<>();
        for (Method method : plain.getClass().getMethods()) {
            if (method.getReturnType() == plain.getClass()
                    && !Modifier.isStatic(method.getModifiers())
                    && !method.getName().equals("forSeries")) {
                Object[] arguments = Arrays.stream(method.getParameterTypes())
                        .map(type -> samples.stream()
                                .filter(MethodType.methodType(type).wrap().returnType()::isInstance)
                                .findFirst()
                                .orElseThrow(() -> new AssertionError("No sample for " + method)))
                        .toArray();
                edits.add((T) ReflectionSupport.invokeMethod(method, plain, arguments));
            }
        }
        return edits;
    }

    @Test
    void anyNameReadsBack() throws IOException {
        for (String name : List.of("", " a = b: c ", "#1\\", "x.color", "2024", "北\n\t\u2003", "\ud83d\ude00\ud83d")) {
            assertReadsBack(Theme.LIGHT
                    .series(name, s -> s.color(PLUM))
                    .palette(Palette.CALM.assign(name + "!", PLUM))
                    .font(Font.of(12).family(name + "f" + name)));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        font.size=9 | has no key "version"
        glow=1;version=2 | line 2: cannot read "version = 2": this release of Pergola reads version 1, and the file is of a newer one
        version=one | line 1: cannot read "version = one"
        version=1;;gridColour=#eee | line 3: there is no key "gridColour"; the nearest is "gridColor"
        version=1;title-font-size=9 | the nearest is "titleFont.size"
        version=1;series.North.colour=#eee | the nearest is "series.North.color"
        version=1;seriesAt.2.widht=1 | the nearest is "seriesAt.2.width"
        version=1;series.New York.color = #eee | needs a backslash
        version=1;lineWidth=1;# a note;lineWidth=1 | line 4: "lineWidth" is given twice; it is also on line 2
        version=1;lineWidth=1,5 | line 2: cannot read "lineWidth = 1,5": it must be a number
        version=1;font.size=0 | font size must be from 1 to 1000
        version=1;background=#12 | line 2: cannot read "background = #12"
        version=1;legendSide=up | one of bottom, left, right, top
        version=1;legendSide=top;legendInside=top | line 3
        version=1;sequential=#fff | 2 or more
        version=1;allSeries.color=#fff | set the palette instead
        version=1;font.family=\\u12 | line 2
        """)
    void anErrorNamesItsPlace(String lines, String expected) {
        String message = assertThrows(IOException.class, () -> read(lines.replace(';', '\n')))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }

    @Test
    void anotherCharsetIsRefused() {
        byte[] latin = "version=1\nseries.Süd.color=#fff".getBytes(StandardCharsets.ISO_8859_1);
        assertEquals(
                "The theme, line 2: the text is not UTF-8",
                assertThrows(IOException.class, () -> Theme.read(new ByteArrayInputStream(latin)))
                        .getMessage());
    }
}
