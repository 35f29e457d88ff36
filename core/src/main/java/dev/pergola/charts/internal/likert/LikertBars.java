package dev.pergola.charts.internal.likert;

import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.BarMark;
import dev.pergola.mark.Frame;
import dev.pergola.mark.Mark;
import dev.pergola.plot.Chart;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.internal.Brush;
import dev.pergola.plot.internal.ChartAccess;
import dev.pergola.plot.internal.RowNames;
import dev.pergola.plot.internal.tally.Labels;
import dev.pergola.plot.internal.tally.Levels;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Font;
import dev.pergola.scene.internal.Fields;
import dev.pergola.style.Theme;
import java.util.List;
import java.util.Optional;

/**
 * The bars of a Likert chart, with the total of each section at their ends.
 *
 * @param labels those of a tally of rows
 */
public record LikertBars(
        List<LikertBar> bars,
        LikertRows rows,
        LikertColumns columns,
        LikertColors colors,
        LikertNumbers numbers,
        Labels labels,
        Chart<?> chart,
        Levels groups)
        implements Mark {

    @Override
    public void draw(Frame frame) {
        for (LikertSection section : columns.sections()) {
            double start = columns.start(section, frame);
            List<LikertBar> shown =
                    bars.stream().filter(bar -> bar.count(section) > 0).toList();
            Optional<Font> font = columns.totalFont(section, frame, RowNames.pitch(frame, rows.place(shown.get(0))));
            for (LikertBar bar : shown) {
                drawParts(frame, bar, section, start);
                drawTotal(frame, bar, section, start, font);
            }
        }
    }

    /** Offers each bar with the rows of all its answers. */
    public void offerTo(Brush brush) {
        for (LikertBar bar : bars) {
            if (brush.covers(rows.place(bar), Double.NaN)) {
                bar.votes().forEach(votes -> brush.add(votes.tally().rows(votes.mark())));
            }
        }
    }

    private void drawParts(Frame frame, LikertBar bar, LikertSection section, double start) {
        double end = start;
        for (int rank : section.ranks().filter(each -> bar.count(each) > 0).toArray()) {
            double count = bar.count(rank);
            double from = end;
            end += section.direction() * bar.percent(count);
            SeriesLook look = colors.look(rank).category(bar.question());
            BarMark.of(rows.band(bar, look), from, end)
                    .paint(look.paint(1, true))
                    .valueLabels(labels.style())
                    .innerLabel(labels.areAsked() ? label(bar, rank, section) : "")
                    .datum(ChartAccess.datum(chart, bar.firstRow(rank), () -> bar.rows(rank), () -> fields(bar, rank))
                            .series(look.name())
                            .at(rows.place(bar), section.direction() * bar.percent(count)))
                    .draw(frame);
        }
    }

    private String label(LikertBar bar, int rank, LikertSection section) {
        double count = bar.count(rank);
        String value = numbers.label(bar, count);
        String text = labels.field("value", row -> value)
                .field("share", row -> numbers.percent(bar.percent(count)))
                .field("count", row -> numbers.count(count))
                .field("category", row -> bar.question())
                .field("group", row -> groups.label(bar.group()))
                .field("answer", row -> colors.look(rank).label())
                .text(bar.firstRow(rank));
        // The total beside a section of one part says as much.
        return count < bar.count(section) || !text.equals(value) ? text : "";
    }

    private Fields fields(LikertBar bar, int rank) {
        LayoutContext context = numbers.context();
        double count = bar.count(rank);
        String answer = colors.scale().name(rank, context);
        String share = numbers.percent(bar.percent(count));
        Fields fields = Fields.headed(", ").key(context.word("likert.question"), bar.question());
        if (!groups.isUnset()) {
            fields.key(groups.column(), groups.label(bar.group()));
        }
        String heading = fields.text();
        String tip = context.word("likert.tip", answer, share, numbers.count(count), numbers.count(bar.total()));
        return fields.key(context.word("likert.answer"), answer)
                .add(context.word("share"), share, bar.percent(count) / 100)
                .add(context.word("count"), numbers.count(count), count)
                .worded(heading + "\n" + tip);
    }

    private void drawTotal(Frame frame, LikertBar bar, LikertSection section, double start, Optional<Font> font) {
        Theme theme = frame.context().theme();
        double total = bar.count(section);
        double end = start + section.direction() * bar.percent(total);
        double level = frame.x(rows.place(bar));
        if (Double.isFinite(frame.y(end)) && frame.area().grow(0.5).contains(frame.at(level, frame.y(end)))) {
            int outwards = frame.y(end) < frame.y(start) ? -1 : 1;
            frame.label(font.stream()
                    .map(chosen -> frame.context()
                            .text(numbers.label(bar, total), chosen)
                            .halo(theme.background())
                            .color(section.startsAtDivider() ? theme.textColor() : theme.mutedColor())
                            .at(
                                    frame.at(level, frame.y(end) + outwards * LikertColumns.totalGap(chosen)),
                                    outwards < 0 ? Anchor.RIGHT : Anchor.LEFT))
                    .toList());
        }
    }
}
