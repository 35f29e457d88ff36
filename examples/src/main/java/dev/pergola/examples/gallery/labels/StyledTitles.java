package dev.pergola.examples.gallery.labels;

import dev.pergola.charts.LinePlot;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.label.Label;
import dev.pergola.label.TextAlign;
import dev.pergola.layout.Figure;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Pen;

/** A boxed axis title, one split by character, a title with a header, and a justified caption. */
public final class StyledTitles implements Example {
    @Override
    public Figure figure() {
        Dataset data = Dataset.builder()
                .continuous("Sprint", 1, 2, 3, 4, 5, 6)
                .continuous("Issues", 84, 77, 58, 49, 27, 12)
                .build();
        return LinePlot.of(data)
                .x("Sprint")
                .y("Issues")
                .markers()
                .leftAxis(a -> a.title(Label.of("ISSUES").splitByCharacter()))
                .rightAxis(a -> a.title(Label.of("Still open")
                        .color(Color.hex("#0072b2"))
                        .background(Color.WHITE)
                        .outline(Pen.of(Color.hex("#009e73"), 1))))
                .title(Label.of("Critical issues, focus group feedback and help integration")
                        .font(f -> f.regular().size(13))
                        .header(Label.of("Remaining work").font(f -> f.size(18))))
                .caption(Label.of(
                                "Made-up data. An issue counts as open from the day it is reported until its fix has been tested.")
                        .anchor(Anchor.LEFT)
                        .align(TextAlign.JUSTIFIED)
                        .splitByLength(40));
    }
}
