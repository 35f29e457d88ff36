package dev.pergola.legend;

import dev.pergola.label.Label;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The part of a legend under one header: entries, a colour bar, or both. */
record Section(Label header, Entries entries, @Nullable ColorBar bar, boolean stacked) {
    static final Section EMPTY = new Section(Label.of(""), Entries.NONE, null, false);

    boolean isEmpty() {
        return count() == 0;
    }

    /** Returns the number of things to show; a colour bar counts as one. */
    int count() {
        return entries.count() + (bar == null ? 0 : 1);
    }

    Section header(Label changed) {
        return new Section(changed, entries, bar, stacked);
    }

    Section entries(Entries changed) {
        return new Section(header, changed, bar, stacked);
    }

    Section bar(@Nullable ColorBar changed) {
        return new Section(header, entries, changed, stacked);
    }

    Section stacked(boolean changed) {
        return new Section(header, entries, bar, changed);
    }

    /** Returns the section as a column shows it: a stack's highest layer first. */
    Section upright() {
        if (!stacked) {
            return this;
        }
        List<Entry> all = entries.toList();
        Collections.reverse(all);
        return entries(Entries.of(all));
    }

    /** Returns whether another section's content can go under this header. */
    boolean accepts(Section other) {
        boolean sameHeader = header.text().equals(other.header.text());
        return (sameHeader || (isEmpty() && header.isEmpty())) && (bar == null || other.bar == null);
    }

    Section join(Section other) {
        List<Entry> all = entries.toList();
        all.addAll(other.entries.toList());
        return new Section(
                header.isEmpty() ? other.header : header,
                Entries.of(all),
                bar == null ? other.bar : bar,
                stacked || other.stacked);
    }
}
