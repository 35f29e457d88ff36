package dev.pergola.examples.gallery.custom;

import dev.pergola.data.Dataset;
import dev.pergola.data.Values;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;
import dev.pergola.layout.LayoutContext;
import dev.pergola.plot.Body;
import dev.pergola.plot.Chart;
import dev.pergola.scene.Anchor;
import dev.pergola.scene.Color;
import dev.pergola.scene.Outline;
import dev.pergola.scene.Pen;
import dev.pergola.scene.Point;
import dev.pergola.scene.ShapeNode;
import java.util.List;

/** A face for each row, whose features show three measures. Facets do the grid and the names. */
public final class ChernoffFaces implements Example {
    @Override
    public Figure figure() {
        Dataset data = Dataset.builder()
                .categorical(
                        "Branch",
                        "Harbour",
                        "Old Town",
                        "Airport",
                        "Campus",
                        "Mill Lane",
                        "Riverside",
                        "Station",
                        "Market")
                .continuous("Sales", 9.1, 6.4, 8.2, 3.9, 5.0, 7.3, 9.6, 4.4)
                .continuous("Visits", 61, 48, 90, 55, 22, 37, 84, 30)
                .continuous("Rating", 4.7, 4.1, 2.9, 3.8, 4.5, 3.4, 2.6, 4.0)
                .build();
        return new Face(data)
                .title("The busiest branches have the least happy customers")
                .subtitle("Width of face: sales. Size of eyes: visits. Smile: rating")
                .caption(MadeUp.CAPTION)
                .facet("Branch")
                .columns(4);
    }

    private static final class Face extends Chart<Face> {
        Face(Dataset data) {
            super(data);
        }

        @Override
        protected Body body(LayoutContext context) {
            Color color = context.theme().palette().color(0);
            return Body.of((drawing, bounds) -> {
                Point middle = Anchor.CENTER.on(bounds);
                double tall = 0.42 * Math.min(bounds.width(), bounds.height());
                double wide = tall * (0.7 + 0.4 * rank("Sales"));
                double bulge = 4 * wide / 3;
                Outline head = Outline.builder()
                        .moveTo(middle.x(), middle.y() - tall)
                        .curveTo(middle.plus(bulge, -tall), middle.plus(bulge, tall), middle.plus(0, tall))
                        .curveTo(middle.plus(-bulge, tall), middle.plus(-bulge, -tall), middle.plus(0, -tall))
                        .close()
                        .build();
                drawing.add(ShapeNode.of(head)
                        .fill(color.opacity(0.15))
                        .pen(Pen.of(color, 2))
                        .datum(datum(0, List.of("Branch", "Sales", "Visits", "Rating"), context)));
                for (int side : new int[] {-1, 1}) {
                    drawing.add(ShapeNode.of(Outline.circle(
                                    middle.plus(side * 0.4 * wide, -0.25 * tall),
                                    tall * (0.05 + 0.13 * rank("Visits"))))
                            .fill(color));
                }
                double corners = tall * (0.55 - 0.25 * rank("Rating"));
                double lip = tall * (0.25 + 0.45 * rank("Rating"));
                Outline mouth = Outline.builder()
                        .moveTo(middle.x() - 0.45 * wide, middle.y() + corners)
                        .curveTo(
                                middle.plus(-0.2 * wide, lip),
                                middle.plus(0.2 * wide, lip),
                                middle.plus(0.45 * wide, corners))
                        .build();
                drawing.add(ShapeNode.of(mouth).pen(Pen.of(color, 3).roundEnds()));
            });
        }

        /** Returns where this facet's row lies among all, from 0 to 1. */
        private double rank(String column) {
            Values all = allData().continuous(column).values();
            return (data().continuous(column).get(0) - all.min()) / (all.max() - all.min());
        }
    }
}
