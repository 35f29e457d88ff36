package dev.pergola.charts.internal.radar;

import dev.pergola.label.TextFit;
import dev.pergola.label.internal.Search;
import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.internal.Polar;
import dev.pergola.plot.internal.PlainFrame;
import dev.pergola.scene.Align;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Font;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Size;
import dev.pergola.scene.TextNode;
import dev.pergola.style.Theme;
import dev.pergola.style.internal.FontSizes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The names at the ends of the spokes, and the largest web that leaves them room. */
final class SpokeNames {
    private static final double GAP = 7;
    /** Of more spokes than this, only some are named. */
    private static final int MOST_NAMED = 48;

    private final List<String> names;
    private final int spokes;
    private final int every;
    private final List<List<TextNode>> labels = new ArrayList<>();
    private final Font font;
    private final Polar polar;
    private boolean shortened;

    /** Takes a note to write under each name, or none at all. */
    SpokeNames(List<String> names, List<String> notes, Rect bounds, LayoutContext context) {
        Theme theme = context.theme();
        this.names = names;
        spokes = names.size();
        every = (spokes + MOST_NAMED - 1) / MOST_NAMED;
        boolean tight = spokes > 12
                || Math.min(bounds.width(), 1.3 * bounds.height())
                        < 26 * theme.font().size();
        font = tight
                ? FontSizes.step(
                        theme.smallFont(),
                        Math.max(
                                Math.min(theme.font().size(), Theme.SMALLEST_FONT_SIZE),
                                theme.font().size() - 2))
                : theme.font();
        List<String> named = IntStream.iterate(0, i -> i < spokes, i -> i + every)
                .mapToObj(names::get)
                .toList();
        double web = Math.min(0.8 * bounds.height(), (bounds.width() < 30 * font.size() ? 0.3 : 0.48) * bounds.width());
        int lines = named.size() > 16 ? 1 : named.size() > 8 || bounds.height() < 20 * font.size() ? 2 : 3;
        List<List<String>> fitted = TextFit.fitAll(
                named, font, Math.max(0, Math.min(14 * font.size(), (bounds.width() - web) / 2 - GAP)), lines, context);
        for (int i = 0; i < named.size(); i++) {
            List<TextNode> label = new ArrayList<>();
            fitted.get(i).forEach(line -> label.add(context.text(line, font)));
            shortened |= !named.get(i).isBlank()
                    && (label.isEmpty()
                            || (String.join("", fitted.get(i)).contains("…")
                                    && !named.get(i).contains("…")));
            if (!notes.isEmpty()) {
                label.add(context.text(notes.get(i * every), font).color(theme.mutedColor()));
            }
            labels.add(label);
        }
        // Names that cannot fit must not shrink the web to nothing.
        int most = (int) (Math.min(bounds.width(), bounds.height()) / 2);
        int radius = Math.max(most / 3, Search.largest(1, most, r -> fits(around(r), bounds)));
        Rect box = extent(around(radius));
        Point center = fits(around(radius), bounds)
                ? Anchor.CENTER.on(bounds).plus(-box.centerX(), -box.centerY())
                : Anchor.CENTER.on(bounds);
        polar = new Polar(center, radius, 0, 360);
    }

    private static Polar around(double radius) {
        return new Polar(new Point(0, 0), radius, 0, 360);
    }

    private boolean fits(Polar trial, Rect bounds) {
        Rect box = extent(trial);
        return box.width() <= bounds.width() && box.height() <= bounds.height();
    }

    private Rect extent(Polar trial) {
        return IntStream.range(0, labels.size())
                .mapToObj(i -> box(i, trial))
                .reduce(spokes < 3 ? trial.bounds() : Rect.between(trial.center(), trial.center()), Rect::union);
    }

    private Rect box(int label, Polar frame) {
        double share = (double) label * every / spokes;
        double width = labels.get(label).stream()
                .mapToDouble(line -> line.size().width())
                .max()
                .orElse(0);
        return frame.outwards(share)
                .place(new Size(width, labels.get(label).size() * font.lineHeight()), frame.beyond(share, GAP));
    }

    Polar polar() {
        return polar;
    }

    void draw(PlainFrame frame) {
        for (int i = 0; i < labels.size(); i++) {
            Rect box = box(i, polar);
            if (!frame.claim(box)) {
                frame.drop(names.get(i * every));
            } else {
                Anchor anchor =
                        Anchor.of(polar.outwards((double) i * every / spokes).horizontal(), Align.CENTER);
                for (int line = 0; line < labels.get(i).size(); line++) {
                    Rect row = new Rect(box.x(), box.y() + line * font.lineHeight(), box.width(), font.lineHeight());
                    frame.labels().add(labels.get(i).get(line).at(anchor.on(row), anchor));
                }
            }
        }
        IntStream.range(0, spokes)
                .filter(spoke -> spoke % every != 0)
                .mapToObj(names::get)
                .forEach(frame::drop);
        if (shortened) {
            frame.warn("text-shortened", "Names of spokes are shortened or left out for lack of room");
        }
    }
}
