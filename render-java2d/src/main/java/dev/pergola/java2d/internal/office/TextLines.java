package dev.pergola.java2d.internal.office;

import dev.pergola.internal.LocaleData;
import dev.pergola.internal.Printable;
import dev.pergola.label.internal.Prose;
import dev.pergola.layout.LayoutContext;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;

/** A paragraph as Office is expected to break it, so that its height is known beforehand. */
final class TextLines {
    /** The height of a line in font sizes, by PowerPoint's rule. */
    static final double LEADING = 1.2;

    private final Prose prose;
    private final List<Integer> ends = new ArrayList<>();

    /** Takes the width in the pixels of the text's own fonts. */
    TextLines(Prose prose, double width, LayoutContext context) {
        this.prose = prose;
        String text = prose.text();
        BreakIterator breaks = BreakIterator.getLineInstance(LocaleData.forNames(context.locale()));
        breaks.setText(text);
        double used = 0;
        for (int start = 0, end = breaks.next(); end != BreakIterator.DONE; start = end, end = breaks.next()) {
            double word = width(
                    part(
                            start,
                            start + text.substring(start, end).stripTrailing().length()),
                    context);
            if (used > 0 && used + word > width) {
                ends.add(start);
                used = 0;
            }
            // A word that is longer than a line is broken anywhere.
            int pieces = (int) Math.ceil(word / Math.max(1, width));
            for (int piece = 1; piece < pieces; piece++) {
                int cut = start + (int) ((long) (end - start) * piece / pieces);
                ends.add(Character.isLowSurrogate(text.charAt(cut)) ? cut - 1 : cut);
            }
            used += width(part(start, end), context) / Math.max(1, pieces);
            if (text.charAt(end - 1) == '\n' && end < text.length()) {
                ends.add(end);
                used = 0;
            }
        }
        ends.add(text.length());
    }

    int count() {
        return ends.size();
    }

    double height() {
        return count() * LEADING * size(prose);
    }

    /** Returns some of the lines as a paragraph. */
    Prose lines(int from, int to) {
        int end = ends.get(to - 1);
        return part(from == 0 ? 0 : ends.get(from - 1), prose.text().startsWith("\n", end - 1) ? end - 1 : end);
    }

    /** Returns the largest font size in a paragraph; 0 if it is empty. */
    static double size(Prose prose) {
        return prose.runs().stream()
                .mapToDouble(run -> run.font().exactSize())
                .max()
                .orElse(0);
    }

    static double width(Prose prose, LayoutContext context) {
        return prose.runs().stream()
                .mapToDouble(run -> context.width(Printable.line(run.text()), run.font()))
                .sum();
    }

    private Prose part(int from, int to) {
        List<Prose.Run> runs = new ArrayList<>();
        int start = 0;
        for (Prose.Run run : prose.runs()) {
            int end = start + run.text().length();
            if (Math.max(from, start) < Math.min(to, end)) {
                runs.add(new Prose.Run(
                        run.text().substring(Math.max(from, start) - start, Math.min(to, end) - start),
                        run.font(),
                        run.color(),
                        run.level(),
                        run.link()));
            }
            start = end;
        }
        return new Prose(runs, prose.align(), prose.background(), prose.outline());
    }
}
