package dev.pergola.examples.explorer;

import dev.pergola.Warning;
import dev.pergola.charts.BarChart;
import dev.pergola.charts.ScatterPlot;
import dev.pergola.data.Aggregate;
import dev.pergola.data.Dataset;
import dev.pergola.data.IdColumn;
import dev.pergola.java2d.swing.ChartEvent;
import dev.pergola.java2d.swing.ChartPanel;
import dev.pergola.java2d.swing.DatasetTree;
import dev.pergola.java2d.swing.TreeItem;
import dev.pergola.label.Label;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Color;
import dev.pergola.style.Palette;
import dev.pergola.style.Theme;
import java.awt.BorderLayout;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JSplitPane;

/** A tree beside a chart. The check boxes filter the chart, which keeps its zoom, and a point selected on one side is found on the other. */
@SuppressWarnings("serial")
final class ExplorerPanel extends JPanel {
    private final String title;
    private final Dataset data;
    private final ColumnChoices choices;
    private final ChartPanel chart = new ChartPanel(Label.of(""));
    private final JSplitPane split = new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, true);
    private final JLabel status = new JLabel();
    private DatasetTree tree;
    private boolean followingChart;

    /** For each row of the chart's data, that row in the whole dataset. */
    private int[] charted = {};

    ExplorerPanel(String title, Dataset data) {
        super(new BorderLayout());
        this.title = title;
        this.data = data;
        choices = new ColumnChoices(data);
        tree = newTree();
        split.setLeftComponent(tree);
        split.setRightComponent(chart);
        split.setBorder(BorderFactory.createEmptyBorder());
        status.setBorder(BorderFactory.createEmptyBorder(4, 8, 4, 8));
        add(choices, BorderLayout.NORTH);
        add(split, BorderLayout.CENTER);
        add(status, BorderLayout.SOUTH);
        showCheckedRows(chart::setFigure);

        choices.onChange(this::startOver);
        chart.addChartListener(event -> {
            if (event.getKind() == ChartEvent.Kind.SELECT) {
                event.getDatum().ifPresent(datum -> selectInTree(datum.row()));
            }
        });
    }

    private DatasetTree newTree() {
        Aggregate[] mean = choices.y().map(y -> Aggregate.mean(y).named("Mean " + y)).stream()
                .toArray(Aggregate[]::new);
        DatasetTree made = new DatasetTree(data, choices.nestBy(), mean);
        data.columns().stream()
                .filter(IdColumn.class::isInstance)
                .findFirst()
                .ifPresent(ids -> made.setRowLabelColumn(ids.name()));
        JPopupMenu menu = new JPopupMenu();
        menu.add("Expand all").addActionListener(event -> made.expandAll());
        menu.add("Collapse all").addActionListener(event -> made.collapseAll());
        made.setComponentPopupMenu(menu);
        made.addDatasetTreeListener(event -> {
            switch (event.getKind()) {
                case CHECKED -> showCheckedRows(chart::updateFigure);
                case SELECTED -> event.getItem().ifPresent(this::selectInChart);
                default -> {}
            }
        });
        return made;
    }

    private void startOver() {
        tree = newTree();
        split.setLeftComponent(tree);
        showCheckedRows(chart::setFigure);
    }

    private void showCheckedRows(Consumer<Figure> show) {
        charted = tree.getCheckedRows();
        show.accept(figure(tree.getCheckedData()));
        String rows = String.format(Locale.US, "%,d of %,d rows", charted.length, data.rowCount());
        List<Warning> warnings = data.warnings();
        status.setText(
                warnings.isEmpty()
                        ? rows
                        : rows + ". Warning 1 of " + warnings.size() + ": "
                                + warnings.get(0).message());
    }

    private Figure figure(Dataset checked) {
        if (choices.y().isEmpty()) {
            return BarChart.of(checked)
                    .category(choices.x())
                    .horizontal()
                    .sorted()
                    .title(title);
        }
        ScatterPlot points =
                ScatterPlot.of(checked).x(choices.x()).y(choices.y().get()).title(title);
        if (choices.nestBy().isEmpty() || checked.rowCount() == 0) {
            return points;
        }
        String group = choices.nestBy().get(0);
        return points.group(group).palette(steadyPalette(group, checked));
    }

    /** Keeps each group's colour while those before it are unchecked. */
    private Palette steadyPalette(String group, Dataset checked) {
        List<String> all = data.column(group).toCategories().categories();
        IntStream shown =
                checked.column(group).toCategories().categories().stream().mapToInt(all::indexOf);
        // Rows without a group come last.
        return Palette.of(IntStream.concat(shown, IntStream.of(all.size()))
                .mapToObj(Theme.LIGHT.palette()::color)
                .toArray(Color[]::new));
    }

    private void selectInTree(int chartRow) {
        // A bar stands for many rows.
        if (choices.y().isPresent()) {
            followingChart = true;
            tree.setSelection(List.of(tree.getRowItem(charted[chartRow])));
            followingChart = false;
        }
    }

    private void selectInChart(TreeItem item) {
        if (followingChart) {
            return;
        }
        int chartRow = item.isRow() ? Arrays.binarySearch(charted, item.getRows()[0]) : -1;
        if (chartRow >= 0) {
            chart.selectRow(chartRow);
        } else {
            chart.clearSelection();
        }
    }
}
