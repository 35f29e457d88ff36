package dev.pergola.examples.gallery.axes;

import dev.pergola.axis.Bracket;
import dev.pergola.axis.BracketStyle;
import dev.pergola.charts.BarChart;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.examples.gallery.Samples;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Color;

/** Brackets set by hand on the left, where one moves out to a second row, and made from a column below. */
public final class Brackets implements Example {
    @Override
    public Figure figure() {
        return BarChart.of(Samples.grades())
                .category("Grade")
                .value("Reading minutes")
                .leftAxis(a -> a.range(0, 40)
                        .bracket(0, 15, "Too little")
                        .bracket(15, 40, "Enough")
                        .bracket(Bracket.of(20, 30, "Advised")
                                .style(BracketStyle.ARROWS)
                                .color(Color.hex("#007a59"))))
                .bottomAxis(a -> a.title("").brackets("Stage").bracketStyle(BracketStyle.CURLY))
                .title("Daily reading peaks in the fourth grade")
                .caption(MadeUp.CAPTION);
    }
}
