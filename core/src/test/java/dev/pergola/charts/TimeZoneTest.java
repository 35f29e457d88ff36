package dev.pergola.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.charts.EveryType.Sample;
import dev.pergola.data.Dataset;
import dev.pergola.data.DateColumn;
import dev.pergola.data.Values;
import dev.pergola.layout.Figure;
import dev.pergola.plot.CommonAxis;
import dev.pergola.report.DataTable;
import dev.pergola.report.Report;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Point;
import dev.pergola.scene.Scene;
import dev.pergola.scene.Side;
import dev.pergola.scene.Size;
import dev.pergola.testing.SceneRenderer;
import dev.pergola.testing.Scenes;
import dev.pergola.time.CalendarPeriod;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The context's zone shows instants in every type and in tables, and leaves other dates alone. */
class TimeZoneTest {
    private static final ZoneId TOKYO = ZoneId.of("Asia/Tokyo");
    private static final Dataset ROWS = EveryType.table("North South East", 12, 25, 43);

    /** These are 05:30, 06:30 and 09:30 on 4 March in Tokyo. */
    private static final DateColumn EVENING = DateColumn.ofInstants(
            "day",
            Values.of(millis("2025-03-03T20:30:00Z"), millis("2025-03-03T21:30:00Z"), millis("2025-03-04T00:30:00Z")));

    private static final Dataset LOG = ROWS.withColumn(EVENING);
    private static final LinePlot LINE = LinePlot.of(LOG).x("day").y("value");

    private static double millis(String instant) {
        return (double) Instant.parse(instant).toEpochMilli();
    }

    private static Scene draw(Figure figure, ZoneId zone) {
        return SceneRenderer.of(900, 600).context().zone(zone).layOut(figure, new Size(900, 600));
    }

    private static List<String> words(Scene scene) {
        return Stream.concat(
                        scene.texts().stream().map(text -> text.text() + text.bounds()),
                        EveryType.datums(scene).stream().map(Datum::text))
                .toList();
    }

    private static void assertAsIfTheyCameWithTheZone(Function<Dataset, Figure> figure) {
        Dataset local = ROWS.withColumn(DateColumn.of(
                "day",
                Values.of(
                        millis("2025-03-04T05:30:00Z"),
                        millis("2025-03-04T06:30:00Z"),
                        millis("2025-03-04T09:30:00Z"))));
        assertEquals(
                words(SceneRenderer.of(900, 600).scene(figure.apply(local.inZone("day", TOKYO)))),
                words(draw(figure.apply(LOG), TOKYO)));
        for (Dataset plain : List.of(local, ROWS)) {
            assertEquals(
                    words(SceneRenderer.of(900, 600).scene(figure.apply(plain))),
                    words(draw(figure.apply(plain), ZoneId.of("America/Lima"))));
        }
    }

    @ParameterizedTest
    @MethodSource("dev.pergola.charts.EveryType#all")
    void everyType(Sample type) {
        assertAsIfTheyCameWithTheZone(data -> type.chart().apply(data).tooltipColumns("day"));
        assertAsIfTheyCameWithTheZone(data -> type.chart().apply(data).facet("day"));
    }

    @Test
    void binsOverlaysCommonAxesAndTables() {
        assertAsIfTheyCameWithTheZone(data -> Histogram.of(data).value("day").binPeriod(CalendarPeriod.DAY));
        assertAsIfTheyCameWithTheZone(data -> LinePlot.of(data)
                .x("day")
                .y("value")
                .overlay(ScatterPlot.of(data).x("day").y("place")));
        assertAsIfTheyCameWithTheZone(
                data -> CommonAxis.of(Side.BOTTOM, LinePlot.of(data).x("day").y("value")));
        assertAsIfTheyCameWithTheZone(data -> DataTable.of(data).rowGroups("day"));
        assertAsIfTheyCameWithTheZone(data -> Report.create().add(DataTable.of(data)));
    }

    @Test
    void ticksAndCellsAreOnTheClockOfTheZone() {
        assertTrue(Scenes.tickTexts(draw(LINE, TOKYO), Side.BOTTOM).contains("07:00"));
        assertTrue(words(draw(DataTable.of(LOG), TOKYO)).stream().anyMatch(text -> text.contains("05:30 UTC+09:00")));
        assertEquals(
                Optional.of(LOG), EveryType.datums(draw(LINE, TOKYO)).get(0).source(Dataset.class));
    }

    @Test
    void anAxisKeepsItsOwnZone() {
        LinePlot own = LINE.bottomAxis(a -> a.zone(ZoneId.of("America/Lima")));
        assertEquals(words(SceneRenderer.of(900, 600).scene(own)), words(draw(own, TOKYO)));
    }

    @Test
    void aPlainDateAmongInstantsStartsAtMidnightInTheZone() {
        Dataset day = Dataset.builder()
                .dates("date", LocalDate.of(2025, 3, 4))
                .continuous("value", 30)
                .build();
        Scene scene = draw(
                LINE.overlay(ScatterPlot.of(day).x("date").y("value")).bottomAxis(a -> a.datePattern("HH:mm")), TOKYO);
        double leftmost =
                Scenes.points(scene).stream().mapToDouble(Point::x).min().orElseThrow();
        assertEquals(Scenes.tick(scene, Side.BOTTOM, "00:00"), leftmost, 1);
    }
}
