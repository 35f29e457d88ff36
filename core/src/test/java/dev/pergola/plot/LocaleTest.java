package dev.pergola.plot;

import static dev.pergola.testing.Tables.dated;
import static dev.pergola.testing.Tables.line;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.axis.Axis;
import dev.pergola.charts.BarChart;
import dev.pergola.charts.LinePlot;
import dev.pergola.data.Dataset;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Scene;
import dev.pergola.scene.Side;
import dev.pergola.style.ValueFormat;
import dev.pergola.testing.Scenes;
import dev.pergola.testing.Tables;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.ListResourceBundle;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LocaleTest {
    private static Scene in(String tag, Figure figure) {
        return Scenes.RENDERER.locale(Locale.forLanguageTag(tag)).scene(figure);
    }

    @Test
    void numbersAndCurrencyFollowTheLocale() {
        LinePlot money = line(0, 2500).leftAxis(a -> a.step(1250).decimals(2).format(ValueFormat.currency()));
        assertEquals(
                "2.500,00\u00a0€",
                Scenes.tickTexts(in("de-DE", money), Side.LEFT).get(0));
        assertEquals(
                List.of("0,5", "1,5"),
                Scenes.tickTexts(
                        in("de-DE", BarChart.of(Tables.series(0.5, 1.5)).category("y")), Side.BOTTOM));
        assertEquals(
                "£2,500.00", Scenes.tickTexts(in("en-GB", money), Side.LEFT).get(0));
    }

    @Test
    void weeksStartAndAreNamedAsTheLocaleHasIt() {
        LinePlot march = dated("2025-03-01", "2025-03-12")
                .bottomAxis(a -> a.step(1, ChronoUnit.WEEKS).datePattern("EEEE d MMMM"));
        assertEquals(List.of("Sunday 2 March", "Sunday 9 March"), Scenes.tickTexts(in("en-US", march), Side.BOTTOM));
        assertEquals(List.of("lundi 3 mars", "lundi 10 mars"), Scenes.tickTexts(in("fr-FR", march), Side.BOTTOM));
    }

    @Test
    void categoriesSortAsTheLocaleDoes() {
        BarChart bars = Tables.bars("Zebra", "Ärla", "Bock").bottomAxis(Axis::sorted);
        assertEquals(List.of("Ärla", "Bock", "Zebra"), Scenes.tickTexts(in("de-DE", bars), Side.BOTTOM));
        Scene swedish = in("sv-SE", bars);
        assertEquals(List.of("Bock", "Zebra", "Ärla"), Scenes.tickTexts(swedish, Side.BOTTOM));
        assertEquals(
                Scenes.tick(swedish, Side.BOTTOM, "Zebra"),
                Scenes.bars(swedish).get(0).centerX(),
                1);
    }

    @Test
    void rightToLeftLocalesMirrorTitlesAndLegends() {
        Scene scene = in("he-IL", Tables.lines("first", "second").title("Title"));
        assertTrue(Scenes.text(scene, "Title").bounds().x() > 500);
        assertTrue(Scenes.text(scene, "first").bounds().x()
                > Scenes.text(scene, "second").bounds().right());
    }

    @Test
    void ownWordsAreTranslatedOrReplaced() {
        assertTrue(Scenes.texts(in("de-DE", line()).texts()).contains("Keine Daten"));
        Scene replaced = Scenes.RENDERER
                .words(new ListResourceBundle() {
                    @Override
                    protected Object[][] getContents() {
                        return new Object[][] {{"no-data", "Geen gegevens"}};
                    }
                })
                .scene(line());
        assertTrue(Scenes.texts(replaced.texts()).contains("Geen gegevens"));
    }

    @Test
    void onlyTheLibrarysOwnOtherIsTranslated() {
        assertEquals(
                List.of("A", "Sonstige"), inGerman(table("A", "A", "B", "C").keepTop("k", 1)));
        assertEquals(List.of("A", "Other"), inGerman(table("A", "Other")));
    }

    private static List<String> inGerman(Dataset data) {
        return Scenes.tickTexts(Scenes.RENDERER.locale(Locale.GERMANY).scene(bars(data)), Side.BOTTOM);
    }

    private static BarChart bars(Dataset data) {
        return BarChart.of(data).category("k").value("v");
    }

    private static Dataset table(String... names) {
        return Dataset.builder()
                .categorical("k", names)
                .continuous(
                        "v",
                        IntStream.rangeClosed(1, names.length).asDoubleStream().toArray())
                .build();
    }
}
