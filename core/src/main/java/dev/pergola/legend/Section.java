package dev.pergola.legend;

import dev.pergola.label.Label;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The part of a legend under one header: entries, a colour bar, or both. */
record Section(Label header, Entries entries, @Nullable ColorBar bar) {
    static final Section EMPTY = new Section(Label.of(""), Entries.NONE, null);

    boolean isEmpty() {
        return count() == 0;
    }

    /** Returns the number of things to show; a colour bar counts as one. */
    int count() {
        return entries.count() + (bar == null ? 0 : 1);
    }

    Section header(Label changed) {
        return new Section(changed, entries, bar);
    }

    Section entries(Entries changed) {
        return new Section(header, changed, bar);
    }

    Section bar(@Nullable ColorBar changed) {
        return new Section(header, entries, changed);
    }

    /** Returns whether another section's content can go under this header. */
    boolean accepts(Section other) {
        boolean sameHeader = header.text().equals(other.header.text());
        return (sameHeader || (isEmpty() && header.isEmpty())) && (bar == null || other.bar == null);
    }

    Section join(Section other) {
        List<Entry> all = entries.toList();
        all.addAll(other.entries.toList());
        return new Section(header.isEmpty() ? other.header : header, Entries.of(all), bar == null ? other.bar : bar);
    }
}
