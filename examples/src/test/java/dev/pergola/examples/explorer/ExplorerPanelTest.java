package dev.pergola.examples.explorer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.data.Dataset;
import dev.pergola.java2d.swing.ChartPanel;
import dev.pergola.java2d.swing.DatasetTree;
import dev.pergola.scene.MarkersNode;
import java.awt.Component;
import java.awt.Container;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JTable;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;

class ExplorerPanelTest {
    private static final Dataset DATA = Dataset.builder()
            .categorical("Team", "Red", "Red", "Blue", "Blue")
            .continuous("Games", 1, 2, 3, 4)
            .continuous("Points", 10, 30, 20, 40)
            .build();

    @Test
    void checkBoxesFilterTheChartAndGroupsKeepTheirColours() throws Exception {
        explore(DATA, explorer -> {
            DatasetTree tree = find(explorer, DatasetTree.class).get(0);
            ChartPanel chart = find(explorer, ChartPanel.class).get(0);
            MarkersNode blue = points(chart).get(1);

            tree.uncheck(tree.findGroup("Red").orElseThrow());

            assertEquals(
                    List.of(2), points(chart).stream().map(MarkersNode::count).toList());
            assertEquals(blue.fill(), points(chart).get(0).fill());
            assertTrue(find(explorer, JLabel.class).stream()
                    .anyMatch(label -> label.getText().equals("2 of 4 rows")));

            tree.uncheck(tree.getRoot());
            assertTrue(chart.getScene().texts().stream()
                    .anyMatch(text -> text.text().equals("No data")));
        });
    }

    @Test
    void eachSideFindsTheRowSelectedInTheOther() throws Exception {
        explore(DATA, explorer -> {
            DatasetTree tree = find(explorer, DatasetTree.class).get(0);
            ChartPanel chart = find(explorer, ChartPanel.class).get(0);
            tree.uncheck(tree.findGroup("Red").orElseThrow());

            tree.setSelection(List.of(tree.getRowItem(2)));
            assertEquals(
                    "Team: Blue\nGames: 3\nPoints: 20",
                    chart.getSelection().get(0).text());

            Stream.of("lastMark", "select")
                    .forEach(action -> chart.getActionMap().get(action).actionPerformed(null));
            assertEquals(List.of(tree.getRowItem(3)), tree.getSelection());
            assertEquals(
                    "Team: Blue\nGames: 4\nPoints: 40",
                    chart.getSelection().get(0).text());
        });
    }

    @Test
    void anotherYColumnGivesAnotherChartAndMean() throws Exception {
        explore(DATA, explorer -> {
            find(explorer, JComboBox.class).get(3).setSelectedItem("Games");

            JTable table = find(explorer, DatasetTree.class).get(0).getTable();
            assertEquals("Mean Games", table.getColumnName(2));
            assertEquals("2.50", table.getValueAt(0, 2));
            assertFalse(find(explorer, ChartPanel.class)
                    .get(0)
                    .getScene()
                    .description()
                    .contains("Points"));
        });
    }

    @Test
    void showsAnySingleColumnAndTheMadeUpData() throws Exception {
        for (Dataset data : List.of(DATA.select("Team"), DATA.select("Points"), DATA.head(0), MadeUpOrders.create())) {
            explore(data, explorer -> {
                assertEquals(
                        "Title",
                        find(explorer, ChartPanel.class).get(0).getScene().title());
                assertEquals(
                        data.rowCount(),
                        find(explorer, DatasetTree.class).get(0).getRoot().getRowCount());
            });
        }
    }

    private static void explore(Dataset data, Consumer<ExplorerPanel> test) throws Exception {
        SwingUtilities.invokeAndWait(() -> test.accept(new ExplorerPanel("Title", data)));
    }

    private static List<MarkersNode> points(ChartPanel chart) {
        return chart.getScene().root().find(MarkersNode.class).stream()
                .filter(markers -> markers.datum(0).isPresent())
                .toList();
    }

    private static <T> List<T> find(Container parent, Class<T> type) {
        List<T> found = new ArrayList<>();
        for (Component child : parent.getComponents()) {
            if (type.isInstance(child)) {
                found.add(type.cast(child));
            } else if (child instanceof Container container) {
                found.addAll(find(container, type));
            }
        }
        return found;
    }
}
