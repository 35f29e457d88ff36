package dev.pergola.canvas;

import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Size;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The rows and columns of a canvas, and the figures in them. */
record Grid(List<Track> rows, List<Track> columns, List<Child> children, OptionalDouble gap) {
    /** Returns the rectangle of each child. Columns are sized first, since the height of text follows from its width. */
    List<Rect> place(LayoutContext context, Rect area) {
        double spacing = spacing(context, area.size());
        // A column is offered a room that is no wider than high, and a row one that is wider: legends go by that shape.
        Tracks across = new Tracks(
                columns,
                claims(
                        Cell::columns,
                        (i, offer) -> preferredSize(context, i, offer, Math.max(offer, area.height()))
                                .width()),
                area.width(),
                spacing);
        Tracks down = new Tracks(
                rows,
                claims(Cell::rows, (i, offer) -> {
                    double width = across.length(children.get(i).cell().columns());
                    double flat = Math.max(0, Math.min(offer, width - 0.5));
                    double height = preferredSize(context, i, width, flat).height();
                    return height > 0
                                    && height
                                            < Math.floor(flat)
                                                    - context.theme().font().lineHeight()
                            ? height
                            : preferredSize(context, i, width, offer).height();
                }),
                area.height(),
                spacing);
        return children.stream()
                .map(Child::cell)
                .map(cell -> new Rect(
                        area.x() + across.start(cell.columns()),
                        area.y() + down.start(cell.rows()),
                        across.length(cell.columns()),
                        down.length(cell.rows())))
                .toList();
    }

    /** Returns the room that the figures want. It asks each just once, so that nested canvases stay cheap. */
    Size preferredSize(LayoutContext context, Size available) {
        double[] widths = new double[columns.size()];
        double[] heights = new double[rows.size()];
        for (int i = 0; i < children.size(); i++) {
            Cell cell = children.get(i).cell();
            double width = available.width() * cell.columns().count() / widths.length;
            double height = available.height() * cell.rows().count() / heights.length;
            Size wanted = preferredSize(context, i, width, height);
            claim(widths, cell.columns(), wanted.width(), width);
            claim(heights, cell.rows(), wanted.height(), height);
        }
        double spacing = gap.orElse(widestSpacing(context));
        return new Size(total(columns, widths, spacing), total(rows, heights, spacing));
    }

    private static void claim(double[] lengths, Span span, double wanted, double offered) {
        double each = wanted >= offered ? Double.POSITIVE_INFINITY : Math.ceil(wanted / span.count());
        for (int i = span.first(); i <= span.last(); i++) {
            lengths[i] = Math.max(lengths[i], each);
        }
    }

    private static double total(List<Track> tracks, double[] lengths, double spacing) {
        double total = spacing * (lengths.length - 1);
        for (int i = 0; i < lengths.length; i++) {
            total += switch (tracks.get(i).kind()) {
                case FIXED -> tracks.get(i).amount();
                case PROPORTIONAL -> Double.POSITIVE_INFINITY;
                case CONTENT -> lengths[i];
                case AUTOMATIC -> lengths[i] > 0 ? lengths[i] : Double.POSITIVE_INFINITY;
            };
        }
        return total;
    }

    private double spacing(LayoutContext context, Size size) {
        double widest = widestSpacing(context);
        double inProportion = Math.rint(Math.max(size.width(), size.height()) / 40);
        return gap.orElse(Math.max(widest / 2, Math.min(widest, inProportion)));
    }

    private static double widestSpacing(LayoutContext context) {
        return 2.0 * context.theme().font().size();
    }

    private List<Tracks.Claim> claims(Function<Cell, Span> direction, Preference preference) {
        return IntStream.range(0, children.size())
                .mapToObj(i ->
                        new Tracks.Claim(direction.apply(children.get(i).cell()), offer -> preference.of(i, offer)))
                .toList();
    }

    private Size preferredSize(LayoutContext context, int child, double width, double height) {
        return children.get(child).figure().preferredSize(context.child(child), new Size(width, height));
    }

    /** The length that a child wants in one direction, given the most that it can have. */
    private interface Preference {
        double of(int child, double offer);
    }
}
