package dev.pergola.legend;

import dev.pergola.internal.Lists;
import dev.pergola.internal.Printable;
import dev.pergola.label.Label;
import dev.pergola.label.LabelBox;
import dev.pergola.label.TextFit;
import dev.pergola.label.internal.Search;
import dev.pergola.scene.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Fits the entries of a section to a room: whole, then wrapped, then shortened, then only the first of them. */
final class EntryFit {
    /** No reader gains from more entries than this, and the limit bounds every search. */
    private static final int MOST_SHOWN = 1000;
    /** The width, in multiples of the font size, under which names are not cut just to show more of them. */
    private static final double SHORTEST_NAME = 6;
    /** The width of names in a legend that cannot show them all anyway. */
    private static final double NAME_AMONG_MANY = 12;

    private static final int MOST_LINES = 3;

    private final LegendStyle style;
    private final Size room;
    private final int total;
    private final List<Entry> entries;
    private final List<EntryGrid.Item> whole;
    private final double nameRoom;

    private EntryFit(LegendStyle style, List<Entry> all, Size room) {
        this.style = style;
        this.room = room;
        this.total = all.size();
        double capacity = (room.height() / style.lineHeight()) * (room.width() / style.columnGap() + 1);
        this.entries = all.subList(0, (int) Math.min(Math.min(total, MOST_SHOWN), capacity + 1));
        this.whole = items(entries, LegendStyle.ANY_ROOM);
        double icons = whole.stream()
                .mapToDouble(item -> item.iconSize().width())
                .max()
                .orElse(0);
        this.nameRoom = Math.floor(room.width() - icons - style.iconGap());
    }

    static Block fit(LegendStyle style, Entries entries, Size room) {
        if (entries.count() == 0 || room.width() <= 0 || room.height() <= 0) {
            return Block.nothing(entries.count());
        }
        EntryFit fit = new EntryFit(style, entries.toList(), room);
        return fit.all(fit.whole).or(fit::wrapped).or(fit::shortened).orElseGet(fit::truncated);
    }

    private Optional<Block> all(List<EntryGrid.Item> items) {
        return items.size() < total
                ? Optional.empty()
                : EntryGrid.arrange(style, items, room).map(grid -> grid.toBlock(0));
    }

    private Optional<Block> wrapped() {
        if (total * style.lineHeight() > room.height()) {
            return Optional.empty();
        }
        List<EntryGrid.Item> items =
                items(entries, new Size(nameRoom, MOST_LINES * style.font().lineHeight()));
        return items.stream().anyMatch(item -> item.name().isCut()) ? Optional.empty() : all(items);
    }

    private Optional<Block> shortened() {
        if (entries.size() < total) {
            return Optional.empty();
        }
        List<EntryGrid.Item> flat = flat();
        int least = (int) Math.min(nameRoom, style.em(SHORTEST_NAME));
        int limit = Search.largest(least, (int) nameRoom, width -> EntryGrid.wouldFit(style, flat, room, width));
        if (limit < least) {
            return Optional.empty();
        }
        return all(cutTo(limit, 2)).or(() -> all(cutTo(limit, 1)));
    }

    private Block truncated() {
        List<EntryGrid.Item> items = cutTo(Math.min(nameRoom, style.em(NAME_AMONG_MANY)), 1);
        int shown = Search.largest(
                1,
                Math.min(items.size(), total - 1),
                count -> firstAndMore(items, count).isPresent());
        return firstAndMore(items, shown)
                .filter(grid -> shown > 0)
                .map(grid -> grid.toBlock(total - shown))
                .orElse(Block.nothing(total));
    }

    private Optional<EntryGrid> firstAndMore(List<EntryGrid.Item> items, int count) {
        LabelBox more = style.note(style.context().word("more", total - count));
        return EntryGrid.arrange(
                style,
                Lists.plus(items.subList(0, count), new EntryGrid.Item(Icon.none(), Size.ZERO, more, false)),
                room);
    }

    /** Returns the entries with distinct names no wider than a limit, up to the first that cannot have one. */
    private List<EntryGrid.Item> cutTo(double limit, int maxLines) {
        List<String> names = entries.stream().map(entry -> entry.label().text()).toList();
        List<List<String>> fitted = TextFit.fitAll(names, style.font(), limit / widening(), maxLines, style.context());
        List<Entry> kept = new ArrayList<>();
        for (int i = 0; i < entries.size() && !fitted.get(i).isEmpty(); i++) {
            Entry entry = entries.get(i);
            kept.add(new Entry(entry.icon(), entry.label().text(String.join("\n", fitted.get(i)))));
        }
        return items(kept, new Size(limit, LegendStyle.ANY_ROOM.height()));
    }

    /** Returns by how much the style of any name makes it wider than the legend's own font would. */
    private double widening() {
        double most = 1;
        for (int i = 0; i < entries.size(); i++) {
            double plain =
                    Math.ceil(style.context().width(entries.get(i).label().text(), style.font()));
            most = plain > 0 ? Math.max(most, whole.get(i).name().size().width() / plain) : most;
        }
        return most;
    }

    /** Returns the entries with each name on one line. */
    private List<EntryGrid.Item> flat() {
        return items(
                entries.stream()
                        .map(entry -> new Entry(
                                entry.icon(),
                                entry.label().text(Printable.line(entry.label().text()))))
                        .toList(),
                LegendStyle.ANY_ROOM);
    }

    private List<EntryGrid.Item> items(List<Entry> shown, Size nameRoom) {
        List<EntryGrid.Item> items = new ArrayList<>();
        for (int i = 0; i < shown.size(); i++) {
            Icon icon = shown.get(i).icon();
            Label name = shown.get(i).label();
            boolean shortened = !sameLetters(name.text(), entries.get(i).label().text());
            items.add(new EntryGrid.Item(icon, icon.size(style.font().size()), style.name(name, nameRoom), shortened));
        }
        return items;
    }

    private static boolean sameLetters(String shown, String name) {
        return shown.equals(name)
                || Printable.line(shown)
                        .replace(" ", "")
                        .equals(Printable.line(name).replace(" ", ""));
    }
}
