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
        Dataset services = Dataset.builder()
                .categorical(
                        "Name",
                        ("Web Basket Search Reviews Images Mail Billing Orders Ledger "
                                        + "Tax Invoices Archive Stock Picking Routes Suppliers Tracking Returns")
                                .split(" "))
                .categorical("Team", MadeUp.each(6, "Shop", "Finance", "Warehouse"))
                .build();
        Dataset calls = Dataset.builder()
                .categorical(
                        "Caller",
                        ("Web Web Web Basket Search Reviews Web Billing Billing "
                                        + "Billing Orders Ledger Tax Invoices Orders Orders Orders Stock "
                                        + "Stock Stock Picking Routes Search")
                                .split(" "))
                .categorical(
                        "Called",
                        ("Basket Search Reviews Search Images Images Mail Orders Ledger "
                                        + "Tax Ledger Invoices Invoices Archive Web Stock Picking Picking "
                                        + "Routes Suppliers Routes Tracking Orders")
                                .split(" "))
                .continuous(
                        "Calls, millions", 12, 9, 6, 7, 4, 5, 3, 14, 8, 6, 10, 5, 4, 3, 16, 11, 5, 13, 7, 4, 6, 3, 6)
                .build();
        return NetworkDiagram.of(calls)
                .source("Caller")
                .target("Called")
                .value("Calls, millions")
                .nodes(services, "Name")
                .group("Team")
                .sizeByLinks()
                .title("Every call between teams goes through Orders")
                .subtitle("Calls for each service and each pair of services, March 2026")
                .caption(MadeUp.CAPTION);
    }
}
