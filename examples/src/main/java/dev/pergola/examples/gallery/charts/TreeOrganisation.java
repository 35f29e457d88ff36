package dev.pergola.examples.gallery.charts;

import dev.pergola.charts.TreeDiagram;
import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.io.Csv;
import dev.pergola.layout.Figure;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;

/** An organisation chart from ids and parents, whose teams are stacked to fit the width. */
public final class TreeOrganisation implements Example {
    private static final String STAFF = """
            Id,Reports to,Post,Site,Division
            1,,Managing director,Lisbon,Board
            2,1,Head of operations,Porto,Operations
            3,1,Head of sales,Lisbon,Sales
            4,1,Head of finance,Lisbon,Finance
            5,2,Warehouse lead,Porto,Operations
            6,2,Fleet lead,Braga,Operations
            7,5,Goods in,Porto,Operations
            8,5,Packing,Porto,Operations
            9,5,Returns,Aveiro,Operations
            10,6,Route planner,Braga,Operations
            11,6,Mechanic,Braga,Operations
            12,3,Key accounts,Lisbon,Sales
            13,3,Export,Madrid,Sales
            14,3,Online shop,Remote,Sales
            15,3,Customer care,Coimbra,Sales
            16,4,Controller,Lisbon,Finance
            17,4,Payroll,Remote,Finance
            """;

    @Override
    public Figure figure() {
        return TreeDiagram.of(staff())
                .id("Id")
                .parent("Reports to")
                .label("Post")
                .detail("Site")
                .group("Division")
                .boxes()
                .title("Operations is the only division with team leads")
                .subtitle("Who reports to whom, 2026")
                .caption(MadeUp.CAPTION);
    }

    private static Dataset staff() {
        try {
            return Csv.read(new StringReader(STAFF));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
