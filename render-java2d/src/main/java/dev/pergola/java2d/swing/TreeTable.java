package dev.pergola.java2d.swing;

import dev.pergola.java2d.swing.DatasetTreeEvent.Kind;
import dev.pergola.java2d.swing.NameCell.Part;
import dev.pergola.java2d.swing.TreeItem.CheckState;
import dev.pergola.java2d.swing.internal.Bindings;
import dev.pergola.java2d.swing.internal.CopyHandler;
import dev.pergola.java2d.swing.internal.PlainText;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.FontMetrics;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.datatransfer.DataFlavor;
import java.awt.event.FocusEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.JPopupMenu;
import javax.swing.JTable;
import javax.swing.KeyStroke;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.TableColumn;
import org.jspecify.annotations.Nullable;

/** The table inside a {@link DatasetTree}: its look, and what the mouse and keys do beyond selecting. */
@SuppressWarnings("serial")
final class TreeTable extends JTable {
    private static final int LINES_MEASURED = 50;
    private static final int CELL_PADDING = 6;
    private static final int SORT_ARROW_ROOM = 24;
    private static final int ROOM_TO_EXPAND = 48;
    private static final int SCROLL_BAR_ROOM = 18;

    final TreeSelection selection;
    private final DatasetTree tree;
    private final TreeLines lines;
    private final TypeAhead typeAhead;
    private boolean pressedOnControl;

    TreeTable(DatasetTree tree, TreeLines lines) {
        super(lines);
        this.tree = tree;
        this.lines = lines;
        typeAhead = new TypeAhead(lines);
        selection = new TreeSelection(tree, lines, getSelectionModel());
        setAutoCreateColumnsFromModel(false);
        setUpdateSelectionOnSort(false);
        setFillsViewportHeight(true);
        setShowGrid(false);
        setIntercellSpacing(new Dimension());
        setRowHeight(Math.max(getRowHeight(), getFontMetrics(getFont()).getHeight() + CELL_PADDING));
        getTableHeader().setReorderingAllowed(false);
        // The standard handler also offers HTML, in which it does not escape the cells.
        setTransferHandler(new CopyHandler(DataFlavor.stringFlavor, this::selectedText));
        // Tab leaves the table, as it leaves a tree.
        setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
        setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
        setUpColumns();
        bindKeys();
    }

    private void setUpColumns() {
        NameCell names = new NameCell(lines);
        FontMetrics metrics = getFontMetrics(getFont());
        int total = 0;
        for (int index = 0; index < getColumnCount(); index++) {
            TableColumn column = getColumnModel().getColumn(index);
            column.setCellRenderer(index == TreeData.NAME ? names : new ValueCell());
            int width = metrics.stringWidth(getColumnName(index)) + SORT_ARROW_ROOM;
            for (int line = 0; line < Math.min(getRowCount(), LINES_MEASURED); line++) {
                width = Math.max(width, neededWidth(line, index) + CELL_PADDING);
            }
            if (index == TreeData.NAME) {
                width = Math.max(width + ROOM_TO_EXPAND, names.widthOfRows(metrics) + CELL_PADDING);
            }
            column.setPreferredWidth(width);
            total += column.getPreferredWidth();
        }
        setPreferredScrollableViewportSize(
                new Dimension(total + SCROLL_BAR_ROOM, getPreferredScrollableViewportSize().height));
    }

    /** Widens the first column, if the labels of rows need it. */
    void fitRowLabels() {
        TableColumn column = getColumnModel().getColumn(TreeData.NAME);
        int needed = new NameCell(lines).widthOfRows(getFontMetrics(getFont())) + CELL_PADDING;
        int more = Math.max(0, needed - column.getPreferredWidth());
        column.setPreferredWidth(column.getPreferredWidth() + more);
        Dimension viewport = getPreferredScrollableViewportSize();
        setPreferredScrollableViewportSize(new Dimension(viewport.width + more, viewport.height));
    }

    private int neededWidth(int line, int column) {
        return prepareRenderer(getCellRenderer(line, column), line, column).getPreferredSize().width;
    }

    /** Scrolls sideways rather than cut numbers short. */
    @Override
    public boolean getScrollableTracksViewportWidth() {
        return getParent() == null || getParent().getWidth() >= getPreferredSize().width - ROOM_TO_EXPAND / 2;
    }

    /** Shows in full a cell that is cut short. */
    @Override
    public @Nullable String getToolTipText(MouseEvent event) {
        int line = rowAtPoint(event.getPoint());
        int column = columnAtPoint(event.getPoint());
        boolean cut = line >= 0 && column >= 0 && neededWidth(line, column) > getCellRect(line, column, false).width;
        return cut ? PlainText.lines(getValueAt(line, column).toString()) : null;
    }

    private String selectedText() {
        return Arrays.stream(getSelectedRows())
                .mapToObj(line -> IntStream.range(0, getColumnCount())
                        .mapToObj(column -> getValueAt(line, column).toString().replaceAll("[\t\r\n]", " "))
                        .collect(Collectors.joining("\t")))
                .collect(Collectors.joining("\n"));
    }

    private void bindKeys() {
        bindToLead("toggleCheck", this::toggleCheckOfSelection, "SPACE");
        bindToLead("activate", this::activate, "ENTER");
        bindToLead("expand", tree::expand, "ADD", "PLUS");
        bindToLead("collapse", tree::collapse, "SUBTRACT", "MINUS");
        Bindings.bind(this, "expandAll", tree::expandAll, "typed *");
        Bindings.bind(this, "collapseAll", tree::collapseAll, "typed /");
        bindToLead("right", item -> step(item, getComponentOrientation().isLeftToRight()), "RIGHT", "KP_RIGHT");
        bindToLead("left", item -> step(item, !getComponentOrientation().isLeftToRight()), "LEFT", "KP_LEFT");
        Bindings.bind(this, "menu", this::menuAtLead, "CONTEXT_MENU", "shift F10");
    }

    private void bindToLead(String name, Consumer<TreeItem> command, String... keys) {
        Bindings.bind(
                this,
                name,
                () -> selection.lead().ifPresent(command),
                () -> selection.lead().isPresent(),
                keys);
    }

    private void step(TreeItem item, boolean inwards) {
        if (inwards && item.expanded) {
            changeSelection(item.line + 1, TreeData.NAME, false, false);
        } else if (inwards) {
            tree.expand(item);
        } else if (item.expanded) {
            tree.collapse(item);
        } else {
            item.getParent()
                    .filter(parent -> !lines.isHiddenRoot(parent))
                    .ifPresent(parent -> changeSelection(parent.line, TreeData.NAME, false, false));
        }
    }

    private void toggleCheckOfSelection(TreeItem lead) {
        if (lines.checkBoxesVisible) {
            toggleCheck(lead, isRowSelected(lead.line) ? selection.items() : List.of(lead));
        }
    }

    private void toggleCheck(TreeItem deciding, List<TreeItem> items) {
        tree.setChecked(items, deciding.getCheckState() != CheckState.CHECKED);
    }

    private void activate(TreeItem item) {
        if (tree.fire(Kind.ACTIVATE, item)) {
            tree.setExpanded(item, !item.expanded);
        }
    }

    private void menuAtLead() {
        Optional<TreeItem> lead = selection.lead();
        Rectangle cell =
                lead.map(item -> getCellRect(item.line, TreeData.NAME, true)).orElseGet(this::getVisibleRect);
        menu(lead.orElse(null), new Point((int) cell.getCenterX(), (int) cell.getCenterY()));
    }

    private void menu(@Nullable TreeItem item, Point point) {
        if (tree.fire(Kind.MENU, item)) {
            JPopupMenu menu = tree.getComponentPopupMenu();
            if (menu != null && isShowing()) {
                menu.show(this, point.x, point.y);
            }
        }
    }

    /** While a name is being typed, its spaces and signs are kept from the commands that they are bound to. */
    @Override
    protected void processComponentKeyEvent(KeyEvent event) {
        if (isEnabled() && typeAhead.takes(event) && !isBoundLetter(event)) {
            event.consume();
            int line = event.getID() == KeyEvent.KEY_TYPED
                    ? typeAhead.type(event, getSelectionModel().getLeadSelectionIndex())
                    : -1;
            if (line >= 0) {
                changeSelection(line, TreeData.NAME, false, false);
            }
        } else if (event.getID() == KeyEvent.KEY_PRESSED && event.isActionKey()) {
            typeAhead.end();
        }
    }

    /** Letters are pressed before they are typed, and the application may have bound either. */
    private boolean isBoundLetter(KeyEvent event) {
        return Character.isLetterOrDigit(event.getKeyChar())
                && (event.getID() != KeyEvent.KEY_TYPED
                        || getActionForKeyStroke(KeyStroke.getKeyStrokeForEvent(event)) != null);
    }

    /** The sign of the keyboard's place is in the first column, whichever was clicked. */
    @Override
    protected void processFocusEvent(FocusEvent event) {
        super.processFocusEvent(event);
        repaint();
    }

    /** Keeps presses on a chevron or a check box from the look and feel, which would move the selection. */
    @Override
    protected void processMouseEvent(MouseEvent event) {
        int line = isEnabled() ? rowAtPoint(event.getPoint()) : -1;
        TreeItem item = line < 0 ? null : lines.item(line);
        if (event.getID() == MouseEvent.MOUSE_PRESSED) {
            typeAhead.end();
            pressedOnControl = item != null && isPlainLeft(event) && pressControl(item, event.getPoint());
        }
        if (pressedOnControl) {
            event.consume();
        }
        super.processMouseEvent(event);
        if (event.isPopupTrigger() && isEnabled()) {
            if (item != null && !isRowSelected(line)) {
                changeSelection(line, TreeData.NAME, false, false);
            }
            menu(item, event.getPoint());
        } else if (item != null && !pressedOnControl && isDoubleClick(event)) {
            activate(item);
        }
    }

    @Override
    protected void processMouseMotionEvent(MouseEvent event) {
        if (pressedOnControl && event.getID() == MouseEvent.MOUSE_DRAGGED) {
            event.consume();
        }
        super.processMouseMotionEvent(event);
    }

    private static boolean isPlainLeft(MouseEvent event) {
        return SwingUtilities.isLeftMouseButton(event) && !event.isPopupTrigger();
    }

    private static boolean isDoubleClick(MouseEvent event) {
        return event.getID() == MouseEvent.MOUSE_CLICKED && event.getClickCount() == 2 && isPlainLeft(event);
    }

    private boolean pressControl(TreeItem item, Point point) {
        Rectangle cell = getCellRect(item.line, TreeData.NAME, true);
        int distance = getComponentOrientation().isLeftToRight() ? point.x - cell.x : cell.x + cell.width - point.x;
        Part part = cell.contains(point) ? NameCell.partAt(item, distance) : Part.LABEL;
        if (part == Part.LABEL) {
            return false;
        }
        requestFocusInWindow();
        if (part == Part.BOX) {
            toggleCheck(item, List.of(item));
        } else {
            tree.setExpanded(item, !item.expanded);
        }
        return true;
    }

    private static final class ValueCell extends DefaultTableCellRenderer {
        @Override
        public Component getTableCellRendererComponent(
                JTable table, @Nullable Object value, boolean selected, boolean focused, int line, int column) {
            super.getTableCellRendererComponent(
                    table, PlainText.label(Objects.toString(value, "")), selected, false, line, column);
            setHorizontalAlignment(SwingConstants.RIGHT);
            setEnabled(table.isEnabled());
            setBorder(BorderFactory.createEmptyBorder(0, CELL_PADDING, 0, CELL_PADDING));
            return this;
        }
    }
}
