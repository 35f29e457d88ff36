package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.NetworkDiagram;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;

/** Links placed by force, with a second table that gives the nodes their colours and one node that has no link. */
public final class Network implements Example {
    @Override
    public Figure figure() {
        Dataset people = Dataset.builder()
                .categorical(
                        "Name",
                        "Ada Ben Cleo Dev Elin Femi Gus Hana Ivo Jun Kira Leo Mina Noor Otto Pia Quin Rosa".split(" "))
                .categorical("Team", MadeUp.each(6, "Design", "Engineering", "Sales"))
                .build();
        Dataset meetings = Dataset.builder()
                .categorical(
                        "Host",
                        ("Ada Ada Ada Ben Cleo Dev Ada Gus Gus Gus Hana Ivo Jun Kira "
                                        + "Hana Hana Hana Mina Mina Mina Noor Otto Cleo")
                                .split(" "))
                .categorical(
                        "Guest",
                        ("Ben Cleo Dev Cleo Elin Elin Femi Hana Ivo Jun Ivo Kira Kira Leo "
                                        + "Ada Mina Noor Noor Otto Pia Otto Quin Hana")
                                .split(" "))
                .continuous("Hours", 12, 9, 6, 7, 4, 5, 3, 14, 8, 6, 10, 5, 4, 3, 16, 11, 5, 13, 7, 4, 6, 3, 6)
                .build();
        return NetworkDiagram.of(meetings)
                .source("Host")
                .target("Guest")
                .value("Hours")
                .nodes(people, "Name")
                .group("Team")
                .sizeByLinks()
                .title("Hana is the only bridge between the teams")
                .subtitle("Hours in one-to-one meetings, for each person and each pair, March 2026")
                .caption(MadeUp.CAPTION);
    }
}
