package dev.pergola.report.internal;

import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Size;
import dev.pergola.style.Theme;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The places of a table's columns across a width, and the heights that its lines then have. */
final class ColumnLayout {
    /** A table is stretched to at most this many times its own width, so that the eye can still follow a row. */
    private static final double MOST_STRETCH = 3;

    /** The width at which wrapped text reads well, in multiples of the font's size. */
    private static final double EASY_TEXT = 18;

    final Typesetter type;
    final List<FormattedColumn> fields;
    final List<ColumnWidths> needs;

    private final double room;
    private final double[] widths;

    /** Where each cell starts, padding included, and where the last ends. */
    private final double[] edges;

    private double padding;

    private ColumnLayout(Typesetter type, List<FormattedColumn> fields, List<ColumnWidths> needs, double room) {
        this.type = type;
        this.fields = fields;
        this.needs = needs;
        this.room = room;
        int count = fields.size();
        double tight = room - 2 * type.padding * count;
        double loose = tight - 2 * type.padding * (count - 1);
        boolean wraps = needs.stream().mapToDouble(ColumnWidths::body).sum() > tight;
        ToDoubleFunction<ColumnWidths> easy =
                need -> Math.max(need.least(), Math.min(need.full(), EASY_TEXT * type.font.size()));
        // Text that must wrap anyway does not crowd the other columns.
        boolean airy = wraps && needs.stream().mapToDouble(easy).sum() <= loose;
        padding = airy ? 2 * type.padding : type.padding;
        double inside = Math.max(0, airy ? loose : tight);
        widths = airy
                ? ColumnWidths.share(needs, easy, ColumnWidths::full, inside)
                : wraps
                        ? ColumnWidths.share(needs, ColumnWidths::least, ColumnWidths::body, inside)
                        : ColumnWidths.share(needs, ColumnWidths::body, ColumnWidths::full, inside);
        double used = Arrays.stream(widths).sum();
        if (count == 1 && used > inside) {
            widths[0] = inside;
        }
        double most = Math.min(room, MOST_STRETCH * (room - inside + used));
        spread(Math.max(0, most - (room - inside + used)));
        edges = new double[count + 1];
        double end = 0;
        for (int i = 0; i < count; i++) {
            end += widths[i] + before(i) + after(i);
            edges[i + 1] = Math.min(room, Math.floor(end + 1e-6));
        }
    }

    /** Spare room first parts the columns, and then widens them. */
    private void spread(double spare) {
        int gaps = 2 * (fields.size() - 1);
        double more = gaps == 0 ? 0 : Math.floor(Math.min(type.padding, spare / gaps));
        padding += more;
        double[] weights = fields.stream()
                .mapToDouble(field -> field.style.width() > 0 ? 0 : field.bars != null ? 4 : 1)
                .toArray();
        if (gaps > 0 && fields.get(0).kind == FormattedColumn.Kind.NUMBER && fields.get(0).bars == null) {
            // Numbers that open the rows stay at the table's edge.
            weights[0] = 0;
        }
        double all = Math.max(1, Arrays.stream(weights).sum());
        Arrays.setAll(widths, i -> widths[i] + (spare - more * gaps) * weights[i] / all);
    }

    /** Returns as many of the columns as fit, in a smaller font if that helps. The first is always among them. */
    static ColumnLayout fit(
            TableContent content,
            List<FormattedColumn> fields,
            List<TableRow> lines,
            double width,
            LayoutContext context) {
        int size = context.theme().font().size();
        while (true) {
            Typesetter type = new Typesetter(content, context, size);
            List<ColumnWidths> needs = fields.stream()
                    .map(field -> ColumnWidths.of(field, fields, lines, type))
                    .toList();
            double[] ends = needs.stream()
                    .mapToDouble(need -> need.least() + 2 * type.padding)
                    .toArray();
            for (int i = 1; i < ends.length; i++) {
                ends[i] += ends[i - 1];
            }
            int count = (int)
                    Math.max(1, Arrays.stream(ends).filter(end -> end <= width).count());
            double needed = ends[ends.length - 1];
            if (needed <= width || size <= Theme.SMALLEST_FONT_SIZE) {
                return new ColumnLayout(type, fields.subList(0, count), needs.subList(0, count), width);
            }
            size = Math.max(Theme.SMALLEST_FONT_SIZE, Math.min(size - 1, (int) Math.ceil(size * width / needed)));
        }
    }

    /** Divides columns that are too wide for a page into sets that fit. Each starts with the first, if there is room. */
    static List<List<FormattedColumn>> bands(TableContent content, double width, LayoutContext context) {
        List<FormattedColumn> all = content.fields;
        if (fit(content, all, content.lines, width, context).fields.size() == all.size()) {
            return List.of(all);
        }
        Typesetter type =
                new Typesetter(content, context, context.theme().font().size());
        double[] least = all.stream()
                .mapToDouble(field ->
                        ColumnWidths.of(field, all, content.lines, type).least() + 2 * type.padding)
                .toArray();
        // Merged cells name a row only together with the column after them.
        int lead = 1;
        while (lead < all.size() - 1
                && all.get(lead - 1).level >= 0
                && Arrays.stream(least, 0, lead + 1).sum() <= width / 2) {
            lead++;
        }
        List<List<FormattedColumn>> bands = new ArrayList<>();
        for (int next = lead; next < all.size(); ) {
            List<FormattedColumn> band = new ArrayList<>(all.subList(0, lead));
            double used = Arrays.stream(least, 0, lead).sum();
            do {
                used += least[next];
                band.add(all.get(next++));
            } while (next < all.size() && used + least[next] <= width);
            // Measured beside other neighbours, a column can come out wider.
            int fitting =
                    fit(content, band, content.lines, width, context).fields.size();
            next -= band.size() - Math.max(lead + 1, fitting);
            if (fitting <= lead && bands.isEmpty()) {
                bands.add(band.subList(0, lead));
            }
            bands.add(fitting <= lead ? band.subList(lead, lead + 1) : band.subList(0, fitting));
        }
        return bands;
    }

    private double before(int column) {
        return column == 0 ? type.padding : padding;
    }

    private double after(int column) {
        return column == fields.size() - 1 ? type.padding : padding;
    }

    /** Returns the cells from one column up to another, in a strip as wide as the table's room. */
    Rect cells(int from, int to, Rect strip) {
        return across(edges[from], edges[to], strip);
    }

    /** Returns the same without their padding, and without an indent at their start. */
    Rect inside(int from, int to, double indent, Rect strip) {
        return across(edges[from] + before(from) + indent, edges[to] - after(to - 1), strip);
    }

    private Rect across(double start, double end, Rect strip) {
        double left = type.context.isRightToLeft() ? room - end : start;
        return new Rect(strip.x() + left, strip.y(), Math.max(0, end - start), strip.height());
    }

    private double width(int from, int to, double indent) {
        return inside(from, to, indent, Rect.of(Size.ZERO)).width();
    }

    /** Returns the column after the last one that shares a column's group. */
    int groupEnd(int column) {
        int end = column + 1;
        while (end < fields.size() && fields.get(end).group.equals(fields.get(column).group)) {
            end++;
        }
        return end;
    }

    double groupsHeight() {
        double height = 0;
        for (int i = 0; i < fields.size(); i = groupEnd(i)) {
            height = Math.max(height, type.height(type.strong(fields.get(i).group), width(i, groupEnd(i), 0)));
        }
        return height;
    }

    double namesHeight() {
        return IntStream.range(0, fields.size())
                .mapToDouble(i -> type.height(
                        type.heading(fields.get(i)),
                        width(i, i + 1, 0) - needs.get(i).marks()))
                .max()
                .orElse(0);
    }

    /** Returns the height of a line's text, without that of its merged cells. */
    double height(TableRow line) {
        double ascent = ascent(line);
        double height = drop(ascent, type.font) + type.lineHeight();
        int covered = Typesetter.covered(fields, line);
        int span = Typesetter.labelSpan(fields, line);
        if (span > 0) {
            height = Math.max(
                    height, type.height(type.strong(line.label()), width(covered, covered + span, type.indent(line))));
        }
        for (int i = covered + span; i < fields.size(); i++) {
            height = Math.max(height, height(i, line, ascent));
        }
        return height;
    }

    /** Returns how far one cell's text reaches down, in a line of some ascent. */
    double height(int column, TableRow line, double ascent) {
        FormattedColumn field = fields.get(column);
        double width = width(column, column + 1, column == 0 ? type.indent(line) : 0);
        boolean wraps = field.kind == FormattedColumn.Kind.TEXT
                && (needs.get(column).cells() > width || !Typesetter.isOneLine(field.text(line)));
        Font font = type.font(field, line);
        return drop(ascent, font)
                + (wraps ? type.height(type.cell(field, line, Color.BLACK), width) : Math.ceil(font.height()));
    }

    /** Returns how far a line's baseline lies below the top of its text, which a cell in a larger font lowers. */
    double ascent(TableRow line) {
        double ascent = type.font.ascent();
        for (int i = Typesetter.covered(fields, line); i < fields.size(); i++) {
            ascent = Math.max(ascent, type.font(fields.get(i), line).ascent());
        }
        return ascent;
    }

    /** Returns how far text in a font is moved down to stand on a line's baseline. */
    static double drop(double ascent, Font font) {
        return Math.rint(Math.max(0, ascent - font.ascent()));
    }
}
