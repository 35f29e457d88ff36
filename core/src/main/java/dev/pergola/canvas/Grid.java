package dev.pergola.canvas;

import dev.pergola.layout.LayoutContext;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Side;
import dev.pergola.scene.Size;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The rows and columns of a canvas, and the figures in them. */
record Grid(List<Track> rows, List<Track> columns, List<Child> children, OptionalDouble gap) {
    /** A figure that takes less than this share of a room is not cramped by it. */
    private static final double LOOSE_FIT = 0.8;
    /** The share of the width at which text beside a chart wraps. */
    private static final double WIDEST_CONTENT = 0.35;
    /** The share of the height at which text above or below a chart is cut. */
    private static final double TALLEST_CONTENT = 0.5;

    private static final double MOST_GROWTH = 3;

    /** Returns the rectangle of each child. */
    List<Rect> place(LayoutContext context, Rect area) {
        // Text's height depends on its width, and a legend's width on its height, so rows are sized twice.
        Tracks roughRows = sizeRows(context, area, span -> area.width() * span.count() / columns.size());
        Tracks across = sizeColumns(
                context, area, span -> Math.max(roughRows.length(span), area.height() * span.count() / rows.size()));
        Tracks down = sizeRows(context, area, across::length);
        return children.stream()
                .map(Child::cell)
                .map(cell -> new Rect(
                        area.x() + across.start(cell.columns()),
                        area.y() + down.start(cell.rows()),
                        across.length(cell.columns()),
                        down.length(cell.rows())))
                .toList();
    }

    private Tracks sizeRows(LayoutContext context, Rect area, ToDoubleFunction<TrackSpan> widths) {
        List<Tracks.Claim> claims = claims(Cell::rows, (child, offer) -> {
            double width = widths.applyAsDouble(children.get(child).cell().columns());
            Size flat = new Size(width, Math.max(0, Math.min(offer, width - 1)));
            return preferredSize(context, child, flat, new Size(width, offer)).height();
        });
        return new Tracks(rows, claims, area.height(), spacing(context, area.size()), TALLEST_CONTENT);
    }

    private Tracks sizeColumns(LayoutContext context, Rect area, ToDoubleFunction<TrackSpan> heights) {
        List<Tracks.Claim> claims = claims(Cell::columns, (child, offer) -> {
            double height = heights.applyAsDouble(children.get(child).cell().rows());
            Size narrow = new Size(Math.min(offer, height), height);
            return preferredSize(context, child, narrow, new Size(offer, height))
                    .width();
        });
        return new Tracks(columns, claims, area.width(), spacing(context, area.size()), WIDEST_CONTENT);
    }

    /** Measures the child in a box shaped like its track first, since a legend picks rows or columns by that shape. */
    private Size preferredSize(LayoutContext context, int child, Size shaped, Size whole) {
        Size wanted = preferredSize(context, child, shaped);
        boolean isLoose = wanted.height() > 0
                && (wanted.width() < LOOSE_FIT * shaped.width() || shaped.width() > shaped.height())
                && wanted.height() < LOOSE_FIT * shaped.height();
        return isLoose || shaped.equals(whole) ? wanted : preferredSize(context, child, whole);
    }

    /** Returns the room that the figures want. It asks each just once, so that nested canvases stay cheap. */
    Size preferredSize(LayoutContext context, Size available) {
        double[] widths = new double[columns.size()];
        double[] heights = new double[rows.size()];
        for (int i = 0; i < children.size(); i++) {
            Cell cell = children.get(i).cell();
            double width = available.width() * cell.columns().count() / widths.length;

            Size wanted = preferredSize(context, i, new Size(width, available.height()));
            claim(widths, cell.columns(), wanted.width(), width);
            claim(heights, cell.rows(), wanted.height(), available.height());
        }
        double spacing = gap.orElse(widestSpacing(context));
        return new Size(total(columns, widths, spacing), total(rows, heights, spacing));
    }

    /** Returns about the height that the rows need at a width. */
    double height(LayoutContext context, double width) {
        double[] heights = new double[rows.size()];
        for (int i = 0; i < children.size(); i++) {
            Cell cell = children.get(i).cell();
            double wanted = children.get(i)
                    .figure()
                    .preferredHeight(context.child(i), width * cell.columns().count() / columns.size());
            claim(heights, cell.rows(), wanted, Double.POSITIVE_INFINITY);
        }
        return IntStream.range(0, heights.length)
                        .mapToDouble(row -> rows.get(row).kind() == Track.Kind.FIXED
                                ? rows.get(row).amount()
                                : heights[row])
                        .sum()
                + gap.orElse(widestSpacing(context)) * (heights.length - 1);
    }

    /** Returns by what factor an area must grow for each figure to have its height, but for those in fixed rows. */
    double growth(LayoutContext context, Rect area) {
        List<Rect> boxes = place(context, area);
        return IntStream.range(0, children.size())
                .filter(i -> rows.get(children.get(i).cell().track(Side.TOP)).kind() != Track.Kind.FIXED)
                .mapToDouble(i -> Math.min(
                        MOST_GROWTH,
                        children.get(i)
                                        .figure()
                                        .preferredHeight(
                                                context.child(i), boxes.get(i).width())
                                / Math.max(1, boxes.get(i).height())))
                .max()
                .orElse(1);
    }

    private static void claim(double[] lengths, TrackSpan span, double wanted, double offered) {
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

    private List<Tracks.Claim> claims(Function<Cell, TrackSpan> direction, Preference preference) {
        return IntStream.range(0, children.size())
                .mapToObj(i ->
                        new Tracks.Claim(direction.apply(children.get(i).cell()), offer -> preference.of(i, offer)))
                .toList();
    }

    private Size preferredSize(LayoutContext context, int child, Size room) {
        return children.get(child).figure().preferredSize(context.child(child), room);
    }

    /** The length that a child wants in one direction, given the most that it can have. */
    private interface Preference {
        double of(int child, double offer);
    }
}
