package dev.pergola.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pergola.charts.BarChart;
import dev.pergola.data.Column;
import dev.pergola.data.Dataset;
import dev.pergola.scene.Side;
import dev.pergola.testing.Languages;
import dev.pergola.testing.SceneRenderer;
import dev.pergola.testing.Scenes;
import dev.pergola.testing.Tables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@Tag(Languages.TAG)
class AlphabetTest {
    private static List<String> sorted(SceneRenderer renderer, List<String> names) {
        List<String> reversed = new ArrayList<>(names);
        Collections.reverse(reversed);
        BarChart bars = Tables.bars(reversed.toArray(String[]::new)).bottomAxis(a -> a.sorted());
        return Scenes.tickTexts(renderer.size(1200, 400).scene(bars), Side.BOTTOM);
    }

    @ParameterizedTest
    @MethodSource(Languages.ALL)
    void aLetterWithAStrokeIsAmongItsOwn(Locale locale) {
        List<String> names = List.of("Cork", "Đakovo", "Essen", "Ħamrun", "Kiel", "Łódź", "Mainz", "Zürich");
        assertEquals(names, sorted(Scenes.RENDERER.locale(locale), names));
    }

    @ParameterizedTest
    @CsvSource({
        "en, Lima Łódź Lyon Ørsta Oslo Zug",
        "pl, Lima Lyon Łódź Malbork",
        "da, Oslo Zug Ærø Ørsta Århus",
        "sv, Oslo Zug Åre Örebro",
        "de, Åre Örebro Oslo Zug",
        "tr, Hatay Iğdır İzmir",
        "en, арка Гай Ґанок Дім ёж Жук Ірпінь Київ Ялта",
        "en, Άρτα βόλος Ωρωπός"
    })
    void aLocalesOwnAlphabetComesFirst(String tag, String order) {
        List<String> names = List.of(order.split(" "));
        assertEquals(names, sorted(Languages.in(tag), names));
    }

    @Test
    void aDatasetSortsThemAlike() {
        Column towns = Dataset.builder()
                .categorical("town", "Zürich", "Lyon", "Ørsta", "Łódź", "Lima")
                .build()
                .sortBy("town")
                .column("town");
        assertEquals(
                List.of("Lima", "Łódź", "Lyon", "Ørsta", "Zürich"),
                IntStream.range(0, 5).mapToObj(towns::text).toList());
    }
}
