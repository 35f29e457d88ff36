package dev.pergola.report.internal;

import dev.pergola.canvas.Canvas;
import dev.pergola.canvas.Track;
import dev.pergola.internal.Counts;
import dev.pergola.layout.Drawing;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.plot.Chart;
import dev.pergola.report.internal.document.Block;
import dev.pergola.scene.Insets;
import dev.pergola.scene.Rect;
import dev.pergola.scene.Side;
import dev.pergola.scene.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One figure across the page, or several side by side, over their captions. A row is never divided. */
final class FigureRow {
    /** The height of a chart that has no rows to make room for, as a share of its width. */
    private static final double USUAL_SHAPE = 0.625;

    /** The same for such a chart beside others, where its titles and axes take more of it. */
    private static final double NARROW_SHAPE = 0.85;

    private final List<Block.Shown> row;
    private final List<TextStack> captions = new ArrayList<>();
    private final double gap;
    private final double width;
    private final double below;

    private FigureRow(List<Block.Shown> row, Flow flow) {
        this.row = row;
        double em = flow.context.theme().font().size();
        gap = Math.floor(Math.min(2 * em, flow.width() / row.size() / 8));
        width = (flow.width() - gap * (row.size() - 1)) / row.size();
        Size room = new Size(width, flow.pageHeight() / 4);
        row.forEach(shown -> captions.add(new TextStack(
                flow.context,
                room,
                Math.rint(0.6 * em),
                0,
                shown.caption().fillLines().shrinkToFit())));
        below = captions.stream().mapToDouble(TextStack::height).max().orElse(0);
    }

    static void add(List<Block.Shown> row, Flow flow) {
        new FigureRow(row, flow).pour(flow);
    }

    private void pour(Flow flow) {
        double asked = row.get(0).height();
        double height = asked;
        double least = asked;
        for (int i = 0; asked == 0 && i < row.size(); i++) {
            Figure figure = row.get(i).figure();
            double own = Math.ceil(figure.preferredHeight(flow.context.child(0), width));
            boolean gives = figure instanceof Chart<?> && Math.abs(own - USUAL_SHAPE * width) <= 1;
            own = gives && row.size() > 1 ? Math.ceil(NARROW_SHAPE * width) : own;
            height = Math.max(height, own);
            // A figure gives up more under the title of the report, which would otherwise have a page to itself.
            double share = 1 - (gives ? Flow.GIVE : 0) - (flow.isEmpty() ? Flow.GIVE : 0);
            least = Math.max(least, share * Math.min(own, flow.pageHeight() - below));
        }
        flow.start(least + below);
        double given = Math.max(0, Math.min(height, flow.room() - below));
        flow.place(
                (drawing, box) -> {
                    draw(drawing, box);
                    if (given < asked) {
                        drawing.warn(
                                "advice-figure-lowered",
                                "A figure is " + Counts.of((int) given, "pixel") + " high, not " + (int) asked
                                        + ", as the page has no more room",
                                "report");
                    }
                },
                given + below,
                (below > 0 ? 2.5 : 1.75) * flow.context.theme().font().size());
    }

    private void draw(Drawing drawing, Rect box) {
        Rect figures = box.without(Side.BOTTOM, below);
        List<LayoutContext> contexts = row.size() == 1 ? List.of(drawing.context()) : linedUp(drawing, figures);
        for (int i = 0; i < row.size(); i++) {
            int place = drawing.context().isRightToLeft() ? row.size() - 1 - i : i;
            double left = box.x() + Math.rint(place * (width + gap));
            Rect cell = new Rect(left, box.y(), Math.min(width, box.right() - left), figures.height());
            Figure figure = row.get(i).figure();
            drawing.using(contexts.get(i)).group("", part -> figure.draw(part, cell));
            captions.get(i).drawCaption(drawing, new Rect(left, cell.bottom(), cell.width(), below));
        }
    }

    /** Has a canvas find the margins that line the plot areas up. It draws nothing, as each caption must follow its figure. */
    private List<LayoutContext> linedUp(Drawing drawing, Rect room) {
        List<LayoutContext> contexts = new ArrayList<>();
        Canvas canvas = Canvas.grid(1, row.size()).gap(gap);
        for (int i = 0; i < row.size(); i++) {
            Figure figure = row.get(i).figure();
            canvas = canvas.column(i, Track.proportional(1)).put(0, i, new Figure() {
                @Override
                public void draw(Drawing cell, Rect bounds) {
                    contexts.add(cell.context());
                }

                @Override
                public Optional<Insets> margins(LayoutContext context, Size size) {
                    return figure.margins(context, size);
                }
            });
        }
        canvas.draw(drawing.unreported(), room);
        return contexts;
    }
}
