package dev.pergola.java2d.swing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pergola.data.Aggregate;
import dev.pergola.data.Dataset;
import dev.pergola.java2d.swing.TreeItem.CheckState;
import java.awt.KeyboardFocusManager;
import java.awt.SecondaryLoop;
import java.awt.Toolkit;
import java.awt.event.KeyEvent;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.SortOrder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(OnEventThread.class)
class TreeChangesTest {
    /** Makes a row of each "region,town,sales". */
    private static Dataset towns(String... rows) {
        List<String[]> cells = Arrays.stream(rows).map(row -> row.split(",")).toList();
        return Dataset.builder()
                .categorical("Region", cells.stream().map(row -> row[0]).toArray(String[]::new))
                .categorical("Town", cells.stream().map(row -> row[1]).toArray(String[]::new))
                .continuous(
                        "Sales",
                        cells.stream()
                                .mapToDouble(row -> Double.parseDouble(row[2]))
                                .toArray())
                .build();
    }

    private static DatasetTree tree() {
        DatasetTree tree = new DatasetTree(
                towns("North,Oslo,5", "North,Bergen,9", "South,Évora,2", "South,New Town,3", "West,New Ross,1"),
                List.of("Region"),
                Aggregate.sum("Sales"));
        tree.setRowLabelColumn("Town");
        return tree;
    }

    private static List<String> lines(DatasetTree tree) {
        return IntStream.range(0, tree.getTable().getRowCount())
                .mapToObj(line -> tree.getTable().getValueAt(line, 0).toString())
                .toList();
    }

    @Test
    void newDataKeepsTicksExpansionSortingAndSelection() {
        DatasetTree tree = tree();
        tree.sort(2, SortOrder.DESCENDING);
        tree.uncheck(tree.getRowItem(0));
        tree.uncheck(tree.findGroup("South").orElseThrow());
        tree.setSelection(List.of(tree.getRowItem(1)));
        TreeItem stale = tree.getRoot();

        tree.setData(towns("East,Riga,4", "South,Faro,50", "North,Bergen,1", "North,Alta,2", "North,Oslo,3"));

        assertEquals(List.of("All rows", "South", "North", "Oslo", "Alta", "Bergen", "East"), lines(tree));
        assertArrayEquals(new int[] {0, 2, 3}, tree.getCheckedRows());
        assertEquals(List.of(tree.getRowItem(2)), tree.getSelection());
        assertThrows(IllegalArgumentException.class, () -> tree.check(stale));
    }

    @Test
    void anUncheckedGroupIsStillUncheckedWhenItComesBack() {
        DatasetTree tree = tree();
        Dataset all = tree.getData();
        tree.uncheck(tree.findGroup("West").orElseThrow());
        tree.setData(all.head(0));
        tree.setData(all);
        assertArrayEquals(new int[] {0, 1, 2, 3}, tree.getCheckedRows());

        tree.setData(all.head(2));
        tree.uncheck(tree.getRoot());
        tree.check(tree.getRoot());
        tree.setData(all);
        assertEquals(CheckState.CHECKED, tree.getRoot().getCheckState());
    }

    @Test
    void unsuitableDataLeavesTheTreeAsItWas() {
        DatasetTree tree = tree();
        assertThrows(
                IllegalArgumentException.class,
                () -> tree.setData(tree.getData().select("Region", "Sales")));
        assertEquals("Oslo", tree.getRowItem(0).getLabel());
    }

    @Test
    void everythingExpandsAndCollapsesUnlessVetoed() {
        DatasetTree tree = tree();
        tree.sort(0, SortOrder.ASCENDING);
        tree.addDatasetTreeListener(event -> {
            if (event.getKind() == DatasetTreeEvent.Kind.EXPAND
                    && event.getItem().orElseThrow().getLabel().equals("West")) {
                event.consume();
            }
        });
        new User(tree.getTable()).press("typed *");
        assertEquals(List.of("All rows", "North", "Bergen", "Oslo", "South", "Évora", "New Town", "West"), lines(tree));
        tree.collapseAll();
        assertEquals(List.of("All rows", "North", "South", "West"), lines(tree));
    }

    @Test
    void typingGoesToALabel() {
        DatasetTree tree = tree();
        tree.expandAll();
        User user = new User(tree.getTable());
        user.press("typed n", "typed n");
        assertEquals("[New Town]", tree.getSelection().toString());
        user.press("HOME", "typed e", "typed v");
        assertEquals("[Évora]", tree.getSelection().toString());

        user.press("HOME", "typed n", "typed e", "typed w");
        for (int id : new int[] {KeyEvent.KEY_PRESSED, KeyEvent.KEY_TYPED}) {
            KeyboardFocusManager.getCurrentKeyboardFocusManager()
                    .redispatchEvent(
                            tree.getTable(),
                            new KeyEvent(
                                    tree.getTable(),
                                    id,
                                    User.WHEN,
                                    0,
                                    id == KeyEvent.KEY_TYPED ? 0 : KeyEvent.VK_SPACE,
                                    ' '));
        }
        user.press("typed r");
        assertEquals("[New Ross]", tree.getSelection().toString());
        assertEquals(CheckState.CHECKED, tree.getRoot().getCheckState());
    }

    @Test
    void theRootAndTheCheckBoxesCanBeHidden() {
        DatasetTree tree = tree();
        tree.getTable().setSize(400, 300);
        tree.getTable().doLayout();
        tree.setSelection(List.of(tree.getRoot()));
        tree.collapse(tree.getRoot());
        tree.setRootVisible(false);
        assertEquals(List.of("North", "South", "West"), lines(tree));
        assertEquals(List.of(), tree.getSelection());

        User user = new User(tree.getTable());
        user.click(22, 5);
        assertArrayEquals(new int[] {2, 3, 4}, tree.getCheckedRows());
        tree.setCheckBoxesVisible(false);
        user.press("typed n", "HOME", "SPACE", "LEFT");
        assertArrayEquals(new int[] {2, 3, 4}, tree.getCheckedRows());
        assertEquals("[North]", tree.getSelection().toString());
    }

    @Test
    void aClickOnTheHeaderOfManyLinesSortsThemInTheBackground() {
        DatasetTree tree = new DatasetTree(
                Shown.rows(0, 99_999, x -> x == 0 ? Double.NaN : x * 7919.0 % 100_000), List.of(), Aggregate.sum("y"));
        SecondaryLoop waiting =
                Toolkit.getDefaultToolkit().getSystemEventQueue().createSecondaryLoop();
        tree.addDatasetTreeListener(event -> {
            if (event.getKind() == DatasetTreeEvent.Kind.SORTED) {
                waiting.exit();
            }
        });
        tree.getTable().getRowSorter().toggleSortOrder(2);
        tree.getTable().getRowSorter().toggleSortOrder(2);
        assertEquals(Optional.empty(), tree.getSortKey());

        waiting.enter();
        assertEquals("99,999", tree.getTable().getValueAt(1, 2));
        assertEquals("1", tree.getTable().getValueAt(99_999, 2));
        assertEquals("Row 1", tree.getTable().getValueAt(100_000, 0));
    }
}
