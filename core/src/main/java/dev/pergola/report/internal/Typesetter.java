package dev.pergola.report.internal;

import dev.pergola.label.Label;
import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;
import dev.pergola.scene.Size;
import dev.pergola.style.Theme;
import dev.pergola.style.internal.FontSizes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives each piece of a table's text its font and its marks, at one size. */
final class Typesetter {
    static final Size ANY_ROOM = new Size(1e6, 1e6);

    final TableContent content;
    final LayoutContext context;
    final Font font;

    /** The space between a cell's edge and its text. */
    final double padding;

    private final Font bold;

    Typesetter(TableContent content, LayoutContext context, int size) {
        this.content = content;
        this.context = context;
        this.font = FontSizes.step(context.theme().font(), size);
        this.bold = font.bold();
        this.padding = Math.floor(0.55 * size);
    }

    /** Returns the number of columns, from the first, in which merged cells cover a line. */
    static int covered(List<FormattedColumn> fields, TableRow line) {
        int count = 0;
        while (count < fields.size() && fields.get(count).merged(line) != null) {
            count++;
        }
        return count;
    }

    /**
     * Returns the number of columns, after the covered ones, that the text of a heading or the name of a total may run
     * over. It is 0 where a narrow page sets a summed column alone, since the figure matters more than its name.
     */
    static int labelSpan(List<FormattedColumn> fields, TableRow line) {
        int start = covered(fields, line);
        int end = start;
        while (line.kind() != TableRow.Kind.ROW
                && end < fields.size()
                && !fields.get(end).isSummedIn(line)) {
            end++;
        }
        return end - start;
    }

    double lineHeight() {
        return Math.ceil(font.height());
    }

    Font font(FormattedColumn field, TableRow line) {
        return content.font(field, line, line.kind() != TableRow.Kind.ROW || field.level >= 0 ? bold : font);
    }

    Font markFont() {
        return font.size(Math.max(Theme.SMALLEST_FONT_SIZE, font.size() * 3 / 4));
    }

    double markWidth(FormattedColumn field, @Nullable TableRow line) {
        String marks = content.footnotes.marks(field, line);
        return marks.isEmpty() ? 0 : Math.ceil(context.width(marks, markFont().bold())) + 1;
    }

    /** A subtotal stands under its heading; rows are indented only to tell groups within groups apart. */
    double indent(TableRow line) {
        int depth = line.kind() == TableRow.Kind.HEADING ? line.depth() : Math.max(0, line.depth() - 1);
        return content.spec.look().merged() ? 0 : (double) font.size() * depth;
    }

    /** Returns the width of the longest line of a text. */
    double width(String text, Font font) {
        return Math.ceil(
                isOneLine(text)
                        ? context.width(text, font)
                        : text.lines()
                                .mapToDouble(line -> context.width(line, font))
                                .max()
                                .orElse(0));
    }

    static boolean isOneLine(String text) {
        return text.indexOf('\n') < 0 && text.indexOf('\r') < 0;
    }

    Label heading(FormattedColumn field) {
        return marked(field.heading(), field, null).orElse(bold, context.theme().textColor());
    }

    Label cell(FormattedColumn field, TableRow line, Color color) {
        return marked(unmarked(field, line, color), field, line);
    }

    /** Returns a cell's text without the marks of its footnotes. */
    Label unmarked(FormattedColumn field, TableRow line, Color color) {
        String link = content.link(field, line);
        Label text = link.isEmpty()
                ? Label.of(field.text(line))
                : Label.of("").append(field.text(line), run -> run.link(link).color(color));
        return text.orElse(font(field, line), color).fillLines();
    }

    Label strong(String text) {
        return Label.of(text).orElse(bold, context.theme().textColor());
    }

    private Label marked(Label label, FormattedColumn field, @Nullable TableRow line) {
        String marks = content.footnotes.marks(field, line);
        return marks.isEmpty()
                ? label
                : label.append(marks, run -> run.regular().raised());
    }

    double height(Label label, double width) {
        return label.fit(context, new Size(width, ANY_ROOM.height())).size().height();
    }
}
