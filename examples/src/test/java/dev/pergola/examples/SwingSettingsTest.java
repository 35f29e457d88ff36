package dev.pergola.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pergola.charts.BarChart;
import dev.pergola.data.Dataset;
import dev.pergola.java2d.swing.ChartPanel;
import dev.pergola.java2d.swing.DatasetTree;
import java.util.List;
import java.util.Optional;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;

class SwingSettingsTest {
    private static final Dataset DATA = Dataset.builder()
            .categorical("Kind", "Tree", "Tree")
            .ids("Name", "Ash", "Beech")
            .continuous("Size", 3, 5)
            .build();

    @Test
    void aPanelGivesItsSettingsBack() throws Exception {
        SwingUtilities.invokeAndWait(() -> {
            ChartPanel panel = new ChartPanel(BarChart.of(DATA).category("Name").value("Size"));
            panel.setZoomAxes(ChartPanel.ZoomAxes.Y);
            assertEquals(ChartPanel.ZoomAxes.Y, panel.getZoomAxes());
            for (boolean on : new boolean[] {true, false}) {
                panel.setFollowingNewest(on);
                panel.setCrosshairVisible(!on);
                assertEquals(on, panel.isFollowingNewest());
                assertEquals(!on, panel.isCrosshairVisible());
            }
        });
    }

    @Test
    void aTreeGivesItsSettingsBack() throws Exception {
        SwingUtilities.invokeAndWait(() -> {
            DatasetTree tree = new DatasetTree(DATA, List.of("Kind"));
            tree.setRowLabelColumn("Name");
            assertEquals(Optional.of("Name"), tree.getRowLabelColumn());
            for (boolean on : new boolean[] {true, false}) {
                tree.setRootVisible(on);
                tree.setCheckBoxesVisible(!on);
                assertEquals(on, tree.isRootVisible());
                assertEquals(!on, tree.isCheckBoxesVisible());
            }
        });
    }
}
