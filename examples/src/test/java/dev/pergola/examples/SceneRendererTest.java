package dev.pergola.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pergola.charts.BarChart;
import dev.pergola.java2d.ChartRenderer;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.report.DataTable;
import dev.pergola.report.PaperSize;
import dev.pergola.report.Report;
import dev.pergola.scene.Font;
import dev.pergola.scene.Scene;
import dev.pergola.style.Theme;
import dev.pergola.testing.RandomData;
import dev.pergola.testing.SceneRenderer;
import dev.pergola.testing.Scenes;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The stand-in that core's tests lay out with gives the renderer's own scenes. */
class SceneRendererTest {
    @Test
    void measuresTextAsTheRendererDoes() {
        LayoutContext real = ChartRenderer.of(1, 1).context();
        LayoutContext standIn = SceneRenderer.of(1, 1).context();
        Font plain = Font.of(13);
        List<String> latin = IntStream.range(' ', 0x180)
                .filter(c -> !Character.isISOControl(c) && c != 0xad)
                .mapToObj(Character::toString)
                .toList();
        for (Font font :
                List.of(plain, plain.bold(), plain.italic(), plain.bold().italic())) {
            for (String text : latin) {
                assertEquals(real.width(text, font), standIn.width(text, font), text);
            }
            for (String text :
                    List.of("", "AVATAR office", "−1\u202f234,5\u00a0€ · 7 %…", "Ελλάδα", "Україна", "שלום")) {
                assertEquals(real.width(text, font), standIn.width(text, font), text);
            }
        }
    }

    @Test
    void laysOutAsTheRendererDoes() {
        for (int seed = 0; seed < 8; seed++) {
            RandomData random = new RandomData(seed);
            BarChart bars = BarChart.of(random.data())
                    .category("category")
                    .value("y")
                    .group("group")
                    .title(random.text(90));
            DataTable table = DataTable.of(random.data().head(20));
            for (Figure figure :
                    List.of(bars, table, Report.create().paper(PaperSize.LETTER).add(table))) {
                assertEquals(
                        look(ChartRenderer.of(500, 300).scene(figure)),
                        look(SceneRenderer.of(500, 300).scene(figure)));
                assertEquals(
                        look(ChartRenderer.ofWidth(700)
                                .theme(Theme.DARK)
                                .locale(Locale.FRANCE)
                                .scene(figure)),
                        look(SceneRenderer.ofWidth(700)
                                .theme(Theme.DARK)
                                .locale(Locale.FRANCE)
                                .scene(figure)));
            }
        }
    }

    private static List<Object> look(Scene scene) {
        return List.of(
                scene.size(),
                scene.background(),
                scene.warnings(),
                Scenes.bars(scene),
                scene.texts().stream()
                        .map(text -> List.of(text.text(), text.bounds()))
                        .toList());
    }
}
