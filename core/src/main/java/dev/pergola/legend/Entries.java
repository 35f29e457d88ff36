package dev.pergola.legend;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An immutable list of entries that grows in constant time, since legends are built one chained call at a time. */
final class Entries {
    static final Entries NONE = new Entries(null, null, 0);

    private final @Nullable Entries earlier;
    private final @Nullable Entry last;
    private final int count;

    private Entries(@Nullable Entries earlier, @Nullable Entry last, int count) {
        this.earlier = earlier;
        this.last = last;
        this.count = count;
    }

    static Entries of(List<Entry> list) {
        Entries entries = NONE;
        for (Entry entry : list) {
            entries = entries.plus(entry);
        }
        return entries;
    }

    Entries plus(Entry entry) {
        return new Entries(this, entry, count + 1);
    }

    int count() {
        return count;
    }

    /** Returns a new list, which the caller may change. */
    List<Entry> toList() {
        List<Entry> list = new ArrayList<>(count);
        for (Entries link = this; link != null && link.last != null; link = link.earlier) {
            list.add(link.last);
        }
        Collections.reverse(list);
        return list;
    }
}
