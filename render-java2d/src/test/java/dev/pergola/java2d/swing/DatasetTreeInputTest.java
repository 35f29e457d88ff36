package dev.pergola.java2d.swing;

import static dev.pergola.java2d.swing.DatasetTreeTest.column;
import static dev.pergola.java2d.swing.DatasetTreeTest.group;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pergola.java2d.swing.TreeItem.CheckState;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import javax.swing.RowSorter.SortKey;
import javax.swing.SortOrder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The lines are All rows, South, North and (missing). */
@ExtendWith(OnEventThread.class)
class DatasetTreeInputTest {
    private static final int CHEVRON = 25;
    private static final int BOX = 40;

    private final List<String> events = new ArrayList<>();
    private DatasetTree tree;
    private JTable table;
    private User user;

    @BeforeEach
    void show() {
        tree = DatasetTreeTest.salesTree();
        table = tree.getTable();
        table.setSize(400, 300);
        table.doLayout();
        user = new User(table);
        tree.addDatasetTreeListener(event -> events.add(
                event.getKind() + event.getItem().map(item -> " " + item).orElse("")));
    }

    @Test
    void chevronsAndBoxesActWithoutSelecting() {
        user.click(BOX, y(2));
        user.click(CHEVRON, y(1));
        user.click(CHEVRON, y(1), 0, 2);
        assertEquals(
                List.of(
                        "CHECK North",
                        "CHECKED North",
                        "EXPAND South",
                        "EXPANDED South",
                        "COLLAPSE South",
                        "COLLAPSED South"),
                events);
        assertArrayEquals(new int[] {0, 2, 3, 5}, tree.getCheckedRows());
    }

    @Test
    void theThreeStatesLookDifferent() {
        Set<Integer> looks = new HashSet<>();
        for (TreeItem item : List.of(tree.getRowItem(0), group(tree, "South"), tree.getRoot())) {
            looks.add(Arrays.hashCode(User.pixels(user.look(1).getSubimage(0, y(1) - 8, 100, 16))));
            tree.uncheck(item);
        }
        assertEquals(3, looks.size());
    }

    @Test
    void headerClicksGoRoundTheOrders() {
        Rectangle count = table.getTableHeader().getHeaderRect(1);
        User header = new User(table.getTableHeader());
        Runnable click = () -> header.mouse(MouseEvent.MOUSE_CLICKED, (int) count.getCenterX(), 5, 0, 1);
        click.run();
        assertEquals(List.of("6", "1", "2", "3"), column(tree, 1));
        click.run();
        assertEquals(Optional.of(new SortKey(1, SortOrder.DESCENDING)), tree.getSortKey());
        click.run();
        assertEquals(Optional.empty(), tree.getSortKey());
        assertEquals(List.of("SORT", "SORTED", "SORT", "SORTED", "SORT", "SORTED"), events);
    }

    @Test
    void theKeyboardWalksExpandsAndChecks() {
        user.press("DOWN", "DOWN", "RIGHT", "RIGHT", "SPACE");
        assertEquals(List.of(group(tree, "South", "Pier")), tree.getSelection());
        assertArrayEquals(new int[] {1, 2, 3, 4}, tree.getCheckedRows());
        user.press("LEFT", "LEFT", "SPACE");
        assertFalse(group(tree, "South").isExpanded());
        assertEquals(CheckState.CHECKED, tree.getRoot().getCheckState());
    }

    @Test
    void spaceChecksTheWholeSelectionAsOneChange() {
        user.press("DOWN", "DOWN", "shift DOWN");
        events.clear();
        user.press("SPACE");
        assertEquals(List.of("CHECK South", "CHECK North", "CHECKED South"), events);
        assertArrayEquals(new int[] {3}, tree.getCheckedRows());
    }

    @Test
    void singleSelectionHoldsOneItem() {
        tree.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        user.press("DOWN", "DOWN", "shift DOWN");
        assertEquals(List.of(group(tree, "North")), tree.getSelection());
    }

    @Test
    void theSelectionStaysOnItsItemsOrPassesToTheGroupThatHidesThem() {
        TreeItem dune = group(tree, "South", "Dune");
        TreeItem north = group(tree, "North");
        tree.setSelection(List.of(dune, north));
        events.clear();
        tree.sort(0, SortOrder.ASCENDING);
        assertEquals(List.of(north, dune), tree.getSelection());
        assertArrayEquals(new int[] {1, 3}, table.getSelectedRows());
        assertEquals(List.of("SORT", "SORTED"), events);

        tree.collapse(group(tree, "South"));
        assertEquals(List.of(north, group(tree, "South")), tree.getSelection());
        assertTrue(events.contains("SELECTED North"), events.toString());
    }

    @Test
    void doubleClicksAndEnterActivate() {
        user.mouse(MouseEvent.MOUSE_CLICKED, 300, y(2), 0, 2);
        assertEquals(List.of("ACTIVATE North", "EXPAND North", "EXPANDED North"), events);
        tree.setSelection(List.of(tree.getRowItem(4)));
        events.clear();
        user.press("ENTER");
        assertEquals(List.of("ACTIVATE Row 5"), events);
    }

    @Test
    void theMenuIsForTheItemUnderTheMouseOrAtTheKeyboard() {
        user.rightClick(300, y(2));
        user.press("shift F10");
        user.rightClick(300, 290);
        assertEquals(List.of("SELECT North", "SELECTED North", "MENU North", "MENU North", "MENU"), events);
    }

    @Test
    void listenersCanVetoEveryChange() {
        tree.setSelection(List.of(group(tree, "South")));
        events.clear();
        tree.addDatasetTreeListener(DatasetTreeEvent::consume);
        user.press("RIGHT", "SPACE", "DOWN", "ENTER");
        tree.collapse(tree.getRoot());
        tree.sort(0, SortOrder.ASCENDING);
        assertEquals(
                List.of("EXPAND South", "CHECK South", "SELECT North", "ACTIVATE South", "COLLAPSE All rows", "SORT"),
                events);
        assertEquals(List.of("All rows", "South", "North", "(missing)"), column(tree, 0));
        assertArrayEquals(new int[] {1}, table.getSelectedRows());
        assertEquals(CheckState.CHECKED, tree.getRoot().getCheckState());
    }

    @Test
    void aListenerMayExpandWhatIsBeingSelected() {
        tree.addDatasetTreeListener(event -> {
            if (event.getKind() == DatasetTreeEvent.Kind.SELECT) {
                event.getItem().ifPresent(tree::expand);
            }
        });
        user.press("DOWN", "DOWN");
        assertEquals(List.of(group(tree, "South")), tree.getSelection());
        assertArrayEquals(new int[] {1}, table.getSelectedRows());
    }

    @Test
    void aDisabledTreeIgnoresTheUser() {
        tree.setEnabled(false);
        user.click(BOX, y(1));
        user.press("DOWN", "SPACE");
        assertEquals(List.of(), events);
    }

    private int y(int line) {
        return (int) table.getCellRect(line, 0, true).getCenterY();
    }
}
