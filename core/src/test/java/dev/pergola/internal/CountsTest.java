package dev.pergola.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.Gauge;
import dev.pergola.charts.LinePlot;
import dev.pergola.charts.ScatterPlot;
import dev.pergola.charts.Trend;
import dev.pergola.data.Dataset;
import dev.pergola.io.Csv;
import dev.pergola.io.ImportException;
import dev.pergola.io.ImportInfo;
import dev.pergola.report.DataTable;
import dev.pergola.testing.Languages;
import dev.pergola.testing.Scenes;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import org.junit.jupiter.api.Test;

class CountsTest {
    private static void assertHas(String part, Object whole) {
        assertTrue(whole.toString().contains(part), whole::toString);
    }

    @Test
    void onlyOneIsSingular() {
        assertEquals(
                List.of("0 rows", "1 row", "21 rows"),
                List.of(Counts.of(0, "row"), Counts.of(1, "row"), Counts.of(21, "row")));
    }

    @Test
    void warningsAndErrorsAgreeWithOne() {
        Dataset twice = Dataset.builder()
                .continuous("x", 1, 2, 2, 3)
                .continuous("y", 0, 2, 3, 4)
                .build();
        assertHas(
                "1 row has the same",
                Scenes.of(LinePlot.of(twice).x("x").y("y")).warnings());
        assertHas(
                "leaves out 1 value of",
                Scenes.of(ScatterPlot.of(twice).x("x").y("y").trendLine(Trend.exponential()))
                        .warnings());
        assertHas(
                "has 1 row, but",
                assertThrows(
                        IllegalArgumentException.class,
                        () -> Dataset.builder()
                                .continuous("a", 1, 2)
                                .continuous("b", 1)
                                .build()));
    }

    @Test
    void soDoThoseOfAnImport() {
        ImportInfo few = ImportInfo.create().limits(l -> l.rows(1));
        assertHas(
                "more than 1 row;",
                assertThrows(ImportException.class, () -> Csv.read(new StringReader("a\n1\n2\n"), few)));
    }

    @Test
    void soDoTheWordsInAPicture() throws IOException {
        assertEquals("+1 autre", Languages.in("fr").context().word("more", 1));
        assertEquals("+2 autres", Languages.in("fr").context().word("more", 2));
        assertEquals(
                "Table of 1 row, with the column a.",
                Scenes.of(DataTable.of(Dataset.builder().continuous("a", 1).build()))
                        .description());
        assertHas(
                "+1 pt from",
                Scenes.of(Gauge.of(Csv.read(new StringReader("p\n5%\n")))
                                .value("p")
                                .previous(4))
                        .texts());
    }
}
