package dev.pergola.charts.internal.likert;

import dev.pergola.mark.BarMark;
import dev.pergola.mark.Frame;
import dev.pergola.mark.Mark;
import dev.pergola.plot.SeriesLook;
import dev.pergola.plot.internal.RowNames;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Datum;
import dev.pergola.scene.Font;
import dev.pergola.style.Theme;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * The bars of a Likert chart, with the total of each section at their ends.
 *
 * @param datums makes a datum from a row and a text
 */
public record LikertBars(
        List<LikertTally> tallies,
        LikertRows rows,
        LikertColumns columns,
        LikertColors colors,
        LikertNumbers numbers,
        boolean valueLabels,
        BiFunction<Integer, String, Datum> datums)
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
                    .innerLabel(valueLabels && count < tally.count(section) ? numbers.label(tally, count) : "")
                    .datum(datums.apply(tally.firstRow(rank), numbers.tooltip(tally, rank, colors.scale()))
                            .series(look.name())
                            .at(rows.place(tally), section.direction() * tally.percent(count)))
                    .draw(frame);
        }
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
