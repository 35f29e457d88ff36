package dev.pergola.examples.live;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pergola.scene.Datum;
import dev.pergola.scene.Scene;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.FutureTask;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;

class SensorPanelTest {
    private static final Instant START = Instant.parse("2024-03-01T10:00:00Z");

    @Test
    void bothChartsFollowTheFeedWhileAReadingStaysSelected() throws Exception {
        FutureTask<Void> test = new FutureTask<>(SensorPanelTest::runForASecond, null);
        SwingUtilities.invokeLater(test);
        test.get();
    }

    private static void runForASecond() {
        SensorPanel panel = new SensorPanel(START);
        panel.chart.selectRow(50_000);
        Datum reading = panel.chart.getSelection().get(0);
        panel.chart.zoomX(START.toEpochMilli() - 5000.0, START.toEpochMilli() - 1.0);

        panel.advanceTo(START.plusSeconds(1));

        Scene scene = panel.chart.getScene();
        assertEquals(List.of(), scene.warnings());
        assertEquals(2, scene.plotAreas().size());
        for (String chart : scene.plotAreas().keySet()) {
            assertEquals(
                    START.toEpochMilli() + 999.0,
                    scene.plotAxes(chart).get(0).range().max(),
                    0.01);
        }
        assertEquals(List.of(Datum.of(49_000, reading.text())), panel.chart.getSelection());
    }
}
