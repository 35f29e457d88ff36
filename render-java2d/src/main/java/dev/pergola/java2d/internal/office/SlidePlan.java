package dev.pergola.java2d.internal.office;

import dev.pergola.label.internal.Prose;
import dev.pergola.report.internal.document.Document;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.poi.xslf.usermodel.SlideLayout;
import org.jspecify.annotations.Nullable;

/** What one slide is to hold. It is written once all the slides are known, as a link may lead to a later one. */
final class SlidePlan {
    final Document document;
    final List<String> anchors = new ArrayList<>();
    final List<Consumer<Slide>> content = new ArrayList<>();
    SlideLayout layout;

    /** The heading of the first level that the slide is under. */
    String section = "";

    /** Null if the slide has no title, or writes its own. */
    @Nullable
    Prose title;

    SlidePlan(Document document, SlideLayout layout, @Nullable Prose title) {
        this.document = document;
        this.layout = layout;
        this.title = title;
    }
}
