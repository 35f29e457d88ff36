package dev.pergola.examples.explorer;

import dev.pergola.data.CategoricalColumn;
import dev.pergola.data.Column;
import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Dataset;
import dev.pergola.data.DateColumn;
import java.awt.FlowLayout;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;

/** The row of lists in which the user picks the columns to nest by and to plot. */
@SuppressWarnings("serial")
final class ColumnChoices extends JPanel {
    private static final String NONE = "(none)";
    private static final int FEW_CATEGORIES = 8;

    private final JComboBox<String> outer;
    private final JComboBox<String> inner;
    private final JComboBox<String> x;
    private final JComboBox<String> y;

    /** Starts by nesting the categories of which there are few, and plotting the last numbers against the first. */
    ColumnChoices(Dataset data) {
        super(new FlowLayout(FlowLayout.LEADING, 8, 6));
        List<String> categories = data.columns().stream()
                .filter(CategoricalColumn.class::isInstance)
                .sorted(Comparator.comparing(
                        column -> column.toCategories().categories().size() > FEW_CATEGORIES))
                .map(Column::name)
                .toList();
        List<String> numbers = names(data, ContinuousColumn.class);
        List<String> all = names(data, Column.class);

        outer = list("Nest by", withNone(categories), 0);
        inner = list("then by", withNone(categories), 1);
        List<String> forX = new ArrayList<>(names(data, DateColumn.class));
        forX.addAll(numbers.subList(0, Math.max(0, numbers.size() - 1)));
        forX.addAll(all);
        x = list("X", all, all.indexOf(forX.get(0)));
        y = list("Y", withNone(numbers), Math.max(0, numbers.size() - 1));
    }

    List<String> nestBy() {
        return Stream.of(outer, inner)
                .flatMap(list -> chosen(list).stream())
                .distinct()
                .toList();
    }

    String x() {
        return x.getItemAt(x.getSelectedIndex());
    }

    Optional<String> y() {
        return chosen(y);
    }

    void onChange(Runnable listener) {
        Stream.of(outer, inner, x, y).forEach(list -> list.addActionListener(event -> listener.run()));
    }

    private JComboBox<String> list(String title, List<String> items, int selected) {
        JComboBox<String> list = new JComboBox<>(items.toArray(String[]::new));
        // Swing would read a column's name that starts with <html> as markup.
        DefaultListCellRenderer plain = new DefaultListCellRenderer();
        plain.putClientProperty("html.disable", true);
        list.setRenderer(plain);
        list.setSelectedIndex(Math.min(selected, items.size() - 1));
        JLabel label = new JLabel(title);
        label.setLabelFor(list);
        add(label);
        add(list);
        return list;
    }

    private static List<String> names(Dataset data, Class<? extends Column> kind) {
        return data.columns().stream()
                .filter(kind::isInstance)
                .map(Column::name)
                .toList();
    }

    private static List<String> withNone(List<String> names) {
        return Stream.concat(names.stream(), Stream.of(NONE)).toList();
    }

    /** The last item is {@link #NONE}. */
    private static Optional<String> chosen(JComboBox<String> list) {
        int index = list.getSelectedIndex();
        return index < list.getItemCount() - 1 ? Optional.of(list.getItemAt(index)) : Optional.empty();
    }
}
