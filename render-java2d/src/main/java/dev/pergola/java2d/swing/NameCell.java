package dev.pergola.java2d.swing;

import dev.pergola.data.Column;
import dev.pergola.java2d.swing.TreeItem.CheckState;
import dev.pergola.java2d.swing.internal.PlainText;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Component;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.stream.IntStream;
import javax.accessibility.AccessibleContext;
import javax.accessibility.AccessibleRole;
import javax.accessibility.AccessibleState;
import javax.accessibility.AccessibleStateSet;
import javax.swing.BorderFactory;
import javax.swing.Icon;
import javax.swing.ImageIcon;
import javax.swing.JCheckBox;
import javax.swing.JTable;
import javax.swing.plaf.basic.BasicGraphicsUtils;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.TableCellRenderer;
import org.jspecify.annotations.Nullable;

/** Paints the first column: an indent, a chevron, the look and feel's check box with a third state, and the label. */
@SuppressWarnings("serial")
final class NameCell extends JCheckBox implements TableCellRenderer {
    /** What lies at some distance from the start of the cell. */
    enum Part {
        CHEVRON,
        BOX,
        LABEL
    }

    private static final int INDENT = 16;
    private static final int ROWS_MEASURED = 50;
    private static final int WIDEST_LABEL = 240;
    private static final Icon NO_BOX = new ImageIcon(new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB));

    private final TreeLines lines;

    /** Knows the look and feel's colours, stripes included. */
    private final TableCellRenderer standardCell = new DefaultTableCellRenderer();

    private TreeItem item;
    private CheckState state = CheckState.CHECKED;

    /** Whether the keyboard is on this line although it is not selected. */
    private boolean showsLead;

    NameCell(TreeLines lines) {
        this.lines = lines;
        item = lines.data.root;
    }

    @Override
    public Component getTableCellRendererComponent(
            JTable table, @Nullable Object value, boolean selected, boolean focused, int line, int column) {
        item = lines.item(line);
        state = item.getCheckState();
        setText(PlainText.label(item.getLabel()));
        setIcon(lines.checkBoxesVisible ? null : NO_BOX);
        setSelected(state == CheckState.CHECKED);
        setEnabled(table.isEnabled());
        setFont(table.getFont());
        setComponentOrientation(table.getComponentOrientation());
        // Plain copies, since some looks and feels ignore colours that came from themselves.
        Component colors = standardCell.getTableCellRendererComponent(table, "", selected, false, line, column);
        setForeground(plain(colors.getForeground()));
        setBackground(plain(colors.getBackground()));
        showsLead =
                !selected && table.isFocusOwner() && table.getSelectionModel().getLeadSelectionIndex() == line;
        setOpaque(true);
        int indent = boxStart(item.lines.indent(item));
        setBorder(
                isLeftToRight()
                        ? BorderFactory.createEmptyBorder(0, indent, 0, 2)
                        : BorderFactory.createEmptyBorder(0, 2, 0, indent));
        return this;
    }

    private static Color plain(Color color) {
        return new Color(color.getRGB());
    }

    private boolean isLeftToRight() {
        return getComponentOrientation().isLeftToRight();
    }

    private static int boxStart(int depth) {
        return (depth + 1) * INDENT + 2;
    }

    /** Returns the width that the labels of rows need, judged by a few, however deep they are hidden at present. */
    int widthOfRows(FontMetrics metrics) {
        Column labels = lines.data.rowLabels;
        int text = labels == null
                ? metrics.stringWidth(lines.word("row", lines.data.root.getRowCount()))
                : IntStream.range(0, Math.min(labels.size(), ROWS_MEASURED))
                        .map(row -> Math.min(metrics.stringWidth(labels.text(row)), WIDEST_LABEL))
                        .max()
                        .orElse(0);
        return boxStart(lines.data.nesting.rowDepth()) + boxWidth() + getIconTextGap() + text;
    }

    private static int boxWidth() {
        JCheckBox bare = new JCheckBox();
        Insets insets = bare.getInsets();
        return bare.getPreferredSize().width - insets.left - insets.right;
    }

    static Part partAt(TreeItem item, int distance) {
        int fromBox = distance - boxStart(item.lines.indent(item));
        if (fromBox < 0) {
            return fromBox >= -INDENT && item.hasChildren() ? Part.CHEVRON : Part.LABEL;
        }
        return item.lines.checkBoxesVisible && fromBox <= boxWidth() + 1 ? Part.BOX : Part.LABEL;
    }

    @Override
    protected void paintComponent(Graphics target) {
        super.paintComponent(target);
        if (showsLead) {
            target.setColor(getForeground());
            BasicGraphicsUtils.drawDashedRect(target, 0, 0, getWidth(), getHeight());
        }
        Graphics2D graphics = (Graphics2D) target.create();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setColor(getForeground());
        if (!isLeftToRight()) {
            graphics.translate(getWidth(), 0);
            graphics.scale(-1, 1);
        }
        graphics.translate(boxStart(item.lines.indent(item)), getHeight() / 2);
        if (state == CheckState.MIXED && lines.checkBoxesVisible) {
            paintDash(graphics);
        }
        if (item.hasChildren()) {
            paintChevron(graphics);
        }
        graphics.dispose();
    }

    private void paintDash(Graphics2D graphics) {
        int box = boxWidth();
        int gap = box / 4;
        // The box keeps its own background on a selected line, so the dash keeps the unselected colour.
        graphics.setColor(new JCheckBox().getForeground());
        graphics.fill(new Rectangle(gap, -1, box - 2 * gap, 2));
        graphics.setColor(getForeground());
    }

    private void paintChevron(Graphics2D graphics) {
        graphics.translate(-INDENT / 2.0 - 1, 0);
        if (item.expanded) {
            graphics.rotate(Math.PI / 2);
        }
        Path2D chevron = new Path2D.Double();
        chevron.moveTo(-2, -4);
        chevron.lineTo(2, 0);
        chevron.lineTo(-2, 4);
        graphics.setStroke(new BasicStroke(1.5f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        graphics.draw(chevron);
    }

    @Override
    public AccessibleContext getAccessibleContext() {
        if (accessibleContext == null) {
            accessibleContext = new AccessibleJCheckBox() {
                @Override
                public AccessibleRole getAccessibleRole() {
                    return lines.checkBoxesVisible ? super.getAccessibleRole() : AccessibleRole.LABEL;
                }

                @Override
                public AccessibleStateSet getAccessibleStateSet() {
                    AccessibleStateSet states = super.getAccessibleStateSet();
                    if (state == CheckState.MIXED) {
                        states.add(AccessibleState.INDETERMINATE);
                    }
                    if (item.hasChildren()) {
                        states.add(AccessibleState.EXPANDABLE);
                        states.add(item.expanded ? AccessibleState.EXPANDED : AccessibleState.COLLAPSED);
                    }
                    return states;
                }
            };
        }
        return accessibleContext;
    }
}
