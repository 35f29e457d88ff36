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
            Id,Manager,Name,Role,Division
            1,,Ines Carvalho,Managing director,Board
            2,1,Tomas Lindqvist,Head of operations,Operations
            3,1,Amara Okafor,Head of sales,Sales
            4,1,Wei Zhang,Head of finance,Finance
            5,2,Ravi Menon,Warehouse lead,Operations
            6,2,Greta Hoffmann,Fleet lead,Operations
            7,5,Jon Eriksen,Goods in,Operations
            8,5,Lucia Romero,Packing,Operations
            9,5,Sam Whitlock,Returns,Operations
            10,6,Ada Nowak,Route planner,Operations
            11,6,Yusuf Demir,Mechanic,Operations
            12,3,Noor Haddad,Key accounts,Sales
            13,3,Pierre Aubert,Export,Sales
            14,3,Mina Sato,Online shop,Sales
            15,3,Callum Reid,Customer care,Sales
            16,4,Elena Petrova,Controller,Finance
            17,4,Kofi Mensah,Payroll,Finance
            """;

    @Override
    public Figure figure() {
        return TreeDiagram.of(staff())
                .id("Id")
                .parent("Manager")
                .label("Name")
                .detail("Role")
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
