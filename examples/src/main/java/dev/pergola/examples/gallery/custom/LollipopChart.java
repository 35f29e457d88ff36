package dev.pergola.examples.gallery.custom;

import dev.pergola.data.Dataset;
import dev.pergola.examples.gallery.Example;
import dev.pergola.examples.gallery.MadeUp;
import dev.pergola.layout.Figure;
import dev.pergola.plot.Reference;

/** The {@link Lollipop} type in use. */
public final class LollipopChart implements Example {
    @Override
    public Figure figure() {
        Dataset data = Dataset.builder()
                .categorical(
                        "Branch", "Harbour", "Old Town", "University", "Riverside", "Airport", "Hillside", "Market")
                .continuous("Minutes", 11.4, 9.2, 7.9, 6.1, 5.6, 4.2, 3.5)
                .build();
        return Lollipop.of(data)
                .category("Branch")
                .value("Minutes")
                .reference(Reference.y(8).label("Target"))
                .title("Two branches keep customers waiting too long")
                .subtitle("Mean wait at the counter")
                .caption(MadeUp.CAPTION);
    }
}
