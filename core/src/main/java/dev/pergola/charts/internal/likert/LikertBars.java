package dev.pergola.charts.internal.likert;

import dev.pergola.layout.LayoutContext;
import dev.pergola.mark.BarMark;
import dev.pergola.mark.Frame;
import dev.pergola.mark.Mark;
import dev.pergola.plot.Chart;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.internal.ChartAccess;
import dev.pergola.plot.internal.RowNames;
import dev.pergola.plot.internal.tally.Labels;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Font;
import dev.pergola.scene.internal.Fields;
import dev.pergola.style.Theme;
import java.util.List;
import java.util.Optional;

/**
 * The bars of a Likert chart, with the total of each section at their ends.
 *
 * @param group the column of the groups; empty if there is none
 */
public record LikertBars(
        List<LikertTally> tallies,
        LikertRows rows,
        LikertColumns columns,
        LikertColors colors,
        LikertNumbers numbers,
        Labels labels,
        Chart<?> chart,
        String group)
        implements Mark {

    @Override
    public void draw(Frame frame) {
        for (LikertSection section : columns.sections()) {
            double start = columns.start(section, frame);
            List<LikertTally> shown =
                    tallies.stream().filter(tally -> tally.count(section) > 0).toList();
            Optional<Font> font = columns.totalFont(section, frame, RowNames.pitch(frame, rows.place(shown.get(0))));
            for (LikertTally tally : shown) {
                drawParts(frame, tally, section, start);
                drawTotal(frame, tally, section, start, font);
            }
        }
    }

    private void drawParts(Frame frame, LikertTally tally, LikertSection section, double start) {
        double end = start;
        for (int rank : section.ranks().filter(each -> tally.count(each) > 0).toArray()) {
            double count = tally.count(rank);
            double from = end;
            end += section.direction() * tally.percent(count);
            SeriesLook look = colors.look(rank).category(tally.question());
            BarMark.of(rows.band(tally, look), from, end)
                    .paint(look.paint(1, true))
                    .valueLabels(labels.style())
                    .innerLabel(labels.areAsked() ? label(tally, rank, section) : "")
                    .datum(ChartAccess.datum(
                                    chart, tally.firstRow(rank), () -> tally.rows(rank), () -> fields(tally, rank))
                            .series(look.name())
                            .at(rows.place(tally), section.direction() * tally.percent(count)))
                    .draw(frame);
        }
    }

    private String label(LikertTally tally, int rank, LikertSection section) {
        double count = tally.count(rank);
        String value = numbers.label(tally, count);
        String text = labels.field("value", row -> value)
                .field("share", row -> numbers.percent(tally.percent(count)))
                .field("count", row -> numbers.count(count))
                .field("category", row -> tally.question())
                .field("group", row -> tally.group().label())
                .field("answer", row -> colors.look(rank).label())
                .text(tally.firstRow(rank));
        // The total beside a section of one part says as much.
        return count < tally.count(section) || !text.equals(value) ? text : "";
    }

    private Fields fields(LikertTally tally, int rank) {
        LayoutContext context = numbers.context();
        double count = tally.count(rank);
        String answer = colors.scale().name(rank, context);
        String share = numbers.percent(tally.percent(count));
        Fields fields = Fields.headed(", ").key(context.word("likert.question"), tally.question());
        if (!group.isEmpty()) {
            fields.key(group, tally.group().label());
        }
        String heading = fields.text();
        boolean formatted = numbers.counts() && numbers.format().isPresent();
        String tip = formatted
                ? context.word("likert.tip", answer, share, numbers.count(count), numbers.count(tally.total()))
                : context.word("likert.tip", answer, share, count, tally.total());
        return fields.key(context.word("likert.answer"), answer)
                .add(context.word("share"), share, tally.percent(count) / 100)
                .add(context.word("count"), numbers.count(count), count)
                .worded(heading + "\n" + tip);
    }

    private void drawTotal(Frame frame, LikertTally tally, LikertSection section, double start, Optional<Font> font) {
        Theme theme = frame.context().theme();
        double total = tally.count(section);
        double end = start + section.direction() * tally.percent(total);
        double level = frame.x(rows.place(tally));
        if (Double.isFinite(frame.y(end)) && frame.area().grow(0.5).contains(frame.at(level, frame.y(end)))) {
            int outwards = frame.y(end) < frame.y(start) ? -1 : 1;
            frame.label(font.stream()
                    .map(chosen -> frame.context()
                            .text(numbers.label(tally, total), chosen)
                            .halo(theme.background())
                            .color(section.startsAtDivider() ? theme.textColor() : theme.mutedColor())
                            .at(
                                    frame.at(level, frame.y(end) + outwards * LikertColumns.totalGap(chosen)),
                                    outwards < 0 ? Anchor.RIGHT : Anchor.LEFT))
                    .toList());
        }
    }
}
