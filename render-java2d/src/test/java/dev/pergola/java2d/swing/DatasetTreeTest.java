package dev.pergola.java2d.swing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.data.Aggregate;
import dev.pergola.data.Dataset;
import dev.pergola.java2d.swing.TreeItem.CheckState;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import javax.accessibility.AccessibleState;
import javax.swing.JComponent;
import javax.swing.JTable;
import javax.swing.SortOrder;
import javax.swing.plaf.basic.BasicHTML;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(OnEventThread.class)
class DatasetTreeTest {
    static final Dataset SALES = Dataset.builder()
            .categorical("Region", "South", "North", "South", "", "North", "South")
            .categorical("Shop", "Pier", "Mill", "Dune", "Mill", "Mill", "Pier")
            .continuous("Sales", 10, 200, 30, Double.NaN, 1000, 5)
            .build();

    static DatasetTree salesTree() {
        return new DatasetTree(
                SALES,
                List.of("Region", "Shop"),
                Aggregate.sum("Sales"),
                Aggregate.mean("Sales").named("Mean"));
    }

    static TreeItem group(DatasetTree tree, String... categories) {
        return tree.findGroup(categories).orElseThrow();
    }

    static List<String> column(DatasetTree tree, int column) {
        return IntStream.range(0, tree.getTable().getRowCount())
                .mapToObj(line -> tree.getTable().getValueAt(line, column).toString())
                .toList();
    }

    @Test
    void nestsRowsWithCountsAndAggregates() {
        DatasetTree tree = salesTree();
        tree.expand(group(tree, "South", "Pier"));
        assertEquals(
                List.of("All rows", "South", "Pier", "Row 1", "Row 6", "Dune", "North", "(missing)"), column(tree, 0));
        assertEquals(List.of("6", "3", "2", "", "", "1", "2", "1"), column(tree, 1));
        assertEquals(List.of("1,245", "45", "15", "10", "5", "30", "1,200", ""), column(tree, 2));
        assertEquals(List.of("249", "15", "7.50", "10", "5", "30.00", "600", ""), column(tree, 3));
        assertArrayEquals(new int[] {0, 2, 5}, group(tree, "South").getRows());
        assertEquals(group(tree, "", "Mill"), tree.getRowItem(3).getParent().orElseThrow());
        assertEquals(Optional.empty(), tree.findGroup("South", "Pier", "Row 1"));
    }

    @Test
    void everyGroupOfRandomDataHoldsItsOwnRowsAndTheirSum() {
        Random random = new Random(7);
        Dataset data = Dataset.builder()
                .continuous("v", random.ints(300, 0, 3).asDoubleStream().toArray())
                .build()
                .deriveCategorical("a", row -> "x".repeat(random.nextInt(4)))
                .derive("b", row -> random.nextInt(5));
        DatasetTree tree = new DatasetTree(data, List.of("a", "b"), Aggregate.sum("v"));
        tree.sort(2, SortOrder.DESCENDING);
        for (int row = 0; row < 300; row += 7) {
            String a = data.column("a").text(row);
            String b = data.column("b").text(row);
            int[] alike = IntStream.range(0, 300)
                    .filter(r -> data.column("a").text(r).equals(a)
                            && data.column("b").text(r).equals(b))
                    .toArray();
            TreeItem group = tree.getRowItem(row).getParent().orElseThrow();
            assertArrayEquals(alike, group.getRows());
            tree.setSelection(List.of(group));
            int sum = (int)
                    Arrays.stream(alike).mapToDouble(data.continuous("v")::get).sum();
            assertEquals(
                    String.valueOf(sum),
                    tree.getTable().getValueAt(tree.getTable().getSelectedRow(), 2));
        }
    }

    @Test
    void checkBoxesHaveThreeStatesAndFilterTheData() {
        DatasetTree tree = salesTree();
        assertEquals(SALES, tree.getCheckedData());
        tree.uncheck(group(tree, "South", "Pier"));
        assertEquals(SALES.rows(1, 2, 3, 4), tree.getCheckedData());
        assertEquals(CheckState.MIXED, tree.getRoot().getCheckState());
        assertEquals(CheckState.MIXED, group(tree, "South").getCheckState());
        assertEquals(CheckState.CHECKED, group(tree, "North").getCheckState());
        assertEquals(CheckState.UNCHECKED, tree.getRowItem(5).getCheckState());
        assertTrue(tree.getTable()
                .getAccessibleContext()
                .getAccessibleTable()
                .getAccessibleAt(1, 0)
                .getAccessibleContext()
                .getAccessibleStateSet()
                .contains(AccessibleState.INDETERMINATE));

        tree.uncheck(tree.getRowItem(2));
        assertEquals(CheckState.UNCHECKED, group(tree, "South").getCheckState());
        tree.uncheck(tree.getRoot());
        assertEquals(0, tree.getCheckedData().rowCount());
    }

    @Test
    void sortsNumbersByValueInsideEachGroupWithMissingLast() {
        DatasetTree tree = salesTree();
        tree.expand(group(tree, "South", "Pier"));
        tree.sort(2, SortOrder.ASCENDING);
        assertEquals(
                List.of("All rows", "South", "Pier", "Row 6", "Row 1", "Dune", "North", "(missing)"), column(tree, 0));
        tree.sort(2, SortOrder.DESCENDING);
        assertEquals(
                List.of("All rows", "North", "South", "Dune", "Pier", "Row 1", "Row 6", "(missing)"), column(tree, 0));
    }

    @Test
    void sortsTextByTheLocaleOrAComparator() {
        Dataset names =
                Dataset.builder().categorical("Name", "Zebra", "Öl", "apple").build();
        DatasetTree tree = new DatasetTree(names, List.of("Name"));
        tree.sort(0, SortOrder.ASCENDING);
        assertEquals(List.of("All rows", "apple", "Öl", "Zebra"), column(tree, 0));
        tree.setLocale(Locale.forLanguageTag("sv"));
        assertEquals(List.of("All rows", "apple", "Zebra", "Öl"), column(tree, 0));
        tree.setComparator(0, Comparator.comparingInt(item -> item.getLabel().length()));
        assertEquals(List.of("All rows", "Öl", "Zebra", "apple"), column(tree, 0));
    }

    @Test
    void groupsOfNumbersSortByValue() {
        DatasetTree tree = new DatasetTree(SALES, List.of("Sales"));
        tree.sort(0, SortOrder.DESCENDING);
        assertEquals(List.of("All rows", "1000", "200", "30", "10", "5", "(missing)"), column(tree, 0));
    }

    @Test
    void theLocaleSetsWordsAndNumbers() {
        DatasetTree tree = salesTree();
        tree.setLocale(Locale.GERMANY);
        assertEquals("Alle Zeilen", tree.getRoot().getLabel());
        assertEquals("1.245", column(tree, 2).get(0));
        assertEquals("Anzahl", tree.getTable().getColumnModel().getColumn(1).getHeaderValue());
    }

    @Test
    void usersTextIsNeverHtml() throws Exception {
        String html = "<html><b>x";
        Dataset data = Dataset.builder().categorical(html, html).build();
        DatasetTree tree = new DatasetTree(data, List.of(html), Aggregate.first(html));
        JTable table = tree.getTable();
        for (int column : new int[] {0, 2}) {
            JComponent cell = (JComponent) table.prepareRenderer(table.getCellRenderer(1, column), 1, column);
            assertNull(cell.getClientProperty(BasicHTML.propertyKey));
            assertFalse(BasicHTML.isHTMLString(table.getColumnName(column)));
        }
        tree.setSelection(List.of(group(tree, html)));
        Transferable copied = new User(table).copy();
        assertArrayEquals(new DataFlavor[] {DataFlavor.stringFlavor}, copied.getTransferDataFlavors());
        assertEquals(html + "\t1\t" + html, copied.getTransferData(DataFlavor.stringFlavor));
    }

    @Test
    void showsDataWithoutRowsOrWithoutNesting() {
        DatasetTree empty = new DatasetTree(SALES.head(0), List.of("Region"), Aggregate.sum("Sales"));
        assertEquals(List.of("0"), column(empty, 1));
        assertEquals(List.of(""), column(empty, 2));
        assertEquals(List.of(), empty.getRoot().getChildren());
        assertEquals(List.of("All rows", "Row 1", "Row 2"), column(new DatasetTree(SALES.head(2), List.of()), 0));
    }

    @Test
    void theFirstColumnHasRoomForRowsThatAreStillHidden() {
        Dataset many = Dataset.builder()
                .continuous("A", new double[100_000])
                .continuous("B", new double[100_000])
                .build();
        DatasetTree deep = new DatasetTree(many, List.of("A", "B"));
        deep.setSelection(List.of(deep.getRowItem(99_999)));
        JTable table = deep.getTable();
        int line = table.getSelectedRow();
        int needed =
                table.prepareRenderer(table.getCellRenderer(line, 0), line, 0).getPreferredSize().width;
        assertTrue(needed <= table.getColumnModel().getColumn(0).getPreferredWidth());
    }

    @Test
    void badArgumentsFailAtOnce() {
        Exception unknown = assertThrows(IllegalArgumentException.class, () -> new DatasetTree(SALES, List.of("City")));
        assertTrue(unknown.getMessage().contains("Region"), unknown.getMessage());
        assertThrows(IllegalArgumentException.class, () -> new DatasetTree(SALES, List.of(), Aggregate.sum("Shop")));
        assertThrows(IllegalArgumentException.class, () -> salesTree().sort(4, SortOrder.ASCENDING));
        assertThrows(IllegalArgumentException.class, () -> salesTree().getRowItem(6));
        assertThrows(
                IllegalArgumentException.class,
                () -> salesTree().check(salesTree().getRoot()));
    }
}
