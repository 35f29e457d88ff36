package dev.pergola.charts.internal.pie;

import dev.pergola.plot.SeriesLook;
import dev.pergola.scene.Datum;
import dev.pergola.scene.ShapeNode;
import java.util.function.UnaryOperator;

/** A slice as it is drawn, between two shares of the way round. */
public record Wedge(
        String name,
        String value,
        double from,
        double to,
        SeriesLook look,
        UnaryOperator<ShapeNode> paint,
        Datum datum) {
    double share() {
        return to - from;
    }

    double middle() {
        return (from + to) / 2;
    }
}
