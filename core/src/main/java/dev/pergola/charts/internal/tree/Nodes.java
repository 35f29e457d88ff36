package dev.pergola.charts.internal.tree;

import dev.pergola.data.ContinuousColumn;
import dev.pergola.data.Values;
import dev.pergola.data.internal.Unit;
import dev.pergola.label.internal.Shades;
import dev.pergola.layout.LayoutContext;
import dev.pergola.legend.ColorKey;
import dev.pergola.legend.Icon;
import dev.pergola.legend.Legend;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.internal.Besides;
import dev.pergola.plot.internal.BubbleScale;
import dev.pergola.plot.internal.LookAccess;
import dev.pergola.plot.internal.PlainFrame;
import dev.pergola.plot.internal.tally.Branches;
import dev.pergola.plot.internal.tally.Labels;
import dev.pergola.plot.internal.tally.Looks;
import dev.pergola.plot.internal.tally.Measure;
import dev.pergola.plot.internal.tally.SkippedRows;
import dev.pergola.plot.internal.tally.Tally;
import dev.pergola.scene.Color;
import dev.pergola.scene.Font;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.Rect;
import dev.pergola.scene.ShapeNode;
import dev.pergola.stats.internal.Forest;
import dev.pergola.style.Theme;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What each node of a tree diagram says, and how it is painted. */
public final class Nodes {
    private static final double RADIUS = 4;
    private static final double LARGEST = 14;
    private static final double TINT = 0.13;

    private final Branches tree;
    private final Tally nodes;
    private final LayoutContext context;
    private final Labels labels;
    private final String detail;
    private final @Nullable ContinuousColumn sizes;
    private final @Nullable BubbleScale scale;

    /** Takes the columns of second lines and of the sizes of dots, either of which may be empty. */
    public Nodes(Branches tree, String detail, String size) {
        this.tree = tree;
        this.detail = detail;
        nodes = tree.nodes();
        context = nodes.context();
        labels = tree.labels();
        Tally rows = tree.channels().tally();
        sizes = size.isEmpty() ? null : sums(rows, size);
        scale = sizes == null ? null : scale(rows.isFaceted() ? sums(rows.allFacets(), size) : sizes, context);
    }

    /** Returns each mark's sum of a column; NaN where it has no finite value. */
    private static ContinuousColumn sums(Tally tally, String name) {
        ContinuousColumn column = tally.data().continuous(name);
        Values sums = Values.generate(
                tally.size(),
                mark -> Arrays.stream(tally.rows(mark))
                        .mapToDouble(column::get)
                        .filter(Double::isFinite)
                        .reduce(Double::sum)
                        .orElse(Double.NaN));
        return Unit.of(column).on(ContinuousColumn.of(name, sums));
    }

    private static BubbleScale scale(ContinuousColumn sizes, LayoutContext context) {
        return new BubbleScale(
                sizes,
                2,
                Math.min(LARGEST, BubbleScale.of(sizes, context.pageSize()).largest()));
    }

    /** Returns the key to the series and sizes. */
    public Legend legend(boolean boxes) {
        Looks looks = tree.channels().looks();
        Legend series = looks.legend(looks.series(), look -> boxes ? boxIcon(look) : look.swatchIcon(1));
        if (scale == null) {
            return nodes.encoding().group().isEmpty() ? series.hidden() : series;
        }
        return nodes.encoding().group().isEmpty() ? scale.legend(context) : series.append(scale.legend(context));
    }

    /** A pale swatch needs an edge, as the box has, unless the user has given it one. */
    private static Icon boxIcon(SeriesLook look) {
        boolean edged = LookAccess.edge(look, TINT, Pen.NONE).isVisible();
        return (edged ? look : LookAccess.besides(look, Besides.LINE)).swatchIcon(TINT);
    }

    Forest forest() {
        return tree.forest();
    }

    /** Returns the text of a node, wrapped to a width, with the count of any nodes that are collapsed into it. */
    Card card(int node, int hidden, Font font, double width, double limit, boolean boxed) {
        Theme theme = context.theme();
        Font small = font.size() > theme.smallFont().size() ? theme.smallFont() : font;
        if (node < 0) {
            return Card.of(context.word("more", hidden), small, theme.mutedColor(), limit, limit, 1, context);
        }
        boolean onFill = boxed && tree.channels().looks().key().isPresent();
        Color strong = onFill
                ? Shades.textOn(look(node).color(), theme)
                : look(node).isFaded() ? theme.mutedColor() : theme.textColor();
        Color weak = onFill ? strong : theme.mutedColor();
        Card name = Card.of(tree.name(node), boxed ? font.bold() : font, strong, width, limit, boxed ? 3 : 2, context);
        String number =
                labels.areAsked() && (tree.hasRows(node) || !Double.isNaN(nodes.value(node))) ? labels.text(node) : "";
        Card value = Card.of(number, labels.font(small), labels.color(weak), limit, limit, 1, context);
        Card count = Card.of(
                hidden == 0 ? "" : context.word("tree.collapsed", hidden),
                small.bold(),
                weak,
                limit,
                limit,
                1,
                context);
        Card second = Card.of(detail(node), small, weak, width, limit, 2, context);
        return boxed
                ? name.before(count).above(second).above(value)
                : name.before(value).before(count).above(second);
    }

    private String detail(int node) {
        return detail.isEmpty()
                        || !tree.hasRows(node)
                        || nodes.data().column(detail).isMissing(nodes.row(node))
                ? ""
                : labels.field(detail, node);
    }

    private double size(int node) {
        return sizes == null || !tree.hasRows(node) ? Double.NaN : sizes.get(tree.mark(node));
    }

    /** Returns NaN for a node that has no size of its own, or none that an area can stand for. */
    private double sizedRadius(int node) {
        return scale == null ? Double.NaN : scale.radius(size(node));
    }

    double radius(int node) {
        return node < 0
                ? 0
                : scale == null
                        ? look(node).radius(RADIUS)
                        : Double.isNaN(sizedRadius(node)) ? RADIUS - 1 : sizedRadius(node);
    }

    private SeriesLook look(int node) {
        SeriesLook look = tree.look(node);
        Optional<ColorKey> key = tree.channels().looks().key();
        return key.isPresent()
                ? LookAccess.valueColor(look, key.get().color(nodes.colors().get(node)))
                : nodes.series(node) < 0 || look.isHidden()
                        ? look.usualColor(context.theme().axisColor())
                        : look;
    }

    /** Returns a dot, which is hollow if others have a size and it has none. */
    ShapeNode dot(int node, Point center) {
        ShapeNode dot = shape(node, Outline.circle(center, radius(node)));
        return scale != null && Double.isNaN(sizedRadius(node))
                ? dot.fill(context.theme().background()).pen(Pen.of(look(node).color(), 1))
                : look(node).paint(1).apply(dot);
    }

    /** Returns a box, which is pale within unless its colour stands for a value. */
    ShapeNode box(int node, Rect bounds) {
        SeriesLook look = look(node);
        ShapeNode box = look.paint(tree.channels().looks().key().isPresent() ? 1 : TINT)
                .apply(shape(node, Outline.rect(bounds)));
        return box.pen().isVisible() ? box : box.pen(Pen.of(look.color().opacity(1), 1.5));
    }

    private ShapeNode shape(int node, Outline outline) {
        return ShapeNode.of(outline).datum(tree.datum(node, fields -> {
            if (!detail(node).isEmpty() && !fields.has(detail)) {
                fields.add(detail, detail(node), Double.NaN);
            }
            return sizes == null || Double.isNaN(size(node)) || fields.has(sizes.name())
                    ? fields
                    : fields.add(tree.channels().number(sizes.name(), size(node), Measure.formatOf(sizes)));
        }));
    }

    void report(PlainFrame frame) {
        labels.reportPlace(frame::warn);
        SkippedRows.reportPartial(
                IntStream.range(1, nodes.size()).filter(node -> size(node) < 0).count(), frame::warn);
    }
}
