package dev.pergola.legend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Color;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Scene;
import dev.pergola.scene.ShapeNode;
import dev.pergola.scene.Size;
import dev.pergola.scene.TextNode;
import dev.pergola.style.Gradient;
import dev.pergola.style.Theme;
import dev.pergola.style.ValueFormat;
import dev.pergola.testing.MadeUp;
import dev.pergola.testing.Scenes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ColorScaleTest {
    private static final LayoutContext CONTEXT = LayoutContext.of((text, font) -> 0.55 * font.size() * text.length());
    private static final ColorScale GREYS = ColorScale.create().colors(Gradient.of(Color.BLACK, Color.WHITE));

    private static ColorKey fit(ColorScale scale, double... values) {
        return scale.fit("", values, ValueFormat.number(), CONTEXT);
    }

    private static Scene key(ColorKey key) {
        return CONTEXT.layOut(key.legend(), new Size(500, 100));
    }

    private static List<String> labels(ColorKey key) {
        return Scenes.texts(key(key).texts());
    }

    private static List<String> codes(ColorKey key) {
        List<String> codes = new ArrayList<>();
        key.report((code, message) -> codes.add(code));
        return codes;
    }

    private static int grey(Color color) {
        return color.argb() & 0xff;
    }

    private static int warmth(Color color) {
        return ((color.argb() >> 16) & 0xff) - (color.argb() & 0xff);
    }

    /** CIE L*, from the luminance that the contrast with black gives. */
    private static double lightness(Color color) {
        double luminance = 0.05 * color.contrast(Color.BLACK) - 0.05;
        return 116 * Math.cbrt(luminance) - 16;
    }

    @Test
    void aFewDegreesOfFrostDoNotMakeTheScaleDiverge() {
        ColorKey key = fit(ColorScale.create(), -2, 11, 25, 36);
        assertEquals(List.of("0", "10", "20", "30", "40"), labels(key));
        assertTrue(warmth(key.color(36)) > 100);
        for (int degrees = -2; degrees < 34; degrees += 2) {
            assertTrue(lightness(key.color(degrees)) > lightness(key.color(degrees + 2)));
        }
    }

    @Test
    void whenBothSignsMatterHighIsWarm() {
        for (Theme theme : List.of(Theme.LIGHT, Theme.DARK)) {
            ColorKey key =
                    ColorScale.create().fit("", new double[] {-18, 36}, ValueFormat.number(), CONTEXT.theme(theme));
            assertTrue(warmth(key.color(36)) > 50 && warmth(key.color(-18)) < -30);
            assertEquals(theme.diverging().at(0.5), key.color(0));
            assertEquals(List.of("−40", "−20", "0", "20", "40"), labels(key));
        }
    }

    @Test
    void aThemesOwnDivergingColoursAreNotTurned() {
        Theme theme = Theme.LIGHT.diverging(Gradient.BROWN_TEAL);
        ColorKey key = ColorScale.create().fit("", new double[] {-1, 1}, ValueFormat.number(), CONTEXT.theme(theme));
        assertEquals(Gradient.BROWN_TEAL.at(1), key.color(1));
    }

    @Test
    void equalRatiosAreEqualStepsOnALogScale() {
        ColorKey key = fit(GREYS.log(), 1, 1000, 0, -4, Double.NaN);
        assertEquals(
                List.of(0, 85, 170, 255),
                DoubleStream.of(1, 10, 100, 1000)
                        .mapToObj(v -> grey(key.color(v)))
                        .toList());
        assertEquals(List.of("1", "10", "100", "1,000"), labels(key));
        assertEquals(-1, key.level(0));
        assertEquals(List.of("log-not-positive"), codes(key));
        assertThrows(IllegalArgumentException.class, () -> GREYS.range(0, 9).log());
        assertThrows(IllegalArgumentException.class, () -> GREYS.log().diverging(0));
    }

    @Test
    void aLogScaleDivergesByRatio() {
        ColorKey key = fit(GREYS.log().diverging(1), 0.5, 10);
        assertEquals(128, grey(key.color(1)));
        assertEquals(255, grey(key.color(4)) + grey(key.color(0.25)), 1);
    }

    @Test
    void aThresholdBelongsToTheStepAbove() {
        ColorKey key = fit(GREYS.thresholds(20, 5, 10), 0, 99);
        assertEquals(
                List.of(0, 1, 1, 2, 3),
                DoubleStream.of(4.9, 5, 9.9, 10, 1e9).mapToObj(key::level).toList());
        assertEquals(List.of("5", "10", "20"), labels(key));
    }

    @Test
    void divergingStepsAreAsStrongAsTheyAreFarFromTheCentre() {
        ColorKey key = fit(GREYS.thresholds(-10, 0, 10, 20).diverging(0), -20, 30);
        assertEquals(255, grey(key.color(-5)) + grey(key.color(5)), 1);
        assertEquals(255, grey(key.color(25)));
    }

    @Test
    void quantilesHoldEqualCountsBetweenRoundNumbers() {
        double[] skewed = MadeUp.numbers(10_000, row -> 100 * Math.exp(MadeUp.noise(1, row)));
        ColorKey key = fit(GREYS.quantiles(5), skewed);
        for (int level = 0; level < 5; level++) {
            int step = level;
            assertEquals(
                    2000,
                    (double) Arrays.stream(skewed)
                            .filter(v -> key.level(v) == step)
                            .count(),
                    200);
        }
        labels(key).forEach(label -> assertTrue(label.matches("\\d\\d[05]?"), label));
    }

    @Test
    void equalValuesShareAQuantile() {
        ColorKey key = fit(GREYS.quantiles(4), 0, 0, 0, 0, 0, 0, 0, 0, 0, 7);
        assertEquals(2, key.levels());
        assertNotEquals(key.color(0), key.color(7));
        assertEquals(List.of("3"), labels(fit(GREYS.quantiles(4), 3, 3, 3)));
    }

    @Test
    void aKeyThatCutsValuesOffSaysSo() {
        ColorKey key = fit(GREYS.range(0, 60), 10, 95);
        assertEquals("≥60", labels(key).get(labels(key).size() - 1));
        assertEquals(List.of("values-clipped"), codes(key));
    }

    @Test
    void theKeyIsWrittenInTheLocaleAndFormat() {
        ColorKey key = GREYS.fit("", new double[] {0, 2900}, ValueFormat.currency("€"), CONTEXT.locale(Locale.GERMANY));
        assertTrue(labels(key).contains("2.000\u00a0€"), labels(key).toString());
    }

    @Test
    void eachLabelOfAKeyStandsAtTheColourOfItsValue() {
        Random random = new Random(4);
        for (int run = 0; run < 200; run++) {
            boolean log = run % 3 == 0;
            double low = log ? Math.pow(10, random.nextDouble(-3, 2)) : random.nextDouble(-500, 500);
            double high = log
                    ? low * Math.pow(10, random.nextDouble(0.1, 3.5))
                    : low + Math.pow(10, random.nextDouble(-2, 4));
            ColorKey key = fit(log ? GREYS.log() : GREYS, low, high);
            Scene scene = key(key);
            Rect bar = scene.root().find(ShapeNode.class).stream()
                    .map(shape -> shape.outline().bounds())
                    .filter(box -> box.height() > 5)
                    .reduce(Rect::union)
                    .orElseThrow();
            assertEquals(List.of(), codes(key));
            assertTrue(scene.texts().size() >= 2);
            for (TextNode label : scene.texts()) {
                double value = Double.parseDouble(label.text().replace(",", "").replace('−', '-'));
                assertEquals(
                        255 * (label.bounds().centerX() - bar.x()) / bar.width(),
                        grey(key.color(value)),
                        2,
                        low + " to " + high + ": " + label);
            }
        }
    }

    @Test
    void extremeValuesStillGetColours() {
        for (double[] values : new double[][] {{-1.7e308, 1.7e308}, {0, 1e-320}, {1, 1 + 1e-15}, {1e-300, 1e300}, {}}) {
            for (ColorScale scale : List.of(GREYS, GREYS.log(), GREYS.diverging(1), GREYS.quantiles(3))) {
                ColorKey key = fit(scale, values);
                assertEquals(List.of(), Scenes.faults(key(key)));
                assertTrue(values.length == 0 || key.level(values[0]) <= key.level(values[1]));
            }
        }
    }

    @Test
    void thinMarksNeverVanishOnTheGround() {
        for (Theme theme : List.of(Theme.LIGHT, Theme.DARK, Theme.GREYSCALE)) {
            for (double low : new double[] {0, -1, -10}) {
                ColorKey key = ColorScale.create()
                        .fit("", new double[] {low, 10}, ValueFormat.number(), CONTEXT.theme(theme))
                        .forThinMarks();
                IntStream.range(0, key.levels())
                        .forEach(level -> assertTrue(key.colorAt(level).contrast(theme.background()) > 1.5));
            }
        }
    }

    @Test
    void namedGradientsAreEvenInLightness() {
        for (Gradient gradient : List.of(Gradient.BLUES, Gradient.GREENS, Gradient.HEAT, Gradient.VIRIDIS)) {
            double first = lightness(gradient.at(0));
            double last = lightness(gradient.at(1));
            IntStream.rangeClosed(0, 20)
                    .forEach(i -> assertEquals(first + (last - first) * i / 20, lightness(gradient.at(i / 20.0)), 2));
        }
        for (Gradient gradient : List.of(Gradient.BLUE_RED, Gradient.BROWN_TEAL)) {
            IntStream.rangeClosed(0, 20)
                    .forEach(i -> assertEquals(95 - 6 * Math.abs(i - 10), lightness(gradient.at(i / 20.0)), 2));
        }
    }
}
