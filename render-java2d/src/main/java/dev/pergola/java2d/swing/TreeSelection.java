package dev.pergola.java2d.swing;

import dev.pergola.internal.Lists;
import dev.pergola.java2d.swing.DatasetTreeEvent.Kind;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javax.swing.ListSelectionModel;
import org.jspecify.annotations.Nullable;

/** Keeps a table's selection on the same items while their lines move, and lets listeners veto a change. */
final class TreeSelection {
    private final DatasetTree tree;
    private final TreeLines lines;
    private final ListSelectionModel model;
    private List<TreeItem> items = List.of();
    private @Nullable TreeItem lead;
    private boolean showing;

    TreeSelection(DatasetTree tree, TreeLines lines, ListSelectionModel model) {
        this.tree = tree;
        this.lines = lines;
        this.model = model;
        model.addListSelectionListener(event -> {
            if (!showing && !event.getValueIsAdjusting()) {
                modelChanged();
            }
        });
    }

    List<TreeItem> items() {
        return items;
    }

    /** Returns the item that the keyboard acts on. */
    Optional<TreeItem> lead() {
        int line = model.getLeadSelectionIndex();
        return line >= 0 && line < lines.getRowCount() ? Optional.of(lines.item(line)) : Optional.empty();
    }

    void select(List<TreeItem> wanted) {
        quietly(() -> show(wanted, wanted.isEmpty() ? lead : wanted.get(wanted.size() - 1)));
        modelChanged();
    }

    /** Lists the lines again. The selection of hidden items passes to the group that hides them. */
    void refreshLines() {
        refreshLines(Optional::of);
    }

    /** Returns the selected items and the one that the keyboard acts on. */
    List<TreeItem> held() {
        return lead == null ? items : Lists.plus(items, lead);
    }

    /** Lists the lines again, in which other items may have taken the place of the selected ones. */
    void refreshLines(Function<TreeItem, Optional<TreeItem>> successor) {
        int count = items.size();
        List<TreeItem> before =
                items.stream().flatMap(item -> successor.apply(item).stream()).toList();
        TreeItem leading = Optional.ofNullable(lead).flatMap(successor).orElse(null);
        quietly(() -> {
            lines.refresh();
            show(before, leading);
        });
        items = inModel();
        lead = lead().orElse(null);
        if (items.size() != count || before.stream().anyMatch(item -> lines.lineOf(item) < 0)) {
            tree.fire(Kind.SELECTED, lead);
        }
    }

    private void modelChanged() {
        List<TreeItem> wanted = inModel();
        TreeItem wantedLead = lead().orElse(null);
        if (wanted.equals(items)) {
            lead = wantedLead;
        } else if (tree.fire(Kind.SELECT, wanted.isEmpty() ? null : wantedLead)) {
            // A listener may have moved the lines, which brings the old selection back.
            if (!inModel().equals(wanted)) {
                quietly(() -> show(wanted, wantedLead));
            }
            items = inModel();
            lead = lead().orElse(null);
            tree.fire(Kind.SELECTED, wanted.isEmpty() ? null : lead);
        } else {
            quietly(() -> show(items, lead));
        }
    }

    private List<TreeItem> inModel() {
        return Arrays.stream(model.getSelectedIndices()).mapToObj(lines::item).toList();
    }

    private void show(List<TreeItem> selected, @Nullable TreeItem leading) {
        BitSet wanted = new BitSet();
        selected.forEach(item -> lines.nearestShown(item).ifPresent(shown -> wanted.set(shown.line)));
        model.clearSelection();
        int from = wanted.nextSetBit(0);
        while (from >= 0) {
            int to = wanted.nextClearBit(from);
            model.addSelectionInterval(from, to - 1);
            from = wanted.nextSetBit(to);
        }
        int line = Optional.ofNullable(leading)
                .flatMap(lines::nearestShown)
                .map(shown -> shown.line)
                .orElse(-1);
        if (line >= 0) {
            // Either call moves the lead and the anchor, and leaves the selection as it is.
            if (wanted.get(line)) {
                model.addSelectionInterval(line, line);
            } else {
                model.removeSelectionInterval(line, line);
            }
        }
    }

    private void quietly(Runnable change) {
        showing = true;
        try {
            change.run();
        } finally {
            showing = false;
        }
    }
}
